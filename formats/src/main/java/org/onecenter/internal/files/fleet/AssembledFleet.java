package org.onecenter.internal.files.fleet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.onecenter.earth.LonLat;
import org.onecenter.internal.earth.Projection;
import org.onecenter.internal.files.entries.Entry;
import org.onecenter.internal.files.entries.Merge;
import org.onecenter.internal.files.entries.TimeSpan;
import org.onecenter.internal.files.text.BadInputException;
import org.onecenter.internal.files.text.NaturalOrder;
import org.onecenter.internal.files.text.Place;
import org.onecenter.internal.files.text.RadiusChoice;
import org.onecenter.internal.files.text.ReadSummary;
import org.onecenter.internal.records.InputRecord;
import org.onecenter.internal.records.InputRecord.Scenario;
import org.onecenter.internal.records.Position;
import org.onecenter.internal.records.RadiusFields;
import org.onecenter.internal.records.RecordLimits;
import org.onecenter.internal.records.Setting;

/** A {@link Dataset} as one clean fleet in metres, which yields records on demand. Thread safe once it is built. */
public final class AssembledFleet {
    private final ReadSummary report;
    private final List<Recording> tracks;
    private final List<VehicleMotion> movers = new ArrayList<>();
    private final Map<String, StaticPoint> statics = new LinkedHashMap<>();

    /** Whether there are only static points, which join records that bring their own settings and frame. */
    private final boolean onlyStaticsForRecords;

    private final int dimension;
    private final @Nullable Projection projection;
    private final double maxGap;
    private final double staleAfter;
    private final double lookahead;
    private final double defaultStart;
    private final @Nullable RadiusChoice radii;

    /**
     * @param frame the dimension and origin of the records that this fleet joins; null if it stands alone
     * @param mobileIds the ids that those records move
     */
    public AssembledFleet(Dataset dataset, @Nullable Scenario frame, Set<String> mobileIds, DoubleConsumer progress) {
        report = dataset.report();
        defaultStart = dataset.start();
        dataset.splitSharedIds();
        List<Recording> named = dataset.tracks().stream()
                .sorted(Comparator.comparing(Recording::id, NaturalOrder.INSTANCE))
                .toList();
        tracks = named.stream().filter(track -> track.size() > 0).toList();
        Clocks.align(tracks.stream().filter(Recording::isRecorded).toList(), dataset.isOnEarth(), report);
        movers.addAll(tracks);
        List<Trajectory> trajectories = dataset.trajectories().stream()
                .sorted(Comparator.comparing(Trajectory::id, NaturalOrder.INSTANCE))
                .toList();
        movers.addAll(trajectories);
        onlyStaticsForRecords = frame != null && movers.isEmpty();
        Integer given = dataset.options().dimension();
        Integer inherited = frame == null || onlyStaticsForRecords ? null : frame.dimension();
        dimension = given != null ? given : inherited != null ? inherited : dataset.isOnEarth() ? 2 : widthOf(dataset);
        if (dataset.isOnEarth() && dimension > 3) {
            throw new BadInputException("lon/lat positions need --dimension 2 or 3, not " + dimension);
        }

        Cleaning cleaning = new Cleaning(tracks, dataset.options().recordings(), report);
        if (dataset.isOnEarth()) {
            cleaning.dropUnknownLongitudes();
        }
        cleaning.sort(dimension);
        trajectories.forEach(trajectory -> trajectory.setDimension(dimension));
        if (dataset.isOnEarth() && !onlyStaticsForRecords) {
            LonLat origin = frame == null ? null : frame.origin();
            projection = Projection.of(origin != null ? origin : Origin.of(tracks, dataset.statics()), dimension);
            cleaning.project(projection, progress);
        } else {
            projection = null;
        }
        maxGap = cleaning.join(projection);
        staleAfter = Math.min(ownGaps().reduce(maxGap, Math::max), RecordLimits.MAX_AGE);
        radii = dataset.options().radii();
        movers.forEach(mover -> mover.setRadii(radii));
        lookahead = movers.stream()
                .mapToDouble(VehicleMotion::greatestLookahead)
                .reduce(Setting.LOOKAHEAD.byDefault(), Math::min);

        Set<String> taken = new HashSet<>(mobileIds);
        tracks.forEach(track -> taken.add(track.id()));
        trajectories.forEach(trajectory -> taken.add(trajectory.id()));
        addStatics(dataset.statics(), taken);
        FleetChecks checks =
                new FleetChecks(named.stream().filter(Recording::isRecorded).toList(), report);
        if (!movers.isEmpty() && span(false) == null) {
            throw new BadInputException(checks.whyNoneIsPresent(maxGap) + report.skips());
        }
        checks.run(dataset.unownedLosses());
        if (frame == null && statics.isEmpty() && movers.stream().allMatch(VehicleMotion::isRecorded)) {
            checks.checkAnyMeet();
        }
        if (radii != null && radii.reported()) {
            settleAccuracies(trajectories, frame == null);
        }
        describe(trajectories);
    }

    /** @param alone whether there are no records, which may have radii of their own */
    private void settleAccuracies(List<Trajectory> trajectories, boolean alone) {
        List<String> without = new ArrayList<>();
        for (Recording track : tracks) {
            if (!track.fillAccuracies()) {
                without.add(track.id());
            }
        }
        trajectories.forEach(trajectory -> without.add(trajectory.id()));
        statics.values().stream().filter(point -> !(point.accuracy() >= 0)).forEach(point -> without.add(point.id()));
        if (alone && without.size() == movers.size() + statics.size()) {
            throw new BadInputException(
                    "--radius reported finds no accuracy in metres in the input; --radius METRES gives"
                            + " all points one, and in a table --columns accuracy=NAME names its column");
        } else if (!without.isEmpty()) {
            report.warn("no accuracy is reported for " + ReadSummary.some(without) + ", so the radius is 0");
        }
    }

    /** A column of heights that is empty throughout makes no third dimension. */
    private int widthOf(Dataset dataset) {
        boolean flat = !tracks.isEmpty()
                && dataset.trajectories().isEmpty()
                && dataset.statics().isEmpty();
        for (Recording track : tracks) {
            for (int i = 0; flat && i < track.size(); i++) {
                flat = Double.isNaN(track.coordinate(i, 2));
            }
        }
        return flat ? 2 : dataset.width();
    }

    private void addStatics(List<StaticPoint> points, Set<String> mobileIds) {
        List<String> renamed = new ArrayList<>();
        for (StaticPoint point : points) {
            String wanted = point.id();
            Position position = point.position();
            if (position instanceof Position.Cartesian at) {
                position = Position.of(Arrays.copyOf(at.coordinates(), dimension));
            } else if (projection != null && position instanceof Position.Geographic at) {
                double[] metres = projection.toMetres(at.place());
                if (!projection.reaches(metres)) {
                    report.badRow(point.place(), Cleaning.tooFar(metres));
                    continue;
                }
                position = Position.of(metres);
            }
            String id = wanted;
            if (mobileIds.contains(id) || statics.containsKey(id)) {
                id = "static-" + wanted;
                for (int copy = renamed.size() + 1; mobileIds.contains(id) || statics.containsKey(id); copy++) {
                    id = "static-" + wanted + "-" + copy;
                }
                renamed.add(id);
            }
            statics.put(id, new StaticPoint(id, position, point.accuracy(), point.place()));
        }
        if (!renamed.isEmpty()) {
            report.warn("static points whose ids were taken are named " + ReadSummary.some(renamed));
        }
    }

    private void describe(List<Trajectory> trajectories) {
        long fixes = 0;
        long waypoints = 0;
        for (Recording track : tracks) {
            fixes += track.kind() == Recording.Kind.MISSION ? 0 : track.size();
            waypoints += track.kind() == Recording.Kind.MISSION ? track.size() : 0;
        }
        describe(movers.stream().filter(mover -> mover.size() > 0).count(), "vehicle");
        describe(fixes, "fix");
        describe(waypoints, "waypoint");
        describe(trajectories.stream().mapToLong(Trajectory::pieceCount).sum(), "piece");
        describe(statics.size(), "static point");
        TimeSpan span = span(false);
        if (span != null) {
            report.content(ReadSummary.span(span.start(), span.end()));
        }
        if (!onlyStaticsForRecords) {
            report.content(dimension + "D");
        }
        if (tracks.stream().anyMatch(track -> track.kind() == Recording.Kind.FIXES)) {
            long lone = tracks.stream().mapToLong(Recording::loneFixes).sum();
            DoubleSummaryStatistics gaps = ownGaps().summaryStatistics();
            String least = ReadSummary.rounded(gaps.getMin());
            String most = ReadSummary.rounded(gaps.getMax());
            report.content("max gap " + (least.equals(most) ? least : least + " to " + most) + " s"
                    + (lone == 0 ? "" : " (" + ReadSummary.count(lone, "fix") + " with no neighbour within it)"));
        }
    }

    private DoubleStream ownGaps() {
        return tracks.stream()
                .filter(track -> track.kind() == Recording.Kind.FIXES)
                .mapToDouble(Recording::maxGap);
    }

    private void describe(long count, String what) {
        if (count > 0) {
            report.content(ReadSummary.count(count, what));
        }
    }

    public boolean hasMovers() {
        return !movers.isEmpty();
    }

    public boolean hasFixes() {
        return tracks.stream().anyMatch(track -> track.kind() != Recording.Kind.MISSION);
    }

    /** When a fleet of static points alone begins. */
    public double defaultStart() {
        return defaultStart;
    }

    /** From when the first vehicle appears until the last has gone; null without vehicles. */
    @Nullable
    public TimeSpan span(boolean asFixes) {
        double start = Double.POSITIVE_INFINITY;
        double end = Double.NEGATIVE_INFINITY;
        for (VehicleMotion mover : movers) {
            TimeSpan span = asFixes && mover.isRecorded() && mover.size() > 0
                    ? new TimeSpan(
                            mover.time(0),
                            mover.time(mover.size() - 1) + Math.min(staleAfter, removedAfter((Recording) mover)))
                    : mover.span();
            if (span != null) {
                start = Math.min(start, span.start());
                end = Math.max(end, span.end());
            }
        }
        return start < end ? new TimeSpan(start, end) : null;
    }

    /** The dimension and the origin. */
    public Scenario frame(String scenario) {
        return new Scenario(scenario, false, dimension, projection == null ? null : projection.origin(), Map.of());
    }

    /**
     * The settings, the static points and then the vehicles' records by time.
     *
     * @param start from when the static points are present
     */
    public Iterator<Entry> entries(String scenario, Place place, double start, boolean asFixes) {
        return entries(
                scenario,
                place,
                start,
                asFixes,
                mover -> asFixes && mover.isRecorded()
                        ? new RecordedFixes((Recording) mover, scenario, projection, removedAfter((Recording) mover))
                        : mover.plans(scenario, lookahead));
    }

    /** Like {@link #entries} as plans, but with only the first plan of a vehicle whose others cannot be refused. */
    public Iterator<Entry> toCheck(String scenario, Place place, double start) {
        return entries(scenario, place, start, false, mover -> {
            Iterator<Entry> plans = mover.plans(scenario, lookahead);
            return mover instanceof Recording track && plans.hasNext() && track.isWithinLimits()
                    ? List.of(plans.next()).iterator()
                    : plans;
        });
    }

    private Iterator<Entry> entries(
            String scenario,
            Place place,
            double start,
            boolean asFixes,
            Function<VehicleMotion, Iterator<Entry>> recordsOf) {
        List<Entry> opening = new ArrayList<>();
        if (!onlyStaticsForRecords) {
            Scenario settings = frame(scenario);
            settings = asFixes ? settings.with(Setting.STALE_AFTER, staleAfter).with(Setting.COAST, 1) : settings;
            settings = radii != null ? settings.with(Setting.RADII, 1) : settings;
            boolean dense = lookahead < Setting.LOOKAHEAD.byDefault() && !asFixes;
            opening.add(new Entry(dense ? settings.with(Setting.LOOKAHEAD, lookahead) : settings, place));
        }
        addStaticRecords(scenario, start, opening);
        List<Iterator<Entry>> sequences = new ArrayList<>();
        sequences.add(opening.iterator());
        movers.forEach(mover -> sequences.add(recordsOf.apply(mover)));
        return new Merge(sequences);
    }

    /** Packs the static points into records that fit a Kafka message even if each character is escaped to six bytes and each number takes 26. */
    private void addStaticRecords(String scenario, double time, List<Entry> records) {
        Map<String, Position> points = new LinkedHashMap<>();
        int bytes = RecordLimits.MAX_BYTES;
        RadiusFields shared = RadiusFields.NONE;
        for (Map.Entry<String, StaticPoint> point : statics.entrySet()) {
            int size = 6 * point.getKey().length() + 26 * (dimension + 2);
            RadiusFields radius = radii == null
                    ? RadiusFields.NONE
                    : radii.steady(point.getValue().accuracy());
            if (bytes + size > RecordLimits.MAX_BYTES * 0.99 || !radius.equals(shared)) {
                shared = radius;
                points = new LinkedHashMap<>();
                records.add(new Entry(
                        new InputRecord.Static(scenario, time, points, radius),
                        point.getValue().place()));
                bytes = 0;
            }
            points.put(point.getKey(), point.getValue().position());
            bytes += size;
        }
    }

    /** The seconds of silence after which a vehicle that is sent as fixes is removed; infinite if they go stale by then. */
    private double removedAfter(Recording track) {
        double gap = Math.max(maxGap, track.maxGap());
        return gap < staleAfter ? gap : Double.POSITIVE_INFINITY;
    }
}
