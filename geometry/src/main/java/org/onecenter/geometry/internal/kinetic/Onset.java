package org.onecenter.geometry.internal.kinetic;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Why a support interval starts. The API has the same constants as its causes, and says what each means. */
public enum Onset {
    START,
    OUT,
    IN,
    SUPPORT,
    PLAN,
    STALE,
    CONTINUE;

    /** Why one support follows another. Only the points in the two count: no other can have moved the ball. */
    static Onset at(double time, @Nullable SupportInterval before, List<SupportPoint> after) {
        if (before == null) {
            return START;
        }
        if (before.hasSupport(after)) {
            return CONTINUE;
        }
        double earlier = Math.nextDown(time);
        boolean changed = false;
        for (SupportPoint point : before.points()) {
            int row = point.standsAt(time) ? -1 : point.track().presentRowAt(earlier);
            if (row >= 0 && point.track().goesStaleAt(row, time)) {
                return STALE;
            }
            changed = changed || !point.isFollowedAt(time);
        }
        for (SupportPoint point : after) {
            changed = changed || !point.isFollowedAt(earlier);
        }
        if (changed) {
            return PLAN;
        }
        boolean wasStatic = isStatic(before.points());
        return wasStatic == isStatic(after) ? SUPPORT : wasStatic ? OUT : IN;
    }

    private static boolean isStatic(List<SupportPoint> points) {
        for (SupportPoint point : points) {
            if (!point.isStatic()) {
                return false;
            }
        }
        return true;
    }
}
