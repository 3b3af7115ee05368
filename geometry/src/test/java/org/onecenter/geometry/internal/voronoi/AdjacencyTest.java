package org.onecenter.geometry.internal.voronoi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.onecenter.geometry.fleets.PointSets;

class AdjacencyTest {
    private static double[] flat(List<double[]> points) {
        return points.stream().flatMapToDouble(Arrays::stream).toArray();
    }

    private static Adjacency build(List<double[]> points) {
        Adjacency.Build build = new Adjacency.Build(points.get(0).length, flat(points), points.size());
        build.advance(Long.MAX_VALUE);
        return build.result();
    }

    @Property(tries = 100, seed = "5")
    void aSiteThatNoNeighbourBeatsIsFarthest(@ForAll long seed) {
        Random random = new Random(seed);
        int dimension = random.nextInt(2, 7);
        List<double[]> points = PointSets.grid(random, random.nextInt(1, 160 / dimension), dimension, 2);
        if (random.nextBoolean()) {
            points.forEach(point -> point[0] = point[1] - point[dimension - 1] * 2);
        }
        Adjacency adjacency = Adjacency.restore(build(points).save());
        for (double[] center : PointSets.grid(random, 50, dimension, random.nextInt(1, 20))) {
            // Small integers: these squares are exact.
            double[] squares = points.stream()
                    .map(point -> MathArrays.ebeSubtract(point, center))
                    .mapToDouble(v -> Arrays.stream(v).map(x -> x * x).sum())
                    .toArray();
            double greatest = Arrays.stream(squares).max().orElseThrow();
            for (int site = 0; site < squares.length; site++) {
                double own = squares[site];
                boolean unbeaten = IntStream.of(adjacency.neighbours(site)).allMatch(other -> squares[other] <= own);
                assertThat(adjacency.hasCell(site) && unbeaten).isEqualTo(own == greatest);
            }
        }
    }

    @Test
    void theFilterAgreesWithExactArithmeticOrSaysThatItIsUnsure() {
        Random random = new Random(6);
        int certain = 0;
        int unsure = 0;
        for (int round = 0; round < 300; round++) {
            int dimension = round % 50 == 0 ? 16 : random.nextInt(2, 6);
            List<double[]> points = PointSets.nearlyCospherical(random, dimension + 12, dimension);
            double noise = Math.scalb(1.0, -random.nextInt(30, 56));
            double flatness = round % 3 == 0 ? Math.scalb(1.0, -random.nextInt(50)) : 1;
            for (double[] point : points) {
                point[0] = flatness == 1 ? point[0] + noise * random.nextGaussian() : point[1] + flatness * point[0];
            }
            BuildLimit budget = new BuildLimit(1, Long.MAX_VALUE);
            Sites sites = Sites.of(dimension, flat(points), points.size(), budget);
            Predicates predicates = new Predicates(sites, budget);
            int[] corners = sites.basis().clone();
            corners[0] = round % 4 == 3 ? HullFacet.INFINITY : corners[0];
            HullFacet filtered = new HullFacet(corners);
            HullFacet exact = new HullFacet(corners);
            for (int site = 0; site < points.size(); site++) {
                if (predicates.isCertainInDoubles(filtered, site)) {
                    certain++;
                    assertThat((int) Math.signum(predicates.lastExcess())).isEqualTo(predicates.exactSide(exact, site));
                } else {
                    unsure += predicates.exactSide(exact, site) == 0 ? 0 : 1;
                }
            }
        }
        assertThat(certain).isGreaterThan(1500);
        assertThat(unsure).as("cases too close for doubles").isGreaterThan(300);
    }

    @Test
    void aLargeCloudIsWithinTheBudgetAndADenseDiagramIsNot() {
        assertThat(build(PointSets.gaussian(new Random(7), 100_000, 3)).cellSites().length)
                .isBetween(40, 120);
        assertThat(build(PointSets.gaussian(new Random(7), 200, 16))).isNull();
        assertThat(build(PointSets.cube(10))).isNull();
    }

    @Test
    void theStoredFormatStaysReadable() {
        byte[] saved = HexFormat.of()
                .parseHex("01" + "000000040000000200000003" + "000000000000000000000002000000010000000300000000"
                        + "00000001000000020000000100000000");
        assertThat(build(List.of(new double[] {0, 0}, new double[] {1, 1}, new double[] {2, 2}, new double[] {0, 0}))
                        .save())
                .isEqualTo(saved);
        Adjacency adjacency = Adjacency.restore(saved);
        assertThat(adjacency.cellSites()).containsExactly(0, 2);
        assertThat(adjacency.neighbours(3)).containsExactly(2);
        assertThat(adjacency.hasCell(1)).isFalse();
        assertThatThrownBy(() -> Adjacency.restore(Arrays.copyOf(saved, 20))).hasMessageContaining("cut short");
        assertThatThrownBy(() -> Adjacency.restore(new byte[] {9})).hasMessageContaining("unknown version 9");
    }
}
