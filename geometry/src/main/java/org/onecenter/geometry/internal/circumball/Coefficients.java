package org.onecenter.geometry.internal.circumball;

import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.onecenter.geometry.internal.algebra.Curve;
import org.onecenter.geometry.internal.algebra.DoublePolynomial;
import org.onecenter.geometry.internal.algebra.Frame;
import org.onecenter.geometry.internal.algebra.ShortDecimals;

/** A center and a squared radius in doubles, and the proof that a subscriber's Horner's rule is accurate on them. */
public final class Coefficients {
    /** Half of what is promised, as shares of the greatest radius and of the greatest coordinate. */
    private static final double OF_RADIUS = 0.5e-9;

    private static final double OF_COORDINATE = 0.5e-13;

    /** Below this, doubles underflow and no relative accuracy is promised. */
    private static final double FLOOR = 1e-280;

    /** Coefficients of this share of their polynomial, as a short arc's high powers are, are published as zero. */
    private static final double NEGLIGIBLE = 0x1p-70;

    /** How often the denominator's range is halved to bound it from below. */
    private static final int HALVINGS = 4;

    /** A quotient whose power series needs more terms than this is no shorter as a polynomial. */
    private static final int SERIES_TERMS = 12;

    /** The share of the allowed error that shortening takes. The rest is for Horner's rule. */
    private static final double FOR_SHORTENING = 0.95;

    /** Nor does it take more than this share of the ball's way, so that a short arc keeps its velocity. */
    private static final double OF_WAY = 0x1p-16;

    /** What would make coefficients accurate. */
    enum Need {
        NOTHING,
        PRECISION,
        SHORTER_ARC
    }

    private final Frame frame;
    private final DoublePolynomial[] center;
    private final DoublePolynomial denominator;
    private final DoublePolynomial squared;
    private final DoublePolynomial squaredDenominator;

    /** For a series: whether its error comes from rounding, and not from cutting it off. */
    private @Nullable BooleanSupplier noisySeries;

    Coefficients(
            Frame frame,
            DoublePolynomial[] center,
            DoublePolynomial denominator,
            DoublePolynomial squared,
            DoublePolynomial squaredDenominator) {
        this.frame = frame;
        this.center = center;
        this.denominator = denominator;
        this.squared = squared;
        this.squaredDenominator = squaredDenominator;
    }

    /** Polynomials that stand for a series. */
    static Coefficients ofSeries(
            Frame frame, DoublePolynomial[] center, DoublePolynomial squared, BooleanSupplier noisy) {
        DoublePolynomial one = DoublePolynomial.ARITHMETIC.constant(1);
        Coefficients coefficients = new Coefficients(frame, center, one, squared, one);
        coefficients.noisySeries = noisy;
        return coefficients;
    }

    /**
     * The same ball on {@code [from, to)} in about half the digits: each quotient becomes its power series, with as few
     * decimal places as the promise allows. The result must pass the same proof as any coefficients, or else these stay.
     */
    public Coefficients shortened(double from, double to) {
        double radius = Math.max(radiusAt(from), radiusAt(to));
        DoublePolynomial shortSquared = shortened(squared, squaredDenominator, 2 * OF_RADIUS * radius * radius);
        if (shortSquared == null) {
            return this;
        }
        double ofWay = OF_WAY * way(from, to);
        DoublePolynomial[] shortCenter = new DoublePolynomial[center.length];
        for (int axis = 0; axis < center.length; axis++) {
            double coordinate = Math.abs(center[axis].coefficient(0) / denominator.coefficient(0));
            boolean stands = center[axis].terms() == 1 && denominator.terms() == 1;
            double allowed = (OF_RADIUS * radius + OF_COORDINATE * coordinate) / center.length;
            DoublePolynomial shortAxis =
                    shortened(center[axis], denominator, stands ? allowed : Math.min(allowed, ofWay));
            if (shortAxis == null) {
                return this;
            }
            shortCenter[axis] = shortAxis;
        }
        Coefficients series = ofSeries(frame, shortCenter, shortSquared, () -> false);
        return series.needOn(from, to) == Need.NOTHING ? series : this;
    }

    private static @Nullable DoublePolynomial shortened(
            DoublePolynomial numerator, DoublePolynomial divisor, double allowed) {
        int terms = divisor.terms() == 1 ? numerator.terms() : SERIES_TERMS;
        return ShortDecimals.round(numerator.over(divisor, terms), FOR_SHORTENING * allowed);
    }

    /** The center, with a denominator that is positive in the middle of the frame, or none if that is one. */
    public Curve center() {
        double sign = denominator.coefficient(0) < 0 ? -1 : 1;
        int terms = 1;
        for (DoublePolynomial numerator : center) {
            terms = Math.max(terms, numerator.termsAbove(NEGLIGIBLE));
        }
        double[] numerators = new double[center.length * terms];
        for (int axis = 0; axis < center.length; axis++) {
            center[axis].write(numerators, axis * terms, terms, sign, NEGLIGIBLE);
        }
        double[] below = published(denominator, sign);
        double scale = frame.half() == 0 ? 1 : frame.half();
        return below.length == 1 && below[0] == 1
                ? new Curve(frame.center(), scale, center.length, numerators)
                : new Curve(frame.center(), scale, center.length, numerators, new double[][] {below});
    }

    private static double[] published(DoublePolynomial polynomial, double sign) {
        double[] coefficients = new double[polynomial.termsAbove(NEGLIGIBLE)];
        polynomial.write(coefficients, 0, coefficients.length, sign, NEGLIGIBLE);
        return coefficients;
    }

    public double[] radiusSquaredNumerator() {
        return published(squared, 1);
    }

    public double[] radiusSquaredDenominator() {
        return published(squaredDenominator, 1);
    }

    /** The published radius at a time. */
    double radiusAt(double time) {
        double x = frame.local(time);
        return Math.sqrt(Math.max(0, squared.valueAt(x))) / Math.abs(denominator.valueAt(x));
    }

    /** How far the published center or radius moves between two times, beyond what their rounding explains. */
    double way(double from, double to) {
        double early = frame.local(from);
        double late = frame.local(to);
        double earlyDivisor = denominator.valueAt(early);
        double lateDivisor = denominator.valueAt(late);
        double moved = 0;
        for (DoublePolynomial numerator : center) {
            double coordinate = numerator.valueAt(early) / earlyDivisor;
            double way = Math.abs(numerator.valueAt(late) / lateDivisor - coordinate) - 0x1p-48 * Math.abs(coordinate);
            moved += way <= 0 ? 0 : way * way;
        }
        // Near a radius of zero, the root of a rounded square is uncertain by up to the root of that rounding.
        double earlyRadius = radiusAt(from);
        double lateRadius = radiusAt(to);
        double noise = 2 * squared.evaluationError() / (earlyDivisor * earlyDivisor);
        double grown =
                Math.abs(lateRadius - earlyRadius) - noise / (earlyRadius + lateRadius + Math.sqrt(noise) + FLOOR);
        return Math.max(Math.sqrt(moved), grown);
    }

    Need needOn(double from, double to) {
        double low = Math.max(-1, frame.local(from) - 0x1p-50);
        double high = Math.min(1, frame.local(to) + 0x1p-50);
        if (isAccurate(denominator.strength(), low, high, 1)) {
            return Need.NOTHING;
        }
        if (noisySeries != null) {
            return noisySeries.getAsBoolean() ? Need.PRECISION : Need.SHORTER_ARC;
        }
        double least = least(denominator.restricted((low + high) / 2, (high - low) / 2 + 0x1p-52), HALVINGS);
        if (isAccurate(least, low, high, 1)) {
            return Need.NOTHING;
        }
        boolean noisy = isNoisy(denominator) || isNoisy(squared);
        return noisy || isAccurate(least, low, high, 0) ? Need.PRECISION : Need.SHORTER_ARC;
    }

    private static boolean isNoisy(DoublePolynomial polynomial) {
        return polynomial.error() > 0x1p-20 * polynomial.norm() && Double.isFinite(polynomial.error());
    }

    /** A lower bound on the magnitude, if positive. */
    private static double least(DoublePolynomial polynomial, int halvings) {
        double least = polynomial.strength();
        if (halvings == 0 || !(least < Math.abs(polynomial.coefficient(0)) / 2)) {
            return least;
        }
        return Math.min(
                least(polynomial.restricted(-0.5, 0.5), halvings - 1),
                least(polynomial.restricted(0.5, 0.5), halvings - 1));
    }

    /**
     * Whether a subscriber's center is within e of the true one, and the squared radius within {@code 2 e (R + e)}, for
     * half the promised e. The greatest radius R and the greatest coordinate are bounded from below by their values at
     * up to three times, so e is not overestimated.
     *
     * <p>With errors dN and dD, a computed quotient is off by {@code (dN - (N / D) dD) / (D + dD)}, and by one rounding.
     * The divisor is at least {@code below}. The first term, summed over the axes, is {@code absolute}. The second is
     * {@code relative} times the quotient: either within the other half of the promise, or counted here with an upper bound
     * on the coordinates. The squared radius is split in the same way. Its second term is at most {@code OF_RADIUS} times
     * R^2, which the other half covers as well.
     *
     * @param least a lower bound on the denominator
     * @param inherited 1, or 0 to ask how it would be with correctly rounded coefficients
     */
    private boolean isAccurate(double least, double low, double high, int inherited) {
        double denominatorError = error(denominator, inherited);
        double squaredError = error(squared, inherited);
        double squaredDenominatorError = error(squaredDenominator, inherited);
        double below = least - denominatorError;
        double squaredBelow = least * least - squaredDenominatorError;
        if (!(below > 0 && squaredBelow > 0 && Double.isFinite(squared.error()))) {
            return false;
        }
        double centerError = 0;
        double greatest = 0;
        for (DoublePolynomial numerator : center) {
            centerError += error(numerator, inherited);
            greatest += numerator.norm();
        }
        double relative = denominatorError / below + DoublePolynomial.ROUNDING;
        boolean charged = relative * Math.sqrt(center.length) <= OF_COORDINATE;
        double needed = centerError / below + (charged ? 0 : relative * (greatest + centerError) / least);

        double radiusSquared = 0;
        double coordinate = 0;
        for (int sample = 0; sample < 3 && squaredDenominatorError / squaredBelow <= OF_RADIUS; sample++) {
            double x = sample == 0 ? (low + high) / 2 : sample == 1 ? low : high;
            double divisor = Math.abs(denominator.valueAt(x)) + denominatorError;
            radiusSquared = Math.max(radiusSquared, (squared.valueAt(x) - squaredError) / divisor / divisor);
            for (DoublePolynomial numerator : center) {
                coordinate = Math.max(coordinate, (Math.abs(numerator.valueAt(x)) - centerError) / divisor);
            }
            double radius = Math.sqrt(radiusSquared);
            double allowed = OF_RADIUS * radius + OF_COORDINATE * coordinate + FLOOR;
            if (needed <= allowed && squaredError / squaredBelow <= 2 * allowed * (radius + allowed) + FLOOR) {
                return true;
            }
        }
        return false;
    }

    /** The errors of Horner's rule, of the coefficients that are published as zero, and of the others. */
    private static double error(DoublePolynomial polynomial, int inherited) {
        return polynomial.evaluationError()
                + polynomial.terms() * NEGLIGIBLE * polynomial.norm()
                + (inherited == 1 ? polynomial.error() : 2 * DoublePolynomial.ROUNDING * polynomial.norm());
    }
}
