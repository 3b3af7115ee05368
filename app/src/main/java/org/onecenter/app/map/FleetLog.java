package org.onecenter.app.map;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.onecenter.internal.scenario.Change;
import org.onecenter.internal.scenario.PointHistory;

/**
 * The changes to one scenario's points that the pages are sent, in order of arrival and within a size. A
 * {@link PointHistory} says which of them are in force. Not thread safe.
 */
final class FleetLog {
    private static final Comparator<Entry> BY_NUMBER = Comparator.comparingLong(entry -> entry.number);
    private static final Comparator<Entry> BY_PRECEDENCE =
            Comparator.<Entry>comparingDouble(entry -> entry.change.time()).thenComparing(BY_NUMBER);
    /** Fills the key of a search by number. */
    private static final PointChange ANY = new PointChange(new Change.Removal("", 0), 0);

    private final long maxBytes;
    private final List<Entry> log = new ArrayList<>();
    private long bytes;
    private long nextNumber;
    /** Counts the times that entries were dropped. */
    private long losses;
    /** A reader that had not reached this number at the last loss has missed something, and must start again. */
    private long intactFrom;

    private double keptFrom = Double.NEGATIVE_INFINITY;
    private boolean partial;

    /** How far one reader has come. */
    static final class Cursor {
        private long next = -1;
        private long losses = -1;
    }

    /** @param reset whether the reader must first forget what it has */
    record Batch(boolean reset, List<PointChange> changes) {}

    private static final class Entry {
        final long number;
        final PointChange change;
        final long bytes;
        /** As of the last {@link #shrinkTo}; negative infinity if the change is never in force. */
        double neededUntil;

        Entry(long number, PointChange change) {
            this.number = number;
            this.change = change;
            bytes = change.bytes();
        }
    }

    FleetLog(long maxBytes) {
        this.maxBytes = maxBytes;
    }

    /** @param clock the scenario's clock: to drop anything that is needed after it makes the fleet partial */
    void add(PointChange change, double clock) {
        Entry entry = new Entry(nextNumber++, change);
        log.add(entry);
        bytes += entry.bytes;
        if (bytes > maxBytes) {
            shrinkTo(maxBytes / 4 * 3, clock);
        }
    }

    void clear() {
        log.clear();
        bytes = 0;
        losses++;
        intactFrom = ++nextNumber;
        keptFrom = Double.NEGATIVE_INFINITY;
        partial = false;
    }

    /**
     * Drops first what stopped mattering first. A change is needed at least as long as any that it replaced, and wins
     * a tie with it, so no drop brings an old motion back.
     */
    void shrinkTo(long target, double clock) {
        var ends = new IdentityHashMap<Change, Double>();
        replay(inForce -> ends.put(inForce.change(), inForce.to()));
        for (Entry entry : log) {
            double end = ends.getOrDefault(entry.change.change(), Double.NEGATIVE_INFINITY);
            entry.neededUntil = Math.min(end, entry.change.shownUntil());
        }
        log.sort(Comparator.<Entry>comparingDouble(entry -> entry.neededUntil).thenComparing(BY_PRECEDENCE));
        int dropped = 0;
        while (bytes > target) {
            Entry entry = log.get(dropped++);
            bytes -= entry.bytes;
            if (entry.neededUntil > Double.NEGATIVE_INFINITY) {
                intactFrom = Math.max(intactFrom, entry.number + 1);
                keptFrom = Math.max(keptFrom, Math.min(entry.neededUntil, clock));
                partial = entry.neededUntil > clock;
            }
        }
        losses++;
        log.subList(0, dropped).clear();
        log.sort(BY_NUMBER);
    }

    private void replay(Consumer<PointHistory.InForce> results) {
        PointHistory history = new PointHistory(results);
        log.stream()
                .sorted(BY_PRECEDENCE)
                .forEachOrdered(entry -> history.accept(entry.change.change(), entry.change.from()));
        history.finish();
    }

    /** The next changes for a reader: about {@code limit} bytes of them, and at least one if there is any. */
    Batch read(Cursor cursor, long limit) {
        boolean reset = cursor.losses != losses && cursor.next < intactFrom;
        cursor.losses = losses;
        cursor.next = reset ? 0 : cursor.next;
        List<PointChange> changes = new ArrayList<>();
        int index = indexOf(cursor.next);
        for (long size = 0; index < log.size() && size < limit; index++) {
            changes.add(log.get(index).change);
            size += log.get(index).bytes;
        }
        cursor.next = index < log.size() ? log.get(index).number : nextNumber;
        return new Batch(reset, changes);
    }

    boolean hasMore(Cursor cursor) {
        return cursor.next < nextNumber;
    }

    /** The index of the first entry with at least this number. */
    private int indexOf(long number) {
        int found = Collections.binarySearch(log, new Entry(number, ANY), BY_NUMBER);
        return found < 0 ? -found - 1 : found;
    }

    Map<String, double[]> staticPointsAt(double time) {
        Map<String, double[]> points = new TreeMap<>();
        replay(inForce -> {
            if (inForce.change() instanceof Change.Static placed && inForce.from() <= time && time < inForce.to()) {
                points.put(placed.id(), placed.position());
            }
        });
        return points;
    }

    long bytes() {
        return bytes;
    }

    /** The time from which all points are kept, unless the fleet is {@link #partial}. */
    double keptFrom() {
        return keptFrom;
    }

    /** Whether the last shrinking had to drop points that were still present. */
    boolean partial() {
        return partial;
    }
}
