package org.onecenter.internal.output;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.onecenter.client.CenterUpdate;
import org.onecenter.earth.LonLat;
import org.onecenter.geometry.Arc;
import org.onecenter.internal.earth.Projection;
import org.onecenter.internal.files.fleet.Distance;
import org.onecenter.internal.records.JsonOutput;

/**
 * One feature collection, a feature a line: a polygon round the ball at each sample, and a line for each stretch that
 * the center travels without a jump. Every scene must be on the Earth.
 */
public final class GeoJsonReport implements TimelineReport {
    /** About 1 mm. */
    private static final int DEGREE_DECIMALS = 8;

    /** The path keeps within this share of the ball's radius, or a centimetre. A greater step is a jump. */
    private static final double PATH_TOLERANCE = 1e-4;

    private static final double LEAST_TOLERANCE = 0.01;

    /** Over longer steps, a line that is straight in metres is visibly not straight in degrees. */
    private static final double MAX_STEP_DEGREES = 0.1;

    private static final int MAX_HALVINGS = 12;

    /** A longer stretch goes on in another feature, which bounds the memory. */
    private static final int MAX_PATH_POINTS = 100_000;

    private final JsonGenerator json;
    private final Sheet properties;
    private final Function<TimelineInfo, Sampling> samplings;
    private @Nullable Features current;

    public GeoJsonReport(PrintWriter out, Function<TimelineInfo, Sampling> samplings) {
        this.json = JsonSheet.generator(out).setPrettyPrinter(new FeatureALine());
        this.properties = JsonSheet.embedded(json);
        this.samplings = samplings;
        JsonSheet.write(json, document -> {
            document.writeStartObject();
            document.writeStringField("type", "FeatureCollection");
            document.writeArrayFieldStart("features");
        });
    }

    @Override
    public void begin(TimelineInfo scene) {
        current = new Features(scene.scenario(), Objects.requireNonNull(scene.projection()), samplings.apply(scene));
    }

    @Override
    public void accept(CenterUpdate update) {
        update.arcs().forEach(Objects.requireNonNull(current)::add);
    }

    @Override
    public void end() {
        Objects.requireNonNull(current).endPath();
    }

    @Override
    public void finish() {
        JsonSheet.write(json, out -> {
            out.writeEndArray();
            out.writeEndObject();
            out.writeRaw('\n');
            out.flush();
        });
    }

    /**
     * Writes a feature with one geometry, or the "Multi" kind of it.
     *
     * @param row writes one row of {@link #properties}
     */
    private void feature(String type, List<List<LonLat>> parts, Runnable row) {
        JsonSheet.write(json, out -> {
            out.writeStartObject();
            out.writeStringField("type", "Feature");
            out.writeObjectFieldStart("geometry");
            out.writeStringField("type", parts.size() == 1 ? type : "Multi" + type);
            out.writeFieldName("coordinates");
            arrayIf(parts.size() != 1, all -> {
                for (List<LonLat> part : parts) {
                    arrayIf(type.equals("Polygon"), rings -> positions(part));
                }
            });
            out.writeEndObject();
            out.writeFieldName("properties");
            row.run();
            out.writeEndObject();
        });
    }

    private void arrayIf(boolean wrapped, JsonOutput.Fields content) throws IOException {
        if (wrapped) {
            json.writeStartArray();
        }
        content.write(json);
        if (wrapped) {
            json.writeEndArray();
        }
    }

    private void positions(List<LonLat> places) throws IOException {
        json.writeStartArray();
        for (LonLat place : places) {
            json.writeStartArray();
            json.writeNumber(Figures.rounded(place.lon(), DEGREE_DECIMALS));
            json.writeNumber(Figures.rounded(place.lat(), DEGREE_DECIMALS));
            json.writeEndArray();
        }
        json.writeEndArray();
    }

    /** Breaks the lines in the array of features, and nowhere else. */
    private static final class FeatureALine extends MinimalPrettyPrinter {
        private static final long serialVersionUID = 1;
        private static final int DEPTH_OF_FEATURES = 2;

        @Override
        public void beforeArrayValues(JsonGenerator out) throws IOException {
            breakLine(out);
        }

        @Override
        public void writeArrayValueSeparator(JsonGenerator out) throws IOException {
            super.writeArrayValueSeparator(out);
            breakLine(out);
        }

        @Override
        public void writeEndArray(JsonGenerator out, int values) throws IOException {
            if (values > 0) {
                breakLine(out);
            }
            super.writeEndArray(out, values);
        }

        private static void breakLine(JsonGenerator out) throws IOException {
            if (out.getOutputContext().getNestingDepth() == DEPTH_OF_FEATURES) {
                out.writeRaw('\n');
            }
        }
    }

    /** The features of one timeline. */
    private final class Features {
        private final String scenario;
        private final Projection earth;
        private final Sampling sampling;
        private final List<LonLat> path = new ArrayList<>();
        private double[] tip = {};
        private double from;
        private double to;

        Features(String scenario, Projection earth, Sampling sampling) {
            this.scenario = scenario;
            this.earth = earth;
            this.sampling = sampling;
        }

        void add(Arc arc) {
            sampling.within(
                    arc,
                    time -> feature(
                            "Polygon",
                            Footprint.of(arc.centerAt(time), arc.radiusAt(time), earth),
                            () -> SampleReport.write(properties.text("kind", "ball"), scenario, earth, arc, time)));
            double tolerance = Math.max(PATH_TOLERANCE * arc.radiusAt(arc.from()), LEAST_TOLERANCE);
            double[] start = arc.centerAt(arc.from());
            if (path.isEmpty()
                    || path.size() > MAX_PATH_POINTS
                    || arc.from() != to
                    || Distance.between(start, tip) > tolerance) {
                endPath();
                from = arc.from();
                path.add(earth.toLonLat(start));
                tip = start;
            }
            Chords.trace(arc::centerAt, arc.from(), arc.to(), tolerance, (time, point) -> {
                if (time > arc.from()) {
                    lineTo(point, 0);
                }
            });
            to = arc.to();
        }

        private void lineTo(double[] point, int depth) {
            LonLat last = path.get(path.size() - 1);
            LonLat place = earth.toLonLat(point);
            double step = Math.max(Math.abs(Antimeridian.eastward(last, place)), Math.abs(place.lat() - last.lat()));
            if (step > MAX_STEP_DEGREES && depth < MAX_HALVINGS) {
                lineTo(Chords.between(tip, point, 0.5), depth + 1);
                lineTo(point, depth + 1);
            } else {
                path.add(place);
                tip = point;
            }
        }

        void endPath() {
            if (!path.isEmpty()) {
                feature(
                        "LineString",
                        Antimeridian.cutLine(path),
                        () -> properties
                                .text("kind", "center")
                                .text("scenario", scenario)
                                .time("from", from)
                                .time("to", to)
                                .endRow());
                path.clear();
            }
        }
    }
}
