package org.onecenter.geometry.internal.circumball;

import org.onecenter.geometry.internal.algebra.Curve;
import org.onecenter.geometry.internal.algebra.Difference;
import org.onecenter.geometry.internal.algebra.DoublePolynomial;
import org.onecenter.geometry.internal.algebra.Frame;

/**
 * A ball whose center and radius are linear in time: the cheap stand-in for the true ball that points are screened
 * against. Distance less radius is convex for a point on a line, so two instants decide a whole interval.
 *
 * <p>A point's <em>depth</em> is a proven lower bound on how far inside it stays. It may be NaN, which proves nothing.
 * Times must be within the frame.
 */
public final class InnerBall {
    /** Lengths below this may have squares that underflow. */
    static final double UNDERFLOW = 0x1p-500;

    /**
     * 128 roundings, of which each depth needs fewer. A computed distance is off by at most the sum of its coordinates'
     * errors, plus 9 roundings for the squares of 16 axes and the root. This ball's part in that is the {@link #padding}:
     * a term of its center is rounded 8 times and counts up to thrice, as a step spans two halves of the frame, and its
     * radius is rounded 8 times. The point's part is derived where each kind of point is tested.
     */
    private static final double ROUNDING = 0x1p-46;

    private static final int CUBIC = 4;
    private static final double THIRD = 1.0 / 3;

    private final Frame frame;
    private final double epoch;
    /** For each axis the position at the epoch and the velocity. */
    private final double[] center;

    private final double radius;
    private final double growth;
    /** What rounding can do to the center and the radius. */
    private final double padding;

    private final double slack;
    private final double noise;

    /** Center and radius are in the frame's local time. Takes over the array. */
    InnerBall(Frame frame, double[] center, double radius, double growth, double slack, double noise) {
        double magnitude = Math.abs(radius) + Math.abs(growth);
        double perSecond = frame.half() == 0 ? 0 : 1 / frame.half();
        for (int i = 0; i < center.length; i += 2) {
            magnitude += Math.abs(center[i]) + Math.abs(center[i + 1]);
            center[i + 1] *= perSecond;
        }
        this.frame = frame;
        this.epoch = frame.center();
        this.center = center;
        this.radius = radius;
        this.growth = growth * perSecond;
        this.padding = ROUNDING * magnitude + UNDERFLOW;
        this.slack = slack;
        this.noise = noise;
    }

    private InnerBall(InnerBall other, double radius) {
        this.frame = other.frame;
        this.epoch = other.epoch;
        this.center = other.center;
        this.radius = radius;
        this.growth = other.growth;
        this.padding = other.padding;
        this.slack = other.slack;
        this.noise = other.noise;
    }

    /**
     * A ball on another interval, of which nothing is known. It starts as this one less a margin, which becomes its slack.
     *
     * @param rates the center's velocity, and then the radius's growth
     */
    public InnerBall drifting(double from, double to, double[] rates, double margin) {
        Frame longer = Frame.covering(from, to);
        double lead = longer.center() - from;
        double[] line = new double[center.length];
        for (int axis = 0; axis < dimension(); axis++) {
            line[2 * axis] = centerAt(axis, from) + rates[axis] * lead;
            line[2 * axis + 1] = rates[axis] * longer.half();
        }
        double rise = rates[dimension()];
        return new InnerBall(longer, line, radiusAt(from) - margin + rise * lead, rise * longer.half(), margin, 0);
    }

    /** The ball whose {@link #radiusAt} holds the points of some depth in this one. */
    public InnerBall less(double depth) {
        return new InnerBall(this, radius - depth + padding);
    }

    /** The center's velocity, and then the radius's growth. */
    public double[] rates() {
        double[] rates = new double[dimension() + 1];
        for (int axis = 0; axis < dimension(); axis++) {
            rates[axis] = center[2 * axis + 1];
        }
        rates[dimension()] = growth;
        return rates;
    }

    public int dimension() {
        return center.length >> 1;
    }

    public Frame frame() {
        return frame;
    }

    /** About how far this stays short of the true ball; not finite if nothing is known. */
    public double slack() {
        return slack;
    }

    /** The true radius, roughly. */
    public double size() {
        return radius + slack;
    }

    /** Whether rounding errors make up more than a share of the size, so that a narrower frame would not help. */
    public boolean isNoisierThan(double share) {
        return noise > share * size() && noise < Double.POSITIVE_INFINITY;
    }

    public double centerAt(int axis, double time) {
        return center[2 * axis] + center[2 * axis + 1] * (time - epoch);
    }

    /** A point within this computed distance of {@link #centerAt} is inside. */
    public double radiusAt(double time) {
        return radius + growth * (time - epoch) - padding;
    }

    /** How far inside this another ball is at least. Concave in time. */
    public double clearance(InnerBall inner, double time) {
        double squared = 0;
        for (int axis = 0; axis < dimension(); axis++) {
            double gap = inner.centerAt(axis, time) - centerAt(axis, time);
            squared += gap * gap;
        }
        return radiusAt(time) - Math.sqrt(squared) - inner.radiusAt(time) - 2 * inner.padding;
    }

    /** Whether the true balls behind this and another differ, in center and radius together, by at most a share of the radius. */
    boolean differsByAtMost(double share, InnerBall other, double time) {
        double squared = 0;
        for (int axis = 0; axis < dimension(); axis++) {
            squared += Math.pow(other.centerAt(axis, time) - centerAt(axis, time), 2);
        }
        return Math.sqrt(squared) + Math.abs(size() - other.size()) + slack + other.slack <= share * size();
    }

    /**
     * The depth of a point on a line. Its position at {@code start}, then its velocity, stand in the array from an offset. Its own
     * radius is given at both ends. A term of its coordinates is rounded at most 6 times.
     */
    public double depth(
            double[] line, int offset, double start, double from, double to, double ownEarly, double ownLate) {
        Chord chord = new Chord(from - start, to - from, from - epoch);
        int velocity = offset + dimension();
        // Two axes are written out, because setting a loop up costs as much as they do.
        chord.add(line[offset], line[velocity], center[0], center[1]);
        chord.add(line[offset + 1], line[velocity + 1], center[2], center[3]);
        for (int axis = 2; offset + axis < velocity; axis++) {
            chord.add(line[offset + axis], line[velocity + axis], center[2 * axis], center[2 * axis + 1]);
        }
        return Math.min(depth(chord.early, ownEarly, from), depth(chord.late, ownLate, to)) - chord.error();
    }

    /** The squared distances of a line's two ends from the center, summed axis by axis. */
    private static final class Chord {
        private final double age;
        private final double length;
        private final double sinceEpoch;
        private double early;
        private double late;
        private double place;
        private double speed;

        Chord(double age, double length, double sinceEpoch) {
            this.age = age;
            this.length = length;
            this.sinceEpoch = sinceEpoch;
        }

        void add(double position, double velocity, double centerPosition, double centerVelocity) {
            double gap = position + velocity * age - (centerPosition + centerVelocity * sinceEpoch);
            early += gap * gap;
            gap += (velocity - centerVelocity) * length;
            late += gap * gap;
            place += Math.abs(position);
            speed += Math.abs(velocity);
        }

        double error() {
            return ROUNDING * (place + speed * (Math.abs(age) + length));
        }
    }

    public double depth(Curve curve, double from, double to) {
        if (curve.terms() > CUBIC || !curve.isPolynomial()) {
            return depthOfAny(curve, from, to);
        }
        return curve.terms() <= 2 ? depthOfLeg(curve, from, to) : depthOfCubic(curve, from, to);
    }

    /** A straight piece is a line whose velocity is rounded twice more. */
    private double depthOfLeg(Curve curve, double from, double to) {
        Chord chord = new Chord(from - curve.epoch(), to - from, from - epoch);
        double perScale = 1 / curve.scale();
        for (int axis = 0; axis < dimension(); axis++) {
            chord.add(
                    curve.coefficient(axis, 0),
                    curve.coefficient(axis, 1) * perScale,
                    center[2 * axis],
                    center[2 * axis + 1]);
        }
        return depthOfEnds(curve, chord.early, chord.late, from, to) - chord.error();
    }

    /**
     * Seen from this ball's center, a cubic is a weighted mean of its four Bezier points. With the same weights, a radius is
     * the mean of its values at the ends and thirds of the interval. So its depth is at least that mean of the four points'
     * depths, in which the middle two never weigh more than three quarters.
     *
     * <p>In roundings of the terms' total magnitude, Horner's rule on a rounded s costs 13. A third of the duration times the
     * slope is at most twice that magnitude, and costs 16 roundings of itself. The distance costs 9 of their sum. That makes 72.
     */
    private double depthOfCubic(Curve curve, double from, double to) {
        Bezier points = new Bezier(curve, from, to);
        // Three axes are written out, because setting a loop up costs as much as they do.
        points.add(0);
        points.add(1);
        if (center.length > 4) {
            points.add(2);
            for (int axis = 3; axis < dimension(); axis++) {
                points.add(axis);
            }
        }
        double early = radiusAt(from) - curve.radiusAt(from) * (1 + ROUNDING);
        double late = radiusAt(to) - curve.radiusAt(to) * (1 + ROUNDING);
        double third = (late - early) * THIRD;
        double ends = Math.min(early - Math.sqrt(points.first), late - Math.sqrt(points.last));
        double middle = Math.min(early + third - Math.sqrt(points.second), late - third - Math.sqrt(points.third));
        return Math.min(ends, 0.25 * ends + 0.75 * middle) - ROUNDING * points.magnitude;
    }

    /** The squared distances of a cubic's Bezier points from the center, summed axis by axis. */
    private final class Bezier {
        private final double[] numerators;
        private final int terms;
        private final double a;
        private final double b;
        private final double reach;
        private final double sinceEpoch;
        private final double untilEpoch;
        private double first;
        private double second;
        private double third;
        private double last;
        private double magnitude;

        Bezier(Curve curve, double from, double to) {
            numerators = curve.numerators();
            terms = curve.terms();
            a = (from - curve.epoch()) / curve.scale();
            b = (to - curve.epoch()) / curve.scale();
            reach = b > -a ? b : -a;
            sinceEpoch = from - epoch;
            untilEpoch = to - epoch;
        }

        void add(int axis) {
            int at = axis * terms;
            add(
                    numerators[at],
                    terms > 1 ? numerators[at + 1] : 0,
                    terms > 2 ? numerators[at + 2] : 0,
                    terms > 3 ? numerators[at + 3] : 0,
                    center[2 * axis],
                    center[2 * axis + 1]);
        }

        /** This is apart so that each method is short enough for the JIT to inline, which keeps all the sums in registers. */
        private void add(double c0, double c1, double c2, double c3, double place, double velocity) {
            double start = c0 + a * (c1 + a * (c2 + a * c3)) - (place + velocity * sinceEpoch);
            double end = c0 + b * (c1 + b * (c2 + b * c3)) - (place + velocity * untilEpoch);
            double drift = velocity * (untilEpoch - sinceEpoch);
            addSquares(
                    start,
                    start + ((c1 + a * (2 * c2 + 3 * a * c3)) * (b - a) - drift) * THIRD,
                    end - ((c1 + b * (2 * c2 + 3 * b * c3)) * (b - a) - drift) * THIRD,
                    end);
            magnitude += Math.abs(c0) + reach * (Math.abs(c1) + reach * (Math.abs(c2) + reach * Math.abs(c3)));
        }

        private void addSquares(double start, double afterStart, double beforeEnd, double end) {
            first += start * start;
            second += afterStart * afterStart;
            third += beforeEnd * beforeEnd;
            last += end * end;
        }
    }

    /** The depth of the tangent, less what {@link #line} says of the rest. The tangent's value is rounded 5 times. */
    private double depthOfAny(Curve curve, double from, double to) {
        Frame own = from == to ? Frame.at(from) : Frame.covering(from, to);
        double early = 0;
        double late = 0;
        double error = 0;
        for (int axis = 0; axis < dimension(); axis++) {
            DoublePolynomial line = line(curve, axis, own);
            double first = line.valueAt(own.local(from)) - centerAt(axis, from);
            double last = line.valueAt(own.local(to)) - centerAt(axis, to);
            early += first * first;
            late += last * last;
            error += line.error() + ROUNDING * line.norm();
        }
        return depthOfEnds(curve, early, late, from, to) - error;
    }

    /** A coordinate's tangent in the middle of a frame, with a bound on how far the curve strays from it. */
    public static DoublePolynomial line(Curve curve, int axis, Frame frame) {
        DoublePolynomial above =
                DoublePolynomial.ARITHMETIC.expand(Difference.of(curve, axis), curve.order(), curve, frame);
        Difference below = Difference.of(curve.denominator(axis));
        return above.over(DoublePolynomial.ARITHMETIC.expand(below, curve.order(), curve, frame), 2);
    }

    private double depthOfEnds(Curve curve, double squaredEarly, double squaredLate, double from, double to) {
        return Math.min(depth(squaredEarly, curve.radiusAt(from), from), depth(squaredLate, curve.radiusAt(to), to));
    }

    /** The depth of a ball with a radius of its own, whose center has a squared distance from this one's. */
    private double depth(double squared, double own, double time) {
        return radiusAt(time) - Math.sqrt(squared) - own * (1 + ROUNDING);
    }
}
