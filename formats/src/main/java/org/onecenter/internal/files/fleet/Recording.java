package org.onecenter.internal.files.fleet;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleBiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.onecenter.geometry.Limits;
import org.onecenter.geometry.Motion;
import org.onecenter.geometry.Piece;
import org.onecenter.internal.files.entries.Entry;
import org.onecenter.internal.files.text.Place;
import org.onecenter.internal.records.InputRecord;
import org.onecenter.internal.records.Position;

/** One vehicle's timed positions. Thread safe once it is no longer changed. */
public final class Recording extends VehicleMotion {
    /** What the positions are, which decides how they are joined. */
    public enum Kind {
        /** Reports: the vehicle is absent across a long gap. */
        FIXES,
        /** A path that the file declares to be continuous. */
        PATH,
        /** Positions that the file declares to hold until the next. */
        STEPS,
        /** Computed waypoints, which no cleaning touches. */
        MISSION
    }

    /** What the times count from. */
    public enum Clock {
        /** A start that all vehicles share, such as that of Unix time. */
        SHARED,
        /** The last midnight. */
        TIME_OF_DAY,
        /** The last midnight, beside a date that may fail to change at the next. */
        ONE_DATE,
        /** The vehicle's own boot, or the start of its log. */
        OWN
    }

    private final String id;
    private final Kind kind;
    private final FixRows rows = new FixRows();
    private Map<String, Long> losses = Map.of();
    private Clock clock = Clock.SHARED;
    private boolean segmentStarts;
    private int dimension = 3;
    private double maxGap = Double.POSITIVE_INFINITY;

    public Recording(String id, Kind kind) {
        this.id = id;
        this.kind = kind;
    }

    String id() {
        return id;
    }

    public Kind kind() {
        return kind;
    }

    Clock clock() {
        return clock;
    }

    public void setClock(Clock clock) {
        this.clock = clock;
    }

    /** Makes room for so many more fixes, which saves copying. */
    public void reserve(int more) {
        rows.reserve(more);
    }

    /** Appends a fix, whose z is NaN if unknown. */
    public void add(double time, double x, double y, double z, Place place) {
        add(time, x, y, z, place, Readings.NONE);
    }

    public void add(double time, double x, double y, double z, Place place, Readings readings) {
        rows.add(time, x, y, z, place, readings, segmentStarts);
        segmentStarts = false;
    }

    /** Appends another's fixes, and takes over its losses and its clock. */
    public void addAll(Recording other) {
        reserve(other.size());
        for (int i = 0; i < other.size(); i++) {
            copy(other, i);
        }
        other.losses.forEach(this::lose);
        clock = other.clock == Clock.SHARED ? clock : other.clock;
    }

    private void copy(Recording from, int index) {
        add(
                from.time(index),
                from.coordinate(index, 0),
                from.coordinate(index, 1),
                from.coordinate(index, 2),
                from.place(index),
                from.readings(index));
        rows.mark(size() - 1, from.rows.breaksBefore(index), from.startsSegment(index));
    }

    int fileCount() {
        return rows.fileCount();
    }

    /** A copy of the fixes of each file, under the id that the function gives for the file's name. */
    List<Recording> byFile(UnaryOperator<String> idOfFile) {
        Map<String, Recording> parts = new LinkedHashMap<>();
        for (int i = 0; i < size(); i++) {
            Recording part = parts.computeIfAbsent(place(i).file(), file -> new Recording(idOfFile.apply(file), kind));
            part.clock = clock;
            part.copy(this, i);
        }
        return new ArrayList<>(parts.values());
    }

    /** The next fix starts a new segment. The vehicle is absent before it, unless it follows at the track's own rhythm. */
    public void startSegment() {
        segmentStarts = true;
    }

    boolean startsSegment(int index) {
        return rows.startsSegment(index);
    }

    /** The vehicle is absent just before this fix, unless an earlier sequence ends on it. */
    public void breakBefore(int index) {
        rows.mark(index, true, false);
    }

    /** Books fixes that this vehicle has lost. The reason continues the count, as in "3 without a position". */
    void lose(String reason, long count) {
        if (count > 0) {
            losses = losses.isEmpty() ? new LinkedHashMap<>() : losses;
            losses.merge(reason, count, Long::sum);
        }
    }

    Map<String, Long> losses() {
        return losses;
    }

    /** Sorts by time; see {@link FixRows#sort}. */
    int sort() {
        return rows.sort();
    }

    /** Returns how many fixes went. */
    int remove(BitSet unwanted) {
        rows.remove(unwanted);
        return unwanted.cardinality();
    }

    /** From here on, positions have this many coordinates: the third is dropped, or zeros are added. */
    void setDimension(int value) {
        dimension = value;
    }

    /** Infinite for a path that its file declares to be continuous. */
    double maxGap() {
        return maxGap;
    }

    void setMaxGap(double seconds) {
        maxGap = seconds;
    }

    public void setTime(int index, double time) {
        rows.setTime(index, time);
    }

    void set(int index, int axis, double value) {
        rows.setCoordinate(index, axis, value);
    }

    double coordinate(int index, int axis) {
        return rows.coordinate(index, axis);
    }

    double[] position(int index) {
        double[] position = new double[dimension];
        for (int axis = 0; axis < Math.min(dimension, 3); axis++) {
            position[axis] = coordinate(index, axis);
        }
        return position;
    }

    public Readings readings(int index) {
        return rows.readings(index);
    }

    public double distance(int from, int to) {
        double square = 0;
        for (int axis = 0; axis < Math.min(dimension, 3); axis++) {
            double step = coordinate(to, axis) - coordinate(from, axis);
            square += step * step;
        }
        return Math.sqrt(square);
    }

    /** The least speed that gets from one fix to another. */
    public double speed(int from, int to) {
        return distance(from, to) / Math.abs(time(to) - time(from));
    }

    /** Measures about so many of a fleet's legs, evenly spread. The measure is given the index of the leg's end. */
    static double[] sampleLegs(List<Recording> tracks, int count, ToDoubleBiFunction<Recording, Integer> measure) {
        long stride = tracks.stream().mapToLong(Recording::size).sum() / count + 1;
        DoubleStream.Builder values = DoubleStream.builder();
        long next = 0;
        for (Recording track : tracks) {
            int legs = Math.max(0, track.size() - 1);
            for (; next < legs; next += stride) {
                values.add(measure.applyAsDouble(track, (int) next + 1));
            }
            next -= legs;
        }
        return values.build().toArray();
    }

    public Place place(int index) {
        return rows.place(index);
    }

    /** Whether no time, position or speed of this sorted track comes near the geometry's {@link Limits}. */
    boolean isWithinLimits() {
        double most = Limits.MAX_MAGNITUDE / 2;
        for (int i = 0; i < size(); i++) {
            double reach = Math.abs(coordinate(i, 0)) + Math.abs(coordinate(i, 1)) + Math.abs(coordinate(i, 2));
            if (!(Math.abs(time(i)) < Limits.MAX_TIME && reach < most && (i == 0 || speed(i - 1, i) < most))) {
                return false;
            }
        }
        return true;
    }

    /** How many fixes are joined to no other. */
    int loneFixes() {
        int count = 0;
        for (int i = 0; i < size(); i++) {
            count += goesOn(i) || (i > 0 && joins(i - 1)) ? 0 : 1;
        }
        return count;
    }

    /**
     * Gives each fix without an accuracy that of the fix before it, or at the start the first that is known.
     *
     * @return whether any is known
     */
    boolean fillAccuracies() {
        int first = 0;
        while (first < size() && !(readings(first).accuracy() > 0)) {
            first++;
        }
        for (int i = 0; first < size() && i < size(); i++) {
            if (!(readings(i).accuracy() > 0)) {
                rows.copyAccuracy(Math.max(first, i - 1), i);
            }
        }
        return first < size();
    }

    @Override
    boolean isRecorded() {
        return kind != Kind.MISSION;
    }

    /** By way of its decimals, so that the float that is held for 4.7 gives 4.7 again. */
    @Override
    double accuracy(int index) {
        return Double.parseDouble(Float.toString((float) readings(index).accuracy()));
    }

    @Override
    public int size() {
        return rows.size();
    }

    @Override
    public double time(int index) {
        return rows.time(index);
    }

    @Override
    boolean joins(int index) {
        return time(index + 1) - time(index) <= maxGap && !rows.breaksBefore(index + 1);
    }

    @Override
    int legsInHalfARecord() {
        return 2000;
    }

    @Override
    Entry plan(String scenario, int first, int last) {
        if (kind == Kind.STEPS) {
            List<Piece> pieces = new ArrayList<>(last - first);
            for (int i = first; i < last; i++) {
                pieces.add(new Piece(time(i), time(i + 1), Motion.standing(position(i))));
            }
            return new Entry(new InputRecord.Plan(scenario, id, time(first), pieces, radius(first)), place(first));
        }
        // Every vehicle's next plan waits for its turn, and the collector would copy the waypoints of each meanwhile.
        List<InputRecord.Waypoint> waypoints = new AbstractList<>() {
            @Override
            public InputRecord.Waypoint get(int index) {
                int fix = first + Objects.checkIndex(index, size());
                return new InputRecord.Waypoint(time(fix), Position.of(position(fix)));
            }

            @Override
            public int size() {
                return last - first + 1;
            }
        };
        return new Entry(
                new InputRecord.Route(scenario, id, time(first), waypoints, false, radius(first)), place(first));
    }
}
