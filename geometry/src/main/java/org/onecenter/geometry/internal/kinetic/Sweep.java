package org.onecenter.geometry.internal.kinetic;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.onecenter.geometry.internal.algebra.Ticks;
import org.onecenter.geometry.internal.circumball.Certificates;
import org.onecenter.geometry.internal.circumball.Simplex;
import org.onecenter.geometry.internal.circumball.WorkCounter;
import org.onecenter.geometry.internal.track.Track;

/**
 * Computes the timeline from event to event. An interval's support is that of the exact static ball at its start, and it
 * ends at the first tick at which a certificate fails. So the timeline is right at every tick, time always advances, and
 * simultaneous events need no special case.
 *
 * <p>An event that falls exactly on a tick has two right supports there, the old and the new. The new one starts at that
 * tick, so that such an event is published at its exact time.
 */
final class Sweep {
    /** Where the next interval starts and how far it may reach, the range on the way, and the timeline that takes its steps. */
    private record Stretch(double from, double limit, double range, long workLimit, KeptTimeline into) {}

    private final Population population;
    private final WorkCounter work;
    private final SupportSolver solver;
    private final Stepper stepper;
    private final Ranges ranges;

    /** The last interval's support, until that interval is published. */
    private @Nullable Support last;

    Sweep(Population population, Ranges ranges, int dimension, WorkCounter work) {
        this.ranges = ranges;
        this.population = population;
        this.work = work;
        this.solver = new SupportSolver(population, dimension, work);
        this.stepper = new Stepper(population, work);
    }

    /**
     * Fills a timeline from one time to another, or until the count of work reaches a limit.
     *
     * @param kept the timeline as it was, whose supports are tried first so that a tie is broken as before
     * @return how far it got, which is after the start
     */
    double run(double from, double to, long workLimit, KeptTimeline kept, KeptTimeline into) {
        SupportInterval before = kept.intervalAt(Math.nextDown(from));
        before = before != null ? before : intervalEndingAt(from);
        double time = from;
        do {
            SupportInterval old = kept.intervalAt(time);
            boolean asBefore = old != null && (before == null || old.from() == time);
            // After an event the last support is at hand, with what it has worked out about this very tick.
            boolean atHand = !asBefore && time > from && before != null && last != null && time < last.end();
            Support start = atHand ? last : solver.present(points(asBefore ? old : before), time);
            Stretch stretch =
                    new Stretch(time, Math.min(to, ranges.nextChange(time)), ranges.at(time), workLimit, into);
            Support guess = start == null ? null : guess(start, atHand, stretch);
            SupportInterval next = guess == null ? null : follow(before, guess, asBefore ? old : null, stretch);
            Support solved = next == null ? solver.supportFrom(time, start) : null;
            before = solved == null ? next : follow(before, solved, asBefore ? old : null, stretch);

            if (before == null) {
                double present = Math.min(to, population.nextPresence(time));
                into.addStep(time, present, null);
                time = present;
            } else {
                into.add(before);
                time = before.to();
            }

        } while (time < to && work.units() < workLimit);
        return time;
    }

    /**
     * A support to follow without solving for it; null if there is no good one. It is mostly right, and its first step tests all
     * points anyway. But where the ball jumps, a wrong one could make a filter of many points build a cache in vain.
     */
    private @Nullable Support guess(Support start, boolean afterEvent, Stretch stretch) {
        double time = stretch.from();
        Track suspect = afterEvent ? stepper.suspect() : null;
        boolean ballIsContinuous =
                afterEvent && (suspect == null || suspect.rowAt(time) == suspect.rowAt(Math.nextDown(time)));
        if (start.points().get(0).track().hasRadii() || (!ballIsContinuous && population.mayCache(time, start))) {
            return null;
        }
        return solver.guess(time, stepper.endOfStep(time, stretch.limit()), start, suspect);
    }

    /**
     * The interval that starts with a stretch; null if the support was only a guess, and is wrong.
     *
     * @param old the interval that started here in the kept timeline, if one did
     */
    private @Nullable SupportInterval follow(
            @Nullable SupportInterval before, Support support, @Nullable SupportInterval old, Stretch stretch) {
        double from = stretch.from();
        double range = stretch.range();
        boolean overRange = support.simplex().exceeds(range, from);
        Certificates.Failure failure = step(support, from, overRange, stretch);
        if (failure.time() == from) {
            return null;
        }
        Onset cause = Onset.at(from, before, support.points());

        double end = failure.endAfter(from);

        // A support that is right for a single instant gives way to the next, if that has the same ball at the instant,
        // and is on the same side of the range.
        boolean momentary = failure.time() <= Ticks.next(from) && end < stretch.limit();
        if (momentary && (failure.root() == from || cause != Onset.CONTINUE)) {
            Support next = solver.supportAt(end, old != null ? old.points() : support.points());
            if (next != null && next.isFollowedAt(from) && next.simplex().standsFor(support.simplex(), from)) {
                boolean nextOverRange = next.simplex().exceeds(range, end);
                if (support.simplex().roomIn(range, from) * (nextOverRange ? -1 : 1) >= 0) {
                    double to = step(next, end, nextOverRange, stretch).endAfter(end);
                    return interval(from, to, Onset.at(from, before, next.points()), next, nextOverRange, end);
                }
            }
        }

        return interval(from, end, cause, support, overRange, from);
    }

    private Certificates.Failure step(Support support, double from, boolean overRange, Stretch stretch) {
        Certificates certificates = new Certificates(support.simplex(), from, stretch.range(), overRange);
        double limit = Math.min(stretch.limit(), support.end());
        return stepper.follow(support, certificates, from, limit, stretch.workLimit(), stretch.into());
    }

    /** An interval's simplex. The last interval's has mostly built the polynomials that publishing needs. */
    @SuppressWarnings("ReferenceEquality") // An interval shares the list with the support that it came from.
    Simplex simplexOf(SupportInterval interval) {
        Support known = last;
        if (known == null || known.points() != interval.points()) {
            return interval.simplex(work);
        }
        last = null;
        return known.simplex();
    }

    private static List<SupportPoint> points(@Nullable SupportInterval interval) {
        return interval == null ? List.of() : interval.points();
    }

    /** What came just before a time of which the past is not kept, to tell the cause of what starts there. */
    private @Nullable SupportInterval intervalEndingAt(double time) {
        if (time <= population.firstPresence()) {
            return null;
        }
        double earlier = Ticks.previous(time);
        Support support = solver.supportAt(earlier, List.of());
        if (support == null || support.end() < time) {
            earlier = Math.nextDown(time);
            support = solver.supportAt(earlier, List.of());
        }
        return support == null ? null : interval(earlier, time, Onset.CONTINUE, support, false, earlier);
    }

    private SupportInterval interval(
            double from, double to, Onset cause, Support support, boolean overRange, double witness) {
        for (SupportPoint point : support.points()) {
            point.track().supportUntil = Math.max(point.track().supportUntil, to);
        }
        work.madeArc();
        last = support;
        return new SupportInterval(from, to, cause, support.points(), overRange, witness);
    }
}
