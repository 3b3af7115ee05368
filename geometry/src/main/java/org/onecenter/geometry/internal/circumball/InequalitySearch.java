package org.onecenter.geometry.internal.circumball;

import org.onecenter.geometry.internal.algebra.DoublePolynomial;
import org.onecenter.geometry.internal.algebra.Frame;
import org.onecenter.geometry.internal.algebra.Precision;
import org.onecenter.geometry.internal.algebra.Sign;
import org.onecenter.geometry.internal.algebra.Ticks;

/**
 * Finds the first instant at which an {@link Inequality} is negative.
 *
 * <p>Mostly its series is positive all over the frame. Otherwise, {@code P + Q sqrt(S)} is not negative just if neither
 * part is, or if one part is not and outweighs the other. Each of these three reasons is a pair of polynomial signs.
 * The search takes a reason that holds, follows it to the tick at which it ends, and looks for another there.
 */
final class InequalitySearch implements FailureSearch {
    /** How often the frame is halved to show that the series is positive. */
    private static final int HALVINGS = 3;

    private final Simplex simplex;
    private final Inequality inequality;
    private final int sign;
    private final Frame frame;
    private final double from;
    private double failure = NEVER;
    private boolean forEver;

    /** Looks at the inequality times a sign, within a frame and from a time on. */
    InequalitySearch(Simplex simplex, Inequality inequality, int sign, Frame frame, double from) {
        this.simplex = simplex;
        this.inequality = inequality;
        this.sign = sign;
        this.frame = frame;
        this.from = from;
    }

    @Override
    public double someFailure(double to) {
        DoublePolynomial series = simplex.enclose(inequality, frame);
        // The bounds are widened for the two roundings in a local time.
        if (isPositive(series, frame.local(from) - 0x1p-48, frame.local(to) + 0x1p-48, HALVINGS)) {
            forEver = series.terms() == 1;
            return NEVER;
        }
        for (double time = from; time < to; time = endOfReason(time, to)) {
            if (signAt(time) < 0) {
                failure = time;
                return failure;
            }
        }
        return NEVER;
    }

    /** Whether the series times the sign is proven positive between two local times. */
    private boolean isPositive(DoublePolynomial series, double low, double high, int halvings) {
        if (low > 1 || high < -1 || series.sign() == (sign > 0 ? Sign.POSITIVE : Sign.NEGATIVE)) {
            return true;
        }
        return halvings > 0
                && isPositive(series.restricted(-0.5, 0.5), 2 * low + 1, 2 * high + 1, halvings - 1)
                && isPositive(series.restricted(0.5, 0.5), 2 * low - 1, 2 * high - 1, halvings - 1);
    }

    /** The first tick at which the reason that holds at a time no longer does; infinity if none comes before an end. */
    private double endOfReason(double time, double to) {
        boolean rational = sign * signAt(inequality.rational(), time) >= 0;
        boolean irrational = sign * signAt(inequality.irrational(), time) >= 0;
        FailureSearch first = search(rational ? inequality.rational() : inequality.irrational(), sign, time);
        FailureSearch second = rational && irrational
                ? search(inequality.irrational(), sign, time)
                : search(inequality.resultant(), rational ? 1 : -1, time);
        double end = firstBefore(second, to);
        end = Math.min(end, firstBefore(first, Math.min(end, to)));
        forEver = end == NEVER && first.holdsForEver() && second.holdsForEver();
        return end;
    }

    private FailureSearch search(Certificate part, int partSign, double time) {
        return new PolynomialSearch(simplex, part, partSign, frame, time, true);
    }

    private static double firstBefore(FailureSearch search, double to) {
        return search.someFailure(to) == NEVER ? NEVER : search.firstFailure(to);
    }

    private int signAt(double time) {
        return sign * inequality.sign(part -> signAt(part, time));
    }

    private int signAt(Certificate part, double time) {
        // An exact polynomial costs far more than its exact value at one time.
        Sign value = simplex.precision() == Precision.EXACT
                ? Sign.UNSURE
                : simplex.estimate(part, frame, simplex.precision()).signAt(frame.local(time));
        return value == Sign.UNSURE ? simplex.sign(part, time, Precision.DOUBLE_DOUBLE) : value.value();
    }

    @Override
    public double firstFailure(double limit) {
        return failure <= limit ? failure : NEVER;
    }

    @Override
    public double root() {
        double before = Math.max(from, Ticks.previous(failure));
        return before < failure && signAt(before) == 0 ? before : failure;
    }

    @Override
    public boolean holdsForEver() {
        return forEver;
    }
}
