package org.onecenter.internal.files.table;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.onecenter.internal.files.text.NumberParser;
import org.onecenter.internal.files.text.TimeParser;
import org.onecenter.internal.files.text.WindowsTicks;

/** What the cells of a column are, if they are read as times. */
enum TimeKind {
    /** A date with a time of day. */
    DATE_TIME,
    DATE,
    TIME_OF_DAY,
    /** Numbers that, as Unix time in some unit or as ticks, are between 1990 and 2100. */
    UNIX_TIME,
    /** Other numbers, which count from a start that the file does not give. */
    COUNT,
    /** Text of no known spelling. */
    OTHER,
    EMPTY;

    /** The kind of most of the cells. Zeros do not vote, since receivers write them until they know the time. */
    static TimeKind of(List<String> cells) {
        Map<TimeKind, Integer> votes = new EnumMap<>(TimeKind.class);
        TimeKind most = cells.isEmpty() ? EMPTY : COUNT;
        for (String cell : cells) {
            TimeKind kind = ofCell(cell);
            if (!cell.equals("0") && votes.merge(kind, 1, Integer::sum) > votes.getOrDefault(most, 0)) {
                most = kind;
            }
        }
        return most;
    }

    private static TimeKind ofCell(String cell) {
        // A spreadsheet may have put separators of thousands into Unix time.
        boolean grouped = cell.matches("\\d{1,3}([.,]\\d{3}){2,}");
        double number = NumberParser.PLAIN.parseOrNaN(grouped ? cell.replaceAll("[.,]", "") : cell.replace(',', '.'));
        if (!Double.isNaN(number) && !TimeParser.isCompactDate(cell)) {
            double seconds = TimeParser.Unit.ofUnixTime(number).toSeconds(number);
            return TimeParser.isOfOurTime(seconds) || !Double.isNaN(WindowsTicks.seconds(number, cell))
                    ? UNIX_TIME
                    : COUNT;
        } else if (TimeParser.isDate(cell)) {
            return cell.indexOf(':') >= 0 || cell.matches(".*\\d{8}T?\\d{4}.*") ? DATE_TIME : DATE;
        }
        return cell.matches("\\d\\d?:\\d.*") ? TIME_OF_DAY : OTHER;
    }

    /** Whether such a cell alone says when something happened. */
    boolean isAbsolute() {
        return this == DATE_TIME || this == UNIX_TIME;
    }
}
