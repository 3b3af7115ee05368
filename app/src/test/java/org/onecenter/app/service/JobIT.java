package org.onecenter.app.service;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.function.Predicate;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.onecenter.app.Invocation;
import org.onecenter.app.replay.Swarm;
import org.onecenter.client.CenterUpdate;
import org.onecenter.client.ScenarioView;
import org.onecenter.jobs.internal.JobOption;
import org.onecenter.jobs.internal.JobSettings;

/** Records in and updates out, through a real broker and Flink. All tests share one job, as fleets do. */
@Timeout(value = 180, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class JobIT {
    private static final List<String> NOTES = new CopyOnWriteArrayList<>();

    @TempDir
    static Path folder;

    private static DataFolder data;
    private static Service service;
    private static JobSettings kafka;
    private static int restPort;

    @BeforeAll
    static void start() throws Exception {
        data = DataFolder.temporary();
        Map<String, String> settings = Map.of(
                "input-topics", "flight-plans,rough",
                "input-pattern", "fleet-.*|center-.*",
                "kafka.partition.discovery.interval.ms", "500",
                "traccar-topic", "gps",
                "parallelism", "2");
        service = new Service(data, JobSettings.of(settings), NOTES::add);
        kafka = service.startKafka(0);
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            restPort = free.getLocalPort();
        }
        service.startJob(restPort);
    }

    @AfterAll
    static void stop() throws Exception {
        service.check();
        service.close();
        data.close();
        assertThat(NOTES).isEmpty();
    }

    @Test
    void whatReplaySendsAndWatchPrintsIsWhatSolveSays() throws IOException {
        SimulatedMission mission = new SimulatedMission(folder);
        Invocation replay = command("replay", mission.file(), "--speed", "max");
        assertThat(replay.status()).as(replay.err()).isZero();
        mission.assertSolved(watch(Swarm.SCENARIO));
        assertThat(command("watch", "--scenario", Swarm.SCENARIO, "--from-beginning", "--exit")
                        .out())
                .contains("OVER RANGE", "ended");

        assertValid("input-record", read("flight-plans", Swarm.SCENARIO, json -> json.contains("\"end\"")));
        assertValid("center-update", read("center-updates", Swarm.SCENARIO, json -> json.contains("\"ended\"")));
    }

    @Test
    void aRecordingIsSentAsFixesAtThePresent() throws IOException {
        Path file = Files.writeString(folder.resolve("boats.csv"), """
                id,time,x,y
                a,1500000000,0,0
                b,1500000000,10,0
                b,1500000004,30,0
                """);
        double before = (double) Instant.now().getEpochSecond();
        Invocation replay = command("replay", file, "--speed", "max", "--as-fixes", "--now", "--range", 10);
        assertThat(replay.status()).as(replay.err()).isZero();

        ScenarioView view = SimulatedMission.fold(watch("boats"));
        assertThat(view.from()).isBetween(before, (double) Instant.now().getEpochSecond());
        assertThat(view.timeline().radiusAt(view.from() + 5)).isCloseTo(15, within(1e-6));
        assertThat(view.timeline().arcAt(view.from() + 5).orElseThrow().overRange())
                .isTrue();
        assertThat(read("flight-plans", "boats", json -> json.contains("\"end\"")))
                .filteredOn(json -> json.contains("\"fix\""))
                .hasSize(3);
    }

    @Test
    void aPlanSentOnceKeepsYieldingArcs() {
        long now = Instant.now().getEpochSecond();
        TestBroker.send(kafka, "flight-plans", """
                {"type":"scenario","scenario":"quiet","lookahead":1}
                {"type":"static","scenario":"quiet","time":%d,"points":{"A":[0,0]}}
                {"type":"plan","scenario":"quiet","id":"v","time":%<d,"pieces":[{"num":[[0,2],[0]]}]}
                """.formatted(now).lines().toList());
        ScenarioView view = view("quiet", update -> update.to() >= now + 6);
        assertThat(view.latest().clock()).isEqualTo((double) now);
        assertThat(view.latest().present()).isGreaterThan(now + 2.0);
        assertThat(view.timeline().radiusAt(now + 5.5)).isCloseTo(5.5, within(1e-6));
    }

    /** With the fields of Traccar's {@code Position}. It sets {@code outdated} where it repeats the last position. */
    private static String traccar(String id, long sent, long fixed, double lon, double knots, boolean valid) {
        return """
                {"position":{"id":0,"attributes":{"batteryLevel":80},"deviceId":7,"protocol":"osmand",\
                "serverTime":"%s","deviceTime":"%<s","fixTime":"%s","outdated":%b,"valid":%b,\
                "latitude":0.0,"longitude":%s,"altitude":0.0,"speed":%s,"course":90.0,"address":null,\
                "accuracy":0.0,"network":null,"geofenceIds":null},\
                "device":{"id":7,"attributes":{},"name":"A vehicle","uniqueId":"%s","status":"online"}}""".formatted(traccarTime(sent), traccarTime(fixed), sent > fixed, valid, lon, knots, id);
    }

    private static String traccarTime(long second) {
        return Instant.ofEpochSecond(second).toString().replace("Z", ".000+00:00");
    }

    @Test
    void aVanThatTraccarRepeatsStaysInTheBallAndAnUnknownSpeedCostsNothing() {
        long start = Instant.now().getEpochSecond() - 3600;
        long last = start + 1200;
        List<String> messages = new ArrayList<>();
        for (long time = start; time <= last; time += 60) {
            // The van's last fix had a speed, which each of its heartbeats repeats.
            messages.add(traccar("van", time, start, 5, 3, true));
            messages.add(traccar("phone", time, time, 5.01, -1, true));
        }
        messages.add(traccar("truck", last + 10, last + 10, 5.02, 10, true));
        messages.add(traccar("new", last + 10, last + 10, 0, 0, false));
        TestBroker.send(kafka, "gps", messages);

        var timeline = view("traccar", update -> update.clock() >= last + 10).timeline();
        double hundredthOfADegree = 6_378_137 * Math.toRadians(0.01);
        for (double time = start + 60.5; time < last + 10; time += 10) {
            assertThat(timeline.supportAt(time)).containsExactlyInAnyOrder("van", "phone");
            assertThat(timeline.radiusAt(time)).isCloseTo(hundredthOfADegree / 2, within(1e-6));
        }
        assertThat(timeline.supportAt(last + 11.0)).containsExactlyInAnyOrder("van", "truck");
        assertThat(timeline.velocityAt(last + 11.0)).containsExactly(new double[] {9260.0 / 3600, 0}, within(1e-6));
        // Only the last message is refused, so every entry of an earlier one would stand before it.
        assertThat(rejected("gps", entries -> !entries.isEmpty()))
                .singleElement()
                .asString()
                .contains("\"no-fix\"", "\"offset\":" + (messages.size() - 1));
    }

    @Test
    void eachBadRecordGetsOneEntryAndChangesNothing() throws IOException {
        String head = "{\"scenario\":\"rough\",\"id\":\"v\",";
        List<Map.Entry<String, String>> bad = List.of(
                Map.entry("malformed", head),
                Map.entry("malformed", head + "\"x\":" + "[".repeat(100_000)),
                Map.entry("malformed", ""),
                Map.entry("missing-field", head + "\"type\":\"fix\",\"time\":1}"),
                Map.entry("dimension", head + "\"type\":\"fix\",\"time\":1,\"position\":[9,9,9]}"),
                Map.entry("no-fix", head + "\"type\":\"fix\",\"time\":1,\"position\":{\"lon\":0,\"lat\":0}}"),
                Map.entry(
                        "pole", head + "\"type\":\"plan\",\"time\":1,\"pieces\":[{\"num\":[[1],[1]],\"den\":[-1,1]}]}"),
                Map.entry(
                        "future",
                        head + "\"type\":\"fix\",\"position\":[9,9],\"time\":\""
                                + Instant.now().plusSeconds(86_400) + "\"}"),
                Map.entry("too-late", head + "\"type\":\"fix\",\"time\":-1e6,\"position\":[9,9]}"),
                Map.entry("fixed-setting", head + "\"type\":\"scenario\",\"dimension\":3}"),
                Map.entry("limit", head + "\"type\":\"remove\",\"time\":1,\"pad\":\"" + "x".repeat(1_010_000) + "\"}"));
        List<byte[]> messages = new ArrayList<>();
        messages.add((head + "\"type\":\"static\",\"time\":0,\"points\":{\"A\":[-1,0],\"B\":[1,0]}}").getBytes(UTF_8));
        bad.forEach(entry -> messages.add(entry.getValue().getBytes(UTF_8)));
        messages.add(new byte[] {'{', '"', (byte) 0xff, '"', ':', '1', '}'});
        messages.add(null);
        messages.add((head + "\"type\":\"end\",\"time\":4}").getBytes(UTF_8));
        TestBroker.sendBytes(kafka, "rough", messages);

        ScenarioView view = view("rough", CenterUpdate::ended);
        assertThat(view.to()).isEqualTo(4);
        assertThat(view.timeline().arcs())
                .isNotEmpty()
                .allMatch(arc -> arc.support().equals(List.of("A", "B")));

        List<String> entries = rejected("rough", all -> all.size() > bad.size());
        assertValid("rejected-record", entries);
        String[] reasons = new String[bad.size() + 1];
        for (String entry : entries) {
            JsonNode json = new ObjectMapper().readTree(entry);
            reasons[json.get("offset").asInt() - 1] = json.get("reason").asText();
        }
        assertThat(entries).hasSameSizeAs(reasons);
        assertThat(reasons)
                .startsWith(bad.stream().map(Map.Entry::getKey).toArray(String[]::new))
                .endsWith("malformed");
        await().atMost(Program.PATIENCE).until(() -> metric("reason.malformed.rejections") == 4);
    }

    @Test
    void aNewTopicThatMatchesThePatternIsRead() {
        TestBroker.send(kafka, "fleet-7", List.of("""
                {"type":"static","scenario":"seventh","time":0,"points":{"A":[0,0],"B":[6,8]}}"""));
        assertThat(view("seventh", update -> true).timeline().radiusAt(0)).isCloseTo(5, within(1e-9));
    }

    @Test
    void aMissingTopicIsOneLine() {
        Invocation watch = command("watch", "--updates-topic", "typo");
        assertThat(watch.status()).isOne();
        assertThat(watch.err()).hasLineCount(1).contains("has no topic typo");
    }

    /** Summed over the subtasks, and read as the manual says. */
    private static int metric(String name) throws IOException {
        String job = "/jobs/" + rest("/jobs").at("/jobs/0/id").asText();
        String vertex = job + "/vertices/" + rest(job).at("/vertices/1/id").asText();
        return rest(vertex + "/subtasks/metrics?get=scenarios.onecenter." + name)
                .at("/0/sum")
                .asInt();
    }

    private static JsonNode rest(String path) throws IOException {
        try (InputStream in =
                URI.create("http://127.0.0.1:" + restPort + path).toURL().openStream()) {
            return new ObjectMapper().readTree(in);
        }
    }

    private static Invocation command(Object... arguments) {
        List<Object> all = new ArrayList<>(List.of(arguments));
        all.addAll(List.of("--bootstrap", kafka.get(JobOption.BOOTSTRAP), "-X", "default.api.timeout.ms=60000"));
        return Invocation.of(all.toArray());
    }

    private static List<CenterUpdate> watch(String scenario) {
        Invocation watch = command("watch", "--scenario", scenario, "--from-beginning", "--exit", "--format", "jsonl");
        assertThat(watch.status()).as(watch.err()).isZero();
        return SimulatedMission.parseLines(watch.out());
    }

    private static ScenarioView view(String scenario, Predicate<CenterUpdate> last) {
        return SimulatedMission.fold(
                read("center-updates", scenario, json -> last.test(SimulatedMission.parse(json))).stream()
                        .map(SimulatedMission::parse)
                        .toList());
    }

    /** The values under a key, once the last one is as wanted. */
    private static List<String> read(String topic, String key, Predicate<String> last) {
        return values(key, TestBroker.readUntil(kafka, topic, messages -> {
            List<String> values = values(key, messages);
            return !values.isEmpty() && last.test(values.get(values.size() - 1));
        }));
    }

    /** The entries in rejected-records for one input topic, once they are as wanted. */
    private static List<String> rejected(String topic, Predicate<List<String>> enough) {
        Function<List<ConsumerRecord<String, String>>, List<String>> entries = messages -> messages.stream()
                .map(ConsumerRecord::value)
                .filter(json -> json.contains("\"topic\":\"" + topic + "\""))
                .toList();
        return entries.apply(TestBroker.readUntil(kafka, "rejected-records", all -> enough.test(entries.apply(all))));
    }

    private static List<String> values(String key, List<ConsumerRecord<String, String>> messages) {
        return messages.stream()
                .filter(message -> key.equals(message.key()))
                .map(ConsumerRecord::value)
                .toList();
    }

    private static void assertValid(String name, List<String> traffic) throws IOException {
        Schema schema = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(Files.readString(Path.of("..", "schemas", name + ".schema.json")), InputFormat.JSON);
        assertThat(traffic)
                .isNotEmpty()
                .allSatisfy(json ->
                        assertThat(schema.validate(json, InputFormat.JSON)).isEmpty());
    }
}
