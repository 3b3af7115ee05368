package org.onecenter.geometry.internal.algebra;

import java.math.BigInteger;
import java.util.Arrays;
import org.apache.commons.numbers.core.DD;

/** The last precision: a polynomial with integer coefficients, times a power of two. Every double is such a number. */
public final class ExactPolynomial implements Polynomial<ExactPolynomial> {
    private static final ExactPolynomial ZERO = new ExactPolynomial(new BigInteger[0], 0);
    private static final ExactPolynomial ONE = new ExactPolynomial(new BigInteger[] {BigInteger.ONE}, 0);

    public static final Arithmetic<ExactPolynomial> ARITHMETIC = new Arithmetic<>() {
        @Override
        public ExactPolynomial constant(double value) {
            return of(value);
        }

        @Override
        public ExactPolynomial[] vector(int length) {
            return new ExactPolynomial[length];
        }

        /** Squaring the long integers would cost most of a hard arc's time, for digits that are then rounded away. */
        @Override
        public DoublePolynomial squaredLength(ExactPolynomial[] vector) {
            return DoubleDoublePolynomial.ARITHMETIC.squaredLength(
                    Arrays.stream(vector).map(DoubleDoublePolynomial::of).toArray(DoubleDoublePolynomial[]::new));
        }

        /** The factor is the scale's odd part to the power {@code order - 1}. */
        @Override
        public ExactPolynomial expand(Difference difference, int order, Curve curve, Frame frame) {
            ExactPolynomial scale = of(curve.scale());
            ExactPolynomial odd = scale.scaled(-scale.exponent);
            ExactPolynomial time = line(of(frame.center()).minus(of(curve.epoch())), of(frame.half()))
                    .scaled(-scale.exponent);
            ExactPolynomial sum = ZERO;
            ExactPolynomial factor = ONE;
            for (int power = order - 1; power >= 0; power--) {
                ExactPolynomial coefficient = of(difference.left(power)).minus(of(difference.right(power)));
                sum = sum.times(time).plus(coefficient.times(factor));
                factor = factor.times(odd);
            }
            return sum;
        }
    };

    /** Ascending, without trailing zeros; none for zero. */
    final BigInteger[] integers;

    private final int exponent;

    /** Takes over the array. */
    ExactPolynomial(BigInteger[] integers, int exponent) {
        int terms = integers.length;
        while (terms > 0 && integers[terms - 1].signum() == 0) {
            terms--;
        }
        this.integers = terms == integers.length ? integers : Arrays.copyOf(integers, terms);
        this.exponent = exponent;
    }

    public static ExactPolynomial of(double value) {
        if (value == 0 || value == 1) {
            return value == 0 ? ZERO : ONE;
        }
        int exponent = Math.max(Math.getExponent(value), Double.MIN_EXPONENT) - 52;
        long integer = (long) Math.scalb(value, -exponent);
        int zeros = Long.numberOfTrailingZeros(integer);
        return new ExactPolynomial(new BigInteger[] {BigInteger.valueOf(integer >> zeros)}, exponent + zeros);
    }

    /** The polynomial {@code constant + slope * x}, from two numbers. */
    public static ExactPolynomial line(ExactPolynomial constant, ExactPolynomial slope) {
        return constant.plus(slope.times(new ExactPolynomial(new BigInteger[] {BigInteger.ZERO, BigInteger.ONE}, 0)));
    }

    @Override
    public ExactPolynomial plus(ExactPolynomial other) {
        return isZero() ? other : combine(other, false);
    }

    @Override
    public ExactPolynomial minus(ExactPolynomial other) {
        return combine(other, true);
    }

    private ExactPolynomial combine(ExactPolynomial other, boolean subtract) {
        if (other.isZero()) {
            return this;
        }
        int common = isZero() ? other.exponent : Math.min(exponent, other.exponent);
        BigInteger[] sum = new BigInteger[Math.max(integers.length, other.integers.length)];
        for (int k = 0; k < sum.length; k++) {
            BigInteger left = integer(k).shiftLeft(exponent - common);
            BigInteger right = other.integer(k).shiftLeft(other.exponent - common);
            sum[k] = subtract ? left.subtract(right) : left.add(right);
        }
        return new ExactPolynomial(sum, common);
    }

    private BigInteger integer(int power) {
        return power < integers.length ? integers[power] : BigInteger.ZERO;
    }

    @Override
    public ExactPolynomial times(ExactPolynomial other) {
        if (other == ONE || isZero()) {
            return this;
        }
        if (this == ONE || other.isZero()) {
            return other;
        }
        BigInteger[] product = new BigInteger[integers.length + other.integers.length - 1];
        Arrays.fill(product, BigInteger.ZERO);
        for (int i = 0; i < integers.length; i++) {
            for (int j = 0; j < other.integers.length; j++) {
                product[i + j] = product[i + j].add(integers[i].multiply(other.integers[j]));
            }
        }
        return new ExactPolynomial(product, exponent + other.exponent);
    }

    /** Long division from the top. If the divisor does not divide this, the result times the divisor is not this. */
    @Override
    public ExactPolynomial over(ExactPolynomial divisor, int terms) {
        // Once the divisor's integers have no common factor of two, Gauss's lemma makes the quotient's whole.
        ExactPolynomial odd = divisor.reduced();
        int degree = odd.integers.length - 1;
        BigInteger[] quotient = new BigInteger[Math.max(0, integers.length - degree)];
        for (int k = quotient.length - 1; k >= 0; k--) {
            BigInteger rest = integers[k + degree];
            for (int j = 1; j <= Math.min(degree, quotient.length - 1 - k); j++) {
                rest = rest.subtract(quotient[k + j].multiply(odd.integers[degree - j]));
            }
            quotient[k] = rest.divide(odd.integers[degree]);
        }
        return new ExactPolynomial(quotient, exponent - odd.exponent).reduced();
    }

    private ExactPolynomial reduced() {
        int zeros = Integer.MAX_VALUE;
        for (BigInteger integer : integers) {
            zeros = integer.signum() == 0 ? zeros : Math.min(zeros, integer.getLowestSetBit());
        }
        if (zeros == 0 || isZero()) {
            return this;
        }
        BigInteger[] shifted = new BigInteger[integers.length];
        for (int k = 0; k < shifted.length; k++) {
            shifted[k] = integers[k].shiftRight(zeros);
        }
        return new ExactPolynomial(shifted, exponent + zeros);
    }

    /** This polynomial of another: of a number for its value, of a line for another local time. */
    public ExactPolynomial at(ExactPolynomial argument) {
        ExactPolynomial sum = ZERO;
        for (int k = integers.length - 1; k >= 0; k--) {
            sum = sum.times(argument).plus(new ExactPolynomial(new BigInteger[] {integers[k]}, exponent));
        }
        return sum;
    }

    public ExactPolynomial derivative() {
        BigInteger[] derivative = new BigInteger[terms() - 1];
        Arrays.setAll(derivative, k -> integers[k + 1].multiply(BigInteger.valueOf(k + 1L)));
        return new ExactPolynomial(derivative, exponent);
    }

    /** The sign of the leading coefficient: of the number, if this is one. */
    public int signum() {
        return isZero() ? 0 : integers[integers.length - 1].signum();
    }

    @Override
    public ExactPolynomial scaled(int shift) {
        return shift == 0 ? this : new ExactPolynomial(integers, exponent + shift);
    }

    @Override
    public int terms() {
        return Math.max(1, integers.length);
    }

    @Override
    public boolean isZero() {
        return integers.length == 0;
    }

    @Override
    public int exponent() {
        int bits = 0;
        for (BigInteger integer : integers) {
            bits = Math.max(bits, integer.abs().bitLength());
        }
        return isZero() ? Integer.MIN_VALUE / 2 : exponent + bits - 1;
    }

    /** A coefficient within one rounding of a double-double, or underflow. */
    DD coefficient(int power) {
        BigInteger integer = integer(power);
        int dropped = Math.max(0, integer.bitLength() - 120);
        BigInteger kept = integer.shiftRight(dropped);
        DD high = DD.of(kept.shiftRight(60).longValue()).scalb(60);
        return high.add(DD.of(kept.longValue() & ((1L << 60) - 1))).scalb(exponent + dropped);
    }

    /** Any divisor but zero serves, and a low degree is cheapest. */
    @Override
    public double strength() {
        return isZero() ? 0 : 1.0 / integers.length;
    }

    @Override
    public DoublePolynomial estimate(int shift) {
        if (isZero()) {
            return DoublePolynomial.ZERO;
        }
        double[] rounded = new double[integers.length];
        for (int k = 0; k < rounded.length; k++) {
            int dropped = Math.max(0, integers[k].bitLength() - 62);
            rounded[k] = Math.scalb((double) integers[k].shiftRight(dropped).longValue(), exponent + shift + dropped);
        }
        // One rounding for the dropped bits and one for the conversion.
        return new DoublePolynomial(rounded.length, rounded, DoublePolynomial.UNDERFLOW, 2);
    }
}
