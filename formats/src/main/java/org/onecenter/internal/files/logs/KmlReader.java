package org.onecenter.internal.files.logs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.onecenter.internal.files.fleet.Dataset;
import org.onecenter.internal.files.fleet.Readings;
import org.onecenter.internal.files.fleet.Recording;
import org.onecenter.internal.files.logs.KmlDocument.Feature;
import org.onecenter.internal.files.logs.KmlDocument.Segment;
import org.onecenter.internal.files.logs.KmlDocument.Text;
import org.onecenter.internal.files.readers.NamedTracks;
import org.onecenter.internal.files.text.BadValueException;
import org.onecenter.internal.files.text.NumberParser;
import org.onecenter.internal.files.text.Place;
import org.onecenter.internal.files.text.ReadSummary;
import org.onecenter.internal.files.text.Source;
import org.onecenter.internal.files.text.TimeParser;

/**
 * Makes vehicles of KML. Exports often draw one journey several times over, as a track, as timed points, as a line and
 * with markers at its ends. So only the best kind that the file has is read: tracks, or else points with times, or else
 * everything as static points.
 */
final class KmlReader {
    private static final Pattern SPACED_COMMA = Pattern.compile("\\s*,\\s*");
    private static final Pattern YEAR_OR_MONTH = Pattern.compile("\\d{4}(-\\d\\d)?");
    private static final Pattern SPACES = Pattern.compile("\\s+");
    private static final Pattern COMMA_OR_SPACES = Pattern.compile("\\s*,\\s*|\\s+");

    /** A track may have a marker at each end. */
    private static final int MOST_MARKERS = 2;

    private final Source source;
    private final Dataset dataset;
    private final TimeParser times;
    private final NamedTracks tracks = new NamedTracks();
    private final List<Feature> placemarks = new ArrayList<>();
    private int networkLinks;
    private boolean cutOff;

    /** @param source the KML file, or the archive of its documents */
    KmlReader(Source source, Dataset dataset, String format) {
        this.source = source;
        this.dataset = dataset;
        times = new TimeParser(null, null, dataset.options().tables().zone(), NumberParser.PLAIN);
        dataset.useEarth(source.place(0));
        dataset.report().format(format);
    }

    void readDocument(Source text) {
        KmlDocument document = KmlDocument.read(text);
        placemarks.addAll(document.placemarks());
        networkLinks += document.networkLinks();
        if (!document.isWhole()) {
            cutOff = true;
            dataset.report().warn(text.place(0) + " is cut off; what comes before the cut is read");
        }
    }

    /** @param documents how many were read, since an archive's first one may link to the others */
    void finish(boolean asStatic, int documents) {
        List<Feature> withTracks =
                placemarks.stream().filter(each -> !each.segments.isEmpty()).toList();
        List<Feature> timedPoints = placemarks.stream()
                .filter(each -> each.points.size() == 1 && each.inheritedTime() != null)
                .toList();
        int used = placemarks.size();
        if (!asStatic && !withTracks.isEmpty()) {
            withTracks.forEach(this::addTrack);
            warnOfOtherJourneys(withTracks, timedPoints);
            used = withTracks.size();
        } else if (!asStatic
                && timedPoints.stream().map(KmlPoints::timeOf).distinct().count() > 1) {
            KmlPoints.vehicles(timedPoints, this::positionOrNull).forEach(this::addPoints);
            used = timedPoints.size();
        } else {
            addStaticPoints(asStatic);
        }
        tracks.addTo(dataset, source.location());
        dataset.report().skip("other placemarks (--static reads them)", placemarks.size() - used);
        String links = "links to other files, which are not followed";
        if (placemarks.isEmpty() || (cutOff && tracks.isEmpty() && !withTracks.isEmpty())) {
            String cause = cutOff
                    ? "is cut off before its first position"
                    : networkLinks > 0 ? "has only " + links : "has no placemarks";
            if (!source.location().inFolder()) {
                throw source.place(0).error("this KML " + cause);
            }
            dataset.report().warn(source.place(0) + " " + cause);
        } else if (networkLinks >= documents) {
            dataset.report().warn(source.place(0) + " has " + links);
        }
    }

    /** Timed points beside tracks are their markers or a copy of them, unless they are many and have other times. */
    private void warnOfOtherJourneys(List<Feature> withTracks, List<Feature> timedPoints) {
        if (timedPoints.size() <= MOST_MARKERS) {
            return;
        }
        Set<String> trackTimes = withTracks.stream()
                .flatMap(placemark -> placemark.segments.stream())
                .flatMap(segment -> segment.times.stream())
                .map(Text::value)
                .collect(Collectors.toSet());
        long others = timedPoints.stream()
                .filter(point -> !trackTimes.contains(KmlPoints.timeOf(point)))
                .count();
        if (others > MOST_MARKERS) {
            dataset.report()
                    .warn(
                            source.place(0) + " has " + ReadSummary.count(others, "point")
                                    + " with times beside its tracks, which are left out; if they are a vehicle, give them a file of their own");
        }
    }

    private void addTrack(Feature placemark) {
        Recording track = new Recording("", Recording.Kind.FIXES);
        List<Text> coordinates = placemark.segments.stream()
                .flatMap(segment -> segment.coordinates.stream())
                .toList();
        boolean hasHeights = useHeights(placemark, coordinates);
        for (Segment segment : placemark.segments) {
            if (segment.times.size() != segment.coordinates.size() && !(cutOff && isLast(placemark, segment))) {
                String counts = ReadSummary.count(segment.times.size(), "time") + " for "
                        + ReadSummary.count(segment.coordinates.size(), "position");
                dataset.report().badRow(placemark.place, "this track has " + counts);
                continue;
            }
            if (!segment.joined) {
                track.startSegment();
            }
            for (int i = 0; i < Math.min(segment.times.size(), segment.coordinates.size()); i++) {
                double accuracy = segment.accuracies.size() == segment.times.size()
                        ? NumberParser.PLAIN.parseOrNaN(segment.accuracies.get(i))
                        : Double.NaN;
                addFix(track, segment.times.get(i), segment.coordinates.get(i), hasHeights, accuracy);
            }
        }
        tracks.add(placemark.name, track);
    }

    private boolean isLast(Feature placemark, Segment segment) {
        return placemark.equals(placemarks.get(placemarks.size() - 1))
                && segment.equals(placemark.segments.get(placemark.segments.size() - 1));
    }

    private void addPoints(KmlPoints.Vehicle vehicle) {
        Recording track = new Recording("", Recording.Kind.FIXES);
        List<Feature> points = vehicle.placemarks();
        boolean hasHeights = useHeights(
                points.get(points.size() / 2),
                points.stream().map(point -> point.points.get(0)).toList());
        for (Feature point : points) {
            addFix(track, Objects.requireNonNull(point.inheritedTime()), point.points.get(0), hasHeights, Double.NaN);
        }
        tracks.add(vehicle.name(), track);
    }

    /** Returns whether the coordinates have heights. Writers without any put zeros, and others omit the mode. */
    private boolean useHeights(Feature placemark, List<Text> coordinates) {
        boolean hasHeights = placemark.altitudeMode.equals("absolute")
                || coordinates.stream().map(this::positionOrNull).anyMatch(at -> at != null && Math.abs(at[2]) > 0);
        if (hasHeights) {
            boolean relative = placemark.altitudeMode.startsWith("relative");
            dataset.useHeights(relative ? "above the ground" : Dataset.ABOVE_SEA, source.place(0));
        }
        return hasHeights;
    }

    private void addFix(Recording track, Text when, Text coordinates, boolean hasHeights, double accuracy) {
        Place blamed = when.place();
        try {
            if (YEAR_OR_MONTH.matcher(when.value()).matches()) {
                throw BadValueException.of(when.value(), "names no day");
            }
            double time = times.parseUnambiguous(when.value());
            blamed = coordinates.place();
            double[] at = position(coordinates.value());
            dataset.addFix(
                    track,
                    time,
                    at[0],
                    at[1],
                    hasHeights ? at[2] : Double.NaN,
                    blamed,
                    new Readings(Double.NaN, Double.NaN, accuracy));
        } catch (BadValueException e) {
            dataset.report().badRow(blamed, e.getMessage());
        }
    }

    private void addStaticPoints(boolean asked) {
        for (Feature placemark : placemarks) {
            boolean single = placemark.points.size() == 1 && placemark.outlines.isEmpty();
            placemark.points.forEach(point -> addStatic(single ? placemark.name : "", point.value(), point.place()));
            for (Text outline : placemark.outlines) {
                // A ring repeats its first vertex.
                SPACES.splitAsStream(SPACED_COMMA.matcher(outline.value()).replaceAll(","))
                        .distinct()
                        .forEach(vertex -> addStatic("", vertex, outline.place()));
                if (!asked) {
                    dataset.report()
                            .warn(source.place(0) + " has no times for the vertices of its lines, so they are static"
                                    + " points; export it as a track with times, or as GPX, to follow a vehicle");
                }
            }
        }
    }

    private void addStatic(String name, String coordinates, Place place) {
        try {
            dataset.addStatic(name, position(coordinates), place);
        } catch (BadValueException e) {
            dataset.report().badRow(place, e.getMessage());
        }
    }

    /** Null if the coordinates are malformed, which is told when they are added. */
    private double @Nullable [] positionOrNull(Text coordinates) {
        try {
            return position(coordinates.value());
        } catch (BadValueException e) {
            return null;
        }
    }

    /** The longitude, latitude and height, NaN where they are left out. An empty element stands for a missing fix. */
    private static double[] position(String text) {
        String[] parts = COMMA_OR_SPACES.split(text, -1);
        long commas = text.chars().filter(c -> c == ',').count();
        // Commas beside spaces as separators would be decimal commas.
        if (parts.length > 3 || (parts.length < 2 && !text.isEmpty()) || (commas > 0 && commas < parts.length - 1)) {
            throw BadValueException.of(text, "is not a longitude, a latitude and an optional height");
        }
        double[] position = new double[3];
        Arrays.setAll(position, i -> i < parts.length ? NumberParser.PLAIN.parse(parts[i]) : Double.NaN);
        return position;
    }
}
