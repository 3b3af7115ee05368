package org.onecenter.geometry.internal.circumball;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.onecenter.geometry.internal.algebra.ExactPolynomial;
import org.onecenter.geometry.internal.algebra.Frame;
import org.onecenter.geometry.internal.algebra.Precision;
import org.onecenter.geometry.internal.algebra.Ticks;
import org.onecenter.geometry.internal.circumball.Coefficients.Need;

/**
 * Turns a support's circumcenter on an interval into coefficients that keep the accuracy promise, halving the interval
 * where they would not. If halving goes deep, the cause may be 0/0, so common factors are cancelled and it starts over.
 * Cancelling cannot be divided, so for curves of high degree halving goes on instead, to the tick if it must. So it does with
 * radii, where the coefficients are those of a series.
 *
 * <p>A support is proven at the ticks of {@code [from, to)}. Between the last of them and {@code to} it has failed, and
 * its circumball can be anything: three points that pass close to a line have a huge one. Where the formula runs away
 * in that last tick, the tick is published as an arc of its own, in which the true ball of its start stands still.
 */
public final class ArcExpander {
    private static final int DEPTH_BEFORE_CANCELLING = 9;
    private static final int DEPTH_BEFORE_EXACT_SERIES = 4;

    /** The share of the radius by which the ball may move in an unproven tick that has doubles inside it. */
    private static final double DRIFT_WITHIN_ARC = 0x1p-32;

    /** The same where the only unproven double is the arc's end, which belongs to the next arc. */
    private static final double DRIFT_TO_END = 0x1p-25;

    /** On top of either, the ball may move this many times as far as it, or a support point, is known to move in a tick. */
    private static final int DRIFT_IN_WAYS = 4;

    /** The coefficients for {@code [from, to)}. */
    public record Part(double from, double to, Coefficients coefficients) {}

    private final Simplex simplex;
    private final double witness;
    private final double start;
    private final double end;
    private final double epoch;
    private long workLimit;
    private final List<Part> parts = new ArrayList<>();
    /** The path without common factors, in {@code t - epoch}. */
    private @Nullable CenterPath<ExactPolynomial> cancelled;

    private ArcExpander(Simplex simplex, double witness, double start, double end, long workLimit) {
        this.workLimit = workLimit;
        this.simplex = simplex;
        this.witness = witness;
        this.start = start;
        this.end = end;
        this.epoch = Frame.covering(start, end).center();
    }

    /**
     * The parts from the start on. There is at least one, and the last is short of the end only if the work ran out.
     *
     * @param witness a time at which the corners are independent, and up to which the support is proven
     */
    public static List<Part> expand(Simplex simplex, double witness, double from, double to, long workLimit) {
        ArcExpander expander = new ArcExpander(simplex, witness, from, to, workLimit);
        if (!expander.expand(from, to, 0)) {
            expander.parts.clear();
            long before = simplex.work().units();
            expander.cancelled = CenterPath.cancelled(simplex.exactPath(new Frame(expander.epoch, 1)));
            // Stopping at once would mean cancelling again for the next arc, so as much work again may follow.
            expander.workLimit = Math.max(workLimit, 2 * simplex.work().units() - before);
            expander.expand(from, to, 0);
        }
        return expander.parts;
    }

    /** False if it gave up in favour of cancelling. */
    private boolean expand(double from, double to, int depth) {
        if (!parts.isEmpty() && simplex.work().units() >= workLimit && from > witness) {
            return true;
        }
        Frame frame = Frame.covering(from, to);
        Precision precision = cancelled == null ? Precision.DOUBLE : Precision.EXACT;
        Coefficients coefficients = coefficients(frame, precision);
        Need need = coefficients.needOn(from, to);
        // A series on a wide frame seems noisy where halving would cure it, and halving is much the cheaper.
        boolean wide = simplex.hasRadii() && depth < DEPTH_BEFORE_EXACT_SERIES && frame.canSplit();
        while (need == Need.PRECISION && precision != (wide ? Precision.DOUBLE_DOUBLE : Precision.EXACT)) {
            precision = precision.finer();
            coefficients = coefficients(frame, precision);
            need = coefficients.needOn(from, to);
        }
        if (need == Need.NOTHING) {
            add(from, to, coefficients);
            return true;
        }
        double middle = frame.center() < to ? frame.center() : Ticks.previous(to);
        if (middle <= from) {
            // A pole is within a tick. All of so short an arc is within the tolerance of its start.
            addStill(from, to);
            return true;
        }
        return (cancelled != null || !simplex.isCheapToCancel() || depth < DEPTH_BEFORE_CANCELLING)
                && expand(from, middle, depth + 1)
                && expand(middle, to, depth + 1);
    }

    /** Adds accurate coefficients, but not for an unproven tick in which they run away. */
    private void add(double from, double to, Coefficients coefficients) {
        double first = from;
        // If the corners start from one place, the formula's value there is a limit that no sign has been taken of.
        if (from == start && cancelled != null && !simplex.isIndependentAt(from)) {
            double second = Math.min(to, Ticks.next(from));
            double third = Ticks.next(second);
            if (runsAway(coefficients, second, from, third < to ? third : second)) {
                addStill(from, second);
                first = second;
            }
        }
        double last = Math.max(first, Ticks.previous(to));
        boolean cut = to == end
                && last < to
                && (provenNear(last) != last
                        || runsAway(coefficients, last, to, Math.max(first, Ticks.previous(last))));
        double trusted = cut ? last : to;
        if (first < trusted) {
            parts.add(new Part(first, trusted, coefficients));
        }
        if (cut) {
            addStill(last, to);
        }
    }

    /**
     * Whether the ball moves too far from a proven time to an unproven one next to it. It may move as fast as it does
     * towards a proven neighbour, or as its support points do: a subscriber cannot tell that from a rounded event time.
     */
    private boolean runsAway(Coefficients coefficients, double proven, double unproven, double neighbour) {
        boolean onlyTheEnd = unproven == end && Math.nextUp(proven) == end;
        double share = onlyTheEnd ? DRIFT_TO_END : DRIFT_WITHIN_ARC;
        double excess = coefficients.way(proven, unproven) - share * coefficients.radiusAt(proven);
        return !(excess <= 0
                || excess <= DRIFT_IN_WAYS * coefficients.way(proven, neighbour)
                || excess <= DRIFT_IN_WAYS * simplex.greatestWay(proven, unproven));
    }

    /** The instant within the same tick at which the support is proven. A report may start at any double in between. */
    private double provenNear(double time) {
        return Ticks.floor(witness) == Ticks.floor(time) ? witness : Ticks.floor(time);
    }

    /** Adds the proven ball of the start, or if the corners have no circumball then, that of the nearest proven tick. */
    private void addStill(double from, double to) {
        double time = provenNear(from);
        while (!simplex.isIndependentAt(time)) {
            time = witness > time ? Math.min(witness, Ticks.next(time)) : Math.max(witness, Ticks.previous(time));
        }
        parts.add(new Part(from, to, simplex.coefficients(Frame.at(time), Precision.EXACT)));
    }

    private Coefficients coefficients(Frame frame, Precision precision) {
        if (cancelled == null) {
            return simplex.coefficients(frame, precision);
        }
        simplex.countExpansion(frame, precision);
        return CenterPath.inFrame(cancelled, epoch, frame).coefficients(frame);
    }
}
