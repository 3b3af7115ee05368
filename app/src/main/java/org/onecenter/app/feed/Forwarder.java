package org.onecenter.app.feed;

import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.InterruptException;
import org.onecenter.app.feed.ReportQueue.Item;
import org.onecenter.app.service.FailureMessages;
import org.onecenter.app.service.StopSignal;
import org.onecenter.internal.files.text.ReadSummary;

/**
 * Sends a feed's reports to Kafka, a batch at a time. A batch is sent again until the broker has all of it, which is
 * harmless, since a fix replaces an equal one. Meanwhile newer reports wait in the queue.
 *
 * <p>The scenario's settings go before the first batch, and again whenever the job may have lost them: after a failure,
 * and after a silence so long that the scenario may be forgotten.
 */
final class Forwarder {
    private static final Duration STOP_CHECK_INTERVAL = Duration.ofMillis(200);
    private static final Duration MAX_BACKOFF = Duration.ofSeconds(5);
    private static final Duration LONG_SILENCE = Duration.ofDays(1);
    private static final int SMALL_BATCH = 1_000;

    /** The feed's newest time is worth a note if it is this many seconds behind the wall clock. */
    private static final double NOTABLE_AGE = 600;

    private final ReportQueue queue;
    private final FeedRecords records;
    private final OriginSurvey survey;
    private final FeedStatus status;
    private final StopSignal stop;
    private boolean needsOpening = true;
    private long lastSentNanos = System.nanoTime();

    Forwarder(ReportQueue queue, FeedRecords records, OriginSurvey survey, FeedStatus status, StopSignal stop) {
        this.queue = queue;
        this.records = records;
        this.survey = survey;
        this.status = status;
        this.stop = stop;
    }

    /** Runs until a stop is requested, then tries once to send what is left, and closes the destination. */
    void run(Destination destination) throws InterruptedException {
        try (destination) {
            boolean stopping = false;
            while (!stopping) {
                boolean hasNews = queue.await(STOP_CHECK_INTERVAL);
                needsOpening |= System.nanoTime() - lastSentNanos > LONG_SILENCE.toNanos();
                if (hasNews && needsOpening) {
                    awaitSurvey(List.of());
                }
                stopping = stop.isRequested();
                List<Item> batch = hasNews || stopping ? records.select(queue.drain()) : List.of();
                if (!batch.isEmpty()) {
                    deliver(batch, destination);
                }
            }
        }
    }

    /** Waits until the items in hand and those in the queue can choose an origin, or until a stop is requested. */
    private void awaitSurvey(List<Item> inHand) throws InterruptedException {
        while (!records.hasOrigin()) {
            List<Item> heard =
                    Stream.concat(inHand.stream(), queue.peek().stream()).toList();
            long left = Math.round(1000 * (survey.end(heard) - Transport.now()));
            if (left <= 0 || stop.await(Duration.ofMillis(Math.min(left, STOP_CHECK_INTERVAL.toMillis())))) {
                return;
            }
        }
    }

    private void deliver(List<Item> first, Destination destination) throws InterruptedException {
        Backoff backoff = new Backoff(MAX_BACKOFF);
        List<Item> batch = first;
        boolean failed = false;
        while (true) {
            try {
                send(batch, destination);
                if (failed) {
                    status.note("Kafka takes fixes again");
                }
                return;
            } catch (InterruptException e) {
                throw new InterruptedException();
            } catch (KafkaException e) {
                if (!failed && !stop.isRequested()) {
                    status.note("cannot send to Kafka: " + FailureMessages.describe(e) + "; still trying, and"
                            + " keeping the newest " + ReadSummary.count(ReportQueue.CAPACITY, "position"));
                }
                failed = true;
                needsOpening = true;
            }
            if (stop.await(backoff.next())) {
                return;
            }
            awaitSurvey(batch);
            // The next attempt may start the scenario afresh, and a small batch may not show where the fleet is.
            if (batch.size() < SMALL_BATCH) {
                batch = Stream.concat(batch.stream(), records.select(queue.drain()).stream())
                        .toList();
            }
        }
    }

    private void send(List<Item> batch, Destination destination) {
        List<Item> ordered = needsOpening && !records.hasOrigin() ? survey.centralFirst(batch) : batch;
        destination.write(needsOpening ? records.opening(ordered) : records.of(ordered));
        if (!records.hasOrigin()) {
            survey.sent(ordered);
        }
        if (needsOpening && Transport.now() - records.newest() > NOTABLE_AGE) {
            status.noteOnce("the newest position is more than 10 minutes behind this machine's clock, and the"
                    + " scenario's clock with it");
        }
        if (needsOpening) {
            records.opened();
            needsOpening = false;
        }
        lastSentNanos = System.nanoTime();
        status.sent(batch.stream().filter(item -> !item.isRemoval()).count());
    }
}
