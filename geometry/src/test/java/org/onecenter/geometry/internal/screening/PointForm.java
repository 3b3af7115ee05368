package org.onecenter.geometry.internal.screening;

import java.util.Random;
import org.onecenter.geometry.internal.algebra.Curve;
import org.onecenter.geometry.internal.track.Track;

/** The forms of motion for which the screening has a test of its own. */
enum PointForm {
    FIX(2),
    LEG(2),
    PARABOLA(3),
    CUBIC(4),
    DEGREE_7(8),
    DEGREE_28(29),
    RATIONAL(3);

    final int terms;

    PointForm(int terms) {
        this.terms = terms;
    }

    double[][] denominators(Random random) {
        return this == RATIONAL ? new double[][] {{1, random.nextDouble(-0.1, 0.1), 0.1}} : new double[0][];
    }

    /** A track that follows a curve for ever. That of a fix must be a line with a scale of one. */
    Track track(Curve curve, double radius, double growth) {
        int dimension = curve.dimension();
        Track track = new Track("p", dimension, radius > 0);
        int row = track.open(curve.epoch(), curve.epoch(), 1);
        track.set(row, curve.epoch(), Track.NEVER_STALE, curve.epoch(), this == FIX ? null : curve);
        if (this == FIX) {
            double[] position = new double[dimension];
            double[] velocity = new double[dimension];
            for (int axis = 0; axis < dimension; axis++) {
                position[axis] = curve.coefficient(axis, 0);
                velocity[axis] = curve.coefficient(axis, 1);
            }
            track.setLine(row, position, velocity);
        }
        track.setRadius(row, radius, growth);
        return track;
    }
}
