package org.onecenter.internal.output;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import org.onecenter.internal.files.text.ReadSummary;

/** Numbers and times as text, the same in every locale. */
public final class Figures {
    private static final int SIGNIFICANT_DIGITS = 6;

    /** From March 1973 to the year 9999, a time is taken for Unix time; any other is a count of seconds. */
    private static final double FIRST_DATE = ReadSummary.LEAST_UNIX_TIME;

    private static final double LAST_DATE = 253_402_300_799.0;

    private Figures() {}

    /** The shortest text that reads back as the same double, with an exponent only at extreme magnitudes. */
    public static String exact(double value) {
        return Double.isFinite(value)
                ? text(new BigDecimal(NumberOutput.toString(value, true)))
                : Double.toString(value);
    }

    /** For reading: six significant digits. */
    public static String brief(double value) {
        return brief(value, value);
    }

    /** For reading: rounded where the sixth digit of {@code scale} is, and no coarser than to a whole number. */
    public static String brief(double value, double scale) {
        double size = Math.abs(scale == 0 ? value : scale);
        return size == 0
                ? "0"
                : rounded(value, Math.max(0, SIGNIFICANT_DIGITS - 1 - (int) Math.floor(Math.log10(size))));
    }

    /** At most this many decimals, without trailing zeros. */
    static String rounded(double value, int decimals) {
        return Double.isFinite(value)
                ? text(new BigDecimal(NumberOutput.toString(value, true)).setScale(decimals, RoundingMode.HALF_EVEN))
                : Double.toString(value);
    }

    static boolean isDate(double time) {
        return time >= FIRST_DATE && time <= LAST_DATE;
    }

    /** For reading: a date to the millisecond, or seconds to the microsecond (below one second, to the nanosecond). */
    public static String time(double time) {
        return isDate(time)
                ? Instant.ofEpochMilli(Math.round(time * 1000)).toString()
                : rounded(time, Math.abs(time) < 1 ? 9 : 6);
    }

    /** The least step of 1, 2 or 5 times a power of ten that is not below {@code least}. */
    static double roundStep(double least) {
        int exponent = (int) Math.floor(Math.log10(least));
        for (int digit : new int[] {1, 2, 5}) {
            double step = BigDecimal.valueOf(digit, -exponent).doubleValue();
            if (step >= least) {
                return step;
            }
        }
        return BigDecimal.valueOf(10, -exponent).doubleValue();
    }

    /** Like {@link #roundStep}, but from ten seconds to a day a step that a clock would show. */
    static double clockStep(double least) {
        if (least > 10) {
            for (int step : new int[] {15, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 10_800, 21_600, 43_200}) {
                if (step >= least) {
                    return step;
                }
            }
            return 86_400 * roundStep(Math.max(1, least / 86_400));
        }
        return roundStep(least);
    }

    private static String text(BigDecimal value) {
        BigDecimal stripped = value.stripTrailingZeros();
        int digitsBeforePoint = stripped.precision() - stripped.scale();
        return digitsBeforePoint > -9 && digitsBeforePoint <= 16 ? stripped.toPlainString() : stripped.toString();
    }
}
