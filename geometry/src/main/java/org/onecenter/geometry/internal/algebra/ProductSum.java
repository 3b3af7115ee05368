package org.onecenter.geometry.internal.algebra;

import java.util.Arrays;

/** A sum of products of {@link DoublePolynomial}s, gathered in one place with one error bound. */
final class ProductSum {
    private static final int SHORT = DoublePolynomial.SHORT;
    private static final double[] NONE = {};

    // The sum of the products that are short, and that of the others.
    private double s0;
    private double s1;
    private double s2;
    private double s3;
    private double[] sum = NONE;

    private int terms;

    /** What the factors' own errors add up to, and the products' norms. */
    private double inherited;

    private double magnitude;

    /**
     * Products are added in blocks, each with four terms of the shorter factor. Within its block a term is rounded at most
     * three times, and no more often than that factor has terms. Then it goes through one addition for each other block.
     */
    private int blocks;

    private int roundingsInBlock;

    /** Adds a product, or with a sign of -1 subtracts it. */
    void add(double sign, DoublePolynomial a, DoublePolynomial b) {
        if (a.isZero() || b.isZero()) {
            return;
        }
        int length = a.terms + b.terms - 1;
        if (length <= SHORT) {
            addShort(sign, a, b);
        } else {
            sum = a.terms < b.terms ? addLong(sum, sign, a, b) : addLong(sum, sign, b, a);
        }
        terms = Math.max(terms, length);
        account(a, b);
    }

    private void addShort(double sign, DoublePolynomial a, DoublePolynomial b) {
        s0 += sign * (a.c0 * b.c0);
        s1 += sign * (a.c0 * b.c1 + a.c1 * b.c0);
        s2 += sign * ((a.c0 * b.c2 + a.c1 * b.c1) + a.c2 * b.c0);
        s3 += sign * ((a.c0 * b.c3 + a.c1 * b.c2) + (a.c2 * b.c1 + a.c3 * b.c0));
    }

    /** For the errors e and f, (a + e)(b + f) - ab = af + e(b + f). */
    private void account(DoublePolynomial a, DoublePolynomial b) {
        int few = Math.min(a.terms, b.terms);
        blocks += (few + SHORT - 1) / SHORT;
        roundingsInBlock = Math.max(roundingsInBlock, Math.min(few, 3));
        inherited += a.norm * b.error + a.error * (b.norm + b.error) + DoublePolynomial.UNDERFLOW;
        magnitude += a.norm * b.norm;
    }

    DoublePolynomial result() {
        if (terms == 0) {
            return DoublePolynomial.ZERO;
        }
        double error = inherited + (roundingsInBlock + blocks - 1) * DoublePolynomial.ROUNDING * magnitude;
        if (terms <= SHORT) {
            return new DoublePolynomial(terms, s0, s1, s2, s3, error, 0);
        }
        sum[0] += s0;
        sum[1] += s1;
        sum[2] += s2;
        sum[3] += s3;
        return new DoublePolynomial(terms, sum, error, 0);
    }

    /** Returns the array, or a longer one in its place. It has room for whole blocks. */
    private static double[] addLong(double[] earlier, double sign, DoublePolynomial few, DoublePolynomial many) {
        int length = (few.terms + SHORT - 1) / SHORT * SHORT + Math.max(many.terms, SHORT) - 1;
        double[] sum = earlier.length >= length
                ? earlier
                : earlier.length == 0 ? new double[length] : Arrays.copyOf(earlier, length);
        if (many.terms <= SHORT) {
            addSquare(sum, sign * few.c0, sign * few.c1, sign * few.c2, sign * few.c3, many);
            return sum;
        }
        addBlock(sum, 0, sign * few.c0, sign * few.c1, sign * few.c2, sign * few.c3, many);
        for (int i = SHORT; i < few.terms; i += SHORT) {
            addBlock(
                    sum,
                    i,
                    sign * few.array[i],
                    sign * few.coefficient(i + 1),
                    sign * few.coefficient(i + 2),
                    sign * few.coefficient(i + 3),
                    many);
        }
        return sum;
    }

    private static void addSquare(double[] sum, double f0, double f1, double f2, double f3, DoublePolynomial many) {
        sum[6] += f3 * many.c3;
        sum[5] += f2 * many.c3 + f3 * many.c2;
        sum[4] += f1 * many.c3 + (f2 * many.c2 + f3 * many.c1);
        sum[3] += (f0 * many.c3 + f1 * many.c2) + (f2 * many.c1 + f3 * many.c0);
        sum[2] += (f0 * many.c2 + f1 * many.c1) + f2 * many.c0;
        sum[1] += f0 * many.c1 + f1 * many.c0;
        sum[0] += f0 * many.c0;
    }

    /** Adds the products with four terms of one factor in one loop, since loops this short cost most to set up. */
    private static void addBlock(
            double[] sum, int first, double f0, double f1, double f2, double f3, DoublePolynomial many) {
        double m1 = 0;
        double m2 = 0;
        double m3 = 0;
        int at = first;
        for (int k = 0; k < many.terms; k++) {
            double m0 = many.array[k];
            sum[at++] += (f0 * m0 + f1 * m1) + (f2 * m2 + f3 * m3);
            m3 = m2;
            m2 = m1;
            m1 = m0;
        }
        sum[at] += f1 * m1 + (f2 * m2 + f3 * m3);
        sum[at + 1] += f2 * m1 + f3 * m2;
        sum[at + 2] += f3 * m1;
    }
}
