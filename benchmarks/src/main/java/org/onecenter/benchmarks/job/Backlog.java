package org.onecenter.benchmarks.job;

import java.io.IOException;
import java.util.Optional;
import org.apache.flink.configuration.Configuration;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.onecenter.app.service.EmbeddedFlink;
import org.onecenter.benchmarks.workloads.Traffic;
import org.onecenter.client.CenterUpdate;
import org.onecenter.jobs.internal.JobOption;
import org.onecenter.jobs.internal.JobSettings;

/**
 * A topic that is filled once, and then read by one new job after another. A run is timed by the broker's append times
 * on its output, so neither the producer, nor the job's start, nor a subscriber takes part.
 */
final class Backlog {
    private static final long POLL_MILLIS = 200;

    private final Rig rig;
    private final Fleets fleets;

    Backlog(Rig rig, Fleets fleets) throws IOException, InterruptedException {
        this.rig = rig;
        this.fleets = fleets;
        rig.newJob(fleets.name());
        fleets.forEachRecord(record -> rig.send(fleets.name(), record));
        rig.flush();
    }

    /** Runs a job until it has answered the last record, and returns the topic of its output. */
    String drain(Contender contender, Configuration extra) throws IOException, InterruptedException {
        JobSettings settings = rig.newJob(fleets.name());
        String topic = settings.get(JobOption.UPDATES_TOPIC);
        long deadline = System.nanoTime() + Rig.PATIENCE.toNanos();
        try (EmbeddedFlink flink = rig.start(contender, settings, extra);
                Rig.Reader output = rig.read(topic)) {
            while (!isComplete(contender, output)) {
                Optional<String> failure = flink.lastFailure();
                if (failure.isPresent() || System.nanoTime() - deadline > 0) {
                    throw new IOException(contender.label() + " failed: " + failure.orElse("it never finished"));
                }
                Thread.sleep(POLL_MILLIS);
            }
        }
        rig.checkNothingRejected(settings);
        return topic;
    }

    /** The seconds that a record took, from a job's first output to its last. */
    double timePerRecord(String topic) {
        try (Rig.Reader output = rig.read(topic)) {
            return secondsBetween(output.at(0), output.at(output.size() - 1)) / fleets.records();
        }
    }

    /** The same for our job, from the first update at some second of the stream to the last before the end. */
    double timePerRecordFrom(int second, String topic) {
        try (Rig.Reader output = rig.read(topic)) {
            ConsumerRecord<byte[], byte[]> first = output.until(record -> clock(record) >= Traffic.START + second);
            ConsumerRecord<byte[], byte[]> last = output.at(output.size() - 1 - fleets.count());
            return secondsBetween(first, last) / ((clock(last) - clock(first)) * fleets.count() * fleets.vehicles());
        }
    }

    /** Checks the timelines on our job's output, and returns the number of their events. */
    long audit(String topic) {
        Fleets.Subscriber subscriber = fleets.subscriber();
        try (Rig.Reader output = rig.read(topic)) {
            output.until(record -> subscriber.apply(CenterUpdate.fromJson(record.value())));
        }
        return subscriber.audit();
    }

    private boolean isComplete(Contender contender, Rig.Reader output) {
        long size = output.size();
        if (contender != Contender.OURS) {
            return size == fleets.records();
        }
        if (size == 0) {
            return false;
        }
        CenterUpdate last = CenterUpdate.fromJson(output.at(size - 1).value());
        return last.ended() && last.scenario().equals(fleets.scenario(fleets.count() - 1));
    }

    private static double clock(ConsumerRecord<byte[], byte[]> update) {
        return CenterUpdate.fromJson(update.value()).clock();
    }

    private static double secondsBetween(ConsumerRecord<?, ?> first, ConsumerRecord<?, ?> last) {
        return (last.timestamp() - first.timestamp()) / 1e3;
    }
}
