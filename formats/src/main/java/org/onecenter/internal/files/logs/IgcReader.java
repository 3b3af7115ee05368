package org.onecenter.internal.files.logs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.sf.geographiclib.Geodesic;
import org.onecenter.internal.files.fleet.Dataset;
import org.onecenter.internal.files.fleet.Readings;
import org.onecenter.internal.files.fleet.Recording;
import org.onecenter.internal.files.text.BadValueException;
import org.onecenter.internal.files.text.Place;
import org.onecenter.internal.files.text.Source;

/** The IGC file of a glider's or paraglider's flight recorder: one vehicle, with a fix in each B record. */
final class IgcReader {
    /** The time, the latitude and the longitude in thousandths of a minute, the validity, and two altitudes. */
    private static final Pattern FIX = Pattern.compile(
            "B(\\d{6})(\\d\\d)(\\d{5})([NS])(\\d{3})(\\d{5})([EW])([AV])([-\\d]\\d{4})([-\\d]\\d{4})",
            Pattern.CASE_INSENSITIVE);

    private static final Pattern SIGNATURE =
            Pattern.compile("^B\\d{13}[NS]\\d{8}[EW][AV]|^HFDTE(DATE:)? ?\\d{6}", Pattern.MULTILINE);
    private static final Pattern DATE = Pattern.compile("H.DTE\\D*(\\d{6})");

    /** An I record lists the further fields of each B record: the first and last column, and a code. */
    private static final Pattern EXTENSION = Pattern.compile("(\\d\\d)(\\d\\d)([A-Z][A-Z0-9]{2})");

    /** A doubtful fix is kept if valid ones at most this many seconds apart surround it, and it is near their leg. */
    private static final double LONGEST_DOUBT = 60;

    /** How near, in metres: about the width of a circle in a thermal. */
    private static final double MOST_DETOUR = 150;

    /** @param valid false for the mark V, which stands both for a 2D fix and for the last position repeated */
    private record Fix(
            double timeOfDay,
            double dayStart,
            double lon,
            double lat,
            boolean valid,
            int pressureAltitude,
            int gnssAltitude,
            Readings readings,
            Place place) {}

    private record Columns(int from, int to) {}

    private final LogFile log;
    private final List<Fix> fixes = new ArrayList<>();
    private final Map<String, Columns> extensions = new HashMap<>();

    /** The header's date, until the fix that it belongs to has been read. */
    private double dayStart = Double.NaN;

    private String datum = Dataset.ABOVE_ELLIPSOID;

    private IgcReader(LogFile log) {
        this.log = log;
    }

    static boolean recognizes(String head) {
        return SIGNATURE.matcher(head).find();
    }

    static void read(Source source, Dataset dataset) {
        IgcReader reader = new IgcReader(new LogFile(source, dataset, "IGC"));
        reader.log.readLines(reader::readRecord);
        reader.addFixes();
        reader.log.finish("no B record with a position");
    }

    private void readRecord(String line, boolean unfinished) {
        if (line.startsWith("B") || line.startsWith("b")) {
            readFix(line, unfinished);
        } else if (line.startsWith("I")) {
            extensions.clear();
            Matcher field = EXTENSION.matcher(line).region(Math.min(3, line.length()), line.length());
            while (field.find()) {
                extensions.put(
                        field.group(3),
                        new Columns(Integer.parseInt(field.group(1)) - 1, Integer.parseInt(field.group(2))));
            }
        } else if (line.startsWith("H")) {
            Matcher date = DATE.matcher(line);
            dayStart = date.lookingAt() ? LogClock.dayStart(date.group(1)) : dayStart;
            datum = line.matches("H.ALG.*(GEO|MSL).*") ? Dataset.ABOVE_SEA : datum;
        } else if (FIX.matcher(line).find() && !line.startsWith("L")) {
            log.dataset().report().badRow(log.place(), "a B record begins in the middle of this line");
        }
    }

    private void readFix(String line, boolean unfinished) {
        Matcher fix = FIX.matcher(line);
        boolean whole = fix.lookingAt();
        double timeOfDay = whole ? LogClock.timeOfDay(fix.group(1) + "." + digits(line, "TDS")) : Double.NaN;
        if (unfinished && (!whole || extensions.values().stream().anyMatch(columns -> columns.to > line.length()))) {
            log.warnCutOff();
            if (!whole) {
                return;
            }
        }
        try {
            if (Double.isNaN(timeOfDay)) {
                throw BadValueException.of(line, "is not a B record, as in B1101355206343N00006198WA0058700558");
            }
            fixes.add(new Fix(
                    timeOfDay,
                    dayStart,
                    angle(fix.group(5), fix.group(6), digits(line, "LOD"), fix.group(7)),
                    angle(fix.group(2), fix.group(3), digits(line, "LAD"), fix.group(4)),
                    fix.group(8).equalsIgnoreCase("A"),
                    Integer.parseInt(fix.group(9)),
                    Integer.parseInt(fix.group(10)),
                    new Readings(number(line, "GSP") / 3.6, number(line, "TRT"), number(line, "FXA")),
                    log.place()));
            dayStart = Double.NaN;
        } catch (BadValueException e) {
            log.dataset().report().badRow(log.place(), e.getMessage());
        }
    }

    /** Recorders that round write 60.000 minutes in place of the next degree. */
    private static double angle(String degrees, String thousandths, String furtherDigits, String hemisphere) {
        double minutes = Double.parseDouble(thousandths + "." + furtherDigits) / 1000;
        if (minutes > 60) {
            throw BadValueException.of(degrees + thousandths + hemisphere, "has more than 60 minutes");
        }
        return ("SWsw".contains(hemisphere) ? -1 : 1) * (Integer.parseInt(degrees) + minutes / 60);
    }

    /** An extension with three whole digits, and decimals if it is wider; NaN if the record lacks it. */
    private double number(String line, String code) {
        String digits = digits(line, code);
        return digits.isEmpty()
                ? Double.NaN
                : Double.parseDouble(digits) / Math.pow(10, Math.max(digits.length() - 3, 0));
    }

    /** Empty if the record lacks this extension, or has anything but digits in it. */
    private String digits(String line, String code) {
        Columns columns = extensions.get(code);
        boolean present =
                columns != null && columns.from >= 0 && columns.from < columns.to && columns.to <= line.length();
        String text = columns != null && present ? line.substring(columns.from, columns.to) : "";
        return text.chars().allMatch(c -> c >= '0' && c <= '9') ? text : "";
    }

    private void addFixes() {
        double[] times = LogClock.dated(
                fixes.stream().mapToDouble(Fix::timeOfDay).toArray(),
                fixes.stream().mapToDouble(Fix::dayStart).toArray(),
                log);
        // A recorder writes zeros for an altitude that it does not measure.
        boolean hasGnss = fixes.stream().anyMatch(fix -> fix.gnssAltitude != 0);
        boolean hasPressure = fixes.stream().anyMatch(fix -> fix.pressureAltitude != 0);
        if (hasGnss || hasPressure) {
            log.useHeights(hasGnss ? datum : "by air pressure");
        }
        boolean noneValid = !fixes.isEmpty() && fixes.stream().noneMatch(Fix::valid);
        if (noneValid) {
            log.warn("marks every fix with V, as 2D or invalid; they are used all the same");
        }
        Recording vehicle = log.ownVehicle();
        int lastValid = -1;
        int nextValid = 0;
        for (int i = 0; i < fixes.size(); i++) {
            Fix fix = fixes.get(i);
            while (nextValid < fixes.size() && (nextValid < i || !fixes.get(nextValid).valid)) {
                nextValid++;
            }
            lastValid = fix.valid ? i : lastValid;
            if (fix.valid || noneValid || isBorneOut(i, lastValid, nextValid, times)) {
                double gnss = fix.valid || fix.gnssAltitude != 0 ? fix.gnssAltitude : Double.NaN;
                double height = hasGnss ? gnss : hasPressure ? fix.pressureAltitude : Double.NaN;
                log.addFix(vehicle, times[i], fix.lon, fix.lat, height, fix.place, fix.readings);
            } else {
                log.dataset().drop(vehicle, Dataset.MARKED_INVALID);
            }
        }
    }

    /** Whether the valid fixes before and after a doubtful one put the vehicle near the same place at that time. */
    private boolean isBorneOut(int index, int before, int after, double[] times) {
        if (before < 0 || after == fixes.size() || times[after] - times[before] > LONGEST_DOUBT) {
            return false;
        }
        Fix from = fixes.get(before);
        Fix to = fixes.get(after);
        Fix fix = fixes.get(index);
        double share = (times[index] - times[before]) / (times[after] - times[before]);
        double lat = from.lat + share * (to.lat - from.lat);
        double lon = from.lon + share * Math.IEEEremainder(to.lon - from.lon, 360);
        return Geodesic.WGS84.Inverse(lat, lon, fix.lat, fix.lon).s12 <= MOST_DETOUR;
    }
}
