package org.onecenter.app.commands;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.onecenter.app.input.FileOptions;
import org.onecenter.app.terminal.Failure;
import org.onecenter.app.terminal.StandardOutput;
import org.onecenter.geometry.VoronoiDiagram;
import org.onecenter.internal.files.Input;
import org.onecenter.internal.files.entries.Entry;
import org.onecenter.internal.records.InputRecord;
import org.onecenter.internal.records.JsonOutput;
import org.onecenter.internal.records.Reason;
import org.onecenter.internal.records.RefusedException;
import org.onecenter.internal.scenario.Admission;
import org.onecenter.internal.scenario.Change;
import org.onecenter.internal.scenario.PointHistory;
import org.onecenter.internal.scenario.ScenarioReader;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Prints the farthest-point Voronoi diagram of a scenario's static points. */
@Command(
        name = "voronoi",
        description = {
            "Print the static points' farthest-point Voronoi diagram as JSON.",
            "The points are those that are static after the last record. Each vertex lists all sites on its sphere, and"
                    + " each site that has a cell lists its neighbours. Sites that do not span the space have no"
                    + " vertices. On the Earth, positions are metres from the origin, which is printed too."
        },
        footer = {
            "%nExamples:",
            "  onecenter voronoi stations.csv",
            "  onecenter voronoi masts.geojson --dimension 3",
            "  onecenter voronoi fleets.jsonl --scenario harbour"
        })
public final class VoronoiCommand implements Callable<Integer> {
    @Spec
    private @Nullable CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "Points without times, or records; - for standard input.")
    private List<String> files = new ArrayList<>();

    @Mixin
    private FileOptions fileOptions = new FileOptions();

    @Override
    public Integer call() throws IOException {
        StaticPoints points;
        try (Input input = fileOptions.read(files)) {
            points = read(input);
        }
        if (points.positions.isEmpty()) {
            throw Failure.badInput("there are no static points; give a file of points without times, or use --static");
        }
        Admission admission = points.reader.admission();
        VoronoiDiagram diagram = VoronoiDiagram.of(admission.dimension(), points.positions);
        OutputStream out = StandardOutput.bytes(Objects.requireNonNull(spec));
        out.write(JsonOutput.object(json -> {
            if (admission.origin().isPresent()) {
                JsonOutput.lonLat(json, "origin", admission.origin().get());
            }
            write(json, diagram);
        }));
        out.write('\n');
        return 0;
    }

    private static StaticPoints read(Input input) {
        Set<String> scenarios = input.spans().keySet();
        if (scenarios.size() > 1) {
            throw Failure.badInput("there are " + scenarios.size() + " scenarios; pick one, as in --scenario "
                    + scenarios.iterator().next());
        }
        StaticPoints points = new StaticPoints();
        for (String scenario : scenarios) {
            for (Entry entry : input.of(scenario).inTimeOrder()) {
                try {
                    points.apply(entry.record());
                } catch (RefusedException e) {
                    if (e.reason() != Reason.JUMP) {
                        throw entry.place().error(e.rejection().message());
                    }
                }
            }
        }
        points.history.finish();
        return points;
    }

    private static void write(JsonGenerator json, VoronoiDiagram diagram) throws IOException {
        json.writeArrayFieldStart("vertices");
        for (VoronoiDiagram.Vertex vertex : diagram.vertices()) {
            double[] position =
                    vertex.position().stream().mapToDouble(Double::doubleValue).toArray();
            json.writeStartObject();
            JsonOutput.numbers(json, "position", position);
            write(json, "sites", vertex.sites());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeObjectFieldStart("neighbours");
        for (String id : diagram.cells()) {
            write(json, id, diagram.neighbours(id));
        }
        json.writeEndObject();
    }

    private static void write(JsonGenerator json, String name, List<String> ids) throws IOException {
        json.writeFieldName(name);
        json.writeArray(ids.toArray(String[]::new), 0, ids.size());
    }

    /** The points that are static in the end, in the scenario's last run. */
    private static final class StaticPoints {
        private final ScenarioReader reader = new ScenarioReader();
        private final Map<String, double[]> positions = new HashMap<>();
        private PointHistory history = new PointHistory(this::add);

        void apply(InputRecord record) {
            if (reader.read(record, history)) {
                history = new PointHistory(this::add);
            }
        }

        private void add(PointHistory.InForce inForce) {
            if (inForce.to() == Double.POSITIVE_INFINITY && inForce.change() instanceof Change.Static placed) {
                positions.put(placed.id(), placed.position());
            }
        }
    }
}
