package org.onecenter.internal.files.text;

import java.util.regex.Pattern;

/**
 * Times in ticks of 100 ns, as .NET counts them from the year 1 and Windows' FILETIME from 1601. Read as Unix nanoseconds,
 * those of 1990 to 2100 would all fall into 1973, 1974, 1989 and 1990, when no recording had such a clock.
 */
public final class WindowsTicks {
    private static final long A_SECOND = 10_000_000;

    /** The ticks at the start of 1970. */
    private static final long[] UNIX_EPOCHS = {62_135_596_800L * A_SECOND, 11_644_473_600L * A_SECOND};

    private static final Pattern PLAIN = Pattern.compile("\\d{18}");

    private WindowsTicks() {}

    /**
     * The Unix time of a number of ticks; NaN if the number is none.
     *
     * @param text its spelling, which if it is plain has the last digits: a double is only within 7 microseconds
     */
    public static double seconds(double number, String text) {
        for (long epoch : UNIX_EPOCHS) {
            if (TimeParser.isOfOurTime((number - (double) epoch) / A_SECOND)) {
                long ticks = PLAIN.matcher(text).matches() ? Long.parseLong(text) : (long) number;
                return (double) (ticks - epoch) / A_SECOND;
            }
        }
        return Double.NaN;
    }
}
