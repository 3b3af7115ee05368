package org.onecenter.internal.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.onecenter.client.CenterUpdate;

/** What {@code maxDelay} lets wait, and for how long. */
class MergingTest {
    private final ProcessorRig rig = new ProcessorRig();

    /** Twenty changes in no time, of which the last makes the radius 10. */
    private void makeBusy() {
        rig.fix("a", 0, 0, 0);
        for (int x = 1; x <= 20; x++) {
            rig.fix("b", 0, x, 0);
        }
    }

    @Test
    void aQuietScenarioPublishesEachChangeAtOnce() {
        rig.fix("a", 0, 0, 0);
        for (int i = 1; i <= 100; i++) {
            rig.waitFor(0.06).fix("b", i * 0.06, 2 * i, 0);
            assertThat(rig.radiusAt(i * 0.06)).isEqualTo(i);
        }
    }

    @Test
    void aNearChangeWaitsForMaxDelayAtMost() {
        makeBusy();
        assertThat(rig.radiusAt(0)).isLessThan(10);
        int updates = rig.waitFor(0.049).updates.size();
        assertThat(rig.waitFor(0.001).radiusAt(0)).isEqualTo(10);
        assertThat(rig.updates).hasSize(updates + 1);
    }

    @Test
    void aFarChangeWaitsTenTimesAsLongUnlessANearOneTakesItAlong() {
        makeBusy();
        rig.waitFor(0.05).send("plan", "'id':'c','time':0,'pieces':[{'from':3,'num':[[40],[0]]}]");
        assertThat(rig.waitFor(0.499).radiusAt(4)).isEqualTo(10);
        assertThat(rig.waitFor(0.001).radiusAt(4)).isEqualTo(20);

        rig.send("plan", "'id':'c','time':0,'pieces':[{'from':3,'num':[[60],[0]]}]")
                .fix("b", 0, 2, 0)
                .waitFor(0.05);
        assertThat(rig.radiusAt(0)).isEqualTo(1);
        assertThat(rig.radiusAt(4)).isEqualTo(30);
    }

    @Test
    void aFarChangeIsPublishedBeforeItComesNear() {
        rig.send("scenario", "'maxDelay':0.4");
        makeBusy();
        rig.waitFor(0.4).send("plan", "'id':'c','time':0,'pieces':[{'from':3,'num':[[40],[0]]}]");
        assertThat(rig.waitFor(1.601).radiusAt(3)).isEqualTo(20);
    }

    @Test
    void zeroGivesAnUpdateForEachChange() {
        rig.send("scenario", "'maxDelay':0");
        makeBusy();
        assertThat(rig.updates).hasSize(21);
    }

    @Test
    void neitherAnEndNorARestartLosesAChange() {
        makeBusy();
        assertThat(rig.send("scenario", "'reset':true").radiusAt(0)).isEqualTo(10);
        makeBusy();
        assertThat(rig.send("end", "'time':1").radiusAt(0)).isEqualTo(10);
        assertThat(rig.view.latest().ended()).isTrue();
    }

    /** By the time of the checkpoint the change is older than the lateness. */
    @Test
    void aWaitingChangeSurvivesACrash() {
        rig.send("scenario", "'lateness':0.5");
        makeBusy();
        rig.fix("inner", 2, 1, 0);
        assertThat(rig.processor.isHolding()).isTrue();
        assertThat(rig.restore().radiusAt(0)).isEqualTo(10);
    }

    @Test
    void aSweepThatOutlastsMaxDelayIsNoPause() {
        makeBusy();
        rig.waitFor(0.05).now += 200;
        rig.fix("b", 0.001, 30, 0);
        assertThat(rig.processor.isHolding()).isTrue();
    }

    @Test
    void theRecordsBehindACostlySweepAreMerged() {
        rig.fix("a", 0, 0, 0).now += 600;
        rig.processor.sweepEnded(rig.now);
        assertThat(rig.fix("b", 0.6, 2, 0).fix("b", 0.6, 4, 0).updates).hasSize(1);
        assertThat(rig.waitFor(0.05).radiusAt(1)).isEqualTo(2);
    }

    /** A hundred fixes a second, of which every tenth changes the ball: far enough apart for a sparse stream to be quiet. */
    @Test
    void aDenseStreamIsQuietOnlyAfterTenTimesMaxDelay() {
        makeBusy();
        for (int i = 1; i <= 30; i++) {
            rig.waitFor(0.01).fix("inner", i / 100.0, 1, 0);
            if (i % 10 == 0) {
                rig.fix("b", i / 100.0, 20 + i, 0);
                assertThat(rig.processor.isHolding()).isTrue();
            }
        }
        for (int i = 31; i <= 90; i++) {
            rig.waitFor(0.01).fix("inner", i / 100.0, 1, 0);
        }
        assertThat(rig.fix("b", 0.9, 80, 0).radiusAt(0.9)).isEqualTo(40);
    }

    @Test
    void aBusyRingHasLightArcsAndEveryUpdateReachesTheLookahead() {
        ProcessorRig unmerged = new ProcessorRig().send("scenario", "'maxDelay':0");
        Random random = new Random(1);
        for (int i = 0; i < 2_000; i++) {
            double angle = 2.4 * (i % 40);
            String fix = "'id':'v" + i % 40 + "','time':" + i / 200.0 + ",'position':[" + 200 * Math.cos(angle) + ","
                    + 200 * Math.sin(angle) + "],'velocity':[" + random.nextGaussian() + "," + random.nextGaussian()
                    + "]";
            rig.waitFor(0.005).send("fix", fix);
            unmerged.waitFor(0.005).send("fix", fix);
        }
        assertThat(rig.updates).allMatch(update -> update.to() >= update.present() + 5);
        assertThat(bytesAnArc(rig)).isLessThan(0.65 * bytesAnArc(unmerged));
        for (double time = 1; time < 9; time += 0.01) {
            assertThat(rig.radiusAt(time)).isCloseTo(unmerged.radiusAt(time), within(1e-9 * 200));
        }
    }

    private static double bytesAnArc(ProcessorRig rig) {
        return rig.updates.stream()
                        .mapToDouble(update -> update.toJson().length)
                        .sum()
                / rig.updates.stream().mapToInt(update -> update.arcs().size()).sum();
    }

    @Test
    void withoutAWallClockTheStreamsOwnTimeCounts() {
        rig.processor = ScenarioProcessor.inStreamTime("s");
        rig.fix("a", 0, 0, 0);
        for (int i = 0; i <= 1000; i++) {
            rig.fix("b", i / 1000.0, 2 * i, 0);
            if (i > 51) {
                assertThat(rig.radiusAt((i - 50.5) / 1000)).isCloseTo(i - 51, within(1e-9));
            }
        }
        assertThat(rig.updates).hasSizeBetween(20, 30);
        assertThat(rig.fix("a", 30, 0, 0).updates)
                .extracting(CenterUpdate::clock)
                .endsWith(1.0, 30.0);
    }
}
