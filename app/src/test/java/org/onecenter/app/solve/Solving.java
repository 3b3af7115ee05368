package org.onecenter.app.solve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.onecenter.app.Invocation;
import org.onecenter.client.CenterUpdate;
import org.onecenter.client.ScenarioView;

/** Runs {@code solve} and reads what it printed. */
final class Solving {
    static final Path LINE = Path.of("../examples/line.jsonl");
    static final Path CUBIC = Path.of("../examples/cubic.jsonl");
    static final Path BOATS = Path.of("../examples/boats.jsonl");
    static final ObjectMapper JSON = new ObjectMapper();

    private Solving() {}

    /** @param options separated by spaces */
    static Invocation solve(Path file, String options, Object... more) {
        Stream<?> words = Arrays.stream(options.split(" ", -1)).filter(word -> !word.isEmpty());
        return Invocation.of(Stream.of(Stream.of("solve", file), words, Stream.of(more))
                .flatMap(part -> part)
                .toArray());
    }

    static String output(Path file, String options, Object... more) {
        Invocation solved = solve(file, options, more);
        assertThat(solved.status()).as(solved.err()).isZero();
        return solved.out();
    }

    static List<JsonNode> rows(Path file, String options) throws IOException {
        return JSON.readerFor(JsonNode.class)
                .<JsonNode>readValues(output(file, "--format jsonl " + options))
                .readAll();
    }

    static List<CenterUpdate> updates(Path file, String options) {
        return output(file, "--format jsonl " + options)
                .lines()
                .map(line -> CenterUpdate.fromJson(line.getBytes(UTF_8)))
                .toList();
    }

    static ScenarioView folded(Path file, String options) {
        ScenarioView view = new ScenarioView();
        updates(file, options).forEach(view::apply);
        return view;
    }

    static double[] vector(JsonNode array) {
        return JSON.convertValue(array, double[].class);
    }
}
