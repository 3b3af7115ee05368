package org.onecenter.jobs.internal;

import java.io.IOException;
import org.apache.flink.core.memory.DataInputView;
import org.apache.flink.core.memory.DataOutputView;

/** Keyed state: bytes that the scenario processor wrote in its own versioned formats, and never changes afterwards. */
public final class StateBytes extends VersionedFormat<byte[]> {
    private static final long serialVersionUID = 1;

    public StateBytes() {
        super(1);
    }

    @Override
    public byte[] createInstance() {
        return new byte[0];
    }

    @Override
    public void serialize(byte[] bytes, DataOutputView out) throws IOException {
        writeBytes(bytes, out);
    }

    @Override
    public byte[] deserialize(DataInputView in) throws IOException {
        return readBytes(in);
    }
}
