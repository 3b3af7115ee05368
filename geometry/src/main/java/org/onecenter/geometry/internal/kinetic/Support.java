package org.onecenter.geometry.internal.kinetic;

import java.util.ArrayList;
import java.util.List;
import org.onecenter.geometry.internal.algebra.Curve;
import org.onecenter.geometry.internal.circumball.Simplex;
import org.onecenter.geometry.internal.circumball.Work;

/** A candidate support set: the legs, lowest degree first, and their simplex. Never empty. */
final class Support {
    private final List<Leg> legs;
    private final Simplex simplex;
    private final Work work;

    /** Takes over the list. */
    Support(List<Leg> legs, Work work) {
        legs.sort(Support::baseFirst);
        List<Curve> corners = new ArrayList<>(legs.size());
        for (Leg leg : legs) {
            corners.add(leg.curve());
        }
        this.legs = legs;
        this.simplex = new Simplex(corners, work);
        this.work = work;
    }

    /** Ties go by id, so that the coefficients do not depend on the order in which points came. */
    private static int baseFirst(Leg a, Leg b) {
        int order = Integer.compare(a.curve().denominators().length, b.curve().denominators().length);
        order = order != 0
                ? order
                : Integer.compare(a.curve().order(), b.curve().order());
        return order != 0 ? order : a.track().id.compareTo(b.track().id);
    }

    List<Leg> legs() {
        return legs;
    }

    Simplex simplex() {
        return simplex;
    }

    Support with(Leg leg) {
        List<Leg> more = new ArrayList<>(legs.size() + 1);
        more.addAll(legs);
        more.add(leg);
        return new Support(more, work);
    }

    Support without(int corner) {
        List<Leg> fewer = new ArrayList<>(legs);
        fewer.remove(corner);
        return new Support(fewer, work);
    }

    boolean has(Track track) {
        for (Leg leg : legs) {
            if (leg.track() == track) {
                return true;
            }
        }
        return false;
    }

    /** When the first of its legs ends. */
    double end() {
        double end = Double.POSITIVE_INFINITY;
        for (Leg leg : legs) {
            end = Math.min(end, leg.to());
        }
        return end;
    }
}
