package org.onecenter.internal.files.fleet;

/** Straight distances, for judging and drawing positions. No ball is computed from them. */
public final class Distance {
    private Distance() {}

    /** The first point's axes count. */
    public static double between(double[] from, double[] to) {
        double square = 0;
        for (int axis = 0; axis < from.length; axis++) {
            square += (to[axis] - from[axis]) * (to[axis] - from[axis]);
        }
        return Math.sqrt(square);
    }
}
