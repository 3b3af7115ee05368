package org.onecenter.geometry.oracle;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.onecenter.geometry.Motion;
import org.onecenter.geometry.Revision;
import org.onecenter.geometry.Timeline;
import org.onecenter.geometry.Tracker;

/**
 * A fleet as a list of changes between two times, with their meaning written as plainly as can be.
 *
 * @param changes kept in the order of their times
 * @param range infinite for none
 */
public record Fleet(int dimension, double from, double to, double range, List<Change> changes) {
    /** What a point that is present does, and the kind of change that said so. */
    public record State(Change.Kind kind, Motion motion) {}

    public Fleet {
        changes = changes.stream()
                .sorted(Comparator.comparingDouble(Change::time))
                .toList();
    }

    public Fleet with(List<Change> others) {
        return new Fleet(dimension, from, to, range, others);
    }

    public Fleet withRange(double other) {
        return new Fleet(dimension, from, to, other, changes);
    }

    public Map<String, State> at(double time) {
        Map<String, State> present = new TreeMap<>();
        for (Change change : changes) {
            if (change.start() <= time) {
                present.remove(change.id());
                change.pieces().stream()
                        .filter(piece -> piece.from() <= time && time < piece.to())
                        .forEach(piece -> present.put(change.id(), new State(change.kind(), piece.motion())));
            }
        }
        return present;
    }

    /** Whether a change or a piece starts or ends within {@code slack} of a time. */
    public boolean hasBoundaryNear(double time, double slack) {
        return changes.stream()
                .anyMatch(change -> Math.abs(change.start() - time) <= slack
                        || change.pieces().stream()
                                .anyMatch(p -> Math.abs(p.from() - time) <= slack || Math.abs(p.to() - time) <= slack));
    }

    /** The library's answer, from all changes in order and then a single advance. */
    public Timeline solve() {
        Tracker tracker = new Tracker(dimension);
        tracker.setRange(Double.NEGATIVE_INFINITY, range);
        changes.forEach(change -> change.applyTo(tracker));
        return Timeline.of(tracker.advanceTo(to).map(Revision::arcs).orElse(List.of()));
    }
}
