package org.onecenter.geometry.internal.kinetic;

import java.util.ArrayList;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.onecenter.geometry.internal.algebra.Curve;
import org.onecenter.geometry.internal.circumball.ArcExpander;
import org.onecenter.geometry.internal.circumball.WorkCounter;
import org.onecenter.geometry.internal.screening.SafeZone;
import org.onecenter.geometry.internal.screening.ScreeningClaim;
import org.onecenter.geometry.internal.track.Track;
import org.onecenter.geometry.internal.track.TrackFormat;

/**
 * The tracker behind its checks of input. A change goes into its track. The timeline is then dirty from the first time at
 * which the point was in a support, or is not proven inside the kept ball. An advance sweeps again from the first dirty
 * time, and reports from the first difference.
 */
public final class Engine {
    private static final double NEVER = Double.POSITIVE_INFINITY;

    /** The timeline from one time to another. */
    public record Delta(double from, double to, List<Expanded> intervals) {}

    /** An interval with the coefficients to publish for it. They may end before it does, at the end of the delta. */
    public record Expanded(SupportInterval interval, List<ArcExpander.Part> parts) {}

    /** A piece of a plan. */
    public record Part(double from, double to, Curve curve) {}

    private final int dimension;
    private final boolean hasRadii;
    private final double[] still;
    private final WorkCounter work = new WorkCounter();
    private final Population population = new Population(work);
    private final Ranges ranges = new Ranges();
    private final Sweep sweep;
    private final KeptTimeline kept = new KeptTimeline();
    private final SweepState state = new SweepState();

    /** Null from a sweep or a discard until the next fix that is appended to its track. */
    private @Nullable SafeZone zone;

    private double lastChange = -NEVER;
    private double evictedBoundary = -NEVER;

    public Engine(int dimension, boolean hasRadii) {
        this.dimension = dimension;
        this.hasRadii = hasRadii;
        this.still = new double[dimension];
        this.sweep = new Sweep(population, ranges, dimension, work);
    }

    public WorkCounter work() {
        return work;
    }

    public void addStatic(String id, double time, double[] position, double radius) {
        Track track = track(id);
        if (track.site >= 0 && radius == 0 && standsAlready(track, time, position)) {
            // Only the stamp moves, so a fleet that repeats its static points keeps its diagram.
            int row = track.count() - 1;
            if (time > track.stamp(row)) {
                track.forgetBefore(state.forgettable());
                put(track, time, state.effective(time), NEVER, position, still, radius, 0);
            }
            lastChange = Math.max(lastChange, time);
        } else {
            line(track, time, position, still, NEVER, radius, 0);
        }
    }

    private static boolean standsAlready(Track track, double time, double[] position) {
        int row = track.count() - 1;
        boolean same = time >= track.stamp(row);
        for (int axis = 0; axis < position.length; axis++) {
            same &= track.line(row, axis) == position[axis];
        }
        return same;
    }

    public void fix(
            String id, double time, double[] position, double[] velocity, double until, double radius, double growth) {
        Track track = track(id);
        double cut = state.effective(time);
        double end = until < Track.NEVER_STALE ? until : Track.NEVER_STALE;
        if (!track.append(time, cut, end, position, velocity, radius, growth, state.forgettable())) {
            line(track, time, position, velocity, end, radius, growth);
        } else if (zone != null && track.isAsideAt(cut) && zone.holds(time, cut, position, velocity, radius, growth)) {
            lastChange = time > lastChange ? time : lastChange;
        } else {
            changed(track, time, cut, false);
            if (zone == null) {
                zone = population.safeZone(cut, state.rightUntil());
            }
        }
    }

    public void remove(String id, double time) {
        line(track(id), time, still, still, time, 0, 0);
    }

    private void line(
            Track track,
            double time,
            double[] position,
            double[] velocity,
            double until,
            double radius,
            double growth) {
        double cut = state.effective(time);
        if (cut < track.overruledFrom(time)) {

            track.forgetBefore(state.forgettable());
            track.expect(time, time - state.settledBefore());
            put(track, time, cut, until, position, velocity, radius, growth);
            changed(track, time, cut, until == NEVER && radius == 0);
        }
    }

    private static void put(
            Track track,
            double time,
            double cut,
            double until,
            double[] position,
            double[] velocity,
            double radius,
            double growth) {
        int row = track.open(time, cut, 1);
        track.set(row, cut, until > cut ? until : cut, time, null);
        track.setLine(row, position, velocity);
        track.setRadius(row, radius, growth);
    }

    /** The parts are in order, and there is at least one. */
    public void plan(String id, double time, List<Part> parts, double radius, double growth) {
        Track track = track(id);
        double cut = Math.max(state.effective(time), parts.get(0).from());
        double limit = track.overruledFrom(time);
        if (cut >= limit) {
            return;
        }
        int first = 0;
        int last = parts.size();
        while (first < last && parts.get(first).to() <= cut) {
            first++;
        }
        while (last > first && parts.get(last - 1).from() >= limit) {
            last--;
        }
        boolean absentFirst = first == last || parts.get(first).from() > cut;
        track.forgetBefore(state.forgettable());
        int row = track.open(time, cut, last - first + (absentFirst ? 1 : 0));
        if (absentFirst) {
            track.set(row, cut, cut, time, null);
            track.setRadius(row++, 0, 0);
        }
        for (int i = first; i < last; i++) {
            Part part = parts.get(i);
            track.set(row, Math.max(cut, part.from()), part.to(), time, part.curve());
            track.setRadius(row++, radius, growth);
        }
        changed(track, time, cut, false);
    }

    public void setRange(double time, double range) {
        double cut = state.effective(time);
        if (ranges.set(cut, range, Math.min(cut, state.forgettable()))) {
            state.markReportedDirty(cut);
        }
    }

    private Track track(String id) {
        Track track = population.get(id);
        if (track == null) {
            track = new Track(id, dimension, hasRadii);
            population.add(track);
        }
        return track;
    }

    private void changed(Track track, double time, double cut, boolean isStatic) {
        lastChange = time > lastChange ? time : lastChange;
        state.reclaimDiscarded();
        double known = state.rightUntil();
        boolean inside = population.changed(track, isStatic, cut, known);
        if (state.precedesReports(time)) {
            state.markDirty(state.effective(time));
        } else if (cut < known && (track.supportUntil >= cut || !inside)) {
            double used = track.supportUntil >= cut ? kept.firstUse(track, cut) : NEVER;
            state.markDirty(
                    inside ? used : Math.min(used, kept.firstUnproven(track, cut, Math.min(used, known), work)));
        }
    }

    /** Null if there is no delta. This much is apart from the rest, so that it is inlined after each fix. */
    public @Nullable Delta advanceTo(double target, long effort) {
        return state.isUpToDate(target) ? null : sweepTo(target, effort);
    }

    private @Nullable Delta sweepTo(double target, long effort) {
        double reported = state.horizon();
        double from = state.sweepStart(target);
        population.prepare(from, Math.min(from, state.settledBefore()), effort / 2);
        KeptTimeline swept = new KeptTimeline();
        double to = from < target ? sweep.run(from, target, limitAfter(effort / 2), kept, swept) : target;
        population.rest();
        zone = null;
        double start = state.reportStart(from, kept.firstDifference(swept, from), to);
        kept.replaceFrom(from, swept);
        Delta delta = expand(start, to, limitAfter(effort / 2));
        if (delta.to() < to) {
            kept.replaceFrom(delta.to(), new KeptTimeline());
        }
        state.advanced(from, delta.to());
        kept.forget(-NEVER, state.forgettable());
        return start < to || to != reported ? delta : null;
    }

    private long limitAfter(long effort) {
        return (long) ((double) work.units() + effort);
    }

    /** The kept timeline from one time to another, or to the end of the arc with which the count of work reaches a limit. */
    private Delta expand(double from, double to, long workLimit) {
        List<Expanded> expanded = new ArrayList<>();
        for (SupportInterval interval : kept.since(from)) {
            List<ArcExpander.Part> parts = interval.parts(sweep.simplexOf(interval), workLimit);
            expanded.add(new Expanded(interval, parts));
            double reached = parts.get(parts.size() - 1).to();
            if (reached < to && work.units() >= workLimit) {
                return new Delta(from, reached, expanded);
            }
        }
        return new Delta(from, to, expanded);
    }

    /** What the screening relies on at present, for an audit. It says nothing of the timeline past the first dirty time. */
    public List<ScreeningClaim> claims() {
        double from = state.forgettable();
        return Stream.concat(population.claims().stream(), kept.claims().stream())
                .filter(claim -> claim.to() > from)
                .map(claim -> new ScreeningClaim(
                        claim.ball(),
                        Math.max(claim.from(), from),
                        claim.to(),
                        Math.min(claim.verifiedTo(), state.rightUntil()),
                        claim.hidden()))
                .toList();
    }

    public double dirtyFrom() {
        return state.dirtyFrom();
    }

    public double horizon() {
        return state.horizon();
    }

    /** The kept timeline from a time on, or from where it is kept if that is later. */
    public Delta repeatFrom(double time) {
        return expand(Math.min(state.horizon(), Math.max(time, state.keptFrom())), state.horizon(), Long.MAX_VALUE);
    }

    public boolean hasArcAt(double time) {
        return kept.intervalAt(time) != null;
    }

    public void settle(double time) {
        state.settle(time);
    }

    public void discard(double from, double to) {
        if (state.discard(from, to)) {
            zone = null;
            kept.forget(state.discardedFrom(), state.discardedTo());
            if (state.dirtyFrom() < NEVER) {
                state.reclaimDiscarded();
            }
        }
    }

    public List<String> evict(double time) {
        double settled = state.forgettable();
        List<String> ids = new ArrayList<>();
        for (Track track : population.all()) {
            if (isGone(track, settled, time)) {
                ids.add(track.id);
                evictedBoundary = Math.max(evictedBoundary, lastBoundary(track));
            } else {
                track.trim();
                track.forgetBefore(settled);
            }
        }
        if (!ids.isEmpty()) {
            population.removeIf(track -> isGone(track, settled, time));
        }
        return ids;
    }

    /** A point that leaves just where the settled past ends stays, since it tells the cause of the arc that starts there. */
    private static boolean isGone(Track track, double settled, double time) {
        int last = track.count() - 1;
        return track.stamp(last) < time && track.ownEnd(last) < settled;
    }

    public int size() {
        return population.size();
    }

    public boolean contains(String id) {
        return population.get(id) != null;
    }

    public double presentUntil() {
        double until = -NEVER;
        for (Track track : population.all()) {
            int row = track.lastPresentRow();
            until = row < 0 ? until : Math.max(until, track.end(row));
        }
        return until == Track.NEVER_STALE ? NEVER : until;
    }

    public double lastBoundary() {
        double last = evictedBoundary;
        for (Track track : population.all()) {
            last = Math.max(last, lastBoundary(track));
        }
        return last;
    }

    private static double lastBoundary(Track track) {
        int row = track.lastPresentRow();
        return row < 0 ? -NEVER : track.end(row) < Track.NEVER_STALE ? track.end(row) : track.from(row);
    }

    public double lastChange() {
        return lastChange;
    }

    public byte[] savePoint(String id) {
        Track track = population.get(id);
        if (track == null) {
            throw new NoSuchElementException("no point has the id " + id);
        }
        return TrackFormat.save(track);
    }

    public void restorePoint(String id, byte[] saved) {
        if (contains(id)) {
            throw new IllegalStateException("point " + id + " is there already");
        }
        Track track = TrackFormat.restore(id, dimension, hasRadii, saved);
        population.add(track);
        int last = track.count() - 1;
        changed(track, track.stamp(0), state.effective(track.from(0)), track.endsAsSite());
        lastChange = Math.max(lastChange, track.stamp(last));
    }

    public Optional<byte[]> saveDiagramIfChanged() {
        return population.saveDiagramIfChanged();
    }

    public void restoreDiagram(byte[] saved) {
        population.restoreDiagram(saved);
    }
}
