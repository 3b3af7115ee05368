package org.onecenter.geometry.internal.algebra;

import static org.onecenter.geometry.internal.algebra.Vectors.set;

import java.util.ArrayList;
import java.util.List;

/**
 * A square matrix of polynomials, solved without fractions: a solution comes multiplied by the determinant. Where the
 * matrix is singular, solutions mean nothing.
 */
public interface LinearSystem<P extends Polynomial<P>> {
    static <P extends Polynomial<P>> LinearSystem<P> of(Arithmetic<P> arithmetic, List<P[]> rows) {
        return rows.size() <= Cofactors.MAX_SIZE
                ? new Cofactors<>(arithmetic, rows)
                : new Elimination<>(arithmetic, rows);
    }

    static <P extends Polynomial<P>> List<P[]> transposed(Arithmetic<P> arithmetic, List<P[]> rows) {
        List<P[]> columns = new ArrayList<>(rows.get(0).length);
        for (int j = 0; j < rows.get(0).length; j++) {
            P[] column = arithmetic.vector(rows.size());
            for (int i = 0; i < column.length; i++) {
                set(column, i, rows.get(i)[j]);
            }
            columns.add(column);
        }
        return columns;
    }

    P determinant();

    P[] solve(P[] right);

    P[] solveTransposed(P[] right);
}
