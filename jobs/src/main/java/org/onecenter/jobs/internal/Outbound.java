package org.onecenter.jobs.internal;

import java.io.IOException;
import org.apache.flink.api.common.typeinfo.TypeInformation;
import org.apache.flink.core.memory.DataInputView;
import org.apache.flink.core.memory.DataOutputView;

/**
 * A Kafka record on its way out. Nobody changes the arrays.
 *
 * @param key empty for none
 */
@SuppressWarnings("ArrayRecordComponent")
public record Outbound(byte[] key, byte[] value) {
    public static final TypeInformation<Outbound> TYPE = new FormatType<>(Outbound.class, new Format());

    /** Stored only by unaligned checkpoints. */
    public static final class Format extends VersionedFormat<Outbound> {
        private static final long serialVersionUID = 1;

        public Format() {
            super(1);
        }

        @Override
        public Outbound createInstance() {
            return new Outbound(new byte[0], new byte[0]);
        }

        @Override
        public void serialize(Outbound message, DataOutputView out) throws IOException {
            writeBytes(message.key, out);
            writeBytes(message.value, out);
        }

        @Override
        public Outbound deserialize(DataInputView in) throws IOException {
            return new Outbound(readBytes(in), readBytes(in));
        }
    }
}
