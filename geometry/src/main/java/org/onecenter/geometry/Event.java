package org.onecenter.geometry;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The start of an arc that is not just the same curve going on. Immutable and thread safe.
 *
 * <p>The support may stay the same across an event, as when one of its points changes its plan.
 */
public final class Event {
    private final @Nullable Arc before;
    private final Arc after;

    Event(@Nullable Arc before, Arc after) {
        this.before = before;
        this.after = after;
    }

    public double time() {
        return after.from();
    }

    /** Never {@link Cause#CONTINUE}. */
    public Cause cause() {
        return after.cause();
    }

    /** The arc that ends here; empty at the start of the timeline and after a time without points. */
    public Optional<Arc> before() {
        return Optional.ofNullable(before);
    }

    /** The arc that starts here. */
    public Arc after() {
        return after;
    }

    /** The ids that join the support, in ascending order: all of it if no arc ends here. */
    public List<String> entered() {
        return before == null ? after.support() : without(after.support(), before.support());
    }

    /** The ids that leave the support, in ascending order. */
    public List<String> left() {
        return before == null ? List.of() : without(before.support(), after.support());
    }

    /** The center's velocity as it arrives; empty if no arc ends here. */
    public Optional<double[]> velocityBefore() {
        return before().map(arc -> arc.velocityAt(time()));
    }

    /** The center's velocity as it departs. */
    public double[] velocityAfter() {
        return after.velocityAt(time());
    }

    private static List<String> without(List<String> ids, List<String> others) {
        return ids.stream().filter(id -> !others.contains(id)).toList();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Event that && before().equals(that.before()) && after.equals(that.after);
    }

    @Override
    public int hashCode() {
        return after.hashCode();
    }

    @Override
    public String toString() {
        return cause() + " at " + time() + ": entered " + entered() + ", left " + left();
    }
}
