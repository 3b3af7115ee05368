package org.onecenter.app.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.onecenter.app.map.MapSamples.end;
import static org.onecenter.app.map.MapSamples.fix;
import static org.onecenter.app.map.MapSamples.send;
import static org.onecenter.app.map.MapSamples.update;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.onecenter.client.AlertRules;
import org.onecenter.client.CenterUpdate;
import org.onecenter.client.ScenarioView;
import org.onecenter.earth.LonLat;
import org.onecenter.geometry.Arc;
import org.onecenter.internal.records.RefusedException;

class ScenarioHistoryTest {
    private static final long LARGE = 1L << 30;

    private static Scenarios scenarios(long arcBytes, long fleetBytes, long totalBytes, int count) {
        return new Scenarios(new MapLimits(arcBytes, fleetBytes, totalBytes, count, 1), AlertRules.defaults());
    }

    private static List<PointChange> changes(Scenarios scenarios) {
        try (ScenarioHistory.Reader reader = scenarios.get("s").newReader(true)) {
            return reader.next().fleet().changes();
        }
    }

    @Property(tries = 60, seed = "7")
    void aReaderOfAnyPaceEndsWithWhatASubscriberOfTheTopicHas(@ForAll long seed) {
        Random random = new Random(seed);
        ScenarioHistory history = new ScenarioHistory(
                "s", new MapLimits(random.nextBoolean() ? 20_000 : LARGE, LARGE, LARGE, 1, 1), AlertRules.defaults());
        ScenarioHistory.Reader reader = history.newReader(false);
        ScenarioView subscriber = new ScenarioView();
        ScenarioView client = new ScenarioView();
        int pace = 1 + random.nextInt(40);
        int to = 0;
        for (int step = 0; step < 100; step++) {
            int from = to - random.nextInt(8);
            to = from + random.nextInt(step % 33 == 0 ? 1500 : 14);
            List<Arc> arcs = update("s", from, to, step).arcs().stream()
                    .filter(arc -> random.nextInt(10) > 0)
                    .toList();
            var update = new CenterUpdate("s", step, 0, 0, from, to, arcs, random.nextInt(50) == 0, step == 99, null);
            history.apply(update);
            subscriber.apply(update);
            for (boolean more = step == 99 || random.nextInt(pace) == 0; more; ) {
                ScenarioHistory.Unsent unsent = reader.next();
                if (unsent.update() != null) {
                    client.apply(unsent.update());
                }
                more = unsent.more() && step == 99;
            }
        }
        assertThat(client.from()).isLessThanOrEqualTo(history.status().from());
        assertThat(client.to()).isEqualTo(subscriber.to());
        assertThat(client.latest().ended()).isTrue();
        subscriber.forgetBefore(client.from());
        assertThat(client.timeline().arcs()).isEqualTo(subscriber.timeline().arcs());
    }

    @Test
    void historyStaysWithinItsBudgetAndKeepsWhatStillCounts() {
        Scenarios scenarios = scenarios(20_000, 30_000, LARGE, 10);
        send(
                scenarios,
                "{'type':'static','scenario':'s','time':0,'points':{'kept':[0,1],'gone':[2,3]}}",
                "{'type':'remove','scenario':'s','id':'gone','time':1}");
        for (int time = 1; time <= 2000; time++) {
            send(scenarios, fix("s", "v", time));
            scenarios.apply(update("s", time, time + 5, 0));
            assertThat(scenarios.bytes()).isLessThan(55_000);
        }
        ScenarioStatus status = scenarios.get("s").status();
        assertThat(status.from()).isBetween(1900.0, 1990.0);
        assertThat(status.fleetFrom()).isBetween(1900.0, 1990.0);
        assertThat(status.partial()).isFalse();
        assertThat(scenarios.get("s").staticPointsAt(2000)).containsOnlyKeys("kept");
        assertThat(changes(scenarios).get(1).from()).isEqualTo(status.fleetFrom());
    }

    @Test
    void aReaderThatMissedARemovalStartsAgain() {
        Scenarios scenarios = scenarios(LARGE, 30_000, LARGE, 10);
        send(scenarios, "{'type':'static','scenario':'s','time':0,'points':{'gone':[2,3]}}");
        ScenarioHistory.Reader slow = scenarios.get("s").newReader(true);
        ScenarioHistory.Reader quick = scenarios.get("s").newReader(true);
        assertThat(slow.next().fleet().reset()).isTrue();
        assertThat(quick.next().fleet().reset()).isTrue();
        send(scenarios, "{'type':'remove','scenario':'s','id':'gone','time':1}");
        for (int time = 1; time <= 300; time++) {
            send(scenarios, fix("s", "v", time));
            assertThat(quick.next().fleet().reset()).isFalse();
        }
        FleetLog.Batch batch = slow.next().fleet();
        assertThat(batch.reset()).isTrue();
        assertThat(batch.changes()).extracting(PointChange::id).containsOnly("v");
        assertThat(slow.next().fleet()).isEqualTo(new FleetLog.Batch(false, List.of()));
    }

    @Test
    void aFixThatTheJobRefusesAsAJumpIsNotDrawn() {
        Scenarios scenarios = scenarios(LARGE, LARGE, LARGE, 10);
        send(scenarios, "{'type':'scenario','scenario':'s','maxSpeed':10}", fix("s", "v", 0));
        assertThatThrownBy(() -> send(scenarios, "{'type':'fix','scenario':'s','id':'v','time':1,'position':[900,0]}"))
                .isInstanceOf(RefusedException.class);
        send(scenarios, fix("s", "v", 2));
        assertThat(changes(scenarios)).extracting(PointChange::time).containsExactly(0.0, 2.0);
    }

    @Test
    void aFleetThatIsTooLargeSaysSo() {
        Scenarios scenarios = scenarios(LARGE, 30_000, LARGE, 10);
        for (int i = 0; i < 500; i++) {
            send(scenarios, fix("s", "v" + i, 0));
        }
        assertThat(scenarios.get("s").status().partial()).isTrue();
        assertThat(scenarios.bytes()).isLessThan(35_000);
    }

    @Test
    void endedScenariosAreEvictedBeforeRunningOnes() {
        Scenarios scenarios = scenarios(LARGE, LARGE, LARGE, 3);
        scenarios.apply(update("running", 0, 1, 0));
        scenarios.apply(end("first", 1));
        scenarios.apply(end("second", 1));
        ScenarioHistory.Reader reader = scenarios.get("first").newReader(false);
        scenarios.apply(update("new", 0, 1, 0));
        assertThat(scenarios.all()).extracting(ScenarioHistory::id).containsExactly("new", "running", "second");
        assertThat(reader.isOpen()).isFalse();

        scenarios.apply(update("newer", 0, 1, 0));
        scenarios.apply(update("running", 1, 2, 0));
        scenarios.apply(update("newest", 0, 1, 0));
        assertThat(scenarios.all()).extracting(ScenarioHistory::id).containsExactly("newer", "newest", "running");
    }

    @Test
    void runningScenariosShareTheTotalByShorteningTheirHistories() {
        Scenarios scenarios = scenarios(LARGE, LARGE, 2 << 20, 10);
        for (int time = 0; time < 5000; time += 100) {
            for (String id : List.of("a", "b", "c")) {
                scenarios.apply(update(id, time, time + 100, 0));
            }
        }
        assertThat(scenarios.all()).hasSize(3);
        assertThat(scenarios.all().stream().mapToLong(ScenarioHistory::bytes).sum())
                .isEqualTo(scenarios.bytes())
                .isLessThanOrEqualTo(2 << 20);
    }

    @Test
    void recordsCountAsTheyDoInTheJob() {
        Scenarios scenarios = new Scenarios(MapLimits.DEFAULT, AlertRules.defaults());
        send(
                scenarios,
                fix("s", "v", 1000),
                fix("s", "late", 900),
                "{'type':'plan','scenario':'s','id':'v','time':1000,'pieces':[{'from':1005,'num':[[0],[0]]}]}");
        assertThatThrownBy(() -> send(scenarios, fix("s", "ancient", 1))).isInstanceOf(RefusedException.class);
        assertThat(changes(scenarios)).extracting(PointChange::from).containsExactly(1000.0, 990.0, 1005.0);

        send(scenarios, "{'type':'end','scenario':'s','time':1010}");
        assertThatThrownBy(() -> send(scenarios, fix("s", "after", 1011))).isInstanceOf(RefusedException.class);
        assertThat(changes(scenarios)).hasSize(3);
        send(scenarios, "{'type':'scenario','scenario':'s'}", fix("s", "anew", 0));
        assertThat(changes(scenarios)).extracting(PointChange::id).containsExactly("anew");
    }

    @Test
    void aRefusedRecordStartsNoScenario() {
        Scenarios scenarios = new Scenarios(MapLimits.DEFAULT, AlertRules.defaults());
        String noFix = "{'type':'fix','scenario':'s','id':'v','time':0,'position':{'lon':0,'lat':0}}";
        assertThatThrownBy(() -> send(scenarios, noFix)).isInstanceOf(RefusedException.class);
        assertThat(scenarios.all()).isEmpty();
    }

    @Test
    void aMapThatJoinedLateTakesTheJobsOrigin() {
        Scenarios scenarios = new Scenarios(MapLimits.DEFAULT, AlertRules.defaults());
        String fix = "{'type':'fix','scenario':'s','id':'v','time':0,'position':{'lon':10,'lat':0}}";
        send(scenarios, fix);
        List<Arc> arcs = new ArrayList<>(update("s", 0, 1, 0).arcs());
        scenarios.apply(new CenterUpdate("s", 9, 0, 0, 0, 1, arcs, false, false, new LonLat(9, 0, 0)));
        send(scenarios, fix);
        // One degree of the equator.
        assertThat(changes(scenarios))
                .singleElement()
                .satisfies(sent -> assertThat(
                                sent.change().pieces().get(0).motion().positionAt(0)[0])
                        .isBetween(111_319.490, 111_319.491));
    }
}
