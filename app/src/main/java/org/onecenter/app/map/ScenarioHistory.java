package org.onecenter.app.map;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.onecenter.client.AlertRules;
import org.onecenter.client.CenterSubscriber;
import org.onecenter.client.CenterUpdate;
import org.onecenter.client.RangeAlert;
import org.onecenter.client.ScenarioView;
import org.onecenter.geometry.Arc;
import org.onecenter.internal.records.InputRecord;

/**
 * What is kept of one scenario. Its arcs and its points come from different topics, in no common order, so each is
 * reset by its own topic. Thread safe; all that it hands out is immutable.
 */
final class ScenarioHistory {
    /** What a scenario takes before it has a single point. */
    private static final long BASE_BYTES = 2_000;
    /** How much of the arcs, and of the points, one read of a stream takes. */
    private static final long BATCH_BYTES = 256 << 10;
    /** How much one answer to {@link #between} holds. */
    private static final long PAGE_BYTES = 4 << 20;

    private final String id;
    private final ArcHistory arcs;
    private final AlertLog alerts;
    private final FleetLog fleet;
    private final FleetInput input;
    private final List<Reader> readers = new ArrayList<>();
    private int dimension;
    private long updatedAtNanos;
    private long run;
    private boolean evicted;

    /**
     * What is known of one time.
     *
     * @param arc null where the timeline is unknown or has no points
     */
    record Lookup(double time, @Nullable Arc arc, boolean ranged, ScenarioStatus status) {}

    /**
     * What a reader has not been sent yet, or the first batch of it.
     *
     * @param more whether the next read has something at once
     */
    record Unsent(@Nullable CenterUpdate update, FleetLog.Batch fleet, ScenarioStatus status, boolean more) {}

    ScenarioHistory(String id, MapLimits limits, AlertRules rules) {
        this.id = id;
        ScenarioView view = new ScenarioView();
        arcs = new ArcHistory(view, limits.arcBytes());
        alerts = new AlertLog(view, rules);
        fleet = new FleetLog(limits.fleetBytes());
        input = new FleetInput(fleet);
    }

    String id() {
        return id;
    }

    synchronized void apply(CenterUpdate update) {
        if (update.reset()) {
            // The page tells runs apart by this number. It is a time, since a count would start again when the
            // server restarts, and an open page would then take a new run for the one that it shows.
            run = Math.max(run + 1, System.currentTimeMillis());
            dimension = 0;
        }
        if (!update.arcs().isEmpty()) {
            dimension = update.arcs().get(0).center().dimension();
            input.align(id, dimension, update.origin());
        }
        arcs.apply(update);
        alerts.afterUpdate();
        updatedAtNanos = System.nanoTime();
        for (Reader reader : readers) {
            reader.changedFrom =
                    update.reset() ? Double.NEGATIVE_INFINITY : Math.min(reader.changedFrom, update.from());
        }
    }

    synchronized void accept(InputRecord record, long arrivalMillis) {
        input.accept(record, arrivalMillis);
    }

    /** Adds the alerts that have fallen due since the latest update. */
    synchronized void checkAlerts() {
        alerts.afterSilence(Duration.ofNanos(System.nanoTime() - updatedAtNanos));
    }

    /** Oldest first. */
    synchronized List<RangeAlert> alerts() {
        return alerts.alerts();
    }

    /** Whether the latest forecast has points for so long that a running job must publish again. */
    synchronized boolean awaitsUpdate() {
        return arcs.latest()
                .filter(latest -> !latest.ended())
                .map(latest -> latest.present() + CenterSubscriber.MAX_SILENCE.toSeconds())
                .flatMap(time -> arcs.arcAt(Math.min(time, Math.nextDown(arcs.to()))))
                .isPresent();
    }

    synchronized boolean ended() {
        return arcs.latest().map(CenterUpdate::ended).orElse(false);
    }

    synchronized ScenarioStatus status() {
        CenterUpdate latest = arcs.latest().orElse(null);
        double present = latest == null
                ? Double.NaN
                : latest.ended() ? latest.to() : latest.present() + (System.nanoTime() - updatedAtNanos) / 1e9;
        return new ScenarioStatus(
                id,
                dimension > 0 ? dimension : input.dimension(),
                latest != null ? latest.origin() : input.origin().orElse(null),
                // A map that joined late has missed the settings, and learns the range from the updates.
                latest == null || Double.isFinite(input.range()) ? input.range() : latest.range(),
                arcs.from(),
                arcs.to(),
                present,
                ended(),
                run,
                fleet.keptFrom(),
                fleet.partial(),
                input.coasts(),
                input.maxDelay());
    }

    /** Without a time: the present, or the last instant of an ended scenario. */
    synchronized Lookup at(OptionalDouble asked) {
        ScenarioStatus status = status();
        double time = asked.orElse(status.ended() ? Math.nextDown(status.to()) : status.present());
        boolean ranged = arcs.latest().map(CenterUpdate::ranged).orElse(false);
        return new Lookup(time, arcs.arcAt(time).orElse(null), ranged, status);
    }

    /** The arcs that overlap an interval, or the first few thousand of them; empty if none of it is known. */
    synchronized Optional<CenterUpdate> between(double from, double to) {
        double start = Math.max(from, arcs.from());
        double stop = Math.min(to, arcs.to());
        return start < stop ? Optional.of(arcs.slice(start, stop, false, PAGE_BYTES)) : Optional.empty();
    }

    synchronized Map<String, double[]> staticPointsAt(double time) {
        return fleet.staticPointsAt(time);
    }

    synchronized long bytes() {
        return BASE_BYTES + arcs.bytes() + alerts.bytes() + fleet.bytes();
    }

    /** Drops the oldest quarter of the arcs or of the points, whichever take more room. */
    synchronized void shorten() {
        if (fleet.bytes() > arcs.bytes()) {
            fleet.shrinkTo(fleet.bytes() / 4 * 3, input.clock());
        } else {
            arcs.shrinkTo(arcs.bytes() / 4 * 3);
        }
    }

    /** Ends its readers' streams. */
    synchronized void evict() {
        evicted = true;
    }

    /** A reader that starts with all that is kept. */
    synchronized Reader newReader(boolean withFleet) {
        Reader reader = new Reader(withFleet);
        readers.add(reader);
        return reader;
    }

    /** One client's place in the history. It holds no backlog, so it is as small when far behind as when up to date. */
    final class Reader implements AutoCloseable {
        private final FleetLog.@Nullable Cursor cursor;
        /** The time from which the client's timeline differs from the kept one. */
        private double changedFrom = Double.NEGATIVE_INFINITY;

        private Reader(boolean withFleet) {
            cursor = withFleet ? new FleetLog.Cursor() : null;
        }

        boolean isOpen() {
            synchronized (ScenarioHistory.this) {
                return !evicted;
            }
        }

        Unsent next() {
            synchronized (ScenarioHistory.this) {
                CenterUpdate update = null;
                if (changedFrom < Double.POSITIVE_INFINITY && arcs.latest().isPresent()) {
                    // If arcs that the client lacks have been dropped, it gets a reset. Otherwise it would read the
                    // gap as a time with no points.
                    boolean reset = changedFrom < arcs.from();
                    update = arcs.slice(Math.max(changedFrom, arcs.from()), arcs.to(), reset, BATCH_BYTES);
                    changedFrom = update.to() < arcs.to() ? update.to() : Double.POSITIVE_INFINITY;
                }
                FleetLog.Batch batch =
                        cursor == null ? new FleetLog.Batch(false, List.of()) : fleet.read(cursor, BATCH_BYTES);
                boolean more = (update != null && update.to() < arcs.to()) || (cursor != null && fleet.hasMore(cursor));
                return new Unsent(update, batch, status(), more);
            }
        }

        @Override
        public void close() {
            synchronized (ScenarioHistory.this) {
                readers.remove(this);
            }
        }
    }
}
