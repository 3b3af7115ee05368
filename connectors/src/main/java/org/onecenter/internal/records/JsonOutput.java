package org.onecenter.internal.records;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.onecenter.earth.LonLat;
import org.onecenter.geometry.Motion;

/** Writes the values that the three topics share. Each number reads back as the same double. */
public final class JsonOutput {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .build();

    /** Writes the fields of one object. */
    @FunctionalInterface
    public interface Fields {
        void write(JsonGenerator out) throws IOException;
    }

    private JsonOutput() {}

    /** One JSON object in UTF-8, on one line and without a line break. */
    public static byte[] object(Fields fields) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream(0);
        try (JsonGenerator out = FACTORY.createGenerator(bytes)) {
            out.writeStartObject();
            fields.write(out);
            out.writeEndObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    public static void number(JsonGenerator out, String name, double value) throws IOException {
        out.writeFieldName(name);
        DecimalText.write(out, value);
    }

    public static void numbers(JsonGenerator out, String name, double[] values) throws IOException {
        out.writeFieldName(name);
        numbers(out, values);
    }

    private static void numbers(JsonGenerator out, double[] values) throws IOException {
        out.writeStartArray();
        for (double value : values) {
            DecimalText.write(out, value);
        }
        out.writeEndArray();
    }

    public static void lonLat(JsonGenerator out, String name, LonLat place) throws IOException {
        out.writeObjectFieldStart(name);
        number(out, "lon", place.lon());
        number(out, "lat", place.lat());
        number(out, "alt", place.alt());
        out.writeEndObject();
    }

    /** The fields {@code epoch}, {@code scale}, {@code num} and {@code den}, into the open object. */
    public static void motion(JsonGenerator out, Motion motion) throws IOException {
        number(out, "epoch", motion.epoch());
        number(out, "scale", motion.scale());
        out.writeArrayFieldStart("num");
        for (int axis = 0; axis < motion.dimension(); axis++) {
            numbers(out, motion.numerator(axis));
        }
        out.writeEndArray();
        if (motion.hasCommonDenominator()) {
            numbers(out, "den", motion.denominator(0));
            return;
        }
        out.writeArrayFieldStart("den");
        for (int axis = 0; axis < motion.dimension(); axis++) {
            numbers(out, motion.denominator(axis));
        }
        out.writeEndArray();
    }
}
