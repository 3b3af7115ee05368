package org.onecenter.geometry.internal.voronoi;

/**
 * Gaussian elimination in doubles, in which every entry carries a bound on its distance from the value that exact
 * arithmetic would give with the same pivots. One instance is reused for many systems of one size.
 */
final class BoundedSolver {
    /** The relative error of one rounding. */
    static final double ROUNDING = 0x1p-53;

    /** Added to every bound: far above all that underflow can lose, and its square is still a normal double. */
    static final double TINY = 0x1p-500;

    /** A bound is itself computed with fewer than 16 roundings; this factor makes up for 32. */
    private static final double OUTWARD = 1 + 32 * ROUNDING;

    private final int size;
    private final double[][] values;
    private final double[][] errors;

    BoundedSolver(int size) {
        this.size = size;
        this.values = new double[size][size + 1];
        this.errors = new double[size][size + 1];
    }

    /** Column {@code size} is the right-hand side. */
    void set(int row, int column, double value, double error) {
        values[row][column] = value;
        errors[row][column] = error * OUTWARD + TINY;
    }

    /** Solves the system that was set, and uses it up. False if a pivot is too uncertain to divide by. */
    boolean solve() {
        for (int pivot = 0; pivot < size; pivot++) {
            int best = pivot;
            for (int row = pivot + 1; row < size; row++) {
                best = Math.abs(values[row][pivot]) > Math.abs(values[best][pivot]) ? row : best;
            }
            swap(values, pivot, best);
            swap(errors, pivot, best);
            if (!(2 * errors[pivot][pivot] < Math.abs(values[pivot][pivot]))) {
                return false;
            }
            for (int column = pivot + 1; column <= size; column++) {
                divide(pivot, column);
                for (int row = pivot + 1; row < size; row++) {
                    eliminate(row, pivot, column);
                }
            }
        }
        for (int pivot = size - 1; pivot > 0; pivot--) {
            for (int row = 0; row < pivot; row++) {
                eliminate(row, pivot, size);
            }
        }
        return true;
    }

    double unknown(int index) {
        return values[index][size];
    }

    /** Infinite or NaN after an overflow. */
    double error(int index) {
        return errors[index][size];
    }

    /** For a within da and p within dp, a / p is within (da + |a / p| dp) / (|p| - dp), and one rounding. */
    private void divide(int pivot, int column) {
        double divisor = values[pivot][pivot];
        double doubt = errors[pivot][pivot];
        double quotient = values[pivot][column] / divisor;
        double carried = (errors[pivot][column] + (Math.abs(quotient) + TINY) * doubt) / (Math.abs(divisor) - doubt);
        set(pivot, column, quotient, carried + ROUNDING * Math.abs(quotient));
    }

    /** For x, m and y within dx, dm and dy, x - m y is within dx + |m| dy + dm (|y| + dy), and two roundings. */
    private void eliminate(int row, int pivot, int column) {
        double m = values[row][pivot];
        double y = values[pivot][column];
        double dy = errors[pivot][column];
        double product = m * y;
        double result = values[row][column] - product;
        double carried = errors[row][column] + Math.abs(m) * dy + errors[row][pivot] * (Math.abs(y) + dy);
        set(row, column, result, carried + ROUNDING * (Math.abs(product) + Math.abs(result)));
    }

    private static void swap(double[][] rows, int i, int j) {
        double[] row = rows[i];
        rows[i] = rows[j];
        rows[j] = row;
    }
}
