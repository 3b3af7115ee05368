package org.onecenter.internal.files.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import org.onecenter.internal.files.fleet.Readings;
import org.onecenter.internal.files.text.Place;

/**
 * A table's fixes in the order of its rows, held until all are read and it is known which vehicle each belongs to. The
 * numbers lie in blocks, so that millions of rows are never copied.
 */
final class FixBuffer {
    private static final int BLOCK_BITS = 12;
    private static final int BLOCK_ROWS = 1 << BLOCK_BITS;

    /** A row is its time, its line and its coordinates; then perhaps a count; then perhaps its readings. */
    private static final int LINE = 1;

    private static final int POSITION = 2;

    private final String file;
    private final int countAt;
    private final int readingsAt;
    private final int stride;
    private final List<double[]> blocks = new ArrayList<>();

    /** The rows that the file marks as bad, and for each of them in turn the reason. */
    private final BitSet marked = new BitSet();

    private final List<String> reasons = new ArrayList<>();
    private int size;

    FixBuffer(String file, int width, boolean withCounts, boolean withReadings) {
        this.file = file;
        countAt = POSITION + width;
        readingsAt = countAt + (withCounts ? 1 : 0);
        stride = readingsAt + (withReadings ? 3 : 0);
    }

    /** @param count the value of a {@link FinerClock} */
    void add(double time, double[] position, double count, Readings readings, long line) {
        if (size % BLOCK_ROWS == 0) {
            blocks.add(new double[BLOCK_ROWS * stride]);
        }
        double[] block = blocks.get(size >> BLOCK_BITS);
        int at = size++ % BLOCK_ROWS * stride;
        block[at] = time;
        for (int axis = 0; POSITION + axis < countAt; axis++) {
            block[at + POSITION + axis] = axis < position.length ? position[axis] : Double.NaN;
        }
        block[at + LINE] = (double) line;
        if (readingsAt > countAt) {
            block[at + countAt] = count;
        }
        if (stride > readingsAt) {
            block[at + readingsAt] = readings.speed();
            block[at + readingsAt + 1] = readings.course();
            block[at + readingsAt + 2] = readings.accuracy();
        }
    }

    /** Adds a row that is not to be used, so that its loss can be booked on its vehicle. */
    void addMarked(String reason, long line) {
        marked.set(size);
        reasons.add(reason);
        add(Double.NaN, new double[0], Double.NaN, Readings.NONE, line);
    }

    boolean isMarked(int row) {
        return marked.get(row);
    }

    boolean isAllMarked() {
        return size > 0 && reasons.size() == size;
    }

    /** The reasons of the marked rows, in their order. */
    Iterator<String> reasons() {
        return reasons.iterator();
    }

    int size() {
        return size;
    }

    private double get(int row, int field) {
        return blocks.get(row >> BLOCK_BITS)[row % BLOCK_ROWS * stride + field];
    }

    double time(int row) {
        return get(row, 0);
    }

    void setTime(int row, double time) {
        blocks.get(row >> BLOCK_BITS)[row % BLOCK_ROWS * stride] = time;
    }

    double coordinate(int row, int axis) {
        return POSITION + axis < countAt ? get(row, POSITION + axis) : Double.NaN;
    }

    double count(int row) {
        return readingsAt > countAt ? get(row, countAt) : Double.NaN;
    }

    /** @param speedUnit metres a second in one unit of the speeds that were added */
    Readings readings(int row, double speedUnit) {
        return stride == readingsAt
                ? Readings.NONE
                : new Readings(get(row, readingsAt) * speedUnit, get(row, readingsAt + 1), get(row, readingsAt + 2));
    }

    Place place(int row) {
        return new Place(file, (long) get(row, LINE));
    }
}
