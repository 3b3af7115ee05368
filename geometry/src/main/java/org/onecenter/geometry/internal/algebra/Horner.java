package org.onecenter.geometry.internal.algebra;

import java.util.Arrays;

/** Plain operations on ascending coefficients in doubles, without error bounds. */
public final class Horner {
    private Horner() {}

    public static double value(double[] coefficients, double x) {
        return value(coefficients, 0, coefficients.length, x);
    }

    public static double value(double[] coefficients, int offset, int terms, double x) {
        double sum = coefficients[offset + terms - 1];
        for (int k = terms - 2; k >= 0; k--) {
            sum = sum * x + coefficients[offset + k];
        }
        return sum;
    }

    public static double slope(double[] coefficients, int offset, int terms, double x) {
        double sum = 0;
        for (int k = terms - 1; k >= 1; k--) {
            sum = sum * x + k * coefficients[offset + k];
        }
        return sum;
    }

    /** The sum of the terms' magnitudes at {@code x >= 0}, which bounds the polynomial on {@code [-x, x]}. */
    public static double magnitude(double[] coefficients, int offset, int terms, double x) {
        double sum = 0;
        for (int k = terms - 1; k >= 0; k--) {
            sum = sum * x + Math.abs(coefficients[offset + k]);
        }
        return sum;
    }

    /** Replaces p(x) by p(middle + half * x), with at most three roundings of a term for each degree. */
    static void substitute(double[] coefficients, double middle, double half) {
        for (int low = 0; low < coefficients.length - 1; low++) {
            double sum = coefficients[coefficients.length - 1];
            for (int k = coefficients.length - 2; k >= low; k--) {
                coefficients[k + 1] = sum * half;
                sum = sum * middle + coefficients[k];
            }
            coefficients[low] = sum;
        }
    }

    /** The number of coefficients without trailing zeros, but at least one. */
    public static int terms(double[] coefficients) {
        int terms = coefficients.length;
        while (terms > 1 && coefficients[terms - 1] == 0) {
            terms--;
        }
        return terms;
    }

    /** A copy without trailing zeros. */
    public static double[] trimmed(double[] coefficients) {
        return Arrays.copyOf(coefficients, terms(coefficients));
    }
}
