package org.onecenter.app.service;

import java.io.IOException;
import java.time.Duration;
import java.util.function.Consumer;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.configuration.RestOptions;
import org.jspecify.annotations.Nullable;
import org.onecenter.jobs.internal.JobOption;
import org.onecenter.jobs.internal.JobSettings;
import org.onecenter.jobs.internal.Pipeline;

/** The job on an embedded Flink, with its topics, and with an embedded broker unless the settings name one. */
public final class Service implements AutoCloseable {
    private static final Duration CHECKPOINT_PATIENCE = Duration.ofMinutes(10);
    private static final Duration LAST_CHECKPOINT_PATIENCE = Duration.ofSeconds(10);

    private final DataFolder folder;
    private final Consumer<String> notes;
    private JobSettings settings;
    private @Nullable EmbeddedBroker broker;
    private @Nullable EmbeddedFlink flink;
    private boolean restarting;

    /** @param notes takes a line for the operator now and then */
    public Service(DataFolder folder, JobSettings settings, Consumer<String> notes) {
        this.folder = folder;
        this.settings = settings;
        this.notes = notes;
    }

    /**
     * Makes Kafka ready.
     *
     * @param port of the embedded broker, if there is one; 0 for any free port
     * @return the settings by which clients reach it
     */
    public JobSettings startKafka(int port) throws IOException, InterruptedException {
        if (!settings.has(JobOption.BOOTSTRAP)) {
            broker = EmbeddedBroker.start(folder.broker(), port);
            settings = settings.with(JobOption.BOOTSTRAP, broker.bootstrap())
                    // The broker is known to be there, however busy the machine is.
                    .withKafkaDefault("default.api.timeout.ms", "120000")
                    // A transaction that a kill left open must still be there to commit, days later.
                    .withKafkaDefault("transaction.timeout.ms", EmbeddedBroker.MAX_TRANSACTION_MILLIS);
        }
        folder.bindTo(Topics.clusterId(settings));
        Topics.create(settings);
        return settings;
    }

    /** Starts the job, from the folder's newest checkpoint if it has one. */
    public void startJob() throws IOException, InterruptedException {
        startJob(0);
    }

    /** Also names the port of Flink's REST API, which serves the metrics; 0 for any free one. */
    public void startJob(int restPort) throws IOException, InterruptedException {
        Configuration rest = new Configuration().set(RestOptions.BIND_PORT, Integer.toString(restPort));
        EmbeddedFlink started = EmbeddedFlink.start(folder.flink(), rest, env -> Pipeline.addTo(env, settings));
        flink = started;
        if (!settings.get(JobOption.START).equals("earliest")) {
            // "Latest" would mean something else after a kill, so pin the offsets before anything is sent.
            started.checkpoint(CHECKPOINT_PATIENCE);
        }
        if (broker != null && !settings.exactlyOnce()) {
            Topics.abortOpenTransactions(settings);
        }
    }

    /** Notes when the job starts or stops restarting, and throws if it has given up. Call it now and then. */
    public void check() throws IOException, InterruptedException {
        if (flink == null) {
            return;
        }
        boolean running = flink.isRunning();
        if (flink.hasEnded()) {
            throw new IOException("the job has stopped: " + flink.lastFailure().orElse("it was cancelled"));
        } else if (!running && !restarting) {
            notes.accept("the job is restarting from its last checkpoint: "
                    + flink.lastFailure().orElse("a task stopped"));
        } else if (running && restarting) {
            notes.accept("the job runs again");
        }
        restarting = !running;
    }

    /** Whether the job has read its input topics to their ends, and the broker has what it has published so far. */
    public boolean hasProcessedAllInput() throws IOException, InterruptedException {
        if (flink == null || !flink.isRunning()) {
            return false;
        }
        // A checkpoint flushes the sinks, and then commits the offsets that it covers.
        flink.checkpoint(CHECKPOINT_PATIENCE);
        return Topics.isCommittedToEnd(settings);
    }

    @Override
    public void close() throws IOException {
        try {
            if (flink != null) {
                lastCheckpoint(flink);
                flink.close();
            }
        } finally {
            if (broker != null) {
                broker.close();
            }
        }
    }

    /** Spares the next start some reading, and commits the last transaction. */
    private void lastCheckpoint(EmbeddedFlink running) {
        if (folder.isTemporary() && (broker != null || !settings.exactlyOnce())) {
            return;
        }
        try {
            running.checkpoint(LAST_CHECKPOINT_PATIENCE);
        } catch (IOException e) {
            notes.accept("stopping without a last checkpoint; the next start reads on from the one before");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
