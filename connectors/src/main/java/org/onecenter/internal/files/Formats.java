package org.onecenter.internal.files;

import org.jspecify.annotations.Nullable;

/** Tells a file's format from its content. Only the reader that is chosen gets loaded. */
final class Formats {
    /** How much white space may come before the content. */
    private static final int MOST_BLANKS = 1 << 20;

    /** A reader for the file, or the reason why there is none. */
    record Detection(@Nullable FormatReader reader, String problem) {
        static Detection of(FormatReader reader) {
            return new Detection(reader, "");
        }

        static Detection none(String problem) {
            return new Detection(null, problem);
        }
    }

    private Formats() {}

    /** @param asStatic whether static points are wanted, whatever else the file holds */
    static Detection detect(Source source, ReadOptions options, boolean asStatic) {
        if (source.location().inFolder() && source.location().isDocumentation()) {
            return Detection.none("this is documentation"); // It may well quote a header and some rows.
        }
        // A pipe may stay open, so no more is asked of it than the decision needs.
        String head = source.head(1);
        for (int seen = 0; head.isBlank() && seen < head.length() && seen < MOST_BLANKS; head = source.head(seen + 1)) {
            seen = head.length();
        }
        String start = head.stripLeading();
        if (start.isEmpty()) {
            return Detection.none("this file is empty");
        } else if (start.startsWith("{")) {
            return JsonFormats.detect(source, asStatic);
        }
        head = source.head(CsvTable.HEAD_LENGTH);
        start = head.stripLeading();
        if (start.startsWith("[") && start.substring(1).stripLeading().startsWith("{")) {
            return Detection.none("this is a JSON array; records must be one a line, as jq -c '.[]' prints them");
        } else if (start.startsWith("<")) {
            return start.contains("<gpx") || start.contains(":gpx")
                    ? Detection.of(new GpxReader(source, head.length() - start.length(), asStatic))
                    : Detection.none("this is XML, but not GPX");
        } else if (start.regionMatches(true, 0, "QGC WPL", 0, 7)) {
            return asStatic ? notStatic("a mission") : Detection.of(new WaypointListReader(source));
        } else if (start.startsWith("PK\3\4")) {
            return Detection.none("this is a zip archive or a workbook; unpack it, or save it as CSV");
        } else if (head.contains("\n{\"type\"")) {
            return Detection.of(new JsonLinesReader(source)); // It will say what is wrong with the first line.
        }
        return CsvFormats.detect(source, options, asStatic);
    }

    static Detection unknown(String head) {
        String first = head.strip().lines().findFirst().orElse("");
        return Detection.none("this is " + (head.indexOf(0) >= 0 ? "binary" : "text that starts " + BadValueException.quoted(first))
                + ", and not JSON Lines, CSV, GPX, GeoJSON, Moving Features JSON or a QGroundControl mission");
    }

    static Detection notStatic(String what) {
        return Detection.none("this is " + what + ", and --static takes CSV, GeoJSON or GPX");
    }
}
