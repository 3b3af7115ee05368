package org.onecenter.geometry.internal.screening;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.onecenter.geometry.Motion;
import org.onecenter.geometry.internal.algebra.Curve;
import org.onecenter.geometry.internal.algebra.Frame;
import org.onecenter.geometry.internal.circumball.InnerBall;
import org.onecenter.geometry.internal.circumball.Simplex;
import org.onecenter.geometry.internal.circumball.WorkCounter;
import org.onecenter.geometry.internal.track.Track;
import org.onecenter.geometry.oracle.BinaryFraction;
import org.onecenter.geometry.oracle.ExactMotion;
import org.onecenter.geometry.oracle.ExactPoint;

/** A snapshot's positions and their error bounds, against exact ones. The terms of each motion nearly cancel. */
class SnapshotTest {
    private static final int DIMENSION = 3;

    private final Random random = new Random(1);

    @ParameterizedTest
    @EnumSource
    void theTruePositionIsWithinTheBound(PointForm form) {
        for (int trial = 0; trial < 200; trial++) {
            double time = (trial % 2) * 1.7e9 + random.nextDouble();
            Curve curve = through(form, time, new double[DIMENSION]);
            double[] located = new double[DIMENSION + 1];
            Snapshot.locate(form.track(curve, 0, 0), 0, time, located, 0);

            ExactPoint error = exact(curve).at(time).minus(ExactPoint.of(Arrays.copyOf(located, DIMENSION)));
            assertThat(error.compareLengthTo(BinaryFraction.of(located[DIMENSION])))
                    .isNotPositive();
        }
    }

    @ParameterizedTest
    @EnumSource
    void everyPointOutsideIsListedAndNoneFromDeepInside(PointForm form) {
        Simplex unitBall = unitBall();

        int outside = 0;
        for (int trial = 0; trial < 200; trial++) {
            double time = (trial % 2) * 1.7e9 + random.nextDouble();
            double radius = form == PointForm.DEGREE_28 ? 0 : trial % 3 * 0.125;
            double angle = random.nextDouble(7);
            double[] onBoundary = {(1 - radius) * Math.cos(angle), (1 - radius) * Math.sin(angle), 0};
            Track near = form.track(through(form, time, onBoundary), radius, 0);
            Track deep = form.track(through(form, time, new double[] {0, 0, 0.5}), radius, 0);

            Snapshot snapshot = new Snapshot(DIMENSION);
            snapshot.clear(time);
            snapshot.add(List.of(near, deep));
            int[] listed = snapshot.outside(unitBall.innerBallAt(time));
            assertThat(listed).doesNotContain(1);
            if (!unitBall.contains(near.curve(0), time)) {
                assertThat(listed).contains(0);
                outside++;
            }
        }
        assertThat(outside).as("points that rounding put outside").isBetween(50, 150);
    }

    @ParameterizedTest
    @EnumSource(names = {"PARABOLA", "CUBIC"})
    void aTableClearsNoPointOutsideAndAllFromDeepInside(PointForm form) {
        Simplex unitBall = unitBall();
        for (int trial = 0; trial < 200; trial++) {
            double time = (trial % 2) * 1.7e9 + random.nextDouble();
            double angle = random.nextDouble(7);
            // The gap is well above the rounding of the ball, and below that of the point.
            double[] nearBoundary = {(1 - 1e-11) * Math.cos(angle), (1 - 1e-11) * Math.sin(angle), 0};
            Track near = form.track(through(form, time, nearBoundary), 0, 0);
            Track deep = form.track(through(form, time, new double[] {0, 0, 0.5}), 0, 0);

            double[] depths =
                    new CubicTable(List.of(near, deep), time, time + 1).depthsAt(unitBall.innerBallAt(time), time);
            assertThat(depths[0] <= 0 || unitBall.contains(near.curve(0), time)).isTrue();
            assertThat(depths[1]).isBetween(0.49, 0.5);
        }
    }

    @Test
    void aTableSeesABulgeBetweenTheEndsOfAChordAndKnowsWhatItLacks() {
        // It is at the center at 0 and at 1, and 1.25 from it in between.
        Track bulging =
                PointForm.PARABOLA.track(new Curve(0, 1, DIMENSION, new double[] {0, 5, -5, 0, 0, 0, 0, 0, 0}), 0, 0);
        Track lacking = PointForm.DEGREE_7.track(through(PointForm.DEGREE_7, 0, new double[] {2, 0, 0}), 0, 0);
        CubicTable table = new CubicTable(List.of(bulging, lacking), 0, 1);
        InnerBall inner = unitBall().innerBall(Frame.covering(0, 1));

        assertThat(table.depths(inner, 0, 1, 1)[0]).isBetween(-0.26, -0.25);
        assertThat(table.depths(inner, 0, 1, 1)[1]).isNegative();
        assertThat(table.depthsAt(inner, 0)[1]).isNegative();
    }

    private static Simplex unitBall() {
        return new Simplex(
                List.of(
                        new Curve(0, 1, DIMENSION, new double[] {-1, 0, 0}),
                        new Curve(0, 1, DIMENSION, new double[] {1, 0, 0})),
                new WorkCounter());
    }

    /** A curve with large terms that is at a place at a time, but for their rounding. */
    private Curve through(PointForm form, double time, double[] place) {
        double scale = form == PointForm.FIX ? 1 : random.nextDouble(0.9, 1.1);
        double epoch = time - random.nextDouble(0.8, 1.2);
        double[] numerators =
                random.doubles((long) DIMENSION * form.terms, -1e6, 1e6).toArray();
        double[][] denominators = form.denominators(random);
        Curve rough = new Curve(epoch, scale, DIMENSION, numerators.clone(), denominators);
        double s = (time - epoch) / scale;
        double below = denominators.length == 0 ? 1 : 1 + s * (denominators[0][1] + s * denominators[0][2]);
        for (int axis = 0; axis < DIMENSION; axis++) {
            numerators[axis * form.terms] += (place[axis] - rough.coordinateAt(axis, time)) * below;
        }
        return new Curve(epoch, scale, DIMENSION, numerators, denominators);
    }

    private static ExactMotion exact(Curve curve) {
        double[][] numerators = new double[DIMENSION][];
        Arrays.setAll(
                numerators,
                axis -> Arrays.copyOfRange(curve.numerators(), axis * curve.terms(), (axis + 1) * curve.terms()));
        return new ExactMotion(
                Motion.rational(numerators, curve.denominator(0)).inLocalTime(curve.epoch(), curve.scale()));
    }
}
