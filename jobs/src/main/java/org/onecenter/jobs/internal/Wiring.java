package org.onecenter.jobs.internal;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import org.apache.flink.configuration.CheckpointingOptions;
import org.apache.flink.configuration.ConfigOption;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.configuration.CoreOptions;
import org.apache.flink.configuration.ExecutionOptions;
import org.apache.flink.configuration.ExternalizedCheckpointRetention;
import org.apache.flink.configuration.PipelineOptions;
import org.apache.flink.configuration.ReadableConfig;
import org.apache.flink.connector.base.DeliveryGuarantee;
import org.apache.flink.connector.kafka.lineage.DefaultKafkaDatasetFacet;
import org.apache.flink.connector.kafka.lineage.DefaultKafkaDatasetIdentifier;
import org.apache.flink.connector.kafka.lineage.KafkaDatasetFacet;
import org.apache.flink.connector.kafka.lineage.KafkaDatasetFacetProvider;
import org.apache.flink.connector.kafka.sink.KafkaRecordSerializationSchema;
import org.apache.flink.connector.kafka.sink.KafkaSink;
import org.apache.flink.connector.kafka.sink.TransactionNamingStrategy;
import org.apache.flink.connector.kafka.source.KafkaSource;
import org.apache.flink.connector.kafka.source.KafkaSourceBuilder;
import org.apache.flink.connector.kafka.source.enumerator.initializer.OffsetsInitializer;
import org.apache.flink.connector.kafka.source.reader.deserializer.KafkaRecordDeserializationSchema;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.jspecify.annotations.Nullable;

/** The Kafka source and sinks, and all tuning of Kafka's clients and of Flink. What the user sets comes first. */
public final class Wiring {
    private static final Map<String, String> CONSUMER = Map.of(
            "isolation.level", "read_committed",
            "max.poll.records", "2000",
            "partition.discovery.interval.ms", "10000");

    /** Updates are few beside the records, so without a short wait each would be a request of its own. */
    private static final Map<String, String> PRODUCER = Map.of(
            "linger.ms", "2",
            "batch.size", "131072",
            // The most that a broker allows by default. Flink's own default is above it.
            "transaction.timeout.ms", "900000");

    private static final Duration BUFFER_TIMEOUT = Duration.ofMillis(5);
    private static final Duration CHECKPOINT_INTERVAL = Duration.ofSeconds(10);

    /** With transactions, subscribers see an update only after the next checkpoint. */
    private static final Duration TRANSACTIONAL_CHECKPOINT_INTERVAL = Duration.ofSeconds(1);

    private Wiring() {}

    /** Sets what the job needs, and its defaults for what the cluster's configuration leaves open. */
    public static void configure(StreamExecutionEnvironment env, JobSettings settings) {
        ReadableConfig cluster = env.getConfiguration();
        Configuration job = new Configuration();
        job.set(PipelineOptions.MAX_PARALLELISM, JobSettings.MAX_PARALLELISM);
        job.set(PipelineOptions.GENERIC_TYPES, false);
        job.set(PipelineOptions.AUTO_GENERATE_UIDS, false);
        job.set(PipelineOptions.OBJECT_REUSE, true);
        job.set(PipelineOptions.AUTO_WATERMARK_INTERVAL, Duration.ZERO);
        setDefault(job, cluster, ExecutionOptions.BUFFER_TIMEOUT, BUFFER_TIMEOUT);
        setDefault(
                job,
                cluster,
                CheckpointingOptions.CHECKPOINTING_INTERVAL,
                settings.exactlyOnce() ? TRANSACTIONAL_CHECKPOINT_INTERVAL : CHECKPOINT_INTERVAL);
        setDefault(
                job,
                cluster,
                CheckpointingOptions.EXTERNALIZED_CHECKPOINT_RETENTION,
                ExternalizedCheckpointRetention.RETAIN_ON_CANCELLATION);
        settings.checkpointInterval().ifPresent(every -> job.set(CheckpointingOptions.CHECKPOINTING_INTERVAL, every));
        settings.parallelism().ifPresent(parallelism -> job.set(CoreOptions.DEFAULT_PARALLELISM, parallelism));
        env.configure(job);
    }

    /** A source of all input topics. */
    public static <T> KafkaSource<T> source(JobSettings settings, KafkaRecordDeserializationSchema<T> deserializer) {
        KafkaSourceBuilder<T> source = KafkaSource.<T>builder()
                .setProperties(properties(settings, CONSUMER))
                .setGroupId(settings.get(JobOption.GROUP))
                .setStartingOffsets(startingOffsets(settings))
                .setDeserializer(deserializer);
        settings.inputPattern()
                .ifPresentOrElse(source::setTopicPattern, () -> source.setTopics(settings.inputTopics()));
        return source.build();
    }

    /** A sink to one topic. */
    public static KafkaSink<Outbound> sink(JobSettings settings, String topic) {
        return KafkaSink.<Outbound>builder()
                .setKafkaProducerConfig(properties(settings, PRODUCER))
                .setRecordSerializer(new ToTopic(topic))
                .setDeliveryGuarantee(
                        settings.exactlyOnce() ? DeliveryGuarantee.EXACTLY_ONCE : DeliveryGuarantee.AT_LEAST_ONCE)
                .setTransactionalIdPrefix(settings.transactionPrefix(topic))
                // The default takes a new id for each checkpoint, and the broker remembers each for a week.
                .setTransactionNamingStrategy(TransactionNamingStrategy.POOLING)
                .build();
    }

    // The connector's signature has the enum that Kafka deprecated.
    @SuppressWarnings("deprecation")
    private static OffsetsInitializer startingOffsets(JobSettings settings) {
        return switch (settings.get(JobOption.START)) {
            case "earliest" -> OffsetsInitializer.earliest();
            case "latest" -> OffsetsInitializer.latest();
            case "committed" ->
                OffsetsInitializer.committedOffsets(org.apache.kafka.clients.consumer.OffsetResetStrategy.EARLIEST);
            default ->
                OffsetsInitializer.timestamp(settings.startTime().orElseThrow().toEpochMilli());
        };
    }

    private static Properties properties(JobSettings settings, Map<String, String> defaults) {
        Properties properties = settings.clientProperties();
        defaults.forEach(properties::putIfAbsent);
        return properties;
    }

    private static <T> void setDefault(Configuration job, ReadableConfig cluster, ConfigOption<T> option, T value) {
        job.set(option, cluster.getOptional(option).orElse(value));
    }

    /** Names its topic to the sink, which looks there for transactions that an earlier run left open. */
    private record ToTopic(String topic)
            implements KafkaRecordSerializationSchema<Outbound>, KafkaDatasetFacetProvider {
        @Override
        public ProducerRecord<byte[], byte[]> serialize(
                Outbound message, KafkaSinkContext context, @Nullable Long inputTimestamp) {
            // With no timestamp the producer stamps the wall clock. The input's own could be past the retention.
            return new ProducerRecord<>(topic, message.key().length == 0 ? null : message.key(), message.value());
        }

        @Override
        public Optional<KafkaDatasetFacet> getKafkaDatasetFacet() {
            return Optional.of(new DefaultKafkaDatasetFacet(DefaultKafkaDatasetIdentifier.ofTopics(List.of(topic))));
        }
    }
}
