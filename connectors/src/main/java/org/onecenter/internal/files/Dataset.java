package org.onecenter.internal.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.onecenter.earth.LonLat;
import org.onecenter.geometry.Limits;
import org.onecenter.internal.records.Position;
import org.onecenter.internal.records.RecordLimits;

/** What the readers have found so far, in the files' own coordinates. It gives out ids and keeps dirt out. */
final class Dataset {
    private final ReadOptions options;
    private final Report report;
    private final RecordLines recordLines;
    private final Map<String, Track> tracks = new HashMap<>();
    private final Map<String, Trajectory> trajectories = new HashMap<>();
    private final List<StaticPoint> statics = new ArrayList<>();
    private final Map<List<?>, String> names = new HashMap<>();
    private final Set<String> usedNames = new HashSet<>();
    private @Nullable Place onEarth;
    private @Nullable Place cartesian;
    private int width;

    Dataset(ReadOptions options, Report report, RecordLines recordLines) {
        this.options = options;
        this.report = report;
        this.recordLines = recordLines;
    }

    ReadOptions options() {
        return options;
    }

    Report report() {
        return report;
    }

    RecordLines recordLines() {
        return recordLines;
    }

    /** The time at which missions and trajectories begin. */
    double start() {
        String start = options.plans().start();
        try {
            return start == null
                    ? 0
                    : TimeParser.standalone(start, options.tables().zone());
        } catch (BadValueException e) {
            throw new BadInputException("--start: " + e.getMessage());
        }
    }

    /** Positions from this place on are longitude, latitude and altitude. */
    void useEarth(Place place) {
        onEarth = onEarth == null ? place : onEarth;
        checkOneSpace();
    }

    /** Positions from this place on have so many Cartesian coordinates. */
    void useCartesian(int coordinates, Place place) {
        if (cartesian != null && coordinates != width && options.dimension() == null) {
            throw place.error("positions have " + coordinates + " coordinates here and " + width + " in "
                    + cartesian.file() + "; --dimension drops the extra ones or adds zeros");
        }
        cartesian = place;
        width = coordinates;
        checkOneSpace();
    }

    private void checkOneSpace() {
        if (onEarth != null && cartesian != null) {
            throw new BadInputException(onEarth.file() + " has lon/lat positions and " + cartesian.file()
                    + " has Cartesian ones; they cannot be one fleet");
        }
    }

    boolean isOnEarth() {
        return onEarth != null;
    }

    /** The number of coordinates of Cartesian positions. */
    int width() {
        return width;
    }

    /**
     * An id for a vehicle that only this file or folder knows: the same for the same key, and never one that another
     * has been given.
     */
    String nameFor(Location location, String key, String wanted) {
        Path owner = location.owner();
        return names.computeIfAbsent(List.of(String.valueOf(owner), key), unused -> {
            String name = wanted;
            if (isTaken(name) && owner != null) {
                Path folder = owner.toAbsolutePath().resolveSibling(".");
                name = (wanted.equals(location.stem()) ? Location.lastName(folder) : location.stem()) + "/" + wanted;
            }
            String base = name;
            for (int copy = 2; isTaken(name); copy++) {
                name = base + "-" + copy;
            }
            usedNames.add(name);
            return name;
        });
    }

    /** The id of the one vehicle of a file, or of a folder in a folder. */
    String nameFor(Location location) {
        return nameFor(location, "", location.stem());
    }

    private boolean isTaken(String name) {
        return usedNames.contains(name) || tracks.containsKey(name);
    }

    /** @throws BadValueException if the id is not allowed */
    Track track(String id, Track.Kind kind) {
        Track track = tracks.get(id);
        if (track == null) {
            checkId(id);
            if (trajectories.containsKey(id)) {
                throw BadValueException.of(id, "is already the id of a trajectory");
            }
            track = new Track(id, kind);
            tracks.put(id, track);
        }
        return track;
    }

    /** @throws BadValueException if the id is not allowed */
    Trajectory trajectory(String id) {
        checkId(id);
        if (tracks.containsKey(id)) {
            throw BadValueException.of(id, "is already the id of a recorded vehicle");
        }
        return trajectories.computeIfAbsent(id, unused -> new Trajectory(id, start()));
    }

    /**
     * Whether a position can be used. One that receivers send in place of none is counted as skipped.
     *
     * @param z NaN if unknown
     * @throws BadValueException if it is no position at all
     */
    boolean accepts(double x, double y, double z) {
        if (Double.isNaN(x) || Double.isNaN(y)) {
            report.skip("without a position", 1);
            return false;
        }
        checkMagnitudes(x, y, z);
        if (onEarth == null) {
            return true;
        } else if (y == 91) {
            report.skip("at AIS's 91/181 (not available)", 1);
            return false;
        } else if (Math.abs(y) > 90) {
            throw new BadValueException("the latitude " + y + " is outside -90 to 90");
        } else if (x < -180 || x > 360) {
            throw new BadValueException("the longitude " + x + " is outside -180 to 360");
        } else if (new LonLat(x, y, 0).isNoFix()) {
            report.skip("at lon/lat (0, 0)", 1);
            return false;
        }
        return true;
    }

    /**
     * Adds a static point, unless its position is dirt.
     *
     * @param id null or empty if it has none
     * @throws BadValueException if the id or the position is not allowed
     */
    void addStatic(@Nullable String id, double[] coordinates, Place place) {
        boolean named = id != null && !id.isEmpty();
        if (id != null && named) {
            checkId(id);
        }
        double z = coordinates.length > 2 ? coordinates[2] : Double.NaN;
        if (!accepts(coordinates[0], coordinates[1], z)) {
            return;
        }
        Position position = Position.of(coordinates);
        if (onEarth != null) {
            position = Position.of(new LonLat(coordinates[0], coordinates[1], Double.isNaN(z) ? 0 : z));
        } else {
            checkMagnitudes(coordinates);
            for (double coordinate : coordinates) {
                if (Double.isNaN(coordinate)) {
                    report.skip("without a position", 1);
                    return;
                }
            }
        }
        statics.add(new StaticPoint(named ? id : null, position, place));
    }

    Collection<Track> tracks() {
        return tracks.values();
    }

    Collection<Trajectory> trajectories() {
        return trajectories.values();
    }

    List<StaticPoint> statics() {
        return statics;
    }

    private static void checkId(String id) {
        if (id.length() > RecordLimits.MAX_ID_LENGTH) {
            throw BadValueException.of(id, "is longer than an id's " + RecordLimits.MAX_ID_LENGTH + " characters");
        }
    }

    private static void checkMagnitudes(double... coordinates) {
        for (double coordinate : coordinates) {
            if (Math.abs(coordinate) > Limits.MAX_MAGNITUDE) {
                throw new BadValueException(
                        "the coordinate " + coordinate + " is past the limit of " + Limits.MAX_MAGNITUDE);
            }
        }
    }
}
