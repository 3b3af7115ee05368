package org.onecenter.geometry.internal.screening;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.onecenter.geometry.internal.circumball.InnerBall;
import org.onecenter.geometry.internal.circumball.WorkCounter;
import org.onecenter.geometry.internal.track.Track;

/**
 * How deep each of some points stays in a reference ball for a few steps. A step's own ball differs a little from the
 * reference, so one comparison clears each point that is deeper than that difference. Any change of a point voids it.
 */
final class Shortlist {

    final double from;
    final double to;

    private final List<Track> tracks;
    private final InnerBall reference;

    /** The depth of each track; the least finite number where nothing is proven. */
    private final double[] depths;

    /** How many points it has passed on in all. */
    private int passedOn;

    private final int wearsAfter;

    /** Takes one pass over the tracks, or over their table. The reference is a step's ball, carried on to a later time. */
    Shortlist(List<Track> tracks, @Nullable CubicTable table, InnerBall ball, double from, double to) {
        this.tracks = tracks;
        this.from = from;
        this.to = to;
        reference = ball.drifting(from, to, ball.rates(), 0);
        depths = table == null ? new double[tracks.size()] : table.depths(reference, from, to, 1);
        for (int i = 0; i < depths.length; i++) {
            double depth = table == null ? tracks.get(i).depth(reference, from, to) : depths[i];
            depths[i] = depth > -Double.MAX_VALUE ? depth : -Double.MAX_VALUE;
        }
        wearsAfter = table == null ? depths.length : depths.length / CubicTable.GAIN;
    }

    @SuppressWarnings("ReferenceEquality") // The lists are large, and each is one object.
    boolean isOf(List<Track> list) {
        return tracks == list;
    }

    /** Whether it has passed on so many points that a new one, nearer to the present ball, pays. */
    boolean isWorn() {
        return passedOn > wearsAfter;
    }

    /** How far the reference may stick out of a ball between two times. That is convex in time, so the ends decide. */
    double overhang(InnerBall ball, double start, double end) {
        double clearance = Math.min(ball.clearance(reference, start), ball.clearance(reference, end));
        return Double.isFinite(clearance) ? -clearance : Double.POSITIVE_INFINITY;
    }

    /** The points that are not proven inside a ball between two times. */
    List<Track> notInside(InnerBall ball, double start, double end, WorkCounter work) {
        work.screened(depths.length / 8);
        return between(Double.NEGATIVE_INFINITY, overhang(ball, start, end));
    }

    /** The points that are deeper than one depth, and no deeper than another. */
    List<Track> between(double low, double high) {
        List<Track> some = new ArrayList<>();
        for (int i = nextAtMost(high, 0); i < depths.length; i = nextAtMost(high, i + 1)) {
            if (depths[i] > low) {
                some.add(tracks.get(i));
            }
        }
        passedOn += some.size();
        return some;
    }

    /** This is apart so that the loop is bare enough to be unrolled. */
    private int nextAtMost(double depth, int first) {
        int i = first;
        while (i < depths.length && depths[i] > depth) {
            i++;
        }
        return i;
    }

    /** One claim for each point, that it stays in the reference less its depth. */
    List<ScreeningClaim> claims() {
        List<ScreeningClaim> claims = new ArrayList<>();
        for (int i = 0; i < depths.length; i++) {
            if (Math.abs(depths[i]) < Double.MAX_VALUE) {
                claims.add(new ScreeningClaim(reference.less(depths[i]), from, to, from, List.of(tracks.get(i).id)));
            }
        }
        return claims;
    }
}
