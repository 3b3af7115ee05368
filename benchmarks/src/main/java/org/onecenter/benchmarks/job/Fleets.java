package org.onecenter.benchmarks.job;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.onecenter.benchmarks.engine.Audit;
import org.onecenter.benchmarks.peers.Peer;
import org.onecenter.benchmarks.workloads.Traffic;
import org.onecenter.client.CenterUpdate;
import org.onecenter.client.ScenarioView;
import org.onecenter.geometry.Arc;
import org.onecenter.internal.records.InputRecord;

/** Fleets of {@link Traffic} whose fixes take turns on one topic, followed by an end for each. */
record Fleets(String name, int count, int vehicles, int seconds) {
    int records() {
        return count * (vehicles * seconds + 1);
    }

    void forEachRecord(Consumer<InputRecord> action) {
        List<Traffic> fleets = IntStream.range(0, count).mapToObj(this::traffic).toList();
        for (int i = 0; i < vehicles * seconds; i++) {
            fleets.forEach(fleet -> action.accept(fleet.next()));
        }
        for (int fleet = 0; fleet < count; fleet++) {
            action.accept(new InputRecord.End(scenario(fleet), Traffic.START + seconds));
        }
    }

    Subscriber subscriber() {
        return new Subscriber();
    }

    String scenario(int fleet) {
        return name + "-" + fleet;
    }

    private Traffic traffic(int fleet) {
        return new Traffic(scenario(fleet), vehicles, Traffic.Course.RANDOM);
    }

    /** Folds the job's updates of these fleets. */
    final class Subscriber {
        private final Map<String, ScenarioView> views = new HashMap<>();
        private int ended;

        /** Returns whether all fleets have now ended. */
        boolean apply(CenterUpdate update) {
            views.computeIfAbsent(update.scenario(), scenario -> new ScenarioView())
                    .apply(update);
            ended += update.ended() ? 1 : 0;
            return ended == count;
        }

        /** Checks every fleet's timeline, and returns the number of events in all. */
        long audit() {
            long events = 0;
            for (int fleet = 0; fleet < count; fleet++) {
                List<Arc> arcs = views.getOrDefault(scenario(fleet), new ScenarioView())
                        .timeline()
                        .arcs();
                Audit.checkFixes(arcs, traffic(fleet).take(seconds), vehicles, List.of(Peer.MINIBALL));
                events += Audit.events(arcs);
            }
            return events;
        }
    }
}
