package org.onecenter.geometry;

/** Input that the library refuses. The call that throws it changes nothing. */
public final class InvalidInputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    /** What is wrong with the input. */
    public enum Kind {
        /** A number is NaN or infinite. */
        NOT_FINITE,
        /** A polynomial or a route has nothing in it. */
        EMPTY,
        /** A position or motion has the wrong number of coordinates. */
        DIMENSION,
        /** An interval is empty or backward, or pieces overlap. */
        ORDER,
        /** A scale or a range is not positive. */
        NOT_POSITIVE,
        /** A denominator has a root in its piece. */
        POLE,
        /** The input is past one of the {@link Limits}. */
        LIMIT
    }

    private final Kind kind;

    InvalidInputException(Kind kind, String message) {
        super(message);
        this.kind = kind;
    }

    public Kind kind() {
        return kind;
    }
}
