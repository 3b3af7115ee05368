package org.onecenter.geometry.internal.algebra;

import java.util.Arrays;

/** Polynomials that stand for functions that are none, each with a bound on the error of its values on [-1, 1]. */
public final class Series {
    /** Stands for a function of which nothing is known. */
    public static final DoublePolynomial UNKNOWN = DoublePolynomial.number(0, Double.POSITIVE_INFINITY);

    public static final int MAX_TERMS = 24;

    /** Row k holds the coefficients of Chebyshev's polynomial T_k, which are whole numbers below 2^53. */
    private static final double[][] CHEBYSHEV = chebyshev();

    private Series() {}

    private static double[][] chebyshev() {
        double[][] table = new double[MAX_TERMS][MAX_TERMS];
        table[0][0] = 1;
        table[1][1] = 1;
        for (int k = 2; k < MAX_TERMS; k++) {
            for (int power = 0; power <= k; power++) {
                table[k][power] = (power == 0 ? 0 : 2 * table[k - 1][power - 1]) - table[k - 2][power];
            }
        }
        return table;
    }

    /** The first terms of a square root. It is unknown unless the radicand is proven positive all over the frame. */
    public static DoublePolynomial squareRoot(DoublePolynomial radicand, int terms) {
        double[] series = new double[radicand.terms() == 1 ? 1 : terms];
        series[0] = Math.sqrt(radicand.coefficient(0));
        for (int k = 1; k < series.length; k++) {
            double rest = radicand.coefficient(k);
            for (int j = 1; j < k; j++) {
                rest -= series[j] * series[k - j];
            }
            series[k] = rest / (2 * series[0]);
        }
        // With p for the radicand and s for the series, sqrt(p) - s = (p - s^2) / (sqrt(p) + s). Where s is at least m
        // and p - s^2 is at most e in magnitude, sqrt(p) is at least sqrt(m^2 - e).
        DoublePolynomial root = new DoublePolynomial(series, 0);
        DoublePolynomial residual = radicand.minus(root.times(root));
        double excess = (residual.norm + residual.error) * DoublePolynomial.SAFETY;
        double least = root.strength() / DoublePolynomial.SAFETY;
        return least > 0 && least * least > excess
                ? new DoublePolynomial(series, excess / (least + Math.sqrt(least * least - excess)))
                : UNKNOWN;
    }

    /**
     * Lanczos's economization: the highest term goes, together with the multiple of a Chebyshev polynomial that has it.
     * T_k is at most 1 on the frame and its slope at most k^2, so that costs 2^(k-1) times less than cutting it off.
     *
     * @param allowed how far the values may move
     * @param allowedSlope how far the derivative may move
     */
    public static DoublePolynomial economized(DoublePolynomial series, double allowed, double allowedSlope) {
        double[] coefficients = series.copy(series.terms());
        double moved = 0;
        double tilted = 0;
        double magnitude = series.norm;
        int top = coefficients.length - 1;
        for (; top >= 2; top--) {
            double multiple = coefficients[top] / CHEBYSHEV[top][top];
            tilted += Math.abs(multiple) * top * top;
            if (!(moved + Math.abs(multiple) <= allowed && tilted <= allowedSlope)) {
                break;
            }
            moved += Math.abs(multiple);
            for (int power = top - 2; power >= 0; power -= 2) {
                coefficients[power] -= multiple * CHEBYSHEV[top][power];
                magnitude += Math.abs(multiple * CHEBYSHEV[top][power]);
            }
        }
        // A coefficient is rounded twice for every other term that goes.
        double rounding = (coefficients.length - top) * DoublePolynomial.ROUNDING * magnitude;
        return new DoublePolynomial(Arrays.copyOf(coefficients, top + 1), series.error + moved + rounding);
    }
}
