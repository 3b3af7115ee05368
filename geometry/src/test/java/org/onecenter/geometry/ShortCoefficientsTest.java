package org.onecenter.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.onecenter.geometry.fleets.FleetFamily;
import org.onecenter.geometry.fleets.SeededScenario;
import org.onecenter.geometry.oracle.FleetScript;

/** Coefficients that are shortened pass the oracle's audit as any others do. */
class ShortCoefficientsTest {
    /** A longer run sets {@code -Dshortened.seeds}. */
    private static final int SEEDS = Integer.getInteger("shortened.seeds", 4);

    @ParameterizedTest
    @EnumSource(FleetFamily.class)
    void theArcsAreTheSameWithinThePromise(FleetFamily family) {
        int shortened = 0;
        for (int seed = 1; seed <= SEEDS; seed++) {
            FleetScript fleet = new SeededScenario(family, seed).script();
            Tracker tracker = fleet.newTracker();
            tracker.shortenCoefficients();
            fleet.calls().forEach(call -> call.applyTo(tracker));
            List<Arc> arcs = tracker.advanceTo(fleet.to()).map(Revision::arcs).orElse(List.of());
            List<Arc> full = fleet.solve().arcs();

            assertThat(withoutCoefficients(arcs)).isEqualTo(withoutCoefficients(full));
            fleet.audit(Timeline.of(arcs), new Random(seed)).check(2, 0);
            shortened += arcs.equals(full) ? 0 : 1;
        }
        assertThat(shortened).isPositive();
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 1e-3, 1e-6, 1e-9})
    void aShortArcKeepsItsVelocity(double length) {
        Tracker tracker = new Tracker(2);
        tracker.shortenCoefficients();
        tracker.addStatic("far", 0, -20_000, 0);
        tracker.fix("v", 0, new double[] {0, 0}, new double[] {Math.PI, Math.E}, 60);
        Arc arc = tracker.advanceTo(length).orElseThrow().arcs().get(0);

        assertThat(arc.velocityAt(0)).containsExactly(new double[] {Math.PI / 2, Math.E / 2}, within(1e-3));
    }

    private static List<List<Object>> withoutCoefficients(List<Arc> arcs) {
        return arcs.stream()
                .map(arc -> List.<Object>of(arc.from(), arc.to(), arc.cause(), arc.support(), arc.overRange()))
                .toList();
    }
}
