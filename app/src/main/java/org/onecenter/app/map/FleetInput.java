package org.onecenter.app.map;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.onecenter.earth.LonLat;
import org.onecenter.internal.records.InputRecord;
import org.onecenter.internal.records.Setting;
import org.onecenter.internal.scenario.Change;
import org.onecenter.internal.scenario.ScenarioReader;

/** Turns one scenario's input records into its fleet's history, by the rules that the job admits them with. */
final class FleetInput {
    private final FleetLog fleet;
    private final ScenarioReader reader = new ScenarioReader();
    /** Whether a record has started the scenario or named its origin, so that the origin is sure to be the job's. */
    private boolean sawStart;

    FleetInput(FleetLog fleet) {
        this.fleet = fleet;
    }

    /** @throws org.onecenter.internal.records.RefusedException if the job refuses the record too */
    void accept(InputRecord record, long arrivalMillis) {
        boolean restarts = reader.readLive(record, arrivalMillis, this::add);
        if (restarts) {
            fleet.clear();
        }
        sawStart |= restarts || (record instanceof InputRecord.Scenario settings && settings.origin() != null);
    }

    /**
     * Takes the origin and the dimension from an update. A map that joined late has guessed them from the first
     * position that it saw, and would otherwise draw the vehicles beside their ball.
     */
    void align(String scenario, int dimension, @Nullable LonLat origin) {
        if (sawStart) {
            return;
        }
        InputRecord.Scenario settings = new InputRecord.Scenario(scenario, false, dimension, origin, Map.of());
        if (reader.admission().dimension() == 0) {
            reader.read(settings, this::add);
        } else if (dimension != reader.admission().dimension() || !Objects.equals(origin, origin().orElse(null))) {
            for (Setting setting : Setting.values()) {
                settings = settings.with(setting, reader.admission().get(setting));
            }
            reader.read(settings.withReset(), this::add);
            fleet.clear();
        }
    }

    int dimension() {
        return reader.admission().dimension();
    }

    Optional<LonLat> origin() {
        return reader.admission().origin();
    }

    double range() {
        return reader.admission().get(Setting.RANGE);
    }

    boolean coasts() {
        return reader.admission().isOn(Setting.COAST);
    }

    double maxDelay() {
        return reader.admission().get(Setting.MAX_DELAY);
    }

    double clock() {
        return reader.admission().clock();
    }

    private void add(Change change) {
        double from = Math.max(change.start(), reader.admission().edge());
        fleet.add(new PointChange(change, from), Math.max(clock(), change.time()));
    }
}
