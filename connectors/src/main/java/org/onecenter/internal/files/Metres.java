package org.onecenter.internal.files;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.onecenter.earth.LonLat;
import org.onecenter.internal.earth.Projection;
import org.onecenter.internal.records.InputRecord;
import org.onecenter.internal.records.InputRecord.Scenario;
import org.onecenter.internal.records.InputRecord.Waypoint;
import org.onecenter.internal.records.Position;
import org.onecenter.internal.records.Velocity;

/** One life's records with every position in metres, after a {@code scenario} record with the dimension and origin. */
final class Metres extends Entries {
    private final Iterator<Entry> entries;
    private final Scenario frame;
    private final @Nullable Projection projection;
    private @Nullable Entry held;
    private boolean started;

    Metres(Iterator<Entry> entries, Scenario frame) {
        this.entries = entries;
        this.frame = frame;
        LonLat origin = frame.origin();
        Integer dimension = frame.dimension();
        projection = origin != null && dimension != null && dimension <= 3 ? Projection.of(origin, dimension) : null;
    }

    @Override
    @Nullable
    Entry make() {
        Entry entry = held != null ? held : entries.hasNext() ? entries.next() : null;
        held = null;
        if (entry == null) {
            return null;
        } else if (!started) {
            started = true;
            if (entry.record() instanceof Scenario it) {
                return entry.with(
                        new Scenario(it.scenario(), it.reset(), frame.dimension(), frame.origin(), it.settings()));
            }
            held = entry;
            return entry.with(frame);
        }
        try {
            return entry.with(converted(entry.record()));
        } catch (BadValueException e) {
            throw entry.place().error(e.getMessage());
        }
    }

    private InputRecord converted(InputRecord record) {
        if (record instanceof InputRecord.Static it) {
            Map<String, Position> points = new LinkedHashMap<>();
            it.points().forEach((id, position) -> points.put(id, converted(position)));
            return new InputRecord.Static(it.scenario(), it.time(), points);
        } else if (record instanceof InputRecord.Route it) {
            List<Waypoint> waypoints = new ArrayList<>();
            for (Waypoint waypoint : it.waypoints()) {
                waypoints.add(new Waypoint(waypoint.time(), converted(waypoint.position())));
            }
            return new InputRecord.Route(it.scenario(), it.id(), it.time(), waypoints, it.hold());
        } else if (record instanceof InputRecord.Fix it) {
            Velocity velocity = it.velocity();
            if (velocity instanceof Velocity.OverGround ground) {
                LonLat place = it.position() instanceof Position.Cartesian at
                        ? projection().toLonLat(at.coordinates())
                        : ((Position.Geographic) it.position()).place();
                velocity = Velocity.of(projection().velocity(place, ground.speed(), ground.course()));
            }
            return new InputRecord.Fix(it.scenario(), it.id(), it.time(), converted(it.position()), velocity);
        }
        return record;
    }

    private Position converted(Position position) {
        if (!(position instanceof Position.Geographic at)) {
            return position;
        }
        double[] metres = projection().toMetres(at.place());
        if (!projection().reaches(metres)) {
            throw new BadValueException(Cleaning.tooFar(metres));
        }
        return Position.of(metres);
    }

    private Projection projection() {
        if (projection == null) {
            throw new BadValueException("lon/lat and courses need a scenario on the Earth, in 2 or 3 dimensions");
        }
        return projection;
    }
}
