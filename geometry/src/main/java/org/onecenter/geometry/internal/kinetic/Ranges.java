package org.onecenter.geometry.internal.kinetic;

import java.util.Arrays;

/** A scenario's range as it changes over time. Infinity stands for none. */
final class Ranges {
    /** Each range holds from its time to the next. The times ascend from negative infinity. */
    private double[] times = {Double.NEGATIVE_INFINITY};

    private double[] ranges = {Double.POSITIVE_INFINITY};

    /** Sets the range from a time on, and returns whether that changes anything. Those that end by the last time go. */
    boolean set(double time, double range, double forgotten) {
        int replaced = indexAt(time);
        if (replaced == times.length - 1 && ranges[replaced] == range) {
            return false;
        }
        int last = times[replaced] == time ? replaced : replaced + 1;
        int first = time <= forgotten ? last : indexAt(forgotten);
        times = Arrays.copyOfRange(times, first, last + 1);
        ranges = Arrays.copyOfRange(ranges, first, last + 1);
        times[last - first] = time + 0.0;
        ranges[last - first] = range;
        times[0] = Double.NEGATIVE_INFINITY;
        return true;
    }

    double at(double time) {
        return ranges[indexAt(time)];
    }

    /** The first change after a time; infinity if there is none. */
    double nextChange(double time) {
        int next = indexAt(time) + 1;
        return next < times.length ? times[next] : Double.POSITIVE_INFINITY;
    }

    private int indexAt(double time) {
        int found = times.length == 1 ? 0 : Arrays.binarySearch(times, time + 0.0);
        return found < 0 ? -found - 2 : found;
    }
}
