package org.onecenter.geometry.internal.algebra;

/** The first precision: doubles. */
final class EstimateArithmetic implements Arithmetic<Estimate> {
    @Override
    public Estimate constant(double value) {
        return value == 0 ? Estimate.ZERO : value == 1 ? Estimate.ONE : new Estimate(new double[] {value}, 0);
    }

    @Override
    public Estimate[] vector(int length) {
        return new Estimate[length];
    }

    @Override
    public Estimate expand(Difference difference, int order, Curve curve, Frame frame) {
        int terms = difference.terms();
        if (terms == 0 || (terms == 1 && difference.right(0) == 0)) {
            return constant(terms == 0 ? 0 : difference.left(0));
        }
        if (terms == 1) {
            // Two standing points: their difference is rounded once, and is the same on every frame.
            return new Estimate(new double[] {difference.left(0) - difference.right(0)}, Estimate.UNDERFLOW, 1);
        }
        double[] coefficients = new double[terms];
        for (int k = 0; k < terms; k++) {
            coefficients[k] = difference.left(k) - difference.right(k);
        }
        double middle = (frame.center() - curve.epoch()) / curve.scale();
        double half = frame.half() / curve.scale();
        // A term is rounded once in the subtraction, and for each degree twice in s and three times in substituting.
        double magnitude = Horner.magnitude(coefficients, 0, terms, Math.abs(middle) + half);
        double error = (5 * terms - 4) * Estimate.ROUNDING * magnitude + Estimate.UNDERFLOW;
        if (frame.half() == 0) {
            return new Estimate(new double[] {Horner.value(coefficients, middle)}, error);
        }
        Horner.substitute(coefficients, middle, half);
        return new Estimate(coefficients, error);
    }

    /** Sums into one array. */
    @Override
    public Estimate dot(Estimate[] left, Estimate[] right) {
        int terms = 1;
        int additions = 0;
        for (int i = 0; i < left.length; i++) {
            terms = Math.max(terms, left[i].terms() + right[i].terms() - 1);
            additions += Math.min(left[i].terms(), right[i].terms());
        }
        double[] sum = new double[terms];
        double error = 0;
        for (int i = 0; i < left.length; i++) {
            if (!left[i].isZero() && !right[i].isZero()) {
                // Its terms go through the additions of the later products too.
                additions -= Math.min(left[i].terms(), right[i].terms());
                error += left[i].addProduct(right[i], sum, additions + 1);
            }
        }
        return error == 0 ? Estimate.ZERO : new Estimate(sum, error);
    }
}
