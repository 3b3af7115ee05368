package org.onecenter.app.service;

/** Turns the deeply wrapped exceptions of Kafka and Flink into a line for the user. */
public final class Causes {
    private Causes() {}

    /** The first line of the innermost message. */
    public static String describe(Throwable failure) {
        String description = failure.getClass().getSimpleName();
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            String message = cause.getMessage();
            if (message != null && !message.isBlank()) {
                description = message.strip().lines().findFirst().orElseThrow();
            }
        }
        return description;
    }
}
