package org.onecenter.internal.records;

import org.jspecify.annotations.Nullable;
import org.onecenter.geometry.InvalidInputException;

/** A record is refused, and has changed nothing. The message is for its sender. It has no stack trace. */
public final class RefusedException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final Reason reason;
    private final @Nullable String scenario;

    public RefusedException(Reason reason, String message) {
        this(reason, message, null);
    }

    public RefusedException(Reason reason, String message, @Nullable String scenario) {
        super(message, null, false, false);
        this.reason = reason;
        this.scenario = scenario;
    }

    /** The geometry's refusal, with {@code place} before its message. */
    public static RefusedException of(String place, InvalidInputException cause) {
        return new RefusedException(Reason.of(cause.kind()), place + cause.getMessage());
    }

    public Reason reason() {
        return reason;
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }

    public Rejection rejection() {
        return new Rejection(reason, getMessage(), scenario);
    }
}
