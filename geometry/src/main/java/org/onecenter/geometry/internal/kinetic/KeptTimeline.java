package org.onecenter.geometry.internal.kinetic;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.onecenter.geometry.internal.circumball.Certificates;
import org.onecenter.geometry.internal.circumball.InnerBall;
import org.onecenter.geometry.internal.circumball.Simplex;
import org.onecenter.geometry.internal.circumball.WorkCounter;
import org.onecenter.geometry.internal.screening.ScreeningClaim;
import org.onecenter.geometry.internal.track.Track;

/** A stretch of the timeline: its intervals, and the inner balls that the sweep proved to be inside them. Both are in order. */
final class KeptTimeline {
    /** A time with an inner ball; none where no point is present. */
    private record Step(double from, double to, @Nullable InnerBall inner) {}

    private final List<SupportInterval> intervals = new ArrayList<>();
    private final List<Step> steps = new ArrayList<>();

    void add(SupportInterval interval) {
        SupportInterval last = intervals.isEmpty() ? null : intervals.get(intervals.size() - 1);
        if (last != null
                && last.to() == interval.from()
                && interval.cause() == Onset.CONTINUE
                && last.overRange() == interval.overRange()
                && last.hasSupport(interval.points())) {
            intervals.set(intervals.size() - 1, last.joinedWith(interval));
        } else {
            intervals.add(interval);
        }
    }

    void addStep(double from, double to, @Nullable InnerBall inner) {
        if (from < to) {
            steps.add(new Step(from, to, inner));
        }
    }

    /** Replaces all from a time on by a timeline that starts there. */
    void replaceFrom(double time, KeptTimeline later) {
        int interval = firstEndingAfter(intervals, SupportInterval::to, time);
        if (interval < intervals.size() && intervals.get(interval).from() < time) {
            intervals.set(interval, intervals.get(interval).until(time));
            interval++;
        }
        cut(intervals, interval);
        int step = firstEndingAfter(steps, Step::to, time);
        if (step < steps.size() && steps.get(step).from() < time) {
            steps.set(
                    step, new Step(steps.get(step).from(), time, steps.get(step).inner()));
            step++;
        }
        cut(steps, step);
        later.intervals.forEach(this::add);
        later.steps.forEach(steps::add);
    }

    private static void cut(List<?> list, int size) {
        while (list.size() > size) {
            list.remove(list.size() - 1);
        }
    }

    /** Drops what lies wholly after the first time and before the second. */
    void forget(double after, double before) {
        forget(intervals, SupportInterval::to, after, before);
        forget(steps, Step::to, after, before);
    }

    private static <T> void forget(List<T> list, ToDoubleFunction<T> end, double after, double before) {
        int first = after == Double.NEGATIVE_INFINITY ? 0 : firstEndingAfter(list, end, after) + 1;
        int last = firstEndingAfter(list, end, Math.nextDown(before));
        if (first < last) {
            list.subList(first, last).clear();
        }
    }

    private static <T> int firstEndingAfter(List<T> list, ToDoubleFunction<T> end, double time) {
        int low = 0;
        int high = list.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (end.applyAsDouble(list.get(middle)) > time) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    @Nullable
    SupportInterval intervalAt(double time) {
        int index = firstEndingAfter(intervals, SupportInterval::to, time);
        return index < intervals.size() && intervals.get(index).from() <= time ? intervals.get(index) : null;
    }

    /** The intervals from a time on, the first cut to start there. */
    List<SupportInterval> since(double time) {
        int first = firstEndingAfter(intervals, SupportInterval::to, time);
        List<SupportInterval> later = new ArrayList<>(intervals.size() - first);
        for (int i = first; i < intervals.size(); i++) {
            later.add(intervals.get(i).since(time));
        }
        return later;
    }

    /** The first time from a start on at which a support has a track, or had it just before; infinity if there is none. */
    double firstUse(Track track, double from) {
        double earlier = Math.nextDown(from);
        if (intervalAt(earlier) == null) {
            // What came before is not kept, and may have told the cause of the interval that starts here.
            return from;
        }
        for (int i = firstEndingAfter(intervals, SupportInterval::to, earlier); i < intervals.size(); i++) {
            for (SupportPoint point : intervals.get(i).points()) {
                if (point.track() == track) {
                    return Math.max(from, intervals.get(i).from());
                }
            }
        }
        return Double.POSITIVE_INFINITY;
    }

    /** Each step's claim that its ball is inside the timeline's. */
    List<ScreeningClaim> claims() {
        List<ScreeningClaim> claims = new ArrayList<>();
        for (Step step : steps) {
            if (step.inner() != null) {
                claims.add(new ScreeningClaim(step.inner(), step.from(), step.to(), step.to(), List.of()));
            }
        }
        return claims;
    }

    /** The first time in a range from which a track is not proven inside; infinity if there is none. */
    double firstUnproven(Track track, double from, double to, WorkCounter work) {
        double proven = from;
        for (int i = firstEndingAfter(steps, Step::to, from); i < steps.size() && proven < to; i++) {
            Step step = steps.get(i);
            double start = Math.max(proven, step.from());
            double end = Math.min(to, step.to());
            InnerBall inner = step.inner();
            if (inner == null) {
                if (track.nextPresence(start) < end) {
                    return start;
                }
                continue;
            }
            for (int row = Math.max(0, track.rowAt(start)); row < track.count() && track.from(row) < end; row++) {
                if (!track.isInside(inner, row, start, end)) {
                    proven = insideUntil(track, row, Math.max(start, track.from(row)), end, to, work);
                    if (proven < Math.min(end, track.end(row))) {
                        return start;
                    }
                }
            }
            proven = Math.max(proven, end);
        }
        return Double.POSITIVE_INFINITY;
    }

    /**
     * Asks the ball itself, or each drone that joins a ring would cost a sweep over the ring. Looks as far as the step's
     * end, or the limit where that costs no more.
     */
    private double insideUntil(Track track, int row, double from, double stepEnd, double limit, WorkCounter work) {
        SupportInterval interval = intervalAt(from);
        if (interval == null) {
            return from;
        }
        Simplex simplex = interval.simplex(work);
        double to = Math.min(Math.min(interval.to(), track.end(row)), simplex.needsNoDivision() ? limit : stepEnd);
        return Certificates.admit(simplex, track.curve(row), from, to) ? to : from;
    }

    /** The first time from a start on at which two timelines say different things; infinity if none. */
    double firstDifference(KeptTimeline other, double start) {
        List<SupportInterval> mine = since(start);
        List<SupportInterval> theirs = other.since(start);
        for (int i = 0; i < mine.size() || i < theirs.size(); i++) {
            if (i == mine.size() || i == theirs.size()) {
                return (i == mine.size() ? theirs : mine).get(i).from();
            }
            SupportInterval a = mine.get(i);
            SupportInterval b = theirs.get(i);
            if (a.from() != b.from()
                    || a.cause() != b.cause()
                    || a.overRange() != b.overRange()
                    || !a.hasSupport(b.points())) {
                return Math.min(a.from(), b.from());
            }
            if (a.to() != b.to()) {
                return Math.min(a.to(), b.to());
            }
        }
        return Double.POSITIVE_INFINITY;
    }
}
