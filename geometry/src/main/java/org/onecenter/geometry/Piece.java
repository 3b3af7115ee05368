package org.onecenter.geometry;

import java.util.ArrayList;
import java.util.List;
import org.onecenter.geometry.InvalidInputException.Kind;
import org.onecenter.geometry.internal.algebra.Poles;

/**
 * One part of a flight plan: a motion on {@code [from, to)}. Immutable and thread safe.
 *
 * <p>A piece is valid once it exists: its interval is not empty, it is within the {@link Limits}, and no denominator
 * has a root in the closed interval, which is decided exactly. Otherwise the constructor throws an {@link
 * InvalidInputException}.
 *
 * @param to may be positive infinity
 */
public record Piece(double from, double to, Motion motion) {
    public Piece {
        Limits.checkTime("from", from);
        if (to != Double.POSITIVE_INFINITY) {
            Limits.checkTime("to", to);
        }
        if (to <= from) {
            throw new InvalidInputException(Kind.ORDER, "a piece ends at " + to + ", not after its start at " + from);
        }
        Limits.checkCurve(motion.curve(), from, to);
        if (!motion.curve().isPolynomial() && Poles.within(motion.curve(), from, to)) {
            throw new InvalidInputException(
                    Kind.POLE,
                    "a denominator has a root "
                            + (Double.isFinite(to) ? "between " + from + " and " + to : "at or after " + from));
        }
    }

    /**
     * Straight legs at constant speed through waypoints. Each leg starts exactly on its waypoint; its velocity is
     * rounded to doubles.
     *
     * @param times strictly increasing, one for each position
     * @param hold whether the point stays at the last waypoint for ever; a single waypoint needs it
     */
    public static List<Piece> waypoints(double[] times, double[][] positions, boolean hold) {
        int count = times.length;
        if (count != positions.length || count < (hold ? 1 : 2)) {
            throw new InvalidInputException(
                    Kind.EMPTY, "a route needs two waypoints, or one with hold, each with a time and a position");
        }
        List<Piece> legs = new ArrayList<>(count);
        for (int i = 0; i + 1 < count; i++) {
            double[] start = positions[i];
            double[] end = positions[i + 1];
            if (start.length != end.length) {
                throw new InvalidInputException(
                        Kind.DIMENSION,
                        "waypoint " + (i + 1) + " has " + end.length + " coordinates, not " + start.length);
            }
            if (times[i + 1] <= times[i]) {
                throw new InvalidInputException(
                        Kind.ORDER, "waypoint " + (i + 1) + " is at time " + times[i + 1] + ", not after " + times[i]);
            }
            double[] velocity = new double[start.length];
            for (int axis = 0; axis < velocity.length; axis++) {
                velocity[axis] = (end[axis] - start[axis]) / (times[i + 1] - times[i]);
            }
            legs.add(new Piece(times[i], times[i + 1], Motion.linear(times[i], start, velocity)));
        }
        if (hold) {
            legs.add(new Piece(times[count - 1], Double.POSITIVE_INFINITY, Motion.standing(positions[count - 1])));
        }
        return List.copyOf(legs);
    }
}
