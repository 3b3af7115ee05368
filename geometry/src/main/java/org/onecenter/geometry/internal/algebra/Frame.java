package org.onecenter.geometry.internal.algebra;

/**
 * Local time: polynomials are written in x, where {@code t = center + half * x}, and are used for x from -1 to 1. With
 * a half of zero the frame is an instant, and its polynomials are numbers.
 */
public record Frame(double center, double half) {
    /** A frame of at most this many ticks on each side has halves whose centers need not be doubles. */
    private static final int LEAST_TICKS = 64;

    public static Frame at(double time) {
        return new Frame(time, 0);
    }

    /**
     * A frame a little wider than an interval. Its half has five significant bits and its center is on the same grid,
     * so that halving it is exact and exact polynomials stay short.
     */
    public static Frame covering(double from, double to) {
        double unit = Math.max(Math.scalb(1.0, Math.getExponent(to - from) - 4), Ticks.width(from, to));
        double low = Math.floor(from / unit);
        double units = Math.max(1, Math.ceil((Math.ceil(to / unit) - low) / 2));
        return new Frame((low + units) * unit + 0.0, units * unit);
    }

    public double from() {
        return center - half;
    }

    public double to() {
        return center + half;
    }

    public boolean holds(double time) {
        return from() <= time && time <= to();
    }

    /** The x of a time, with a relative error of two roundings. */
    public double local(double time) {
        return half == 0 ? 0 : (time - center) / half;
    }

    public boolean canSplit() {
        return half > LEAST_TICKS * Ticks.width(from(), to());
    }

    /** The earlier half for a side of -1, the later for 1. */
    public Frame side(int side) {
        return new Frame(center + side * half / 2, half / 2);
    }
}
