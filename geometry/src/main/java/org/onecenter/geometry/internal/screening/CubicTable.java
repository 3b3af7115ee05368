package org.onecenter.geometry.internal.screening;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.onecenter.geometry.internal.algebra.Curve;
import org.onecenter.geometry.internal.circumball.InnerBall;
import org.onecenter.geometry.internal.track.Track;

/**
 * The plans of some points from one time on, in flat arrays, so that their depths in a ball are a few loops that the JIT
 * vectorises. It has those points that are on a polynomial piece of at most the third degree at its start. Any change of a
 * point voids it.
 */
final class CubicTable {
    /** About how many depths a table gives for the cost of testing one track. */
    static final int GAIN = 8;

    private static final int TERMS = 4;

    /** So many points are looked at to tell whether a table pays. */
    private static final int PROBES = 8;

    /** A term is rounded at most 13 times in Horner's rule on a rounded s, 9 in the distance, and 60 in the bend. */
    private static final double ROUNDING = 0x1p-46;

    private final List<Track> tracks;
    private final double from;
    private final double to;
    private final double[] epochs;
    private final double[] scales;

    /** By axis, power of s, and point. */
    private final double[][][] coefficients;

    /** For each point its greatest radius, plus the errors of its coordinates. */
    private final double[] reaches;

    /** An eighth of each point's greatest acceleration. That is linear for a cubic, and so is longest at an end. */
    private final double[] bends;

    /** Up to when the table is right for each point; negative infinity for one that it does not have. */
    private final double[] ends;

    /** The earliest of those. */
    private double firstEnd = Double.POSITIVE_INFINITY;

    // Room for one pass.
    private final double[] localTimes;
    private final double[] squares;

    /** Takes one pass over the tracks. */
    CubicTable(List<Track> tracks, double from, double to) {
        int size = tracks.size();
        this.tracks = tracks;
        this.from = from;
        this.to = to;
        epochs = new double[size];
        scales = new double[size];
        coefficients = new double[tracks.get(0).dimension()][][];
        Arrays.setAll(coefficients, axis ->
                new double[][] {new double[size], new double[size], new double[size], new double[size]});
        reaches = new double[size];
        bends = new double[size];
        ends = new double[size];
        localTimes = new double[size];
        squares = new double[size];
        // The pieces are fetched in a short loop of their own, so that the waits for memory overlap.
        @Nullable Curve[] pieces = new Curve[size];
        for (int i = 0; i < size; i++) {
            Track track = tracks.get(i);
            int row = track.presentRowAt(from);
            pieces[i] = cubic(track, row);
            double end = pieces[i] == null ? Double.NEGATIVE_INFINITY : track.end(row);
            ends[i] = end < to ? end : to;
            firstEnd = end < firstEnd ? end : firstEnd;
        }
        for (int i = 0; i < size; i++) {
            Curve piece = pieces[i];
            if (piece != null) {
                put(i, piece);
            }
        }
    }

    private static @Nullable Curve cubic(Track track, int row) {
        Curve piece = row < 0 ? null : track.piece(row);
        return piece != null && piece.isPolynomial() && piece.terms() <= TERMS ? piece : null;
    }

    /** Whether a table would have most of some points from one time to another. */
    static boolean suits(List<Track> tracks, double from, double to) {
        int count = 0;
        for (int probe = 0; probe < PROBES && !tracks.isEmpty(); probe++) {
            Track track = tracks.get((int) ((long) probe * tracks.size() / PROBES));
            int row = track.presentRowAt(from);
            count += cubic(track, row) != null && track.end(row) >= to ? 1 : 0;
        }
        return 2 * count > PROBES;
    }

    private void put(int point, Curve piece) {
        double perScale = 1 / piece.scale();
        double first = (from - piece.epoch()) * perScale;
        double last = (ends[point] - piece.epoch()) * perScale;
        double far = last > -first ? last : -first;
        double magnitude = 0;
        double early = 0;
        double late = 0;
        for (int axis = 0; axis < coefficients.length; axis++) {
            double[][] byPower = coefficients[axis];
            double c0 = piece.coefficient(axis, 0);
            double c1 = piece.coefficient(axis, 1);
            double c2 = piece.coefficient(axis, 2);
            double c3 = piece.coefficient(axis, 3);
            byPower[0][point] = c0;
            byPower[1][point] = c1;
            byPower[2][point] = c2;
            byPower[3][point] = c3;
            magnitude += Math.abs(c0) + far * (Math.abs(c1) + far * (Math.abs(c2) + far * Math.abs(c3)));
            early += (c2 + 3 * c3 * first) * (c2 + 3 * c3 * first);
            late += (c2 + 3 * c3 * last) * (c2 + 3 * c3 * last);
        }
        epochs[point] = piece.epoch();
        scales[point] = piece.scale();
        reaches[point] = piece.radiusAt(ends[point]) * (1 + ROUNDING) + ROUNDING * magnitude;
        bends[point] = Math.sqrt(early > late ? early : late) * perScale * perScale / 4;
    }

    /** Whether it has most of its points between two times. */
    boolean covers(double start, double end) {
        int count = 0;
        for (int probe = 0; probe < PROBES; probe++) {
            count += ends[(int) ((long) probe * ends.length / PROBES)] >= end ? 1 : 0;
        }
        return from <= start && end <= to && 2 * count > PROBES;
    }

    /**
     * Each point's {@linkplain InnerBall depth} between two times within the table's: the least of some chords', less the
     * bend. A curve strays from its chord by at most an eighth of its greatest acceleration times the duration squared.
     */
    double[] depths(InnerBall ball, double start, double end, int chords) {
        double[] depths = new double[ends.length];
        Arrays.fill(depths, Double.POSITIVE_INFINITY);
        lowerToDepthsAt(ball, start, depths);
        double longest = 0;
        double time = start;
        for (int chord = 1; chord <= chords; chord++) {
            double next = chord == chords ? end : Math.min(end, start + (end - start) * chord / chords);
            lowerToDepthsAt(ball, next, depths);
            longest = Math.max(longest, next - time);
            time = next;
        }
        subtractStraying(longest * longest, depths);
        for (int i = 0; firstEnd < end && i < depths.length; i++) {
            if (ends[i] < end) {
                depths[i] = tracks.get(i).depth(ball, start, end);
            }
        }
        return depths;
    }

    /** The same at an instant; negative infinity for a point that the table does not have then. */
    double[] depthsAt(InnerBall ball, double time) {
        double[] depths = depths(ball, time, time, 0);
        for (int i = 0; firstEnd <= time && i < depths.length; i++) {
            depths[i] = ends[i] > time ? depths[i] : Double.NEGATIVE_INFINITY;
        }
        return depths;
    }

    private void lowerToDepthsAt(InnerBall ball, double time, double[] depths) {
        setLocalTimes(time);
        Arrays.fill(squares, 0);
        for (int axis = 0; axis < coefficients.length; axis++) {
            addSquaredGaps(coefficients[axis], localTimes, ball.centerAt(axis, time), squares);
        }
        lower(ball.radiusAt(time), squares, depths);
    }

    // Each loop has a method of its own, and is short. Otherwise the JIT does not vectorise it.

    private void setLocalTimes(double time) {
        for (int i = 0; i < localTimes.length; i++) {
            localTimes[i] = (time - epochs[i]) / scales[i];
        }
    }

    private static void addSquaredGaps(double[][] byPower, double[] s, double center, double[] sums) {
        double[] c0 = byPower[0];
        double[] c1 = byPower[1];
        double[] c2 = byPower[2];
        double[] c3 = byPower[3];
        for (int i = 0; i < sums.length; i++) {
            double gap = c0[i] + s[i] * (c1[i] + s[i] * (c2[i] + s[i] * c3[i])) - center;
            sums[i] += gap * gap;
        }
    }

    private static void lower(double radius, double[] squares, double[] depths) {
        for (int i = 0; i < depths.length; i++) {
            depths[i] = Math.min(depths[i], radius - Math.sqrt(squares[i]));
        }
    }

    private void subtractStraying(double squaredDuration, double[] depths) {
        for (int i = 0; i < depths.length; i++) {
            depths[i] -= reaches[i] + squaredDuration * bends[i];
        }
    }
}
