package org.onecenter.geometry;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.onecenter.geometry.InvalidInputException.Kind;
import org.onecenter.geometry.internal.algebra.Curve;
import org.onecenter.geometry.internal.algebra.Horner;

/**
 * A rational motion. With {@code s = (t - epoch) / scale}, a coordinate is {@code numerator(s) / denominator(s)}, with
 * coefficients in ascending powers. The epoch is 0 and the scale 1 unless {@link #inLocalTime} sets them.
 *
 * <p>Immutable and thread safe: arrays are copied on the way in and out. Two motions are equal if they are written
 * alike, trailing zeros aside. Poles and {@link Limits} are checked where a motion becomes a {@link Piece}.
 */
public final class Motion {
    private final Curve curve;

    Motion(Curve curve) {
        this.curve = curve;
    }

    /** A motion with one polynomial for each coordinate. */
    public static Motion polynomial(double[]... coordinates) {
        return new Motion(new Curve(0, 1, coordinates.length, packed(coordinates)));
    }

    /** A motion with one denominator for all coordinates, or with one for each. */
    public static Motion rational(double[][] numerators, double[]... denominators) {
        double[] packed = packed(numerators);
        if (denominators.length != 1 && denominators.length != numerators.length) {
            throw new InvalidInputException(
                    Kind.DIMENSION, denominators.length + " denominators for " + numerators.length + " coordinates");
        }
        double[][] below = new double[denominators.length][];
        boolean common = true;
        for (int axis = 0; axis < below.length; axis++) {
            checkPolynomial(denominators[axis]);
            below[axis] = Horner.trimmed(denominators[axis]);
            common &= Arrays.equals(below[axis], below[0]);
        }
        int count = !common ? below.length : below[0].length == 1 && below[0][0] == 1 ? 0 : 1;
        return new Motion(new Curve(0, 1, numerators.length, packed, Arrays.copyOf(below, count)));
    }

    /** A straight line at constant velocity, through {@code position} at time {@code epoch}. */
    public static Motion linear(double epoch, double[] position, double[] velocity) {
        if (position.length != velocity.length) {
            throw new InvalidInputException(
                    Kind.DIMENSION, "the velocity has " + velocity.length + " coordinates, not " + position.length);
        }
        Limits.checkDimension(position.length);
        int terms = 1;
        for (int axis = 0; axis < position.length; axis++) {
            Limits.checkFinite("a coefficient", position[axis]);
            Limits.checkFinite("a coefficient", velocity[axis]);
            terms = velocity[axis] != 0 ? 2 : terms;
        }
        Limits.checkFinite("epoch", epoch);
        // Each leg of a recording is such a motion, so its coefficients are packed without arrays in between.
        double[] packed = new double[position.length * terms];
        for (int axis = 0; axis < position.length; axis++) {
            packed[axis * terms] = position[axis];
            if (terms == 2) {
                packed[axis * terms + 1] = velocity[axis];
            }
        }
        return new Motion(new Curve(epoch, 1, position.length, packed));
    }

    /** A point that does not move. */
    public static Motion standing(double... position) {
        return linear(0, position, new double[position.length]);
    }

    /** The same coefficients, read as polynomials in {@code (t - epoch) / scale}. The scale must be positive. */
    public Motion inLocalTime(double epoch, double scale) {
        Limits.checkFinite("epoch", epoch);
        Limits.checkFinite("scale", scale);
        if (scale <= 0) {
            throw new InvalidInputException(Kind.NOT_POSITIVE, "scale must be positive, not " + scale);
        }
        return new Motion(curve.inLocalTime(epoch, scale));
    }

    public int dimension() {
        return curve.dimension();
    }

    /** The degree of the numerators plus that of each different denominator, which is what {@link Limits} bounds. */
    public int degree() {
        return Limits.degree(curve);
    }

    public double epoch() {
        return curve.epoch();
    }

    public double scale() {
        return curve.scale();
    }

    /** A coordinate's numerator, without trailing zeros. */
    public double[] numerator(int axis) {
        int offset = Objects.checkIndex(axis, dimension()) * curve.terms();
        return Horner.trimmed(Arrays.copyOfRange(curve.numerators(), offset, offset + curve.terms()));
    }

    /** A coordinate's denominator, without trailing zeros: {@code [1]} for a polynomial motion. */
    public double[] denominator(int axis) {
        return curve.denominator(Objects.checkIndex(axis, dimension())).clone();
    }

    /** Whether all coordinates have the same denominator, as every arc's center has. */
    public boolean hasCommonDenominator() {
        return curve.denominators().length <= 1;
    }

    /** The position by Horner's rule in doubles; not finite at a pole. */
    public double[] positionAt(double time) {
        double[] position = new double[dimension()];
        Arrays.setAll(position, axis -> curve.coordinateAt(axis, time));
        return position;
    }

    /** The velocity, per second, in doubles; not finite at a pole. */
    public double[] velocityAt(double time) {
        double[] velocity = new double[dimension()];
        Arrays.setAll(velocity, axis -> curve.rateAt(axis, time));
        return velocity;
    }

    Curve curve() {
        return curve;
    }

    private static double[] packed(double[][] numerators) {
        Limits.checkDimension(numerators.length);
        int terms = 1;
        for (double[] numerator : numerators) {
            terms = Math.max(terms, Horner.terms(numerator));
        }
        double[] packed = new double[numerators.length * terms];
        for (int axis = 0; axis < numerators.length; axis++) {
            double[] numerator = numerators[axis];
            checkNotEmpty(numerator);
            for (int k = 0; k < terms && k < numerator.length; k++) {
                Limits.checkFinite("a coefficient", numerator[k]);
                packed[axis * terms + k] = numerator[k];
            }
        }
        return packed;
    }

    private static void checkNotEmpty(double[] coefficients) {
        if (coefficients.length == 0) {
            throw new InvalidInputException(Kind.EMPTY, "a polynomial needs at least one coefficient");
        }
    }

    static void checkPolynomial(double[] coefficients) {
        checkNotEmpty(coefficients);
        for (double coefficient : coefficients) {
            Limits.checkFinite("a coefficient", coefficient);
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Motion that
                && dimension() == that.dimension()
                && curve.sharesFormWith(that.curve)
                && Arrays.equals(curve.numerators(), that.curve.numerators());
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(curve.numerators());
    }

    @Override
    public String toString() {
        Object[] numerators =
                IntStream.range(0, dimension()).mapToObj(this::numerator).toArray();
        return Arrays.deepToString(numerators)
                + (curve.isPolynomial() ? "" : " / " + Arrays.deepToString(curve.denominators()))
                + " in (t - " + epoch() + ") / " + scale();
    }
}
