package org.onecenter.jobs.internal;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.Objects;
import org.onecenter.internal.records.RecordLimits;
import org.onecenter.internal.records.RecordParser;
import org.onecenter.internal.records.RefusedException;

/**
 * Finds the scenario of a record without parsing it. For a record that the parser accepts and that names its scenario
 * once, the two agree. For any other the answer only decides where it is refused.
 */
final class ScenarioKey {
    private static final byte[] FIELD = "\"scenario\"".getBytes(US_ASCII);

    private ScenarioKey() {}

    /** The scenario, or the empty string. */
    static String of(byte[] json) {
        int depth = 0;
        int at = 0;
        while (at < json.length) {
            switch (json[at]) {
                case '{', '[' -> depth++;
                case '}', ']' -> depth--;
                case '"' -> {
                    int close = closingQuote(json, at);
                    if (depth == 1 && close < json.length && isField(json, at, close + 1)) {
                        return valueAt(json, skipSpace(json, skipSpace(json, close + 1) + 1));
                    }
                    at = close;
                }
                default -> {}
            }
            at++;
        }
        return parsed(json);
    }

    private static boolean isField(byte[] json, int from, int to) {
        if (!Arrays.equals(json, from, to, FIELD, 0, FIELD.length)) {
            return false;
        }
        int next = skipSpace(json, to);
        return next < json.length && json[next] == ':';
    }

    private static String valueAt(byte[] json, int open) {
        if (open < json.length && json[open] == '"') {
            int limit = Math.min(json.length, open + 1 + RecordLimits.MAX_ID_LENGTH);
            for (int at = open + 1; at < limit && json[at] != '\\'; at++) {
                if (json[at] == '"') {
                    return new String(json, open + 1, at - open - 1, UTF_8);
                }
            }
        }
        return parsed(json);
    }

    /** Escapes and everything else that is unusual are left to the parser. */
    private static String parsed(byte[] json) {
        try {
            return RecordParser.parse(json).scenario();
        } catch (RefusedException e) {
            return Objects.requireNonNullElse(e.rejection().scenario(), "");
        } catch (RuntimeException e) {
            return ""; // The operator parses it again, and reports this fault.
        }
    }

    /** Its index, or at least the length if there is none. */
    private static int closingQuote(byte[] json, int open) {
        int at = open + 1;
        while (at < json.length && json[at] != '"') {
            at += json[at] == '\\' ? 2 : 1;
        }
        return at;
    }

    private static int skipSpace(byte[] json, int from) {
        int at = from;
        while (at < json.length && (json[at] == ' ' || json[at] == '\t' || json[at] == '\n' || json[at] == '\r')) {
            at++;
        }
        return at;
    }
}
