package org.onecenter.app.feed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.onecenter.app.feed.FeedRig.awaitTrue;
import static org.onecenter.app.feed.FeedRig.outline;

import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.onecenter.app.service.StopSignal;

class ForwarderTest {
    private final FeedRig rig = new FeedRig();
    private final ReportQueue queue = new ReportQueue(rig.status, Transport::now);
    private final StopSignal stop = new StopSignal();
    private FutureTask<Void> running;

    private void start(double survey, String... assignments) {
        FeedRecords records = new FeedRecords(
                FeedKind.AIS, FeedRig.settings(FeedKind.AIS, assignments), Double.NaN, null, rig.status);
        running = new FutureTask<>(() -> {
            new Forwarder(queue, records, new OriginSurvey(survey, rig.status), rig.status, stop).run(rig);
            return null;
        });
        new Thread(running).start();
    }

    @AfterEach
    void finish() throws Exception {
        stop.request();
        running.get();
    }

    private void report(String id, double lon) {
        queue.report(FeedRig.report(id, Transport.now(), lon, 50));
    }

    private void reportAndAwait(String id) {
        report(id, 5);
        awaitTrue(() -> outline(rig.topic).contains(id));
    }

    @Test
    void theFirstReportsAreHeldAndAStopSendsThem() throws Exception {
        start(86_400);
        report("far", 100);
        report("near", 5);
        report("middle", 6);
        finish();
        assertThat(outline(rig.topic)).containsExactly("settings", "middle", "far", "near");
        assertThat(rig.summary(rig.status)).isEqualTo("feed: in 60 s heard 3 positions of 3 vehicles, 3 sent");
    }

    @Test
    void nothingIsLostInAnOutageAndTheSettingsFollowItWithoutAReset() {
        start(0, "reset=true", "origin=5,50");
        reportAndAwait("before");
        rig.brokerIsAway = true;
        report("first", 5);
        awaitTrue(() -> !rig.notes.isEmpty());
        report("second", 5);
        rig.brokerIsAway = false;
        reportAndAwait("after");
        assertThat(outline(rig.topic)).containsExactly("reset", "before", "settings", "first", "second", "after");
        assertThat(rig.notes).hasSize(2).last().isEqualTo("feed: Kafka takes fixes again");
    }

    @Test
    void aFarVehicleThatMeetsTheOutageIsNotSentFirstAfterIt() throws Exception {
        report("one", 5);
        report("two", 5);
        start(0);
        awaitTrue(() -> rig.topic.size() == 3);
        rig.brokerIsAway = true;
        report("far", 100);
        awaitTrue(() -> !rig.notes.isEmpty());
        rig.brokerIsAway = false;
        report("near", 5);
        report("middle", 6);
        awaitTrue(() -> outline(rig.topic).contains("middle"));
        finish();
        assertThat(outline(rig.topic)).containsExactly("settings", "one", "two", "settings", "middle", "far", "near");
    }
}
