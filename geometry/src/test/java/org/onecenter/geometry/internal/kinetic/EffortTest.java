package org.onecenter.geometry.internal.kinetic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.onecenter.geometry.internal.algebra.Curve;
import org.onecenter.geometry.internal.circumball.ArcExpander;
import org.onecenter.geometry.internal.circumball.Simplex;
import org.onecenter.geometry.internal.circumball.WorkCounter;
import org.onecenter.geometry.internal.track.Track;

/** What the structures are for, in counted work rather than time. */
class EffortTest {
    private static final double NEVER = Double.POSITIVE_INFINITY;

    private final Random random = new Random(1);
    private final Engine engine = new Engine(2, false);

    @Test
    void withASiteInTheSupportOnlyItsNeighboursAreTested() {
        // All sites are near the ball's boundary, so no screening could hide them.
        for (int i = 0; i < 20_000; i++) {
            double angle = 2 * Math.PI * i / 20_000;
            engine.addStatic("s" + i, 0, new double[] {Math.cos(angle), 0.999 * Math.sin(angle)}, 0);
        }
        resubmit(0);
        Track anchor = null;
        for (SupportPoint point :
                engine.repeatFrom(0).intervals().get(0).interval().points()) {
            anchor = point.isStatic() ? point.track() : anchor;
        }
        assertThat(anchor.site).isNotNegative();
        long before = engine.work().units();
        for (int second = 1; second <= 10; second++) {
            resubmit(second);
        }
        assertThat(engine.work().units() - before).isLessThan(10 * unitsOfOnePass(20_000) / 4);
    }

    private void resubmit(int second) {
        Curve still = new Curve(0, 1, 2, new double[] {0, 1.01 + second * 1e-9});
        engine.plan("m", second, List.of(new Engine.Part(second, NEVER, still)), 0, 0);
        engine.advanceTo(second + 1, Long.MAX_VALUE);
    }

    private static long unitsOfOnePass(int points) {
        WorkCounter work = new WorkCounter();
        work.screened(points);
        return work.units();
    }

    @Test
    void aBurstOfStaticPointsCostsOneDiagram() {
        resubmit(0);
        int built = 0;
        for (int i = 0; i < 2000; i++) {
            engine.addStatic("s" + i, 0, random.doubles(2).toArray(), 0);
            engine.advanceTo(1, Long.MAX_VALUE);
            built += engine.saveDiagramIfChanged().orElse(new byte[0]).length > 0 ? 1 : 0;
        }
        resubmit(1);
        resubmit(2);
        assertThat(built).isZero();
        assertThat(engine.saveDiagramIfChanged().orElseThrow()).isNotEmpty();
        resubmit(3);
        assertThat(engine.saveDiagramIfChanged()).isEmpty();
    }

    @Test
    void aDroneThatJoinsARingCostsNoPassOverIt() {
        long before = 0;
        for (int i = 0; i < 2000; i++) {
            before = i == 1000 ? engine.work().units() : before;
            double angle = i * 2.4;
            double[] path = {Math.cos(angle), 1, 0.5, Math.sin(angle), 2, 0};
            engine.plan("d" + i, 0, List.of(new Engine.Part(0, 10, new Curve(0, 1, 2, path))), 0, 0);
            engine.advanceTo(5, Long.MAX_VALUE);
        }
        assertThat((engine.work().units() - before) / 1000).as("units a drone").isLessThan(200);
    }

    @Test
    void arcsOfTheHighestDegreeAreExpandedWithinTheEffort() {
        List<Curve> corners = new ArrayList<>();
        for (int i = 0; i < 3; i++) {
            double[] path = random.doubles(3 * 29, -1, 1).toArray();
            path[0] = 0;
            path[29] = 0;
            path[2 * 29] = 0;
            // They meet with their center in their midst, so that the arcs there are 0/0.
            path[1] = Math.cos(2.1 * i);
            path[29 + 1] = Math.sin(2.1 * i);
            path[2 * 29 + 1] = 0;
            corners.add(new Curve(0.9, random.nextDouble(1.2, 2), 3, path));
        }
        WorkCounter work = new WorkCounter();
        Simplex simplex = new Simplex(corners, work);
        for (double from = 0.89; from < 0.91; ) {
            long before = work.units();
            List<ArcExpander.Part> parts = ArcExpander.expand(simplex, 0.89, from, 0.91, before + 10_000);
            from = parts.get(parts.size() - 1).to();
            assertThat(work.units() - before).as("units up to %s", from).isLessThan(50_000);
        }
    }

    @Test
    void aFixDeepInsideCostsNoSweep() {
        for (int i = 0; i < 1000; i++) {
            engine.fix("v" + i, 0, random.doubles(2, -100, 100).toArray(), new double[] {1, 0}, 60, 0, 0);
        }
        engine.advanceTo(5, Long.MAX_VALUE);
        long before = engine.work().units();
        for (int i = 0; i < 1000; i++) {
            engine.fix("w" + i, 1, random.doubles(2, -30, 30).toArray(), new double[] {0, 1}, 60, 0, 0);
            assertThat(engine.advanceTo(5, Long.MAX_VALUE)).isNull();
        }
        assertThat(engine.work().units()).isEqualTo(before);
    }
}
