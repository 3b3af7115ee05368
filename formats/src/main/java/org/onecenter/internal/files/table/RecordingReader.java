package org.onecenter.internal.files.table;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.onecenter.internal.files.fleet.Dataset;
import org.onecenter.internal.files.fleet.Recording;
import org.onecenter.internal.files.text.BadValueException;
import org.onecenter.internal.files.text.ReadOptions.Role;
import org.onecenter.internal.files.text.ReadSummary;

/** A table with a fix in each row, in any order. Without a column of ids, the file is one vehicle. */
final class RecordingReader {
    private final InputTable table;
    private final Columns columns;
    private final Dataset dataset;
    private final ReadSummary summary;
    private final boolean mayBeStatic;
    private final Positions positions;
    private final RowTimes times;
    private final @Nullable FinerClock finer;
    private final FixMarks marks;
    private final ReadingColumns readings;
    private final IdCandidates ids;
    private final FixBuffer fixes;

    /** @param mayBeStatic whether rows that form no tracks are static points with a date */
    RecordingReader(
            InputTable table,
            Columns columns,
            TimeSearch search,
            TimeColumns source,
            boolean mayBeStatic,
            Dataset dataset) {
        this.table = table;
        this.columns = columns;
        this.dataset = dataset;
        this.mayBeStatic = mayBeStatic;
        summary = dataset.report();
        positions = Positions.of(table, columns, source.columns(), dataset);
        if (positions.width() > 3) {
            throw table.headerPlace().error("a recording has two or three coordinates; use JSON Lines for more");
        }
        positions.announce(dataset, table.headerPlace());
        times = new RowTimes(table, search, source, positions, dataset);
        finer = times.finer();
        marks = new FixMarks(table, columns);
        readings = new ReadingColumns(table, columns, positions);
        ids = new IdCandidates(
                table,
                columns,
                Stream.of(times.columns(), positions.columns(), columns.axes(), readings.columns())
                        .flatMap(List::stream)
                        .toList());
        fixes = new FixBuffer(
                table.location().name(),
                positions.width(),
                finer != null && !finer.isFraction(),
                !readings.columns().isEmpty());
    }

    /** Returns false, having added nothing, if the rows are better taken for static points. */
    boolean read() {
        table.forEachRow(summary, row -> {
            try {
                add(row);
            } catch (BadValueException e) {
                // Where skipping would leave nothing, that option is no advice.
                if (fixes.size() == 0
                        && !dataset.options().skipBadRows()
                        && table.sample().size() > 2
                        && table.sample().stream().noneMatch(this::isReadable)) {
                    throw row.place().error(e.getMessage());
                }
                throw e;
            }
        });
        if (fixes.isAllMarked() && !table.location().inFolder()) {
            throw table.headerPlace()
                    .error("every row is " + fixes.reasons().next() + "; --columns valid= ignores such marks");
        }
        IdVote vote = new IdVote(table, columns, fixes, positions.isOnEarth());
        if (!mayBeStatic) {
            times.settleDayAndMonth(fixes);
        }
        Grouping vehicles = vote.choose(ids.all(), summary);
        if (mayBeStatic && !formsTracks(vehicles, vote)) {
            return false;
        } else if (mayBeStatic) {
            times.settleDayAndMonth(fixes);
        }
        if (finer != null && !finer.isFraction()) {
            refineTimes(vehicles, finer);
        }
        List<Column> used = Stream.of(vehicles.columns(), times.columns(), positions.columns())
                .flatMap(List::stream)
                .toList();
        summary.format(table.format() + " (" + (vehicles.columns().isEmpty() ? "a vehicle a file; " : "")
                + Column.names(used) + ")");
        DegreesCheck degrees = new DegreesCheck(table, positions);
        List<Recording> trial = times.hasOpenUnit() || readings.hasOpenUnit() || degrees.isOpen()
                ? vote.trial().tracks(vehicles)
                : List.of();
        Pace pace = Pace.of(trial);
        times.checkUnit(pace, positions.isOnEarth());
        addFixes(vehicles, readings.speedUnit(trial), degrees);
        degrees.warn(times.areDated(), pace.speed(), summary);
        positions.warnOfOthers(table, summary);
        Column heights = positions.isOnEarth() ? columns.first(Role.ALT) : null;
        String datum = heights == null ? null : ColumnNames.datumOf(heights.heading());
        if (datum != null) {
            dataset.useHeights(datum, table.headerPlace());
        }
        return true;
    }

    private void add(Row row) {
        String reason = marks.reason(row);
        double time = Double.NaN;
        if (reason != null) {
            fixes.addMarked(reason, row.place().line());
        } else {
            time = times.read(row);
            double fine = finer == null ? Double.NaN : finer.read(row);
            // What stands in a row without a time does no harm.
            double[] position = Double.isNaN(time) && !mayBeStatic ? new double[0] : positions.read(row);
            fixes.add(
                    finer == null ? time : time + finer.fraction(fine),
                    position,
                    fine,
                    readings.read(row),
                    row.place().line());
        }
        times.kept(fixes.size() - 1, time);
        ids.add(row);
    }

    private boolean isReadable(Row row) {
        try {
            times.read(row);
            positions.read(row);
            return true;
        } catch (BadValueException malformed) {
            return false;
        }
    }

    private boolean formsTracks(Grouping vehicles, IdVote vote) {
        if (!vehicles.columns().isEmpty()) {
            return !vehicles.isUnique();
        }
        boolean namedPlaces = ids.all().stream()
                .anyMatch(names ->
                        ColumnNames.LABELS.contains(names.columns().get(0).key())
                                && names.isUnique()
                                && !names.isMostlyBlank());
        return columns.isGiven(Role.ID) || (namedPlaces ? vote.isOneSmoothTrack() : vote.isOneTrack());
    }

    void addStaticPoints() {
        Grouping names = ids.all().stream()
                .filter(grouping -> grouping.vehicles() > 0
                        && ColumnNames.IDS.contains(grouping.columns().get(0).key()))
                .findFirst()
                .orElse(null);
        summary.format(table.format() + " of static points (" + Column.names(positions.columns()) + ")");
        for (int i = 0; i < fixes.size(); i++) {
            int row = i;
            double[] position = new double[positions.width()];
            Arrays.setAll(position, axis -> fixes.coordinate(row, axis));
            try {
                boolean named = names != null && names.vehicleOf(row) != Grouping.NONE;
                dataset.addStatic(
                        names != null && named ? names.ids().get(names.vehicleOf(row)) : null,
                        position,
                        fixes.place(row));
            } catch (BadValueException e) {
                summary.badRow(fixes.place(row), e.getMessage());
            }
        }
    }

    private void refineTimes(Grouping vehicles, FinerClock clock) {
        Map<Integer, IntStream.Builder> rowsOf = new HashMap<>();
        for (int row = 0; row < fixes.size(); row++) {
            if (!Double.isNaN(fixes.time(row) + fixes.count(row))) {
                rowsOf.computeIfAbsent(vehicles.vehicleOf(row), unused -> IntStream.builder())
                        .add(row);
            }
        }
        for (IntStream.Builder builder : rowsOf.values()) {
            int[] rows = builder.build().toArray();
            double[] seconds = Arrays.stream(rows).mapToDouble(fixes::time).toArray();
            clock.refine(seconds, Arrays.stream(rows).mapToDouble(fixes::count).toArray());
            for (int i = 0; i < rows.length; i++) {
                fixes.setTime(rows[i], seconds[i]);
            }
        }
    }

    private void addFixes(Grouping vehicles, double speedUnit, DegreesCheck degrees) {
        int[] counts = new int[vehicles.vehicles()];
        for (int row = 0; row < fixes.size(); row++) {
            if (vehicles.vehicleOf(row) != Grouping.NONE && !Double.isNaN(fixes.time(row) + fixes.coordinate(row, 0))) {
                counts[vehicles.vehicleOf(row)]++;
            }
        }
        Recording.Clock clock = times.clock(counts.length == 1, positions.isOnEarth());
        Recording[] tracks = new Recording[counts.length];
        Iterator<String> reasons = fixes.reasons();
        for (int row = 0; row < fixes.size(); row++) {
            int vehicle = vehicles.vehicleOf(row);
            String mark = fixes.isMarked(row) ? reasons.next() : null;
            try {
                if (vehicle != Grouping.NONE && tracks[vehicle] == null) {
                    String id = vehicles.columns().isEmpty()
                            ? dataset.nameFor(table.location())
                            : vehicles.ids().get(vehicle);
                    tracks[vehicle] = dataset.track(id, Recording.Kind.FIXES);
                    tracks[vehicle].reserve(counts[vehicle]);
                    tracks[vehicle].setClock(clock);
                }
                if (mark != null || vehicle == Grouping.NONE) {
                    dataset.drop(
                            vehicle == Grouping.NONE ? null : tracks[vehicle], mark != null ? mark : "without an id");
                    continue;
                }
                double x = fixes.coordinate(row, 0);
                double y = fixes.coordinate(row, 1);
                degrees.add(x, y);
                dataset.addFix(
                        tracks[vehicle],
                        fixes.time(row),
                        x,
                        y,
                        fixes.coordinate(row, 2),
                        fixes.place(row),
                        fixes.readings(row, speedUnit));
            } catch (BadValueException e) {
                summary.badRow(fixes.place(row), e.getMessage());
            }
        }
    }
}
