package org.onecenter.app.map;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.onecenter.internal.records.JsonInput;

/** The newest entries of the rejected-records topic. Thread safe. */
final class Rejections {
    private static final int KEPT = 500;
    private static final int SHOWN = 8;
    private static final int MAX_TEXT = 400;

    private final Deque<Entry> newestFirst = new ArrayDeque<>();

    /** @param place the original's topic, partition and offset, in words */
    record Entry(@Nullable String scenario, String reason, String message, String original, String place) {
        void write(JsonGenerator out) throws IOException {
            out.writeStartObject();
            out.writeStringField("reason", reason);
            out.writeStringField("message", message);
            out.writeStringField("original", original);
            out.writeStringField("place", place);
            out.writeEndObject();
        }
    }

    /** @throws org.onecenter.internal.records.RefusedException if the message is no rejection */
    synchronized void add(byte[] message) {
        Entry entry = JsonInput.read(message, 0, message.length, Rejections::read);
        // After a restart the job may report a record twice.
        if (entry.place().isEmpty() || !newestFirst.contains(entry)) {
            newestFirst.addFirst(entry);
        }
        if (newestFirst.size() > KEPT) {
            newestFirst.removeLast();
        }
    }

    /** The newest few that name no scenario, or one that is wanted. */
    synchronized List<Entry> newest(Predicate<String> wanted) {
        return newestFirst.stream()
                .filter(entry -> entry.scenario() == null || wanted.test(entry.scenario()))
                .limit(SHOWN)
                .toList();
    }

    private static Entry read(JsonInput in) throws IOException {
        Map<String, String> fields = new HashMap<>();
        in.expectObject();
        while (in.nextGivenField()) {
            switch (in.field()) {
                case "scenario", "reason", "message", "original", "topic" -> fields.put(in.field(), cut(in.text()));
                case "partition", "offset" -> fields.put(in.field(), Long.toString(in.whole()));
                default -> in.skip();
            }
        }
        String place = fields.containsKey("topic")
                ? fields.get("topic") + ", partition " + fields.get("partition") + ", offset " + fields.get("offset")
                : "";
        return new Entry(
                fields.get("scenario"),
                in.required("reason", fields.get("reason")),
                fields.getOrDefault("message", ""),
                fields.getOrDefault("original", ""),
                place);
    }

    private static String cut(String text) {
        return text.codePointCount(0, text.length()) <= MAX_TEXT
                ? text
                : text.substring(0, text.offsetByCodePoints(0, MAX_TEXT)) + "…";
    }
}
