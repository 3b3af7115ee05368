package org.onecenter.geometry.internal.algebra;

import static org.onecenter.geometry.internal.algebra.Vectors.set;

import java.util.ArrayList;
import java.util.List;

/** Cramer's rule for up to three unknowns. It needs no division, so it works on a frame of any width. */
final class Cofactors<P extends Polynomial<P>> implements LinearSystem<P> {
    static final int MAX_SIZE = 3;

    private final Arithmetic<P> arithmetic;
    private final List<P[]> adjugate;
    private final P determinant;

    Cofactors(Arithmetic<P> arithmetic, List<P[]> rows) {
        this.arithmetic = arithmetic;
        int size = rows.size();
        adjugate = new ArrayList<>(size);
        P[] firstColumn = arithmetic.vector(size);
        for (int j = 0; j < size; j++) {
            P[] row = arithmetic.vector(size);
            for (int i = 0; i < size; i++) {
                set(row, i, cofactor(rows, i, j));
            }
            adjugate.add(row);
            set(firstColumn, j, rows.get(j)[0]);
        }
        determinant = arithmetic.dot(adjugate.get(0), firstColumn);
    }

    private P cofactor(List<P[]> rows, int i, int j) {
        if (rows.size() == MAX_SIZE) {
            P[] next = rows.get((i + 1) % MAX_SIZE);
            P[] last = rows.get((i + 2) % MAX_SIZE);
            int a = (j + 1) % MAX_SIZE;
            int b = (j + 2) % MAX_SIZE;
            return arithmetic.cross(next[a], last[b], next[b], last[a]);
        }
        P minor = rows.size() == 1 ? arithmetic.constant(1) : rows.get(1 - i)[1 - j];
        return i == j ? minor : arithmetic.constant(0).minus(minor);
    }

    @Override
    public P determinant() {
        return determinant;
    }

    @Override
    public P[] solve(P[] right) {
        return product(adjugate, right);
    }

    @Override
    public P[] solveTransposed(P[] right) {
        return product(LinearSystem.transposed(arithmetic, adjugate), right);
    }

    private P[] product(List<P[]> matrix, P[] vector) {
        P[] product = arithmetic.vector(vector.length);
        for (int i = 0; i < product.length; i++) {
            set(product, i, arithmetic.dot(matrix.get(i), vector));
        }
        return product;
    }
}
