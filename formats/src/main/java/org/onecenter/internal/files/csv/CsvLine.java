package org.onecenter.internal.files.csv;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.RecordWrapper;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * The cells of one row. Most columns of a large export are never read, so their cells stay in one piece of text. Once a
 * column has been asked for, its cells in later rows become strings at once, which saves copying them twice.
 */
final class CsvLine extends AbstractList<String> {
    /** The most characters in a row. More than this mean that a quote is not closed. */
    private static final int MOST_LENGTH = 1 << 24;

    private final Builder builder;

    /** Null for a cell that is in {@link #text}, where it ends at its entry of {@link #ends}. */
    private final @Nullable String[] cells;

    private final String text;
    private final int[] ends;
    private final long number;
    private final boolean hasQuotes;

    private CsvLine(Builder builder, int size, long number) {
        this.builder = builder;
        this.number = number;
        cells = Arrays.copyOf(builder.cells, size);
        text = builder.length == 0 ? "" : new String(builder.text, 0, builder.length);
        ends = Arrays.copyOf(builder.ends, text.isEmpty() ? 0 : size);
        hasQuotes = builder.hasQuotes;
    }

    /** The line on which the row starts, from 1. */
    long number() {
        return number;
    }

    /** Whether a cell was quoted, and so may run over several lines. */
    boolean hasQuotes() {
        return hasQuotes;
    }

    @Override
    public String get(int index) {
        String cell = cells[index];
        if (cell != null) {
            return cell;
        }
        builder.asked.set(index);
        return text.isEmpty() ? "" : text.substring(index == 0 ? 0 : ends[index - 1], ends[index]);
    }

    @Override
    public int size() {
        return cells.length;
    }

    /** Collects the cells that the parser finds. */
    static final class Builder extends AbstractBaseCsvCallbackHandler<CsvLine> {
        private final BitSet asked = new BitSet();
        private @Nullable String[] cells = new String[16];
        private char[] text = new char[256];
        private int[] ends = new int[16];
        private int length;
        private int rowLength;
        private boolean hasQuotes;

        @Override
        protected void handleBegin(long line) {
            length = 0;
            rowLength = 0;
            hasQuotes = false;
        }

        @Override
        protected void handleField(int index, char[] buffer, int offset, int count, boolean quoted) {
            rowLength += count + 1;
            if (rowLength > MOST_LENGTH) {
                throw new IllegalStateException("the row is too long");
            } else if (index == cells.length) {
                cells = Arrays.copyOf(cells, 2 * index);
                ends = Arrays.copyOf(ends, 2 * index);
            }
            if (asked.get(index)) {
                cells[index] = new String(buffer, offset, count);
            } else {
                text = length + count <= text.length ? text : Arrays.copyOf(text, 2 * (length + count));
                System.arraycopy(buffer, offset, text, length, count);
                length += count;
            }
            ends[index] = length;
            hasQuotes |= quoted;
        }

        @Override
        protected RecordWrapper<CsvLine> buildRecord() {
            return wrapRecord(new CsvLine(this, getFieldCount(), getStartingLineNumber()));
        }
    }
}
