package org.onecenter.geometry.internal.algebra;

import java.util.Arrays;
import java.util.function.BinaryOperator;
import org.apache.commons.numbers.core.DD;

/**
 * The second precision: a {@link DoublePolynomial} in double-doubles, with the same norm and the same kind of bound.
 *
 * <p>A norm is summed from the high parts alone. It is short by at most 2^-53 of itself, which the factor
 * {@link DoublePolynomial#SAFETY} on each error covers.
 */
public final class DoubleDoublePolynomial implements Polynomial<DoubleDoublePolynomial> {
    /**
     * The relative error of one operation. {@link DD} documents 4 times 2^-106 for sums, products and quotients, and the
     * proofs by Joldes, Muller and Popescu (2017) give at most 15 times. This is 64 times.
     */
    private static final double ROUNDING = 0x1p-100;

    private static final DD[] NO_ARRAY = {};
    private static final DoubleDoublePolynomial ONE = new DoubleDoublePolynomial(DD.ONE, 0, 0);

    public static final Arithmetic<DoubleDoublePolynomial> ARITHMETIC = new Arithmetic<>() {
        @Override
        public DoubleDoublePolynomial constant(double value) {
            return value == 1 ? ONE : new DoubleDoublePolynomial(DD.of(value), 0, 0);
        }

        @Override
        public DoubleDoublePolynomial[] vector(int length) {
            return new DoubleDoublePolynomial[length];
        }

        @Override
        public DoubleDoublePolynomial expand(Difference difference, int order, Curve curve, Frame frame) {
            int terms = difference.terms();
            if (terms == 0 || (terms == 1 && difference.right(0) == 0)) {
                return constant(terms == 0 ? 0 : difference.left(0));
            }
            return substituted(difference, terms, curve, frame);
        }
    };

    private final DD constant;

    /** All the coefficients. It is empty for a number, since nearly all of these are: the signs at an event's ticks. */
    private final DD[] array;

    private final double norm;
    private final double error;

    private DoubleDoublePolynomial(DD number, double error, int roundings) {
        this.constant = number;
        this.array = NO_ARRAY;
        this.norm = Math.abs(number.hi());
        this.error = (error + roundings * ROUNDING * norm) * DoublePolynomial.SAFETY;
    }

    private DoubleDoublePolynomial(DD[] coefficients, double error, int roundings) {
        double sum = 0;
        for (DD coefficient : coefficients) {
            sum += Math.abs(coefficient.hi());
        }
        this.constant = coefficients[0];
        this.array = coefficients.length == 1 ? NO_ARRAY : coefficients;
        this.norm = sum;
        this.error = (error + roundings * ROUNDING * sum) * DoublePolynomial.SAFETY;
    }

    static DoubleDoublePolynomial of(ExactPolynomial exact) {
        DD[] rounded = new DD[exact.terms()];
        Arrays.setAll(rounded, exact::coefficient);
        return new DoubleDoublePolynomial(rounded, exact.isZero() ? 0 : DoublePolynomial.UNDERFLOW, 2);
    }

    private static DoubleDoublePolynomial substituted(Difference difference, int terms, Curve curve, Frame frame) {
        DD middle = DD.ofDifference(frame.center(), curve.epoch());
        middle = curve.scale() == 1 ? middle : middle.divide(curve.scale());
        DD half = frame.half() == 0 ? DD.ZERO : DD.of(frame.half()).divide(curve.scale());
        double reach = Math.abs(middle.hi()) + half.hi();
        DD[] result = frame.half() == 0 ? NO_ARRAY : zeros(terms);
        DD constant = DD.ofDifference(difference.left(terms - 1), difference.right(terms - 1));
        double magnitude = Math.abs(constant.hi());
        for (int power = terms - 2; power >= 0; power--) {
            for (int k = Math.min(terms - 1 - power, result.length - 1); k >= 1; k--) {
                result[k] = result[k].multiply(middle).add((k == 1 ? constant : result[k - 1]).multiply(half));
            }
            DD coefficient = DD.ofDifference(difference.left(power), difference.right(power));
            constant = constant.multiply(middle).add(coefficient);
            magnitude = magnitude * reach + Math.abs(coefficient.hi());
        }
        // For each degree a term meets an s that is rounded once, a product and a sum; and one sum as it enters.
        double error = 3 * terms * ROUNDING * magnitude + DoublePolynomial.UNDERFLOW;
        if (frame.half() == 0) {
            return new DoubleDoublePolynomial(constant, error, 0);
        }
        result[0] = constant;
        return new DoubleDoublePolynomial(result, error, 0);
    }

    private static DD[] zeros(int terms) {
        DD[] zeros = new DD[terms];
        Arrays.fill(zeros, DD.ZERO);
        return zeros;
    }

    private DD coefficient(int power) {
        return power == 0 ? constant : power < array.length ? array[power] : DD.ZERO;
    }

    @Override
    public DoubleDoublePolynomial plus(DoubleDoublePolynomial other) {
        return array.length + other.array.length == 0
                ? new DoubleDoublePolynomial(constant.add(other.constant), error + other.error, 1)
                : combine(other, DD::add);
    }

    @Override
    public DoubleDoublePolynomial minus(DoubleDoublePolynomial other) {
        return array.length + other.array.length == 0
                ? new DoubleDoublePolynomial(constant.subtract(other.constant), error + other.error, 1)
                : combine(other, DD::subtract);
    }

    private DoubleDoublePolynomial combine(DoubleDoublePolynomial other, BinaryOperator<DD> operation) {
        DD[] result = new DD[Math.max(terms(), other.terms())];
        Arrays.setAll(result, k -> operation.apply(coefficient(k), other.coefficient(k)));
        return new DoubleDoublePolynomial(result, error + other.error, 1);
    }

    @Override
    public DoubleDoublePolynomial times(DoubleDoublePolynomial other) {
        if (other == ONE || isZero()) {
            return this;
        }
        if (this == ONE || other.isZero()) {
            return other;
        }
        // A term is rounded once as a product, and in one addition for each other term of the shorter factor. For the
        // inherited errors e and f, (a + e)(b + f) - ab = af + e(b + f).
        double rounding = Math.min(terms(), other.terms()) * ROUNDING * norm * other.norm;
        double bound = norm * other.error + error * (other.norm + other.error) + rounding + DoublePolynomial.UNDERFLOW;
        return array.length + other.array.length == 0
                ? new DoubleDoublePolynomial(constant.multiply(other.constant), bound, 0)
                : new DoubleDoublePolynomial(product(other), bound, 0);
    }

    private DD[] product(DoubleDoublePolynomial other) {
        DD[] product = new DD[terms() + other.terms() - 1];
        for (int k = 0; k < product.length; k++) {
            int first = Math.max(0, k - other.terms() + 1);
            DD sum = coefficient(first).multiply(other.coefficient(k - first));
            for (int i = first + 1; i <= Math.min(k, terms() - 1); i++) {
                sum = sum.add(coefficient(i).multiply(other.coefficient(k - i)));
            }
            product[k] = sum;
        }
        return product;
    }

    @Override
    public DoubleDoublePolynomial over(DoubleDoublePolynomial divisor, int terms) {
        DD[] quotient = new DD[terms];
        for (int k = 0; k < terms; k++) {
            DD rest = coefficient(k);
            for (int j = Math.min(k, divisor.terms() - 1); j >= 1; j--) {
                rest = rest.subtract(divisor.coefficient(j).multiply(quotient[k - j]));
            }
            quotient[k] = rest.divide(divisor.constant);
        }
        // However the quotient q was rounded, a / b - q = (a - b q) / b, and the residual carries its own error.
        DoubleDoublePolynomial residual = minus(divisor.times(new DoubleDoublePolynomial(quotient, 0, 0)));
        return new DoubleDoublePolynomial(
                quotient, DoublePolynomial.quotientError(residual.norm + residual.error, divisor.strength()), 0);
    }

    @Override
    public DoubleDoublePolynomial scaled(int exponent) {
        if (exponent == 0 || isZero()) {
            return this;
        }
        DD[] scaled = new DD[terms()];
        Arrays.setAll(scaled, k -> coefficient(k).scalb(exponent));
        return new DoubleDoublePolynomial(scaled, Math.scalb(error, exponent) + DoublePolynomial.UNDERFLOW, 0);
    }

    @Override
    public int terms() {
        return Math.max(1, array.length);
    }

    @Override
    public boolean isZero() {
        return norm == 0 && error == 0;
    }

    @Override
    public int exponent() {
        return Math.getExponent(norm + error);
    }

    @Override
    public double strength() {
        return estimate().strength();
    }

    @Override
    public DoublePolynomial estimate(int exponent) {
        return estimate().scaled(exponent);
    }

    @Override
    public DoublePolynomial estimate() {
        double[] rounded = new double[terms()];
        for (int k = 0; k < rounded.length; k++) {
            rounded[k] = coefficient(k).hi();
        }
        return new DoublePolynomial(rounded.length, rounded, error, 1);
    }
}
