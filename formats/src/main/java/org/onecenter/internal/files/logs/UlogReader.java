package org.onecenter.internal.files.logs;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import net.sf.geographiclib.Geodesic;
import org.onecenter.geometry.Limits;
import org.onecenter.internal.files.fleet.Dataset;
import org.onecenter.internal.files.fleet.Readings;
import org.onecenter.internal.files.fleet.Recording;
import org.onecenter.internal.files.text.Source;

/** PX4's flight log: one vehicle, whose fixes are the samples of one topic. */
final class UlogReader {
    /**
     * The topics with positions, best first: the receiver that the autopilot chose, each receiver, and the estimator,
     * whose topic alone has no UTC. Newer versions of PX4 say GNSS where older ones say GPS.
     */
    private static final List<String> TOPICS =
            List.of("vehicle_gnss", "vehicle_gps_position", "sensor_gnss", "sensor_gps", "vehicle_global_position");

    private static final int FIX_2D = 2;

    /** The start of the year 2000. A receiver that does not know the date yet reports 0, or a day in 1980. */
    private static final double LEAST_UTC = 946_684_800;

    /**
     * A receiver that starts up may have the position before it declares a fix. Such a sample counts if the first valid
     * fix follows within this many seconds, and is at most this many metres away.
     */
    private static final double LONGEST_START = 10;

    private static final double MOST_START_ERROR = 1;

    /** @param utc NaN if the sample has none */
    private record Sample(
            double sinceBoot, double utc, boolean valid, double lon, double lat, double height, Readings readings) {}

    private UlogReader() {}

    static void read(Source source, Dataset dataset) {
        LogFile log = new LogFile(source, dataset, "ULog");
        Map<UlogMessages.Topic, List<Sample>> topics = new LinkedHashMap<>();
        UlogMessages messages = new UlogMessages(log);
        messages.forEachSample((topic, data) -> {
            if (TOPICS.contains(topic.name())) {
                topics.computeIfAbsent(topic, unused -> new ArrayList<>()).add(sample(topic.layout(), data));
            }
        });
        // A topic with a valid fix goes before any without, and of two receivers the one with more.
        Comparator<Map.Entry<UlogMessages.Topic, List<Sample>>> bestFirst = Comparator.comparing(
                        (Map.Entry<UlogMessages.Topic, List<Sample>> topic) -> validCount(topic.getValue()) == 0)
                .thenComparingInt(topic -> TOPICS.indexOf(topic.getKey().name()))
                .thenComparingLong(topic -> -validCount(topic.getValue()));
        double bootTime = topics.values().stream()
                .flatMap(List::stream)
                .mapToDouble(sample -> sample.utc - sample.sinceBoot)
                .filter(Double::isFinite)
                .findFirst()
                .orElse(messages.bootTime());
        topics.entrySet().stream().min(bestFirst).ifPresent(topic -> addFixes(topic.getValue(), bootTime, log));
        log.finish("no GPS fix and no global position");
    }

    private static boolean confirms(Sample firstValid, Sample earlier) {
        return firstValid.sinceBoot - earlier.sinceBoot <= LONGEST_START
                && Geodesic.WGS84.Inverse(firstValid.lat, firstValid.lon, earlier.lat, earlier.lon).s12
                        <= MOST_START_ERROR;
    }

    private static long validCount(List<Sample> samples) {
        return samples.stream().filter(Sample::valid).count();
    }

    /** Until PX4 1.14, receivers' angles were whole numbers of 1e-7 degrees, and their heights of millimetres. */
    private static Sample sample(UlogLayout layout, ByteBuffer data) {
        boolean shortNames = layout.has("lat");
        double lat = shortNames ? layout.scaled(data, "lat", 1e7) : layout.number(data, "latitude_deg", "latitude");
        double lon = shortNames ? layout.scaled(data, "lon", 1e7) : layout.number(data, "longitude_deg", "longitude");
        double height =
                shortNames ? layout.scaled(data, "alt", 1e3) : layout.number(data, "altitude_msl_m", "altitude_msl");
        double fixType = layout.number(data, "fix_type");
        boolean valid = !(fixType < FIX_2D)
                && layout.number(data, "lat_lon_valid") != 0
                && Math.abs(lat) <= 90
                && Math.abs(lon) <= 180;
        boolean hasHeight = fixType != FIX_2D && layout.number(data, "alt_valid") != 0 && Math.abs(height) < 1e6;

        // The UTC field belongs to the moment timestamp + timestamp_time_relative, and the position to timestamp.
        double relative = layout.has("timestamp_time_relative") ? layout.number(data, "timestamp_time_relative") : 0;
        double utc = (layout.number(data, "time_utc_usec") - relative) / 1e6;

        double north = layout.number(data, "vel_n_m_s", "vel_north", "vel_n");
        double east = layout.number(data, "vel_e_m_s", "vel_east", "vel_e");
        boolean hasVelocity = layout.number(data, "vel_ned_valid") != 0;
        Readings readings = new Readings(
                hasVelocity ? StrictMath.hypot(north, east) : Double.NaN,
                hasVelocity ? (Math.toDegrees(StrictMath.atan2(east, north)) + 360) % 360 : Double.NaN,
                layout.number(data, "eph"));
        return new Sample(
                layout.number(data, "timestamp") / 1e6,
                valid && utc >= LEAST_UTC && utc < Limits.MAX_TIME ? utc : Double.NaN,
                valid,
                lon,
                lat,
                hasHeight ? height : Double.NaN,
                readings);
    }

    /** @param bootTime dates the samples if none of them has UTC; NaN if it is unknown */
    private static void addFixes(List<Sample> samples, double bootTime, LogFile log) {
        double[] times = samples.stream().mapToDouble(Sample::sinceBoot).toArray();
        double[] utc = new double[times.length];
        // Some receivers tell the time less often than the position, and repeat it in between.
        Arrays.setAll(
                utc, i -> i > 0 && samples.get(i).utc == samples.get(i - 1).utc ? Double.NaN : samples.get(i).utc);
        if (!LogClock.setBy(utc, times)) {
            double zero = bootTime >= 0 && bootTime < Limits.MAX_TIME ? bootTime : 0;
            Arrays.setAll(times, i -> times[i] + zero);
            if (times[0] < LEAST_UTC) {
                log.warn("has no UTC, so its times are seconds since boot, which no other log shares");
            }
        }
        log.useHeights(Dataset.ABOVE_SEA);
        Recording vehicle = log.ownVehicle();
        int firstValid =
                (int) samples.stream().takeWhile(sample -> !sample.valid).count();
        for (int i = 0; i < times.length; i++) {
            Sample sample = samples.get(i);
            boolean confirmed =
                    i < firstValid && firstValid < times.length && confirms(samples.get(firstValid), sample);
            if ((sample.valid || confirmed) && times[i] >= 0 && times[i] < Limits.MAX_TIME) {
                log.addFix(vehicle, times[i], sample.lon, sample.lat, sample.height, log.place(), sample.readings);
            } else {
                log.dataset().drop(vehicle, Dataset.MARKED_INVALID);
            }
        }
    }
}
