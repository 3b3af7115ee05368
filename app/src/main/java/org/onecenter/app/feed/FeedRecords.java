package org.onecenter.app.feed;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.onecenter.app.feed.ReportQueue.Item;
import org.onecenter.earth.LonLat;
import org.onecenter.internal.decoders.GroundVelocity;
import org.onecenter.internal.decoders.Height;
import org.onecenter.internal.decoders.PositionReport;
import org.onecenter.internal.decoders.SkipReason;
import org.onecenter.internal.earth.Projection;
import org.onecenter.internal.files.text.RadiusChoice;
import org.onecenter.internal.records.InputRecord;
import org.onecenter.internal.records.Position;
import org.onecenter.internal.records.RadiusFields;
import org.onecenter.internal.records.Setting;
import org.onecenter.internal.records.Velocity;

/** Makes a scenario's input records of a feed's reports. */
final class FeedRecords {
    private final FeedKind kind;
    private final FleetHeights heights;
    private final @Nullable RadiusChoice radii;
    private final FeedStatus status;
    private final double staleAfter;
    private final boolean is3d;
    private InputRecord.Scenario settings;

    /** The latest time of any report, and when that report arrived. */
    private double newest = Double.NEGATIVE_INFINITY;

    private double newestArrival;

    /** The axes of a 3D scenario, in which a velocity with a climb must be given. */
    private volatile @Nullable Projection space;

    /** The parameters are those of {@link Feed.Config}. */
    FeedRecords(
            FeedKind kind,
            InputRecord.Scenario settings,
            double geoid,
            @Nullable RadiusChoice radii,
            FeedStatus status) {
        this.kind = kind;
        this.settings = radii == null ? settings : settings.with(Setting.RADII, 1);
        this.radii = radii;
        this.heights = new FleetHeights(geoid, status);
        this.status = status;
        this.staleAfter = FeedSettings.value(settings, Setting.STALE_AFTER);
        this.is3d = Objects.equals(settings.dimension(), 3);
    }

    boolean hasOrigin() {
        return settings.origin() != null;
    }

    /** Whether velocities are sent in the axes of an origin that the user did not give. */
    boolean guessesAxes() {
        return is3d && kind.flies() && !hasOrigin();
    }

    /** Gives the origin of a 3D scenario. Any thread may call it. */
    void useOrigin(LonLat origin) {
        Projection known = space;
        if (known == null || !known.origin().equals(origin)) {
            space = Projection.of(origin, 3);
        }
    }

    String scenario() {
        return settings.scenario();
    }

    /**
     * The items that are worth sending, with heights above the ellipsoid. Age is judged against the feed's newest report
     * and not against the wall clock, as the job judges it, so a recording that is played into a feed works too.
     */
    List<Item> select(List<Item> items) {
        for (Item item : items) {
            if (item.report().time() > newest) {
                newest = item.report().time();
                newestArrival = item.arrival();
            }
            heights.learnFrom(item.report());
        }
        List<Item> selected = new ArrayList<>();
        // A feed that is given a scenario and no dimension may be joining one that another made in 3D.
        boolean mayBe3d = settings.dimension() == null && !scenario().equals(kind.label());
        boolean heightsMatter = is3d;
        for (Item item : items) {
            PositionReport report = item.report();
            Height height = heights.heightOf(report);
            heightsMatter |= height.isKnown() && mayBe3d;
            // The time that a report has waited for Kafka does not count, so an outage leaves no gap in the timeline.
            double age = newest - report.time() - Math.max(0, newestArrival - item.arrival());
            if (age > staleAfter) {
                status.skipped(SkipReason.TOO_OLD);
            } else if (!height.isKnown() && is3d && kind.flies()) {
                status.skipped(SkipReason.NO_HEIGHT);
            } else {
                double alt = height.isKnown() || is3d
                        ? heights.aboveEllipsoid(height.isKnown() ? height : Height.ofSea(0))
                        : 0;
                selected.add(item.with(report.withHeight(Height.ofEllipsoid(alt))));
            }
        }
        if (heightsMatter) {
            heights.warnIfUnconverted();
        }
        return selected;
    }

    /** The time of the newest report so far. */
    double newest() {
        return newest;
    }

    /** The records for items that {@link #select} returned. */
    List<InputRecord> of(List<Item> items) {
        return items.stream().map(this::record).toList();
    }

    /**
     * Like {@link #of}, for a job that may not know the scenario: the settings come first. Unless they give an
     * origin, the first item's place is that of a new scenario. There must be at least one item.
     */
    List<InputRecord> opening(List<Item> items) {
        if (is3d && space == null) {
            useOrigin(Objects.requireNonNullElse(
                    settings.origin(), place(items.get(0).report())));
        }
        List<InputRecord> records = new ArrayList<>(List.of(settings));
        records.addAll(of(items));
        return records;
    }

    /** Says that an opening has reached Kafka. A reset that the user asked for must not happen a second time. */
    void opened() {
        settings = new InputRecord.Scenario(
                settings.scenario(), false, settings.dimension(), settings.origin(), settings.settings());
    }

    private InputRecord record(Item item) {
        PositionReport report = item.report();
        if (item.isRemoval()) {
            return new InputRecord.Remove(settings.scenario(), report.id(), report.time());
        }
        LonLat place = place(report);
        return new InputRecord.Fix(
                settings.scenario(),
                report.id(),
                report.time(),
                Position.of(place),
                velocity(report.velocity(), place),
                radius(report));
    }

    private RadiusFields radius(PositionReport report) {
        if (radii == null) {
            return RadiusFields.NONE;
        } else if (radii.reported() && Double.isNaN(report.accuracy())) {
            status.noteOnce("some positions come without an accuracy, and get a radius of 0");
        }
        return radii.ofFix(report.accuracy());
    }

    private static LonLat place(PositionReport report) {
        return new LonLat(report.lon(), report.lat(), report.height().aboveEllipsoid());
    }

    private Velocity velocity(GroundVelocity given, LonLat place) {
        double speed = given.isKnown() ? given.speed() : 0;
        double course = given.isKnown() ? given.course() : 0;
        Projection axes = space;
        if (axes == null || Double.isNaN(given.climb()) || given.climb() == 0) {
            return speed == 0 ? Velocity.STANDING : new Velocity.OverGround(speed, course);
        }
        // The vehicle's "up" leans away from the origin's, so the climb is turned into the scenario's axes.
        double[] components = axes.velocity(place, speed, course);
        double[] here = axes.toMetres(place);
        double[] higher = axes.toMetres(new LonLat(place.lon(), place.lat(), place.alt() + given.climb()));
        for (int axis = 0; axis < components.length; axis++) {
            components[axis] += higher[axis] - here[axis];
        }
        return Velocity.of(components);
    }
}
