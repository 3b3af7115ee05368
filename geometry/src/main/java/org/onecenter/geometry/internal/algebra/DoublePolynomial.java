package org.onecenter.geometry.internal.algebra;

import java.util.Arrays;

/**
 * A polynomial in doubles, with a bound on its distance from the true one.
 *
 * <p>Sizes and errors are sums of the magnitudes of coefficients. That norm bounds the values on [-1, 1], and the norm
 * of a product is at most the product of the norms, so one number carries the error through any formula. An overflow
 * makes the error infinite or NaN, and then every test here answers "unsure".
 *
 * <p>The true function may also be a power series that was cut off, by {@link #over}, {@link #truncated} or
 * {@link Series}. The error then bounds the values only, and {@link #leastSlope} must not be asked.
 */
public final class DoublePolynomial implements Polynomial<DoublePolynomial> {
    /** The relative error of one rounding. */
    public static final double ROUNDING = 0x1p-53;

    /** Covers the roundings in computing a bound itself, and second-order terms, for up to 2^12 operations. */
    static final double SAFETY = 1 + 0x1p-40;

    /** Covers the absolute errors of underflow, 2^-1074 each, even when multiplied by the greatest coefficient. */
    static final double UNDERFLOW = 0x1p-960;

    /** So many coefficients stand in fields. Numbers and most polynomials of fixes have no more, and so need no loop. */
    static final int SHORT = 4;

    private static final double[] NO_ARRAY = {};

    static final DoublePolynomial ZERO = number(0, 0);
    static final DoublePolynomial ONE = number(1, 0);

    public static final Arithmetic<DoublePolynomial> ARITHMETIC = new DoubleArithmetic();

    final int terms;
    final double c0;
    final double c1;
    final double c2;
    final double c3;

    /** All the coefficients, and perhaps some zeros after them. It is empty for a short polynomial. */
    final double[] array;

    final double norm;
    final double error;

    /** A short polynomial, with an error of so many roundings of each coefficient on top. */
    DoublePolynomial(int terms, double c0, double c1, double c2, double c3, double error, int roundings) {
        this.terms = terms;
        this.c0 = c0;
        this.c1 = c1;
        this.c2 = c2;
        this.c3 = c3;
        this.array = NO_ARRAY;
        this.norm = (Math.abs(c0) + Math.abs(c1)) + (Math.abs(c2) + Math.abs(c3));
        this.error = (error + roundings * ROUNDING * norm) * SAFETY;
    }

    /** The same for any number of terms. It takes over the array, which may end in spare zeros. */
    DoublePolynomial(int terms, double[] coefficients, double error, int roundings) {
        this.terms = terms;
        this.c0 = coefficients[0];
        this.c1 = terms > 1 ? coefficients[1] : 0;
        this.c2 = terms > 2 ? coefficients[2] : 0;
        this.c3 = terms > 3 ? coefficients[3] : 0;
        this.array = terms > SHORT ? coefficients : NO_ARRAY;
        double sum = (Math.abs(c0) + Math.abs(c1)) + (Math.abs(c2) + Math.abs(c3));
        for (int k = SHORT; k < terms; k++) {
            sum += Math.abs(coefficients[k]);
        }
        this.norm = sum;
        this.error = (error + roundings * ROUNDING * sum) * SAFETY;
    }

    DoublePolynomial(double[] coefficients, double error) {
        this(coefficients.length, coefficients, error, 0);
    }

    static DoublePolynomial number(double value, double error) {
        return new DoublePolynomial(1, value, 0, 0, 0, error, 0);
    }

    /** A short polynomial in {@code middle + half * x}. A term is rounded at most three times for each degree. */
    static DoublePolynomial substituted(
            int terms, double c0, double c1, double c2, double c3, double middle, double half, double error) {
        double lead = c3 * middle;
        double second = lead + c2;
        double first = second * middle + c1;
        return new DoublePolynomial(
                terms,
                first * middle + c0,
                ((lead + second) * middle + first) * half,
                (2 * lead + second) * half * half,
                c3 * half * half * half,
                error,
                0);
    }

    @Override
    public DoublePolynomial plus(DoublePolynomial other) {
        return isZero() ? other : combine(1, other);
    }

    @Override
    public DoublePolynomial minus(DoublePolynomial other) {
        return combine(-1, other);
    }

    private DoublePolynomial combine(double sign, DoublePolynomial other) {
        if (other.isZero()) {
            return this;
        }
        int longer = Math.max(terms, other.terms);
        if (longer > SHORT) {
            return combineLong(sign, other, longer);
        }
        return new DoublePolynomial(
                longer,
                c0 + sign * other.c0,
                c1 + sign * other.c1,
                c2 + sign * other.c2,
                c3 + sign * other.c3,
                error + other.error,
                1);
    }

    private DoublePolynomial combineLong(double sign, DoublePolynomial other, int longer) {
        double[] sum = copy(longer);
        sum[0] += sign * other.c0;
        sum[1] += sign * other.c1;
        sum[2] += sign * other.c2;
        sum[3] += sign * other.c3;
        for (int k = SHORT; k < other.terms; k++) {
            sum[k] += sign * other.array[k];
        }
        return new DoublePolynomial(longer, sum, error + other.error, 1);
    }

    @Override
    public DoublePolynomial times(DoublePolynomial other) {
        if (other == ONE || this == ONE) {
            return other == ONE ? this : other;
        }
        ProductSum product = new ProductSum();
        product.add(1, this, other);
        return product.result();
    }

    /**
     * The first terms of the quotient's power series. The error covers the rest of the series too, so this also bounds
     * a quotient that is no polynomial.
     */
    @Override
    public DoublePolynomial over(DoublePolynomial divisor, int kept) {
        if (divisor == ONE) {
            return truncated(kept);
        }
        if (kept <= 2) {
            return lineOver(divisor, kept);
        }
        double[] quotient = copy(kept);
        for (int k = 0; k < kept; k++) {
            for (int j = Math.min(k, divisor.terms - 1); j >= 1; j--) {
                quotient[k] -= divisor.coefficient(j) * quotient[k - j];
            }
            quotient[k] /= divisor.c0;
        }
        // a / b - q = (a - b q) / b, and by the geometric series the norm of 1 / b is at most 1 / strength.
        DoublePolynomial residual = minus(divisor.times(new DoublePolynomial(quotient, 0)));
        return new DoublePolynomial(quotient, quotientError(residual.norm + residual.error, divisor.strength()));
    }

    /** The same for one or two terms, as every inner ball needs. A term of the residual is rounded three times. */
    private DoublePolynomial lineOver(DoublePolynomial divisor, int kept) {
        double value = c0 / divisor.c0;
        double slope = kept == 1 ? 0 : (c1 - divisor.c1 * value) / divisor.c0;
        double residual = Math.abs(c0 - divisor.c0 * value)
                + Math.abs(c1 - divisor.c1 * value - divisor.c0 * slope)
                + Math.abs(c2 - divisor.c2 * value - divisor.c1 * slope)
                + Math.abs(c3 - divisor.c3 * value - divisor.c2 * slope)
                + restOfResidual(divisor, value, slope);
        double size = Math.abs(value) + Math.abs(slope);
        residual += error + divisor.error * size + 3 * ROUNDING * (norm + divisor.norm * size);
        double bound = quotientError(residual + (isZero() ? 0 : UNDERFLOW), divisor.strength());
        return new DoublePolynomial(kept, value, slope, 0, 0, bound, 0);
    }

    private double restOfResidual(DoublePolynomial divisor, double value, double slope) {
        double sum = 0;
        double previous = divisor.c3;
        for (int k = SHORT; k < Math.max(terms, divisor.terms + 1); k++) {
            double next = k < divisor.terms ? divisor.array[k] : 0;
            sum += Math.abs((k < terms ? array[k] : 0) - next * value - previous * slope);
            previous = next;
        }
        return sum;
    }

    static double quotientError(double residual, double strength) {
        return !(strength > 0) ? Double.POSITIVE_INFINITY : residual == 0 ? 0 : residual / strength + UNDERFLOW;
    }

    @Override
    public DoublePolynomial scaled(int exponent) {
        if (exponent == 0 || isZero()) {
            return this;
        }
        if (Math.abs(exponent) > Double.MAX_EXPONENT - 1) {
            // The factor is no double, so it is applied in halves.
            return scaled(exponent / 2).scaled(exponent - exponent / 2);
        }
        return times(Math.scalb(1.0, exponent), UNDERFLOW);
    }

    public DoublePolynomial negated() {
        return isZero() ? this : times(-1, 0);
    }

    /** The factor must round nothing but by underflow. */
    private DoublePolynomial times(double factor, double underflow) {
        double bound = Math.abs(factor) * error + underflow;
        if (terms <= SHORT) {
            return new DoublePolynomial(terms, c0 * factor, c1 * factor, c2 * factor, c3 * factor, bound, 0);
        }
        double[] product = new double[terms];
        for (int k = 0; k < product.length; k++) {
            product[k] = array[k] * factor;
        }
        return new DoublePolynomial(product, bound);
    }

    /** The first terms. The others go into the error. */
    public DoublePolynomial truncated(int kept) {
        if (terms <= kept) {
            return this;
        }
        double rest = error;
        for (int k = kept; k < terms; k++) {
            rest += Math.abs(coefficient(k));
        }
        return kept == 2 ? new DoublePolynomial(2, c0, c1, 0, 0, rest, 0) : new DoublePolynomial(copy(kept), rest);
    }

    /** The value in the middle of the frame, as a constant with the same error. */
    public DoublePolynomial middle() {
        return terms == 1 ? this : number(c0, error);
    }

    @Override
    public int terms() {
        return terms;
    }

    @Override
    public boolean isZero() {
        return norm + error == 0;
    }

    @Override
    public int exponent() {
        return Math.getExponent(norm + error);
    }

    /** A lower bound on the magnitude, if positive. */
    @Override
    public double strength() {
        return Math.abs(c0) - spread();
    }

    @Override
    public DoublePolynomial estimate(int exponent) {
        return scaled(exponent);
    }

    @Override
    public DoublePolynomial estimate() {
        return this;
    }

    /** How far the true values can be from the constant term. */
    private double spread() {
        double sum = (error + Math.abs(c1)) + (Math.abs(c2) + Math.abs(c3));
        for (int k = SHORT; k < terms; k++) {
            sum += Math.abs(array[k]);
        }
        return sum * SAFETY;
    }

    /** The sign that the true polynomial has all over the frame. */
    public Sign sign() {
        return Sign.of(c0, spread());
    }

    /** A lower bound on the magnitude of the true derivative, if positive. Its sign is that of coefficient 1. */
    public double leastSlope() {
        // Differentiation multiplies the norm of the error by the degree at most.
        double sum = (terms - 1) * error + 2 * Math.abs(c2) + 3 * Math.abs(c3);
        for (int k = SHORT; k < terms; k++) {
            sum += k * Math.abs(array[k]);
        }
        return Math.abs(c1) - sum * SAFETY;
    }

    /** The true sign at a time whose x came from {@link Frame#local}. */
    public Sign signAt(double x) {
        return Sign.of(valueAt(x), error + evaluationError());
    }

    public double valueAt(double x) {
        return terms > SHORT ? Horner.value(array, 0, terms, x) : c0 + x * (c1 + x * (c2 + x * c3));
    }

    /** What Horner's rule adds to the error: term k is rounded 2k + 1 times, and k times meets an x rounded twice. */
    public double evaluationError() {
        double sum = Math.abs(c0) + 5 * Math.abs(c1) + 9 * Math.abs(c2) + 13 * Math.abs(c3);
        for (int k = SHORT; k < terms; k++) {
            sum += (4 * k + 1) * Math.abs(array[k]);
        }
        return isZero() ? 0 : sum * ROUNDING * SAFETY + UNDERFLOW;
    }

    /** The same polynomial in y, where {@code x = middle + half * y}. That range must be within [-1, 1]. */
    public DoublePolynomial restricted(double middle, double half) {
        // The substitution does not raise the norm of the error.
        double[] shifted = copy(terms);
        double magnitude = Horner.magnitude(shifted, 0, terms, Math.abs(middle) + half);
        Horner.substitute(shifted, middle, half);
        return new DoublePolynomial(shifted, error + 3 * terms * ROUNDING * magnitude + UNDERFLOW);
    }

    public double coefficient(int power) {
        return switch (power) {
            case 0 -> c0;
            case 1 -> c1;
            case 2 -> c2;
            case 3 -> c3;
            default -> power < terms ? array[power] : 0;
        };
    }

    /** So many coefficients, in a new array. */
    double[] copy(int length) {
        if (terms > SHORT) {
            return Arrays.copyOf(array, length);
        }
        double[] all = {c0, c1, c2, c3};
        return length == SHORT ? all : Arrays.copyOf(all, length);
    }

    /** The number of terms up to the last that is more than a share of the norm, but at least one. */
    public int termsAbove(double negligible) {
        int kept = terms;
        while (kept > 1 && Math.abs(coefficient(kept - 1)) <= negligible * norm) {
            kept--;
        }
        return kept;
    }

    /** Writes the first coefficients times a sign, with a plain zero for each of at most a share of the norm. */
    public void write(double[] into, int offset, int kept, double sign, double negligible) {
        for (int k = 0; k < kept; k++) {
            double value = coefficient(k);
            into[offset + k] = Math.abs(value) <= negligible * norm ? 0 : sign * value;
        }
    }

    public double norm() {
        return norm;
    }

    public double error() {
        return error;
    }
}
