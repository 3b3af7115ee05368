package org.onecenter.internal.files;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.onecenter.geometry.Limits;
import org.onecenter.internal.files.Columns.Column;
import org.onecenter.internal.files.ReadOptions.Role;

/** CSV with a static point in each row. Without a header, every column is a coordinate, but for ids in the first. */
final class CsvPointsReader implements FormatReader {
    private final CsvTable table;
    private final Columns columns;
    private final boolean asked;

    /** @param asked whether the user said that these are static points */
    CsvPointsReader(CsvTable table, Columns columns, boolean asked) {
        this.table = table;
        this.columns = columns;
        this.asked = asked;
    }

    @Override
    public void readInto(Dataset dataset) {
        boolean onEarth = columns.isOnEarth();
        boolean bare = columns.axes().isEmpty();
        Column id = bare ? leadingId(table) : columns.first(Role.ID);
        List<Column> all = table.all();
        List<Column> found = bare ? all.subList(id == null ? 0 : 1, all.size()) : columns.axes();
        List<Column> positions = CsvAxes.wanted(found, onEarth, dataset);
        if (positions.size() > Limits.MAX_DIMENSION) {
            throw table.headerPlace()
                    .error("a point has at most " + Limits.MAX_DIMENSION + " coordinates, not " + positions.size());
        }
        List<Column> used = new ArrayList<>(positions);
        if (id != null) {
            used.add(0, id);
        }
        if (!asked) {
            checkHasNoTimes(id, found.size(), dataset.report());
        }
        CsvAxes axes = new CsvAxes(table, positions, onEarth, List.of(), dataset.report());
        axes.announce(dataset, table.headerPlace());
        dataset.report().format("CSV of static points (" + (bare ? "no header" : CsvTable.names(used)) + ")");
        table.forEachRow(
                dataset.report(),
                row -> dataset.addStatic(id == null ? null : row.id(id), axes.position(row), row.place()));
    }

    /** The first column of a table without a header, if its first cell is no number. */
    static @Nullable Column leadingId(CsvTable table) {
        Column first = table.all().get(0);
        return table.sample().isEmpty()
                        || NumberParser.looksNumeric(table.sample().get(0).text(first))
                ? null
                : first;
    }

    /** A recording whose column of times has an unknown name must not pass for static points. */
    private void checkHasNoTimes(@Nullable Column id, int axes, Report report) {
        String advice =
                "no column of " + CsvTable.names(table.all()) + " is known as a time; name it with --columns time=NAME";
        if (id != null && IdColumn.distinct(table.sample(), id) < table.sample().size()) {
            throw table.headerPlace().error("ids repeat, but " + advice + ", or use --static");
        } else if (table.all().size() > axes + (id == null ? 0 : 1)) {
            report.warn(table.location().name() + " is read as static points, since " + advice);
        }
    }
}
