package org.onecenter.internal.records;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** How a fix moves on. */
public sealed interface Velocity {
    Velocity STANDING = new Standing();

    /** The array is shared, not copied. */
    static Velocity of(double... components) {
        return new Cartesian(components);
    }

    /** The fix gives no velocity. */
    record Standing() implements Velocity {}

    /** Components in the scenario's own space, per second. */
    @SuppressWarnings("ArrayRecordComponent") // One for each fix: a list would box every component.
    record Cartesian(double[] components) implements Velocity {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Cartesian that && Arrays.equals(components, that.components);
        }

        @Override
        public int hashCode() {
            return Arrays.hashCode(components);
        }

        @Override
        public String toString() {
            return Arrays.toString(components);
        }
    }

    /** Metres a second, and degrees clockwise from true north at the vehicle. */
    record OverGround(double speed, double course) implements Velocity {}
}
