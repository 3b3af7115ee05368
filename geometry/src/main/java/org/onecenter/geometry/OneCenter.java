package org.onecenter.geometry;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.onecenter.geometry.InvalidInputException.Kind;

/**
 * Collects a fleet and solves its whole timeline in one call.
 *
 * <pre>{@code
 * Timeline timeline = OneCenter.of(2)
 *         .addStatic("A", 0, 4)
 *         .addStatic("B", -2, 2)
 *         .addMobile("v", Motion.polynomial(new double[] {0, 1}, new double[] {0}))
 *         .solve(-8, 8);
 * }</pre>
 *
 * <p>Points may coincide, or lie on one line, plane or sphere, for an instant or for ever. Static and mobile points
 * share one set of ids, and adding an id again replaces the point. Arrays are copied. A call that throws {@link
 * InvalidInputException} changes nothing.
 *
 * <p>Not thread safe while points are added; after that, any number of threads may call {@link #solve}.
 */
public final class OneCenter {
    /** Puts one point into a tracker, for a span of time that is only known at the end. */
    private interface Entry {
        void addTo(Tracker tracker, double from, double to);
    }

    private final int dimension;
    private final Map<String, Entry> entries = new LinkedHashMap<>();
    private double range = Double.POSITIVE_INFINITY;

    private OneCenter(int dimension) {
        this.dimension = dimension;
    }

    /** An empty fleet in 2 to 16 dimensions. */
    public static OneCenter of(int dimension) {
        Limits.checkDimension(dimension);
        return new OneCenter(dimension);
    }

    /** Adds a point that stands still throughout. */
    public OneCenter addStatic(String id, double... position) {
        checkDimension(id, position.length);
        Limits.checkMagnitudes("a coordinate of " + id, position);
        double[] copy = position.clone();
        entries.put(id, (tracker, from, to) -> tracker.addStatic(id, from, copy));
        return this;
    }

    /** Adds a point that follows one motion throughout. {@link #solve} checks it for poles and the {@link Limits}. */
    public OneCenter addMobile(String id, Motion motion) {
        checkDimension(id, motion.dimension());
        entries.put(id, (tracker, from, to) -> tracker.plan(id, from, List.of(new Piece(from, to, motion))));
        return this;
    }

    /**
     * Adds a point that follows a flight plan. It is absent wherever the plan has no piece, and may jump from one piece
     * to the next.
     *
     * @param plan in time order and without overlap
     */
    public OneCenter addMobile(String id, List<Piece> plan) {
        List<Piece> pieces = List.copyOf(plan);
        double end = Double.NEGATIVE_INFINITY;
        for (Piece piece : pieces) {
            checkDimension(id, piece.motion().dimension());
            if (piece.from() < end) {
                throw new InvalidInputException(
                        Kind.ORDER,
                        "a piece of " + id + " starts at " + piece.from() + ", before the last one ends at " + end);
            }
            end = piece.to();
        }
        entries.put(id, (tracker, from, to) -> {
            List<Piece> needed = pieces.stream()
                    .filter(piece -> piece.to() > from && piece.from() < to)
                    .toList();
            if (!needed.isEmpty()) {
                tracker.plan(id, from, needed);
            }
        });
        return this;
    }

    /**
     * Splits arcs where the radius crosses {@code range}, so that {@link Timeline#overRange} can say when it is greater.
     *
     * @param range positive; infinity, the default, for none
     */
    public OneCenter range(double range) {
        if (range != Double.POSITIVE_INFINITY) {
            Limits.checkMagnitudes("the range", range);
        }
        if (range <= 0) {
            throw new InvalidInputException(Kind.NOT_POSITIVE, "the range must be positive, not " + range);
        }
        this.range = range;
        return this;
    }

    /** The timeline on {@code [from, to)}, which must be finite and not empty. It has no arc where no point is. */
    public Timeline solve(double from, double to) {
        Limits.checkTime("from", from);
        Limits.checkTime("to", to);
        if (to <= from) {
            throw new InvalidInputException(
                    Kind.ORDER, "the timeline ends at " + to + ", not after its start at " + from);
        }
        Tracker tracker = new Tracker(dimension);
        tracker.setRange(Double.NEGATIVE_INFINITY, range);
        entries.forEach((id, entry) -> {
            try {
                entry.addTo(tracker, from, to);
            } catch (InvalidInputException e) {
                throw new InvalidInputException(e.kind(), "point " + id + ": " + e.getMessage());
            }
        });
        return Timeline.of(tracker.advanceTo(to).map(Revision::arcs).orElse(List.of()));
    }

    private void checkDimension(String id, int coordinates) {
        if (coordinates != dimension) {
            throw new InvalidInputException(
                    Kind.DIMENSION, "point " + id + " has " + coordinates + " coordinates, not " + dimension);
        }
    }
}
