package org.onecenter.app.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.onecenter.app.commands.RunningCommand.PATIENCE;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewPartitions;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.onecenter.app.map.MapOptions;
import org.onecenter.app.map.MapServer;
import org.onecenter.app.map.OpenApi;
import org.onecenter.app.service.EmbeddedBroker;
import org.onecenter.app.service.TestBroker;
import org.onecenter.app.service.Topics;
import org.onecenter.client.CenterUpdate;
import org.onecenter.jobs.internal.JobSettings;
import picocli.CommandLine;

/** Subscribers on a real broker whose topic grows or is blocked, and which goes away and comes back. */
@Timeout(value = 240, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class SubscribersFaultIT {
    private static final String TOPIC = "center-updates";

    private JobSettings settings;

    @Test
    void findsANewPartitionAndNeverSaysWatchingWhileTheBrokerIsAway(@TempDir Path folder) throws Exception {
        EmbeddedBroker broker = EmbeddedBroker.start(folder, 0);
        int port = broker.port();
        settings = TestBroker.settings(broker.bootstrap());
        Topics.create(settings);
        try (RunningCommand watch = new RunningCommand("watch", "--format=jsonl", "--bootstrap", broker.bootstrap())) {
            try (broker;
                    Admin admin = Admin.create(settings.clientProperties())) {
                watch.awaitNote("watching");
                admin.createPartitions(Map.of(TOPIC, NewPartitions.increaseTo(2)))
                        .all()
                        .get();
                // Left to Kafka's default, the partition would be found after five minutes.
                publishAndAwait(watch, "new-partition", 1, Duration.ofSeconds(30));
            }
            watch.awaitNote("the broker does not answer");
            List<String> whileAway = watch.err();
            // Long enough for a check of the partitions to fall due and time out.
            await().during(Duration.ofSeconds(8))
                    .atMost(PATIENCE)
                    .until(() -> watch.err().equals(whileAway));
            try (EmbeddedBroker again = EmbeddedBroker.start(folder, port)) {
                publishAndAwait(watch, "after-the-outage", 0, PATIENCE);
                watch.awaitNote("watching center-updates at " + again.bootstrap());
                assertThat(watch.out()).hasSize(2);
            }
        }
    }

    @Test
    void aMapOnItsOwnIsNotReadyWhileATransactionHidesTheUpdates(@TempDir Path folder) throws Exception {
        OpenApi api = new OpenApi();
        try (EmbeddedBroker broker = EmbeddedBroker.start(folder, 0);
                MapServer map = CommandLine.populateCommand(new MapOptions(), "--port=0")
                        .open(new PrintWriter(new StringWriter()))) {
            settings = TestBroker.settings(broker.bootstrap());
            Topics.create(settings);
            map.subscribe(settings);
            await().atMost(PATIENCE).untilAsserted(() -> api.get(map, "/readyz", 200));
            Properties properties = settings.withKafkaDefault("transactional.id", "stuck")
                    .withKafkaDefault("transaction.timeout.ms", "600000")
                    .clientProperties();
            var bytes = new ByteArraySerializer();
            try (var producer = new KafkaProducer<>(properties, bytes, bytes)) {
                producer.initTransactions();
                producer.beginTransaction();
                producer.send(new ProducerRecord<>(TOPIC, new byte[0])).get();
                await().atMost(PATIENCE)
                        .untilAsserted(() -> assertThat(api.get(map, "/readyz", 503)
                                        .get("message")
                                        .asText())
                                .contains("the transaction stuck has been open"));
                api.get(map, "/healthz", 200);
                producer.abortTransaction();
            }
            await().atMost(PATIENCE).untilAsserted(() -> api.get(map, "/readyz", 200));
        }
    }

    private void publishAndAwait(RunningCommand watch, String scenario, int partition, Duration atMost)
            throws Exception {
        byte[] update = new CenterUpdate(scenario, 0, 0, 0, 0, 1, List.of(), true, false, null).toJson();
        var bytes = new ByteArraySerializer();
        try (var producer = new KafkaProducer<>(settings.clientProperties(), bytes, bytes)) {
            producer.send(new ProducerRecord<>(TOPIC, partition, null, update)).get();
        }
        await().atMost(atMost).until(() -> watch.out().stream().anyMatch(line -> line.contains(scenario)));
    }
}
