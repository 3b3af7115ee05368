package org.onecenter.geometry.internal.track;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.onecenter.geometry.internal.algebra.Curve;
import org.onecenter.geometry.internal.circumball.InnerBall;

/**
 * All that is known of one point, as rows in a ring. A row governs from its start to the next row's start; the point is
 * present until the row's own end. Each row bears the time of the change that wrote it, its stamp, so that a late change
 * fits in below the newer ones.
 *
 * <p>A fix or a static position stands in the row itself, so storing one allocates nothing.
 */
public final class Track {
    /** The end of a fix that never goes stale. An infinite end marks a static point. */
    public static final double NEVER_STALE = Double.MAX_VALUE;

    private static final int FROM = 0;
    private static final int TO = 1;
    private static final int STAMP = 2;
    /** The position at the stamp's time, then the velocity. With radii, a row ends with the radius then and its growth. */
    private static final int LINE = 3;

    private static final int MAX_EXPECTED = 16;
    private static final double[] NO_ROWS = {};

    public final String id;
    /** The point is in no kept support after this time. */
    public double supportUntil = Double.NEGATIVE_INFINITY;
    /** One bit for each cache whose rim it is on. */
    public int rims;
    /** Its index in the Voronoi diagram, or -1. */
    public int site = -1;

    /** Whether it is a site of the diagram that is being built, if one is. */
    public boolean inBuild;

    private final int width;
    private final boolean hasRadii;
    private double[] rows = NO_ROWS;
    /** The rows' curves, where they are pieces of plans. */
    private @Nullable Curve @Nullable [] curves;

    private int capacity;
    private int head;
    private int count;

    /** It grows with each change, so that whoever has read a row can tell that the row still stands. */
    private int version;

    /** The last row's start, which is not before its stamp. It is known only while the rows change by {@link #append} alone. */
    private double appendedFrom = Double.POSITIVE_INFINITY;

    public Track(String id, int dimension, boolean hasRadii) {
        this.id = id;
        this.hasRadii = hasRadii;
        this.width = LINE + 2 * dimension + (hasRadii ? 2 : 0);
    }

    public int dimension() {
        return (width - LINE) / 2 - (hasRadii ? 1 : 0);
    }

    public boolean hasRadii() {
        return hasRadii;
    }

    /** The radius at the row's stamp. */
    public double radius(int row) {
        return hasRadii ? rows[slot(row) * width + width - 2] : 0;
    }

    public double growth(int row) {
        return hasRadii ? rows[slot(row) * width + width - 1] : 0;
    }

    /** The radius in doubles, within three roundings. */
    public double radiusAt(int row, double time) {
        return hasRadii ? radius(row) + growth(row) * (time - stamp(row)) : 0;
    }

    /** Whether it is on no rim, in no diagram, and in no kept support from just before a time on. */
    public boolean isAsideAt(double time) {
        return rims == 0 && site < 0 && !inBuild && supportUntil < time;
    }

    public int version() {
        return version;
    }

    public int count() {
        return count;
    }

    private int slot(int row) {
        int slot = head + row;
        return slot < capacity ? slot : slot - capacity;
    }

    public double from(int row) {
        return rows[slot(row) * width + FROM];
    }

    /** The end that the row was written with. */
    public double ownEnd(int row) {
        return rows[slot(row) * width + TO];
    }

    /** When the point stops following the row. */
    public double end(int row) {
        return row + 1 < count && from(row + 1) < ownEnd(row) ? from(row + 1) : ownEnd(row);
    }

    public double stamp(int row) {
        return rows[slot(row) * width + STAMP];
    }

    /** Position first, then velocity. */
    public double line(int row, int index) {
        return rows[slot(row) * width + LINE + index];
    }

    @Nullable
    public Curve piece(int row) {
        return curves == null ? null : curves[slot(row)];
    }

    public boolean isStatic(int row) {
        return ownEnd(row) == Double.POSITIVE_INFINITY && piece(row) == null;
    }

    /** Whether the last row is a static point without a radius, as the sites of a Voronoi diagram are. */
    public boolean endsAsSite() {
        return isStatic(count - 1) && radius(count - 1) == 0;
    }

    /** Whether the row is a fix that runs out at this time with nothing to follow it. */
    public boolean goesStaleAt(int row, double time) {
        return piece(row) == null && ownEnd(row) == time && (row + 1 == count || from(row + 1) > time);
    }

    public Curve curve(int row) {
        Curve piece = piece(row);
        if (piece != null) {
            return piece;
        }
        int dimension = dimension();
        int at = slot(row) * width + LINE;
        boolean moves = false;
        for (int axis = 0; axis < dimension; axis++) {
            moves |= rows[at + dimension + axis] != 0;
        }
        double[] numerators = moves ? new double[2 * dimension] : Arrays.copyOfRange(rows, at, at + dimension);
        for (int axis = 0; moves && axis < dimension; axis++) {
            numerators[2 * axis] = rows[at + axis];
            numerators[2 * axis + 1] = rows[at + dimension + axis];
        }
        Curve line = new Curve(moves ? stamp(row) : 0, 1, dimension, numerators);
        return hasRadii ? line.withRadius(radius(row), growth(row), stamp(row)) : line;
    }

    /** The row that governs a time; -1 before the first. */
    public int rowAt(double time) {
        int low = -1;
        int high = count - 1;
        if (high < 0 || from(high) <= time) {
            return high;
        }
        while (high - low > 1) {
            int middle = (low + high) >>> 1;
            if (from(middle) <= time) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** The row that the point follows at a time; -1 if it is absent. */
    public int presentRowAt(double time) {
        int row = rowAt(time);
        return row >= 0 && time < ownEnd(row) ? row : -1;
    }

    /** The first time at or after this one at which the point is present; infinity if none. */
    public double nextPresence(double time) {
        for (int row = Math.max(0, rowAt(time)); row < count; row++) {
            if (Math.max(time, from(row)) < end(row)) {
                return Math.max(time, from(row));
            }
        }
        return Double.POSITIVE_INFINITY;
    }

    /** The last row in which the point is present; -1 if none. */
    public int lastPresentRow() {
        int row = count - 1;
        while (row >= 0 && from(row) >= end(row)) {
            row--;
        }
        return row;
    }

    /** The point's least {@linkplain InnerBall depth} in a ball between two times; infinity if it is absent throughout. */
    public double depth(InnerBall ball, double from, double to) {
        if (count > 0 && from(count - 1) <= from) {
            return depth(ball, count - 1, from, to);
        }
        double least = Double.POSITIVE_INFINITY;
        for (int row = Math.max(0, rowAt(from)); row < count && from(row) < to; row++) {
            least = Math.min(least, depth(ball, row, from, to));
        }
        return least;
    }

    /** The same while the point follows one row. */
    public double depth(InnerBall ball, int row, double from, double to) {
        int at = slot(row) * width;
        double start = rows[at + FROM] > from ? rows[at + FROM] : from;
        double end = end(row);
        end = end < to ? end : to;
        if (start >= end) {
            return Double.POSITIVE_INFINITY;
        }
        Curve piece = piece(row);
        return piece == null
                ? ball.depth(rows, at + LINE, rows[at + STAMP], start, end, radiusAt(row, start), radiusAt(row, end))
                : ball.depth(piece, start, end);
    }

    /** Whether the point is proven inside a ball whenever it follows one row between two times. */
    public boolean isInside(InnerBall ball, int row, double from, double to) {
        return depth(ball, row, from, to) > 0;
    }

    /** When the first change that is newer than a stamp takes over; infinity if none. */
    public double overruledFrom(double stamp) {
        int newer = firstNewer(stamp);
        return newer < count ? from(newer) : Double.POSITIVE_INFINITY;
    }

    private int firstNewer(double stamp) {
        int newer = count;
        while (newer > 0 && stamp(newer - 1) > stamp) {
            newer--;
        }
        return newer;
    }

    /**
     * Drops what a change replaces from a time on, and makes room for its rows, which the caller must then set. They
     * must start before {@link #overruledFrom}.
     *
     * @return the first of those rows
     */
    public int open(double stamp, double cut, int added) {
        version++;
        appendedFrom = Double.POSITIVE_INFINITY;
        int newer = firstNewer(stamp);
        int first = newer;
        while (first > 0 && from(first - 1) >= cut) {
            first--;
        }
        int shift = first + added - newer;
        if (count + shift > capacity) {
            resize(Math.max(count + shift, capacity + capacity / 4));
        }
        for (int i = 0; i < count - newer && shift != 0; i++) {
            int row = shift > 0 ? count - 1 - i : newer + i;
            System.arraycopy(rows, slot(row) * width, rows, slot(row + shift) * width, width);
            setPiece(row + shift, piece(row));
        }
        for (int row = count + shift; row < count; row++) {
            setPiece(row, null);
        }
        count += shift;
        return first;
    }

    /**
     * The short way for a steady stream of fixes: adds a line after all others, in the place of the first row if that
     * governs nothing from just before {@code forgotten} on. Returns false, and does nothing, in any other case.
     */
    public boolean append(
            double stamp,
            double cut,
            double until,
            double[] position,
            double[] velocity,
            double radius,
            double growth,
            double forgotten) {
        if (!(until > cut && cut > appendedFrom && stamp >= appendedFrom) && !mayAppend(stamp, cut, until)) {
            return false;
        }
        int at = slot(count) * width;
        int second = slot(1);
        if (rows[second * width + FROM] < forgotten) {
            head = second;
        } else if (count < capacity) {
            count++;
        } else {
            return false;
        }
        write(at, cut, until, stamp);
        writeLine(at, position, velocity);
        writeRadius(at, radius, growth);
        appendedFrom = cut;
        version++;
        return true;
    }

    private boolean mayAppend(double stamp, double cut, double until) {
        return count > 1 && curves == null && until > cut && from(count - 1) < cut && stamp(count - 1) <= stamp;
    }

    /** Sets a row's times and its curve, if it has one. With no duration, it says that the point is absent. */
    public void set(int row, double from, double to, double stamp, @Nullable Curve piece) {
        write(slot(row) * width, from, to, stamp);
        setPiece(row, piece);
    }

    public void setLine(int row, double[] position, double[] velocity) {
        writeLine(slot(row) * width, position, velocity);
    }

    /** Gives a row its radius, after its times and its curve. It does nothing to a track without radii. */
    public void setRadius(int row, double radius, double growth) {
        writeRadius(slot(row) * width, radius, growth);
        Curve piece = hasRadii ? piece(row) : null;
        if (piece != null) {
            setPiece(row, piece.withPositiveDenominators(from(row)).withRadius(radius, growth, stamp(row)));
        }
    }

    private void write(int at, double from, double to, double stamp) {
        rows[at + FROM] = from;
        rows[at + TO] = to;
        rows[at + STAMP] = stamp;
    }

    private void writeLine(int at, double[] position, double[] velocity) {
        int dimension = position.length;
        rows[at + LINE] = position[0];
        rows[at + LINE + 1] = position[1];
        rows[at + LINE + dimension] = velocity[0];
        rows[at + LINE + dimension + 1] = velocity[1];
        for (int axis = 2; axis < dimension; axis++) {
            rows[at + LINE + axis] = position[axis];
            rows[at + LINE + dimension + axis] = velocity[axis];
        }
    }

    private void writeRadius(int at, double radius, double growth) {
        if (hasRadii) {
            rows[at + width - 2] = radius;
            rows[at + width - 1] = growth;
        }
    }

    private void setPiece(int row, @Nullable Curve piece) {
        if (curves == null && piece != null) {
            curves = new Curve[capacity];
        }
        if (curves != null) {
            curves[slot(row)] = piece;
        }
    }

    /** Makes room at once for the rows that a steady stream of changes will need, rather than growing step by step. */
    public void expect(double stamp, double keptSeconds) {
        if (count == capacity && count > 0 && stamp > stamp(count - 1)) {
            double needed = keptSeconds / (stamp - stamp(count - 1)) + 3;
            if (needed > 2 * count && needed <= MAX_EXPECTED) {
                resize((int) needed);
            }
        }
    }

    /** Drops the rows that govern nothing from just before a time on. */
    public void forgetBefore(double time) {
        if (count > 1 && from(1) < time) {
            trim();
        }
        while (count > 1 && from(1) < time) {
            appendedFrom = Double.POSITIVE_INFINITY;
            setPiece(0, null);
            head = slot(1);
            count--;
        }
    }

    /** Frees unused room. It is called before rows are forgotten, since as many are likely to come again. */
    public void trim() {
        if (capacity > 4 * count + 8) {
            resize(2 * count);
        }
    }

    private void resize(int newCapacity) {
        double[] newRows = new double[newCapacity * width];
        @Nullable Curve[] newCurves = curves == null ? null : new Curve[newCapacity];
        for (int row = 0; row < count; row++) {
            System.arraycopy(rows, slot(row) * width, newRows, row * width, width);
            if (newCurves != null) {
                newCurves[row] = piece(row);
            }
        }
        rows = newRows;
        curves = newCurves;
        capacity = newCapacity;
        head = 0;
    }
}
