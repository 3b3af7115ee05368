package org.onecenter.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.NoSuchElementException;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.onecenter.geometry.Summary.Extreme;
import org.onecenter.geometry.Timeline.Interval;

/** The queries, on arcs that are written out and owe nothing to the tracker. */
class TimelineTest {
    private static final RationalFunction UNIT = new RationalFunction(p(1), p(1));

    private static double[] p(double... coefficients) {
        return coefficients;
    }

    private static Arc standing(double from, double to, Cause cause, boolean overRange, String... support) {
        return new Arc(from, to, cause, List.of(support), Motion.standing(from, 0), UNIT, overRange);
    }

    private static Summary summary(double from, double to, Motion center, RationalFunction radiusSquared) {
        Arc arc = new Arc(from, to, Cause.START, List.of("a"), center, radiusSquared, false);
        return Timeline.of(List.of(arc)).summary().orElseThrow();
    }

    @Test
    void anArcCoversItsStartAndNotItsEnd() {
        Timeline timeline = Timeline.of(List.of(
                standing(0, 1, Cause.START, false, "a"),
                standing(1, 2, Cause.PLAN, false, "b"),
                standing(3, 4, Cause.START, false, "c")));
        assertThat(timeline.supportAt(0)).containsExactly("a");
        assertThat(timeline.supportAt(Math.nextDown(1.0))).containsExactly("a");
        assertThat(timeline.centerAt(1)).containsExactly(1, 0);
        assertThat(timeline.radiusAt(3.5)).isEqualTo(1);
        for (double time : p(-1, 2, 2.5, 4, Double.NaN)) {
            assertThat(timeline.arcAt(time)).isEmpty();
        }
        assertThatThrownBy(() -> timeline.centerAt(2))
                .isInstanceOf(NoSuchElementException.class)
                .hasMessage("no arc covers time 2.0");
    }

    @Test
    void overlappingArcsAreRefused() {
        List<Arc> arcs = List.of(standing(0, 2, Cause.START, false, "a"), standing(1, 3, Cause.PLAN, false, "a"));
        assertThatThrownBy(() -> Timeline.of(arcs)).hasMessageContaining("starts at 1.0");
    }

    @Test
    void anEmptyTimelineHasNothingToSay() {
        Timeline timeline = Timeline.of(List.of());
        assertThat(timeline.summary()).isEmpty();
        assertThat(timeline.events()).isEmpty();
        assertThat(timeline.arcAt(0)).isEmpty();
    }

    @Test
    void eventsAndIntervalsSeeThroughSplitsButNotThroughGaps() {
        Timeline timeline = Timeline.of(List.of(
                standing(0, 1, Cause.START, false, "a", "b"),
                standing(1, 2, Cause.CONTINUE, true, "a", "b"),
                standing(2, 3, Cause.SUPPORT, true, "b", "c"),
                standing(4, 5, Cause.START, true, "b")));
        assertThat(timeline.overRange()).containsExactly(new Interval(1, 3), new Interval(4, 5));
        assertThat(timeline.events())
                .map(Event::toString)
                .containsExactly(
                        "START at 0.0: entered [a, b], left []",
                        "SUPPORT at 2.0: entered [c], left [a]",
                        "START at 4.0: entered [b], left []");
        assertThat(timeline.events()).map(e -> e.velocityBefore().isPresent()).containsExactly(false, true, false);
    }

    @Test
    void findsAPeakOfSpeedThatLastsAMicrosecond() {
        // x = w s / (w^2 + s^2) is fastest at s = 0, at speed 1 / w.
        double w = 0x1p-20;
        Motion center = Motion.rational(new double[][] {p(0, w), p(0)}, p(w * w, 0, 1));
        Extreme top = summary(-70, 30, center.inLocalTime(0.3, 1), UNIT).topSpeed();
        assertThat(top.value()).isCloseTo(1 / w, within(1e-6));
        assertThat(top.time()).isCloseTo(0.3, within(1e-12));
    }

    @Test
    void findsTheRadiusAtAMultipleRootAndAtTheEnd() {
        Summary summary = summary(0, 3, Motion.standing(0, 0), new RationalFunction(p(5, -4, 6, -4, 1), p(1)));
        assertThat(summary.leastRadius().value()).isCloseTo(2, within(1e-15));
        assertThat(summary.leastRadius().time()).isCloseTo(1, within(1e-14));
        assertThat(summary.greatestRadius()).isEqualTo(new Extreme(Math.sqrt(20), 3));
        assertThat(summary.topSpeed()).isEqualTo(new Extreme(0, 0));
    }

    @Property(tries = 100, seed = "1")
    void noSampleBeatsTheSummary(@ForAll long seed) {
        Random random = new Random(seed);
        double[][] numerators = {
            random.doubles(6, -1, 1).toArray(), random.doubles(4, -1, 1).toArray()
        };
        double[] below = p(0.26, random.nextDouble(-1, 1), 1);
        Motion center = Motion.rational(numerators, below, random.nextBoolean() ? below : p(2, 1))
                .inLocalTime(100, 4);
        double[] above = random.doubles(8, -1, 1).toArray();
        above[0] = 8;
        RationalFunction squared = new RationalFunction(above, below);
        Summary summary = summary(96, 103, center, squared);
        for (double time = 96; time <= 103; time += 1.0 / 64) {
            double[] velocity = center.velocityAt(time);
            double radius = Math.sqrt(squared.valueAt((time - 100) / 4));
            assertThat(Math.hypot(velocity[0], velocity[1]))
                    .isLessThanOrEqualTo(summary.topSpeed().value() * (1 + 1e-12));
            assertThat(radius)
                    .isBetween(
                            summary.leastRadius().value() * (1 - 1e-12),
                            summary.greatestRadius().value() * (1 + 1e-12));
        }
    }
}
