package org.onecenter.internal.files.formats;

import java.util.List;
import java.util.Locale;
import org.onecenter.internal.files.Place;
import org.onecenter.internal.files.ReadOptions;
import org.onecenter.internal.files.fleet.Dataset;
import org.onecenter.internal.files.fleet.Track;
import org.onecenter.internal.files.text.BadValueException;
import org.onecenter.internal.files.text.NumberParser;
import org.onecenter.internal.files.text.Report;
import org.onecenter.internal.files.text.Source;
import org.onecenter.internal.files.text.TimeParser;

/** One vehicle of OGC Moving Features JSON, in the Prism or the Trajectory encoding. */
final class MovingFeature {
    private final Source source;
    private final Dataset dataset;
    private final String id;

    MovingFeature(Source source, Dataset dataset, String id) {
        this.source = source;
        this.dataset = dataset;
        this.id = id;
    }

    static boolean isOne(Json feature) {
        return feature.get("temporalGeometry").isGiven()
                || feature.get("type").text().startsWith("Moving")
                || feature.get("properties").get("datetimes").isGiven();
    }

    /** @throws BadValueException if the feature as a whole is malformed */
    void read(Json feature, Json crs) {
        Json datetimes = feature.get("properties").get("datetimes");
        if (feature.get("temporalGeometry").isGiven()) {
            readPrism(feature.get("temporalGeometry"), crs);
        } else if (datetimes.isGiven()) {
            readSequence(feature.get("geometry").get("coordinates"), datetimes, Track.Kind.PATH, crs);
        } else {
            readPrism(feature, crs);
        }
    }

    private void readPrism(Json geometry, Json outerCrs) {
        Json crs = geometry.get("crs").isGiven() ? geometry.get("crs") : outerCrs;
        Json type = geometry.get("type");
        if (type.text().equalsIgnoreCase("MovingGeometryCollection")) {
            geometry.get("prisms").elements().forEach(prism -> readPrism(prism, crs));
            return;
        } else if (!type.text().equalsIgnoreCase("MovingPoint")) {
            throw type.complaint("must be MovingPoint, not " + BadValueException.quoted(type.text()));
        }
        Track.Kind kind = kindOf(geometry);
        Json sequences = geometry.get("sequences");
        for (Json sequence : sequences.isGiven() ? sequences.elements() : List.of(geometry)) {
            readSequence(sequence.get("coordinates"), sequence.get("datetimes"), kind, crs);
        }
    }

    private Track.Kind kindOf(Json geometry) {
        Json given = geometry.get(geometry.get("interpolation").isGiven() ? "interpolation" : "interpolations");
        String name = (given.isArray() && !given.elements().isEmpty()
                        ? given.elements().get(0)
                        : given)
                .text();
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "", "linear" -> Track.Kind.PATH;
            case "step", "stepwise" -> Track.Kind.STEPS;
            case "discrete", "none" -> Track.Kind.FIXES;
            default -> {
                dataset.report().warn("the interpolation " + name + " is read as straight legs");
                yield Track.Kind.PATH;
            }
        };
    }

    private void readSequence(Json coordinates, Json datetimes, Track.Kind kind, Json crs) {
        boolean single = !coordinates.elements().isEmpty()
                && !coordinates.elements().get(0).isArray();
        List<Json> positions = single ? List.of(coordinates) : coordinates.elements();
        List<Json> times = single && !datetimes.isArray() ? List.of(datetimes) : datetimes.elements();
        if (positions.size() != times.size()) {
            throw datetimes.complaint(
                    "has " + Report.count(times.size(), "time") + " for " + Report.count(positions.size(), "position"));
        }
        Track track = dataset.track(id, kind);
        if (track.kind() != kind) {
            dataset.report().warn("the vehicle " + id + " mixes interpolations, and its first one is used throughout");
        }
        int first = track.size();
        TimeParser parser = timeParser(times);
        for (int i = 0; i < positions.size(); i++) {
            Place place = source.place(positions.get(i).line());
            try {
                double[] at = GeoJsonReader.position(positions.get(i), crs, place, dataset);
                double z = at.length > 2 ? at[2] : Double.NaN;
                double time = time(times.get(i), parser);
                if (Double.isNaN(time)) {
                    dataset.report().skip("without a time", 1);
                } else if (dataset.accepts(at[0], at[1], z)) {
                    track.add(time, at[0], at[1], z, place);
                }
            } catch (BadValueException e) {
                dataset.report().badRow(source.place(e.lineOr(place.line())), e.getMessage());
            }
        }
        if (kind != Track.Kind.FIXES && track.size() > first) {
            track.breakBefore(first);
        }
    }

    /** The standard's numbers are Unix milliseconds, but some writers give seconds, which would all be in January 1970. */
    private TimeParser timeParser(List<Json> times) {
        ReadOptions.Tables options = dataset.options().tables();
        double first = times.isEmpty() || !times.get(0).isNumber()
                ? 0
                : NumberParser.PLAIN.parseOrNaN(times.get(0).text());
        TimeParser.Unit unit = first >= Report.LEAST_UNIX_TIME ? null : TimeParser.Unit.MILLISECONDS;
        return new TimeParser(options.timeFormat(), unit, options.zone(), NumberParser.PLAIN);
    }

    private static double time(Json json, TimeParser parser) {
        try {
            return parser.parseUnambiguous(json.text());
        } catch (BadValueException e) {
            throw json.complaint(e.getMessage());
        }
    }
}
