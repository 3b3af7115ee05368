package org.onecenter.geometry.internal.circumball;

import static org.onecenter.geometry.internal.algebra.Vectors.set;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.onecenter.geometry.internal.algebra.Arithmetic;
import org.onecenter.geometry.internal.algebra.CommonFactor;
import org.onecenter.geometry.internal.algebra.DoublePolynomial;
import org.onecenter.geometry.internal.algebra.ExactPolynomial;
import org.onecenter.geometry.internal.algebra.Frame;
import org.onecenter.geometry.internal.algebra.Polynomial;
import org.onecenter.geometry.internal.circumball.Chart.Vector;

/** A circumcenter on one frame: {@code origin + X / w + N / (w D)}, whose last term is a radius. */
final class CenterPath<P extends Polynomial<P>> {
    private final Arithmetic<P> arithmetic;
    private final double[] origin;
    private final Vector<P> base;
    private final Vector<P> offset;

    CenterPath(Arithmetic<P> arithmetic, double[] origin, Vector<P> base, Vector<P> offset) {
        this.arithmetic = arithmetic;
        this.origin = origin;
        this.base = base;
        this.offset = offset;
    }

    /** The same path without the factors that N and D share. They give 0/0 where all corners meet. */
    static CenterPath<ExactPolynomial> cancelled(CenterPath<ExactPolynomial> path) {
        List<ExactPolynomial> parts = new ArrayList<>(List.of(path.offset.denominator()));
        parts.addAll(Arrays.asList(path.offset.numerators()));
        ExactPolynomial factor = CommonFactor.of(parts);
        return new CenterPath<>(
                path.arithmetic, path.origin, path.base, map(path.offset, part -> part.over(factor, part.terms())));
    }

    /** A path that is written in {@code t - epoch}, rewritten in a frame. */
    static CenterPath<ExactPolynomial> inFrame(CenterPath<ExactPolynomial> path, double epoch, Frame frame) {
        ExactPolynomial time = ExactPolynomial.line(
                ExactPolynomial.of(frame.center()).minus(ExactPolynomial.of(epoch)), ExactPolynomial.of(frame.half()));
        UnaryOperator<ExactPolynomial> rewrite = part -> part.at(time);
        return new CenterPath<>(path.arithmetic, path.origin, map(path.base, rewrite), map(path.offset, rewrite));
    }

    private static Vector<ExactPolynomial> map(Vector<ExactPolynomial> vector, UnaryOperator<ExactPolynomial> change) {
        return new Vector<>(
                Arrays.stream(vector.numerators()).map(change).toArray(ExactPolynomial[]::new),
                change.apply(vector.denominator()));
    }

    /**
     * A ball with a linear center and radius that is inside the circumball all over the frame.
     *
     * <p>The center and the radius vector are cut to lines, {@code c0 + c1 x + e} and {@code r0 + r1 x + f}, with
     * bounds on e and f from the division. A vector is no shorter than its component along a direction, so with
     * {@code n = r0 / |r0|} the true radius is at least {@code |r0| + (n . r1) x - |f|}. Taking |e| off that too gives a ball
     * about {@code c0 + c1 x} inside the true one. Computing {@code |r0|} and {@code n . r1} rounds a term of r at most 27
     * times in 16 dimensions, for which f gets 128 roundings more. The last factor covers the rounding of the slack itself.
     */
    InnerBall innerBall(Frame frame) {
        P common = base.denominator().times(offset.denominator());
        int exponent = common.isZero() ? 0 : intoRange(common.exponent());
        DoublePolynomial below = common.estimate(exponent);
        int baseExponent = intoRange(base.denominator().exponent());
        DoublePolynomial baseBelow = base.denominator().estimate(baseExponent);
        int terms = frame.half() == 0 ? 1 : 2;
        double[] center = new double[2 * origin.length];
        double squared = 0;
        double growth = 0;
        double centerError = 0;
        double radiusError = 0;
        double noise = 0;
        for (int axis = 0; axis < origin.length; axis++) {
            DoublePolynomial above = offset.numerators()[axis].estimate(exponent);
            DoublePolynomial radius = above.over(below, terms);
            DoublePolynomial corner =
                    base.numerators()[axis].estimate(baseExponent).over(baseBelow, terms);
            DoublePolynomial sum =
                    DoublePolynomial.ARITHMETIC.constant(origin[axis]).plus(corner.plus(radius));
            center[2 * axis] = sum.coefficient(0);
            center[2 * axis + 1] = sum.coefficient(1);
            squared += radius.coefficient(0) * radius.coefficient(0);
            growth += radius.coefficient(0) * radius.coefficient(1);
            centerError += sum.error() * sum.error();
            double error = radius.error() + 0x1p-46 * radius.norm();
            radiusError += error * error;
            noise += above.error() + above.norm() / below.norm() * below.error();
        }
        double radius = Math.sqrt(squared);
        double slack = (Math.sqrt(centerError) + Math.sqrt(radiusError)) * (1 + 0x1p-40) + InnerBall.UNDERFLOW;
        return new InnerBall(
                frame,
                center,
                (radius > InnerBall.UNDERFLOW ? radius : 0) - slack,
                radius > InnerBall.UNDERFLOW ? growth / radius : 0,
                slack,
                noise / below.norm());
    }

    /** The power of two that brings a size of some exponent near one, unless that is zero or far from overflow and underflow. */
    static int intoRange(int exponent) {
        return Math.abs(exponent) < 256 || exponent < Integer.MIN_VALUE / 4 ? 0 : -exponent;
    }

    /** The coefficients to publish, with the errors that they have. */
    Coefficients coefficients(Frame frame) {
        P common = base.denominator().times(offset.denominator());
        int exponent = common.isZero() ? 0 : -common.exponent();
        P below = offset.denominator().scaled(exponent);
        common = base.denominator().times(below);
        P[] radius = offset.scaled(exponent).numerators();
        DoublePolynomial[] center = new DoublePolynomial[origin.length];
        for (int axis = 0; axis < center.length; axis++) {
            P local = base.numerators()[axis].times(below).plus(radius[axis]);
            center[axis] =
                    arithmetic.constant(origin[axis]).times(common).plus(local).estimate(0);
        }
        P[] divisor = arithmetic.vector(1);
        set(divisor, 0, common);
        return new Coefficients(
                frame, center, common.estimate(0), arithmetic.squaredLength(radius), arithmetic.squaredLength(divisor));
    }
}
