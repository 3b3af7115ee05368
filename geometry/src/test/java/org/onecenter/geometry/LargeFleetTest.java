package org.onecenter.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.onecenter.geometry.oracle.AuditedTracker;
import org.onecenter.geometry.oracle.FleetScript;
import org.onecenter.geometry.oracle.TrackerCall;
import org.onecenter.geometry.oracle.TrackerStep;

/** The short cuts that only a large fleet takes: the table of all plans, and the zone in which a fix needs no test. */
class LargeFleetTest {
    private final Random random = new Random(1);

    @ParameterizedTest
    @CsvSource({"2,0,false", "3,1.7e9,false", "2,1.7e9,true"})
    void plansThatATableHasInPartPassTheAudit(int dimension, double start, boolean withRadii) {
        List<TrackerCall> calls = new ArrayList<>();
        for (int point = 0; point < 600; point++) {
            // Every tenth starts late, changes its piece on the way, or has too high a degree. Those fly wider.
            double from = start + (point % 10 == 0 ? random.nextDouble(4) : 0);
            double turn = start + (point % 10 == 1 ? random.nextDouble(1, 7) : 8);
            int terms = point % 10 == 2 ? 6 : 4;
            double size = point % 10 <= 2 ? 1.2 : 1;
            List<Piece> pieces = List.of(
                    new Piece(from, turn, motion(dimension, terms, size, start)),
                    new Piece(turn, start + 9, motion(dimension, terms, size, start)));
            calls.add(TrackerCall.plan("p" + point, start, pieces));
        }
        FleetScript points = new FleetScript(dimension, start, start + 8, calls);
        FleetScript fleet = withRadii
                ? points.withRadii(call -> call.withRadius(random.nextDouble(), random.nextDouble(0.1)))
                : points;
        new AuditedTracker(fleet, random)
                .run(List.<TrackerStep>copyOf(fleet.calls()), Integer.MAX_VALUE)
                .check(8, 2);
    }

    private Motion motion(int dimension, int terms, double size, double start) {
        double[][] coordinates = new double[dimension][terms];
        for (double[] coordinate : coordinates) {
            Arrays.setAll(coordinate, power -> size * random.nextGaussian() * (power == 0 ? 1 : 0.5));
        }
        return Motion.polynomial(coordinates).inLocalTime(start + random.nextDouble(3, 5), random.nextDouble(4, 5));
    }

    /** The fleet is within 100 m of the origin, and the timeline reaches 6 s past the last fix. */
    @ParameterizedTest
    @CsvSource({
        "0,0,0,0,0,false",
        "0,0,5,10,1,false",
        "200,0,0,0,0,true",
        "0,200,0,0,0,true",
        "0,0,25,0,0,true",
        "0,0,0,150,0,true",
        "0,0,0,0,25,true"
    })
    void aSteadyVehicleCountsAsSoonAsItMayGetOut(
            double x, double z, double climb, double radius, double growth, boolean counts) {
        Tracker tracker = Tracker.withRadii(3);
        TimelineFold fold = new TimelineFold();
        double[][] places = new double[300][];
        Arrays.setAll(
                places, i -> i < 2 ? new double[3] : random.doubles(3, -57, 57).toArray());
        for (int second = 0; second < 20; second++) {
            tracker.settle(second - 2);
            for (int i = 0; i < places.length; i++) {
                tracker.fix("v" + i, second, places[i], new double[3], second + 60);
            }
            tracker.advanceTo(second + 7).ifPresent(fold::apply);
        }
        tracker.settle(18);
        tracker.fix("v0", 20, places[0], new double[3], 80);
        tracker.fix("v1", 20, new double[] {x, 0, z}, new double[] {0, 0, climb}, 80, new Radius(radius, growth));
        tracker.advanceTo(26).ifPresent(fold::apply);

        assertThat(fold.timeline().arcAt(25.9).orElseThrow().support().contains("v1"))
                .isEqualTo(counts);
        assertThat(tracker.lastChange()).isEqualTo(20);
    }
}
