package org.onecenter.geometry;

import java.util.List;

/**
 * News about a timeline: it replaces all that was said from {@code from} on, and the timeline is then known up to
 * {@code to}. A time in {@code [from, to)} that no arc covers has no points. Immutable and thread safe.
 *
 * @param arcs in time order, within {@code [from, to]}
 */
public record Revision(double from, double to, List<Arc> arcs) {
    public Revision {
        arcs = List.copyOf(arcs);
    }
}
