package org.onecenter.geometry.internal.kinetic;

import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.onecenter.geometry.Cause;
import org.onecenter.geometry.internal.algebra.Ticks;
import org.onecenter.geometry.internal.circumball.Certificates;
import org.onecenter.geometry.internal.circumball.Simplex;
import org.onecenter.geometry.internal.circumball.Work;

/**
 * Computes the timeline from event to event. A span's support is that of the exact static ball one tick after its start,
 * and it ends at the last tick at which all certificates hold. So time always advances, and ties need no special case.
 */
final class Sweep {
    private final Population population;
    private final Work work;
    private final Pivot pivot;
    private final Stepper stepper;
    /** The range from each time on. */
    private final NavigableMap<Double, Double> ranges = new TreeMap<>();

    /** The last span's support, until that span is published. */
    private @Nullable Support last;

    Sweep(Population population, int dimension, Work work) {
        this.population = population;
        this.work = work;
        this.pivot = new Pivot(population, dimension, work);
        this.stepper = new Stepper(population, work);
        ranges.put(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    /** Returns whether that changes anything. Ranges that end before the last time are forgotten. */
    boolean setRange(double time, double range, double forgotten) {
        if (ranges.lastKey() <= time && rangeAt(time) == range) {
            return false;
        }
        ranges.tailMap(time + 0.0, true).clear();
        ranges.put(time + 0.0, range);
        ranges.put(Double.NEGATIVE_INFINITY, rangeAt(forgotten));
        ranges.subMap(Double.NEGATIVE_INFINITY, false, forgotten, true).clear();
        return true;
    }

    private double rangeAt(double time) {
        return Objects.requireNonNull(ranges.floorEntry(time + 0.0)).getValue();
    }

    /**
     * Fills a window from one time to another, or until the count of work reaches a limit.
     *
     * @param kept the timeline as it was, whose supports are tried first so that a tie is broken as before
     * @return how far it got, which is after the start
     */
    double run(double from, double to, long workLimit, Window kept, Window into) {
        Span before = kept.spanAt(Math.nextDown(from));
        before = before != null ? before : spanEndingAt(from);
        double time = from;
        do {
            Span old = kept.spanAt(time);
            boolean asBefore = old != null && (before == null || old.from() == time);
            Support support = pivot.supportAfter(time, legs(asBefore ? old : before));
            if (support == null) {
                double next = Math.min(to, population.nextPresence(time));
                into.addStep(time, next, null);
                before = null;
                time = next;
            } else {
                before = follow(support, time, to, Causes.at(time, before, support.legs()), workLimit, into);
                time = before.to();
            }
        } while (time < to && work.units() < workLimit);
        return time;
    }

    /** A span's simplex. The last span's has mostly built the polynomials that publishing needs. */
    @SuppressWarnings("ReferenceEquality") // A span shares the list with the support that it came from.
    Simplex simplexOf(Span span) {
        Support known = last;
        if (known == null || known.legs() != span.legs()) {
            return span.simplex(work);
        }
        last = null;
        return known.simplex();
    }

    private static List<Leg> legs(@Nullable Span span) {
        return span == null ? List.of() : span.legs();
    }

    /** What came just before a time of which the past is not kept, to tell the cause of what starts there. */
    private @Nullable Span spanEndingAt(double time) {
        double earlier = Ticks.previous(Ticks.previous(time));
        Support support = pivot.supportAfter(earlier, List.of());
        if (support == null || support.end() < time) {
            earlier = Math.nextDown(time);
            support = pivot.supportAfter(earlier, List.of());
        }
        return support == null ? null : span(earlier, time, Cause.CONTINUE, support, false);
    }

    private Span span(double from, double to, Cause cause, Support support, boolean overRange) {
        for (Leg leg : support.legs()) {
            leg.track().supportUntil = Math.max(leg.track().supportUntil, to);
        }
        return new Span(from, to, cause, support.legs(), overRange, pivot.instant());
    }

    private Span follow(Support support, double from, double horizon, Cause cause, long workLimit, Window into) {
        double instant = pivot.instant();
        double range = rangeAt(from);
        boolean overRange = support.simplex().exceeds(range, instant);
        double end = Math.min(horizon, support.end());
        end = Math.min(end, Objects.requireNonNullElse(ranges.higherKey(from + 0.0), end));
        if (instant < Ticks.next(from) || end <= instant) {
            end = Math.min(end, instant);
            into.addStep(from, end, null);
        } else {
            Certificates certificates = new Certificates(support.simplex(), from, range, overRange);
            end = stepper.follow(support, certificates, from, end, workLimit, into);
        }
        Span span = span(from, end, cause, support, overRange);
        into.add(span);
        work.madeArc();
        last = support;
        return span;
    }
}
