package org.onecenter.client;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.onecenter.earth.LonLat;
import org.onecenter.geometry.Arc;

/**
 * One message of the center-updates topic. It replaces all that was said about its scenario from {@code from} on, and
 * the timeline is then known up to {@code to}. Immutable and thread safe.
 *
 * @param seq counts up; for diagnosis only
 * @param clock the greatest record time that the scenario has accepted
 * @param present the clock plus the wall time since it last moved
 * @param arcs in time order; a time in {@code [from, to)} that none covers has no points
 * @param reset whether it replaces all that was said before {@code from} too
 * @param ended whether it is the scenario's last
 * @param origin where the coordinates are measured from; null unless the scenario is on the Earth
 */
public record CenterUpdate(
        String scenario,
        long seq,
        double clock,
        double present,
        double from,
        double to,
        List<Arc> arcs,
        boolean reset,
        boolean ended,
        @Nullable LonLat origin) {
    public CenterUpdate {
        arcs = List.copyOf(arcs);
    }
}
