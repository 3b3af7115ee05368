package org.onecenter.geometry.internal.circumball;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.onecenter.geometry.internal.algebra.Curve;
import org.onecenter.geometry.internal.algebra.Frame;
import org.onecenter.geometry.internal.algebra.Ticks;

/**
 * Finds how long a support set stays right: while no weight is negative and every other point is inside. Searches go
 * only as far as the earliest failure so far, and just the failures that could be the first are narrowed to a tick.
 *
 * <p>The instants of {@code [from, to)} are {@code from} itself and the ticks after it.
 */
public final class Certificates {
    /**
     * Where a support set stops being right.
     *
     * @param time the first instant at which a certificate is negative
     * @param root the instant before if the certificate is exactly zero there, which is then the true event; else the time
     */
    public record Failure(double time, double root) {
        /** Where an interval that has a start ends: at the root, unless that would leave it empty. */
        public double endAfter(double start) {
            return root > start ? root : time;
        }
    }

    private final Simplex simplex;
    private final double start;

    private final int orientation;
    private final int weightSign;
    private final double range;
    private final boolean overRange;
    private final List<FailureSearch> failing = new ArrayList<>();
    /** The times between two ticks at which a curve started. The support itself is not proven at those. */
    private final List<Double> offTickStarts = new ArrayList<>();

    private Frame frame;
    private double until;

    /** The simplex must be the support of its own corners at {@code start}. A point outside then fails at that very time. */
    public Certificates(Simplex simplex, double start, double range, boolean overRange) {

        this.simplex = simplex;
        this.start = start;
        this.range = range;
        this.overRange = overRange;
        this.frame = Frame.at(start);
        this.orientation = simplex.sign(Certificate.DENOMINATOR, start);
        this.weightSign = simplex.size() > 2 && !simplex.hasRadii()
                ? simplex.sign(new Certificate.Weight(simplex.size()), start)
                : 1;
    }

    /** Starts on the instants of {@code [from, to)}, with the certificates of the support itself. */
    public void begin(Frame covering, double from, double to) {
        frame = covering;
        until = to;
        failing.clear();
        offTickStarts.clear();
        for (FailureSearch factor : factors(simplex, simplex.hasRadii(), orientation, frame, from)) {
            require(factor, to);
        }

        if (simplex.hasRadii()) {
            requireOfBalls(from, to);
            return;
        }
        for (int corner = 0; simplex.size() > 2 && corner < simplex.size(); corner++) {
            require(new Certificate.Weight(corner), weightSign, from, to);
        }
        if (range < Double.POSITIVE_INFINITY) {
            require(new Certificate.WithinRange(range), overRange ? -1 : 1, from, to);
        }
    }

    /** The searches for the factors that containment is read through. They turn or vanish where the corners meet. */
    private static List<FailureSearch> factors(
            Simplex simplex, boolean withRadii, int orientation, Frame frame, double from) {
        if (simplex.size() <= 2) {
            return withRadii && simplex.size() == 2
                    ? List.of(new PolynomialSearch(simplex, Certificate.SEPARATION, 1, frame, from, false))
                    : List.of();
        }
        FailureSearch denominator =
                new PolynomialSearch(simplex, Certificate.DENOMINATOR, orientation, frame, from, false);
        return simplex.hasRadii() && !simplex.hasSeries(frame)
                ? List.of(denominator, new PolynomialSearch(simplex, Certificate.DISCRIMINANT, 1, frame, from, false))
                : List.of(denominator);
    }

    private void requireOfBalls(double from, double to) {
        for (int corner = 0; simplex.size() > 2 && corner < simplex.size(); corner++) {
            require(new Inequality.Weight(corner), 1, from, to);
            if (corner > 0) {
                require(new Inequality.Room(simplex.corner(corner)), 1, from, to);
            }
        }

        if (range < Double.POSITIVE_INFINITY) {
            require(new Inequality.WithinRange(range), overRange ? -1 : 1, from, to);
        }
    }

    /**
     * Whether one more curve is inside at the instants of {@code [from, to)}, where the simplex is known to be the
     * support. False may mean unsure.
     *
     * <p>A support can be right on both sides of a time at which its corners meet, although the denominator changes its
     * sign there. So the sign that containment is read through is proven here for the whole interval.
     */
    public static boolean admit(Simplex simplex, Curve curve, double from, double to) {
        int orientation = simplex.sign(Certificate.DENOMINATOR, from);
        Frame frame = Frame.covering(from, to);
        boolean withRadii = simplex.hasRadii() || curve.hasRadius();
        boolean inLastTick = Ticks.floor(from) != from && Ticks.next(from) >= to;
        if (orientation == 0
                || inLastTick
                || !factors(simplex, withRadii, orientation, frame, from).stream()
                        .allMatch(factor -> holds(factor, to))) {
            return false;
        }
        return withRadii
                ? holds(new InequalitySearch(simplex, new Inequality.Containment(curve), orientation, frame, from), to)
                        && holds(new InequalitySearch(simplex, new Inequality.Room(curve), 1, frame, from), to)
                : holds(
                        new PolynomialSearch(
                                simplex, new Certificate.Containment(curve), orientation, frame, from, false),
                        to);
    }

    private static boolean holds(FailureSearch search, double to) {
        return search.someFailure(to) == FailureSearch.NEVER;
    }

    /**
     * Requires a curve to be inside at the instants of {@code [from, to)}.
     *
     * @param holdsAtStart whether it is known to be inside at the support's start
     * @return whether it turned out to be inside at all times, as in a rigid formation
     */
    public boolean requireInside(Curve curve, double from, double to, boolean holdsAtStart) {
        if (from > start && Ticks.floor(from) != from) {
            offTickStarts.add(from);
        }
        if (!simplex.hasRadii() && !curve.hasRadius()) {
            Certificate containment = new Certificate.Containment(curve);
            return require(
                    new PolynomialSearch(simplex, containment, orientation, frame, from, holdsAtStart && from == start),
                    to);
        }
        if (!simplex.hasRadii() && simplex.size() == 2) {
            // The formula for balls has a factor that the one for two points lacks. A tick at which it vanishes is
            // solved anew.
            factors(simplex, true, orientation, frame, from).forEach(factor -> require(factor, to));
        }

        boolean near = require(new Inequality.Containment(curve), orientation, from, to);
        boolean small = require(new Inequality.Room(curve), 1, from, to);
        return near && small;
    }

    private boolean require(Certificate certificate, int sign, double from, double to) {
        return require(new PolynomialSearch(simplex, certificate, sign, frame, from, from == start), to);
    }

    private boolean require(Inequality inequality, int sign, double from, double to) {
        return require(new InequalitySearch(simplex, inequality, sign, frame, from), to);
    }

    private boolean require(FailureSearch search, double to) {
        double failure = search.someFailure(Math.min(to, until));
        if (failure < FailureSearch.NEVER) {
            until = failure;
            failing.add(search);
        }
        return failure == FailureSearch.NEVER && search.holdsForEver();
    }

    public double start() {
        return start;
    }

    /** No time from this one on matters any more. */
    public double until() {
        return until;
    }

    /** The first failure since {@link #begin}; null if there is none. */
    public @Nullable Failure firstFailure() {
        FailureSearch first = null;
        for (int i = failing.size() - 1; i >= 0; i--) {
            double failure = failing.get(i).firstFailure(until);
            if (failure < FailureSearch.NEVER) {
                until = failure;
                first = failing.get(i);
            }
        }
        // In its last tick the support may have failed, with a ball that holds anything. A start there is solved anew.
        double end = first == null ? until : first.root();
        double earliest = end;
        for (double time : offTickStarts) {
            earliest = time > Ticks.previous(end) ? Math.min(earliest, time) : earliest;
        }
        return earliest < end ? new Failure(earliest, earliest) : first == null ? null : new Failure(until, end);
    }
}
