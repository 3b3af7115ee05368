package org.onecenter.internal.files.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.onecenter.internal.files.fleet.Dataset;
import org.onecenter.internal.files.text.BadValueException;
import org.onecenter.internal.files.text.NumberParser;
import org.onecenter.internal.files.text.ReadSummary;
import org.onecenter.internal.files.text.Units;

/**
 * Reads a column of longitudes and one of latitudes as degrees. Where the header names no unit, values that are too large
 * for degrees show it: whole numbers are scaled degrees, and others may be NMEA's degrees and minutes.
 */
final class Angles {
    /** In a degree. Car navigation systems count them. */
    private static final double MILLIARCSECONDS = 3.6e6;

    private final List<Column> axes;
    private final List<AngleColumn> angles;
    private final ReadSummary report;

    /** Degrees in one unit of each axis. */
    private final double[] factors = {1, 1};

    private boolean unitKnown;
    private boolean withMinutes;
    private boolean wholeNumbers;

    /** What helps if most of the first rows are out of range; empty if they are not. */
    private String advice = "";

    Angles(InputTable table, Column lon, Column lat, NumberParser numbers, ReadSummary report) {

        this.report = report;
        axes = List.of(lon, lat);
        angles = List.of(new AngleColumn(table, lon, 0, lat, numbers), new AngleColumn(table, lat, 1, lon, numbers));
        for (int axis = 0; axis < 2; axis++) {
            Column column = axes.get(axis);
            if (Units.isAngle(column.unit())) {
                factors[axis] = Units.degrees(column.unit());
                unitKnown = true;
            } else if (!column.unit().isEmpty() && !angles.get(axis).hasOtherRemark()) {
                report.warn("the unit of " + column.name() + " is unknown, so it is taken for degrees");
            }
        }
        if (!unitKnown) {
            learnUnit(table.sample());
            checkNotRadians(table);
        }
    }

    /** As degrees, all radians lie in the open sea off West Africa. */
    private void checkNotRadians(InputTable table) {
        boolean small = table.sample().stream()
                .noneMatch(row ->
                        angles.get(0).magnitude(row) > Math.PI || angles.get(1).magnitude(row) > Math.PI / 2);
        if (small && table.mostly(axes.get(1), text -> text.matches("-?[01][.,]\\d{6,}"))) {
            report.warn(Column.names(axes) + " are read as degrees, but may be radians; say which, as in --columns "
                    + withUnit("rad") + " or " + withUnit("deg"));
        }
    }

    private String withUnit(String unit) {
        return "'lon=" + axes.get(0).asOption() + "[" + unit + "],lat="
                + axes.get(1).asOption() + "[" + unit + "]'";
    }

    /** The columns of minutes, seconds and hemispheres. */
    List<Column> furtherColumns() {
        return angles.stream().flatMap(angle -> angle.furtherColumns().stream()).toList();
    }

    /** Whether the angles are scaled whole numbers without a unit, as autopilots log them. */
    boolean areWholeNumbers() {
        return wholeNumbers && factors[0] == Units.degrees("e7");
    }

    /** Leaves the unit open while no row has a position, since a receiver may log zeros for minutes. */
    private void learnUnit(List<Row> rows) {
        List<double[]> tooLarge = new ArrayList<>();
        int positions = 0;
        int swapped = 0;
        for (int i = 0; i < rows.size() && positions < InputTable.VOTING_CELLS; i++) {
            double lon = angles.get(0).magnitude(rows.get(i));
            double lat = angles.get(1).magnitude(rows.get(i));
            if (lon + lat > 0) {
                positions++;
                swapped += lat > 91 && lat <= 180 && lon <= 90 ? 1 : 0;
                if (lon > 360 || lat > 180) {
                    tooLarge.add(new double[] {lon, lat});
                }
            }
        }
        unitKnown = positions > 0;
        String first = axes.get(0).asOption();
        String second = axes.get(1).asOption();
        if (2 * swapped > positions) {
            advice = "; if the two are swapped, say --columns lon=" + second + ",lat=" + first;
        }
        if (2 * tooLarge.size() <= positions) {
            return;
        }
        advice = "; if these are metres, say --columns x=" + first + ",y=" + second;
        double lon = tooLarge.stream().mapToDouble(at -> at[0]).max().orElseThrow();
        double lat = tooLarge.stream().mapToDouble(at -> at[1]).max().orElseThrow();
        boolean whole = tooLarge.stream().allMatch(at -> at[0] % 1 == 0 && at[1] % 1 == 0);
        if (whole && Math.max(lon, lat) > 1e5) {
            wholeNumbers = true;
            advice = "";
            Arrays.fill(factors, Units.degrees(scaleOf(lon, lat)));
        } else if (!whole && lon <= 18_000 && lat <= 9_000) {
            withMinutes = tooLarge.stream().allMatch(at -> at[0] % 100 < 60 && at[1] % 100 < 60);
        }
    }

    /** The unit of whole numbers that are at most this large. */
    private String scaleOf(double lon, double lat) {
        // Garmin's FIT files call the longitude position_long, and count 2^31 semicircles to 180 degrees.
        if (axes.get(0).key().equals("positionlong") || lat > 90e7 || lon > 360e7) {
            return "semicircles";
        } else if (lat <= 90 * MILLIARCSECONDS && lon <= 180 * MILLIARCSECONDS) {
            report.warn(
                    Column.names(axes) + " are taken for degrees times 1e7, but another scale would fit too; name it,"
                            + " as in --columns " + withUnit(lat <= 90e6 && lon <= 180e6 ? "e6" : "mas")
                            + " or with [e7], or name metres as x and y");
        }
        return "e7";
    }

    /** Sets the first two coordinates. */
    void read(Row row, double[] position) {
        if (!unitKnown) {
            learnUnit(List.of(row));
        }
        position[0] = degrees(row, 0);
        position[1] = degrees(row, 1);
        for (int axis = 0; axis < 2; axis++) {
            String problem = Dataset.rangeProblem(axis, position[axis]);
            if (problem != null) {
                throw new BadValueException(axes.get(axis).describe() + ": " + problem + advice);
            }
        }
    }

    private double degrees(Row row, int axis) {
        double value = angles.get(axis).read(row);
        if (withMinutes) {
            double minutes = value % 100;
            value = Math.rint((value - minutes) / 100) + minutes / 60;
        }
        return Units.convert(value, factors[axis]);
    }
}
