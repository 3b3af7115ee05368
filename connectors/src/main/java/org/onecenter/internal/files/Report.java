package org.onecenter.internal.files;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Collects what was understood and what was skipped, and says it in one line. */
final class Report {
    /** Times from 1973 on are shown as dates, and smaller ones as the seconds that they probably are. */
    static final double LEAST_UNIX_TIME = 1e8;

    private static final int MOST_NAMES = 5;

    private final ReadListener listener;
    private final boolean skipBadRows;
    private final Map<String, Long> formats = new LinkedHashMap<>();
    private final Map<String, Long> skipped = new LinkedHashMap<>();
    private final List<String> passedOver = new ArrayList<>();
    private final List<String> contents = new ArrayList<>();
    private final Set<String> warnings = new LinkedHashSet<>();

    Report(ReadListener listener, boolean skipBadRows) {
        this.listener = listener;
        this.skipBadRows = skipBadRows;
    }

    /** One more file was read as this. */
    void format(String description) {
        formats.merge(description, 1L, Long::sum);
    }

    void content(String description) {
        contents.add(description);
    }

    void passedOver(String file) {
        passedOver.add(file);
    }

    /** @param reason continues a count, as in "3 without a position" */
    void skip(String reason, long count) {
        if (count > 0) {
            skipped.merge(reason, count, Long::sum);
        }
    }

    /** Throws, unless the user asked to skip bad rows. */
    void badRow(Place place, String cause) {
        if (!skipBadRows) {
            throw place.error(cause + " (--skip-bad-rows skips such rows)");
        }
        if (!skipped.containsKey("malformed")) {
            warn("the first malformed row is " + place + ": " + cause);
        }
        skip("malformed", 1);
    }

    /** Like {@link #badRow}, once the summary is out. */
    void lateBadRow(Place place, String cause) {
        if (!skipBadRows) {
            throw place.error(cause + " (--skip-bad-rows skips such rows)");
        }
        listener.warning("skipped " + place + ": " + cause);
    }

    void warn(String message) {
        warnings.add(message);
    }

    /** What was skipped, as the end of a sentence; empty if nothing. */
    String skips() {
        List<String> counts = new ArrayList<>();
        skipped.forEach((reason, count) -> counts.add(grouped(count) + " " + reason));
        return (counts.isEmpty() ? "" : "; skipped " + String.join(", ", counts))
                + (passedOver.isEmpty() ? "" : "; passed over " + some(passedOver));
    }

    void finish() {
 listener.finished();
}

 void publish() {
 finish();
        List<String> read = new ArrayList<>();
        formats.forEach((format, files) -> read.add(files == 1 ? format : files + " files of " + format));
        listener.understood("read " + String.join(" and ", read) + ": " + String.join(", ", contents) + skips());
        for (String warning : warnings) {
            listener.warning(warning);
        }
    }

    static String count(long count, String one) {
        return grouped(count) + " " + (count == 1 ? one : one + (one.endsWith("x") ? "es" : "s"));
    }

    /** The first few of many names. */
    static String some(Collection<String> names) {
        List<String> first = new ArrayList<>(names).subList(0, Math.min(names.size(), MOST_NAMES));
        return String.join(", ", first)
                + (names.size() > MOST_NAMES ? " and " + (names.size() - MOST_NAMES) + " more" : "");
    }

    static String span(double start, double end) {
        return start >= LEAST_UNIX_TIME
                ? Instant.ofEpochSecond((long) start) + " to " + Instant.ofEpochSecond((long) end)
                : rounded(start) + " to " + rounded(end) + " s";
    }

    /** To three decimals, without trailing zeros. */
    static String rounded(double value) {
        return BigDecimal.valueOf(value)
                .setScale(3, RoundingMode.HALF_EVEN)
                .stripTrailingZeros()
                .toPlainString();
    }

    /** By hand, since a formatter would load the locale data and slow every start. */
    static String grouped(long count) {
        StringBuilder digits = new StringBuilder(Long.toString(count));
        for (int i = digits.length() - 3; i > 0; i -= 3) {
            digits.insert(i, ',');
        }
        return digits.toString();
    }
}
