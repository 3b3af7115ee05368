package org.onecenter.geometry;

import java.util.List;

/**
 * The smallest enclosing ball on {@code [from, to)}, where it is the circumball of one support set. Immutable and
 * thread safe.
 *
 * <p>Anywhere in the arc and at both its ends, {@link #centerAt} is the support's circumcenter within e, which is 1e-9
 * of the arc's greatest radius R plus 1e-13 of its greatest coordinate, and the squared radius is within 2e(R + e).
 * Outside the arc the functions mean nothing.
 *
 * @param support the ids, in ascending order, of a minimal set of points that defines the ball; where several sets do,
 *     any one of them
 * @param radiusSquared a function of the same {@code s = (t - epoch) / scale} as the center
 * @param overRange whether the radius is greater than the range; false if no range is set
 */
public record Arc(
        double from,
        double to,
        Cause cause,
        List<String> support,
        Motion center,
        RationalFunction radiusSquared,
        boolean overRange) {
    public Arc {
        if (!(from < to)) {
            throw new InvalidInputException(
                    InvalidInputException.Kind.ORDER, "an arc ends at " + to + ", not after its start at " + from);
        }
        support = List.copyOf(support);
    }

    public double[] centerAt(double time) {
        return center.positionAt(time);
    }

    /** The center's velocity. */
    public double[] velocityAt(double time) {
        return center.velocityAt(time);
    }

    /** Never negative, although the squared radius may round below zero. */
    public double radiusAt(double time) {
        return Math.sqrt(Math.max(0, radiusSquared.valueAt((time - center.epoch()) / center.scale())));
    }

    /** This arc, ending at {@code time} if that is earlier than its end. The time must be after its start. */
    public Arc until(double time) {
        return time >= to ? this : new Arc(from, time, cause, support, center, radiusSquared, overRange);
    }
}
