package org.onecenter.internal.files;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.onecenter.geometry.InvalidInputException;
import org.onecenter.geometry.Motion;
import org.onecenter.geometry.Piece;
import org.onecenter.internal.records.InputRecord;

/** One drone's polynomial pieces, flown one after the other. Thread safe once it is no longer changed. */
final class Trajectory extends Mover {
    private final String id;
    private final List<Piece> pieces = new ArrayList<>();
    private final List<Place> places = new ArrayList<>();

    /** Durations add up as the decimals that they were written as, so that drones with equal sums end together. */
    private BigDecimal clock;

    Trajectory(String id, double start) {
        this.id = id;
        clock = BigDecimal.valueOf(start);
    }

    String id() {
        return id;
    }

    /**
     * Appends a piece, unless it takes no time.
     *
     * @param coordinates polynomials in the time since the piece began
     * @throws InvalidInputException if the piece is past the geometry's limits
     */
    boolean add(double duration, double[][] coordinates, Place place) {
        BigDecimal end = clock.add(BigDecimal.valueOf(duration));
        double from = clock.doubleValue();
        if (end.doubleValue() == from) {
            return false;
        }
        pieces.add(new Piece(
                from, end.doubleValue(), Motion.polynomial(coordinates).inLocalTime(from, 1)));
        places.add(place);
        clock = end;
        return true;
    }

    /**
     * Drops coordinates or adds zeros, and moves the whole path.
     *
     * @param start where the path is to begin, in as many coordinates as it has; null leaves it where it is
     */
    void place(int dimension, double @Nullable [] start) {
        if (pieces.isEmpty()
                || (start == null && dimension == pieces.get(0).motion().dimension())) {
            return;
        }
        Motion first = pieces.get(0).motion();
        for (int i = 0; i < pieces.size(); i++) {
            Piece piece = pieces.get(i);
            double[][] coordinates = new double[dimension][];
            Arrays.setAll(
                    coordinates,
                    axis -> axis < first.dimension() ? piece.motion().numerator(axis) : new double[1]);
            for (int axis = 0; start != null && axis < Math.min(start.length, Math.min(dimension, 3)); axis++) {
                coordinates[axis][0] = coordinates[axis][0] - first.numerator(axis)[0] + start[axis];
            }
            try {
                pieces.set(
                        i,
                        new Piece(
                                piece.from(),
                                piece.to(),
                                Motion.polynomial(coordinates).inLocalTime(piece.from(), 1)));
            } catch (InvalidInputException e) {
                throw places.get(i).error(String.valueOf(e.getMessage()));
            }
        }
    }

    int pieceCount() {
        return pieces.size();
    }

    @Override
    int size() {
        return pieces.isEmpty() ? 0 : pieces.size() + 1;
    }

    @Override
    double time(int index) {
        return index == 0 ? pieces.get(0).from() : pieces.get(index - 1).to();
    }

    @Override
    boolean joins(int index) {
        return true;
    }

    @Override
    int halfRecord() {
        return 300;
    }

    @Override
    Entry plan(String scenario, int first, int last) {
        return new Entry(
                new InputRecord.Plan(scenario, id, time(first), List.copyOf(pieces.subList(first, last))),
                places.get(first));
    }
}
