package org.onecenter.jobs.internal;

import java.io.IOException;
import org.apache.flink.api.common.typeinfo.TypeInformation;
import org.apache.flink.core.memory.DataInputView;
import org.apache.flink.core.memory.DataOutputView;
import org.apache.flink.types.StringValue;
import org.jspecify.annotations.Nullable;
import org.onecenter.internal.records.InputRecord.Fix;

/**
 * A Kafka record on its way to its scenario. Nobody changes the array.
 *
 * @param scenario empty if the record names none that can be read
 * @param appendMillis the broker's append time, or {@link #NO_APPEND_TIME}
 * @param fix the value, parsed; null if that is left to the operator
 */
@SuppressWarnings("ArrayRecordComponent")
public record Inbound(
        String scenario,
        byte[] value,
        String topic,
        int partition,
        long offset,
        long appendMillis,
        @Nullable Fix fix) {
    static final long NO_APPEND_TIME = -1;
    static final TypeInformation<Inbound> TYPE = new FormatType<>(Inbound.class, new Format());

    /** Stored only by unaligned checkpoints. */
    public static final class Format extends VersionedFormat<Inbound> {
        private static final long serialVersionUID = 1;

        public Format() {
            super(1);
        }

        @Override
        public Inbound createInstance() {
            return new Inbound("", new byte[0], "", 0, 0, NO_APPEND_TIME, null);
        }

        @Override
        public void serialize(Inbound record, DataOutputView out) throws IOException {
            StringValue.writeString(record.scenario, out);
            writeBytes(record.value, out);
            StringValue.writeString(record.topic, out);
            out.writeInt(record.partition);
            out.writeLong(record.offset);
            out.writeLong(record.appendMillis);
            out.writeBoolean(record.fix != null);
            if (record.fix != null) {
                FixFormat.write(record.fix, out);
            }
        }

        @Override
        public Inbound deserialize(DataInputView in) throws IOException {
            String scenario = StringValue.readString(in);
            return new Inbound(
                    scenario,
                    readBytes(in),
                    StringValue.readString(in),
                    in.readInt(),
                    in.readLong(),
                    in.readLong(),
                    in.readBoolean() ? FixFormat.read(scenario, in) : null);
        }
    }
}
