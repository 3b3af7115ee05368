package org.onecenter.geometry.internal.algebra;

import static org.onecenter.geometry.internal.algebra.Vectors.set;

import java.util.ArrayList;
import java.util.List;

/** Cramer's rule for up to three unknowns. It needs no division, so it works on a frame of any width. */
final class Cofactors<P extends Polynomial<P>> implements LinearSystem<P> {
    static final int MAX_SIZE = 3;

    private final Arithmetic<P> arithmetic;
    private final List<P[]> cofactors = new ArrayList<>(MAX_SIZE);
    private final P determinant;

    Cofactors(Arithmetic<P> arithmetic, List<P[]> rows) {
        this.arithmetic = arithmetic;
        int size = rows.size();
        for (int i = 0; i < size; i++) {
            P[] next = rows.get((i + 1) % size);
            P[] last = rows.get((i + 2) % size);
            P[] row = arithmetic.vector(size);
            for (int j = 0; j < size; j++) {
                int a = (j + 1) % size;
                int b = (j + 2) % size;
                set(
                        row,
                        j,
                        switch (size) {
                            case 1 -> arithmetic.constant(1);
                            case 2 -> i == j ? next[a] : arithmetic.constant(0).minus(next[a]);
                            default -> next[a].times(last[b]).minus(next[b].times(last[a]));
                        });
            }
            cofactors.add(row);
        }
        determinant = arithmetic.dot(rows.get(0), cofactors.get(0));
    }

    @Override
    public P determinant() {
        return determinant;
    }

    @Override
    public P[] solve(P[] right) {
        return product(LinearSystem.transposed(arithmetic, cofactors), right);
    }

    @Override
    public P[] solveTransposed(P[] right) {
        return product(cofactors, right);
    }

    private P[] product(List<P[]> matrix, P[] vector) {
        P[] product = arithmetic.vector(vector.length);
        for (int i = 0; i < product.length; i++) {
            set(product, i, arithmetic.dot(matrix.get(i), vector));
        }
        return product;
    }
}
