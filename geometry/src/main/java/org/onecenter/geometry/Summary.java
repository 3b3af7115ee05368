package org.onecenter.geometry;

import java.util.List;
import org.onecenter.geometry.internal.algebra.CriticalPoints;

/**
 * The extremes of a timeline. Immutable and thread safe.
 *
 * <p>Each is found among the ends of the arcs and the roots of a derivative within them, so no peak is too narrow to be
 * seen. An arc counts with both its ends: where the ball jumps or the timeline stops, an extreme may be a limit that is
 * approached and not reached. Of equal values, the earliest is given.
 *
 * @param topSpeed the center's, which no bound on the points' speeds limits; a jump of the center is not a speed
 */
public record Summary(Extreme leastRadius, Extreme greatestRadius, Extreme topSpeed) {
    /** A value, and when it is taken. */
    public record Extreme(double value, double time) {}

    /** Summarizes at least one arc. */
    static Summary of(List<Arc> arcs) {
        double start = arcs.get(0).from();
        Extreme least = new Extreme(Double.POSITIVE_INFINITY, start);
        Extreme greatest = new Extreme(0, start);
        Extreme fastest = new Extreme(0, start);
        for (Arc arc : arcs) {
            CriticalPoints turns = new CriticalPoints(localTime(arc, arc.from()), localTime(arc, arc.to()));
            RationalFunction squared = arc.radiusSquared();
            for (double time : candidates(arc, turns.ofQuotient(squared.numerator(), squared.denominator()))) {
                double radius = arc.radiusAt(time);
                least = radius < least.value() ? new Extreme(radius, time) : least;
                greatest = radius > greatest.value() ? new Extreme(radius, time) : greatest;
            }
            for (double time : candidates(arc, turns.ofSpeed(arc.center().curve()))) {
                double speed = length(arc.velocityAt(time));
                fastest = speed > fastest.value() ? new Extreme(speed, time) : fastest;
            }
        }
        return new Summary(least, greatest, fastest);
    }

    private static double localTime(Arc arc, double time) {
        return (time - arc.center().epoch()) / arc.center().scale();
    }

    /** The arc's ends, and between them these local times. */
    private static double[] candidates(Arc arc, List<Double> turns) {
        double[] times = new double[turns.size() + 2];
        times[0] = arc.from();
        for (int i = 0; i < turns.size(); i++) {
            double time =
                    Math.fma(turns.get(i), arc.center().scale(), arc.center().epoch());
            times[i + 1] = Math.max(arc.from(), Math.min(arc.to(), time));
        }
        times[times.length - 1] = arc.to();
        return times;
    }

    private static double length(double[] vector) {
        double length = 0;
        for (double coordinate : vector) {
            length = Math.hypot(length, coordinate);
        }
        return length;
    }
}
