package org.onecenter.geometry.internal.screening;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.onecenter.geometry.internal.circumball.InnerBall;
import org.onecenter.geometry.internal.track.Track;

/**
 * Gives many points to a search of the smallest ball at an instant, as Clarkson's algorithm does: first a sample, and then
 * those that the ball so far does not hold. Most are never given.
 */
final class Sieve {
    private final List<Track> tracks;
    private final CubicTable table;
    private final double time;
    private final boolean[] given;
    private boolean sampled;

    Sieve(List<Track> tracks, CubicTable table, double time) {
        this.tracks = tracks;
        this.table = table;
        this.time = time;
        this.given = new boolean[tracks.size()];
    }

    /** Null if each point that is not proven inside the ball was given already. */
    @Nullable
    List<Track> more(@Nullable InnerBall ball) {
        int stride = sampled ? 1 : (int) Math.sqrt(given.length) / 3 + 1;
        double @Nullable [] depths = sampled && ball != null ? table.depthsAt(ball, time) : null;
        sampled = true;
        List<Track> more = new ArrayList<>();
        for (int i = 0; i < given.length; i += stride) {
            if (!(depths != null && depths[i] > 0) && !given[i]) {
                given[i] = true;
                more.add(tracks.get(i));
            }
        }
        return more.isEmpty() ? null : more;
    }
}
