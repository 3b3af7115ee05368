package org.onecenter.geometry.oracle;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.apache.commons.math3.linear.FieldVector;
import org.apache.commons.math3.util.MathArrays;
import org.onecenter.geometry.Arc;
import org.onecenter.geometry.Cause;
import org.onecenter.geometry.Timeline;
import org.onecenter.geometry.oracle.Fleet.State;

/** Holds a timeline to all that {@link Arc} and {@link Cause} promise, by exact static balls at chosen times. */
public final class Audit {
    private final Fleet fleet;
    private final Timeline timeline;
    private final Random random;

    public Audit(Fleet fleet, Timeline timeline, Random random) {
        this.fleet = fleet;
        this.timeline = timeline;
        this.random = random;
    }

    /** How far an event's time may be from the true one. */
    public static double slack(double time) {
        return Math.max(1e-9, 2 * Math.ulp(time));
    }

    /** Checks so many random times, as many of the half seconds at which ties fall, and about so many arcs. */
    public void check(int samples) {
        List<Arc> arcs = timeline.arcs();
        for (int i = 0; i < samples; i++) {
            double time = random.nextDouble(fleet.from(), fleet.to());
            checkAt(time);
            checkAt(Math.max(fleet.from(), Math.floor(2 * time) / 2));
        }
        for (int i = 0; i < arcs.size(); i++) {
            Arc arc = arcs.get(i);
            Arc before = i > 0 && arcs.get(i - 1).to() == arc.from() ? arcs.get(i - 1) : null;
            assertThat(arc.to()).isLessThanOrEqualTo(fleet.to());
            assertThat(arc.cause() == Cause.START).as("START of %s", arc).isEqualTo(before == null);
            if (random.nextInt(arcs.size()) < samples) {
                checkArc(arc);
                if (before != null) {
                    checkCause(before, arc);
                }
            }
        }
    }

    /** There is an arc just if there are points, and away from its ends its ball is the smallest enclosing one. */
    public void checkAt(double time) {
        Map<String, State> present = fleet.at(time);
        Arc arc = timeline.arcAt(time).orElse(null);
        assertThat(arc != null)
                .as("an arc at %s, with %d points", time, present.size())
                .isEqualTo(!present.isEmpty());
        if (arc == null) {
            return;
        }
        assertThat(present.keySet()).as("at %s, for %s", time, arc).containsAll(arc.support());
        Optional<ExactBall> circumball = circumball(arc, present, time);
        if (time - arc.from() <= slack(time) || arc.to() - time <= slack(time)) {
            circumball.ifPresent(ball -> checkFormulas(arc, ball, time));
            return;
        }
        // The support may be affinely dependent for an instant, as when all its points meet.
        ExactBall ball = circumball.orElseGet(() -> ExactBall.enclosing(positions(present.values(), time)));
        assertThat(isSmallest(ball, present, time))
                .as("at %s the smallest ball is that of %s", time, arc)
                .isTrue();
        checkFormulas(arc, ball, time);
        int overRange = Double.isInfinite(fleet.range())
                ? -1
                : ball.radiusSquared().compareTo(new BigFraction(fleet.range()).pow(2));
        if (overRange != 0) {
            assertThat(arc.overRange()).as("over range at %s in %s", time, arc).isEqualTo(overRange > 0);
        }
    }

    private void checkArc(Arc arc) {
        assertThat(arc.support()).isSorted().doesNotHaveDuplicates();
        DoubleStream.of(arc.from(), arc.from() + 2 * slack(arc.from()), arc.to() - 2 * slack(arc.to()))
                .filter(time -> arc.from() <= time && time < arc.to())
                .forEach(this::checkAt);
        circumball(arc, fleet.at(Math.nextDown(arc.to())), arc.to()).ifPresent(b -> checkFormulas(arc, b, arc.to()));
        if (isLong(arc)) {
            double time = inside(arc);
            checkAt(time);
            assertThat(circumball(arc, fleet.at(time), time).filter(ExactBall::isMinimal))
                    .as("at %s the support is minimal in %s", time, arc)
                    .isPresent();
        }
    }

    private void checkFormulas(Arc arc, ExactBall ball, double time) {
        double[] along = IntStream.rangeClosed(0, 16)
                .mapToDouble(k -> arc.from() + (arc.to() - arc.from()) * k / 16)
                .toArray();
        double radius = Math.max(
                ball.radius(), DoubleStream.of(along).map(arc::radiusAt).max().orElseThrow());
        double coordinate = DoubleStream.of(along)
                .flatMap(t -> Arrays.stream(arc.centerAt(t)))
                .map(Math::abs)
                .max()
                .orElseThrow();
        double e = 1e-9 * radius + 1e-13 * coordinate;
        assertThat(MathArrays.distance(arc.centerAt(time), Exact.rounded(ball.center())))
                .as("the center's error at %s in %s", time, arc)
                .isLessThanOrEqualTo(e);
        assertThat(Math.abs(Math.pow(arc.radiusAt(time), 2) - Exact.rounded(ball.radiusSquared())))
                .as("the squared radius's error at %s in %s", time, arc)
                .isLessThanOrEqualTo(2 * e * (radius + e));
    }

    private void checkCause(Arc before, Arc arc) {
        double time = arc.from();
        Map<String, State> was = fleet.at(Math.nextDown(time));
        Map<String, State> is = fleet.at(time);
        List<String> gone =
                before.support().stream().filter(id -> !is.containsKey(id)).toList();
        var cause = assertThat(arc.cause()).as("the cause of %s after %s", arc, before);
        if (arc.cause() == Cause.STALE) {
            assertThat(gone).as("stale in %s", arc).anyMatch(id -> was.get(id).kind() == Change.Kind.FIX);
        } else if (!gone.isEmpty()) {
            cause.isEqualTo(Cause.PLAN);
        } else if (!fleet.hasBoundaryNear(time, slack(time))) {
            if (before.support().equals(arc.support())) {
                cause.isEqualTo(Cause.CONTINUE);
            } else if (isLong(before) && isLong(arc)) {
                boolean wasIn = isStaticBall(inside(before));
                boolean isIn = isStaticBall(inside(arc));
                if (wasIn != isIn) {
                    cause.isEqualTo(isIn ? Cause.IN : Cause.OUT);
                } else {
                    cause.isIn(Cause.SUPPORT, Cause.CONTINUE);
                }
            }
        }
        if (arc.cause() == Cause.CONTINUE && isLong(arc)) {
            double later = inside(arc);
            assertThat(circumball(before, was, later).map(ExactBall::center))
                    .as("%s is the same curve as %s", arc, before)
                    .isEqualTo(circumball(arc, is, later).map(ExactBall::center));
        }
    }

    private boolean isStaticBall(double time) {
        Map<String, State> present = fleet.at(time);
        List<State> statics = present.values().stream()
                .filter(state -> state.kind() == Change.Kind.STATIC)
                .toList();
        if (statics.isEmpty()) {
            return false;
        }
        List<String> support = timeline.supportAt(time);
        if (support.stream().allMatch(id -> present.get(id).kind() == Change.Kind.STATIC)) {
            return true;
        }
        // The static points' ball is the fleet's only if those on the fleet's boundary have it for their own.
        ExactBall ball =
                circumball(timeline.arcAt(time).orElseThrow(), present, time).orElseThrow();
        List<FieldVector<BigFraction>> onBoundary = nearBoundary(ball, statics, time).stream()
                .filter(point -> ball.side(point) == 0)
                .toList();
        return !onBoundary.isEmpty()
                && ExactBall.enclosing(onBoundary).radiusSquared().equals(ball.radiusSquared());
    }

    /** The paper's criterion. */
    private static boolean isSmallest(ExactBall ball, Map<String, State> present, double time) {
        return ball.isCenterInHull() && ball.holds(nearBoundary(ball, present.values(), time));
    }

    /** Leaves out the points that are inside by far more than doubles can err on the tests' motions. */
    private static List<FieldVector<BigFraction>> nearBoundary(ExactBall ball, Collection<State> states, double time) {
        double[] center = Exact.rounded(ball.center());
        double inner = 0.99 * ball.radius() - 1e-9 * (1 + MathArrays.safeNorm(center));
        return positions(
                states.stream()
                        .filter(state -> !(MathArrays.distance(state.motion().positionAt(time), center) < inner))
                        .toList(),
                time);
    }

    private static Optional<ExactBall> circumball(Arc arc, Map<String, State> present, double time) {
        assertThat(present.keySet()).as("near %s, for %s", time, arc).containsAll(arc.support());
        return ExactBall.through(
                positions(arc.support().stream().map(present::get).toList(), time));
    }

    private static List<FieldVector<BigFraction>> positions(Collection<State> states, double time) {
        return states.stream()
                .map(state -> Exact.positionAt(state.motion(), time))
                .toList();
    }

    private static boolean isLong(Arc arc) {
        return arc.to() - arc.from() > 1000 * slack(arc.from());
    }

    /** A time well within the arc, at which no tie is likely. */
    private double inside(Arc arc) {
        return arc.from() + (arc.to() - arc.from()) * random.nextDouble(0.25, 0.75);
    }
}
