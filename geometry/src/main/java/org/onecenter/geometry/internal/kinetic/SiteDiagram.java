package org.onecenter.geometry.internal.kinetic;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.onecenter.geometry.internal.screening.CandidateFilter;
import org.onecenter.geometry.internal.screening.ScreeningClaim;
import org.onecenter.geometry.internal.track.Track;
import org.onecenter.geometry.internal.voronoi.Adjacency;

/**
 * The farthest-point Voronoi diagram of the points that are static from some time on, as the sweep uses it. While a site
 * is on the sphere, the center stays in its cell until one of its neighbours gets out, so no other site is tested.
 *
 * <p>Stored format 1, big-endian: that byte, a long checksum of the sites, and the adjacency in its own format. The
 * sites are the static points in the order of their ids.
 */
final class SiteDiagram {
    static final Comparator<Track> ORDER = Comparator.comparing(track -> track.id);

    private static final byte VERSION = 1;
    private static final int MAX_KEPT = 64;

    private final List<Track> sites;
    private final Adjacency adjacency;
    private final double since;
    private final CandidateFilter all;
    private final CandidateFilter withCells;
    private final Map<Track, CandidateFilter> neighbours = new HashMap<>();

    /** The sites are in their {@link #ORDER}. */
    SiteDiagram(List<Track> sites, Adjacency adjacency) {
        this.sites = sites;
        this.adjacency = adjacency;
        double last = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < sites.size(); i++) {
            sites.get(i).site = i;
            last = Math.max(last, sites.get(i).from(sites.get(i).count() - 1));
        }
        this.since = last;
        this.all = new CandidateFilter(sites);
        this.withCells = filter(adjacency.cellSites());
    }

    /** Null if the static points are no longer the ones that it was saved for. */
    static @Nullable SiteDiagram restore(List<Track> tracks, byte[] saved) {
        ByteBuffer in = ByteBuffer.wrap(saved);
        try {
            if (in.get() != VERSION) {
                throw new IllegalArgumentException("the diagram was saved in the unknown format " + saved[0]);
            }
            List<Track> sites = sites(tracks);
            if (in.getLong() != checksum(sites)) {
                return null;
            }
            byte[] rest = new byte[in.remaining()];
            in.get(rest);
            return new SiteDiagram(sites, Adjacency.restore(rest));
        } catch (BufferUnderflowException e) {
            throw new IllegalArgumentException("the saved diagram is damaged", e);
        }
    }

    byte[] save() {
        byte[] rest = adjacency.save();
        return ByteBuffer.allocate(1 + Long.BYTES + rest.length)
                .put(VERSION)
                .putLong(checksum(sites))
                .put(rest)
                .array();
    }

    private static List<Track> sites(List<Track> tracks) {
        List<Track> sites = new ArrayList<>();
        for (Track track : tracks) {
            if (track.endsAsSite()) {
                sites.add(track);
            }
        }
        sites.sort(ORDER);
        return sites;
    }

    private static long checksum(List<Track> sites) {
        long sum = sites.size();
        for (Track site : sites) {
            for (int axis = 0; axis < site.dimension(); axis++) {
                long bits = Double.doubleToLongBits(site.line(site.count() - 1, axis) + 0.0);
                sum = Long.rotateLeft((sum ^ bits) * 0x9E3779B97F4A7C15L, 29);
            }
        }
        return sum;
    }

    /** Nothing asks how far the sites' caches are verified, so that is not kept up to date, and not claimed. */
    List<ScreeningClaim> claims() {
        return Stream.concat(Stream.of(all, withCells), neighbours.values().stream())
                .flatMap(filter -> filter.claims().stream())
                .map(claim -> new ScreeningClaim(claim.ball(), claim.from(), claim.to(), claim.from(), claim.hidden()))
                .toList();
    }

    List<Track> sites() {
        return sites;
    }

    /** The sites that can leave a support's ball first. */
    CandidateFilter filterAt(double time, @Nullable Support support) {
        if (time < since) {
            return all;
        }
        Track anchor = null;
        for (SupportPoint point : support == null ? List.<SupportPoint>of() : support.points()) {
            int site = point.track().site;
            if (site >= 0
                    && adjacency.hasCell(site)
                    && (anchor == null
                            || adjacency.neighbours(site).length < adjacency.neighbours(anchor.site).length)) {
                anchor = point.track();
            }
        }
        if (anchor == null) {
            return withCells;
        }
        CandidateFilter near = neighbours.get(anchor);
        if (near == null) {
            if (neighbours.size() >= MAX_KEPT) {
                neighbours.clear();
            }
            near = filter(adjacency.neighbours(anchor.site));
            neighbours.put(anchor, near);
        }
        return near;
    }

    private CandidateFilter filter(int[] indices) {
        List<Track> tracks = new ArrayList<>(indices.length);
        for (int index : indices) {
            tracks.add(sites.get(index));
        }
        return new CandidateFilter(tracks);
    }
}
