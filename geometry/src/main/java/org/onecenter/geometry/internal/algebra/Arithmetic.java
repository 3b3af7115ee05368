package org.onecenter.geometry.internal.algebra;

/** Makes the polynomials of one precision. */
public interface Arithmetic<P extends Polynomial<P>> {
    P constant(double value);

    P[] vector(int length);

    /**
     * The difference of two polynomials in a curve's own time, rewritten in a frame. The coefficients are subtracted
     * first, so that what two motions share costs no digits.
     *
     * <p>The result may carry a positive factor that depends on the curve's scale and on {@code order} alone, which
     * keeps exact numbers dyadic. It cancels between numerators and denominators of the same order.
     *
     * @param order at least the number of terms
     */
    P expand(Difference coefficients, int order, Curve curve, Frame frame);

    /** A vector's squared length, rounded to doubles. */
    default DoublePolynomial squaredLength(P[] vector) {
        return dot(vector, vector).estimate(0);
    }

    /** {@code a b - c d}. */
    default P cross(P a, P b, P c, P d) {
        return a.times(b).minus(c.times(d));
    }

    default P dot(P[] left, P[] right) {
        P sum = left[0].times(right[0]);
        for (int i = 1; i < left.length; i++) {
            sum = sum.plus(left[i].times(right[i]));
        }
        return sum;
    }
}
