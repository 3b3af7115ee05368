package org.onecenter.geometry.internal.kinetic;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.onecenter.geometry.internal.circumball.WorkCounter;
import org.onecenter.geometry.internal.screening.CandidateFilter;
import org.onecenter.geometry.internal.screening.SafeZone;
import org.onecenter.geometry.internal.screening.ScreeningClaim;
import org.onecenter.geometry.internal.track.Track;

/**
 * All tracks: the sites of the Voronoi {@link SiteDiagram}, and the loose ones, which are screened. A static point is loose
 * until the next diagram is built, so the result never waits for one.
 */
final class Population {
    /** About what building a diagram costs for each point, and what giving up on one costs, in units of work. */
    private static final long BUILD_UNITS = 16;

    private static final long FAILURE_UNITS = 1_000_000;

    private final WorkCounter work;
    private final Map<String, Track> tracks = new HashMap<>();
    private CandidateFilter loose = new CandidateFilter(new ArrayList<>());
    private @Nullable SiteDiagram diagram;
    private @Nullable DiagramBuild build;
    private boolean unsaved;
    private boolean anyMobile;
    private double firstPresence = Double.POSITIVE_INFINITY;
    /** Changes of static points since the last build, and whether any came since the last sweep. */
    private long staticChanges;

    private boolean inBurst;
    /** The count of work from which a rebuild has paid for itself; zero before the first build. */
    private long affordableAt;

    Population(WorkCounter work) {
        this.work = work;
    }

    @Nullable
    Track get(String id) {
        return tracks.get(id);
    }

    Collection<Track> all() {
        return tracks.values();
    }

    int size() {
        return tracks.size();
    }

    /** The caller must report its rows as a change. */
    void add(Track track) {
        firstPresence = track.count() > 0 ? Math.min(firstPresence, track.from(0)) : firstPresence;
        tracks.put(track.id, track);
        loose.tracks().add(track);
    }

    /** None may be a site. */
    void removeIf(Predicate<Track> gone) {
        tracks.values().removeIf(gone);
        loose.removeIf(gone);
    }

    /**
     * Takes note that a track changed from a time on.
     *
     * @return whether it is already proven inside the kept timeline's ball up to the second time
     */
    boolean changed(Track track, boolean isStatic, double from, double to) {
        anyMobile |= !isStatic;
        firstPresence = from < firstPresence ? from : firstPresence;
        if (isStatic || track.site >= 0 || (build != null && track.inBuild)) {
            build = null;

            staticChanges++;
            inBurst = true;
        }
        if (track.site >= 0) {
            install(null);
        }
        return loose.changed(track, from, to);
    }

    /**
     * Prepares a sweep from a time on. The first diagram is built as soon as a mobile point can use it. A later one
     * waits until the burst of static changes is over, and until they or the sweeps without it cost what it will. Each
     * call spends about so much effort on it.
     */
    void prepare(double from, double forgotten, long effort) {
        loose.unverify(from, forgotten);
        boolean paid = 2 * staticChanges >= tracks.size() || work.units() >= affordableAt;
        if (build == null && staticChanges > 0 && anyMobile && (affordableAt == 0 || (paid && !inBurst))) {
            build = new DiagramBuild(tracks.values());
            affordableAt = work.units() + BUILD_UNITS * tracks.size();
        }
        if (build != null && build.advance(effort, work)) {
            install(null);
            SiteDiagram built = build.result();
            install(built);
            affordableAt = work.units() + BUILD_UNITS * tracks.size() + (built == null ? failureUnits() : 0);
            staticChanges = 0;
            build = null;
        }
        inBurst = false;
    }

    /** See {@link CandidateFilter#safeZone}. */
    SafeZone safeZone(double from, double to) {
        return loose.safeZone(from, to);
    }

    /** Must end each sweep. */
    void rest() {
        loose.rest();
    }

    private long failureUnits() {
        return staticChanges < 2 ? 0 : FAILURE_UNITS;
    }

    /** Changes the diagram, and returns the tracks that are loose then. */
    private List<Track> install(@Nullable SiteDiagram next) {
        if (diagram != null || next != null) {
            List<Track> rest = loose.tracks();
            for (Track site : diagram == null ? List.<Track>of() : diagram.sites()) {
                site.site = -1;
                rest.add(site);
            }
            rest.removeIf(track -> track.site >= 0);
            loose = new CandidateFilter(rest);
            diagram = next;
            unsaved = true;
        }
        return loose.tracks();
    }

    /** Between them, these hold every point that can be the first to leave a support's ball. */
    List<CandidateFilter> filtersAt(double time, @Nullable Support support) {
        return diagram == null ? List.of(loose) : List.of(loose, diagram.filterAt(time, support));
    }

    /** Whether any of those filters may build a cache. */
    boolean mayCache(double time, Support support) {
        return loose.mayCache()
                || (diagram != null && diagram.filterAt(time, support).mayCache());
    }

    /** The first time at or after this one at which a point is present; infinity if none. */
    double nextPresence(double time) {
        double next = Double.POSITIVE_INFINITY;
        for (Track track : tracks.values()) {
            next = Math.min(next, track.nextPresence(time));
        }
        work.screened(tracks.size());
        return next;
    }

    /** No point is present before this time. */
    double firstPresence() {
        return firstPresence;
    }

    List<ScreeningClaim> claims() {
        List<ScreeningClaim> claims = new ArrayList<>(loose.claims());
        if (diagram != null) {
            claims.addAll(diagram.claims());
        }
        return claims;
    }

    Optional<byte[]> saveDiagramIfChanged() {
        if (!unsaved) {
            return Optional.empty();
        }
        unsaved = false;
        return Optional.of(diagram == null ? new byte[0] : diagram.save());
    }

    void restoreDiagram(byte[] saved) {
        SiteDiagram restored = saved.length == 0 ? null : SiteDiagram.restore(install(null), saved);
        if (restored != null) {
            build = null;
            install(restored);
            affordableAt = work.units() + BUILD_UNITS * tracks.size();
            staticChanges = 0;
            unsaved = false;
        }
    }
}
