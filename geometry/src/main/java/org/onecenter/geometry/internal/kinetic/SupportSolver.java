package org.onecenter.geometry.internal.kinetic;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.onecenter.geometry.internal.algebra.Frame;
import org.onecenter.geometry.internal.circumball.InnerBall;
import org.onecenter.geometry.internal.circumball.Simplex;
import org.onecenter.geometry.internal.circumball.WorkCounter;
import org.onecenter.geometry.internal.screening.CandidateFilter;
import org.onecenter.geometry.internal.screening.Snapshot;
import org.onecenter.geometry.internal.track.Track;

/**
 * The exact smallest ball of the points at one instant, by a dual active-set method that starts from an earlier support.
 * It asks only for signs. The radius grows with each point taken in, so it ends whatever the ties.
 */
final class SupportSolver {
    private final Population population;
    private final Snapshot snapshot;
    private final WorkCounter work;
    private double instant;

    /** While a support is guessed: where the step after the instant is likely to end. Otherwise the instant itself. */
    private double stepEnd;
    /** Where the search for a point outside goes on among those that doubles cannot tell from the boundary. */
    private int cursor;

    /** The number of the search under way. */
    private long search;

    SupportSolver(Population population, int dimension, WorkCounter work) {
        this.population = population;
        this.snapshot = new Snapshot(dimension);
        this.work = work;
    }

    /** The support at a time; null if no point is present. The points of the hint are tried first. */
    @Nullable
    Support supportAt(double time, List<SupportPoint> hint) {
        return supportFrom(time, present(hint, time));
    }

    /** Those of some points that are present at a time, on their curves then; null if none is. */
    @Nullable
    Support present(List<SupportPoint> hint, double time) {
        List<SupportPoint> points = new ArrayList<>(hint.size());
        for (SupportPoint point : hint) {
            SupportPoint now = point.at(time);
            if (now != null) {
                points.add(now);
            }
        }
        return points.isEmpty() ? null : new Support(points, work);
    }

    /**
     * The support at a time, from one whose points all follow their curves then. It takes in more and more candidates, until
     * the ball is known to hold all the others.
     */
    @Nullable
    Support supportFrom(double time, @Nullable Support start) {
        instant = time;
        stepEnd = time;
        search++;
        snapshot.clear(time);
        Support support = start == null ? null : minimal(start, false);
        for (List<Track> more; (more = moreCandidates(support)) != null; ) {
            snapshot.add(more);
            work.screened(more.size());
            if (snapshot.size() > 0) {
                support = enclose(support != null ? support : single(pointAt(0)));
            }
        }
        snapshot.release();
        if (support != null) {
            support.noteHeld(null, time);
        }
        return support;
    }

    /**
     * The likely support at a time: an earlier one less the points that have lost their weight, and with a suspect if that is
     * outside. It is the support of its own points. None of them may have a radius.
     */
    Support guess(double time, double likelyEnd, Support start, @Nullable Track suspect) {
        instant = time;
        stepEnd = likelyEnd;
        Support support = minimal(start, false);

        int row = suspect == null || support.has(suspect) ? -1 : suspect.presentRowAt(time);
        SupportPoint point = suspect == null || row < 0 ? null : SupportPoint.of(suspect, row);
        return point == null || support.simplex().contains(point.curve(), time) ? support : takeIn(support, point);
    }

    private @Nullable List<Track> moreCandidates(@Nullable Support support) {
        InnerBall ball = support == null ? null : support.simplex().innerBallAt(instant);
        for (CandidateFilter filter : population.filtersAt(instant, support)) {
            List<Track> more = filter.moreAt(instant, ball, search);
            if (more != null) {
                return more;
            }
        }
        return null;
    }

    /** Drops points until the rest are independent and all have weight. */
    private Support minimal(Support support, boolean independent) {
        expectStep(support);
        if (!independent && !support.simplex().isIndependentAt(instant)) {
            return minimal(support.without(support.points().size() - 1), false);
        }
        int corner = support.simplex().cornerWithWeightAtMost(0, instant);
        if (corner < 0) {
            return support;
        }
        Support rest = support.without(corner);
        if (support.simplex().hasRadii()) {
            return minimal(rest, false);
        }
        rest.noteHeld(support.points().get(corner).track(), instant);
        return minimal(rest, true);
    }

    private void expectStep(Support support) {
        if (stepEnd > instant && support.simplex().needsNoDivision()) {
            support.simplex().expectStep(Frame.covering(instant, Math.min(stepEnd, support.end())));
        }
    }

    private SupportPoint pointAt(int index) {
        return SupportPoint.of(snapshot.track(index), snapshot.row(index));
    }

    private Support single(SupportPoint point) {
        return new Support(new ArrayList<>(List.of(point)), work);
    }

    private Support enclose(Support start) {
        Support support = start;
        for (SupportPoint outside; (outside = outside(support)) != null; ) {
            support = support.simplex().hasRadii() || outside.curve().hasRadius()
                    ? takeInBall(support, outside)
                    : takeIn(support, outside);
        }
        return support;
    }

    /** Tries the farthest point, and then the other doubtful ones in a circle, so that each gets its turn. */
    private @Nullable SupportPoint outside(Support support) {
        int[] doubtful = snapshot.outside(support.simplex().innerBallAt(instant));
        work.screened(snapshot.size() / 4);
        for (int i = 0; i < doubtful.length; i++) {
            int index = doubtful[i == 0 ? 0 : 1 + (cursor++ & Integer.MAX_VALUE) % (doubtful.length - 1)];
            Track track = snapshot.track(index);
            if (!support.has(track) && !support.isKnownToHold(track, instant)) {
                SupportPoint point = pointAt(index);
                if (!support.simplex().contains(point.curve(), instant)) {
                    return point;
                }
            }
        }
        return null;
    }

    /**
     * Invariant: some center is equally far from the corners that are left, nearer to them than to the new point, and a
     * convex combination of them and it. It moves on until the new point is on the sphere or a weight runs out.
     */
    private Support takeIn(Support support, SupportPoint point) {
        Support rest = support;
        while (true) {
            Support joined = rest.with(point);
            expectStep(joined);
            if (joined.simplex().isIndependentAt(instant)) {
                // The new point's weight has only grown on the way. At an event it is too near zero for doubles to
                // tell.
                int least = joined.simplex().leastWeightBut(point.curve(), instant);
                if (least >= 0) {
                    return least > 0 ? joined : minimal(joined, true);
                }
            }
            rest = rest.without(rest.simplex().blockingCorner(point.curve(), instant));
        }
    }

    /**
     * The center of balls does not move along a line as one is taken in, so the subsets of the old support are tried with
     * it, the large ones first. One of them is the support of them all, by Fischer and Gaertner, and there are at most 16.
     */
    private Support takeInBall(Support support, SupportPoint point) {
        List<SupportPoint> old = support.points();
        for (int size = Math.min(old.size(), point.curve().dimension()); size >= 0; size--) {
            for (int subset = 0; subset < 1 << old.size(); subset++) {
                Support joined = Integer.bitCount(subset) == size ? supportOfAll(old, subset, point) : null;
                if (joined != null) {
                    return joined;
                }
            }
        }
        throw new IllegalStateException("no subset of a support and a ball outside it supports them all");
    }

    /** The support that a point makes with a subset of others, if its ball is smallest and holds the rest; else null. */
    private @Nullable Support supportOfAll(List<SupportPoint> others, int subset, SupportPoint point) {
        List<SupportPoint> points = new ArrayList<>(List.of(point));
        for (int i = 0; i < others.size(); i++) {
            if ((subset >> i & 1) != 0) {
                points.add(others.get(i));
            }
        }
        Support joined = new Support(points, work);
        Simplex simplex = joined.simplex();
        boolean fits = simplex.isIndependentAt(instant) && simplex.cornerWithWeightAtMost(0, instant) < 0;
        for (int i = 0; i < others.size() && fits; i++) {
            fits = (subset >> i & 1) != 0 || simplex.contains(others.get(i).curve(), instant);
        }
        return fits ? joined : null;
    }
}
