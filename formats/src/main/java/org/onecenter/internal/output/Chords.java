package org.onecenter.internal.output;

import java.util.function.DoubleFunction;
import org.onecenter.internal.files.fleet.Distance;

/** Approximates a curve by chords, for drawing. */
final class Chords {
    /** Takes the chords' ends in order. */
    interface Sink {
        void add(double time, double[] point);
    }

    private static final int MAX_HALVINGS = 12;

    /** Uneven, so that no symmetry of a curve hides it from all three. */
    private static final double[] PROBES = {0.5, 0.21, 0.77};

    private final DoubleFunction<double[]> curve;
    private final double tolerance;
    private final Sink sink;

    private Chords(DoubleFunction<double[]> curve, double tolerance, Sink sink) {
        this.curve = curve;
        this.tolerance = tolerance;
        this.sink = sink;
    }

    /** Passes on both ends, and between them enough points that the chords are about within the tolerance. */
    static void trace(DoubleFunction<double[]> curve, double from, double to, double tolerance, Sink sink) {
        double[] start = curve.apply(from);
        sink.add(from, start);
        new Chords(curve, tolerance, sink).halve(from, start, to, curve.apply(to), 0);
    }

    static double[] between(double[] a, double[] b, double share) {
        double[] point = new double[a.length];
        for (int axis = 0; axis < a.length; axis++) {
            point[axis] = a[axis] + share * (b[axis] - a[axis]);
        }
        return point;
    }

    private void halve(double from, double[] start, double to, double[] end, int depth) {
        if (depth < MAX_HALVINGS && strays(from, start, to, end)) {
            double time = (from + to) / 2;
            double[] middle = curve.apply(time);
            halve(from, start, time, middle, depth + 1);
            halve(time, middle, to, end, depth + 1);
        } else {
            sink.add(to, end);
        }
    }

    private boolean strays(double from, double[] start, double to, double[] end) {
        for (double probe : PROBES) {
            double time = from + probe * (to - from);
            if (time > from
                    && time < to
                    && Distance.between(curve.apply(time), between(start, end, (time - from) / (to - from)))
                            > tolerance) {
                return true;
            }
        }
        return false;
    }
}
