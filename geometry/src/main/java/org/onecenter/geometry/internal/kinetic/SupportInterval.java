package org.onecenter.geometry.internal.kinetic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.onecenter.geometry.internal.circumball.ArcExpander;
import org.onecenter.geometry.internal.circumball.SameMotion;
import org.onecenter.geometry.internal.circumball.Simplex;
import org.onecenter.geometry.internal.circumball.WorkCounter;

/** A stretch of the timeline with one support on the same curves. It is published as one arc, or a few for accuracy. */
public final class SupportInterval {
    private final double from;
    private final double to;
    private final Onset cause;
    private final List<SupportPoint> points;
    private final boolean overRange;
    /** An instant at which the points are affinely independent. */
    private final double witness;

    SupportInterval(double from, double to, Onset cause, List<SupportPoint> points, boolean overRange, double witness) {
        this.from = from;
        this.to = to;
        this.cause = cause;
        this.points = points;
        this.overRange = overRange;
        this.witness = witness;
    }

    public double from() {
        return from;
    }

    public double to() {
        return to;
    }

    public Onset cause() {
        return cause;
    }

    public boolean overRange() {
        return overRange;
    }

    /** In ascending order. */
    public List<String> ids() {
        String[] ids = new String[points.size()];
        for (int i = 0; i < ids.length; i++) {
            ids[i] = points.get(i).track().id;
        }
        Arrays.sort(ids);
        return List.of(ids);
    }

    List<ArcExpander.Part> parts(Simplex simplex, long workLimit) {
        return ArcExpander.expand(simplex, witness, from, to, workLimit);
    }

    Simplex simplex(WorkCounter work) {
        return new Support(new ArrayList<>(points), work).simplex();
    }

    List<SupportPoint> points() {
        return points;
    }

    SupportInterval until(double time) {
        return new SupportInterval(from, time, cause, points, overRange, witness);
    }

    /** The part from a time on. */
    SupportInterval since(double time) {
        return time <= from ? this : new SupportInterval(time, to, Onset.CONTINUE, points, overRange, witness);
    }

    /** This one and the next, which continues it. A point may have turned static or mobile on the way. */
    SupportInterval joinedWith(SupportInterval next) {
        return new SupportInterval(from, next.to, cause, next.points, overRange, next.witness);
    }

    /** Whether the same points are on the same curves. */
    boolean hasSupport(List<SupportPoint> others) {
        for (SupportPoint point : points) {
            boolean found = false;
            for (int i = 0; i < others.size() && !found; i++) {
                SupportPoint other = others.get(i);
                found = other.track().id.equals(point.track().id)
                        && SameMotion.test(point.curve(), other.curve(), from);
            }
            if (!found) {
                return false;
            }
        }
        return points.size() == others.size();
    }
}
