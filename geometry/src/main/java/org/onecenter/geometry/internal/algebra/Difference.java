package org.onecenter.geometry.internal.algebra;

/** The coefficients of one polynomial less those of another, not yet subtracted. A view of the caller's arrays. */
public final class Difference {
    private final double[] left;
    private final int leftOffset;
    private final int leftTerms;
    private final double[] right;
    private final int rightOffset;
    private final int rightTerms;

    private Difference(double[] left, int leftOffset, int leftTerms, double[] right, int rightOffset, int rightTerms) {
        this.left = left;
        this.leftOffset = leftOffset;
        this.leftTerms = leftTerms;
        this.right = right;
        this.rightOffset = rightOffset;
        this.rightTerms = rightTerms;
    }

    /** A polynomial as it stands. */
    public static Difference of(double[] coefficients) {
        return new Difference(coefficients, 0, coefficients.length, coefficients, 0, 0);
    }

    /** A curve's numerator as it stands. */
    public static Difference of(Curve curve, int axis) {
        return of(curve, curve, axis, 0);
    }

    /** A curve's numerator less the first terms of another's. */
    public static Difference of(Curve curve, Curve other, int axis, int otherTerms) {
        return new Difference(
                curve.numerators(),
                axis * curve.terms(),
                curve.terms(),
                other.numerators(),
                axis * other.terms(),
                otherTerms);
    }

    double left(int power) {
        return power < leftTerms ? left[leftOffset + power] : 0;
    }

    double right(int power) {
        return power < rightTerms ? right[rightOffset + power] : 0;
    }

    /** A coefficient, rounded once. It is zero only if the two are equal. */
    double at(int power) {
        return left(power) - right(power);
    }

    /** The number of terms of the longer. */
    int length() {
        return Math.max(leftTerms, rightTerms);
    }

    /** The number of terms up to the last that does not cancel; zero if all do. */
    public int terms() {
        int terms = length();
        while (terms > 0 && left(terms - 1) == right(terms - 1)) {
            terms--;
        }
        return terms;
    }
}
