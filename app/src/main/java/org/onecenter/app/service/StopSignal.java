package org.onecenter.app.service;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jline.utils.Signals;

/**
 * A request to stop, which loops look for. A shutdown hook would race Flink's own hooks, and an interrupt would close
 * the broker's log files under it.
 */
public final class StopSignal implements AutoCloseable {
    private static final int KILLED_BY_SECOND_SIGNAL = 1;

    private final CountDownLatch requested = new CountDownLatch(1);
    private final Map<String, Object> earlierHandlers = new HashMap<>();
    private long firstSignalNanos;

    /** One that only {@link #request} raises. */
    public StopSignal() {}

    /** One that Ctrl-C, {@code kill} or a closed terminal raises too. A second signal ends the process at once. */
    public static StopSignal fromSystem() {
        StopSignal stop = new StopSignal();
        for (String name : List.of("INT", "TERM", "HUP")) {
            stop.earlierHandlers.put(name, Signals.register(name, stop::signalled));
        }
        return stop;
    }

    public void request() {
        requested.countDown();
    }

    public boolean isRequested() {
        return requested.getCount() == 0;
    }

    /** Waits until a stop is requested. */
    public void await() throws InterruptedException {
        requested.await();
    }

    /** Waits at most this long, and tells whether a stop is requested. */
    public boolean await(Duration duration) throws InterruptedException {
        return requested.await(duration.toNanos(), TimeUnit.NANOSECONDS);
    }

    @Override
    public void close() {
        earlierHandlers.forEach(Signals::unregister);
    }

    private synchronized void signalled() {
        long now = System.nanoTime();
        if (!isRequested()) {
            firstSignalNanos = now;
            request();
        } else if (now - firstSignalNanos > TimeUnit.MILLISECONDS.toNanos(500)) {
            // Wrappers such as timeout(1) deliver one signal twice, in quick succession.
            Runtime.getRuntime().halt(KILLED_BY_SECOND_SIGNAL);
        }
    }
}
