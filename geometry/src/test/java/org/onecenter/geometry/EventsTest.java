package org.onecenter.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.onecenter.geometry.Timeline.Interval;

/** Causes and range crossings in small cases whose answers can be worked out on paper. */
class EventsTest {
    @Test
    void aPointThatLeftAtTheEdgeStillTellsTheCauseAfterARestore() {
        Tracker tracker = new Tracker(2);
        tracker.addStatic("base", 0, 0, 0);
        tracker.fix("v", 0, new double[] {4, 0}, new double[] {0, 0}, 5);
        tracker.advanceTo(9);
        tracker.settle(5);
        tracker.evict(5);

        Tracker restored = new Tracker(2);
        restored.settle(5);
        Stream.of("base", "v")
                .filter(tracker::contains)
                .forEach(id -> restored.restorePoint(id, tracker.savePoint(id)));
        assertThat(restored.advanceTo(9).orElseThrow().arcs()).map(Arc::cause).containsExactly(Cause.STALE);
        tracker.settle(6);
        assertThat(tracker.evict(6)).containsExactly("v");
    }

    private static double[] p(double... values) {
        return values;
    }

    /** Two static points whose ball is the unit disc. */
    private static OneCenter disc() {
        return OneCenter.of(2).addStatic("A", -1, 0).addStatic("B", 1, 0);
    }

    private static List<String> events(Timeline timeline) {
        return timeline.events().stream()
                .map(event -> event.cause() + " " + (Math.rint(event.time() * 1e9) / 1e9 + 0.0))
                .toList();
    }

    @Test
    void aPointThatCrossesTheStaticBallGoesInAndOut() {
        Timeline timeline =
                disc().addMobile("v", Motion.polynomial(p(0), p(0, 1))).solve(-2, 2);
        assertThat(events(timeline)).containsExactly("START -2.0", "IN -1.0", "OUT 1.0");
        assertThat(timeline.events().get(1).left()).containsExactly("v");
        assertThat(timeline.events().get(2).entered()).containsExactly("v");
    }

    @Test
    void onlyTheFirstPointOutAndTheLastOneInCount() {
        Timeline timeline = disc().addMobile("u", Motion.polynomial(p(0), p(0, 1)))
                .addMobile("v", Motion.polynomial(p(0), p(0, -0.75)))
                .solve(-2, 2);
        assertThat(timeline.events())
                .filteredOn(event -> event.cause() != Cause.SUPPORT)
                .map(event -> event.cause() + " " + Math.round(event.time()))
                .containsExactly("START -2", "IN -1", "OUT 1");
    }

    @Test
    void aTouchFromInsideIsNoEvent() {
        // At a time that is a double, and at 1/3, which is not.
        for (double[] y : List.of(p(1, 0, -1), p(0, 6, -9))) {
            assertThat(disc().addMobile("v", Motion.polynomial(p(0), y))
                            .solve(-0.125, 0.75)
                            .arcs())
                    .map(Arc::support)
                    .containsExactly(List.of("A", "B"));
        }
    }

    @Test
    void aTouchFromOutsideIsNoEvent() {
        for (double[] x : List.of(p(-0.25, 1), p(-1, 3))) {
            Timeline timeline =
                    disc().addMobile("v", Motion.polynomial(x, p(1))).solve(0.125, 0.5);
            assertThat(events(timeline)).containsExactly("START 0.125");
        }
    }

    @Test
    void aPointThatRunsAlongTheBoundaryIsNoEvent() {
        Motion circling = Motion.rational(new double[][] {p(1, 0, -1), p(0, 2)}, p(1, 0, 1));
        assertThat(events(disc().addMobile("v", circling).solve(-3, 3))).containsExactly("START -3.0");
    }

    @Test
    void anExcursionOfMicrosecondsIsTwoEvents() {
        Timeline timeline = disc().addMobile("v", Motion.polynomial(p(0), p(1 + 0x1p-40, 0, -1)))
                .solve(-1, 0.7);
        assertThat(timeline.events()).map(Event::cause).containsExactly(Cause.START, Cause.OUT, Cause.IN);
        assertThat(timeline.events().get(1).time()).isCloseTo(-0x1p-20, within(1e-9));
        assertThat(timeline.events().get(2).time()).isCloseTo(0x1p-20, within(1e-9));
    }

    @Test
    void changesOfPresenceHaveTheirOwnCauses() {
        Tracker tracker = new Tracker(2);
        tracker.addStatic("A", 0, 0, 0);
        tracker.fix("far", 1, p(8, 0), p(0, 0), 3);
        tracker.fix("near", 1.5, p(4, 0), p(0, 0), 2.5);
        tracker.addStatic("A", 4, 1, 1);
        tracker.remove("A", 5);
        tracker.fix("far", 6, p(8, 0), p(1, 0), 7);
        Timeline timeline = Timeline.of(tracker.advanceTo(10).orElseThrow().arcs());
        assertThat(events(timeline)).containsExactly("START 0.0", "PLAN 1.0", "STALE 3.0", "PLAN 4.0", "START 6.0");
        assertThat(timeline.arcAt(5)).isEmpty();
        assertThat(timeline.arcAt(7)).isEmpty();
    }

    @Test
    void theRangeIsCrossedWhereTheRadiusIsEqualToIt() {
        // The radius is sqrt(t^2 + 9) / 2.
        Timeline timeline = pair(Motion.polynomial(p(0, 1), p(3)), 2.5);
        assertThat(timeline.overRange()).hasSize(2);
        assertThat(timeline.overRange().get(0).to()).isCloseTo(-4, within(1e-9));
        assertThat(timeline.overRange().get(1).from()).isCloseTo(4, within(1e-9));
        assertThat(timeline.events()).hasSize(1);
        assertThat(timeline.summary().orElseThrow().leastRadius().value()).isCloseTo(1.5, within(1e-9));
    }

    @Test
    void touchingTheRangeIsNotCrossingIt() {
        assertThat(pair(Motion.polynomial(p(0, 1), p(3)), 1.5).overRange()).containsExactly(new Interval(-8, 8));
        assertThat(pair(Motion.rational(new double[][] {p(2), p(0)}, p(1, 0, 1)), 1)
                        .overRange())
                .isEmpty();
        assertThat(pair(Motion.standing(3, 4), 2.5).overRange()).isEmpty();
        assertThat(pair(Motion.standing(3, 4), Math.nextDown(2.5)).overRange()).containsExactly(new Interval(-8, 8));
    }

    @Test
    void theCenterCanOutrunEveryPoint() {
        // Two close points pass each other at unit speed, and the center swings from one's diameter to the other's.
        Timeline timeline = OneCenter.of(2)
                .addStatic("A", 0, -100)
                .addMobile("u", Motion.polynomial(p(-0.01), p(100, 1)))
                .addMobile("v", Motion.polynomial(p(0.01), p(100, -1)))
                .solve(-5, 5);
        // At t = 0 the center's x is (|v|^2 - |u|^2 + 4 t y) / 0.04 with y near 0, which changes at -400 / 0.04.
        assertThat(timeline.velocityAt(0)[0]).isCloseTo(-10_000, within(1e-3));
        Summary.Extreme top = timeline.summary().orElseThrow().topSpeed();
        assertThat(top.value()).isCloseTo(10_000, within(1e-2));
        assertThat(top.time()).isCloseTo(0, within(1e-6));
    }

    private static Timeline pair(Motion motion, double range) {
        return OneCenter.of(2)
                .addStatic("A", 0, 0)
                .addMobile("v", motion)
                .range(range)
                .solve(-8, 8);
    }
}
