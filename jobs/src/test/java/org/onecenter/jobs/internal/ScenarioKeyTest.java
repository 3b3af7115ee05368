package org.onecenter.jobs.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.onecenter.internal.records.RecordParser;
import org.onecenter.internal.records.RefusedException;

class ScenarioKeyTest {
    private static final List<String> RECORDS = List.of(
            "{\"type\":\"end\",\"scenario\":\"s\",\"time\":1}",
            "{\"type\":\"scenario\",\"scenario\":\"scenario\"}",
            "{ \"time\" : 1 ,\n\t\"scenario\"\r\n : \"fähre 船 🚢\", \"type\":\"end\"}",
            "{\"type\":\"static\",\"time\":0,\"points\":{\"scenario\":[1,2]},\"scenario\":\"outer\"}",
            "{\"note\":\"\\\"scenario\\\":\\\"quoted\\\" {[\\\\\",\"type\":\"end\",\"time\":1,\"scenario\":\"real\"}",
            "{\"list\":[\"scenario\",{\"scenario\":\"inner\"}],\"type\":\"end\",\"time\":1,\"scenario\":\"real\"}",
            "{\"type\":\"end\",\"time\":1,\"scenario\":\"a\\\"b\\u00e9\"}",
            "{\"type\":\"end\",\"time\":1,\"sc\\u0065nario\":\"escaped field\"}",
            "{\"type\":\"end\",\"time\":1,\"scenario\":\"" + "é".repeat(256) + "\"}");

    @Test
    void agreesWithTheParser() {
        for (String record : RECORDS) {
            byte[] json = record.getBytes(UTF_8);
            assertThat(ScenarioKey.of(json)).isEqualTo(RecordParser.parse(json).scenario());
        }
    }

    @Test
    void agreesOnEveryMutationThatTheParserAcceptsAndNeverThrows() {
        Random random = new Random(1);
        byte[] alphabet = "{}[]\":,\\ s1\u0000é".getBytes(UTF_8);
        int accepted = 0;
        for (int round = 0; round < 20_000; round++) {
            byte[] json = RECORDS.get(round % RECORDS.size()).getBytes(UTF_8);
            json[random.nextInt(json.length)] = alphabet[random.nextInt(alphabet.length)];
            if (random.nextInt(4) == 0) {
                json = Arrays.copyOf(json, random.nextInt(json.length));
            }
            String key = ScenarioKey.of(json);
            try {
                assertThat(key)
                        .as(new String(json, UTF_8))
                        .isEqualTo(RecordParser.parse(json).scenario());
                accepted++;
            } catch (RefusedException anyKeyWillDo) {
                assertThat(key).hasSizeLessThanOrEqualTo(256);
            }
        }
        assertThat(accepted).isGreaterThan(1000);
    }

    @Test
    void isEmptyWithoutAScenario() {
        assertThat(ScenarioKey.of(new byte[0])).isEmpty();
        assertThat(ScenarioKey.of("{\"type\":\"end\",\"time\":1}".getBytes(UTF_8)))
                .isEmpty();
    }
}
