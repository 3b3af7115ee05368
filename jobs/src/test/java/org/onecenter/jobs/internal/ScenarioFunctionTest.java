package org.onecenter.jobs.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.within;

import java.io.DataInputStream;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.flink.api.common.JobID;
import org.apache.flink.api.common.functions.util.ListCollector;
import org.apache.flink.api.common.typeinfo.Types;
import org.apache.flink.metrics.Counter;
import org.apache.flink.metrics.Gauge;
import org.apache.flink.metrics.Metric;
import org.apache.flink.runtime.checkpoint.Checkpoints;
import org.apache.flink.runtime.checkpoint.OperatorSubtaskState;
import org.apache.flink.runtime.clusterframework.types.ResourceID;
import org.apache.flink.runtime.executiongraph.ExecutionAttemptID;
import org.apache.flink.runtime.metrics.groups.TaskManagerMetricGroup;
import org.apache.flink.runtime.metrics.util.TestingMetricRegistry;
import org.apache.flink.runtime.operators.testutils.MockEnvironment;
import org.apache.flink.streaming.api.operators.Output;
import org.apache.flink.streaming.runtime.streamrecord.StreamRecord;
import org.apache.flink.streaming.util.CollectorOutput;
import org.apache.flink.streaming.util.KeyedOneInputStreamOperatorTestHarness;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.onecenter.client.CenterUpdate;
import org.onecenter.client.ScenarioView;

class ScenarioFunctionTest {
    private static final long START = 1_000_000;
    private static final long DECADES_LATER =
            Instant.parse("2100-01-01T00:00:00Z").toEpochMilli();
    private static final String PAIR = """
            {"type":"static","scenario":"s","time":0,"points":{"A":[-1,0],"B":[1,0]}}""";
    private static final String FLY_AWAY = """
            {"type":"plan","scenario":"s","id":"v","time":0,"pieces":[{"num":[[0,1],[0]]}]}""";

    private final Map<String, Metric> metrics = new HashMap<>();
    private KeyedOneInputStreamOperatorTestHarness<String, Inbound, Outbound> harness;
    private long offset;
    private OptionalLong heapBudget = OptionalLong.empty();

    /** If set, it takes the place of the harness's own. */
    private Output<StreamRecord<Outbound>> output;

    @BeforeEach
    void open() throws Exception {
        open(null);
    }

    @AfterEach
    void close() throws Exception {
        harness.close();
    }

    @Test
    void silenceKeepsYieldingArcsFromOneTimer() throws Exception {
        send(PAIR, FLY_AWAY);
        for (int second = 1; second <= 100; second++) {
            harness.setProcessingTime(START + 1000L * second);
            assertThat(view().to()).isGreaterThanOrEqualTo(second + 5);
            assertThat(harness.numProcessingTimeTimers()).isOne();
        }
        assertThat(view().timeline().radiusAt(99)).isCloseTo(50, within(1e-6));
    }

    @Test
    void aRestoredOperatorPublishesTheWindowAgainAndKeepsOneTimer() throws Exception {
        send(PAIR, FLY_AWAY);
        OperatorSubtaskState saved = harness.snapshot(1, START);
        harness.close();

        open(saved);
        send("""
                {"type":"remove","scenario":"s","id":"v","time":3}""");
        assertThat(harness.numProcessingTimeTimers()).isOne();
        assertThat(view().timeline().radiusAt(2)).isCloseTo(1.5, within(1e-9));
        assertThat(view().timeline().supportAt(4)).containsExactly("A", "B");
        assertThat(gauge("points")).isEqualTo(3);
    }

    @Test
    void anEndedScenarioLeavesMemoryAtOnceAndTheStateAfterAWeek() throws Exception {
        send(PAIR, FLY_AWAY);
        assertThat(gauge("scenarios")).isOne();
        send("""
                {"type":"end","scenario":"s","time":4}""", FLY_AWAY, FLY_AWAY);
        assertThat(rejections()).hasSize(2).allMatch(json -> json.contains("\"reason\":\"ended\""));
        assertThat(gauge("scenarios")).isZero();
        assertThat(gauge("points")).isZero();
        assertThat(harness.numProcessingTimeTimers()).isOne();

        harness.setProcessingTime(START + Duration.ofDays(8).toMillis());
        assertThat(harness.numKeyedStateEntries()).isZero();
        assertThat(harness.numProcessingTimeTimers()).isZero();
    }

    @Test
    void aFixThatNamesTwoScenariosIsRefused() throws Exception {
        send("""
                {"type":"fix","scenario":"a","scenario":"s","id":"v","time":0,"position":[1,2]}""", """
                {"type":"fix","scenario":"s","scenario":"s","id":"w","time":0,"position":[1,2]}""");
        assertThat(rejections()).singleElement().asString().contains("names two scenarios");
        assertThat(view().timeline().supportAt(0)).containsExactly("w");
    }

    @Test
    void refusedRecordsAreCountedByReasonAndLeaveNoState() throws Exception {
        send("{", """
                {"type":"end","scenario":"a","time":1,"scenario":"b"}""", """
                {"type":"fix","scenario":"s","id":"v","time":1e9,"position":[0,0]}""");
        assertThat(rejections()).hasSize(3);
        assertThat(rejections().get(2)).contains("\"offset\":2", "\"topic\":\"flight-plans\"");
        assertThat(count("records")).isEqualTo(3);
        assertThat(count("reason.malformed.rejections")).isEqualTo(2);
        assertThat(count("reason.future.rejections")).isOne();
        assertThat(harness.numKeyedStateEntries()).isZero();
        assertThat(gauge("scenarios")).isZero();
    }

    @Test
    void lateRecordsAndArcsAreCounted() throws Exception {
        send(PAIR.replace("\"time\":0", "\"time\":20"), FLY_AWAY);
        assertThat(count("lateRecords")).isOne();
        assertThat(count("updates")).isEqualTo(updates().size());
        assertThat(count("arcs"))
                .isPositive()
                .isEqualTo(updates().stream().mapToLong(u -> u.arcs().size()).sum());
    }

    @Test
    void theBrokersAppendTimeIsTheArrival() throws Exception {
        byte[] fix = """
                {"type":"fix","scenario":"s","id":"v","time":900,"position":[0,0]}""".getBytes(UTF_8);
        harness.processElement(new Inbound("s", fix, "flight-plans", 0, 0, 800_000, null), 0);
        assertThat(count("reason.future.rejections")).isOne();
        harness.processElement(new Inbound("s", fix, "flight-plans", 0, 1, Inbound.NO_APPEND_TIME, null), 0);
        assertThat(view().timeline().supportAt(901)).containsExactly("v");
    }

    @Test
    void signsThatNeedBigIntegersAreCounted() throws Exception {
        send(PAIR);
        long before = count("exactFallbacks");
        // Stays on the pair's circle for ever, which no rounded arithmetic can show.
        send("""
                {"type":"plan","scenario":"s","id":"v","time":0,\
                "pieces":[{"scale":0.7,"num":[[1,0,-1],[0,2]],"den":[1,0,1]}]}""");
        assertThat(count("exactFallbacks")).isGreaterThan(before);
    }

    @Test
    void aFix1024WeeksBackLeavesThePresentAloneWhetherItComesFirstOrLater() throws Exception {
        String rolledOver = """
                {"type":"fix","scenario":"s","id":"old","time":%d,"position":[500,0],"velocity":[1,0]}""".formatted(-Duration.ofDays(7 * 1024).toSeconds());
        send(rolledOver, PAIR, rolledOver, FLY_AWAY);
        assertThat(rejections()).singleElement().asString().contains("too-late");
        assertThat(view().latest().clock()).isZero();
        assertThat(view().timeline().radiusAt(3)).isCloseTo(2, within(1e-9));
    }

    @Test
    void aFarEndIsWorkedOffByTimersWhileOtherScenariosGoOn() throws Exception {
        sendAFarEnd();
        send("""
                {"type":"end","scenario":"other","time":0}""");
        assertThat(endedScenarios()).containsExactly("other");
        double reached = view().to();
        harness.setProcessingTime(START + 1000);
        assertThat(view().to()).isGreaterThan(reached);
    }

    @Test
    void aScenarioThatIsBehindRestsForAsLongAsItsStepTookUpToALimit() throws Exception {
        AtomicLong stepEndsAt = new AtomicLong(START);
        output = new CollectorOutput<>(new ArrayList<>()) {
            @Override
            public void collect(StreamRecord<Outbound> update) {
                assertThatCode(() -> harness.setProcessingTime(stepEndsAt.get()))
                        .doesNotThrowAnyException();
            }
        };
        harness.close();
        open();
        sendAFarEnd();
        long rested = START + 1;
        for (long took : new long[] {7, 500, 1, 20}) {
            long updates = count("updates");
            harness.setProcessingTime(rested - 1);
            assertThat(count("updates")).isEqualTo(updates);
            stepEndsAt.set(rested + took);
            harness.setProcessingTime(rested);
            assertThat(count("updates")).isGreaterThan(updates);
            rested = stepEndsAt.get() + Math.min(took, 20);
        }
    }

    private void sendAFarEnd() throws Exception {
        String zigzag = IntStream.range(0, 10_000)
                .mapToObj(i -> "{\"time\":%d,\"position\":[%d,%d]}".formatted(i, i % 3, i % 2 * 6 - 3))
                .collect(Collectors.joining(","));
        send(PAIR, """
                {"type":"scenario","scenario":"s","maxAhead":null}""", """
                {"type":"plan","scenario":"s","id":"v","time":0,"waypoints":[%s]}""".formatted(zigzag), """
                {"type":"end","scenario":"s","time":1e12}""");
    }

    @Test
    void aScenarioWithDamagedStateIsEndedAndTheOthersGoOn() throws Exception {
        send(PAIR, PAIR.replace("\"s\"", "\"damaged\""));
        OperatorSubtaskState saved = harness.snapshot(1, START);
        harness.close();

        open(saved);
        store("damaged").putPoint("A", new byte[] {1});
        send(FLY_AWAY.replace("\"s\"", "\"damaged\""), FLY_AWAY);
        assertThat(count("reason.internal.rejections")).isOne();
        assertThat(endedScenarios()).containsExactly("damaged");
        assertThat(view().timeline().radiusAt(3)).isCloseTo(2, within(1e-9));
    }

    @Test
    void pastTheBudgetNewScenariosAndThenPointsAreRefusedAndRunningFleetsGoOn() throws Exception {
        reopen(200_000, null);
        send(PAIR);
        flood(100);
        assertThat(gauge("scenarios")).isBetween(15L, 40L);
        assertThat(count("reason.limit.rejections")).isEqualTo(101 - gauge("scenarios"));
        assertThat(rejections()).allMatch(json -> json.contains("heap-budget") && json.contains("a new scenario"));
        assertThat(harness.numProcessingTimeTimers()).isEqualTo(gauge("scenarios"));

        for (int i = 0; i < 100; i++) {
            send(fix("s", "v" + i, 0, 0));
        }
        assertThat(rejections()).last().asString().contains("a new point");
        assertThat(gauge("heapCharged")).isBetween(190_000L, 200_000L);
        send(fix("s", "v0", 1, 9));
        harness.setProcessingTime(START + 100);
        assertThat(view().timeline().radiusAt(1)).isEqualTo(5);
    }

    @Test
    void aRestoreChargesWhatIsStoredBeforeItIsLoaded() throws Exception {
        reopen(200_000, null);
        flood(100);
        long charged = gauge("heapCharged");
        reopen(200_000, harness.snapshot(1, START));
        assertThat(gauge("heapCharged")).isEqualTo(charged);
        send(PAIR);
        assertThat(count("reason.limit.rejections")).isOne();
    }

    @Test
    void stateThatIsOverTheBudgetStaysOutOfMemoryAndIsStillServed() throws Exception {
        send(PAIR);
        flood(100);
        reopen(100_000, harness.snapshot(1, START));
        harness.setProcessingTime(START + 10_000);
        assertThat(updates().stream().map(CenterUpdate::scenario).distinct()).hasSize(101);
        send(fix("s", "A", 1, -9));
        flood(100);
        assertThat(rejections()).isEmpty();
        assertThat(gauge("scenarios")).isLessThan(8);
        assertThat(view().timeline().radiusAt(1)).isEqualTo(5);
    }

    @Test
    void aFloodThatHasGoneStaleMakesRoomAndEndsFreeAll() throws Exception {
        reopen(200_000, null);
        flood(100);
        long refused = count("reason.limit.rejections");
        harness.setProcessingTime(START + 100_000);
        send(PAIR, """
                {"type":"end","scenario":"s","time":4}""");
        assertThat(count("reason.limit.rejections")).isEqualTo(refused);
        harness.setProcessingTime(START + Duration.ofDays(8).toMillis());
        assertThat(harness.numKeyedStateEntries()).isZero();
        assertThat(gauge("heapCharged")).isZero();
    }

    private void flood(int scenarios) throws Exception {
        for (int i = 0; i < scenarios; i++) {
            send(fix("f" + i, "v", 0, i));
        }
    }

    private static String fix(String scenario, String id, double time, double x) {
        return """
                {"type":"fix","scenario":"%s","id":"%s","time":%s,"position":[%s,0]}""".formatted(scenario, id, time, x);
    }

    private void reopen(long budget, OperatorSubtaskState state) throws Exception {
        harness.close();
        heapBudget = OptionalLong.of(budget);
        open(state);
    }

    /** Here the wall clock can be set back to when the end was not yet forgotten. */
    @Test
    void theStoredSavepointOfFormat1HasItsDiagramItsEndAndItsTimers() throws Exception {
        harness.close();
        open(savepoint("format-1"));
        assertThat(store("s").diagram()).isNotEmpty();
        assertThat(harness.numProcessingTimeTimers()).isEqualTo(2);

        send(FLY_AWAY.replace("\"s\"", "\"over\""), """
                {"type":"end","scenario":"s","time":20}""");
        assertThat(rejections()).singleElement().asString().contains("\"reason\":\"ended\"");
        assertThat(view().timeline().supportAt(6)).containsExactly("A", "v");

        harness.setProcessingTime(DECADES_LATER);
        assertThat(harness.numKeyedStateEntries()).isZero();
    }

    @Test
    void theStoredSavepointOfFormat2HasItsRadiiItsCoastingFixAndItsLastAcceptedOne() throws Exception {
        harness.close();
        open(savepoint("format-2"));
        assertThat(gauge("heapCharged")).isPositive();
        send(fix("r", "van", 2, 9000));
        assertThat(count("reason.jump.rejections")).isOne();
        assertThat(view("r").timeline().radiusAt(801)).isCloseTo((40 + 8500 + 1608) / 2.0, within(1e-5));
        send("""
                {"type":"end","scenario":"r","time":900}""");
        assertThat(view("r").timeline().radiusAt(3)).isCloseTo((40 + 520 + 12) / 2.0, within(1e-6));
        assertThat(view("r").timeline().radiusAt(601)).isCloseTo(40, within(1e-7));
    }

    @Test
    void aSavepointIsStillGoodDecadesLater() throws Exception {
        harness.close();
        open(savepoint("format-1"));
        harness.setProcessingTime(DECADES_LATER);
        assertThat(view().to()).isGreaterThan(1e9);
        send("""
                {"type":"fix","scenario":"s","id":"u","time":15,"position":[13,0]}""", """
                {"type":"end","scenario":"s","time":20}""");
        assertThat(rejections()).isEmpty();
        assertThat(view().to()).isEqualTo(20);
        assertThat(view().timeline().radiusAt(16)).isCloseTo(10, within(1e-6));
    }

    private static OperatorSubtaskState savepoint(String name) throws IOException {
        ClassLoader loader = ScenarioFunctionTest.class.getClassLoader();
        try (var in = new DataInputStream(loader.getResourceAsStream("savepoints/" + name + "/_metadata"))) {
            return Checkpoints.loadCheckpointMetadata(in, loader, name).getOperatorStates().stream()
                    .filter(operator -> operator.getOperatorUid().equals(Optional.of("scenarios")))
                    .findFirst()
                    .orElseThrow()
                    .getState(0);
        }
    }

    private KeyedStore store(String scenario) {
        harness.getOperator().setCurrentKey(scenario);
        return new KeyedStore(harness.getOperator().getRuntimeContext());
    }

    private List<String> endedScenarios() {
        return updates().stream()
                .filter(CenterUpdate::ended)
                .map(CenterUpdate::scenario)
                .toList();
    }

    private void open(OperatorSubtaskState state) throws Exception {
        var registry = TestingMetricRegistry.builder()
                .setRegisterConsumer((metric, name, group) -> metrics.put(
                        (String.join(".", group.getScopeComponents()) + "." + name)
                                .replaceFirst(".*\\.onecenter\\.", ""),
                        metric))
                .build();
        var task = TaskManagerMetricGroup.createTaskManagerMetricGroup(registry, "host", ResourceID.generate())
                .addJob(new JobID(), "job")
                .addTask(ExecutionAttemptID.randomId(), "task");
        harness = new KeyedOneInputStreamOperatorTestHarness<>(
                new ScenarioOperator("", heapBudget),
                Inbound::scenario,
                Types.STRING,
                MockEnvironment.builder()
                        .setMetricGroup(task)
                        .setMaxParallelism(JobSettings.MAX_PARALLELISM)
                        .build());
        if (output != null) {
            harness.setOutputCreator(format -> output);
        }
        harness.setup(new Outbound.Format());
        if (state != null) {
            harness.initializeState(state);
        }
        harness.open();
        harness.setProcessingTime(START);
    }

    private void send(String... records) throws Exception {
        for (String record : records) {
            byte[] json = record.getBytes(UTF_8);
            List<Inbound> read = new ArrayList<>();
            new InboundReader("", "")
                    .deserialize(
                            new ConsumerRecord<>("flight-plans", 0, offset++, null, json), new ListCollector<>(read));
            harness.processElement(read.get(0), 0);
        }
    }

    private List<CenterUpdate> updates() {
        return harness.extractOutputValues().stream()
                .map(message -> CenterUpdate.fromJson(message.value()))
                .toList();
    }

    private ScenarioView view() {
        return view("s");
    }

    private ScenarioView view(String scenario) {
        ScenarioView view = new ScenarioView();
        updates().stream().filter(update -> update.scenario().equals(scenario)).forEach(view::apply);
        return view;
    }

    private List<String> rejections() {
        var rejected = harness.getSideOutput(ScenarioFunction.REJECTED);
        return Stream.ofNullable(rejected)
                .flatMap(Collection::stream)
                .map(element -> new String(element.getValue().value(), UTF_8))
                .toList();
    }

    private long count(String name) {
        return ((Counter) metrics.get(name)).getCount();
    }

    private long gauge(String name) {
        return (Long) ((Gauge<?>) metrics.get(name)).getValue();
    }
}
