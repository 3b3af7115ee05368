package org.onecenter.geometry.internal.kinetic;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.onecenter.geometry.internal.algebra.Frame;
import org.onecenter.geometry.internal.algebra.Ticks;
import org.onecenter.geometry.internal.circumball.Certificates;
import org.onecenter.geometry.internal.circumball.InnerBall;
import org.onecenter.geometry.internal.circumball.Simplex;
import org.onecenter.geometry.internal.circumball.WorkCounter;
import org.onecenter.geometry.internal.screening.CandidateFilter;
import org.onecenter.geometry.internal.track.Track;

/**
 * Follows one support to its next event, in steps short enough for an {@link InnerBall} to hug its ball. Only the points that
 * the inner ball does not hold get a certificate. The lengths and shares here decide the speed, never the result.
 */
final class Stepper {
    /** With so few points a step needs no good inner ball. */
    private static final int FEW = 8;

    /** No step is cut below this many ticks. Next to a singular simplex, such steps are decided tick by tick. */
    private static final int LEAST_TICKS = 4;

    /** How many more steps than points the way to one event may take, before all points get certificates instead. */
    private static final int SPARE_STEPS = 64;

    // The bounds on the tolerance.
    private static final double LOOSEST = 0x1p-4;
    private static final double TIGHTEST = 0x1p-12;

    private record Row(Track track, double from) {}

    private final Population population;
    private final WorkCounter work;
    /** The rows that the current support's ball holds at all times, as in a rigid formation. */
    private final Set<Row> rigid = new HashSet<>();
    /** The length to try for the next step. */
    private double reach = Double.POSITIVE_INFINITY;
    /** The share of the radius by which an inner ball may fall short. */
    private double tolerance = LOOSEST;

    private int certified;

    /** The point that seemed to be the first to leave the last support's ball, if any did. */
    private @Nullable Track suspect;
    /** On the way to the next event so far: the steps less the pieces that they passed, and the time they covered. */
    private long surplusSteps;

    private double covered;

    Stepper(Population population, WorkCounter work) {
        this.population = population;
        this.work = work;
    }

    /**
     * Follows a support from a time on, and adds the steps to a timeline.
     *
     * @return its first failure; if none comes before the limit or before the work runs out, the time that was reached
     */
    Certificates.Failure follow(
            Support support, Certificates certificates, double from, double limit, long workLimit, KeptTimeline into) {
        rigid.clear();
        suspect = null;
        double time = from;
        do {
            List<CandidateFilter> filters = population.filtersAt(time, support);
            InnerBall inner = innerBall(support.simplex(), filters, time, limit);
            double end = endOfStep(time, limit);
            List<List<Track>> candidates = new ArrayList<>(filters.size());
            for (CandidateFilter filter : filters) {
                // A ball that shrinks onto a cache's lets it serve ever more briefly, so it is passed by once steps
                // abound.
                CandidateFilter.Candidates some = stepsAbound(filter.tracks().size())
                        ? new CandidateFilter.Candidates(filter.tracks(), end)
                        : filter.candidates(inner, time, end, limit, work);
                candidates.add(some.tracks());
                end = some.until();
            }
            certificates.begin(inner.frame(), time, end);
            certified = 0;
            for (List<Track> tracks : candidates) {
                certify(tracks, support, inner, certificates, time, end);
            }
            Certificates.Failure failure = certificates.firstFailure();
            double reached = failure == null ? end : failure.endAfter(from);
            into.addStep(time, reached, inner);
            for (CandidateFilter filter : filters) {
                filter.confirm(time, reached);
            }
            adapt(inner, filters, time, end);
            boolean arrived = failure != null || end == limit;
            surplusSteps = arrived ? 0 : surplusSteps + 1;
            covered = arrived ? 0 : covered + (end - time);
            if (failure != null) {
                // Long steps over many short pieces would be wasted where events come quickly.
                reach = Math.min(reach, Math.max(8 * (reached - from), (end - time) / 4));
                return failure;
            }
            time = end;
        } while (time < limit && work.units() < workLimit);
        return new Certificates.Failure(time, time);
    }

    @Nullable
    Track suspect() {
        return suspect;
    }

    /** Where a step from a time on will first try to end. */
    double endOfStep(double time, double limit) {
        double least = LEAST_TICKS * Ticks.width(time, time);
        return Math.min(limit, Ticks.floor(time + Math.max(reach, least)));
    }

    /** Shortens the reach, or raises the precision, until the step has an inner ball that will do. */
    private InnerBall innerBall(Simplex simplex, List<CandidateFilter> filters, double time, double limit) {
        int points = 0;
        for (CandidateFilter filter : filters) {
            points += filter.tracks().size();
        }
        // A ball that is tiny beside the bends of its path needs so many steps that certifying all points is cheaper.
        boolean certifyAll = points <= FEW + simplex.size() || stepsAbound(points);
        reach = certifyAll ? Math.max(reach, covered) : reach;
        simplex.relaxAt(time);
        while (true) {
            double end = endOfStep(time, limit);
            InnerBall inner = simplex.innerBall(Frame.covering(time, end));
            double allowed = allowedSlack(inner, filters, time);
            if (inner.slack() <= allowed
                    || (simplex.size() == 1 && !simplex.hasRadii())
                    || (certifyAll && isUsable(simplex, inner))) {
                return inner;
            }
            if (inner.isNoisierThan(TIGHTEST / 16) && simplex.sharpen()) {
                continue;
            }
            if (end - time > 2 * LEAST_TICKS * Ticks.width(time, time)) {
                double shorter = 0.8 * Math.sqrt(allowed / inner.slack());
                reach = (end - time) * (shorter > 0.25 ? shorter : 0.25);
            } else if (isUsable(simplex, inner) || !simplex.sharpenAt(time)) {
                return inner;
            }
        }
    }

    /** Whether the way to this event has cost more steps than certificates for so many points would. */
    private boolean stepsAbound(int points) {
        return surplusSteps > SPARE_STEPS + points;
    }

    private static boolean isUsable(Simplex simplex, InnerBall inner) {
        return simplex.needsNoDivision() || Double.isFinite(inner.slack());
    }

    private double allowedSlack(InnerBall inner, List<CandidateFilter> filters, double time) {
        double allowed = Double.isFinite(inner.slack()) ? tolerance * inner.size() : 0;
        for (CandidateFilter filter : filters) {
            allowed = Math.min(allowed, Math.max(filter.roomAt(time), TIGHTEST / 16 * inner.size()));
        }
        return allowed;
    }

    /** The slack goes with the square of the length. */
    private void adapt(InnerBall inner, List<CandidateFilter> filters, double from, double to) {
        int many = 16 + 4 * inner.dimension();
        tolerance = certified > many ? tolerance / 2 : certified < many / 2 ? tolerance * 2 : tolerance;
        tolerance = Math.min(LOOSEST, Math.max(TIGHTEST, tolerance));
        double longer = 0.8 * Math.sqrt(allowedSlack(inner, filters, from) / inner.slack());
        reach = Math.max(
                reach, (to - from) * (longer >= 1 && longer < 4 ? longer : longer >= 0.8 && longer < 1 ? 1 : 4));
    }

    private void certify(
            List<Track> tracks, Support support, InnerBall inner, Certificates certificates, double from, double to) {
        work.screened(tracks.size());
        for (int i = 0; i < tracks.size(); i++) {
            Track track = tracks.get(i);
            double until = certificates.until();
            if (track.count() == 1 && track.isInside(inner, 0, from, until)) {
                // Static points and plans of one piece need no search for their rows.
                continue;
            }
            for (int row = Math.max(0, track.rowAt(from)); row < track.count() && track.from(row) < until; row++) {
                surplusSteps -= track.from(row) > from ? 1 : 0;
                if (track.isInside(inner, row, from, until)
                        || support.has(track)
                        || (!rigid.isEmpty() && rigid.contains(new Row(track, track.from(row))))) {
                    continue;
                }
                if (certificates.requireInside(
                        track.curve(row),
                        Math.max(from, track.from(row)),
                        Math.min(to, track.end(row)),
                        support.isKnownToHold(track, certificates.start()))) {
                    rigid.add(new Row(track, track.from(row)));
                } else {
                    certified++;
                }
                suspect = certificates.until() < until ? track : suspect;
                until = certificates.until();
            }
        }
    }
}
