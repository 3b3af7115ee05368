package org.onecenter.app.feed;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.onecenter.app.feed.JobFeed.place;

import io.dronefleet.mavlink.MavlinkConnection;
import io.dronefleet.mavlink.common.GlobalPositionInt;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.onecenter.app.Peers;
import org.onecenter.app.map.Stack;
import org.onecenter.app.service.TestBroker;
import org.onecenter.internal.records.InputRecord.Fix;
import org.onecenter.jobs.internal.JobSettings;

/** Public recordings, played over loopback into the real job. Someone else's decoder says what each of them holds. */
@Timeout(value = 180, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class FeedRecordingsIT {
    /** Played at full speed and dated by their arrival, the vehicles move faster than any limit. */
    private static final String ANY_SPEED = "--set=maxSpeed=none";

    private static Stack stack;
    private static JobSettings kafka;

    @TempDir
    Path folder;

    private record Sighting(String id, double lon, double lat) {}

    @BeforeAll
    static void start(@TempDir Path data) throws Exception {
        Peers.sample("");
        stack = new Stack(data);
        kafka = TestBroker.settings(stack.bootstrap());
    }

    @AfterAll
    static void stop() throws Exception {
        if (stack != null) {
            stack.close();
        }
    }

    private static Set<Sighting> sightings(List<Fix> fixes) {
        return fixes.stream()
                .map(fix -> new Sighting(fix.id(), place(fix).lon(), place(fix).lat()))
                .collect(Collectors.toSet());
    }

    private static Set<String> ids(Set<Sighting> sightings) {
        return sightings.stream().map(Sighting::id).collect(Collectors.toSet());
    }

    /** Serves the bytes over TCP until enough has come of them. The job must have a ball in the end. */
    private static Set<Sighting> play(
            String scenario,
            String kind,
            byte[] bytes,
            Predicate<Set<Sighting>> enough,
            String options,
            String... refusals)
            throws IOException {
        try (ServerSocket server = new ServerSocket(0, 1, PeerProcess.LOOPBACK);
                JobFeed feed = new JobFeed(
                        kafka, scenario, kind, "tcp://127.0.0.1:" + server.getLocalPort(), options.split(" "));
                Socket connection = server.accept()) {
            connection.getOutputStream().write(bytes);
            return solved(feed, enough, refusals);
        }
    }

    private static Set<Sighting> solved(JobFeed feed, Predicate<Set<Sighting>> enough, String... refusals) {
        List<Fix> fixes = feed.fixesUntil(all -> enough.test(sightings(all)));
        double time = JobFeed.latest(fixes);
        assertThat(feed.end(time, refusals).supportAt(time)).isNotEmpty().isSubsetOf(ids(sightings(fixes)));
        return sightings(fixes);
    }

    /** The log is played as it is, so the 8 bytes of time before each frame are noise. */
    @ParameterizedTest
    @CsvSource({"tlog-dronekit/flight.tlog, 2684", "tlog-ardusub/small.tlog, 792"})
    void aTelemetryLogGivesThePositionsThatTheMavlinkLibraryFinds(String name, int count) throws IOException {
        byte[] log = Files.readAllBytes(Peers.sample(name));
        MavlinkConnection library =
                MavlinkConnection.create(new ByteArrayInputStream(log), OutputStream.nullOutputStream());
        Set<Sighting> expected = new HashSet<>();
        int found = 0;
        try {
            while (true) {
                var message = library.next();
                if (message.getPayload() instanceof GlobalPositionInt position && position.lat() != 0) {
                    String system = Integer.toString(message.getOriginSystemId());
                    expected.add(new Sighting(system, position.lon() / 1e7, position.lat() / 1e7));
                    found++;
                }
            }
        } catch (EOFException end) {
            assertThat(found).isEqualTo(count);
        }
        // Without an origin, a lone vehicle would be held back for others.
        Sighting any = expected.iterator().next();
        String options = ANY_SPEED + " --set=origin=" + any.lon() + "," + any.lat();
        assertThat(play(name, "mavlink", log, heard -> heard.containsAll(expected), options))
                .isEqualTo(expected);
    }

    /** This network hears ships all over the world, and its receivers repeat each other out of order. */
    @Test
    void anAisNetworkGivesEveryShipThatGpsdecodeFinds() throws Exception {
        byte[] log = Files.readAllBytes(Peers.sample("ais-nmea/dma-stream.nmea"));
        Set<Sighting> expected = PeerDecoders.ships(folder, log).stream()
                .map(ship -> new Sighting(ship.mmsi(), ship.lon(), ship.lat()))
                .collect(Collectors.toSet());
        Set<String> ships = ids(expected);
        assertThat(ships).hasSize(1290);
        // Two ships share an MMSI, and one gives two positions for the same second.
        String[] jumps = {"111111111 is 1014870.3 m", "220177000 is 3.0 m"};
        Set<Sighting> heard = play("ships", "ais", log, all -> ids(all).containsAll(ships), "--set=dimension=3", jumps);
        assertThat(expected).containsAll(heard);
    }

    @Test
    void aReceiversLinesGiveEachPosition() throws IOException {
        String lines =
                Files.readString(Peers.sample("sbs-adelaide/messages.sbs")).replaceAll("(?m)^[^,]*,", "");
        Set<Sighting> expected = lines.lines()
                .map(line -> line.split(",", -1))
                .filter(fields -> !fields[14].isEmpty())
                .map(fields -> new Sighting(fields[4], Double.parseDouble(fields[15]), Double.parseDouble(fields[14])))
                .collect(Collectors.toSet());
        assertThat(ids(expected)).hasSize(7);
        assertThat(play("aircraft", "sbs", lines.getBytes(US_ASCII), heard -> heard.containsAll(expected), ANY_SPEED))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"raba, 22", "unitrans, 8", "bullrunner, 10"})
    void anAgencysSnapshotGivesTheVehiclesThatProtocFinds(String agency, int count) throws Exception {
        byte[] snapshot = Files.readAllBytes(Peers.sample("gtfs-rt/" + agency + "-vehicle-positions.pb"));
        Pattern vehicle = Pattern.compile("(?s)latitude: (\\S+)\\s+longitude: (\\S+).*? id: \"([^\"]*)\"");
        Set<Sighting> expected = vehicle.matcher(PeerDecoders.decodeSnapshot(folder, snapshot))
                .results()
                .map(text ->
                        new Sighting(text.group(3), Float.parseFloat(text.group(2)), Float.parseFloat(text.group(1))))
                .collect(Collectors.toSet());
        assertThat(expected).hasSize(count);
        try (SnapshotServer server = new SnapshotServer(snapshot);
                JobFeed feed = new JobFeed(kafka, agency, "gtfs-rt", server.url())) {
            assertThat(solved(feed, heard -> heard.size() >= count)).isEqualTo(expected);
        }
    }
}
