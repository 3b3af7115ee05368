package org.onecenter.geometry.internal.kinetic;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.onecenter.geometry.internal.algebra.Ticks;
import org.onecenter.geometry.internal.circumball.Core;
import org.onecenter.geometry.internal.circumball.Work;

/** Some of the points, with {@link Slab}s that hide the inner ones from the sweep. The slabs are only a cache. */
final class Screen {
    /** So few points are cheaper to test each time than to keep a rim of. */
    private static final int FEW = 128;

    private static final int MAX_SLABS = 8;

    /** Past the greatest time. */
    private static final double LAST_TIME = 0x1p41;

    private final List<Track> tracks;
    /** Disjoint, in time order. */
    private final List<Slab> slabs = new ArrayList<>();

    private @Nullable Slab newest;
    private double lastLength;
    /** A rim aims at this many times the root of the fleet's size. It moves to balance passes against rebuilds. */
    private double rimShare = 2;

    /** Takes over the list. */
    Screen(List<Track> tracks) {
        this.tracks = tracks;
    }

    List<Track> tracks() {
        return tracks;
    }

    void removeIf(Predicate<Track> gone) {
        tracks.removeIf(gone);
        for (Slab slab : slabs) {
            slab.rim.removeIf(gone);
        }
    }

    /**
     * Takes note that a track changed from a time on.
     *
     * @return whether that alone proves it inside the kept timeline's ball up to the second time
     */
    boolean changed(Track track, double from, double to) {
        double inside = from;
        for (int i = 0; i < slabs.size(); i++) {
            Slab slab = slabs.get(i);
            if (slab.to > from && slab.admit(track, from) && slab.from <= inside && inside < slab.verifiedTo) {
                inside = slab.verifiedTo;
            }
        }
        return inside >= to;
    }

    /** The kept timeline is void from the first time on, and before the second it no longer matters. */
    void unverify(double from, double forgotten) {
        slabs.removeIf(slab -> slab.to <= forgotten);
        for (Slab slab : slabs) {
            slab.verifiedTo = Math.max(slab.from, Math.min(slab.verifiedTo, from));
        }
    }

    private @Nullable Slab slabAt(double time) {
        for (int i = slabs.size() - 1; i >= 0; i--) {
            if (slabs.get(i).from <= time && time < slabs.get(i).to) {
                return slabs.get(i);
            }
        }
        return null;
    }

    /** The points that are not hidden at a time. */
    List<Track> rimAt(double time) {
        Slab slab = slabAt(time);
        return slab == null ? tracks : slab.rim;
    }

    /** Whether the points that are hidden at a time are inside a ball at an instant just after. */
    boolean hidesOnlyInside(Core ball, double time, double instant) {
        Slab slab = slabAt(time);
        return slab == null || (instant <= slab.to && ball.clearance(slab.core, instant) > 0);
    }

    /** How much slack a step's core may have and still hold this screen's. */
    double roomAt(double time) {
        Slab slab = slabAt(time);
        return slab == null ? Double.POSITIVE_INFINITY : slab.core.slack() / 2;
    }

    /** The points to test on a step, and the time to which that answer holds. */
    record Candidates(List<Track> tracks, double until) {}

    /** Builds a new slab if no old one stays inside the step's core for a fair part of the step. */
    Candidates candidates(Core ball, double from, double to, double horizon, Work work) {
        if (tracks.size() <= FEW || !(ball.radiusAt(from) > ball.size() / 2)) {
            return new Candidates(tracks, to);
        }
        Slab slab = slabAt(from);
        if (slab == null || slab.isWorn() || !serves(slab, ball, from, to)) {
            slab = build(ball, from, to, horizon, work);
        }
        double until = slab.insideUntil(ball, from, to);
        if (!serves(slab, ball, from, to)) {
            return new Candidates(tracks, to);
        }
        slab.verifiedTo = slab.verifiedTo >= from ? until : slab.verifiedTo;
        return new Candidates(slab.serve(), until);
    }

    /** A center that swings fast mostly meets an event soon, so a slab with room to spare serves however briefly. */
    private static boolean serves(Slab slab, Core ball, double from, double to) {
        double until = slab.insideUntil(ball, from, to);
        return until > from
                && (until - from >= (Math.min(to, slab.to) - from) / 8
                        || ball.clearance(slab.core, from) > slab.core.slack() / 4);
    }

    private Slab build(Core ball, double from, double to, double horizon, Work work) {
        Slab failed = slabAt(from);
        if (failed != null) {
            failed.to = from;
            failed.verifiedTo = Math.min(failed.verifiedTo, from);
            slabs.removeIf(slab -> slab.to <= slab.from || slab.from > from);
        }
        if (slabs.size() == MAX_SLABS) {
            slabs.remove(slabs.get(0).from < from ? 0 : MAX_SLABS - 1);
        }
        double length = lastLength > 0 ? 4 * lastLength : horizon - from;
        double end = Math.max(to, Ticks.floor(Math.min(from + length, LAST_TIME)));
        int taken = 0;
        int place = 0;
        for (Slab slab : slabs) {
            taken |= slab.bit;
            place += slab.from < from ? 1 : 0;
            end = slab.from > from ? Math.min(end, slab.from) : end;
        }
        if (newest != null) {
            double use = (failed != null ? failed : newest).use();
            rimShare = Math.min(8, Math.max(0.25, rimShare * (use > 1 ? 0.5 : use < 0.25 ? 1.5 : 1)));
        }
        Slab slab = new Slab(
                tracks,
                rimShare * Math.sqrt(tracks.size()),
                ball,
                from,
                Math.min(to, end),
                end,
                Integer.lowestOneBit(~taken),
                work);
        lastLength = Math.max(slab.to - from, lastLength / 4);
        slabs.add(place, slab);
        newest = slab;
        return slab;
    }
}
