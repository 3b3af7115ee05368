package org.onecenter.app.feed;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.time.Duration;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.concurrent.ThreadLocalRandom;
import javax.net.ssl.SSLParameters;
import javax.net.ssl.SSLSocket;
import org.onecenter.internal.decoders.OwnTracksDecoder;
import org.onecenter.internal.decoders.SkipReason;

/**
 * Subscribes to one filter over MQTT 3.1.1, in a clean session and at QoS 0, and publishes nothing.
 *
 * <p>That is so small a part of the protocol that it is written out here, since no library passes over a large message.
 * Eclipse Paho allocates whatever length a packet announces, up to 256 MB. HiveMQ's client can bound it only for MQTT 5,
 * and then disconnects. One large retained message would thus exhaust the heap, or end the session, at every connection.
 *
 * <p>For the same reason, a message with a bad topic or an unasked QoS is counted and passed over, although the standard
 * says to disconnect.
 */
final class MqttSubscription implements TcpTransport.Protocol {
    private static final int CONNECT = 0x10;
    private static final int CONNACK = 0x20;
    private static final int PUBLISH = 0x30;
    private static final int SUBSCRIBE = 0x82;
    private static final int SUBACK = 0x90;
    private static final int PINGREQ = 0xC0;
    private static final int PINGRESP = 0xD0;

    private static final int PROTOCOL_LEVEL = 4;
    private static final int CLEAN_SESSION = 0x02;
    private static final int HAS_PASSWORD = 0x40;
    private static final int HAS_USERNAME = 0x80;
    private static final int RETAINED = 0x01;
    private static final int QOS_BITS = 0x06;
    private static final byte SUBSCRIPTION_REFUSED = (byte) 0x80;

    /** A location has a few hundred bytes. */
    private static final int MAX_PACKET = 65_536;

    /** Each side takes the other for gone after about this much silence. Pings go out three times as often. */
    private static final Duration KEEP_ALIVE = Duration.ofSeconds(45);

    private static final Duration PING_INTERVAL = KEEP_ALIVE.dividedBy(3);

    private final FeedAddress address;
    private final Credentials credentials;
    private final OwnTracksDecoder decoder;
    private final FeedStatus status;

    MqttSubscription(FeedAddress address, Credentials credentials, OwnTracksDecoder decoder, FeedStatus status) {
        this.address = address;
        this.credentials = credentials;
        this.decoder = decoder;
        this.status = status;
    }

    @Override
    public void run(Socket plain, Runnable connected) throws IOException {
        plain.setSoTimeout((int) PING_INTERVAL.toMillis());
        Socket socket = address.scheme().equals("mqtts") ? secured(plain) : plain;
        DataInputStream in = new DataInputStream(new BufferedInputStream(socket.getInputStream()));
        OutputStream out = socket.getOutputStream();
        out.write(packet(CONNECT, login()));
        checkAccepted(in);
        out.write(packet(SUBSCRIBE, subscription()));
        long lastHeard = System.nanoTime();
        long lastPing = lastHeard;
        while (true) {
            if (System.nanoTime() - lastPing >= PING_INTERVAL.toNanos()) {
                out.write(packet(PINGREQ, new byte[0]));
                lastPing = System.nanoTime();
            }
            int first;
            try {
                first = in.readUnsignedByte();
            } catch (SocketTimeoutException e) {
                if (System.nanoTime() - lastHeard >= KEEP_ALIVE.toNanos()) {
                    throw e;
                }
                continue;
            }
            readPacket(first, in, connected);
            lastHeard = System.nanoTime();
        }
    }

    private Socket secured(Socket plain) throws IOException {
        SSLSocket socket = (SSLSocket) credentials.tls().createSocket(plain, address.host(), address.port(), true);
        SSLParameters parameters = socket.getSSLParameters();
        // Without this, a certificate for any other host would be accepted.
        parameters.setEndpointIdentificationAlgorithm("HTTPS");
        socket.setSSLParameters(parameters);
        socket.startHandshake();
        return socket;
    }

    private byte[] login() throws IOException {
        String username = credentials.username();
        String password = credentials.password();
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        writeText(body, "MQTT");
        body.write(PROTOCOL_LEVEL);
        body.write(CLEAN_SESSION | (username == null ? 0 : HAS_USERNAME) | (password == null ? 0 : HAS_PASSWORD));
        writeShort(body, (int) KEEP_ALIVE.toSeconds());
        // A broker drops a client when another connects with the same id.
        writeText(
                body,
                "onecenter"
                        + HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextLong(), 14));
        for (String part : Arrays.asList(username, password)) {
            if (part != null) {
                writeText(body, part);
            }
        }
        return body.toByteArray();
    }

    private static void checkAccepted(DataInputStream in) throws IOException {
        if (in.readUnsignedByte() != CONNACK || in.readUnsignedByte() != 2) {
            throw new IOException("the server does not speak MQTT");
        }
        int code = in.readUnsignedShort() & 0xFF;
        if (code == 4 || code == 5) {
            throw new IOException("the broker refuses the login; check username and password in --credentials");
        } else if (code != 0) {
            throw new IOException("the broker refuses the connection, with MQTT's return code " + code);
        }
    }

    /** The packet's id, the filter, and the QoS. */
    private byte[] subscription() throws IOException {
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        writeShort(body, 1);
        writeText(body, address.filter());
        body.write(0);
        return body.toByteArray();
    }

    private void readPacket(int first, DataInputStream in, Runnable connected) throws IOException {
        int length = readLength(in);
        boolean isMessage = (first & 0xF0) == PUBLISH && (first & QOS_BITS) != QOS_BITS;
        if (isMessage) {
            status.received(length);
        } else if (!(first == SUBACK && length == 3) && !(first == PINGRESP && length == 0)) {
            throw new IOException("the server does not speak MQTT");
        }
        if (length > MAX_PACKET) {
            status.skipped(SkipReason.TOO_LONG);
            in.skipNBytes(length);
            return;
        }
        byte[] body = new byte[length];
        in.readFully(body);
        if (isMessage) {
            deliver(first, body);
        } else if (first == SUBACK) {
            if (body[2] == SUBSCRIPTION_REFUSED) {
                throw new IOException("the broker refuses the subscription to " + address.filter());
            }
            connected.run();
        }
    }

    /** A message has its topic and then its payload. A broker may not send it at a higher QoS than was asked for. */
    private void deliver(int first, byte[] body) {
        int topicLength = body.length < 2 ? body.length : ByteBuffer.wrap(body).getChar();
        if (2 + topicLength > body.length || (first & QOS_BITS) != 0) {
            status.skipped(SkipReason.MALFORMED);
            return;
        }
        try {
            // Bytes that are not UTF-8 would all become one character, and so make one vehicle of several.
            CharBuffer topic = UTF_8.newDecoder().decode(ByteBuffer.wrap(body, 2, topicLength));
            byte[] payload = Arrays.copyOfRange(body, 2 + topicLength, body.length);
            decoder.decode(topic.toString(), payload, (first & RETAINED) != 0, Transport.now());
        } catch (CharacterCodingException e) {
            status.skipped(SkipReason.MALFORMED);
        }
    }

    /** A length has up to four bytes, least significant first. Each holds 7 bits, and its top bit says more follow. */
    private static int readLength(DataInputStream in) throws IOException {
        int length = 0;
        for (int shift = 0; shift < 28; shift += 7) {
            int part = in.readUnsignedByte();
            length |= (part & 0x7F) << shift;
            if (part < 0x80) {
                return length;
            }
        }
        throw new IOException("the server does not speak MQTT");
    }

    private static byte[] packet(int first, byte[] body) {
        ByteArrayOutputStream packet = new ByteArrayOutputStream();
        packet.write(first);
        int left = body.length;
        for (; left >= 0x80; left >>= 7) {
            packet.write(left | 0x80);
        }
        packet.write(left);
        packet.writeBytes(body);
        return packet.toByteArray();
    }

    private static void writeText(ByteArrayOutputStream out, String text) throws IOException {
        byte[] bytes = text.getBytes(UTF_8);
        if (bytes.length > 0xFFFF) {
            throw new IOException("MQTT allows 65,535 bytes for a username, a password or a filter");
        }
        writeShort(out, bytes.length);
        out.writeBytes(bytes);
    }

    private static void writeShort(ByteArrayOutputStream out, int value) {
        out.write(value >> 8);
        out.write(value);
    }
}
