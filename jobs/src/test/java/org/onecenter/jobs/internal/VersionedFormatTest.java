package org.onecenter.jobs.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.util.HexFormat;
import org.apache.flink.core.memory.DataInputDeserializer;
import org.apache.flink.core.memory.DataOutputSerializer;
import org.junit.jupiter.api.Test;

class VersionedFormatTest {
    @Test
    void format1IsTheseBytes() throws IOException {
        assertStoredAs(new StateBytes(), new byte[] {7, 8}, "000000020708");
        assertStoredAs(
                new Outbound.Format(), new Outbound(new byte[] {1}, new byte[] {2}), "0000000101" + "0000000102");
        assertStoredAs(
                new Inbound.Format(),
                new Inbound("s", new byte[] {9}, "t", 2, 3, 4),
                "0273" + "0000000109" + "0274" + "00000002" + "0000000000000003" + "0000000000000004");
    }

    @Test
    void aLaterFormatIsRefusedAndNotMisread() {
        assertThatIOException()
                .isThrownBy(() -> new StateBytes()
                        .readSnapshot(2, new DataInputDeserializer(), getClass().getClassLoader()))
                .withMessageContaining("has format 2");
        assertThat(new StateBytes().resolveSchemaCompatibility(new StateBytes()).isCompatibleAsIs())
                .isTrue();
    }

    private static <T> void assertStoredAs(VersionedFormat<T> format, T value, String hex) throws IOException {
        DataOutputSerializer out = new DataOutputSerializer(16);
        format.serialize(value, out);
        assertThat(HexFormat.of().formatHex(out.getCopyOfBuffer())).isEqualTo(hex);
        assertThat(format.deserialize(new DataInputDeserializer(HexFormat.of().parseHex(hex))))
                .usingRecursiveComparison()
                .isEqualTo(value);
    }
}
