package org.onecenter.internal.scenario;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.onecenter.geometry.Motion;
import org.onecenter.geometry.Piece;

/**
 * Works out which change each point really follows, when each change replaces what the point was to do later. Changes
 * must come in time order. Each is handed on as soon as nothing more can replace it, so the past is not kept.
 */
public final class PointHistory implements Consumer<Change> {
    /** A change is in force on {@code [from, to)}, whether or not it has a piece there. The last one's end is infinite. */
    public record InForce(Change change, double from, double to) {}

    /** A point follows one of a change's pieces on {@code [from, to)}. */
    public record Leg(Change change, int piece, double from, double to) {
        public Motion motion() {
            return change.pieces().get(piece).motion();
        }

        /** The point's own radius at a time. */
        public double radiusAt(double time) {
            return change.radius().radius() + change.radius().growth() * (time - change.time());
        }
    }

    private final Map<String, Deque<InForce>> ahead = new LinkedHashMap<>();
    private final Consumer<InForce> results;

    /** @param results gets each point's changes in time order, but none that is replaced before it starts */
    public PointHistory(Consumer<InForce> results) {
        this.results = results;
    }

    /** A history that hands on each point's legs, in time order. */
    public static PointHistory ofLegs(Consumer<Leg> legs) {
        return new PointHistory(inForce -> {
            if (inForce.change instanceof Change.Fix fix) {
                // Fixes are the bulk, and many callers never ask for a motion, so none is built here.
                legs.accept(new Leg(fix, 0, inForce.from, Math.min(inForce.to, fix.until())));
                return;
            }
            List<Piece> pieces = inForce.change.pieces();
            for (int i = 0; i < pieces.size(); i++) {
                double from = Math.max(inForce.from, pieces.get(i).from());
                double to = Math.min(inForce.to, pieces.get(i).to());
                if (from < to) {
                    legs.accept(new Leg(inForce.change, i, from, to));
                }
            }
        });
    }

    @Override
    public void accept(Change change) {
        accept(change, change.start());
    }

    /** Takes a change that takes over at this time, which for a late record is after its own start. */
    public void accept(Change change, double start) {
        Deque<InForce> point = ahead.computeIfAbsent(change.id(), id -> new ArrayDeque<>(1));
        while (!point.isEmpty() && point.getLast().from >= start) {
            point.removeLast();
        }
        if (!point.isEmpty() && point.getLast().to > start) {
            InForce cut = point.removeLast();
            point.add(new InForce(cut.change, cut.from, start));
        }
        while (!point.isEmpty() && point.getFirst().to <= change.time()) {
            results.accept(point.removeFirst());
        }
        point.add(new InForce(change, start, Double.POSITIVE_INFINITY));
    }

    /** Hands on the changes that are left, since no more come. */
    public void finish() {
        ahead.values().forEach(point -> point.forEach(results));
        ahead.clear();
    }
}
