package org.onecenter.geometry.internal.circumball;

import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.onecenter.geometry.internal.algebra.DoublePolynomial;
import org.onecenter.geometry.internal.algebra.Frame;
import org.onecenter.geometry.internal.algebra.Precision;
import org.onecenter.geometry.internal.algebra.Sign;
import org.onecenter.geometry.internal.algebra.Ticks;

/**
 * Finds the first instant at which one certificate is negative, or for a {@linkplain Certificate#isFactor factor} zero.
 *
 * <p>A frame is halved, earlier half first, until the polynomial has one sign or one direction on it. Where rounding
 * errors hide both, it is built anew on the narrower frame, and then at the next precision. A solver only guesses the
 * root: signs at ticks decide.
 */
final class PolynomialSearch implements FailureSearch {

    /** Halving cannot help a polynomial whose norm is below this many times its error, for each term. */
    private static final int LEAST_SIGNAL_TO_NOISE = 16;

    /** So few ticks are cheaper to try one by one than to build a finer polynomial for. */
    private static final int FEW_TICKS = 8;

    private final Simplex simplex;
    private final Certificate certificate;
    private final int sign;
    private final double from;
    private final boolean holdsAtFrom;
    private final Node root;

    /** The last tick that the search under way looks at. */
    private double until;
    /** Whether the search under way wants the very first failure, and not just one near it. */
    private boolean narrow;

    private double failure = NEVER;
    private boolean forEver;
    private boolean sawZero;

    /** A polynomial on a frame; it is fresh if it was built on that frame, and not restricted from a wider one. */
    private record Node(Frame frame, DoublePolynomial polynomial, Precision precision, boolean fresh) {}

    /**
     * Looks at the certificate times a sign, within a frame and from a time on.
     *
     * @param holdsAtFrom whether it is already known to hold at that time
     */
    PolynomialSearch(
            Simplex simplex, Certificate certificate, int sign, Frame frame, double from, boolean holdsAtFrom) {
        this.holdsAtFrom = holdsAtFrom;
        this.simplex = simplex;
        this.certificate = certificate;
        this.sign = sign;
        this.from = from;
        this.root = build(frame, simplex.precision());
    }

    @Override
    public boolean holdsForEver() {
        return forEver;
    }

    @Override
    public double someFailure(double to) {
        if (root.polynomial().sign().times(sign) == Sign.POSITIVE) {
            // Most certificates hold all over the frame, and need no ticks.
            simplex.work().decided(root.precision());
            forEver = root.polynomial().terms() == 1;
            return NEVER;
        }
        until = Ticks.previous(to);
        narrow = false;
        failure = search(root);
        if (!forEver && !holdsAtFrom && from < to && !holds(root, from)) {
            failure = from;
        }
        return failure;
    }

    @Override
    public double firstFailure(double limit) {
        until = Ticks.previous(Math.min(failure, limit));
        narrow = true;
        failure = Math.min(failure, search(root));
        return failure <= limit ? failure : NEVER;
    }

    @Override
    public double root() {
        double before = Math.max(from, Ticks.previous(failure));
        boolean mayBeZero = before < failure && (sawZero || before == from);
        return mayBeZero && signAt(root, before) == 0 ? before : failure;
    }

    private Node build(Frame frame, Precision precision) {
        return new Node(frame, simplex.estimate(certificate, frame, precision), precision, true);
    }

    private double search(Node node) {
        Frame frame = node.frame();
        DoublePolynomial polynomial = node.polynomial();
        double first = Ticks.next(Math.max(from, frame.from()));
        double last = Ticks.floor(Math.min(until, frame.to()));
        if (first > last) {
            return NEVER;
        }
        Sign overall = polynomial.sign().times(sign);
        if (overall != Sign.UNSURE) {
            simplex.work().decided(node.precision());
            forEver = overall == Sign.ZERO || (overall == Sign.POSITIVE && polynomial.terms() == 1);
            return overall == Sign.NEGATIVE ? first : NEVER;
        }
        if (polynomial.leastSlope() > 0) {
            if (sign * polynomial.coefficient(1) > 0) {
                // It rises, so it cannot fail after a time within the frame at which it holds.
                return (holdsAtFrom && from >= frame.from()) || holds(node, first) ? NEVER : first;
            }
            return holds(node, last) ? NEVER : crossing(node, first, last);
        }
        boolean noisy = !(polynomial.norm() > LEAST_SIGNAL_TO_NOISE * polynomial.terms() * polynomial.error());
        boolean few = last - first < FEW_TICKS * Ticks.width(first, last);
        if (noisy && !few && !(node.fresh() && node.precision() == Precision.EXACT)) {
            return search(build(frame, node.fresh() ? node.precision().finer() : node.precision()));
        }
        if (few || !frame.canSplit()) {
            double tick = first;
            while (tick <= last && holds(node, tick)) {
                tick = Ticks.next(tick);
            }
            return tick <= last ? tick : NEVER;
        }
        double found = search(half(node, -1));
        return found < NEVER || frame.center() >= last ? found : search(half(node, 1));
    }

    private Node half(Node node, int side) {
        simplex.work()
                .multiplied(2L * node.polynomial().terms() * node.polynomial().terms(), Precision.DOUBLE);
        return new Node(
                node.frame().side(side), node.polynomial().restricted(side * 0.5, 0.5), node.precision(), false);
    }

    private boolean holds(Node node, double time) {
        int value = signAt(node, time);
        sawZero |= value == 0;
        return value > 0 || (value == 0 && !Certificate.isFactor(certificate));
    }

    private int signAt(Node node, double time) {
        Sign value = node.polynomial().signAt(node.frame().local(time));
        if (value == Sign.UNSURE) {
            return sign * simplex.sign(certificate, time, Precision.DOUBLE_DOUBLE);
        }
        simplex.work().decided(node.precision());
        return sign * value.value();
    }

    /** The first failure of a falling polynomial that fails at the last tick. */
    private double crossing(Node node, double first, double last) {
        Frame frame = node.frame();
        DoublePolynomial polynomial = node.polynomial();
        double guess = frame.center() + frame.half() * root(polynomial, frame.local(first), frame.local(last));
        if (!narrow) {
            double spread = 4 * (polynomial.error() + polynomial.evaluationError()) / polynomial.leastSlope();
            double beyond = Math.max(first, Ticks.next(Ticks.next(guess + spread * frame.half())));
            return beyond < last && polynomial.signAt(frame.local(beyond)).times(sign) == Sign.NEGATIVE ? beyond : last;
        }
        // It fails at bad, and holds at good unless that is before the first tick. Probes gallop away from the guess.
        double good = Ticks.previous(first);
        double bad = last;
        double probe = Ticks.floor(guess);
        for (double stride = Ticks.width(probe, probe); Ticks.next(good) < bad; stride *= 2) {
            probe = Math.min(Math.max(probe, Ticks.next(good)), Ticks.previous(bad));
            boolean held = holds(node, probe);
            good = held ? probe : good;
            bad = held ? bad : probe;
            double step = Math.min(stride, (bad - good) / 2);
            probe = Ticks.floor(held ? good + step : bad - step);
        }
        return bad;
    }

    private double root(DoublePolynomial polynomial, double low, double high) {
        double atLow = sign * polynomial.valueAt(low);
        if (!(atLow > 0) || !(sign * polynomial.valueAt(high) < 0) || low >= high) {
            return atLow > 0 ? high : low;
        }
        return new BrentSolver(0x1p-53, 0x1p-56, 0).solve(Integer.MAX_VALUE, polynomial::valueAt, low, high);
    }
}
