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
 * The circumball of a simplex on one frame and at one precision, without a single fraction.
 *
 * <p>In the first corner's {@link Chart} the other corners are {@code E_j / q_j} and the circumcenter is {@code N / D},
 * the solution of {@code 2 q_j E_j . y = |E_j|^2} in the span of the edges. With as many edges as axes that they use,
 * this is a square system. Otherwise {@code y = sum of m_j E_j} leads to the Gram system, of twice the degree.
 */
final class Circumball<P extends Polynomial<P>> {
    /** Edges are scaled by a power of two where their products could leave 2^-400 to 2^400. */
    private static final int SAFE_EXPONENT = 400;

    private final Arithmetic<P> arithmetic;
    private final Chart<P> chart;
    private final List<Vector<P>> edges;
    private final int exponent;
    private final int[] axes;
    private final boolean square;
    private final @Nullable LinearSystem<P> system;
    /** The system's solution: m times D, if it is the Gram system. Empty for less than two edges. */
    private final P[] mix;

    private final P[] offset;
    private final P denominator;
    private P @Nullable [] weights;
    /** The last curve that was projected, and its coordinates. */
    private @Nullable Curve projected;

    private P @Nullable [] projection;

    /** The axes are those on which the corners may differ, and are at least as many as the edges. */
    Circumball(Arithmetic<P> arithmetic, Frame frame, List<Curve> corners, int[] axes) {
        this.arithmetic = arithmetic;
        this.axes = axes;
        chart = new Chart<>(arithmetic, frame, corners.get(0));
        int count = corners.size() - 1;
        edges = edges(chart, corners);
        exponent = scale(edges);
        square = count > 1 && count == axes.length;
        system = count == 0 ? null : LinearSystem.of(arithmetic, rows());
        offset = arithmetic.vector(corners.get(0).dimension());
        Arrays.fill(offset, arithmetic.constant(0));
        if (system == null || count == 1) {
            // The middle of one edge: its squared length cancels.
            mix = arithmetic.vector(0);
            denominator = commonDenominator().scaled(count);
            if (count == 1) {
                System.arraycopy(numerators(0), 0, offset, 0, offset.length);
            }
        } else {
            mix = system.solve(squaredLengths());
            denominator = system.determinant().times(commonDenominator()).scaled(1);
            fillOffset();
        }
    }

    private static <P extends Polynomial<P>> List<Vector<P>> edges(Chart<P> chart, List<Curve> corners) {
        List<Vector<P>> edges = new ArrayList<>(corners.size() - 1);
        for (int j = 1; j < corners.size(); j++) {
            edges.add(chart.edge(corners.get(j)));
        }
        return edges;
    }

    /** Scales the edges if need be, and returns the power of two. */
    private static <P extends Polynomial<P>> int scale(List<Vector<P>> edges) {
        int size = Integer.MIN_VALUE;
        for (int j = 0; j < edges.size(); j++) {
            for (P numerator : edges.get(j).numerators()) {
                size = numerator.isZero() ? size : Math.max(size, numerator.exponent());
            }
        }
        if (size == Integer.MIN_VALUE || Math.abs(size) * (2 * edges.size() + 2) < SAFE_EXPONENT) {
            return 0;
        }
        int exponent = -size;
        edges.replaceAll(edge -> edge.scaled(exponent));
        return exponent;
    }

    private P commonDenominator() {
        P product = arithmetic.constant(1);
        for (int j = 0; j < edges.size(); j++) {
            product = product.times(edges.get(j).denominator());
        }
        return product;
    }

    /** The right side of the system: each {@code |E_j|^2} times all other edges' denominators. */
    private P[] squaredLengths() {
        P[] right = arithmetic.vector(edges.size());
        for (int j = 0; j < right.length; j++) {
            P squared = arithmetic.dot(numerators(j), numerators(j));
            for (int i = 0; i < right.length; i++) {
                squared = i == j ? squared : squared.times(edges.get(i).denominator());
            }
            set(right, j, squared);
        }
        return right;
    }

    private void fillOffset() {
        for (int i = 0; i < axes.length; i++) {
            set(offset, axes[i], square ? mix[i] : arithmetic.dot(mix, column(axes[i])));
        }
    }

    private P[] numerators(int edge) {
        return edges.get(edge).numerators();
    }

    private P[] column(int axis) {
        P[] column = arithmetic.vector(edges.size());
        for (int j = 0; j < column.length; j++) {
            set(column, j, numerators(j)[axis]);
        }
        return column;
    }

    private List<P[]> rows() {
        List<P[]> rows = new ArrayList<>(edges.size());
        for (int i = 0; i < edges.size(); i++) {
            P[] row = arithmetic.vector(edges.size());
            for (int j = 0; j < row.length; j++) {
                set(row, j, !square && j < i ? rows.get(j)[i] : component(numerators(i), j));
            }
            rows.add(row);
        }
        return rows;
    }

    /** What equation j of the system sees of a vector. */
    private P component(P[] vector, int j) {
        return square ? vector[axes[j]] : arithmetic.dot(vector, numerators(j));
    }

    /** Zero exactly where the corners are affinely dependent. */
    P determinant() {
        return system == null ? arithmetic.constant(1) : system.determinant();
    }

    P denominator() {
        return denominator;
    }

    /** Has the sign of D where the curve is inside, and is zero on the boundary. */
    P containment(Curve curve) {
        Vector<P> edge = chart.edge(curve).scaled(exponent);
        P[] e = edge.numerators();
        P along = arithmetic.dot(offset, e).times(edge.denominator().scaled(1));
        return along.minus(denominator.times(arithmetic.dot(e, e)));
    }

    /** Positive where the radius is below the range. */
    P withinRange(double range) {
        P reach = denominator
                .times(chart.base().denominator())
                .times(arithmetic.constant(range).scaled(exponent));
        return reach.times(reach).minus(arithmetic.dot(offset, offset));
    }

    /** The numerators of the circumcenter's barycentric coordinates, and last their denominator. */
    P[] weights() {
        P[] known = weights;
        if (known == null) {
            known = square || edges.size() < 2
                    ? coordinates(new Vector<>(offset, denominator))
                    : barycentric(mix, denominator);
            weights = known;
        }
        return known;
    }

    /** Like {@link #weights}, for the point of the corners' affine hull that is nearest to a curve. */
    P[] coordinates(Curve curve) {
        P[] known = projection;
        if (known == null || !curve.equals(projected)) {
            known = coordinates(chart.edge(curve).scaled(exponent));
            projection = known;
            projected = curve;
        }
        return known;
    }

    private P[] coordinates(Vector<P> vector) {
        P[] right = arithmetic.vector(edges.size());
        for (int j = 0; j < right.length; j++) {
            set(right, j, component(vector.numerators(), j));
        }
        return barycentric(
                system == null ? right : system.solveTransposed(right),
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

    CenterPath<P> path() {
        double[] origin = new double[offset.length];
        Arrays.setAll(origin, chart::origin);
        return new CenterPath<>(arithmetic, origin, chart.base(), new Vector<>(offset, denominator).scaled(-exponent));
    }
}
