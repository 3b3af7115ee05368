package org.onecenter.geometry.internal.circumball;

import static org.onecenter.geometry.internal.algebra.Vectors.set;

import org.jspecify.annotations.Nullable;
import org.onecenter.geometry.internal.algebra.Arithmetic;
import org.onecenter.geometry.internal.algebra.Curve;
import org.onecenter.geometry.internal.algebra.Polynomial;
import org.onecenter.geometry.internal.circumball.Chart.Vector;

/**
 * The ball through the corners of a simplex, without a single fraction. In the terms of {@link Edges} its center is
 * {@code N / D}, the solution of {@code 2 q_j E_j . y = |E_j|^2}.
 */
final class Circumball<P extends Polynomial<P>> {
    private final Arithmetic<P> arithmetic;
    private final Edges<P> edges;
    private final Edges.Solution<P> center;
    private final P denominator;
    private P @Nullable [] weights;

    /** The last curve that was projected, and its coordinates. */
    private @Nullable Curve projected;

    private P @Nullable [] projection;

    Circumball(Edges<P> edges) {
        this.edges = edges;
        arithmetic = edges.arithmetic;
        denominator = edges.denominator();
        center = edges.count() < 2
                ? new Edges.Solution<>(
                        arithmetic.vector(0),
                        edges.count() == 0 ? edges.zeroVector() : edges.edge(0).numerators())
                : edges.solve(squaredLengths(edges));
    }

    /** The right side of the system: each {@code |E_j|^2} times all other edges' denominators. */
    private static <P extends Polynomial<P>> P[] squaredLengths(Edges<P> edges) {
        P[] right = edges.arithmetic.vector(edges.count());
        for (int j = 0; j < right.length; j++) {
            set(right, j, edges.squaredLength(j).times(edges.denominatorsWithout(j)));
        }
        return right;
    }

    /** Has the sign of D where the curve is inside, and is zero on the boundary. */
    P containment(Curve curve) {
        Vector<P> edge = edges.edgeTo(curve);
        P[] e = edge.numerators();
        return arithmetic.cross(
                arithmetic.dot(center.offset(), e), edge.denominator().scaled(1), denominator, arithmetic.dot(e, e));
    }

    /** Positive where the radius is below the range. */
    P withinRange(double range) {
        P reach = denominator
                .times(edges.chart.base().denominator())
                .times(arithmetic.constant(range).scaled(edges.exponent));
        return reach.times(reach).minus(arithmetic.dot(center.offset(), center.offset()));
    }

    /** The numerators of the circumcenter's barycentric coordinates, and last their denominator. */
    P[] weights() {
        if (weights == null) {
            weights = edges.weights(center, denominator);
        }
        return weights;
    }

    /** Like {@link #weights}, for the point of the corners' affine hull that is nearest to a curve. */
    P[] coordinates(Curve curve) {
        if (projection == null || !curve.equals(projected)) {
            projection = edges.coordinates(edges.edgeTo(curve));
            projected = curve;
        }
        return projection;
    }

    CenterPath<P> path() {
        double[] origin = new double[center.offset().length];
        for (int axis = 0; axis < origin.length; axis++) {
            origin[axis] = edges.chart.origin(axis);
        }
        return new CenterPath<>(
                arithmetic,
                origin,
                edges.chart.base(),
                new Vector<>(center.offset(), denominator).scaled(-edges.exponent));
    }
}
