package org.onecenter.geometry.internal.screening;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.onecenter.geometry.internal.algebra.Ticks;
import org.onecenter.geometry.internal.circumball.InnerBall;
import org.onecenter.geometry.internal.track.Track;

/**
 * An interval with a ball that is guessed to be well inside the true one, and its <em>rim</em>: all points that are not
 * proven inside that ball throughout. The others are hidden from the sweep for as long as it finds the guess right.
 */
final class CandidateCache {
    /** A change of a point on the rim is tested against the kept timeline, which costs about as much as this many tests. */
    private static final int COST_OF_CHANGE = 4;

    /** A table follows each plan through the interval in so many chords. */
    private static final int CHORDS = 3;

    final double from;
    final InnerBall ball;
    final List<Track> rim;

    /** Its bit in {@link Track#rims}. */
    final int bit;

    double to;

    /** The ball is known to be inside the kept timeline's from the start to this time. */
    double verifiedTo;

    /** The fleet, until its tracks' bits say who is on the rim. */
    private @Nullable List<Track> unmarked;

    private final int fleet;

    /** What building it cost, in tests. */
    private final int cost;

    private final int rimLimit;

    /** How many tests the rim has cost in all. */
    private long served;

    /** Takes one pass over the tracks, or over their table. */
    CandidateCache(List<Track> tracks, @Nullable CubicTable table, InnerBall ball, double from, double to, int bit) {
        this.from = from;
        this.to = to;
        this.verifiedTo = from;
        this.ball = ball;
        this.bit = bit;
        List<Track> doubtful = table == null ? tracks : notInside(tracks, table.depths(ball, from, to, CHORDS));
        // A table bounds a plan's bend by its worst over the whole piece. Where that hides too few, the tracks decide.
        rim = 4 * doubtful.size() < tracks.size() ? doubtful : notInside(doubtful, depths(doubtful));

        unmarked = tracks;
        fleet = tracks.size();
        cost = table == null ? fleet : doubtful.size() + fleet * CHORDS / CubicTable.GAIN;
        rimLimit = 3 * rim.size() + (int) Math.sqrt(fleet);
    }

    private double[] depths(List<Track> tracks) {
        double[] depths = new double[tracks.size()];
        for (int i = 0; i < depths.length; i++) {
            depths[i] = tracks.get(i).depth(ball, from, to);
        }
        return depths;
    }

    private static List<Track> notInside(List<Track> tracks, double[] depths) {
        List<Track> some = new ArrayList<>();
        for (int i = 0; i < depths.length; i++) {
            if (!(depths[i] > 0)) {
                some.add(tracks.get(i));
            }
        }
        return some;
    }

    /** Only a change needs the bits, so a fleet that does not change is spared this pass. */
    private void mark(List<Track> tracks) {
        for (Track track : tracks) {
            if ((track.rims & bit) != 0) {
                track.rims &= ~bit;
            }
        }
        rim.forEach(track -> track.rims |= bit);
        unmarked = null;
    }

    /** Puts a track on the rim unless it is inside from a time on. Returns whether it is inside and not on the rim. */
    boolean admit(Track track, double time) {
        if (unmarked != null) {
            mark(unmarked);
        }
        if ((track.rims & bit) != 0) {
            served += COST_OF_CHANGE;
            return false;
        }
        if (track.depth(ball, time > from ? time : from, to) > 0) {
            return true;
        }
        track.rims |= bit;
        rim.add(track);
        return false;
    }

    void count(int tests) {
        served += tests;
    }

    /** What the rim has cost, against what building it did. */
    double use() {
        return (double) served / cost;
    }

    /** Whether a new cache pays, as the rim has swollen or was used much. One that hides little is kept longer. */
    boolean isWorn() {
        return rim.size() > rimLimit || use() > (hidesMost() ? 3 : 16);
    }

    /** If it does not, as in a formation on one sphere, the sweep passes it by. */
    boolean hidesMost() {
        return 4 * rim.size() < 3 * fleet;
    }

    /** How far, up to an end, the ball is proven inside another from a start on. */
    double insideUntil(InnerBall outer, double start, double end) {
        double last = Math.min(end, to);
        double early = outer.clearance(ball, start);
        double late = outer.clearance(ball, last);
        if (early > 0 && late > 0) {
            return last;
        }
        double between = Ticks.floor(start + (last - start) * 0.9 * early / (early - late));
        return early > 0 && between > start && outer.clearance(ball, between) > 0 ? between : start;
    }

    ScreeningClaim claim(List<Track> tracks) {
        Set<Track> shown = new HashSet<>(rim);
        List<String> hidden = tracks.stream()
                .filter(track -> !shown.contains(track))
                .map(track -> track.id)
                .toList();
        return new ScreeningClaim(ball, from, to, verifiedTo, hidden);
    }
}
