package org.onecenter.geometry.internal.algebra;

/** The grid of time. Ticks are 2^-40 s apart, or one ulp where that is more: from 4,096 s on, every double is one. */
public final class Ticks {
    private static final double FINEST = 0x1p-40;
    private static final double COARSE_FROM = 0x1p12;

    private Ticks() {}

    /** The distance between ticks, at its widest between two times. */
    public static double width(double from, double to) {
        return Math.max(FINEST, Math.ulp(Math.max(Math.abs(from), Math.abs(to))));
    }

    /** The last tick at or before a time. */
    public static double floor(double time) {
        return Math.abs(time) < COARSE_FROM ? Math.floor(time / FINEST) * FINEST + 0.0 : time;
    }

    /** The first tick after a time. */
    public static double next(double time) {
        return time >= -COARSE_FROM && time < COARSE_FROM ? floor(time) + FINEST : Math.nextUp(time);
    }

    /** The last tick before a time. */
    public static double previous(double time) {
        return 0.0 - next(-time);
    }
}
