package org.onecenter.geometry.internal.algebra;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TicksTest {
    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-300, -1e-300, 0.1, -0.1, 4095.999999999999, 4096, -4096, 8192, 1.7e9, -1e12})
    void ticksSurroundATimeAndFramesCoverIt(double time) {
        double tick = Ticks.floor(time);
        double next = Ticks.next(time);
        assertThat(time).isGreaterThanOrEqualTo(tick).isLessThan(next);
        assertThat(next - tick).isLessThanOrEqualTo(Math.max(0x1p-40, Math.ulp(time)));
        assertThat(Ticks.previous(next)).isEqualTo(tick);
        assertThat(Ticks.floor(next)).isEqualTo(next);
        for (double end : new double[] {next, time + 0.3, time + 1e6}) {
            Frame frame = Frame.covering(time, end);
            assertThat(frame.from()).isLessThanOrEqualTo(time);
            assertThat(frame.to()).isGreaterThanOrEqualTo(end);
            if (frame.canSplit()) {
                assertThat(frame.side(-1).to()).isEqualTo(frame.side(1).from());
            }
        }
    }
}
