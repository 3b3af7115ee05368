package org.onecenter.geometry.internal.circumball;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.onecenter.geometry.internal.algebra.Arithmetic;
import org.onecenter.geometry.internal.algebra.Curve;
import org.onecenter.geometry.internal.algebra.DoublePolynomial;
import org.onecenter.geometry.internal.algebra.ExactPolynomial;
import org.onecenter.geometry.internal.algebra.Frame;
import org.onecenter.geometry.internal.algebra.Polynomial;
import org.onecenter.geometry.internal.algebra.Precision;
import org.onecenter.geometry.internal.algebra.Sign;

/**
 * A few moving points, and exact answers about their ball at an instant: the {@link Circumball}, or with radii the {@link TangentBall}. Each sign is tried in doubles, then in
 * double-doubles, then exactly. All questions but {@link #isIndependentAt} need the corners to be independent then.
 */
public final class Simplex {
    /** A precision whose errors stay below this share of the radius is good enough to screen with. */
    private static final double QUIET = 0x1p-30;

    /** A quarter of the share of the promised accuracy that {@link Coefficients} leaves unused. */
    private static final double NEGLIGIBLE = 0x1p-33;

    private static final int MAX_KEPT = 16;

    /** For the corners' degrees together. The time to cancel grows with nearly the fourth power of that. */
    private static final int MAX_DEGREE_TO_CANCEL = 40;

    /** The edges that were built last, as a list. */
    private record Kept(
            Frame frame,
            Precision precision,
            Edges<?> edges,
            int count,
            @Nullable Kept earlier) {}

    private final List<Curve> corners;
    private final int[] axes;
    private final WorkCounter work;
    private final int degree;
    private final boolean hasRadii;
    private @Nullable Kept kept;

    /** The frame of the last step, or of the one that is expected next. */
    private @Nullable Frame step;

    private Precision precision = Precision.DOUBLE;
    /** The last answer of {@link #innerBallAt}. */
    private @Nullable InnerBall lastInner;

    private Precision lastInnerPrecision = Precision.DOUBLE;

    /** The first corner is the base of the coordinates; one of the lowest degree is cheapest. */
    public Simplex(List<Curve> corners, WorkCounter work) {
        this.corners = corners;
        this.work = work;
        int[] used = new int[corners.get(0).dimension()];
        int count = 0;
        for (int axis = 0; axis < used.length; axis++) {
            for (int j = 1; j < corners.size(); j++) {
                if (!corners.get(j).isWrittenLike(corners.get(0), axis)) {
                    used[count++] = axis;
                    break;
                }
            }
        }
        this.axes = count == used.length ? used : Arrays.copyOf(used, count);
        int sum = 0;
        boolean anyRadius = false;
        for (Curve corner : corners) {
            anyRadius |= corner.hasRadius();
            sum += (corner.order() - 1) * (1 + corner.denominators().length);
        }
        this.degree = sum;
        this.hasRadii = anyRadius;
    }

    public int size() {
        return corners.size();
    }

    public boolean hasRadii() {
        return hasRadii;
    }

    Curve corner(int index) {
        return corners.get(index);
    }

    /** Whether its polynomials can be built on a frame of any width. */
    public boolean needsNoDivision() {
        return size() <= 4;
    }

    /** Whether the corners are affinely independent, and with radii whether the right root for their ball exists. */
    public boolean isIndependentAt(double time) {
        if (size() == 1) {
            return true;
        }
        return size() - 1 <= axes.length
                && sign(Certificate.DETERMINANT, time) != 0
                && (!hasRadii || size() == 2 || hasRootAt(time));
    }

    private boolean hasRootAt(double time) {
        return hasSeries(Frame.at(time))
                || (sign(Certificate.DISCRIMINANT, time) > 0
                        && (sign(new Certificate.Quadratic(1), time) < 0
                                || sign(new Certificate.Quadratic(2), time) < 0));
    }

    /**
     * A corner whose weight in the center is not above {@code sign}, which is 0 or -1; else -1. With radii it may also be
     * a corner that holds the ball instead of lying in it, or either of two corners of which one holds the other.
     */
    public int cornerWithWeightAtMost(int sign, double time) {
        if (hasRadii && size() == 2) {
            return sign(Certificate.SEPARATION, time) <= sign ? 1 : -1;
        }
        if (hasRadii && size() > 2) {
            for (int corner = 0; corner < size(); corner++) {
                if (sign(new Inequality.Weight(corner), time) <= sign
                        || (corner > 0 && sign(new Inequality.Room(corner(corner)), time) < 0)) {
                    return corner;
                }
            }
        } else if (size() > 2) {
            int total = sign(new Certificate.Weight(size()), time);
            for (int corner = 0; corner < size(); corner++) {
                if (total * sign(new Certificate.Weight(corner), time) <= sign) {
                    return corner;
                }
            }
        }
        return -1;
    }

    /** The least sign among the weights of all corners but one. The corners must have no radii. */
    public int leastWeightBut(Curve known, double time) {
        int least = 1;
        int total = size() > 2 ? sign(new Certificate.Weight(size()), time) : 0;
        int skipped = corners.indexOf(known);
        for (int corner = 0; corner < size() && size() > 2 && least >= 0; corner++) {
            least = corner == skipped ? least : Math.min(least, total * sign(new Certificate.Weight(corner), time));
        }
        return least;
    }

    /** The boundary counts as inside. */
    public boolean contains(Curve curve, double time) {
        return side(curve, time) >= 0;
    }

    /** 1 if a curve is inside, 0 if it touches the boundary from inside, and -1 if it is outside. */
    private int side(Curve curve, double time) {
        int orientation = sign(Certificate.DENOMINATOR, time);
        if (!hasRadii && !curve.hasRadius()) {
            return orientation * sign(new Certificate.Containment(curve), time);
        }
        int side = orientation * sign(new Inequality.Containment(curve), time);
        return side < 0 || sign(new Inequality.Room(curve), time) < 0 ? -1 : side;
    }

    /**
     * Whether this circumball at a time may stand for another simplex's, which is the smallest enclosing ball then.
     * That is so in an exact tie, and where the two differ by far less than a published arc may.
     */
    public boolean standsFor(Simplex smallest, double time) {
        if (!isIndependentAt(time)) {
            // Corners part from one place, as on a launch pad. Their ball is then a limit, which ArcExpander checks.
            // Until they
            // part, their smallest ball is the other's if they are all on it and include its corners.
            return corners.stream().allMatch(curve -> smallest.side(curve, time) == 0)
                    && smallest.corners.stream().allMatch(curve -> hasCornerAt(curve, time));
        }
        // A ball with its center among its corners is no larger than the smallest ball, and one that holds that ball's
        // corners is no smaller. The smallest ball is unique.
        return (cornerWithWeightAtMost(-1, time) < 0
                        && smallest.corners.stream()
                                .allMatch(curve -> corners.contains(curve) || contains(curve, time)))
                || innerBallAt(time).differsByAtMost(NEGLIGIBLE, smallest.innerBallAt(time), time);
    }

    private boolean hasCornerAt(Curve curve, double time) {
        return corners.stream().anyMatch(corner -> !new Simplex(List.of(corner, curve), work).isIndependentAt(time));
    }

    /** About the greatest distance that a corner, or its boundary, goes between two times. */
    double greatestWay(double from, double to) {
        double greatest = 0;
        for (Curve corner : corners) {
            double squared = 0;
            for (int axis = 0; axis < corner.dimension(); axis++) {
                squared += Math.pow(corner.rateAt(axis, from) * (to - from), 2);
            }
            greatest = Math.max(greatest, Math.sqrt(squared) + Math.abs(corner.radiusAt(to) - corner.radiusAt(from)));
        }
        return greatest;
    }

    public boolean exceeds(double range, double time) {
        return roomIn(range, time) < 0;
    }

    /** The sign of the range less the radius. */
    public int roomIn(double range, double time) {
        if (range == Double.POSITIVE_INFINITY) {
            return 1;
        }
        return hasRadii
                ? sign(new Inequality.WithinRange(range), time)
                : sign(new Certificate.WithinRange(range), time);
    }

    /**
     * The corner whose weight runs out first as the center moves to take in a point outside. On that way each weight
     * falls at the rate of the point's barycentric coordinate.
     */
    public int blockingCorner(Curve curve, double time) {
        int coordinates = sign(new Certificate.Coordinate(curve, size()), time);
        int orientation = coordinates * sign(new Certificate.Weight(size()), time);
        int first = -1;
        for (int corner = 0; corner < size(); corner++) {
            if (coordinates * sign(new Certificate.Coordinate(curve, corner), time) > 0
                    && (first < 0 || orientation * sign(new Certificate.Ratio(curve, corner, first), time) < 0)) {
                first = corner;
            }
        }
        return first;
    }

    /** An inner ball at an instant that is close to the circumball, at the first precision that gives one. */
    public InnerBall innerBallAt(double time) {
        if (lastInner != null && lastInner.frame().center() == time) {
            precision = lastInnerPrecision;
            return lastInner;
        }
        Frame instant = Frame.at(time);
        precision = Precision.DOUBLE;
        InnerBall inner = innerBall(instant);
        while (precision != Precision.EXACT && (!Double.isFinite(inner.slack()) || inner.isNoisierThan(QUIET))) {
            precision = precision.finer();
            inner = innerBall(instant);
        }
        lastInner = inner;
        lastInnerPrecision = precision;
        return inner;
    }

    /** Says that a first step on this frame is likely to follow, so that signs within it may use that step's polynomials. */
    public void expectStep(Frame frame) {
        step = step == null ? frame : step;
    }

    /** An inner ball at the precision that was needed last. */
    public InnerBall innerBall(Frame frame) {
        step = frame.half() > 0 ? frame : step;
        Edges<?> edges = edges(frame, precision);
        return hasRadii
                ? edges.tangentBall().path().innerBall(frame)
                : edges.circumball().path().innerBall(frame);
    }

    /** The coefficients to publish on a frame, with the errors that they have at a precision. */
    Coefficients coefficients(Frame frame, Precision stage) {
        countExpansion(frame, stage);
        Edges<?> edges = edges(frame, stage);
        return hasRadii
                ? edges.tangentBall().path().coefficients(frame)
                : edges.circumball().path().coefficients(frame);
    }

    void countExpansion(Frame frame, Precision stage) {
        work.multiplied(products(frame) * size() * size(), stage);
    }

    /** Goes back to the precision that an instant needs, lest one hard moment slow all that follows it. */
    public void relaxAt(double time) {
        if (precision != Precision.DOUBLE) {
            innerBallAt(time);
        }
    }

    /** Goes to the precision that an instant needs, and returns whether that is a higher one. */
    public boolean sharpenAt(double time) {
        Precision before = precision;
        innerBallAt(time);
        boolean higher = precision.stage() > before.stage();
        precision = higher ? precision : before;
        return higher;
    }

    /** Raises the precision that frames start at; false if it is exact already. */
    public boolean sharpen() {
        Precision before = precision;
        precision = precision.finer();
        return precision != before;
    }

    Precision precision() {
        return precision;
    }

    WorkCounter work() {
        return work;
    }

    int sign(Certificate certificate, double time) {
        if (precision != Precision.DOUBLE) {
            return sign(certificate, time, Precision.DOUBLE_DOUBLE);
        }
        if (step != null && Certificate.isOfCorners(certificate) && step.holds(time)) {
            // A step has these polynomials anyway, so their values are cheaper than building the instant.
            Sign sign = certificate.of(edges(step, precision)).estimate().signAt(step.local(time));
            if (sign.isNonzero()) {
                work.decided(precision);
                return sign.value();
            }
        }
        // The search for an event leaves its tick in double-doubles if doubles could not tell.
        boolean isEvent = step != null && kept(Frame.at(time), Precision.DOUBLE_DOUBLE) != null;
        return sign(certificate, time, isEvent ? Precision.DOUBLE_DOUBLE : precision);
    }

    int sign(Certificate certificate, double time, Precision first) {
        Frame instant = Frame.at(time);
        for (Precision stage = first; ; stage = stage.finer()) {
            Sign sign = estimate(certificate, instant, stage).sign();
            if (sign != Sign.UNSURE) {
                work.decided(stage);
                return sign.value();
            }
        }
    }

    /** The series decides most signs. It is the double-precision stage that needs no resultant. */
    private int sign(Inequality inequality, double time) {
        Sign rough = enclose(inequality, Frame.at(time)).sign();
        if (rough.isNonzero()) {
            work.decided(Precision.DOUBLE);
            return rough.value();
        }
        return inequality.sign(part -> sign(part, time));
    }

    /** An inequality's left side as a series in doubles. */
    DoublePolynomial enclose(Inequality inequality, Frame frame) {
        work.multiplied(products(frame), precision);
        return edges(frame, precision).tangentBall().path().enclose(inequality);
    }

    /** Whether the tangent ball's series is bounded on a frame, which proves that its root exists all over it. */
    boolean hasSeries(Frame frame) {
        return edges(frame, precision).tangentBall().path().isBounded();
    }

    DoublePolynomial estimate(Certificate certificate, Frame frame, Precision stage) {
        work.multiplied(products(frame), stage);
        return certificate.of(edges(frame, stage)).estimate();
    }

    private @Nullable Edges<?> kept(Frame frame, Precision stage) {
        for (Kept entry = kept; entry != null; entry = entry.earlier()) {
            if (entry.precision() == stage
                    && entry.frame().center() == frame.center()
                    && entry.frame().half() == frame.half()) {
                return entry.edges();
            }
        }
        return null;
    }

    Edges<?> edges(Frame frame, Precision stage) {
        Edges<?> known = kept(frame, stage);
        if (known != null) {
            return known;
        }

        Edges<?> edges = build(stage.arithmetic(), frame, stage);
        Kept earlier = kept == null || kept.count() == MAX_KEPT ? null : kept;
        kept = new Kept(frame, stage, edges, earlier == null ? 1 : earlier.count() + 1, earlier);

        return edges;
    }

    /** Whether it has an {@link #exactPath}, and that takes no more than some hundredths of a second. */
    boolean isCheapToCancel() {
        return !hasRadii && degree <= MAX_DEGREE_TO_CANCEL;
    }

    CenterPath<ExactPolynomial> exactPath(Frame frame) {
        return build(ExactPolynomial.ARITHMETIC, frame, Precision.EXACT)
                .circumball()
                .path();
    }

    private <P extends Polynomial<P>> Edges<P> build(Arithmetic<P> arithmetic, Frame frame, Precision stage) {
        work.multiplied(products(frame) * size() * size(), stage);
        return new Edges<>(arithmetic, frame, corners, axes, hasRadii);
    }

    /** Roughly the multiplications in one certificate. */
    private long products(Frame frame) {
        long terms = frame.half() == 0 ? 1 : degree + 1;
        return (terms * terms + 50) * corners.get(0).dimension() * (hasRadii ? 4 : 1);
    }
}
