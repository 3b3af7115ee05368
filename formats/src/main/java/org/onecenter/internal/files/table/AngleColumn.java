package org.onecenter.internal.files.table;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.onecenter.internal.files.text.AngleText;
import org.onecenter.internal.files.text.Heading;
import org.onecenter.internal.files.text.NumberParser;

/** A column of longitudes or latitudes, with what the columns around it add: minutes, seconds and the hemisphere. */
final class AngleColumn {
    private static final List<String> HEMISPHERE_WORDS =
            ColumnNames.list("ns ew hemisphere hem hemi lat lon latitude longitude");

    private final Column column;
    private final int axis;
    private final NumberParser numbers;

    /** The minutes, and perhaps the seconds. */
    private final List<Column> parts = new ArrayList<>();

    private final @Nullable Column hemisphere;
    private final boolean negativeByName;

    /**
     * @param axis 0 for longitudes, 1 for latitudes
     * @param other the column of the other axis
     */
    AngleColumn(InputTable table, Column column, int axis, Column other, NumberParser numbers) {
        this.column = column;
        this.axis = axis;
        this.numbers = numbers;
        for (String words : List.of("m min mins minute minutes", "s sec secs second seconds")) {
            int next = column.index() + parts.size() + 1;
            if (next == table.headings().size()
                    || next == other.index()
                    || !isNamed(table.headings().get(next), words)
                    || !table.always(column, "-?\\d{1,3}(\\.0)?")) {
                break;
            }
            parts.add(table.all().get(next));
        }
        // A lone column of N and S may be a direction of travel, unless its name says otherwise.
        Column letters = hemisphereOf(table, column, axis);
        boolean sure =
                letters != null && (isNamedAsHemisphere(letters) || hemisphereOf(table, other, 1 - axis) != null);
        hemisphere = sure ? letters : null;
        negativeByName = parts.isEmpty()
                && isNamed(
                        column.heading(),
                        axis == 0
                                ? "w west degw degwest degreesw degreeswest"
                                : "s south degs degsouth degreess degreessouth")
                && !isNamed(column.heading(), axis == 0 ? "e east" : "n north");
    }

    private static boolean isNamed(Heading heading, String words) {
        return heading.hasWord(ColumnNames.list(words))
                || ColumnNames.list(words).contains(heading.unit());
    }

    /** A column of hemispheres stands next to its angle or is named after it. */
    private static @Nullable Column hemisphereOf(InputTable table, Column angle, int axis) {
        for (Column column : table.all()) {
            if ((Math.abs(column.index() - angle.index()) == 1 || isNamedAsHemisphere(column))
                    && holdsHemispheres(table, column, axis)) {
                return column;
            }
        }
        return null;
    }

    /** A row without a fix may have a zero or a dash there. */
    private static boolean holdsHemispheres(InputTable table, Column column, int axis) {
        String letters = axis == 0 ? "[NS]?[EW]|east|west" : "[NS][EW]?|north|south";
        return table.always(column, "(?i)[^a-z1-9]*|" + letters)
                && table.cells(column).stream().anyMatch(text -> text.matches("(?i)" + letters));
    }

    private static boolean isNamedAsHemisphere(Column column) {
        return column.heading().hasWord(HEMISPHERE_WORDS)
                || column.key().matches("(ns|sn|ew|we|northsouth|eastwest).*");
    }

    /** Whether the brackets in the name hold no unit of an angle, but a hemisphere or a pattern such as {@code ddmm.mm}. */
    boolean hasOtherRemark() {
        return column.unit().matches(".*mm.*|(deg(rees)?)?([nsew]|north|south|east|west|ns|ew)");
    }

    List<Column> furtherColumns() {
        List<Column> further = new ArrayList<>(parts);
        if (hemisphere != null) {
            further.add(hemisphere);
        }
        return further;
    }

    /** The size of the bare number in the cell; NaN if it is spelled otherwise. */
    double magnitude(Row row) {
        return Math.abs(numbers.parseOrNaN(AngleText.withoutHemisphere(row.text(column))));
    }

    /** The angle in the column's own unit, negative to the west and the south; NaN if the cell is empty. */
    double read(Row row) {
        double value = row.parse(column, text -> AngleText.parse(text, axis, numbers));
        for (int i = 0; i < parts.size(); i++) {
            value += Math.copySign(row.parse(parts.get(i), numbers::parse) / (i == 0 ? 60 : 3600), value);
        }
        boolean negative = hemisphere == null ? negativeByName : isNegative(row.text(hemisphere));
        return negative ? -Math.abs(value) : value;
    }

    private boolean isNegative(String letters) {
        return axis == 0
                ? letters.contains("W") || letters.contains("w")
                : letters.startsWith("S") || letters.startsWith("s");
    }
}
