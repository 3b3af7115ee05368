package org.onecenter.client;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.NoSuchElementException;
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
    private final Deque<Arc> arcs = new ArrayDeque<>();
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
        while (!arcs.isEmpty() && arcs.getLast().from() >= update.from()) {
            arcs.removeLast();
        }
        if (!arcs.isEmpty()) {
            arcs.addLast(arcs.removeLast().until(update.from()));
        }
        arcs.addAll(update.arcs());
        from = Math.min(from, update.from());
        latest = update;
        snapshot = null;
        forgetBefore(Math.min(update.present(), update.to()) - history);
    }

    /** Drops the arcs that end at or before this time. The known span then starts after the last of them. */
    public void forgetBefore(double time) {
        while (!arcs.isEmpty() && arcs.getFirst().to() <= time) {
            from = arcs.removeFirst().to();
            snapshot = null;
        }
    }

    /** The arcs, which answer for the center, radius, velocity and support at a time, the events and a summary. */
    public Timeline timeline() {
        if (snapshot == null) {
            snapshot = Timeline.of(List.copyOf(arcs));
        }
        return snapshot;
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
        double[] center = timeline().centerAt(time);
        return Projection.of(origin, center.length).toLonLat(center);
    }
}
