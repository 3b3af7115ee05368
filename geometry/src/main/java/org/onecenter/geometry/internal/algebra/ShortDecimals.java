package org.onecenter.geometry.internal.algebra;

import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** Rounds a polynomial to few decimal places, so that its coefficients are short as text. */
public final class ShortDecimals {
    /** The powers of ten that are doubles. A whole number over one of them is rounded to the nearest double, as text is. */
    private static final double[] POWERS_OF_TEN =
            DoubleStream.iterate(1, power -> 10 * power).limit(23).toArray();

    private ShortDecimals() {}

    /** With the fewest places that keep the error, which includes the rounding, within a tolerance; null if none do. */
    public static @Nullable DoublePolynomial round(DoublePolynomial polynomial, double tolerance) {
        double[] exact = polynomial.copy(polynomial.terms());
        double[] rounded = new double[exact.length];
        // The first try has a last place of about the tolerance's size: 0.3 is the decimal logarithm of 2.
        int first = Math.max(0, (int) (-0.3 * Math.getExponent(tolerance)) - 1);
        for (int places = first; places < POWERS_OF_TEN.length && polynomial.error < tolerance; places++) {
            double power = POWERS_OF_TEN[places];
            double error = polynomial.error;
            for (int k = 0; k < exact.length; k++) {
                rounded[k] = Math.rint(exact[k] * power) / power;
                error += Math.abs(rounded[k] - exact[k]);
            }
            if (error <= tolerance) {
                return new DoublePolynomial(Horner.trimmed(rounded), error);
            }
        }
        return null;
    }
}
