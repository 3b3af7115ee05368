package org.onecenter.geometry.internal.algebra;

/** What a computation with rounding errors can say about a sign. Zero is proven, and differs from unsure. */
public enum Sign {
    NEGATIVE,
    ZERO,
    POSITIVE,
    UNSURE;

    /** The sign of a number that is known to be within {@code error} of {@code value}. NaN makes it unsure. */
    static Sign of(double value, double error) {
        return value > error ? POSITIVE : -value > error ? NEGATIVE : value == 0 && error == 0 ? ZERO : UNSURE;
    }

    /** The sign of the number times 1 or -1. */
    public Sign times(int factor) {
        return factor > 0 || !isNonzero() ? this : this == NEGATIVE ? POSITIVE : NEGATIVE;
    }

    /** Whether the number is proven not to be zero. */
    public boolean isNonzero() {
        return this == NEGATIVE || this == POSITIVE;
    }

    /** -1, 0 or 1. The sign must be sure. */
    public int value() {
        return switch (this) {
            case NEGATIVE -> -1;
            case ZERO -> 0;
            case POSITIVE -> 1;
            case UNSURE -> throw new IllegalStateException("an unsure sign has no value");
        };
    }
}
