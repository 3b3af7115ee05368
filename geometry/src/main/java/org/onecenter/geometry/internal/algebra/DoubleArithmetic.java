package org.onecenter.geometry.internal.algebra;

/** The first precision: doubles. */
final class DoubleArithmetic implements Arithmetic<DoublePolynomial> {
    @Override
    public DoublePolynomial constant(double value) {
        return value == 0
                ? DoublePolynomial.ZERO
                : value == 1 ? DoublePolynomial.ONE : DoublePolynomial.number(value, 0);
    }

    @Override
    public DoublePolynomial[] vector(int length) {
        return new DoublePolynomial[length];
    }

    @Override
    public DoublePolynomial expand(Difference difference, int order, Curve curve, Frame frame) {
        double middle = (frame.center() - curve.epoch()) / curve.scale();
        double half = frame.half() / curve.scale();
        int terms = difference.length() > DoublePolynomial.SHORT ? difference.terms() : 0;
        return terms > DoublePolynomial.SHORT
                ? expandLong(difference, terms, middle, half, frame.half() == 0)
                : expandShort(difference, middle, half, frame.half() == 0);
    }

    private DoublePolynomial expandShort(Difference difference, double middle, double half, boolean isInstant) {
        double c0 = difference.at(0);
        double c1 = difference.at(1);
        double c2 = difference.at(2);
        double c3 = difference.at(3);
        int terms = c3 != 0 ? 4 : c2 != 0 ? 3 : c1 != 0 ? 2 : 1;
        if (terms == 1) {
            // Two standing points: their difference is rounded once, and is the same on every frame.
            return c0 == 0 || difference.right(0) == 0
                    ? constant(c0)
                    : new DoublePolynomial(1, c0, 0, 0, 0, DoublePolynomial.UNDERFLOW, 1);
        }
        double reach = Math.abs(middle) + half;
        double magnitude = Math.abs(c0) + reach * (Math.abs(c1) + reach * (Math.abs(c2) + reach * Math.abs(c3)));
        return DoublePolynomial.substituted(
                isInstant ? 1 : terms, c0, c1, c2, c3, middle, half, error(terms, magnitude));
    }

    private static DoublePolynomial expandLong(
            Difference difference, int terms, double middle, double half, boolean isInstant) {
        double[] coefficients = new double[terms];
        for (int k = 0; k < terms; k++) {
            coefficients[k] = difference.at(k);
        }
        double error = error(terms, Horner.magnitude(coefficients, 0, terms, Math.abs(middle) + half));
        if (isInstant) {
            return DoublePolynomial.number(Horner.value(coefficients, middle), error);
        }
        Horner.substitute(coefficients, middle, half);
        return new DoublePolynomial(coefficients, error);
    }

    /** A term is rounded once in the subtraction, and for each degree twice in s and three times in substituting. */
    private static double error(int terms, double magnitude) {
        return (5 * terms - 4) * DoublePolynomial.ROUNDING * magnitude + DoublePolynomial.UNDERFLOW;
    }

    @Override
    public DoublePolynomial dot(DoublePolynomial[] left, DoublePolynomial[] right) {
        ProductSum sum = new ProductSum();
        for (int i = 0; i < left.length; i++) {
            sum.add(1, left[i], right[i]);
        }
        return sum.result();
    }

    @Override
    public DoublePolynomial cross(DoublePolynomial a, DoublePolynomial b, DoublePolynomial c, DoublePolynomial d) {
        if (b == DoublePolynomial.ONE && d == DoublePolynomial.ONE) {
            return a.minus(c);
        }
        ProductSum sum = new ProductSum();
        sum.add(1, a, b);
        sum.add(-1, c, d);
        return sum.result();
    }
}
