package org.onecenter.app.feed;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleSupplier;
import org.onecenter.internal.decoders.PositionReport;
import org.onecenter.internal.decoders.RecentMap;
import org.onecenter.internal.decoders.ReportListener;
import org.onecenter.internal.decoders.SkipReason;

/**
 * Holds the new reports between a decoder's thread and Kafka's. It never blocks the decoder: when it is full, the
 * oldest report makes room. Thread safe.
 */
final class ReportQueue implements ReportListener {
    static final int CAPACITY = 50_000;

    /** A vehicle's clock that is this many seconds ahead is worth a note. The job's default allows as much. */
    private static final double NOTABLE_LEAD = 5;

    private final FeedStatus status;
    private final DoubleSupplier wallClock;
    private final Map<String, PositionReport> latest = new RecentMap<>(RecentMap.MAX_VEHICLES);
    private final Deque<Item> items = new ArrayDeque<>();
    private int filled;

    /**
     * A report, or the removal of that report's vehicle from its time on.
     *
     * @param arrival when it was queued, by the wall clock
     */
    record Item(PositionReport report, boolean isRemoval, double arrival) {
        Item with(PositionReport value) {
            return new Item(value, isRemoval, arrival);
        }
    }

    ReportQueue(FeedStatus status, DoubleSupplier wallClock) {
        this.status = status;
        this.wallClock = wallClock;
    }

    @Override
    public synchronized void report(PositionReport given) {
        double now = wallClock.getAsDouble();
        if (given.time() > now + NOTABLE_LEAD) {
            status.noteOnce("some times are ahead of this machine's clock; those positions are dated by their arrival");
        }
        PositionReport last = latest.get(given.id());
        if (last != null && !isNewer(given, last, now)) {
            status.skipped(SkipReason.REPEATED);
            return;
        }
        latest.put(given.id(), given);
        status.position(given.id());
        add(given, false, now);
    }

    private static boolean isNewer(PositionReport report, PositionReport last, double now) {
        // A last time that is still in the future came from a wrong clock, and says nothing of the order.
        return report.time() == last.time()
                ? !report.isAtSamePlace(last)
                : report.time() > last.time() || last.time() > now;
    }

    @Override
    public void skipped(SkipReason reason) {
        status.skipped(reason);
    }

    /** Hands the last position over to the new id, so that the vehicle is neither missing nor there twice. */
    @Override
    public synchronized void renamed(String from, String to) {
        PositionReport last = latest.remove(from);
        if (last != null) {
            report(last.withId(to));
            add(last, true, wallClock.getAsDouble());
        }
    }

    private void add(PositionReport report, boolean isRemoval, double now) {
        filled += room(report);
        while (filled > CAPACITY) {
            filled -= room(items.removeFirst().report());
            status.lackedRoom();
        }
        // One time in the future would move the scenario's clock, and make every other vehicle look old.
        items.addLast(new Item(report.withTime(Math.min(report.time(), now)), isRemoval, now));
        notifyAll();
    }

    /** A report with a long id takes the heap of several others, and counts as several. */
    private static int room(PositionReport report) {
        return 1 + report.id().length() / 64;
    }

    /** Waits at most this long for an item, and tells whether there is one. */
    synchronized boolean await(Duration timeout) throws InterruptedException {
        long deadline = System.nanoTime() + timeout.toNanos();
        while (items.isEmpty() && deadline - System.nanoTime() > 0) {
            TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
        }
        return !items.isEmpty();
    }

    /** All items, oldest first. They stay in the queue. */
    synchronized List<Item> peek() {
        return new ArrayList<>(items);
    }

    /** Takes all items, oldest first. */
    synchronized List<Item> drain() {
        List<Item> all = peek();
        items.clear();
        filled = 0;
        return all;
    }
}
