package org.onecenter.app.feed;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.onecenter.app.feed.JobFeed.place;
import static org.onecenter.app.feed.PeerProcess.LOOPBACK;

import io.dronefleet.mavlink.common.GlobalPositionInt;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.Socket;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.onecenter.app.Peers;
import org.onecenter.app.map.Stack;
import org.onecenter.app.service.TestBroker;
import org.onecenter.earth.LonLat;
import org.onecenter.geometry.Timeline;
import org.onecenter.internal.records.InputRecord.Fix;
import org.onecenter.internal.records.Velocity;
import org.onecenter.jobs.internal.JobSettings;

/** Each kind of feed, from someone else's program through the real job. The fleets are simulated. */
@Timeout(value = 180, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class FeedPeersIT {
    private static final double KNOT = 1852.0 / 3600;

    /** Sends one datagram with a ground station, a drone without a fix, two drones and an aircraft's Remote ID. */
    private static final String MAVLINK_FLEET = """
            const {MavLinkProtocolV1: V1, MavLinkProtocolV2: V2, common, minimal} = require('node-mavlink');
            const frame = (protocol, type, fields) => protocol.serialize(Object.assign(new type(), fields), 0);
            const position = (protocol, fields) => frame(protocol, common.GlobalPositionInt, fields);
            const id = (text) => [...Buffer.from(text.padEnd(20, '\\0'))];
            const signer = new V2(2, 1, V2.IFLAG_SIGNED);
            const datagram = Buffer.concat([
              frame(new V2(254, 190), minimal.Heartbeat, {type: 6}),
              position(new V2(254, 190), {lat: 480000000, lon: 90000000}),
              position(new V2(3, 1), {timeBootMs: 1}),
              Buffer.from([0xfd, 0x20, 0, 0xfe, 7]),
              position(new V1(1, 1), {lat: 474000000, lon: 85000000, alt: 500000, vx: 300, vy: -400, vz: -100, hdg: 9000}),
              signer.sign(position(signer, {lat: 474000000, lon: 85000000, alt: 600000}), 1, Buffer.alloc(32)),
              frame(new V2(9, 236), common.OpenDroneIdBasicId, {idOrMac: id('MAC'), idType: 1, uasId: id('1596F123')}),
              frame(new V2(9, 236), common.OpenDroneIdLocation, {
                idOrMac: id('MAC'), latitude: 474000000, longitude: 85000000, altitudeGeodetic: 748, altitudeBarometric: 20,
                direction: 36100, speedHorizontal: 25500, speedVertical: 200, timestamp: 0xffff,
              }),
            ]);
            const socket = require('dgram').createSocket('udp4');
            socket.bind(0, '127.0.0.1', () => socket.send(datagram, process.env.PORT, '127.0.0.1', () => socket.close()));
            """;

    /** Unknown values, interleaved fragments of two extended class B reports, and a base station as the talker. */
    private static final String AIS_FLEET = """
            !AIVDM,1,1,,A,1:LQa@@01ssm7s1d=a83ROwp0000,0*61
            !AIVDM,1,1,,A,1:LQaB@0?wdtSF0l4Q@>4?wv0000,0*63
            !AIVDM,2,1,1,A,C:LQa@h0=nuCLPK,0*3B
            !AIVDM,2,1,2,B,C:LQaA03wnuBe`K,0*33
            !AIVDM,2,2,1,A,3P93POww00000000000000000000000000000,0*51
            !AIVDM,2,2,2,B,3M=P6Cwv00000000000000000000000000000,0*40
            !BSVDM,1,1,,B,B:LQa@P0:6uICPK3if3Q3wvP0000,0*4C
            """;

    private static Stack stack;
    private static JobSettings kafka;

    @TempDir
    Path folder;

    @BeforeAll
    static void start(@TempDir Path data) throws Exception {
        stack = new Stack(data);
        kafka = TestBroker.settings(stack.bootstrap());
    }

    @AfterAll
    static void stop() throws Exception {
        stack.close();
    }

    @Test
    void dronesFromNodeMavlink() throws Exception {
        ProcessBuilder node = Peers.node(MAVLINK_FLEET);
        String[] options = {"--set=dimension=3", "--set=origin=8.5,47.4", "--geoid=48"};
        try (JobFeed feed = new JobFeed(kafka, "drones", "mavlink", "udp://127.0.0.1:0", options)) {
            node.environment().put("PORT", Integer.toString(feed.socket().getPort()));
            PeerProcess.output(folder, new byte[0], node);
            Map<String, Fix> fixes = feed.fixesById(3);
            assertThat(fixes).containsOnlyKeys("1", "2", "1596F123");
            assertThat(place(fixes.get("2"))).isEqualTo(new LonLat(8.5, 47.4, 648));

            // Drone 1 is 200 m below the aircraft, and the center moves with the mean of their velocities.
            double time = fixes.get("1").time();
            Timeline timeline = feed.end(time);
            assertThat(timeline.centerAt(time)).containsExactly(new double[] {0, 0, 648}, within(1e-6));
            assertThat(timeline.velocityAt(time)).containsExactly(new double[] {-2, 1.5, 1.5}, within(1e-6));
        }
    }

    @Test
    void aFeedJoinsARunningScenarioAndClimbsInItsAxes() throws Exception {
        TestBroker.send(kafka, "flight-plans", List.of("""
                {"type":"scenario","scenario":"joined","dimension":3,"origin":{"lon":10,"lat":0}}""", """
                {"type":"static","scenario":"joined","time":0,"points":{"base":[0,0,0]}}"""));
        try (JobFeed feed = new JobFeed(kafka, "joined", "mavlink", "udp://127.0.0.1:0", "--set=dimension=3");
                DatagramSocket radio = new DatagramSocket(0, LOOPBACK)) {
            // A quarter of the way round the equator, up is the origin's east.
            Predicate<Fix> climbsEast = fix -> ((Velocity.Cartesian) fix.velocity()).components()[0] > 1.999;
            List<Fix> fixes = List.of();
            while (fixes.stream().noneMatch(climbsEast)) {
                int sent = fixes.size();
                // The second drone is inside the ball. A lone one would be held back for others.
                for (int system = 1; system <= 2; system++) {
                    var position = GlobalPositionInt.builder().timeBootMs(sent).lon(1_000_100_000 - system * 100_000);
                    byte[] frame = FeedRig.frame(system, position.vz(-200));
                    radio.send(new DatagramPacket(frame, frame.length, feed.socket()));
                }
                fixes = feed.fixesUntil(all -> all.size() > sent);
            }
            double time = JobFeed.latest(fixes);
            assertThat(feed.end(time).supportAt(time)).containsExactlyInAnyOrder("base", "1");
        }
    }

    private static String location(long time, double lon, String more) {
        return "{\"_type\":\"location\",\"tst\":" + time + ",\"lat\":52.5,\"lon\":" + lon + more + "}";
    }

    @Test
    void phonesWithRadiiFromMosquittoOverTlsWithALogin() throws Exception {
        long now = Instant.now().getEpochSecond();
        try (Mosquitto broker = new Mosquitto(folder)) {
            broker.publish("owntracks/gone/phone", location(now - 86_400, 14, ""));
            broker.publish("owntracks/huge/phone", " ".repeat(1 << 20) + location(now, 14, ""));
            broker.publish("owntracks/west/phone", location(now - 60, 13.3, ",\"acc\":100"));
            String login = broker.credentials("username=depot", "password=" + Mosquitto.PASSWORD, "ca=ca.pem");
            String address = "mqtts://127.0.0.1:" + broker.securePort;
            String[] options = {login, "--set=origin=13.4,52.5", "--radius=reported", "--growth=2"};
            try (JobFeed feed = new JobFeed(kafka, "phones", "owntracks", address, options)) {
                feed.awaitReady();
                broker.publish("owntracks/van/phone/event", location(now, 14, ""));
                broker.publish("owntracks/van/phone", location(now, 13.4, ",\"vel\":36,\"cog\":270,\"acc\":5"));
                feed.fixesById(2);
                broker.restart();
                broker.publish("owntracks/west/phone", location(now - 60, 13.3, ",\"acc\":100"));
                broker.publish("owntracks/east/phone", location(now, 13.5, ",\"acc\":30"));
                Map<String, Fix> fixes = feed.fixesById(3);
                assertThat(fixes).containsOnlyKeys("west/phone", "van/phone", "east/phone");
                assertThat(fixes.get("west/phone").time()).isEqualTo((double) now - 60);
                assertThat(fixes.get("van/phone").velocity()).isEqualTo(new Velocity.OverGround(10, 270));
                feed.assertSpannedBy(fixes, "west/phone", "east/phone", 100 + 2 * 60 + 30);
                assertThat(String.join("\n", feed.notes))
                        .containsSubsequence("trying again", ": connected", "1 repeated, 1 too long, 1 too old");
            }
        }
    }

    @Test
    void aWrongLoginOrCertificateIsToldWithoutTheSecret() throws Exception {
        try (Mosquitto broker = new Mosquitto(folder)) {
            String user = "username=depot";
            String password = "password=" + Mosquitto.PASSWORD;
            String plain = "mqtt://127.0.0.1:" + broker.plainPort;
            assertRefused(plain, broker.credentials(user, password + "!"), "the broker refuses the login");
            assertRefused("mqtts://127.0.0.1:" + broker.securePort, broker.credentials(user, password), "TLS failed");
            String otherName = "mqtts://localhost:" + broker.securePort;
            assertRefused(otherName, broker.credentials(user, password, "ca=ca.pem"), "matching localhost");
        }
    }

    private static void assertRefused(String address, String login, String note) {
        try (JobFeed feed = new JobFeed(kafka, "refused", "owntracks", address, login)) {
            feed.awaitNote(note);
            assertThat(feed.notes).noneMatch(line -> line.contains(Mosquitto.PASSWORD) || line.contains("depot"));
        }
    }

    @Test
    void busesFromProtoc() throws Exception {
        long now = Instant.now().getEpochSecond();
        String snapshot = """
                header { gtfs_realtime_version: "2.0" timestamp: %d }
                entity { id: "1" vehicle { vehicle { id: "west" label: "W" } timestamp: %d
                  position { latitude: 30.25 longitude: -97.75 speed: 9 } } }
                entity { id: "middle" vehicle { timestamp: %d
                  position { latitude: 30.25 longitude: -97.6875 bearing: 90 odometer: 5 speed: 8 } } }
                entity { id: "3" vehicle { vehicle { id: "east" } position { latitude: 30.25 longitude: %s } } }
                """;
        byte[] first =
                PeerDecoders.encodeSnapshot(folder, snapshot.formatted(now - 30, now - 90, now - 35, -97.640625));
        byte[] second = PeerDecoders.encodeSnapshot(folder, snapshot.formatted(now, now - 90, now - 35, -97.625));
        try (SnapshotServer agency = new SnapshotServer(first, first, second);
                JobFeed feed = new JobFeed(
                        kafka, "buses", "gtfs-rt", agency.url(), "--poll=0.1", "--set=origin=-97.7,30.25")) {
            List<Fix> fixes = feed.fixesUntil(all -> all.size() >= 4);
            assertThat(fixes).extracting(Fix::id).containsExactly("west", "middle", "east", "east");
            assertThat(fixes).extracting(fix -> now - fix.time()).containsExactly(90.0, 35.0, 30.0, 0.0);
            assertThat(fixes).extracting(Fix::velocity).startsWith(Velocity.STANDING, new Velocity.OverGround(8, 90));
            feed.assertSpannedBy(Map.of("west", fixes.get(0), "east", fixes.get(3)), "west", "east", 0);
        }
    }

    @Test
    void shipsAsGpsdecodeReadsThem() throws Exception {
        List<PeerDecoders.Ship> ships = PeerDecoders.ships(folder, AIS_FLEET.getBytes(US_ASCII));
        assertThat(ships).hasSize(4);
        try (JobFeed feed = new JobFeed(kafka, "ships", "ais", "udp://127.0.0.1:0", "--set=origin=-58.25,-34.56");
                DatagramSocket receiver = new DatagramSocket(0, LOOPBACK)) {
            for (String line : AIS_FLEET.lines().toList()) {
                receiver.send(new DatagramPacket(line.getBytes(US_ASCII), line.length(), feed.socket()));
            }
            Map<String, Fix> fixes = feed.fixesById(ships.size());
            for (PeerDecoders.Ship ship : ships) {
                Fix fix = fixes.get(ship.mmsi());
                assertThat(place(fix)).isEqualTo(new LonLat(ship.lon(), ship.lat(), 0));
                assertThat(fix.velocity())
                        .isEqualTo(
                                ship.speed() == 1023 || ship.course() == 3600
                                        ? Velocity.STANDING
                                        : new Velocity.OverGround(ship.speed() / 10.0 * KNOT, ship.course() / 10.0));
            }
            double time = JobFeed.latest(List.copyOf(fixes.values()));
            assertThat(feed.end(time).supportAt(time)).containsExactlyInAnyOrder("701000001", "701000002");
        }
    }

    @Test
    void aircraftFromDump1090() throws Exception {
        int rawPort = PeerProcess.freePort();
        int sbsPort = PeerProcess.freePort();
        String arguments = "--net-only --quiet --net-bind-address 127.0.0.1 --net-ro-port 0 --net-bi-port 0"
                + " --net-bo-port 0 --net-ri-port " + rawPort + " --net-sbs-port " + sbsPort;
        try (PeerProcess receiver =
                        new PeerProcess(sbsPort, folder, "dump1090-mutability", (Object[]) arguments.split(" "));
                JobFeed feed =
                        new JobFeed(kafka, "aircraft", "sbs", "tcp://127.0.0.1:" + sbsPort, "--set=origin=4,52.5")) {
            feed.awaitReady();
            // The receiver passes on nothing of an aircraft's first message.
            String messages = ModeS.position(0x4CA001, 3.9, 52.5, 10_000)
                    + ModeS.position(0x4CA002, 4.1, 52.5, 20_000)
                    + ModeS.velocity(0x4CA003, 120, 160, 640).repeat(2)
                    + ModeS.position(0x4CA003, 4, 52.5, 30_000);
            try (Socket radio = new Socket(LOOPBACK, rawPort)) {
                radio.getOutputStream().write(messages.getBytes(US_ASCII));
            }
            Map<String, Fix> fixes = feed.fixesById(3);
            // A position is broadcast in steps of 1/131,072 of a zone, which is 10 degrees wide here.
            LonLat place = place(fixes.get("4CA003"));
            assertThat(new double[] {place.lon(), place.lat(), place.alt()})
                    .containsExactly(new double[] {4, 52.5, 9144}, within(10.0 / (1 << 17)));
            Velocity.OverGround velocity =
                    (Velocity.OverGround) fixes.get("4CA003").velocity();
            assertThat(velocity.speed()).isEqualTo(200 * KNOT);
            // The receiver gives whole degrees.
            assertThat(velocity.course()).isCloseTo(360 - Math.toDegrees(Math.atan2(120, 160)), within(1.0));
            feed.assertSpannedBy(fixes, "4CA001", "4CA002", 0);
        }
    }
}
