package org.onecenter.internal.output;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.onecenter.geometry.Motion;
import org.onecenter.internal.files.fleet.Distance;
import org.onecenter.internal.scenario.Change;
import org.onecenter.internal.scenario.PointHistory;

/** The ways that a scenario's points really take, for a plot. */
public final class Tracks {
    /** A curved piece is drawn within this share of its own extent. */
    private static final double TOLERANCE = 2e-3;

    private final double from;
    private final double to;
    private final double shownAt;
    private Strokes mobile = new Strokes();
    private Strokes fixed = new Strokes();
    private final Map<String, Pen> pens = new HashMap<>();
    private final Map<String, Disc> lastDiscs = new LinkedHashMap<>();
    private final List<Disc> shownDiscs = new ArrayList<>();

    /** A point's last stroke, and the time at which it ends. */
    private record Pen(Strokes.Stroke stroke, double time) {}

    /** A point's own ball, seen along the first two axes. */
    record Disc(String id, double x, double y, double radius) {}

    /**
     * Only the motion in {@code [from, to]} is kept.
     *
     * @param shownAt a time at which all discs are kept
     */
    Tracks(double from, double to, double shownAt) {
        this.from = from;
        this.to = to;
        this.shownAt = shownAt;
    }

    /** Forgets all legs, as when the scenario starts afresh. */
    public void clear() {
        mobile = new Strokes();
        fixed = new Strokes();
        pens.clear();
        lastDiscs.clear();
        shownDiscs.clear();
    }

    /** Each point's legs must come in time order. */
    public void add(PointHistory.Leg leg) {
        double start = Math.max(leg.from(), from);
        double end = Math.min(leg.to(), to);
        if (start < end && leg.change() instanceof Change.Static placed) {
            fixed.start(placed.id(), placed.position());
        } else if (start < end) {
            draw(leg.change().id(), leg.motion(), start, end);
        }
        if (start < end && !leg.change().radius().isNone()) {
            lastDiscs.put(leg.change().id(), disc(leg, end));
            if (start <= shownAt && shownAt < end) {
                shownDiscs.add(disc(leg, shownAt));
            }
        } else if (start < end) {
            lastDiscs.remove(leg.change().id());
        }
    }

    private static Disc disc(PointHistory.Leg leg, double time) {
        double[] position = leg.motion().positionAt(time);
        return new Disc(leg.change().id(), position[0], position[1], leg.radiusAt(time));
    }

    /** Each point's disc where the point is last, if it has a radius there. */
    Collection<Disc> lastDiscs() {
        return lastDiscs.values();
    }

    /** The discs at the time that was named. */
    List<Disc> shownDiscs() {
        return shownDiscs;
    }

    Strokes mobilePoints() {
        return mobile;
    }

    Strokes staticPoints() {
        return fixed;
    }

    private void draw(String id, Motion motion, double start, double end) {
        double[] first = motion.positionAt(start);
        Pen pen = pens.get(id);
        Strokes.Stroke line = pen != null && start == pen.time ? pen.stroke : mobile.start(id, first);
        double extent = 0;
        for (double share : new double[] {0.3, 0.6, 1}) {
            extent = Math.max(extent, Distance.between(first, motion.positionAt(start + share * (end - start))));
        }
        Chords.trace(motion::positionAt, start, end, TOLERANCE * extent, (time, point) -> line.lineTo(point));
        pens.put(id, new Pen(line, end));
    }
}
