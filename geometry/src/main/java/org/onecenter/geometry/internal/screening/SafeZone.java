package org.onecenter.geometry.internal.screening;

import java.util.Arrays;
import java.util.List;
import org.onecenter.geometry.internal.circumball.InnerBall;

/**
 * A ball that stands still inside the balls of all caches from some time on, where those are verified up to the horizon. A
 * fix that cannot get out of it changes neither a rim nor the timeline, and one distance shows that.
 */
public final class SafeZone {
    /** Holds nothing. */
    public static final SafeZone NONE = new SafeZone(new double[0], 0, Double.POSITIVE_INFINITY, 0);

    /** Each length in the test is rounded fewer than 64 times, and none is longer than the radius. */
    private static final double ROUNDING = 0x1p-44;

    /** A smaller radius may have a square that underflows. */
    private static final double LEAST_RADIUS = 0x1p-400;

    private final double[] center;
    private final double radius;
    private final double from;
    private final double to;

    private SafeZone(double[] center, double radius, double from, double to) {
        this.center = center;
        this.radius = radius;
        this.from = from;
        this.to = to;
    }

    /** The caches are in time order, and the first holds the start. */
    static SafeZone within(List<CandidateCache> caches, double from) {
        double to = caches.get(caches.size() - 1).to;
        InnerBall first = caches.get(0).ball;
        InnerBall still = first.drifting(from, to, new double[first.dimension() + 1], 0);
        double clearance = Double.POSITIVE_INFINITY;
        for (CandidateCache cache : caches) {
            double early = cache.ball.clearance(still, Math.max(from, cache.from));
            clearance = Math.min(clearance, Math.min(early, cache.ball.clearance(still, cache.to)));
        }
        double[] center = new double[still.dimension()];
        Arrays.setAll(center, axis -> still.centerAt(axis, from));
        double radius = (still.radiusAt(from) + clearance) * (1 - ROUNDING);
        return radius > LEAST_RADIUS ? new SafeZone(center, radius, from, to) : NONE;
    }

    /** Whether a fix of a time stays inside, from when it takes effect to the end of the last cache. */
    public boolean holds(
            double time, double cut, double[] position, double[] velocity, double ownRadius, double growth) {
        if (cut < from) {
            return false;
        }
        // Two axes are written out, because setting a loop up costs as much as they do.
        double x = position[0] - center[0];
        double y = position[1] - center[1];
        double squared = x * x + y * y;
        double speed = Math.abs(velocity[0]) + Math.abs(velocity[1]) + growth;
        for (int axis = 2; axis < center.length; axis++) {
            squared += (position[axis] - center[axis]) * (position[axis] - center[axis]);
            speed += Math.abs(velocity[axis]);
        }
        double room = radius - ownRadius - speed * (to - time);
        return room > 0 && squared < room * room;
    }
}
