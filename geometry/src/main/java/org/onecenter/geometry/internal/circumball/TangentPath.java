package org.onecenter.geometry.internal.circumball;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.onecenter.geometry.internal.algebra.Arithmetic;
import org.onecenter.geometry.internal.algebra.DoublePolynomial;
import org.onecenter.geometry.internal.algebra.Frame;
import org.onecenter.geometry.internal.algebra.Polynomial;
import org.onecenter.geometry.internal.algebra.Series;
import org.onecenter.geometry.internal.algebra.ShortDecimals;
import org.onecenter.geometry.internal.algebra.Sign;
import org.onecenter.geometry.internal.circumball.Chart.Vector;

/**
 * A {@link TangentBall}'s center and radius on its frame, as power series with proven errors. They are algebraic
 * functions of time, so a series is what the screening uses and what is published.
 */
final class TangentPath<P extends Polynomial<P>> {
    /** The terms of the series that screens points and clears most inequalities. */
    private static final int ROUGH = 4;

    /** The terms that a short arc is published with. A longer one gets {@link Series#MAX_TERMS}. */
    private static final int SHORT = 8;

    /** In place of a number of terms: the middle of the frame alone, where all error comes from rounding. */
    private static final int MIDDLE = 0;

    /** The share of the radius that shortening a published series may cost each time: a twentieth of the promise. */
    private static final double SHORTENING = 0.5e-10;

    /** The share of the center's speed that it may cost, so that a short arc still has the right velocity. */
    private static final double TILTING = 0x1p-26;

    /** The center less the first corner, and the radius less the first corner's. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and never written to once it is made.
    private record Offsets(DoublePolynomial[] center, DoublePolynomial radius) {
        double error() {
            double error = radius.error();
            for (DoublePolynomial coordinate : center) {
                error += coordinate.error();
            }
            return error;
        }
    }

    private final TangentBall<P> ball;
    private final Edges<P> edges;
    private final int dimension;
    private @Nullable Offsets rough;

    TangentPath(TangentBall<P> ball) {
        this.ball = ball;
        this.edges = ball.edges;
        this.dimension = ball.u.offset().length;
    }

    private Offsets rough() {
        if (rough == null) {
            rough = offsets(ROUGH);
        }
        return rough;
    }

    boolean isBounded() {
        return rough().radius().error() < Double.POSITIVE_INFINITY;
    }

    /** A positive multiple of an inequality's left side, as a series. */
    DoublePolynomial enclose(Inequality inequality) {
        TangentBall.Linear<P> linear = ball.linear(inequality);
        P slope = linear.slope().times(ball.stretch);
        int exponent = CenterPath.intoRange(Math.max(linear.constant().exponent(), slope.exponent()));
        return linear.constant()
                .estimate(exponent)
                .plus(slope.estimate(exponent).times(rough().radius()));
    }

    /** A ball with a linear center and radius that is inside this one all over the frame. */
    InnerBall innerBall(Frame frame) {
        Offsets offsets = rough();
        double[] line = new double[2 * dimension];
        double squared = 0;
        for (int axis = 0; axis < dimension; axis++) {
            DoublePolynomial coordinate = coordinate(offsets, axis, ROUGH).truncated(2);
            line[2 * axis] = coordinate.coefficient(0);
            line[2 * axis + 1] = coordinate.coefficient(1);
            squared += coordinate.error() * coordinate.error();
        }
        // The true center is within the first error of the line, and the true radius within the second of its own.
        DoublePolynomial radius = radius(offsets).truncated(2);
        double slack = (Math.sqrt(squared) + radius.error()) * (1 + 0x1p-40) + InnerBall.UNDERFLOW;
        double noise = noise(frame.half() == 0 ? offsets : offsets(MIDDLE));
        return new InnerBall(frame, line, radius.coefficient(0) - slack, radius.coefficient(1), slack, noise);
    }

    /** The polynomials to publish, with the errors that they have. */
    Coefficients coefficients(Frame frame) {
        int terms = SHORT;
        Offsets offsets = offsets(terms);
        double size = radius(offsets).coefficient(0);
        if (!(offsets.error() <= SHORTENING * size)) {
            terms = Series.MAX_TERMS;
            offsets = offsets(terms);
        }

        DoublePolynomial[] center = new DoublePolynomial[dimension];
        double speed = 0;
        for (int axis = 0; axis < dimension; axis++) {
            center[axis] = coordinate(offsets, axis, Series.MAX_TERMS);
            speed += Math.abs(center[axis].coefficient(1)) + Math.abs(center[axis].coefficient(2));
        }
        for (int axis = 0; axis < dimension; axis++) {
            center[axis] = shortened(center[axis], SHORTENING * size, TILTING * speed + 0x1p-70 * size);
        }
        DoublePolynomial radius = radius(offsets);
        DoublePolynomial squared = radius.times(radius).truncated(Series.MAX_TERMS);
        return Coefficients.ofSeries(
                frame, center, shortened(squared, SHORTENING * size * size, size * size), this::isNoisy);
    }

    /** Whether rounding alone takes up much of what a published series may be off by. */
    private boolean isNoisy() {
        Offsets middle = offsets(MIDDLE);
        double allowed = SHORTENING / 4 * radius(middle).coefficient(0);
        return !(noise(middle) <= allowed);
    }

    /** The error in the middle of the frame, less the few roundings of each coordinate that no precision can save. */
    private double noise(Offsets middle) {
        double noise = middle.radius().error();
        for (int axis = 0; axis < dimension; axis++) {
            DoublePolynomial coordinate = coordinate(middle, axis, MIDDLE);
            noise += Math.max(0, coordinate.error() - 0x1p-48 * coordinate.norm());
        }
        return noise;
    }

    private static DoublePolynomial shortened(DoublePolynomial series, double allowed, double allowedSlope) {
        DoublePolynomial economized = Series.economized(series, allowed, allowedSlope);
        double tolerance = economized.error() + Math.min(allowed, allowedSlope) / 2;
        return Objects.requireNonNullElse(ShortDecimals.round(economized, tolerance), economized);
    }

    private DoublePolynomial coordinate(Offsets offsets, int axis, int terms) {
        Vector<P> base = edges.chart.base();
        // The origin is added before rounding, since the corner may have come from far away.
        P above = edges.arithmetic
                .constant(edges.chart.origin(axis))
                .times(base.denominator())
                .plus(base.numerators()[axis]);
        return quotient(above, base.denominator(), terms).plus(offsets.center()[axis]);
    }

    private DoublePolynomial radius(Offsets offsets) {
        return edges.chart.radius().estimate(0).plus(offsets.radius());
    }

    private Offsets offsets(int terms) {
        if (edges.count() == 0) {
            return new Offsets(
                    quotients(ball.u.offset(), ball.denominator, terms), DoublePolynomial.ARITHMETIC.constant(0));
        }
        if (edges.count() == 1) {
            return ofPair(terms);
        }
        return edges.arithmetic.equals(DoublePolynomial.ARITHMETIC) ? dividingFirst(terms) : dividingLast(terms);
    }

    /** Two balls at the ends of an edge e, whose radii differ by f, have {@code h = (|e| + f) / 2} along e. */
    private Offsets ofPair(int terms) {
        Vector<P> edge = edges.edge(0);
        P below = edge.denominator().times(ball.stretch);
        DoublePolynomial[] center = quotients(edge.numerators(), below, terms);
        DoublePolynomial gap =
                quotient(ball.quadratic(1), below.times(edge.denominator()).scaled(1), terms);
        int kept = Math.max(1, terms);
        DoublePolynomial length = Series.squareRoot(DoublePolynomial.ARITHMETIC.dot(center, center), kept);
        DoublePolynomial share = DoublePolynomial.ARITHMETIC
                .constant(1)
                .plus(gap.over(length, kept))
                .scaled(-1);
        for (int axis = 0; axis < dimension; axis++) {
            center[axis] = center[axis].times(share).truncated(kept);
        }
        return new Offsets(center, length.plus(gap).scaled(-1));
    }

    /**
     * Solves the quadratic on the series of {@code U / D} and {@code V / D}. That is cheap and holds on wide frames,
     * but the rounding of those series decides its accuracy.
     */
    private Offsets dividingFirst(int terms) {
        Arithmetic<DoublePolynomial> doubles = DoublePolynomial.ARITHMETIC;
        int kept = Math.max(1, terms);
        DoublePolynomial[] u = quotients(ball.u.offset(), ball.denominator.times(ball.stretch), terms);
        DoublePolynomial[] v = quotients(ball.v.offset(), ball.denominator, terms);
        DoublePolynomial minusA = doubles.constant(1).minus(doubles.dot(v, v).truncated(kept));
        DoublePolynomial b = doubles.dot(u, v).truncated(kept);
        DoublePolynomial c = doubles.dot(u, u).truncated(kept);
        DoublePolynomial root = Series.squareRoot(b.times(b).plus(minusA.times(c)), kept);
        DoublePolynomial h =
                b.coefficient(0) < 0 ? overPositive(c, root.minus(b), kept) : overPositive(b.plus(root), minusA, kept);
        for (int axis = 0; axis < dimension; axis++) {
            u[axis] = u[axis].plus(h.times(v[axis]).truncated(kept));
        }
        return new Offsets(u, h);
    }

    /** A divisor that is not positive marks a root that is no smallest ball, of which nothing shall be known. */
    private static DoublePolynomial overPositive(DoublePolynomial above, DoublePolynomial below, int terms) {
        return below.coefficient(0) > 0 ? above.over(below, terms) : Series.UNKNOWN;
    }

    /**
     * Takes every difference at the ball's own precision, and rounds only then. Of the two forms of h it uses the one
     * in which S and b do not cancel. So this is accurate however nearly the corners are dependent or nested.
     */
    private Offsets dividingLast(int terms) {
        int kept = Math.max(1, terms);
        int half = ball.discriminant().isZero() ? 0 : ball.discriminant().exponent() / 2;
        DoublePolynomial root = Series.squareRoot(rounded(ball.discriminant(), -2 * half, terms), kept);
        boolean falling = ball.quadratic(1).estimate().coefficient(0) < 0;
        P zero = edges.arithmetic.constant(0);
        DoublePolynomial[] sums = new DoublePolynomial[dimension + 2];
        int exponent = 0;
        for (int i = dimension + 1; i >= 0; i--) {
            // From the last to the first, these are the common divisor, h, and the center.
            TangentBall.Linear<P> linear = i > dimension
                    ? new TangentBall.Linear<>(ball.denominator.times(ball.stretch), zero)
                    : i == dimension
                            ? new TangentBall.Linear<>(zero, ball.denominator)
                            : new TangentBall.Linear<>(
                                    ball.u.offset()[i], ball.v.offset()[i]);
            TangentBall.Surd<P> surd = falling ? ball.timesRootLessB(linear) : ball.timesMinusA(linear);
            if (i > dimension) {
                exponent = CenterPath.intoRange(
                        Math.max(surd.rational().exponent(), surd.irrational().exponent() + half));
            }
            sums[i] = rounded(surd.rational(), exponent, terms)
                    .plus(rounded(surd.irrational(), exponent + half, terms).times(root));
        }
        DoublePolynomial[] center = new DoublePolynomial[dimension];
        Arrays.setAll(center, axis -> sums[axis].over(sums[dimension + 1], kept));
        boolean positive = falling || ball.quadratic(2).estimate().sign() == Sign.NEGATIVE;
        return new Offsets(center, positive ? sums[dimension].over(sums[dimension + 1], kept) : Series.UNKNOWN);
    }

    private DoublePolynomial[] quotients(P[] above, P below, int terms) {
        DoublePolynomial[] quotients = new DoublePolynomial[above.length];
        for (int axis = 0; axis < above.length; axis++) {
            quotients[axis] = quotient(above[axis], below, terms);
        }
        return quotients;
    }

    private DoublePolynomial quotient(P above, P below, int terms) {
        int exponent = CenterPath.intoRange(below.exponent());
        return rounded(above, exponent, terms).over(rounded(below, exponent, terms), Math.max(1, terms));
    }

    private DoublePolynomial rounded(P polynomial, int exponent, int terms) {
        DoublePolynomial estimate = polynomial.estimate(exponent);
        return terms == MIDDLE ? estimate.middle() : estimate;
    }
}
