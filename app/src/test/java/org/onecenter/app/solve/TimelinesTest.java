package org.onecenter.app.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.onecenter.app.solve.Solving.LINE;
import static org.onecenter.app.solve.Solving.folded;
import static org.onecenter.app.solve.Solving.output;
import static org.onecenter.app.solve.Solving.solve;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.onecenter.app.Invocation;
import org.onecenter.client.CenterUpdate;
import org.onecenter.client.ScenarioView;

/** Which records count, where a timeline ends, and how many or long ones are put together. */
class TimelinesTest {
    private static final String BASE = """
            {"type":"static","scenario":"s","time":0,"points":{"base":[0,0]}}
            """;
    private static final String FIX = """
            {"type":"fix","scenario":"s","id":"u","time":5,"position":[2,0],"velocity":[2,0]}
            """;
    private static final String END = """
            {"type":"end","scenario":"s","time":20}
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"", "--stream"})
    void endsWhereTheRecordsOrTheOptionsSay(String mode) throws IOException {
        assertThat(end(BASE, mode)).isEqualTo(1);
        assertThat(end(BASE + FIX, mode)).isEqualTo(65);
        assertThat(end(BASE + FIX + END, mode)).isEqualTo(20);
        assertThat(end(BASE + FIX, "--until 100 " + mode)).isEqualTo(100);
        assertThat(end(BASE + FIX + END, "--until 3 " + mode)).isEqualTo(3);
        assertThat(end(BASE + FIX + END, "--until 100 " + mode)).isEqualTo(20);
        assertThat(Solving.rows(file(BASE), "--at 500 " + mode).get(0).get("support"))
                .hasToString("[\"base\"]");
    }

    @Test
    void aRefusedRecordIsAnErrorBeforeAnyOutputUnlessItIsSkippedOrStreamed() throws IOException {
        Path file = file(BASE + FIX.replace("[2,0]", "[2,0,0]") + END);
        Invocation refused = solve(file, "");
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.out()).isEmpty();
        assertThat(refused.err()).contains("onecenter: " + file + ":2: ");
        for (String option : List.of("--skip-bad-rows", "--stream")) {
            assertThat(solve(file, option).err()).contains("warning: " + file + ":2: ");
            assertThat(folded(file, option).timeline().radiusAt(10)).isZero();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "--stream"})
    void onlyTheLastLifeRemains(String mode) throws IOException {
        Path file = file(BASE + END + "{\"type\":\"scenario\",\"scenario\":\"s\"}\n" + FIX + END + BASE);
        ScenarioView view = folded(file, "--range 1 " + mode);
        assertThat(view.from()).isEqualTo(5);
        assertThat(view.timeline().supportAt(10)).containsExactly("u");
        assertThat(view.latest().ranged()).isTrue();
        assertThat(solve(file, mode).err()).contains(file + ":6: ", "the scenario has ended");
    }

    @Test
    void manyScenariosComeOutInTheirOrder() throws IOException {
        StringBuilder records = new StringBuilder();
        StringBuilder expected = new StringBuilder();
        String alone = output(LINE, "--format jsonl");
        for (int i = 40; i > 0; i--) {
            records.append(Files.readString(LINE).replace("\"line\"", "\"s" + i + "\""));
            expected.append(alone.replace("\"line\"", "\"s" + i + "\""));
        }
        assertThat(output(file(records.toString()), "--format jsonl")).isEqualTo(expected.toString());
    }

    @Test
    void aLongRecordingComesInPartsThatJoinUp() throws IOException {
        int fixes = 25_000;
        StringBuilder records = new StringBuilder(BASE);
        for (int time = 0; time < fixes; time++) {
            records.append("{\"type\":\"fix\",\"scenario\":\"s\",\"id\":\"u\",\"time\":" + time + ",\"position\":["
                    + 2 * (time / 100 + 1) + ",0]}\n");
        }
        List<CenterUpdate> updates = Solving.updates(file(records.toString()), "");
        assertThat(updates).hasSizeGreaterThan(2);
        ScenarioView view = new ScenarioView();
        for (CenterUpdate update : updates) {
            assertThat(update.from()).isEqualTo(update.reset() ? 0 : view.to());
            assertThat(update.ended()).isEqualTo(update.to() == fixes + 59);
            view.apply(update);
        }
        for (int hundreds = 0; hundreds < fixes / 100; hundreds++) {
            assertThat(view.timeline().radiusAt(100 * hundreds + 99)).isCloseTo(hundreds + 1, within(1e-9));
        }
    }

    private double end(String records, String options) throws IOException {
        ScenarioView view = folded(file(records), options);
        assertThat(view.latest().ended()).isTrue();
        return view.to();
    }

    private Path file(String records) throws IOException {
        return Files.writeString(folder.resolve("records.jsonl"), records);
    }
}
