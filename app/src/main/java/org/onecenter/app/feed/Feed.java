package org.onecenter.app.feed;

import java.io.IOException;
import java.net.DatagramSocket;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javax.net.ssl.SSLException;
import org.apache.kafka.common.errors.InterruptException;
import org.jspecify.annotations.Nullable;
import org.onecenter.app.service.FailureMessages;
import org.onecenter.app.service.StopSignal;
import org.onecenter.app.terminal.Failure;
import org.onecenter.internal.files.text.RadiusChoice;
import org.onecenter.internal.records.InputRecord;
import org.onecenter.jobs.internal.JobSettings;

/** One source of positions, kept connected and forwarded to one scenario until it is closed. */
final class Feed implements AutoCloseable {
    private static final Duration MAX_BACKOFF = Duration.ofSeconds(60);
    private static final Duration LAST_SEND_TIMEOUT = Duration.ofSeconds(3);

    private final FeedAddress address;
    private final FeedStatus status;
    private final Transport transport;
    private final FeedRecords records;
    private final Forwarder forwarder;
    private final StopSignal stop = new StopSignal();
    private final List<Thread> threads = new ArrayList<>();
    private @Nullable Thread sending;
    private volatile boolean hasConnected;
    private volatile @Nullable Throwable crash;

    /**
     * All that the user chose.
     *
     * @param poll the least time between two HTTP requests
     * @param geoid the sea's height above the ellipsoid in metres, or NaN
     * @param radii null for points without radii
     */
    record Config(
            FeedAddress address,
            InputRecord.Scenario settings,
            Credentials credentials,
            Duration poll,
            double geoid,
            @Nullable RadiusChoice radii) {}

    /** Binds a UDP port at once, so that a port in use is found early and no datagram is lost. */
    Feed(Config config, Consumer<String> notes) {
        FeedAddress given = config.address();
        DatagramSocket socket = given.scheme().equals("udp") ? UdpTransport.bind(given) : null;
        address = socket == null ? given : given.withPort(socket.getLocalPort());
        status = new FeedStatus(address.kind().label() + " " + address, notes);
        ReportQueue queue = new ReportQueue(status, Transport::now);
        transport = socket == null
                ? Transports.connecting(config, queue, status)
                : Transports.listening(socket, address.kind(), queue, status);
        records = new FeedRecords(address.kind(), config.settings(), config.geoid(), config.radii(), status);
        forwarder =
                new Forwarder(queue, records, new OriginSurvey(address.kind().survey(), status), status, stop);
    }

    /** Kafka need not be there yet. Reports that wait in the queue keep their times, and those in a socket would not. */
    void startReceiving() {
        startThread("receiver", this::receive);
    }

    void startSending(JobSettings settings, String topic) {
        if (records.guessesAxes()) {
            startThread("origin", () -> OriginWatch.run(settings, records.scenario(), records::useOrigin, stop));
        }
        startSending(new InputTopic(settings.clientProperties(), topic));
    }

    void startSending(Destination destination) {
        sending = startThread("forwarder", () -> forwarder.run(destination));
    }

    private interface Task {
        void run() throws InterruptedException;
    }

    private Thread startThread(String role, Task task) {
        Thread thread = new Thread(
                () -> {
                    try {
                        task.run();
                    } catch (InterruptedException | InterruptException e) {
                        // Only close() interrupts, when it will wait no longer.
                    }
                },
                address.kind().label() + "-" + role);
        thread.setDaemon(true);
        thread.setUncaughtExceptionHandler((dead, error) -> crash = error);
        threads.add(thread);
        thread.start();
        return thread;
    }

    private void receive() throws InterruptedException {
        Backoff backoff = new Backoff(MAX_BACKOFF);
        Duration wait = Duration.ZERO;
        while (!stop.await(wait)) {
            long positions = status.positionsEver();
            long start = System.nanoTime();
            try {
                transport.receive(() -> {
                    hasConnected = true;
                    status.sourceConnected();
                });
            } catch (IOException | RuntimeException e) {
                // A server that accepts a connection and drops it at once is as much away as one that refuses it.
                if (status.positionsEver() > positions || System.nanoTime() - start > MAX_BACKOFF.toNanos()) {
                    backoff.reset();
                }
                wait = backoff.next();
                if (e instanceof Transport.RetryLaterException later
                        && later.delay().compareTo(wait) > 0) {
                    wait = later.delay();
                }
                if (!stop.isRequested()) {
                    status.sourceFailed(describe(e), wait);
                }
            }
        }
    }

    private static String describe(Exception failure) {
        if (failure instanceof UnknownHostException) {
            return "no such host";
        } else if (failure instanceof SSLException) {
            return "TLS failed: " + FailureMessages.describe(failure);
        }
        // The message of an unexpected exception might quote a header or a URL.
        return failure instanceof IOException
                ? FailureMessages.describe(failure)
                : "cannot make sense of the server (" + failure.getClass().getSimpleName() + ")";
    }

    /** With the port that was bound, if any free one was asked for. */
    FeedAddress address() {
        return address;
    }

    boolean hasConnected() {
        return hasConnected;
    }

    FeedStatus status() {
        return status;
    }

    /** Throws if one of the threads has died, as of a lack of memory. */
    void check() {
        Throwable error = crash;
        if (error != null) {
            throw Failure.of("the " + address.kind().label() + " feed has stopped: " + error, error);
        }
    }

    /** Gives the forwarder a moment to send what it still has. */
    @Override
    public void close() {
        stop.request();
        transport.close();
        try {
            if (sending != null) {
                sending.join(LAST_SEND_TIMEOUT.toMillis());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        threads.forEach(Thread::interrupt);
    }
}
