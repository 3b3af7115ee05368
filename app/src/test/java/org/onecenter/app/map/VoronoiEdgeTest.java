package org.onecenter.app.map;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class VoronoiEdgeTest {
    /** A small lattice makes twins, collinear and cocircular sites common. */
    @Property(tries = 200, seed = "7")
    void anEdgeIsTheStretchOfABisectorWhereItsSitesAreFarthest(@ForAll long seed) {
        Random random = new Random(seed);
        Map<String, double[]> sites = new HashMap<>(Map.of("a", new double[] {0, 0}, "b", new double[] {3, 1}));
        for (int i = random.nextInt(6); i > 0; i--) {
            sites.put("s" + i, new double[] {random.nextInt(4), random.nextInt(4)});
        }
        List<VoronoiEdge> edges = VoronoiEdge.of(sites);
        assertThat(edges).isNotEmpty();
        for (VoronoiEdge edge : edges) {
            double from = Math.max(edge.from(), -100);
            double to = Math.min(edge.to(), 100);
            assertThat(farthestPlaces(sites, edge, from + 1e-3)).isEqualTo(2);
            assertThat(farthestPlaces(sites, edge, to - 1e-3)).isEqualTo(2);
            for (double end : new double[] {edge.from(), edge.to()}) {
                if (Double.isFinite(end)) {
                    assertThat(farthestPlaces(sites, edge, end)).isGreaterThan(2);
                }
            }
        }
    }

    private static long farthestPlaces(Map<String, double[]> sites, VoronoiEdge edge, double t) {
        double[] distances = sites.values().stream()
                .map(site -> List.of(site[0], site[1]))
                .distinct()
                .mapToDouble(site ->
                        Math.hypot(edge.x() + t * edge.dx() - site.get(0), edge.y() + t * edge.dy() - site.get(1)))
                .sorted()
                .toArray();
        double greatest = distances[distances.length - 1];
        return Arrays.stream(distances).filter(d -> d > greatest - 1e-9).count();
    }

    @Test
    void fewerThanTwoPlacesHaveNoEdge() {
        assertThat(VoronoiEdge.of(Map.of())).isEmpty();
        assertThat(VoronoiEdge.of(Map.of("a", new double[] {1, 1}, "b", new double[] {1, 1})))
                .isEmpty();
    }
}
