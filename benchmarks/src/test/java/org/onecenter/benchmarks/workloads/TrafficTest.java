package org.onecenter.benchmarks.workloads;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.onecenter.internal.records.InputRecord.Fix;

class TrafficTest {
    @Test
    void vehiclesReportInTurnAndStayAtTheSquare() {
        List<Fix> fixes = new Traffic("fleet", 4, Traffic.Course.RANDOM).take(5_000);

        assertThat(fixes).isEqualTo(new Traffic("fleet", 4, Traffic.Course.RANDOM).take(5_000));
        assertThat(fixes.subList(0, 5)).extracting(Fix::id).containsExactly("v0", "v1", "v2", "v3", "v0");
        assertThat(fixes.get(5).time()).isEqualTo(Traffic.START + 1.25);
        assertThat(fixes).allSatisfy(fix -> {
            double[] position = Traffic.position(fix);
            double[] velocity = Traffic.velocity(fix);
            assertThat(Math.max(Math.abs(position[0]), Math.abs(position[1]))).isLessThan(10_040);
            assertThat(Math.hypot(velocity[0], velocity[1])).isBetween(4.99, 20.01);
        });
    }
}
