package org.onecenter.geometry;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.onecenter.geometry.internal.algebra.Horner;

/** A quotient of two polynomials, with coefficients in ascending powers. Immutable and thread safe. */
public final class RationalFunction {
    private final double[] numerator;
    private final double[] denominator;

    /** Copies the coefficients and drops trailing zeros. */
    public RationalFunction(double[] numerator, double[] denominator) {
        this(numerator, denominator, true);
    }

    /** Without a copy it takes over the arrays, which must be finite and have no trailing zeros. */
    RationalFunction(double[] numerator, double[] denominator, boolean copies) {
        this.numerator = copies ? checkedCopy(numerator) : numerator;
        this.denominator = copies ? checkedCopy(denominator) : denominator;
    }

    private static double[] checkedCopy(double[] coefficients) {
        Motion.checkPolynomial(coefficients);
        return Horner.trimmed(coefficients);
    }

    public double[] numerator() {
        return numerator.clone();
    }

    public double[] denominator() {
        return denominator.clone();
    }

    /** The value by Horner's rule in doubles; not finite at a pole. */
    public double valueAt(double s) {
        return Horner.value(numerator, s) / Horner.value(denominator, s);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RationalFunction that
                && Arrays.equals(numerator, that.numerator)
                && Arrays.equals(denominator, that.denominator);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(numerator) + Arrays.hashCode(denominator);
    }

    @Override
    public String toString() {
        return Arrays.toString(numerator) + " / " + Arrays.toString(denominator);
    }
}
