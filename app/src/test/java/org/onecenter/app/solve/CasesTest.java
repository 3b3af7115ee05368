package org.onecenter.app.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.onecenter.geometry.Arc;

/** Generated scenarios whose changes of support were computed apart from this code, in rational arithmetic. */
class CasesTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "fleet-degree-seven-3d",
                "map-grid-and-unix-time",
                "one-rational-3d",
                "out-for-a-microsecond",
                "plans-resubmitted-out-of-order",
                "support-swaps-whole"
            })
    void hasTheExpectedSupportsWholeAndAsAStream(String name) throws IOException {
        Path cases = Path.of("src/test/resources/cases");
        JsonNode expected = Solving.JSON
                .readTree(cases.resolve(name + ".expect.json").toFile())
                .get("supports");
        for (String mode : List.of("", "--stream")) {
            List<Arc> changes = new ArrayList<>();
            for (Arc arc : Solving.folded(cases.resolve(name + ".jsonl"), mode)
                    .timeline()
                    .arcs()) {
                if (changes.isEmpty()
                        || !changes.get(changes.size() - 1).support().equals(arc.support())) {
                    changes.add(arc);
                }
            }
            assertThat(changes).as(mode).hasSize(expected.size());
            for (int i = 0; i < changes.size(); i++) {
                double from = expected.get(i).get("from").asDouble();
                assertThat(changes.get(i).from()).isCloseTo(from, within(Math.max(1e-9, 2 * Math.ulp(from))));
                assertThat(changes.get(i).support())
                        .containsExactlyInAnyOrder(
                                Solving.JSON.convertValue(expected.get(i).get("support"), String[].class));
            }
        }
    }
}
