package org.onecenter.geometry.internal.algebra;

import static org.onecenter.geometry.internal.algebra.Vectors.set;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Bareiss's fraction-free elimination, kept as an LU decomposition. Every entry is a minor, so each division is exact.
 * An estimate can only be divided by one that keeps well away from zero; on too wide a frame the error is infinite.
 */
final class Elimination<P extends Polynomial<P>> implements LinearSystem<P> {
    private final Arithmetic<P> arithmetic;
    private final int size;
    /** The upper triangle is U; below it each entry stays as it was when its column was eliminated. */
    private final List<P[]> table = new ArrayList<>();
    /** The row of the matrix that each row of the table came from. */
    private final List<Integer> order;
    /** The degree of entry (i, j) is at most rowDegree[i] + columnDegree[j], which bounds that of each minor. */
    private final int[] rowDegree;

    private final int[] columnDegree;
    private boolean negative;
    private boolean singular;

    Elimination(Arithmetic<P> arithmetic, List<P[]> rows) {
        this.arithmetic = arithmetic;
        size = rows.size();
        order = new ArrayList<>(IntStream.range(0, size).boxed().toList());
        rowDegree = new int[size];
        columnDegree = new int[size];
        for (int j = 0; j < size; j++) {
            columnDegree[j] = Integer.MAX_VALUE;
            for (P[] row : rows) {
                columnDegree[j] = Math.min(columnDegree[j], row[j].terms() - 1);
            }
        }
        for (int i = 0; i < size; i++) {
            table.add(rows.get(i).clone());
            rowDegree[i] = excess(rows.get(i), columnDegree);
        }
        int leading = 0;
        for (int step = 0; step < size - 1 && !singular; step++) {
            choosePivot(step);
            leading += rowDegree[order.get(step)] + columnDegree[step];
            for (int i = step + 1; i < size && !singular; i++) {
                P[] row = table.get(i);
                for (int j = step + 1; j < size; j++) {
                    int degree = leading + rowDegree[order.get(i)] + columnDegree[j];
                    set(row, j, eliminate(step, row[j], row[step], table.get(step)[j], degree));
                }
            }
        }
    }

    private int excess(P[] entries, int[] degrees) {
        int excess = 0;
        for (int j = 0; j < size; j++) {
            excess = Math.max(excess, entries[j].terms() - 1 - degrees[j]);
        }
        return excess;
    }

    private void choosePivot(int step) {
        int best = step;
        singular = true;
        for (int i = step; i < size; i++) {
            singular &= table.get(i)[step].isZero();
            best = table.get(i)[step].strength() > table.get(best)[step].strength() ? i : best;
        }
        Collections.swap(table, step, best);
        Collections.swap(order, step, best);
        negative ^= best != step;
    }

    private P eliminate(int step, P entry, P inColumn, P inRow, int degree) {
        P cross = arithmetic.cross(entry, pivot(step), inColumn, inRow);
        return step == 0 ? cross : cross.over(pivot(step - 1), Math.min(cross.terms(), degree + 1));
    }

    private P pivot(int step) {
        return table.get(step)[step];
    }

    private P signed(P value) {
        return negative ? arithmetic.constant(0).minus(value) : value;
    }

    @Override
    public P determinant() {
        return singular ? arithmetic.constant(0) : signed(pivot(size - 1));
    }

    @Override
    public P[] solve(P[] right) {
        P[] permuted = arithmetic.vector(size);
        for (int i = 0; i < size; i++) {
            set(permuted, i, right[order.get(i)]);
        }
        return substitute(table, permuted, permutedRowDegrees(), columnDegree);
    }

    @Override
    public P[] solveTransposed(P[] right) {
        // Minors do not change under transposition, so the transposed table decomposes the transposed matrix.
        List<P[]> transposed = LinearSystem.transposed(arithmetic, table);
        P[] permuted = substitute(transposed, right.clone(), columnDegree, permutedRowDegrees());
        P[] solution = arithmetic.vector(size);
        for (int i = 0; i < size; i++) {
            set(solution, order.get(i), permuted[i]);
        }
        return solution;
    }

    private int[] permutedRowDegrees() {
        return order.stream().mapToInt(row -> rowDegree[row]).toArray();
    }

    /** Forward and back substitution, in place. */
    private P[] substitute(List<P[]> rows, P[] x, int[] ofRow, int[] ofColumn) {
        if (singular) {
            return x;
        }
        int degree = excess(x, ofRow);
        for (int step = 0; step < size; step++) {
            degree += ofRow[step] + ofColumn[step];
            for (int i = step + 1; i < size; i++) {
                set(x, i, eliminate(step, x[i], rows.get(i)[step], x[step], degree + ofRow[i]));
            }
        }
        for (int i = size - 2; i >= 0; i--) {
            P rest = x[i].times(pivot(size - 1));
            for (int j = i + 1; j < size; j++) {
                rest = rest.minus(rows.get(i)[j].times(x[j]));
            }
            set(x, i, rest.over(pivot(i), Math.min(rest.terms(), degree - ofColumn[i] + 1)));
        }
        for (int i = 0; i < size; i++) {
            set(x, i, signed(x[i]));
        }
        return x;
    }
}
