package org.onecenter.internal.files.text;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.onecenter.geometry.Limits;

/** Reads the times of one column as seconds. It learns from them whether the day or the month comes first. */
public final class TimeParser {
    /** How numbers count time. */
    public enum Unit {
        SECONDS("s sec secs second seconds", 1, 1),
        MILLISECONDS("ms msec msecs millis millisec millisecond milliseconds", 1, 1e3),
        MICROSECONDS("us \u03bcs usec usecs micros microsec microsecond microseconds", 1, 1e6),
        NANOSECONDS("ns nsec nsecs nanos nanosec nanosecond nanoseconds", 1, 1e9),
        MINUTES("min mins minute minutes", 60, 1),
        HOURS("h hr hrs hour hours", 3600, 1),
        DAYS("d day days", 86_400, 1);

        private final String names;
        private final double times;
        private final double over;

        Unit(String names, double times, double over) {
            this.names = " " + names + " ";
            this.times = times;
            this.over = over;
        }

        /** The unit with this name in lower case, if there is one. */
        public static @Nullable Unit named(String name) {
            for (Unit unit : values()) {
                if (unit.names.contains(" " + name + " ")) {
                    return unit;
                }
            }
            return null;
        }

        public double toSeconds(double count) {
            return count * times / over;
        }

        /** Unix time in seconds stays below 1e11 until the year 5138, and in milliseconds is above it since 1973. */
        public static Unit ofUnixTime(double value) {
            return value < 1e11 ? SECONDS : value < 1e14 ? MILLISECONDS : value < 1e17 ? MICROSECONDS : NANOSECONDS;
        }
    }

    private enum Order {
        UNKNOWN,
        DAY_FIRST,
        MONTH_FIRST
    }

    private static final LocalDate SPREADSHEET_EPOCH = LocalDate.of(1899, 12, 30);

    private final ZoneId zone;
    private final NumberParser numbers;
    private @Nullable Unit unit;
    private @Nullable DateTimeFormatter pattern;
    private boolean spreadsheet;
    private boolean gps;
    private Order order = Order.UNKNOWN;
    private @Nullable String firstAmbiguous;
    private boolean sawBareNumber;
    private boolean sawClock;
    private boolean sawDate;

    private String lastText = "";
    private double lastValue = Double.NaN;
    private double lastSwapped = Double.NaN;

    /**
     * @param format as {@code --time-format} takes it
     * @param unit what the column's header says of numbers
     */
    public TimeParser(@Nullable String format, @Nullable Unit unit, ZoneId zone, NumberParser numbers) {
        this.zone = zone;
        this.numbers = numbers;
        this.unit = unit;
        if (format != null) {
            useFormat(format);
        }
    }

    /** Whether the text is a date in a known spelling, with or without a time of day. */
    public static boolean isDate(String text) {
        return DateText.parse(text) != null;
    }

    /** Whether a Unix time is between 1990 and 2100. */
    public static boolean isOfOurTime(double seconds) {
        return seconds >= 631_152_000 && seconds <= 4_102_444_800.0;
    }

    /** One time, with no others to learn from. */
    public static double standalone(String text, ZoneId zone) {
        double seconds = new TimeParser(null, Unit.SECONDS, zone, NumberParser.PLAIN).parseUnambiguous(text);
        if (Double.isNaN(seconds)) {
            throw BadValueException.of(text, "is not a time");
        }
        return seconds;
    }

    /** Like {@link #parse}, for formats that cannot wait to learn the order of day and month. */
    public double parseUnambiguous(String text) {
        double seconds = parse(text);
        if (ambiguity() != null && !Double.isNaN(seconds) && seconds != lastSwapped) {
            throw BadValueException.of(
                    text, "could have day and month either way round; write it like 2024-01-31T12:00Z");
        }
        return seconds;
    }

    private void useFormat(String format) {
        String word = format.toLowerCase(Locale.ROOT);
        Unit named = Unit.named(word);
        if (named != null) {
            unit = named;
        } else if (word.equals("dmy") || word.equals("mdy")) {
            order = word.equals("dmy") ? Order.DAY_FIRST : Order.MONTH_FIRST;
        } else if (word.equals("gps")) {
            gps = true;
        } else if (word.equals("spreadsheet")) {
            spreadsheet = true;
        } else {
            try {
                pattern = new DateTimeFormatterBuilder()
                        .parseCaseInsensitive()
                        .appendPattern(format)
                        .toFormatter(Locale.ENGLISH);
            } catch (IllegalArgumentException e) {
                throw new BadInputException("--time-format " + format + " is neither s, ms, us, ns, dmy, mdy, gps or"
                        + " spreadsheet, nor a pattern such as 'dd/MM/yy HH:mm:ss'");
            }
        }
    }

    /**
     * NaN for an empty cell. While the order of day and month is open, the day is taken to be first.
     *
     * @throws BadValueException if the text is no time
     */
    public double parse(String text) {
        if (!text.equals(lastText)) {
            double value;
            try {
                value = isMissing(text) ? Double.NaN : parseAfresh(text);
            } catch (DateTimeException e) {
                throw BadValueException.of(text, "is not a time: " + e.getMessage());
            }
            if (Math.abs(value) > Limits.MAX_TIME) {
                throw BadValueException.of(text, "is past the limit of " + Limits.MAX_TIME + " seconds");
            }
            lastText = text;
            lastValue = value;
        }
        return lastValue;
    }

    /** The first time whose day and month could be either way round, if no later one has settled the matter. */
    @Nullable
    public String ambiguity() {
        return order == Order.UNKNOWN ? firstAmbiguous : null;
    }

    /** While there is an {@link #ambiguity}, what the last time means with the month first. */
    public double swapped() {
        return lastSwapped;
    }

    public boolean isMonthFirst() {
        return order == Order.MONTH_FIRST;
    }

    /** Databases write zeros for a date that they lack, and pandas writes NaT. */
    private static boolean isMissing(String text) {
        return NumberParser.isMissing(text) || text.startsWith("0000-00-00") || text.equals("NaT");
    }

    private double parseAfresh(String text) {
        if (pattern != null) {
            return byPattern(pattern, text);
        }
        double number =
                (unit == null && isCompactDate(text)) || text.indexOf(':') >= 0 ? Double.NaN : numbers.parseOrNaN(text);
        double value = Double.isNaN(number) ? fromDate(text) : fromNumber(number, text);
        if (sawDate && (sawClock || (sawBareNumber && value < ReadSummary.LEAST_UNIX_TIME))) {
            sawClock = false;
            sawBareNumber = false;
            throw BadValueException.of(text, "is not of one kind with the times before it: only some have a date");
        }
        return value;
    }

    /** Such as 202401311200 or 20240131120000, which as Unix milliseconds would be in 1976 or 2611. */
    public static boolean isCompactDate(String text) {
        return (text.length() == 12 || text.length() == 14)
                && (text.startsWith("19") || text.startsWith("20"))
                && text.chars().allMatch(Character::isDigit);
    }

    private double fromNumber(double number, String text) {
        if (spreadsheet) {
            long millis = Math.round((number - Math.floor(number)) * 86_400_000);
            LocalDate date = SPREADSHEET_EPOCH.plusDays((int) Math.floor(number));
            return secondsOf(date, (int) (millis / 1000), (double) (millis % 1000) / 1000, null, zone);
        }
        lastSwapped = unit == null && !gps ? WindowsTicks.seconds(number, text) : Double.NaN;
        if (!Double.isNaN(lastSwapped)) {
            return lastSwapped;
        }
        Unit counted = unit != null ? unit : Unit.ofUnixTime(number);
        sawBareNumber |= unit == null;
        if (number >= 1e9 && text.indexOf("E+") > 0 && text.indexOf("E+") <= "1.23456".length()) {
            throw BadValueException.of(text, "has lost most of its digits, as when a spreadsheet saves Unix time");
        }
        lastSwapped = counted.toSeconds(number);
        lastSwapped += gps ? (double) GpsTime.weekStart(0, lastSwapped) : 0;
        return lastSwapped;
    }

    private double fromDate(String text) {
        DateText date = DateText.parse(text);
        if (date == null) {
            DateText clock = DateText.parseClock(text);
            if (clock == null) {
                throw BadValueException.of(text, whyUnknown(text));
            }
            sawClock = true;
            lastSwapped = clock.seconds(ZoneOffset.UTC);

            return lastSwapped;
        }
        sawDate = true;
        if (date.swappable() && date.day() != date.month() && order == Order.UNKNOWN) {
            if (date.day() <= 12 && date.month() <= 12) {
                lastSwapped = date.swapped().seconds(zone);
                firstAmbiguous = Objects.requireNonNullElse(firstAmbiguous, text);
                return date.seconds(zone);
            }
            if (date.day() > 12 && text.matches("\\d\\d[-/]\\d\\d?[-/]\\d\\d(\\D.*)?")) {
                throw BadValueException.of(
                        text,
                        "could have its year first or last; say --time-format dmy, or a pattern such as 'yy/MM/dd HH:mm'");
            }
            lastSwapped = (date.day() > 12 ? date : date.swapped()).seconds(zone);
            order = date.day() > 12 ? Order.DAY_FIRST : Order.MONTH_FIRST;
            return lastSwapped;
        }
        lastSwapped = (date.swappable() && isMonthFirst() ? date.swapped() : date).seconds(zone);
        return lastSwapped;
    }

    private static String whyUnknown(String text) {
        if (text.matches("\\d\\d?:\\d\\d")) {
            return "may be hours and minutes or minutes and seconds; say which with --time-format H:mm or --time-format m:ss";
        } else if (text.matches("\\d\\d:\\d\\d\\.\\d")) {
            return "has only minutes and seconds, as when a spreadsheet has dropped the date and the hour; --time-format m:ss.S reads it so";
        }
        return text.matches("\\d{6} \\d\\d:?\\d\\d.*")
                ? "has a date of six digits; --time-format takes its pattern and the time's, such as 'ddMMyy HHmmss[.SS]' or 'yyMMdd HH:mm:ss'"
                : "is not a time of a known spelling; --time-format takes a pattern, such as 'M/d/yy H:mm'";
    }

    private double byPattern(DateTimeFormatter format, String text) {
        TemporalAccessor fields;
        try {
            fields = format.parse(text);
        } catch (DateTimeException e) {
            throw BadValueException.of(text, "does not match --time-format");
        }
        LocalDate date = fields.query(TemporalQueries.localDate());
        LocalTime time = fields.query(TemporalQueries.localTime());
        boolean partOfDate =
                fields.isSupported(ChronoField.DAY_OF_MONTH) || fields.isSupported(ChronoField.MONTH_OF_YEAR);
        if (time == null
                && date != null
                && Stream.of(ChronoField.values())
                        .noneMatch(field -> field.isTimeBased() && fields.isSupported(field))) {
            time = LocalTime.MIDNIGHT;
        }
        if (time == null
                && date == null
                && fields.isSupported(ChronoField.SECOND_OF_MINUTE)
                && fields.isSupported(ChronoField.MINUTE_OF_HOUR)
                && !fields.isSupported(ChronoField.HOUR_OF_AMPM)) {
            time = LocalTime.of(
                    0,
                    fields.get(ChronoField.MINUTE_OF_HOUR),
                    fields.get(ChronoField.SECOND_OF_MINUTE),
                    fields.isSupported(ChronoField.NANO_OF_SECOND) ? fields.get(ChronoField.NANO_OF_SECOND) : 0);
        }
        if (time == null || (date == null && partOfDate)) {
            throw BadValueException.of(text, "is incomplete by --time-format (y is the year, H the hour of the day)");
        }
        return secondsOf(
                Objects.requireNonNullElse(date, LocalDate.EPOCH),
                time.toSecondOfDay(),
                time.get(ChronoField.NANO_OF_SECOND) / 1e9,
                fields.query(TemporalQueries.offset()),
                Objects.requireNonNullElse(fields.query(TemporalQueries.zoneId()), zone));
    }

    private static double secondsOf(
            LocalDate date, int second, double fraction, @Nullable ZoneOffset offset, ZoneId zone) {
        return new DateText(date.getYear(), date.getMonthValue(), date.getDayOfMonth(), false, second, fraction, offset)
                .seconds(zone);
    }
}
