package org.onecenter.internal.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Path2D;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.onecenter.earth.LonLat;
import org.onecenter.internal.earth.Projection;
import org.onecenter.internal.files.fleet.Distance;

class FootprintTest {
    @ParameterizedTest
    @CsvSource({
        // lon, lat, radius, polygons
        "-97.7, 30.3, 25000, 1",
        "-97.7, 30.3, 0.5, 1",
        "179.99, -17, 5000, 2",
        "180, 0, 5000, 2",
        "-180, 65, 900000, 2",
        "20, 89.9, 50000, 1",
        "-160, -89.9, 50000, 1",
        "0, 90, 100, 1",
        "0, 89, 111000, 1",
        "0, 89, 112000, 1",
        "180, -89, 111000, 2",
        "30, 80, 1900000, 1"
    })
    void containsTheBallAndLittleMore(double lon, double lat, double radius, int polygons) {
        for (int dimension = 2; dimension <= 3; dimension++) {
            Projection earth = Projection.of(new LonLat(lon, lat, 0), dimension);
            double[] center = new double[dimension];
            List<List<LonLat>> rings = Footprint.of(center, radius, earth);
            if (dimension == 2) {
                assertThat(rings).hasSize(polygons);
            }
            checkCover(rings, center, radius, earth);
        }
    }

    @Test
    void containsBallsAnywhere() {
        Random random = new Random(1);
        for (int i = 0; i < 200; i++) {
            double lat = i % 2 == 0
                    ? 180 * random.nextDouble() - 90
                    : Math.copySign(90 - 8 * random.nextDouble(), i % 4 - 2);
            int dimension = 2 + random.nextInt(2);
            Projection earth = Projection.of(new LonLat(360 * random.nextDouble() - 180, lat, 0), dimension);
            double[] center = random.doubles(dimension, -5e5, 5e5).toArray();
            double radius = Math.pow(10, 4 + 2.2 * random.nextDouble());
            checkCover(Footprint.of(center, radius, earth), center, radius, earth);
        }
    }

    @Test
    void aBallOfOnePointHasAnArea() {
        Projection earth = Projection.of(new LonLat(10, 50, 0), 2);
        assertThat(covers(Footprint.of(new double[2], 0, earth), earth.origin()))
                .isTrue();
    }

    @Test
    void aBallRoundTheEarthsCenterCoversTheWorld() {
        Projection earth = Projection.of(new LonLat(10, 50, 0), 3);
        List<List<LonLat>> rings = Footprint.of(new double[] {0, 0, -6e6}, 5e6, earth);
        assertThat(doubleArea(rings.get(0))).isEqualTo(2 * 360 * 180);
    }

    @Test
    void cutsALineWhereItCrossesTheAntimeridian() {
        assertThat(Antimeridian.cutLine(List.of(new LonLat(179, 10, 0), new LonLat(-177, 14, 0))))
                .containsExactly(
                        List.of(new LonLat(179, 10, 0), new LonLat(180, 11, 0)),
                        List.of(new LonLat(-180, 11, 0), new LonLat(-177, 14, 0)));
    }

    private static void checkCover(List<List<LonLat>> rings, double[] center, double radius, Projection earth) {
        for (List<LonLat> ring : rings) {
            assertThat(ring.get(ring.size() - 1)).isEqualTo(ring.get(0));
            assertThat(doubleArea(ring)).as("counterclockwise").isPositive();
        }
        Random random = new Random(2);
        for (int i = 0; i < 300; i++) {
            double[] direction = new double[center.length];
            for (int axis = 0; axis < direction.length; axis++) {
                direction[axis] = random.nextGaussian() * (axis == 2 ? 0.2 : 1);
            }
            LonLat inside = along(earth, center, direction, i % 5 == 0 ? radius * random.nextDouble() : radius);
            assertThat(covers(rings, inside)).as("%s in %s", inside, earth).isTrue();
            if (center.length == 2) {
                LonLat outside = along(earth, center, direction, 1.005 * radius + 0.04);
                assertThat(covers(rings, outside))
                        .as("%s in %s", outside, earth)
                        .isFalse();
            }
        }
    }

    private static LonLat along(Projection earth, double[] center, double[] direction, double distance) {
        double length = Distance.between(direction, new double[direction.length]);
        double[] point = center.clone();
        for (int axis = 0; axis < point.length; axis++) {
            point[axis] += distance * direction[axis] / length;
        }
        return earth.toLonLat(point);
    }

    private static boolean covers(List<List<LonLat>> rings, LonLat place) {
        Path2D.Double shape = new Path2D.Double();
        for (List<LonLat> ring : rings) {
            shape.moveTo(ring.get(0).lon(), ring.get(0).lat());
            ring.forEach(corner -> shape.lineTo(corner.lon(), corner.lat()));
        }
        return shape.contains(place.lon(), place.lat());
    }

    private static double doubleArea(List<LonLat> ring) {
        double sum = 0;
        for (int i = 1; i < ring.size(); i++) {
            LonLat a = ring.get(i - 1);
            LonLat b = ring.get(i);
            sum += (a.lon() - b.lon()) * (a.lat() + b.lat() - 2 * ring.get(0).lat());
        }
        return sum;
    }
}
