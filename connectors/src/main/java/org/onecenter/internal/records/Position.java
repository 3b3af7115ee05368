package org.onecenter.internal.records;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.onecenter.earth.LonLat;

/** Where a point is, as a record gives it. */
public sealed interface Position {
    /** The array is shared, not copied. */
    static Position of(double... coordinates) {
        return new Cartesian(coordinates);
    }

    static Position of(LonLat place) {
        return new Geographic(place);
    }

    /** Coordinates in the scenario's own space. */
    @SuppressWarnings("ArrayRecordComponent") // One for each fix: a list would box every coordinate.
    record Cartesian(double[] coordinates) implements Position {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Cartesian that && Arrays.equals(coordinates, that.coordinates);
        }

        @Override
        public int hashCode() {
            return Arrays.hashCode(coordinates);
        }

        @Override
        public String toString() {
            return Arrays.toString(coordinates);
        }
    }

    /** A place on the Earth. */
    record Geographic(LonLat place) implements Position {}
}
