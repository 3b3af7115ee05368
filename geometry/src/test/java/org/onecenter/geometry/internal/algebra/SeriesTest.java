package org.onecenter.geometry.internal.algebra;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Random;
import java.util.function.UnaryOperator;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;

/** Each series is within its own error bound of the function that it stands for, as 60 decimal digits give that. */
@PropertyDefaults(tries = 60, shrinking = ShrinkingMode.OFF)
class SeriesTest {
    private static final MathContext DIGITS = new MathContext(60);

    @Property(seed = "1")
    void aSquareRoot(@ForAll long seed) {
        Random random = new Random(seed);
        DoublePolynomial exact = falling(random.nextInt(1, 8), random);
        // The radicand is known only within an error, of which the true one uses all.
        double error = random.nextBoolean() ? 0 : Math.scalb(1.0, -random.nextInt(8, 50));
        DoublePolynomial root = Series.squareRoot(
                new DoublePolynomial(exact.copy(exact.terms()), error), random.nextInt(1, Series.MAX_TERMS + 1));

        assertThat(root.error()).isLessThan(0.5);
        assertWithinBound(
                root, x -> valueAt(exact, x).subtract(new BigDecimal(error)).sqrt(DIGITS));
    }

    @Example
    void aRadicandThatReachesZeroHasNoSeries() {
        assertThat(Series.squareRoot(new DoublePolynomial(new double[] {1, 1}, 0), Series.MAX_TERMS)
                        .error())
                .isInfinite();
    }

    @Property(seed = "2")
    void aShortenedSeries(@ForAll long seed) {
        Random random = new Random(seed);
        DoublePolynomial whole = falling(Series.MAX_TERMS, random);
        double allowed = Math.scalb(1.0, -random.nextInt(10, 45));
        DoublePolynomial economized = Series.economized(whole, allowed, Double.POSITIVE_INFINITY);
        DoublePolynomial rounded = ShortDecimals.round(economized, economized.error() + allowed);

        assertThat(economized.terms()).isLessThan(whole.terms());
        assertThat(economized.error()).isLessThanOrEqualTo(allowed + 1e-14);
        assertWithinBound(economized, x -> valueAt(whole, x));
        assertWithinBound(rounded, x -> valueAt(whole, x));
    }

    /** It starts at 1, and each further term is less than a quarter to its power. */
    private static DoublePolynomial falling(int terms, Random random) {
        double[] coefficients = new double[terms];
        for (int k = 0; k < terms; k++) {
            coefficients[k] = k == 0 ? 1 : Math.scalb(random.nextDouble(-1, 1), -2 * k);
        }
        return new DoublePolynomial(coefficients, 0);
    }

    private static void assertWithinBound(DoublePolynomial series, UnaryOperator<BigDecimal> truth) {
        for (int k = -4; k <= 4; k++) {
            BigDecimal x = new BigDecimal(k / 4.0);
            assertThat(valueAt(series, x).subtract(truth.apply(x)).abs())
                    .isLessThanOrEqualTo(new BigDecimal(series.error()));
        }
    }

    private static BigDecimal valueAt(DoublePolynomial polynomial, BigDecimal x) {
        BigDecimal sum = BigDecimal.ZERO;
        for (int k = polynomial.terms() - 1; k >= 0; k--) {
            sum = sum.multiply(x).add(new BigDecimal(polynomial.coefficient(k)));
        }
        return sum;
    }
}
