package org.onecenter.internal.records;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;
import org.jspecify.annotations.Nullable;

/**
 * Why a record was refused or late.
 *
 * @param scenario null if the record does not tell
 */
public record Rejection(
        Reason reason, String message, @Nullable String scenario) {
    /** Escapes make a byte six, and Base64 adds a third: the entry still fits Kafka's default limit. */
    private static final int MAX_ORIGINAL_BYTES = 100_000;

    private static final int MAX_MESSAGE_LENGTH = 1_000;

    public Rejection {
        message = message.length() > MAX_MESSAGE_LENGTH ? message.substring(0, MAX_MESSAGE_LENGTH) + "..." : message;
    }

    /**
     * The entry for the rejected-records topic.
     *
     * @param original null for a fault that no record caused; the record's place is then left out too
     */
    public byte[] toJson(byte @Nullable [] original, String topic, int partition, long offset) {
        return JsonOutput.object(out -> {
            out.writeNumberField("v", 1);
            out.writeStringField("reason", reason.code());
            out.writeStringField("message", message);
            if (scenario != null) {
                out.writeStringField("scenario", scenario);
            }
            if (original == null) {
                return;
            }
            out.writeStringField("topic", topic);
            out.writeNumberField("partition", partition);
            out.writeNumberField("offset", offset);
            byte[] kept = Arrays.copyOf(original, Math.min(original.length, MAX_ORIGINAL_BYTES));
            out.writeStringField("original", new String(kept, StandardCharsets.UTF_8));
            if (!JsonInput.isUtf8(kept, 0, kept.length)) {
                out.writeStringField("originalBase64", Base64.getEncoder().encodeToString(kept));
            }
            if (kept.length < original.length) {
                out.writeBooleanField("truncated", true);
            }
        });
    }
}
