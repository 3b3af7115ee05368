package org.onecenter.internal.files.text;

/**
 * Times in ticks of 100 ns, as .NET counts them from the year 1 and Windows' FILETIME from 1601. Read as Unix nanoseconds,
 * those of 1990 to 2100 would all fall into 1973, 1974, 1989 and 1990, when no recording had such a clock.
 */
public final class WindowsTicks {
    private static final long A_SECOND = 10_000_000;

    /** The ticks at the start of 1970. */
    private static final long[] UNIX_EPOCHS = {62_135_596_800L * A_SECOND, 11_644_473_600L * A_SECOND};

    private WindowsTicks() {}

    /** The Unix time of a number of ticks; NaN if the text is no such number. */
    public static double seconds(String text) {
        if (text.length() == 18 && text.chars().allMatch(c -> c >= '0' && c <= '9')) {
            for (long epoch : UNIX_EPOCHS) {
                double seconds = (double) (Long.parseLong(text) - epoch) / A_SECOND;
                if (TimeParser.isOfOurTime(seconds)) {
                    return seconds;
                }
            }
        }
        return Double.NaN;
    }
}
