package org.onecenter.app.map;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.Context;
import io.javalin.http.ServiceUnavailableResponse;
import java.io.IOException;
import java.io.OutputStream;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.onecenter.client.CenterUpdate;
import org.onecenter.internal.records.JsonOutput;

/**
 * Server-sent events. Nothing is queued for a client: its own thread asks the history what has changed since the
 * client's cursor, and writes that with no lock held. A slow client therefore gets fewer, merged updates, costs one
 * batch of memory, and delays nobody. One that takes nothing for Jetty's idle timeout of 30 s is dropped.
 */
final class EventStreams implements AutoCloseable {
    private static final long PAUSE_MILLIS = 50;
    private static final long STATUS_NANOS = TimeUnit.MILLISECONDS.toNanos(200);
    /** A write is the only way to learn that a client has gone. */
    private static final long HEARTBEAT_NANOS = TimeUnit.SECONDS.toNanos(1);

    private final Scenarios scenarios;
    private final Semaphore freeStreams;
    private final CountDownLatch closed = new CountDownLatch(1);

    EventStreams(Scenarios scenarios) {
        this.scenarios = scenarios;
        freeStreams = new Semaphore(scenarios.limits().streams());
    }

    /**
     * Returns when the client leaves, the scenario is evicted or the server stops.
     *
     * @param forPage whether the fleet and the status go along with the center updates
     */
    void serve(Context context, String scenario, boolean forPage) {
        ScenarioHistory history = scenarios.get(scenario);
        if (!freeStreams.tryAcquire()) {
            context.header("Retry-After", "5");
            throw new ServiceUnavailableResponse(
                    "the map serves at most " + scenarios.limits().streams() + " event streams at once");
        }
        try (ScenarioHistory.Reader reader = history.newReader(forPage)) {
            context.contentType("text/event-stream")
                    .header("Cache-Control", "no-store")
                    .header("X-Accel-Buffering", "no");
            writeEvents(reader, context.res().getOutputStream(), forPage);
        } catch (IOException clientLeft) {
            // That is how a stream ends.
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            freeStreams.release();
        }
    }

    private void writeEvents(ScenarioHistory.Reader reader, OutputStream client, boolean forPage)
            throws IOException, InterruptedException {
        long nextBeat = System.nanoTime();
        boolean more = true;
        while (!closed.await(more ? 0 : PAUSE_MILLIS, TimeUnit.MILLISECONDS) && reader.isOpen()) {
            ScenarioHistory.Unsent unsent = reader.next();
            more = unsent.more();
            CenterUpdate update = unsent.update();
            if (update != null) {
                send(client, "", update.toJson());
            }
            FleetLog.Batch fleet = unsent.fleet();
            if (fleet.reset() || !fleet.changes().isEmpty()) {
                send(client, "event: fleet\n", json(fleet));
            }
            if (System.nanoTime() - nextBeat >= 0) {
                nextBeat = System.nanoTime() + (forPage ? STATUS_NANOS : HEARTBEAT_NANOS);
                if (forPage) {
                    send(client, "event: status\n", unsent.status().forPage(!more));
                } else {
                    client.write(":\n\n".getBytes(UTF_8));
                }
            }
            client.flush();
        }
    }

    private static byte[] json(FleetLog.Batch batch) {
        return JsonOutput.object(out -> {
            out.writeBooleanField("reset", batch.reset());
            out.writeArrayFieldStart("changes");
            for (PointChange change : batch.changes()) {
                change.write(out);
            }
            out.writeEndArray();
        });
    }

    private static void send(OutputStream client, String heading, byte[] json) throws IOException {
        client.write((heading + "data: ").getBytes(UTF_8));
        client.write(json);
        client.write("\n\n".getBytes(UTF_8));
    }

    @Override
    public void close() {
        closed.countDown();
    }
}
