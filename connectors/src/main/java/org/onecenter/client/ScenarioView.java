package org.onecenter.client;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.onecenter.earth.LonLat;
import org.onecenter.geometry.Arc;
import org.onecenter.geometry.Timeline;
import org.onecenter.internal.earth.Projection;

/**
 * What a subscriber knows of one scenario: its center updates, folded in topic order.
 *
 * <p>The timeline is known on {@code [from(), to())}; there, a time that no arc covers has no points. Not thread safe,
 * but each {@link #timeline()} is an immutable snapshot.
 */
public final class ScenarioView {
    private final double history;
    private final NavigableMap<Double, Arc> arcs = new TreeMap<>();
    private double from = Double.POSITIVE_INFINITY;
    private @Nullable CenterUpdate latest;
    private @Nullable Timeline snapshot;

    /** A view that keeps every arc. */
    public ScenarioView() {
        this(Double.POSITIVE_INFINITY);
    }

    /** A view that forgets arcs which ended more than {@code history} seconds before the scenario's present. */
    public ScenarioView(double history) {
        if (!(history >= 0)) {
            throw new IllegalArgumentException("history must be zero or more, not " + history);
        }
        this.history = history;
    }

    /**
     * Replaces all that was said from the update's {@code from} on, or all of it if the update resets.
     *
     * @throws IllegalArgumentException if the earlier updates were about another scenario
     */
    public void apply(CenterUpdate update) {
        if (latest != null && !latest.scenario().equals(update.scenario())) {
            throw new IllegalArgumentException(
                    "an update of " + update.scenario() + " in a view of " + latest.scenario());
        }
        if (update.reset()) {
            arcs.clear();
            from = update.from();
        }
        arcs.tailMap(key(update.from()), true).clear();
        arcAt(update.from()).ifPresent(cut -> put(cut.until(update.from())));
        update.arcs().forEach(this::put);
        from = Math.min(from, update.from());
        latest = update;
        snapshot = null;
        forgetBefore(Math.min(update.present(), update.to()) - history);
    }

    private void put(Arc arc) {
        arcs.put(key(arc.from()), arc);
    }

    /** Boxed doubles tell the two zeros apart. */
    private static Double key(double time) {
        return time + 0.0;
    }

    /** Drops the arcs that end at or before this time. The known span then starts after the last of them. */
    public void forgetBefore(double time) {
        while (!arcs.isEmpty() && arcs.firstEntry().getValue().to() <= time) {
            from = arcs.pollFirstEntry().getValue().to();
            snapshot = null;
        }
    }

    /** The arcs, which answer for the center, radius, velocity and support at a time, the events and a summary. */
    public Timeline timeline() {
        if (snapshot == null) {
            snapshot = Timeline.of(List.copyOf(arcs.values()));
        }
        return snapshot;
    }

    /** The arc that covers a time, if one does. Unlike {@link #timeline()} after an update, it copies nothing. */
    public Optional<Arc> arcAt(double time) {
        return Optional.ofNullable(arcs.floorEntry(key(time)))
                .map(Map.Entry::getValue)
                .filter(arc -> time < arc.to());
    }

    /** In time order, the whole arcs that meet {@code [start, end)}. */
    public List<Arc> arcs(double start, double end) {
        if (!(start < end)) {
            return List.of();
        }
        double first = arcAt(start).map(Arc::from).orElse(start);
        return List.copyOf(arcs.subMap(key(first), key(end)).values());
    }

    /** Where the known span starts; positive infinity before the first update. */
    public double from() {
        return from;
    }

    /** Where the known span ends; negative infinity before the first update. */
    public double to() {
        return latest == null ? Double.NEGATIVE_INFINITY : latest.to();
    }

    /** Whether the time is in the known span. It tells "no points" from "not published". */
    public boolean knows(double time) {
        return from <= time && time < to();
    }

    /**
     * The last update, with the scenario's clock, present and origin, and whether it has ended.
     *
     * @throws NoSuchElementException before the first
     */
    public CenterUpdate latest() {
        if (latest == null) {
            throw new NoSuchElementException("no update has been applied");
        }
        return latest;
    }

    /**
     * The center as a place on the Earth. In 2D its altitude is the origin's.
     *
     * @throws NoSuchElementException if no arc covers the time, or the scenario has no origin
     */
    public LonLat placeAt(double time) {
        LonLat origin = latest().origin();
        if (origin == null) {
            throw new NoSuchElementException("scenario " + latest().scenario() + " is not on the Earth");
        }
        double[] center = arcAt(time)
                .orElseThrow(() -> new NoSuchElementException("no arc covers time " + time))
                .centerAt(time);
        return Projection.of(origin, center.length).toLonLat(center);
    }
}
