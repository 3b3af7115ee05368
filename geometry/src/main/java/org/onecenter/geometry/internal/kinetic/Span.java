package org.onecenter.geometry.internal.kinetic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.onecenter.geometry.Cause;
import org.onecenter.geometry.internal.circumball.Expander;
import org.onecenter.geometry.internal.circumball.SameMotion;
import org.onecenter.geometry.internal.circumball.Simplex;
import org.onecenter.geometry.internal.circumball.Work;

/** A stretch of the timeline with one support on the same curves. It is published as one arc, or a few for accuracy. */
public final class Span {
    private final double from;
    private final double to;
    private final Cause cause;
    private final List<Leg> legs;
    private final boolean overRange;
    /** An instant at which the legs are affinely independent. */
    private final double witness;

    Span(double from, double to, Cause cause, List<Leg> legs, boolean overRange, double witness) {
        this.from = from;
        this.to = to;
        this.cause = cause;
        this.legs = legs;
        this.overRange = overRange;
        this.witness = witness;
    }

    public double from() {
        return from;
    }

    public double to() {
        return to;
    }

    public Cause cause() {
        return cause;
    }

    public boolean overRange() {
        return overRange;
    }

    /** In ascending order. */
    public List<String> ids() {
        List<String> ids = new ArrayList<>(legs.size());
        for (Leg leg : legs) {
            ids.add(leg.track().id);
        }
        Collections.sort(ids);
        return ids;
    }

    List<Expander.Part> parts(Simplex simplex) {
        return Expander.expand(simplex, witness, from, to);
    }

    Simplex simplex(Work work) {
        return new Support(new ArrayList<>(legs), work).simplex();
    }

    List<Leg> legs() {
        return legs;
    }

    Span until(double time) {
        return new Span(from, time, cause, legs, overRange, witness);
    }

    /** The part from a time on. */
    Span since(double time) {
        return time <= from ? this : new Span(time, to, Cause.CONTINUE, legs, overRange, witness);
    }

    /** This one and the next, which continues it. A point may have turned static or mobile on the way. */
    Span joinedWith(Span next) {
        return new Span(from, next.to, cause, next.legs, overRange, next.witness);
    }

    /** Whether the same points are on the same curves. */
    boolean hasSupport(List<Leg> others) {
        for (Leg leg : legs) {
            boolean found = false;
            for (int i = 0; i < others.size() && !found; i++) {
                Leg other = others.get(i);
                found = other.track().id.equals(leg.track().id) && SameMotion.test(leg.curve(), other.curve(), from);
            }
            if (!found) {
                return false;
            }
        }
        return legs.size() == others.size();
    }
}
