package org.onecenter.app.replay;

import java.time.Duration;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/**
 * How fast a replay runs.
 *
 * @param factor seconds of the recording in one of wall time; infinite for no waiting
 */
public record Speed(double factor) {
    public static final Speed MAX = new Speed(Double.POSITIVE_INFINITY);

    /** Far from the overflow of sums of nanoseconds. */
    private static final double MAX_NANOS = 1e18;

    /** The wall time for a stretch of the recording; none for a negative one. */
    public Duration wallTime(double seconds) {
        return Duration.ofNanos((long) Math.min(MAX_NANOS, Math.max(0, seconds) / factor * 1e9));
    }

    /** Reads {@code --speed}. */
    public static final class Converter implements ITypeConverter<Speed> {
        @Override
        public Speed convert(String text) {
            if (text.equalsIgnoreCase("max")) {
                return MAX;
            }
            double factor = text.matches("(\\d+\\.?\\d*|\\.\\d+)([eE]-?\\d+)?") ? Double.parseDouble(text) : 0;
            if (factor <= 0) {
                throw new TypeConversionException("'" + text + "' is neither a positive number nor 'max'");
            }
            return new Speed(factor);
        }
    }
}
