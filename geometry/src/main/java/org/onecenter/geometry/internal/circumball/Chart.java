package org.onecenter.geometry.internal.circumball;

import static org.onecenter.geometry.internal.algebra.Vectors.set;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.onecenter.geometry.internal.algebra.Arithmetic;
import org.onecenter.geometry.internal.algebra.Curve;
import org.onecenter.geometry.internal.algebra.Difference;
import org.onecenter.geometry.internal.algebra.Frame;
import org.onecenter.geometry.internal.algebra.Polynomial;

/**
 * Coordinates that move with one base point, so that neither a map grid nor a formation's common motion costs digits.
 * They are stretched by the base's denominator w: a point p has the edge {@code w * (p - base)}.
 */
final class Chart<P extends Polynomial<P>> {
    private static final Difference ONE = Difference.of(new double[] {1});

    /** A vector of rational functions: the numerators over one denominator. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and never written to once it is made.
    record Vector<P extends Polynomial<P>>(P[] numerators, P denominator) {
        Vector<P> scaled(int exponent) {
            if (exponent == 0) {
                return this;
            }
            P[] scaled = numerators.clone();
            for (int axis = 0; axis < scaled.length; axis++) {
                set(scaled, axis, scaled[axis].scaled(exponent));
            }
            return new Vector<>(scaled, denominator);
        }
    }

    private final Arithmetic<P> arithmetic;
    private final Frame frame;
    private final Curve baseCurve;
    private @Nullable Vector<P> base;

    Chart(Arithmetic<P> arithmetic, Frame frame, Curve baseCurve) {
        this.arithmetic = arithmetic;
        this.frame = frame;
        this.baseCurve = baseCurve;
    }

    /** The fixed point that {@link #base} is measured from. */
    double origin(int axis) {
        return baseCurve.isPolynomial() ? baseCurve.coefficient(axis, 0) : 0;
    }

    private Vector<P> origin() {
        P[] zero = arithmetic.vector(baseCurve.dimension());
        Arrays.fill(zero, arithmetic.constant(0));
        return new Vector<>(zero, arithmetic.constant(1));
    }

    Vector<P> base() {
        if (base == null) {
            base = baseCurve.stands() ? origin() : position(baseCurve);
        }
        return base;
    }

    /** The base's radius, not stretched. */
    P radius() {
        return arithmetic.expand(Difference.of(baseCurve.radius(), 0), 2, baseCurve.radius(), frame);
    }

    /**
     * A curve's radius less the base's, not stretched. Values and growths are subtracted first, so that equal radii give a
     * plain zero, and radii that grow alike a constant.
     */
    P radiusGap(Curve curve) {
        Curve own = curve.radius();
        Curve other = baseCurve.radius();
        P gap = arithmetic.expand(Difference.of(own, other, 0, other.terms()), 2, own, frame);
        if (other.stands() || own.epoch() == other.epoch()) {
            return gap;
        }
        if (own.stands()) {
            return arithmetic.constant(own.coefficient(0, 0)).minus(radius());
        }
        P headStart = arithmetic.constant(own.epoch()).minus(arithmetic.constant(other.epoch()));
        return gap.minus(headStart.times(arithmetic.constant(other.coefficient(0, 1))));
    }

    Vector<P> edge(Curve curve) {
        P[] edge = arithmetic.vector(curve.dimension());
        int order = baseCurve.order();
        if (curve.sharesFormWith(baseCurve) && curve.order() <= order && curve.denominators().length <= 1) {
            int exponent = curve.isPolynomial() ? 0 : -denominator(baseCurve, 0).exponent();
            for (int axis = 0; axis < edge.length; axis++) {
                Difference difference = Difference.of(curve, baseCurve, axis, baseCurve.terms());
                set(
                        edge,
                        axis,
                        arithmetic.expand(difference, order, curve, frame).scaled(exponent));
            }
            return new Vector<>(edge, arithmetic.constant(1));
        }
        Vector<P> point = position(curve);
        if (baseCurve.stands()) {
            return point;
        }
        Vector<P> start = base();
        for (int axis = 0; axis < edge.length; axis++) {
            set(
                    edge,
                    axis,
                    arithmetic.cross(
                            point.numerators()[axis],
                            start.denominator(),
                            start.numerators()[axis],
                            point.denominator()));
        }
        return new Vector<>(edge, point.denominator());
    }

    /** A curve less the origin. */
    private Vector<P> position(Curve curve) {
        return curve.isPolynomial() ? polynomial(curve) : rational(curve);
    }

    private Vector<P> polynomial(Curve curve) {
        P[] numerators = arithmetic.vector(curve.dimension());
        int order = curve.order();
        for (int axis = 0; axis < numerators.length; axis++) {
            Difference difference = Difference.of(curve, baseCurve, axis, baseCurve.isPolynomial() ? 1 : 0);
            set(numerators, axis, arithmetic.expand(difference, order, curve, frame));
        }
        return new Vector<>(numerators, arithmetic.expand(ONE, order, curve, frame));
    }

    /** Its denominator is scaled to a size of about one. */
    private Vector<P> rational(Curve curve) {
        P[] numerators = arithmetic.vector(curve.dimension());
        int order = curve.order();
        P common = arithmetic.constant(1);
        for (int axis = 0; axis < numerators.length; axis++) {
            P own = denominator(curve, axis);
            int exponent = -own.exponent();
            P numerator = arithmetic.expand(Difference.of(curve, axis), order, curve, frame);
            set(
                    numerators,
                    axis,
                    numerator
                            .minus(arithmetic.constant(origin(axis)).times(own))
                            .scaled(exponent));
        }
        for (int axis = 0; axis < numerators.length; axis++) {
            if (curve.firstAxisWithDenominatorOf(axis) == axis) {
                P own = denominator(curve, axis);
                P factor = own.scaled(-own.exponent());
                common = common.times(factor);
                for (int other = 0; other < numerators.length; other++) {
                    if (curve.firstAxisWithDenominatorOf(other) != axis) {
                        set(numerators, other, numerators[other].times(factor));
                    }
                }
            }
        }
        return new Vector<>(numerators, common);
    }

    private P denominator(Curve curve, int axis) {
        return arithmetic.expand(Difference.of(curve.denominator(axis)), curve.order(), curve, frame);
    }
}
