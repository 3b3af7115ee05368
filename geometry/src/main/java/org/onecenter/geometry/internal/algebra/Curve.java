package org.onecenter.geometry.internal.algebra;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The coefficients of a rational motion, laid out for the inner loops. With {@code s = (t - epoch) / scale}, a
 * coordinate is its numerator over its denominator. The moving point may have a radius, which is linear in time. Immutable as long as no caller writes to the arrays it is handed.
 */
public final class Curve {
    private static final double[][] NO_DENOMINATORS = {};
    private static final double[] ONE = {1};
    private static final Curve NO_RADIUS = new Curve(0, 1, 1, new double[] {0});

    private final double epoch;
    private final double scale;
    private final int dimension;
    private final int terms;
    private final double[] numerators;
    private final double[][] denominators;
    private final @Nullable Curve radius;

    /**
     * Takes over the arrays.
     *
     * @param numerators one axis after the other, each with the same number of ascending coefficients
     * @param denominators none for a polynomial motion, one for all axes, or one for each axis
     */
    public Curve(double epoch, double scale, int dimension, double[] numerators, double[][] denominators) {
        this(epoch, scale, dimension, numerators, denominators, null);
    }

    private Curve(
            double epoch,
            double scale,
            int dimension,
            double[] numerators,
            double[][] denominators,
            @Nullable Curve radius) {
        this.radius = radius;
        this.epoch = epoch;
        this.scale = scale;
        this.dimension = dimension;
        this.terms = numerators.length / dimension;
        this.numerators = numerators;
        this.denominators = denominators;
    }

    /** A polynomial motion; takes over the array. */
    public Curve(double epoch, double scale, int dimension, double[] numerators) {
        this(epoch, scale, dimension, numerators, NO_DENOMINATORS);
    }

    /** The same motion for a ball whose radius at t is {@code value + growth * (t - since)}. */
    public Curve withRadius(double value, double growth, double since) {
        if (value == 0 && growth == 0) {
            return this;
        }
        Curve line = growth == 0
                ? new Curve(0, 1, 1, new double[] {value})
                : new Curve(since, 1, 1, new double[] {value, growth});
        return new Curve(epoch, scale, dimension, numerators, denominators, line);
    }

    /**
     * The same motion, written so that each denominator is positive at a time, and thus all over a piece without poles.
     * The formulas for balls multiply lengths by denominators, and a length must keep its sign.
     */
    public Curve withPositiveDenominators(double time) {
        if (isPolynomial()) {
            return this;
        }
        double[] above = numerators.clone();
        double[][] below = denominators.clone();
        for (int axis = 0; axis < dimension; axis++) {
            double[] own = denominator(axis);
            if (ExactPolynomial.ARITHMETIC
                            .expand(Difference.of(own), own.length, this, Frame.at(time))
                            .signum()
                    < 0) {
                below[below.length == 1 ? 0 : axis] =
                        Arrays.stream(own).map(c -> 0.0 - c).toArray();
                for (int k = axis * terms; k < (axis + 1) * terms; k++) {
                    above[k] = 0.0 - above[k];
                }
            }
        }
        return new Curve(epoch, scale, dimension, above, below, radius);
    }

    public boolean hasRadius() {
        return radius != null;
    }

    /** The radius, as a curve with one axis, at most two terms and a scale of one. */
    public Curve radius() {
        return radius == null ? NO_RADIUS : radius;
    }

    /** The radius in doubles, within three roundings. */
    public double radiusAt(double time) {
        return radius == null ? 0 : radius.coefficient(0, 0) + radius.coefficient(0, 1) * (time - radius.epoch);
    }

    public double epoch() {
        return epoch;
    }

    public double scale() {
        return scale;
    }

    public int dimension() {
        return dimension;
    }

    /** The number of coefficients of each numerator. */
    public int terms() {
        return terms;
    }

    /** Coefficient k of an axis is at {@code axis * terms() + k}. Read only. */
    public double[] numerators() {
        return numerators;
    }

    /** The greatest number of terms of a numerator or denominator. */
    public int order() {
        int order = terms;
        for (double[] denominator : denominators) {
            order = Math.max(order, denominator.length);
        }
        return order;
    }

    /** The coefficient of a power of s in a numerator, which is zero past the last term. */
    public double coefficient(int axis, int power) {
        return power < terms ? numerators[axis * terms + power] : 0;
    }

    /** None, one for all axes, or one for each axis. Read only. */
    public double[][] denominators() {
        return denominators;
    }

    /** Read only. */
    public double[] denominator(int axis) {
        return isPolynomial() ? ONE : denominators[denominators.length == 1 ? 0 : axis];
    }

    /** The denominators without repeats; their product is a common denominator. Read only. */
    public double[][] distinctDenominators() {
        return IntStream.range(0, denominators.length)
                .filter(axis -> firstAxisWithDenominatorOf(axis) == axis)
                .mapToObj(this::denominator)
                .toArray(double[][]::new);
    }

    public int firstAxisWithDenominatorOf(int axis) {
        int first = 0;
        while (!Arrays.equals(denominator(first), denominator(axis))) {
            first++;
        }
        return first;
    }

    public boolean isPolynomial() {
        return denominators.length == 0;
    }

    /** Whether the curve is written as a constant. */
    public boolean stands() {
        return terms == 1 && isPolynomial();
    }

    /** The same coefficients in another local time. */
    public Curve inLocalTime(double newEpoch, double newScale) {
        return new Curve(newEpoch, newScale, dimension, numerators, denominators);
    }

    /** Whether the two have the same local time and denominators, so that their numerators can be subtracted. */
    public boolean sharesFormWith(Curve other) {
        return epoch == other.epoch && scale == other.scale && Arrays.deepEquals(denominators, other.denominators);
    }

    /** Whether the two have the very same coefficients, and the same radius. */
    @SuppressWarnings("ReferenceEquality") // Most curves that are alike are one object.
    public boolean isWrittenLike(Curve other) {
        return this == other
                || (Arrays.equals(numerators, other.numerators)
                        && sharesFormWith(other)
                        && (radius == null
                                ? other.radius == null
                                : other.radius != null && radius.isWrittenLike(other.radius)));
    }

    /** Whether the coefficients alone show that the two agree on an axis at all times. */
    public boolean isWrittenLike(Curve other, int axis) {
        return coefficient(axis, 0) == other.coefficient(axis, 0)
                && Difference.of(this, other, axis, other.terms).terms() == 0
                && (sharesFormWith(other)
                        || (isPolynomial()
                                && other.isPolynomial()
                                && Difference.of(this, axis).terms() <= 1));
    }

    /** One coordinate, by Horner's rule in doubles. */
    public double coordinateAt(int axis, double time) {
        double s = (time - epoch) / scale;
        double value = Horner.value(numerators, axis * terms, terms, s);
        return isPolynomial() ? value : value / Horner.value(denominator(axis), s);
    }

    /** One coordinate's derivative with respect to time, in doubles. */
    public double rateAt(int axis, double time) {
        double s = (time - epoch) / scale;
        double[] below = denominator(axis);
        double slope = Horner.slope(numerators, axis * terms, terms, s);
        return (slope - coordinateAt(axis, time) * Horner.slope(below, 0, below.length, s))
                / Horner.value(below, s)
                / scale;
    }
}
