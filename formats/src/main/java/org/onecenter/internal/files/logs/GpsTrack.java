package org.onecenter.internal.files.logs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.regex.Pattern;
import org.onecenter.internal.decoders.GroundVelocity;
import org.onecenter.internal.decoders.SkipReason;
import org.onecenter.internal.files.fleet.Dataset;
import org.onecenter.internal.files.fleet.Readings;
import org.onecenter.internal.files.fleet.Recording;
import org.onecenter.internal.files.text.Place;

/**
 * The track of the GPS receiver in an NMEA log. A receiver tells each fix in several sentences with one time of day:
 * RMC has the date and the velocity, GGA the height, GST the accuracy.
 */
final class GpsTrack {
    /** All that the sentences with one time of day say. */
    private static final class Epoch {
        final double timeOfDay;
        final Place place;
        double dayStart = Double.NaN;
        double stamp = Double.NaN;
        double height = Double.NaN;
        double speed = Double.NaN;
        double course = Double.NaN;
        double accuracy = Double.NaN;
        double lon = Double.NaN;
        double lat = Double.NaN;
        boolean markedInvalid;

        /** The talkers and types of its sentences, joined. */
        String addresses = "";

        Epoch(double timeOfDay, Place place) {
            this.timeOfDay = timeOfDay;
            this.place = place;
        }

        boolean hasPosition() {
            return !Double.isNaN(lat);
        }
    }

    /** Some receivers give one time with three decimals in one sentence, and with two in the next. */
    private static final double MOST_ROUNDING = 0.0095;

    /** Without a fix, GGA has the quality 0, and GNS an N for each system of satellites. */
    private static final Pattern NO_FIX = Pattern.compile("0+|N+");

    private final LogFile log;

    /** By talker, since a boat's instruments repeat the receiver's position late and coarsely under their own. */
    private final Map<String, List<Epoch>> talkers = new LinkedHashMap<>();

    GpsTrack(LogFile log) {
        this.log = log;
    }

    /**
     * Takes one sentence, and ignores those that say nothing of the fix.
     *
     * @param stamp gives the time that the logging program wrote beside the sentence, or NaN
     * @return the date and time if the sentence has both and they can be trusted, and else NaN
     */
    double add(NmeaSentence sentence, DoubleSupplier stamp) {
        int timeField = switch (sentence.type()) {
            case "RMC", "GGA", "GNS", "GST", "ZDA" -> 1;
            case "GLL" -> 5;
            case "VTG" -> 0;
            default -> -1;
        };
        if (timeField < 0) {
            return Double.NaN;
        }
        List<Epoch> epochs = talkers.computeIfAbsent(sentence.device(), unused -> new ArrayList<>());
        if (timeField == 0) {
            addCourse(sentence, epochs);
            return Double.NaN;
        }
        double timeOfDay = LogClock.timeOfDay(sentence.field(timeField));
        if (Double.isNaN(timeOfDay)) {
            // A receiver that has just started leaves every field empty, which is no loss.
            if (!Double.isNaN(
                    sentence.latitude(timeField == 5 ? 1 : sentence.type().equals("RMC") ? 3 : 2))) {
                log.dataset().report().skip(SkipReason.NO_TIME.description(), 1);
            }
            return Double.NaN;
        }
        Epoch epoch = epochAt(timeOfDay, sentence.field(0), epochs, stamp);
        epoch.addresses += sentence.field(0);
        boolean dated = fill(epoch, sentence);
        return dated && !epoch.markedInvalid ? epoch.dayStart + timeOfDay : Double.NaN;
    }

    /**
     * The sentences of a fix may be mixed with those of the next. A second sentence of one kind begins another fix even
     * at the same time, so that two receivers in one log are noticed, like any two vehicles with one id.
     */
    private Epoch epochAt(double timeOfDay, String address, List<Epoch> epochs, DoubleSupplier stamp) {
        for (int i = epochs.size() - 1; i >= Math.max(epochs.size() - 3, 0); i--) {
            if (Math.abs(epochs.get(i).timeOfDay - timeOfDay) < MOST_ROUNDING) {
                if (epochs.get(i).addresses.contains(address)) {
                    break;
                }
                return epochs.get(i);
            }
        }
        Epoch epoch = new Epoch(timeOfDay, log.place());
        epoch.stamp = stamp.getAsDouble();
        epochs.add(epoch);
        return epoch;
    }

    /** Returns whether the sentence has a date. */
    private boolean fill(Epoch epoch, NmeaSentence sentence) {
        switch (sentence.type()) {
            case "RMC" -> {
                if (addPosition(epoch, sentence, 3, saysInvalid(sentence, 2, 12))) {
                    epoch.speed = sentence.number(7) * GroundVelocity.METRES_A_SECOND_PER_KNOT;
                    epoch.course = sentence.number(8);
                    double dayStart = LogClock.dayStart(sentence.field(9));
                    epoch.dayStart = Double.isNaN(dayStart) ? epoch.dayStart : dayStart;
                    return true;
                }
            }
            case "GGA", "GNS" -> {
                if (addPosition(
                        epoch, sentence, 2, NO_FIX.matcher(sentence.field(6)).matches())) {
                    epoch.height = sentence.number(9) * (sentence.field(10).equalsIgnoreCase("F") ? 0.3048 : 1);
                }
            }
            case "GLL" -> addPosition(epoch, sentence, 1, saysInvalid(sentence, 6, 7));
            case "GST" -> epoch.accuracy = StrictMath.hypot(sentence.number(6), sentence.number(7));
            default -> {
                epoch.dayStart = LogClock.dayStart(sentence.number(4), sentence.number(3), sentence.number(2));
                return true;
            }
        }
        return false;
    }

    /** The status V and the mode N both say that there is no fix. Some Magellan receivers swap the two. */
    private static boolean saysInvalid(NmeaSentence sentence, int status, int mode) {
        return sentence.field(status).equals("V")
                || sentence.field(status).equals("N")
                || sentence.field(mode).equals("N");
    }

    /** Returns whether the sentence has a valid position. GGA's outranks the others', as it often has more digits. */
    private boolean addPosition(Epoch epoch, NmeaSentence sentence, int field, boolean markedInvalid) {
        double lat = sentence.latitude(field);
        double lon = sentence.longitude(field + 2);
        epoch.markedInvalid |= markedInvalid;
        if (markedInvalid) {
            return false;
        } else if (Double.isNaN(lat) || Double.isNaN(lon)) {
            log.skipped(sentence.field(field).isEmpty() ? SkipReason.NO_POSITION : SkipReason.MALFORMED);
            return false;
        } else if (!epoch.hasPosition() || sentence.type().equals("GGA")) {
            epoch.lat = lat;
            epoch.lon = lon;
        }
        return true;
    }

    /** VTG has no time, and belongs to the latest fix. */
    private static void addCourse(NmeaSentence sentence, List<Epoch> epochs) {
        Epoch epoch = epochs.isEmpty() ? null : epochs.get(epochs.size() - 1);
        if (epoch != null && Double.isNaN(epoch.speed) && !sentence.field(9).equals("N")) {
            epoch.course = sentence.number(1);
            epoch.speed = sentence.number(5) * GroundVelocity.METRES_A_SECOND_PER_KNOT;
        }
    }

    /** Adds the fixes of the device that has the most, if any has one, under the file's name. */
    void addFixes() {
        List<Epoch> epochs = talkers.values().stream()
                .max(Comparator.comparingLong(GpsTrack::positionCount))
                .orElse(List.of());
        List<Epoch> valid =
                epochs.stream().filter(epoch -> !epoch.markedInvalid).toList();
        if (epochs.stream().noneMatch(epoch -> epoch.hasPosition() || epoch.markedInvalid)) {
            return;
        }
        long ofAll =
                talkers.values().stream().mapToLong(GpsTrack::positionCount).sum();
        log.dataset().report().skip("from a second device", ofAll - positionCount(epochs));
        Recording vehicle = log.ownVehicle();
        for (int i = valid.size(); i < epochs.size(); i++) {
            log.dataset().drop(vehicle, Dataset.MARKED_INVALID);
        }
        double[] times = LogClock.dated(
                valid.stream().mapToDouble(epoch -> epoch.timeOfDay).toArray(), dayStarts(valid), log);
        for (int i = 0; i < times.length; i++) {
            Epoch epoch = valid.get(i);
            if (!Double.isNaN(epoch.height)) {
                log.useHeights(Dataset.ABOVE_SEA);
            }
            if (epoch.hasPosition()) {
                Readings readings = new Readings(epoch.speed, epoch.course, epoch.accuracy);
                log.addFix(vehicle, times[i], epoch.lon, epoch.lat, epoch.height, epoch.place, readings);
            }
        }
    }

    private static long positionCount(List<Epoch> epochs) {
        return epochs.stream().filter(Epoch::hasPosition).count();
    }

    /** The device's own dates. Without any, those of the lines' stamps, or else that of another device on the line. */
    private double[] dayStarts(List<Epoch> epochs) {
        double[] days = epochs.stream().mapToDouble(epoch -> epoch.dayStart).toArray();
        if (Arrays.stream(days).allMatch(Double::isNaN)) {
            Arrays.setAll(days, i -> nearestDay(epochs.get(i), epochs.get(i).stamp));
        }
        if (days.length > 0 && Arrays.stream(days).allMatch(Double::isNaN)) {
            talkers.values().stream()
                    .flatMap(List::stream)
                    .filter(epoch -> !Double.isNaN(epoch.dayStart) && !epoch.markedInvalid)
                    .findFirst()
                    .ifPresent(other -> days[0] = nearestDay(epochs.get(0), other.dayStart + other.timeOfDay));
        }
        return days;
    }

    private static double nearestDay(Epoch epoch, double time) {
        return Math.rint((time - epoch.timeOfDay) / LogClock.DAY) * LogClock.DAY;
    }
}
