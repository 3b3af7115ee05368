package org.onecenter.internal.files.entries;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.onecenter.internal.records.InputRecord;
import org.onecenter.internal.records.InputRecord.Scenario;
import org.onecenter.internal.records.RefusedException;
import org.onecenter.internal.records.Setting;
import org.onecenter.internal.scenario.Admission;
import org.onecenter.internal.scenario.Change;
import org.onecenter.internal.scenario.PointHistory;
import org.onecenter.internal.scenario.ScenarioReader;

/** One scenario's records from its start up to where a {@code scenario} record starts it afresh. Immutable. */
public final class RunRecords {
    private record Keyed(double key, Entry entry) {}

    private final List<Entry> asWritten;
    private final List<Entry> byTime;
    private final Scenario frame;

    private RunRecords(List<Entry> entries) {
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

    /** Each scenario's runs, in the order of their first records. */
    public static Map<String, List<RunRecords>> split(Iterator<Entry> entries) {
        Map<String, List<RunRecords>> runs = new LinkedHashMap<>();
        Map<String, List<Entry>> current = new HashMap<>();
        Set<String> ended = new HashSet<>();
        while (entries.hasNext()) {
            Entry entry = entries.next();
            String scenario = entry.record().scenario();
            List<RunRecords> past = runs.computeIfAbsent(scenario, unused -> new ArrayList<>());
            if (entry.record() instanceof Scenario settings && settings.restarts(ended.remove(scenario))) {
                Optional.ofNullable(current.remove(scenario))
                        .map(RunRecords::new)
                        .ifPresent(past::add);
            } else if (entry.record() instanceof InputRecord.End) {
                ended.add(scenario);
            }
            current.computeIfAbsent(scenario, unused -> new ArrayList<>()).add(entry);
        }
        runs.forEach((scenario, past) ->
                Optional.ofNullable(current.get(scenario)).map(RunRecords::new).ifPresent(past::add));
        return runs;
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
        ScenarioReader reader = new ScenarioReader();
        for (int i = 0; i < entries.size() && !reader.admission().hasSpace(); i++) {
            admit(entries.get(i), reader, change -> {});
        }
        Admission admission = reader.admission();
        Integer dimension = admission.dimension() == 0 ? null : admission.dimension();
        return new Scenario(
                entries.get(0).record().scenario(),
                false,
                dimension,
                admission.origin().orElse(null),
                admission.isOn(Setting.RADII) ? Map.of(Setting.RADII, 1.0) : Map.of());
    }

    private static void admit(Entry entry, ScenarioReader reader, Consumer<Change> changes) {
        try {
            reader.read(entry.record(), changes);
        } catch (RefusedException refused) {
            // It changes nothing. The command that applies the records tells the user.
        }
    }

    public List<Entry> asWritten() {
        return asWritten;
    }

    public List<Entry> byTime() {
        return byTime;
    }

    /** The dimension, the origin and {@code radii}, as far as the settings and the first position fix them. */
    public Scenario frame() {
        return frame;
    }

    /** The time of the earliest record; positive infinity if none has one. */
    public double start() {
        double start = Double.POSITIVE_INFINITY;
        for (Entry entry : byTime) {
            start = entry.record() instanceof Scenario ? start : Math.min(start, entry.time());
        }
        return start;
    }

    /** The time of the {@code end} record. */
    @Nullable
    public Double end() {
        for (Entry entry : byTime) {
            if (entry.record() instanceof InputRecord.End end) {
                return end.time();
            }
        }
        return null;
    }

    /** The last finite time at which a motion starts or ends; negative infinity if there is none. */
    public double lastBoundary() {
        DoubleSummaryStatistics boundaries = new DoubleSummaryStatistics();
        PointHistory history =
                PointHistory.ofLegs(leg -> boundaries.accept(Double.isFinite(leg.to()) ? leg.to() : leg.from()));
        ScenarioReader reader = new ScenarioReader();
        for (Entry entry : byTime) {
            admit(entry, reader, history);
        }
        history.finish();
        return boundaries.getMax();
    }
}
