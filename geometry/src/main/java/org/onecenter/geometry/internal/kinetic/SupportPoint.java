package org.onecenter.geometry.internal.kinetic;

import org.jspecify.annotations.Nullable;
import org.onecenter.geometry.internal.algebra.Curve;
import org.onecenter.geometry.internal.circumball.SameMotion;
import org.onecenter.geometry.internal.track.Track;

/** One row of a track, as it was when a support set took it. */
record SupportPoint(Track track, int version, Curve curve, double from, double to, boolean isStatic) {
    static SupportPoint of(Track track, int row) {
        return new SupportPoint(
                track, track.version(), track.curve(row), track.from(row), track.end(row), track.isStatic(row));
    }

    /** The same track's row at a time, as it is now; null if the point is absent then. */
    @Nullable
    SupportPoint at(double time) {
        if (standsAt(time)) {
            return this;
        }
        int row = track.presentRowAt(time);
        return row < 0 ? null : of(track, row);
    }

    /** Whether this very row governs a time, as the track has not changed. */
    boolean standsAt(double time) {
        return version == track.version() && from <= time && time < to;
    }

    /** Whether the track, as it is now, has the point on this curve at a time. */
    boolean isFollowedAt(double time) {
        SupportPoint now = at(time);
        return now != null && SameMotion.test(curve, now.curve, time);
    }
}
