package org.onecenter.geometry.oracle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.fraction.BigFraction;
import org.apache.commons.math3.linear.Array2DRowFieldMatrix;
import org.apache.commons.math3.linear.ArrayFieldVector;
import org.apache.commons.math3.linear.FieldDecompositionSolver;
import org.apache.commons.math3.linear.FieldLUDecomposition;
import org.apache.commons.math3.linear.FieldVector;

/**
 * The circumball of affinely independent points, in fractions.
 *
 * @param weights the center as an affine combination of the boundary points
 */
public record ExactBall(
        List<FieldVector<BigFraction>> boundary,
        List<BigFraction> weights,
        FieldVector<BigFraction> center,
        BigFraction radiusSquared) {

    /** By the paper's Gram system; empty if the points are affinely dependent. */
    public static Optional<ExactBall> through(List<FieldVector<BigFraction>> points) {
        FieldVector<BigFraction> origin = points.get(0);
        int size = points.size() - 1;
        if (size == 0) {
            return Optional.of(new ExactBall(points, List.of(BigFraction.ONE), origin, BigFraction.ZERO));
        }
        List<FieldVector<BigFraction>> edges =
                points.stream().skip(1).map(point -> point.subtract(origin)).toList();
        BigFraction[][] gram = new BigFraction[size][size];
        BigFraction[] halves = new BigFraction[size];
        for (int i = 0; i < size; i++) {
            FieldVector<BigFraction> edge = edges.get(i);
            Arrays.setAll(gram[i], j -> edge.dotProduct(edges.get(j)));
            halves[i] = gram[i][i].divide(2);
        }
        FieldDecompositionSolver<BigFraction> solver =
                new FieldLUDecomposition<>(new Array2DRowFieldMatrix<>(gram)).getSolver();
        if (!solver.isNonSingular()) {
            return Optional.empty();
        }
        List<BigFraction> weights = new ArrayList<>(
                List.of(solver.solve(new ArrayFieldVector<>(halves)).toArray()));
        FieldVector<BigFraction> center = origin;
        for (int i = 0; i < size; i++) {
            center = center.add(edges.get(i).mapMultiply(weights.get(i)));
        }
        weights.add(0, weights.stream().reduce(BigFraction.ONE, BigFraction::subtract));
        return Optional.of(new ExactBall(points, weights, center, Exact.squaredDistance(center, origin)));
    }

    /**
     * The smallest enclosing ball: while a point is outside, the farthest one and some of the boundary make a larger
     * ball. It returns only a ball that meets the paper's criterion, so a fault here cannot pass for an answer.
     */
    public static ExactBall enclosing(Collection<FieldVector<BigFraction>> points) {
        return enclosing(points, List.of(points.iterator().next()));
    }

    /** The same ball, found sooner if the hint, which is some of the points, is near its support. */
    public static ExactBall enclosing(
            Collection<FieldVector<BigFraction>> points, List<FieldVector<BigFraction>> hint) {
        ExactBall ball = through(hint)
                .filter(ExactBall::isCenterInHull)
                .or(() -> through(hint.subList(0, 1)))
                .orElseThrow();
        while (true) {
            FieldVector<BigFraction> center = ball.center();
            double[] near = Exact.rounded(center);
            ExactBall current = ball;
            Optional<FieldVector<BigFraction>> outside = points.stream()
                    .filter(point -> current.side(point) > 0)
                    .max(Comparator.comparing(point -> Exact.rounded(Exact.squaredDistance(point, Exact.point(near)))));
            if (outside.isEmpty()) {
                return ball;
            }
            ball = ball.grownTo(outside.get());
        }
    }

    /** Positive outside the ball, zero on its boundary. */
    public int side(FieldVector<BigFraction> point) {
        return Exact.squaredDistance(center, point).compareTo(radiusSquared);
    }

    public boolean holds(Collection<FieldVector<BigFraction>> points) {
        return points.stream().allMatch(point -> side(point) <= 0);
    }

    public boolean isCenterInHull() {
        return weights.stream().allMatch(weight -> weight.getNumerator().signum() >= 0);
    }

    /** Whether the boundary points are a minimal support: the center is inside their hull, and on none of its faces. */
    public boolean isMinimal() {
        return weights.stream().allMatch(weight -> weight.getNumerator().signum() > 0);
    }

    public double radius() {
        return Math.sqrt(Exact.rounded(radiusSquared));
    }

    private ExactBall grownTo(FieldVector<BigFraction> point) {
        for (int size = boundary.size(); size > 0; size--) {
            for (List<FieldVector<BigFraction>> subset : Exact.subsets(boundary, size)) {
                subset.add(point);
                Optional<ExactBall> ball = through(subset).filter(b -> b.isMinimal() && b.holds(boundary));
                if (ball.isPresent()) {
                    return ball.get();
                }
            }
        }
        throw new AssertionError("no subset supports the ball");
    }
}
