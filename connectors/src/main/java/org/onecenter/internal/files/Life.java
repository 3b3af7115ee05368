package org.onecenter.internal.files;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.onecenter.earth.LonLat;
import org.onecenter.geometry.Piece;
import org.onecenter.internal.records.InputRecord;
import org.onecenter.internal.records.InputRecord.Scenario;
import org.onecenter.internal.records.InputRecord.Waypoint;
import org.onecenter.internal.records.Position;
import org.onecenter.internal.records.Setting;

/** One scenario's records from its start up to where a {@code scenario} record starts it afresh. Immutable. */
final class Life {
    private record Keyed(double key, Entry entry) {}

    private record Presence(double from, double to) {}

    private final List<Entry> asWritten;
    private final List<Entry> byTime;
    private final Scenario frame;

    private Life(List<Entry> entries) {
        asWritten = entries;
        frame = frameOf(entries);
        byTime = sorted(entries);
        if (!frameOf(byTime).equals(frame)) {
            // Sorting has put another position first. The file's own first one still decides.
            byTime.add(
                    entries.get(0).record() instanceof Scenario ? 1 : 0,
                    entries.get(0).with(frame));
        }
    }

    /** Each scenario's lives, in the order of their first records. */
    static Map<String, List<Life>> split(Iterator<Entry> entries) {
        Map<String, List<Life>> lives = new LinkedHashMap<>();
        Map<String, List<Entry>> current = new HashMap<>();
        Map<String, Boolean> ended = new HashMap<>();
        while (entries.hasNext()) {
            Entry entry = entries.next();
            String scenario = entry.record().scenario();
            List<Life> past = lives.computeIfAbsent(scenario, unused -> new ArrayList<>());
            if (entry.record() instanceof Scenario settings && (ended.remove(scenario) != null || settings.reset())) {
                Optional.ofNullable(current.remove(scenario)).map(Life::new).ifPresent(past::add);
            } else if (entry.record() instanceof InputRecord.End) {
                ended.put(scenario, true);
            }
            current.computeIfAbsent(scenario, unused -> new ArrayList<>()).add(entry);
        }
        lives.forEach((scenario, past) ->
                Optional.ofNullable(current.get(scenario)).map(Life::new).ifPresent(past::add));
        return lives;
    }

    /** Settings count from the clock at which they stand in the file. An end stays behind all that came before it. */
    private static List<Entry> sorted(List<Entry> entries) {
        List<Keyed> keyed = new ArrayList<>(entries.size());
        double clock = Double.NEGATIVE_INFINITY;
        for (Entry entry : entries) {
            clock = entry.record() instanceof InputRecord.End
                    ? Double.POSITIVE_INFINITY
                    : Math.max(clock, entry.time());
            boolean inPlace = entry.record() instanceof Scenario || clock == Double.POSITIVE_INFINITY;
            keyed.add(new Keyed((inPlace ? clock : entry.time()) + 0.0, entry));
        }
        keyed.sort(Comparator.comparingDouble(Keyed::key));
        List<Entry> sorted = new ArrayList<>(entries.size() + 1);
        for (Keyed each : keyed) {
            sorted.add(each.entry);
        }
        return sorted;
    }

    private static Scenario frameOf(List<Entry> entries) {
        Integer dimension = null;
        LonLat origin = null;
        for (Entry entry : entries) {
            if (entry.record() instanceof Scenario settings) {
                dimension = settings.dimension() != null ? settings.dimension() : dimension;
                origin = settings.origin() != null ? settings.origin() : origin;
            }
            Position first = Records.firstPosition(entry.record()).orElse(null);
            if (first instanceof Position.Geographic at) {
                dimension = dimension != null ? dimension : 2;
                origin = origin != null ? origin : at.place();
                break;
            } else if (first instanceof Position.Cartesian at) {
                dimension = dimension != null ? dimension : at.coordinates().length;
                break;
            }
        }
        return new Scenario(entries.get(0).record().scenario(), false, dimension, origin, Map.of());
    }

    List<Entry> asWritten() {
        return asWritten;
    }

    List<Entry> byTime() {
        return byTime;
    }

    /** The dimension and the origin, as far as the settings and the first position fix them. */
    Scenario frame() {
        return frame;
    }

    /** The time of the earliest record; positive infinity if none has one. */
    double start() {
        double start = Double.POSITIVE_INFINITY;
        for (Entry entry : byTime) {
            start = entry.record() instanceof Scenario ? start : Math.min(start, entry.time());
        }
        return start;
    }

    /** The time of the {@code end} record. */
    @Nullable
    Double end() {
        for (Entry entry : byTime) {
            if (entry.record() instanceof InputRecord.End end) {
                return end.time();
            }
        }
        return null;
    }

    /** The last finite time at which a motion starts or ends; negative infinity if there is none. */
    double lastBoundary() {
        Map<String, Deque<Presence>> points = new HashMap<>();
        double staleAfter = Setting.STALE_AFTER.byDefault();
        double forever = Double.POSITIVE_INFINITY;
        for (Entry entry : byTime) {
            InputRecord record = entry.record();
            double time = entry.time();
            List<Presence> motion = new ArrayList<>();
            if (record instanceof Scenario it) {
                staleAfter = it.settings().getOrDefault(Setting.STALE_AFTER, staleAfter);
            } else if (record instanceof InputRecord.Static it) {
                for (String id : it.points().keySet()) {
                    replace(points, id, time, List.of(new Presence(time, forever)));
                }
            } else if (record instanceof InputRecord.Fix it) {
                replace(points, it.id(), time, List.of(new Presence(time, time + staleAfter)));
            } else if (record instanceof InputRecord.Remove it) {
                replace(points, it.id(), time, motion);
            } else if (record instanceof InputRecord.Plan it) {
                for (Piece piece : it.pieces()) {
                    motion.add(new Presence(piece.from(), piece.to()));
                }
                replace(points, it.id(), time, motion);
            } else if (record instanceof InputRecord.Route it && !it.waypoints().isEmpty()) {
                List<Waypoint> stops = it.waypoints();
                double arrival = stops.get(stops.size() - 1).time();
                motion.add(new Presence(stops.get(0).time(), arrival));
                motion.add(new Presence(arrival, it.hold() ? forever : arrival));
                replace(points, it.id(), time, motion);
            }
        }
        double last = Double.NEGATIVE_INFINITY;
        for (Deque<Presence> point : points.values()) {
            Presence latest = point.peekLast();
            last = latest == null ? last : Math.max(last, latest.to < forever ? latest.to : latest.from);
        }
        return last;
    }

    private static void replace(Map<String, Deque<Presence>> points, String id, double time, List<Presence> motion) {
        Deque<Presence> point = points.computeIfAbsent(id, unused -> new ArrayDeque<>());
        double cut = motion.isEmpty() ? time : Math.max(time, motion.get(0).from);
        while (!point.isEmpty() && point.getLast().from >= cut) {
            point.removeLast();
        }
        if (!point.isEmpty() && point.getLast().to > cut) {
            point.add(new Presence(point.removeLast().from, cut));
        }
        for (Presence presence : motion) {
            if (presence.to > Math.max(presence.from, cut)) {
                point.add(new Presence(Math.max(presence.from, cut), presence.to));
            }
        }
    }
}
