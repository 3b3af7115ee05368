package org.onecenter.geometry.internal.circumball;

import static org.onecenter.geometry.internal.algebra.Vectors.set;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.onecenter.geometry.internal.algebra.Arithmetic;
import org.onecenter.geometry.internal.algebra.Curve;
import org.onecenter.geometry.internal.algebra.Frame;
import org.onecenter.geometry.internal.algebra.LinearSystem;
import org.onecenter.geometry.internal.algebra.Polynomial;
import org.onecenter.geometry.internal.circumball.Chart.Vector;

/**
 * A simplex on one frame and at one precision: its edges, and the linear system that its center solves.
 *
 * <p>In the first corner's {@link Chart} the other corners are {@code E_j / q_j}. A center y lies in the span of the
 * edges, and has a given product {@code E_j . y} with each. With as many edges as axes that they use, this is a square
 * system. Otherwise {@code y = sum of m_j E_j} leads to the Gram system, of twice the degree.
 */
final class Edges<P extends Polynomial<P>> {
    /** Edges are scaled by a power of two where their products could leave 2^-400 to 2^400. */
    private static final int SAFE_EXPONENT = 400;

    /** The most lengths that a formula for balls multiplies. */
    private static final int POWER_WITH_RADII = 20;

    /**
     * A solution of the system, times its determinant.
     *
     * @param mix the system's own unknowns: the m_j, if it is the Gram system
     * @param offset y, on all axes
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and never written to once it is made.
    record Solution<P extends Polynomial<P>>(P[] mix, P[] offset) {}

    final Arithmetic<P> arithmetic;
    final Chart<P> chart;

    /** All edges are multiplied by two to this power. */
    final int exponent;

    private final List<Curve> corners;
    private final List<Vector<P>> edges;
    private final int[] axes;
    private final boolean square;

    // What follows is built when it is first asked for.
    private @Nullable LinearSystem<P> system;
    private P @Nullable [] squaredLengths;
    private @Nullable P denominator;
    private @Nullable Circumball<P> circumball;
    private @Nullable TangentBall<P> tangentBall;

    /** The axes are those on which the corners may differ, and are at least as many as the edges. */
    Edges(Arithmetic<P> arithmetic, Frame frame, List<Curve> corners, int[] axes, boolean hasRadii) {
        this.arithmetic = arithmetic;
        this.corners = corners;
        this.axes = axes;
        chart = new Chart<>(arithmetic, frame, corners.get(0));
        edges = new ArrayList<>(corners.size() - 1);
        for (int j = 1; j < corners.size(); j++) {
            edges.add(chart.edge(corners.get(j)));
        }
        exponent = scale(edges, hasRadii ? POWER_WITH_RADII : 2 * corners.size());
        square = edges.size() > 1 && edges.size() == axes.length;
    }

    /** Scales the edges if a product of so many of them needs it, and returns the power of two. */
    private static <P extends Polynomial<P>> int scale(List<Vector<P>> edges, int power) {
        int size = Integer.MIN_VALUE;
        for (int j = 0; j < edges.size(); j++) {
            for (P numerator : edges.get(j).numerators()) {
                size = numerator.isZero() ? size : Math.max(size, numerator.exponent());
            }
        }
        if (size == Integer.MIN_VALUE || Math.abs(size) * power < SAFE_EXPONENT) {
            return 0;
        }
        int exponent = -size;
        edges.replaceAll(edge -> edge.scaled(exponent));
        return exponent;
    }

    /** The ball through the corners, taken as points. */
    Circumball<P> circumball() {
        if (circumball == null) {
            circumball = new Circumball<>(this);
        }
        return circumball;
    }

    /** The ball that the corners' balls touch from inside. */
    TangentBall<P> tangentBall() {
        if (tangentBall == null) {
            tangentBall = new TangentBall<>(this, corners);
        }
        return tangentBall;
    }

    int count() {
        return edges.size();
    }

    boolean isSquare() {
        return square;
    }

    Vector<P> edge(int j) {
        return edges.get(j);
    }

    /** {@code |E_j|^2}. */
    P squaredLength(int j) {
        if (squaredLengths == null) {
            squaredLengths = arithmetic.vector(edges.size());
            for (int i = 0; i < squaredLengths.length; i++) {
                set(
                        squaredLengths,
                        i,
                        arithmetic.dot(edges.get(i).numerators(), edges.get(i).numerators()));
            }
        }
        return squaredLengths[j];
    }

    /** The edge to any curve, scaled like the corners' own. */
    Vector<P> edgeTo(Curve curve) {
        return chart.edge(curve).scaled(exponent);
    }

    P[] zeroVector() {
        P[] zero = arithmetic.vector(corners.get(0).dimension());
        Arrays.fill(zero, arithmetic.constant(0));
        return zero;
    }

    /** The product of the q_j, but for one; -1 leaves none out. */
    P denominatorsWithout(int left) {
        P product = arithmetic.constant(1);
        for (int j = 0; j < edges.size(); j++) {
            product = j == left ? product : product.times(edges.get(j).denominator());
        }
        return product;
    }

    /** Zero exactly where the corners are affinely dependent. */
    P determinant() {
        return edges.isEmpty() ? arithmetic.constant(1) : system().determinant();
    }

    /** D, the center's denominator. In the middle of a single edge the determinant, its squared length, cancels. */
    P denominator() {
        if (denominator == null) {
            P common = denominatorsWithout(-1);
            denominator = count() < 2
                    ? common.scaled(count())
                    : determinant().times(common).scaled(1);
        }
        return denominator;
    }

    private LinearSystem<P> system() {
        if (system == null) {
            List<P[]> rows = new ArrayList<>(edges.size());
            for (int i = 0; i < edges.size(); i++) {
                P[] row = arithmetic.vector(edges.size());
                for (int j = 0; j < row.length; j++) {
                    // The Gram matrix is symmetric, and its diagonal is needed for the right side too.
                    set(
                            row,
                            j,
                            square || j > i
                                    ? component(edges.get(i).numerators(), j)
                                    : j < i ? rows.get(j)[i] : squaredLength(j));
                }
                rows.add(row);
            }
            system = LinearSystem.of(arithmetic, rows);
        }
        return system;
    }

    /** What equation j of the system sees of a vector. */
    private P component(P[] vector, int j) {
        return square ? vector[axes[j]] : arithmetic.dot(vector, edges.get(j).numerators());
    }

    /** The y that has these products with the edges. There must be an edge. */
    Solution<P> solve(P[] products) {
        P[] mix = system().solve(products);
        if (square && axes.length == corners.get(0).dimension()) {
            return new Solution<>(mix, mix);
        }
        P[] offset = zeroVector();
        for (int i = 0; i < axes.length; i++) {
            set(offset, axes[i], square ? mix[i] : arithmetic.dot(mix, column(axes[i])));
        }
        return new Solution<>(mix, offset);
    }

    private P[] column(int axis) {
        P[] column = arithmetic.vector(edges.size());
        for (int j = 0; j < column.length; j++) {
            set(column, j, edges.get(j).numerators()[axis]);
        }
        return column;
    }

    /** The numerators of the barycentric coordinates of a solution over a divisor, and last their denominator. */
    P[] weights(Solution<P> solution, P divisor) {
        return square || count() < 2
                ? coordinates(new Vector<>(solution.offset(), divisor))
                : barycentric(solution.mix(), divisor);
    }

    /** Like {@link #weights}, for the point of the corners' affine hull that is nearest to the end of a vector. */
    P[] coordinates(Vector<P> vector) {
        P[] right = arithmetic.vector(edges.size());
        for (int j = 0; j < right.length; j++) {
            set(right, j, component(vector.numerators(), j));
        }
        return barycentric(
                edges.isEmpty() ? right : system().solveTransposed(right),
                determinant().times(vector.denominator()));
    }

    /** The barycentric coordinates of the sum of {@code shares_j E_j / total}. */
    private P[] barycentric(P[] shares, P total) {
        P[] coordinates = arithmetic.vector(shares.length + 2);
        set(coordinates, 0, total);
        set(coordinates, shares.length + 1, total);
        for (int j = 0; j < shares.length; j++) {
            set(coordinates, j + 1, shares[j].times(edges.get(j).denominator()));
            set(coordinates, 0, coordinates[0].minus(coordinates[j + 1]));
        }
        return coordinates;
    }
}
