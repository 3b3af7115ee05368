package org.onecenter.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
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

    private static List<List<Object>> withoutCoefficients(List<Arc> arcs) {
        return arcs.stream()
                .map(arc -> List.<Object>of(arc.from(), arc.to(), arc.cause(), arc.support(), arc.overRange()))
                .toList();
    }
}
