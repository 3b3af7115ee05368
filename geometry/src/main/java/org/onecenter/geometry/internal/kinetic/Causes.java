package org.onecenter.geometry.internal.kinetic;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.onecenter.geometry.Cause;

/** Says why one support follows another. Only the points in the two count: no other can have moved the ball. */
final class Causes {
    private Causes() {}

    static Cause at(double time, @Nullable Span before, List<Leg> after) {
        if (before == null) {
            return Cause.START;
        }
        if (before.hasSupport(after)) {
            return Cause.CONTINUE;
        }
        double earlier = Math.nextDown(time);
        boolean changed = false;
        for (Leg leg : before.legs()) {
            int row = leg.track().presentRowAt(earlier);
            if (row >= 0 && leg.track().goesStaleAt(row, time)) {
                return Cause.STALE;
            }
            changed |= !leg.isFollowedAt(time);
        }
        for (Leg leg : after) {
            changed |= !leg.isFollowedAt(earlier);
        }
        if (changed) {
            return Cause.PLAN;
        }
        boolean wasStatic = isStatic(before.legs());
        return wasStatic == isStatic(after) ? Cause.SUPPORT : wasStatic ? Cause.OUT : Cause.IN;
    }

    private static boolean isStatic(List<Leg> legs) {
        for (Leg leg : legs) {
            if (!leg.isStatic()) {
                return false;
            }
        }
        return true;
    }
}
