package org.onecenter.jobs.internal;

import org.apache.flink.api.common.typeinfo.TypeInformation;
import org.apache.flink.connector.kafka.source.reader.deserializer.KafkaRecordDeserializationSchema;
import org.apache.flink.util.Collector;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.record.TimestampType;

/**
 * Finds each record's scenario and leaves the rest unread, so that no record can fail the source.
 *
 * @param traccarTopic empty for none
 */
record InboundReader(String traccarTopic, String traccarScenario) implements KafkaRecordDeserializationSchema<Inbound> {
    @Override
    public void deserialize(ConsumerRecord<byte[], byte[]> record, Collector<Inbound> out) {
        byte[] value = record.value();
        if (value == null) {
            return; // A tombstone.
        }
        String scenario = record.topic().equals(traccarTopic) ? traccarScenario : ScenarioKey.of(value);
        long appended =
                record.timestampType() == TimestampType.LOG_APPEND_TIME ? record.timestamp() : Inbound.NO_APPEND_TIME;
        out.collect(new Inbound(scenario, value, record.topic(), record.partition(), record.offset(), appended));
    }

    @Override
    public TypeInformation<Inbound> getProducedType() {
        return Inbound.TYPE;
    }
}
