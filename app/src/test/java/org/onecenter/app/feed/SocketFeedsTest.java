package org.onecenter.app.feed;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.onecenter.app.feed.FeedRig.awaitTrue;
import static org.onecenter.app.feed.FeedRig.outline;

import io.dronefleet.mavlink.common.GlobalPositionInt;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.onecenter.internal.decoders.OwnTracksDecoder;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class SocketFeedsTest {
    private static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();

    /** MQTT's CONNACK and SUBACK. */
    private static final String SUBSCRIBED = "\40\2\0\0" + "\u0090\3\0\1\0";

    private final FeedRig rig = new FeedRig();

    private static byte[] drone(int system) throws IOException {
        return FeedRig.frame(
                system, GlobalPositionInt.builder().lat(520_000_000).lon(40_000_000));
    }

    private static byte[] aircraft(String address) {
        return ("MSG,3,1,1," + address + ",1,,,,,,1000,,,52.5,4.25,,,,,,0\r\n").getBytes(ISO_8859_1);
    }

    private void awaitFix(String id) {
        awaitTrue(() -> outline(rig.topic).contains(id));
    }

    @Test
    void aLostConnectionIsMadeAgainAndItsHalfLineIsForgotten() throws IOException {
        try (ServerSocket server = new ServerSocket(0, 1, LOOPBACK);
                Feed feed = rig.start(FeedKind.SBS, "tcp://127.0.0.1:" + server.getLocalPort(), Credentials.none())) {
            try (Socket first = server.accept()) {
                first.getOutputStream().write(aircraft("AAAAAA"));
                first.getOutputStream().write(aircraft("BBBBBB"), 0, 20);
            }
            try (Socket second = server.accept()) {
                second.getOutputStream().write(aircraft("CCCCCC"));
                awaitFix("CCCCCC");
                assertThat(feed.hasConnected()).isTrue();
                assertThat(String.join("\n", rig.notes))
                        .containsSubsequence("the server closed the connection; trying again in 1 s", ": connected");
            }
        }
        assertThat(outline(rig.topic)).containsExactly("settings", "AAAAAA", "CCCCCC");
    }

    @Test
    void nothingIsEverSentToAVehicle() throws IOException {
        try (ServerSocket server = new ServerSocket(0, 1, LOOPBACK)) {
            Feed feed = rig.start(FeedKind.MAVLINK, "tcp://127.0.0.1:" + server.getLocalPort(), Credentials.none());
            try (Socket vehicle = server.accept()) {
                vehicle.getOutputStream().write(drone(7));
                awaitFix("7");
                feed.close();
                assertThat(vehicle.getInputStream().readAllBytes()).isEmpty();
            }
        }
    }

    @Test
    void twoSendersMayEachSplitAFrameOverDatagrams() throws IOException {
        try (Feed feed = rig.start(FeedKind.MAVLINK, "udp://127.0.0.1:0", Credentials.none());
                DatagramSocket one = new DatagramSocket(0, LOOPBACK);
                DatagramSocket two = new DatagramSocket(0, LOOPBACK)) {
            assertThat(rig.summary(feed.status())).endsWith("in 60 s heard nothing");
            int port = feed.address().port();
            int length = drone(1).length;
            one.send(new DatagramPacket(drone(1), 0, 12, LOOPBACK, port));
            two.send(new DatagramPacket(drone(2), 0, 12, LOOPBACK, port));
            one.send(new DatagramPacket(drone(1), 12, length - 12, LOOPBACK, port));
            two.send(new DatagramPacket(drone(2), 12, length - 12, LOOPBACK, port));
            awaitFix("2");
        }
        assertThat(outline(rig.topic)).containsExactly("settings", "1", "2");
    }

    @Test
    void waitsDoubleUpToALimitAndStartOver() {
        Backoff backoff = new Backoff(Duration.ofSeconds(3));
        Stream.of(500L, 1000L, 2000L, 3000L, 3000L)
                .forEach(millis -> assertThat(backoff.next().toMillis()).isBetween(millis * 3 / 4, millis));
        backoff.reset();
        assertThat(backoff.next().toMillis()).isLessThanOrEqualTo(500);
    }

    private static String publish(char first, String topic) {
        String location = "{\"_type\":\"location\",\"lat\":52,\"lon\":4}";
        return "" + first + (char) (2 + topic.length() + location.length()) + '\0' + (char) topic.length() + topic
                + location;
    }

    private MqttSubscription subscription(ReportQueue queue) {
        return new MqttSubscription(
                FeedAddress.parse(FeedKind.OWNTRACKS, "mqtt://127.0.0.1"),
                Credentials.none(),
                new OwnTracksDecoder(queue, 60),
                rig.status);
    }

    @Test
    void aBadMqttMessageIsPassedOverAndAPacketThatNoBrokerSendsEndsTheSession() {
        for (String wrong : List.of(publish('6', "a/b"), "\u00F0\0", "\u00D0\1\0", "\40\2\0\0")) {
            ReportQueue queue = new ReportQueue(rig.status, Transport::now);
            String session =
                    SUBSCRIBED + publish('0', "a/\u00FF") + publish('0', "a/good") + wrong + publish('0', "a/after");
            assertThatIOException()
                    .isThrownBy(() -> subscription(queue).run(playing(session.getBytes(ISO_8859_1)), () -> {}))
                    .withMessage("the server does not speak MQTT");
            assertThat(queue.drain()).extracting(item -> item.report().id()).containsExactly("a/good");
            assertThat(rig.summary(rig.status)).endsWith("passed over 1 malformed");
        }
    }

    @Test
    void aRefusedSubscriptionIsNamed() {
        Socket refusing = playing("\40\2\0\0\u0090\3\0\1\u0080".getBytes(ISO_8859_1));
        assertThatIOException()
                .isThrownBy(() -> subscription(new ReportQueue(rig.status, Transport::now))
                        .run(refusing, () -> {}))
                .withMessage("the broker refuses the subscription to owntracks/+/+");
    }

    @Test
    void noDamageToAnMqttSessionDoesMoreThanEndIt() {
        byte[] session = (SUBSCRIBED + publish('0', "a/b") + "\u00D0\0" + publish('0', "a/b")).getBytes(ISO_8859_1);
        ReportQueue queue = new ReportQueue(rig.status, Transport::now);
        MqttSubscription subscription = subscription(queue);
        Random random = new Random(13);
        Set<String> endings = new HashSet<>();
        for (int round = 0; round < 2000; round++) {
            byte[] damaged = session.clone();
            for (int left = 1 + random.nextInt(3); left > 0; left--) {
                damaged[random.nextInt(random.nextBoolean() ? 16 : damaged.length)] = (byte) random.nextInt(256);
            }
            try {
                subscription.run(playing(damaged), () -> {});
            } catch (IOException e) {
                endings.add(String.valueOf(e.getMessage()).replaceAll("\\d+", "N"));
            }
        }
        assertThat(endings)
                .contains(
                        "the server does not speak MQTT",
                        "the broker refuses the connection, with MQTT's return code N");
        assertThat(queue.drain()).hasSizeGreaterThan(500);
    }

    /** A socket that is connected to nothing, and from which these bytes can be read. */
    private static Socket playing(byte[] bytes) {
        return new Socket() {
            @Override
            public InputStream getInputStream() {
                return new ByteArrayInputStream(bytes);
            }

            @Override
            public OutputStream getOutputStream() {
                return OutputStream.nullOutputStream();
            }

            @Override
            public synchronized void setSoTimeout(int millis) {}
        };
    }
}
