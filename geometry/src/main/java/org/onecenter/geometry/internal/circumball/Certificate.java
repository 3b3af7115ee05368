package org.onecenter.geometry.internal.circumball;

import org.onecenter.geometry.internal.algebra.Curve;
import org.onecenter.geometry.internal.algebra.Polynomial;

/**
 * A polynomial whose sign says something about a simplex's circumball. Each precision gives a positive multiple of it,
 * so they all have the same signs.
 */
sealed interface Certificate {
    Certificate DETERMINANT = new Determinant();
    Certificate DENOMINATOR = new Denominator();

    <P extends Polynomial<P>> P of(Circumball<P> ball);

    record Determinant() implements Certificate {
        @Override
        public <P extends Polynomial<P>> P of(Circumball<P> ball) {
            return ball.determinant();
        }
    }

    record Denominator() implements Certificate {
        @Override
        public <P extends Polynomial<P>> P of(Circumball<P> ball) {
            return ball.denominator();
        }
    }

    /** The numerator of a corner's weight in the circumcenter, or after the last corner their denominator. */
    record Weight(int corner) implements Certificate {
        @Override
        public <P extends Polynomial<P>> P of(Circumball<P> ball) {
            return ball.weights()[corner];
        }
    }

    record Containment(Curve curve) implements Certificate {
        @Override
        public <P extends Polynomial<P>> P of(Circumball<P> ball) {
            return ball.containment(curve);
        }
    }

    record WithinRange(double range) implements Certificate {
        @Override
        public <P extends Polynomial<P>> P of(Circumball<P> ball) {
            return ball.withinRange(range);
        }
    }

    /** Like {@link Weight}, for a curve's projection onto the simplex's affine hull. */
    record Coordinate(Curve curve, int corner) implements Certificate {
        @Override
        public <P extends Polynomial<P>> P of(Circumball<P> ball) {
            return ball.coordinates(curve)[corner];
        }
    }

    /** Compares the ratios of {@link Weight} to {@link Coordinate} of two corners. */
    record Ratio(Curve curve, int corner, int other) implements Certificate {
        @Override
        public <P extends Polynomial<P>> P of(Circumball<P> ball) {
            P[] weights = ball.weights();
            P[] coordinates = ball.coordinates(curve);
            return weights[corner].times(coordinates[other]).minus(weights[other].times(coordinates[corner]));
        }
    }
}
