package org.onecenter.geometry.internal.circumball;

import org.onecenter.geometry.internal.algebra.Arithmetic;
import org.onecenter.geometry.internal.algebra.Curve;
import org.onecenter.geometry.internal.algebra.DoublePolynomial;
import org.onecenter.geometry.internal.algebra.ExactPolynomial;
import org.onecenter.geometry.internal.algebra.Frame;
import org.onecenter.geometry.internal.algebra.Polynomial;

/** Decides exactly whether two curves are the same function of time, with the same radius, however they are written. */
public final class SameMotion {
    private SameMotion() {}

    /** The time is any near which both are used. */
    public static boolean test(Curve a, Curve b, double time) {
        if (a.isWrittenLike(b)) {
            return true;
        }
        if (leadDiffers(a, b) || ((a.hasRadius() || b.hasRadius()) && !test(a.radius(), b.radius(), time))) {
            return false;
        }
        boolean alike = true;
        for (int axis = 0; axis < a.dimension() && alike; axis++) {
            alike = a.isWrittenLike(b, axis);
        }
        Frame frame = new Frame(time, 1);
        return alike
                || (mayBeZero(DoublePolynomial.ARITHMETIC, a, b, frame)
                        && mayBeZero(ExactPolynomial.ARITHMETIC, a, b, frame));
    }

    /** A change of epoch leaves a polynomial's leading coefficient as it is. */
    private static boolean leadDiffers(Curve a, Curve b) {
        int lead = Math.max(a.terms(), b.terms()) - 1;
        return a.isPolynomial()
                && b.isPolynomial()
                && a.scale() == b.scale()
                && a.coefficient(0, lead) != b.coefficient(0, lead);
    }

    private static <P extends Polynomial<P>> boolean mayBeZero(
            Arithmetic<P> arithmetic, Curve a, Curve b, Frame frame) {
        for (P numerator : new Chart<>(arithmetic, frame, a).edge(b).numerators()) {
            DoublePolynomial gap = numerator.estimate();
            if (gap.norm() > 2 * gap.error()) {
                return false;
            }
        }
        return true;
    }
}
