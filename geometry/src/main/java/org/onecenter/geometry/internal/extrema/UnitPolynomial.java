package org.onecenter.geometry.internal.extrema;

import java.math.BigInteger;
import java.util.Arrays;

/** An exact polynomial on the unit interval: ascending integer coefficients times one power of two. Immutable. */
final class UnitPolynomial {
    static final UnitPolynomial ZERO = new UnitPolynomial(new BigInteger[0], 0);
    static final UnitPolynomial ONE = constant(1);

    private final BigInteger[] integers;
    private final int exponent;

    private UnitPolynomial(BigInteger[] integers, int exponent) {
        this.integers = integers;
        this.exponent = exponent;
    }

    static UnitPolynomial constant(double value) {
        if (value == 0) {
            return ZERO;
        }
        int exponent = Math.getExponent(value) - 52;
        long mantissa = (long) Math.scalb(value, -exponent);
        int zeros = Long.numberOfTrailingZeros(mantissa);
        return new UnitPolynomial(new BigInteger[] {BigInteger.valueOf(mantissa >> zeros)}, exponent + zeros);
    }

    /** The polynomial with these coefficients, with {@code [from, to]} stretched onto the unit interval. */
    static UnitPolynomial of(double[] coefficients, double from, double to) {
        UnitPolynomial x = new UnitPolynomial(new BigInteger[] {BigInteger.ZERO, BigInteger.ONE}, 0);
        UnitPolynomial argument = constant(to).plus(constant(-from)).times(x).plus(constant(from));
        UnitPolynomial sum = ZERO;
        for (int k = coefficients.length - 1; k >= 0; k--) {
            sum = sum.times(argument).plus(constant(coefficients[k]));
        }
        return sum;
    }

    /** The coefficients of a positive multiple. Read only. */
    BigInteger[] integers() {
        return integers;
    }

    UnitPolynomial plus(UnitPolynomial other) {
        int least = Math.min(exponent, other.exponent);
        BigInteger[] sum = new BigInteger[Math.max(integers.length, other.integers.length)];
        Arrays.setAll(sum, k -> integer(k, least).add(other.integer(k, least)));
        return new UnitPolynomial(sum, least);
    }

    UnitPolynomial times(UnitPolynomial other) {
        if (integers.length == 0 || other.integers.length == 0) {
            return ZERO;
        }
        BigInteger[] product = new BigInteger[integers.length + other.integers.length - 1];
        Arrays.fill(product, BigInteger.ZERO);
        for (int i = 0; i < integers.length; i++) {
            for (int j = 0; j < other.integers.length; j++) {
                product[i + j] = product[i + j].add(integers[i].multiply(other.integers[j]));
            }
        }
        return new UnitPolynomial(product, exponent + other.exponent);
    }

    UnitPolynomial derivative() {
        BigInteger[] slope = new BigInteger[Math.max(0, integers.length - 1)];
        Arrays.setAll(slope, k -> integers[k + 1].multiply(BigInteger.valueOf(k + 1L)));
        return new UnitPolynomial(slope, exponent);
    }

    private BigInteger integer(int power, int unit) {
        return power < integers.length ? integers[power].shiftLeft(exponent - unit) : BigInteger.ZERO;
    }
}
