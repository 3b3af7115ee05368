package org.onecenter.internal.records;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.stream.DoubleStream;

/**
 * Writes a double as a JSON number that reads back as the same double. Most numbers of an update are short decimals or Unix
 * times. Their digits follow from one product, which is several times faster than the general method and needs no exponent.
 */
final class DecimalText {
    private static final double EXACT_INTEGERS = 0x1p53;

    /** From here on the generator would write an exponent. */
    private static final double LARGE = 1e7;

    /** A number below this is shorter with an exponent than with leading zeros. */
    private static final double SMALL = 1e-3;

    private static final double LOG_10_OF_2 = 0.3010299956639812;

    /** The powers of ten that are doubles. */
    private static final double[] POWERS_OF_TEN =
            DoubleStream.iterate(1, power -> 10 * power).limit(23).toArray();

    private DecimalText() {}

    static void write(JsonGenerator out, double value) throws IOException {
        double size = Math.abs(value);
        if (!(size <= EXACT_INTEGERS)) {
            out.writeNumber(value);
            return;
        }
        if (value == Math.rint(value)) {
            out.writeNumber((long) value);
            return;
        }
        // With these places the digits are below 2^51, so they are exact. One division of exact doubles rounds as a
        // reader does.
        int exponent = Math.getExponent(size);
        int places = Math.min((int) ((50 - exponent) * LOG_10_OF_2), POWERS_OF_TEN.length - 1);
        double digits = Math.rint(size * POWERS_OF_TEN[places]);
        if (digits / POWERS_OF_TEN[places] == size) {
            write(out, value, (long) digits, places);
        } else if (size >= LARGE) {
            // The last of these places is finer than an ulp, so the nearest decimal is nearer than any other double.
            places = (int) ((52 - exponent) * LOG_10_OF_2) + 1;
            double power = POWERS_OF_TEN[places];
            long whole = (long) size;
            write(out, value, whole * (long) power + (long) Math.rint((size - (double) whole) * power), places);
        } else {
            out.writeNumber(value);
        }
    }

    /** Writes a value that is no whole number, and whose size is {@code digits / 10^places}. */
    private static void write(JsonGenerator out, double value, long digits, int places) throws IOException {
        for (; digits % 10_000 == 0; places -= 4) {
            digits /= 10_000;
        }
        for (; digits % 10 == 0; places--) {
            digits /= 10;
        }
        char[] text = new char[24];
        int at = text.length;
        if (Math.abs(value) < SMALL) {
            at = prepend(text, at, places, 0);
            text[--at] = '-';
            text[--at] = 'e';
            places = 0;
        }
        at = prepend(text, at, digits, places);
        if (value < 0) {
            text[--at] = '-';
        }
        out.writeNumber(text, at, text.length - at);
    }

    /** Puts digits in front of an index, with a point before the last so many if any, and returns where they start. */
    private static int prepend(char[] text, int at, long digits, int places) {
        for (int left = places; digits > 0 || left >= 0; digits /= 10) {
            text[--at] = (char) ('0' + digits % 10);
            if (--left == 0) {
                text[--at] = '.';
            }
        }
        return at;
    }
}
