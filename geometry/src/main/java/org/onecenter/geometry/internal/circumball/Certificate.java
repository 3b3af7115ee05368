package org.onecenter.geometry.internal.circumball;

import org.onecenter.geometry.internal.algebra.Curve;
import org.onecenter.geometry.internal.algebra.Polynomial;

/**
 * A polynomial whose sign says something about a simplex's ball. Each precision gives a positive multiple of it,
 * so they all have the same signs.
 */
sealed interface Certificate {
    Certificate DETERMINANT = new Determinant();
    Certificate DENOMINATOR = new Denominator();
    Certificate DISCRIMINANT = new Discriminant();

    /** For two balls: positive unless one holds the other. */
    Certificate SEPARATION = new Quadratic(0);

    <P extends Polynomial<P>> P of(Edges<P> edges);

    /**
     * Whether the other certificates are multiples of one, or mean nothing where it vanishes. It must then stay away
     * from zero: at a tick at which all corners meet, a point that appears anywhere would seem to be on the boundary.
     */
    static boolean isFactor(Certificate certificate) {
        return certificate instanceof Denominator
                || certificate instanceof Discriminant
                || certificate instanceof Quadratic;
    }

    /** Whether one depends on the corners alone, and is worked out only once on a frame. */
    static boolean isOfCorners(Certificate certificate) {
        return certificate instanceof Weight
                || certificate instanceof Denominator
                || certificate instanceof Determinant;
    }

    record Determinant() implements Certificate {
        @Override
        public <P extends Polynomial<P>> P of(Edges<P> edges) {
            return edges.determinant();
        }
    }

    record Denominator() implements Certificate {
        @Override
        public <P extends Polynomial<P>> P of(Edges<P> edges) {
            return edges.denominator();
        }
    }

    /** The numerator of a corner's weight in the circumcenter, or after the last corner their denominator. */
    record Weight(int corner) implements Certificate {
        @Override
        public <P extends Polynomial<P>> P of(Edges<P> edges) {
            return edges.circumball().weights()[corner];
        }
    }

    record Containment(Curve curve) implements Certificate {
        @Override
        public <P extends Polynomial<P>> P of(Edges<P> edges) {
            return edges.circumball().containment(curve);
        }
    }

    record WithinRange(double range) implements Certificate {
        @Override
        public <P extends Polynomial<P>> P of(Edges<P> edges) {
            return edges.circumball().withinRange(range);
        }
    }

    /** Like {@link Weight}, for a curve's projection onto the simplex's affine hull. */
    record Coordinate(Curve curve, int corner) implements Certificate {
        @Override
        public <P extends Polynomial<P>> P of(Edges<P> edges) {
            return edges.circumball().coordinates(curve)[corner];
        }
    }

    /** Compares the ratios of {@link Weight} to {@link Coordinate} of two corners. */
    record Ratio(Curve curve, int corner, int other) implements Certificate {
        @Override
        public <P extends Polynomial<P>> P of(Edges<P> edges) {
            P[] weights = edges.circumball().weights();
            P[] coordinates = edges.circumball().coordinates(curve);
            return weights[corner].times(coordinates[other]).minus(weights[other].times(coordinates[corner]));
        }
    }

    /** A coefficient of the equation for the radius of a {@link TangentBall}. */
    record Quadratic(int power) implements Certificate {
        @Override
        public <P extends Polynomial<P>> P of(Edges<P> edges) {
            return edges.tangentBall().quadratic(power);
        }
    }

    record Discriminant() implements Certificate {
        @Override
        public <P extends Polynomial<P>> P of(Edges<P> edges) {
            return edges.tangentBall().discriminant();
        }
    }

    record Rational(Inequality inequality) implements Certificate {
        @Override
        public <P extends Polynomial<P>> P of(Edges<P> edges) {
            TangentBall<P> ball = edges.tangentBall();
            return ball.surd(ball.linear(inequality)).rational();
        }
    }

    record Irrational(Inequality inequality) implements Certificate {
        @Override
        public <P extends Polynomial<P>> P of(Edges<P> edges) {
            TangentBall<P> ball = edges.tangentBall();
            return ball.surd(ball.linear(inequality)).irrational();
        }
    }

    record Resultant(Inequality inequality) implements Certificate {
        @Override
        public <P extends Polynomial<P>> P of(Edges<P> edges) {
            TangentBall<P> ball = edges.tangentBall();
            return ball.resultant(ball.linear(inequality));
        }
    }
}
