package org.onecenter.geometry.oracle;

import java.util.Arrays;
import java.util.List;
import org.onecenter.geometry.Motion;
import org.onecenter.geometry.Piece;
import org.onecenter.geometry.Tracker;

/**
 * One call that changes a point, with the pieces that the point has from then on.
 *
 * @param edge the time before which the past was final when the call came
 */
public record Change(Kind kind, String id, double time, List<Piece> pieces, double edge) {
    public enum Kind {
        STATIC,
        PLAN,
        FIX,
        REMOVE
    }

    public Change(Kind kind, String id, double time, List<Piece> pieces) {
        this(kind, id, time, pieces, Double.NEGATIVE_INFINITY);
    }

    public static Change addStatic(String id, double time, double... position) {
        Piece piece = new Piece(time, Double.POSITIVE_INFINITY, Motion.standing(position));
        return new Change(Kind.STATIC, id, time, List.of(piece));
    }

    public static Change plan(String id, double time, List<Piece> pieces) {
        return new Change(Kind.PLAN, id, time, pieces);
    }

    public static Change fix(String id, double time, double[] position, double[] velocity, double until) {
        return new Change(Kind.FIX, id, time, List.of(new Piece(time, until, Motion.linear(time, position, velocity))));
    }

    public static Change remove(String id, double time) {
        return new Change(Kind.REMOVE, id, time, List.of());
    }

    /** The time from which the old motion no longer holds. */
    double start() {
        return Math.max(
                Math.max(time, edge), pieces.isEmpty() ? time : pieces.get(0).from());
    }

    Change arrivingAt(double settled) {
        return new Change(kind, id, time, pieces, settled);
    }

    public void applyTo(Tracker tracker) {
        switch (kind) {
            case STATIC -> tracker.addStatic(id, time, coefficients(0));
            case PLAN -> tracker.plan(id, time, pieces);
            case FIX ->
                tracker.fix(
                        id,
                        time,
                        coefficients(0),
                        coefficients(1),
                        pieces.get(0).to());
            case REMOVE -> tracker.remove(id, time);
        }
    }

    private double[] coefficients(int power) {
        Motion motion = pieces.get(0).motion();
        double[] coefficients = new double[motion.dimension()];
        Arrays.setAll(coefficients, axis -> Arrays.copyOf(motion.numerator(axis), 2)[power]);
        return coefficients;
    }
}
