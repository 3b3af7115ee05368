package org.onecenter.geometry.internal.kinetic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.onecenter.geometry.internal.algebra.Curve;
import org.onecenter.geometry.internal.circumball.Simplex;
import org.onecenter.geometry.internal.circumball.WorkCounter;
import org.onecenter.geometry.internal.track.Track;

/** A candidate support set: the points, lowest degree first, and their simplex. Never empty. */
final class Support {
    private final List<SupportPoint> points;
    private final Simplex simplex;
    private final WorkCounter work;

    /** The last instant at which its ball was shown to hold other points, and which point that was; null stands for all. */
    private double shownAt = Double.NaN;

    private @Nullable Track shown;

    /** Takes over the list. */
    Support(List<SupportPoint> points, WorkCounter work) {
        for (int i = 1; i < points.size(); i++) {
            // They mostly come in order, or with one more at the end, which a sort by insertion is quickest for.
            for (int j = i; j > 0 && baseFirst(points.get(j - 1), points.get(j)) > 0; j--) {
                Collections.swap(points, j - 1, j);
            }
        }
        List<Curve> corners = new ArrayList<>(points.size());
        for (SupportPoint point : points) {
            corners.add(point.curve());
        }
        this.points = points;
        this.simplex = new Simplex(corners, work);
        this.work = work;
    }

    /** Ties go by id, so that the coefficients do not depend on the order in which points came. */
    private static int baseFirst(SupportPoint a, SupportPoint b) {
        int order = Integer.compare(a.curve().denominators().length, b.curve().denominators().length);
        order = order != 0
                ? order
                : Integer.compare(a.curve().order(), b.curve().order());
        return order != 0 ? order : a.track().id.compareTo(b.track().id);
    }

    List<SupportPoint> points() {
        return points;
    }

    Simplex simplex() {
        return simplex;
    }

    Support with(SupportPoint point) {
        List<SupportPoint> more = new ArrayList<>(points.size() + 1);
        more.addAll(points);
        more.add(point);
        return new Support(more, work);
    }

    Support without(int corner) {
        List<SupportPoint> fewer = new ArrayList<>(points);
        fewer.remove(corner);
        return new Support(fewer, work);
    }

    /** Takes note that its ball holds a point at an instant, or with null that it holds all. */
    void noteHeld(@Nullable Track track, double time) {
        shown = track;
        shownAt = time;
    }

    boolean isKnownToHold(Track track, double time) {
        return shownAt == time && (shown == null || shown == track);
    }

    boolean has(Track track) {
        for (SupportPoint point : points) {
            if (point.track() == track) {
                return true;
            }
        }
        return false;
    }

    /** Whether all its points are on their curves at another time too. */
    boolean isFollowedAt(double time) {
        return points.stream().allMatch(point -> point.isFollowedAt(time));
    }

    /** When the first of its points leaves its curve. */
    double end() {
        double end = Double.POSITIVE_INFINITY;
        for (SupportPoint point : points) {
            end = Math.min(end, point.to());
        }
        return end;
    }
}
