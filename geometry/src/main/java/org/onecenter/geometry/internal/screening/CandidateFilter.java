package org.onecenter.geometry.internal.screening;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.onecenter.geometry.internal.algebra.Ticks;
import org.onecenter.geometry.internal.circumball.InnerBall;
import org.onecenter.geometry.internal.circumball.WorkCounter;
import org.onecenter.geometry.internal.track.Track;

/**
 * Some of the points, and two levels of proof that most of them are inside. A {@link CandidateCache} hides all but its rim
 * for a long time, and is kept up to date as points change. A {@link Shortlist} hides most of the rim for a few steps.
 */
public final class CandidateFilter {
    /** So few points are cheaper to test each time than to keep a rim of. */
    private static final int FEW = 128;

    /** The same for a shortlist. */
    private static final int VERY_FEW = 32;

    /** With more points than this, all of them go into a table. It reaches so far, unless their pieces end before. */
    private static final int MANY = 512;

    private static final double FLEET_TABLE_SECONDS = 3600;

    private static final int MAX_CACHES = 8;

    /** A table is made for this many times the length of its first shortlist. */
    private static final int TABLE_SPANS = 8;

    /** Past the greatest time. */
    private static final double LAST_TIME = 0x1p41;

    /** The points to test on a step, and the time to which that answer holds. */
    public record Candidates(List<Track> tracks, double until) {}

    private final List<Track> tracks;

    /** Disjoint, in time order. */
    private final List<CandidateCache> caches = new ArrayList<>();

    private @Nullable CandidateCache newest;
    private @Nullable CandidateCache serving;
    private double cacheLength;

    /** A rim aims at this many times the root of the fleet's size. It moves to balance passes against rebuilds. */
    private double rimShare = 4;

    /** The table of all the points, while a sweep goes on. */
    private @Nullable CubicTable fleetTable;

    private @Nullable Shortlist shortlist;

    /** The table of the shortlist's points, where a sweep goes on for several shortlists. */
    private @Nullable CubicTable table;
    /** A shortlist is made for this many times the length of its first step. */
    private double shortlistSteps = 2;

    // How much the search at one instant has been given: the rim down to a depth, and then all the points.
    private long search = -1;
    private double givenDepth;
    private boolean givenAll;
    private @Nullable Sieve sieve;

    /** Takes over the list. */
    public CandidateFilter(List<Track> tracks) {
        this.tracks = tracks;
    }

    public List<Track> tracks() {
        return tracks;
    }

    /** Whether it has so many points that a step may build a cache. */
    public boolean mayCache() {
        return tracks.size() > FEW;
    }

    public void removeIf(Predicate<Track> gone) {
        dropShortlist();
        tracks.removeIf(gone);
        for (CandidateCache cache : caches) {
            cache.rim.removeIf(gone);
        }
    }

    /**
     * Takes note that a track changed from a time on.
     *
     * @return whether that alone proves it inside the kept timeline's ball up to the second time
     */
    public boolean changed(Track track, double from, double to) {

        double inside = from;
        for (int i = 0; i < caches.size(); i++) {
            CandidateCache cache = caches.get(i);
            if (cache.to > from && cache.admit(track, from) && cache.from <= inside && inside < cache.verifiedTo) {
                inside = cache.verifiedTo;
            }
        }
        if (shortlist != null && (track.rims != 0 || shortlist.isOf(tracks))) {
            dropShortlist();
        }
        return inside >= to;
    }

    /**
     * The zone from a time on, for a kept timeline that is right up to the second time. It holds until the next sweep, for
     * points that are on no rim. A change of that time must have been noted just before.
     */
    public SafeZone safeZone(double from, double to) {
        List<CandidateCache> later = new ArrayList<>(caches.size());
        double verified = from;
        for (CandidateCache cache : caches) {
            if (cache.to > from) {
                later.add(cache);
                verified = cache.from <= verified && verified < cache.verifiedTo ? cache.verifiedTo : verified;
            }
        }
        return verified > from && verified >= to ? SafeZone.within(later, from) : SafeZone.NONE;
    }

    private void dropShortlist() {
        shortlist = null;
        table = null;
    }

    /** The kept timeline is void from the first time on, and before the second it no longer matters. */
    public void unverify(double from, double forgotten) {
        while (!caches.isEmpty() && caches.get(0).to <= forgotten) {
            caches.remove(0);
        }
        for (CandidateCache cache : caches) {
            cache.verifiedTo = Math.max(cache.from, Math.min(cache.verifiedTo, from));
        }
    }

    private @Nullable CandidateCache cacheAt(double time) {
        for (int i = caches.size() - 1; i >= 0; i--) {
            if (caches.get(i).from <= time && time < caches.get(i).to) {
                return caches.get(i);
            }
        }
        return null;
    }

    /**
     * For a search of the smallest ball at an instant: further points that may be outside the ball that it has so far.
     *
     * @param number differs from one search to the next
     * @return null if each point that is not proven inside was given to this search already
     */
    public @Nullable List<Track> moreAt(double time, @Nullable InnerBall ball, long number) {
        if (search != number) {
            search = number;
            givenDepth = Double.NEGATIVE_INFINITY;
            givenAll = false;
            sieve = null;
        }
        CandidateCache cache = cacheAt(time);
        List<Track> rim = cache == null ? tracks : cache.rim;
        if (givenDepth < Double.POSITIVE_INFINITY) {
            if (ball == null
                    || shortlist == null
                    || !shortlist.isOf(rim)
                    || time < shortlist.from
                    || time >= shortlist.to) {
                givenDepth = Double.POSITIVE_INFINITY;
                return cache == null ? moreOfAll(time, ball) : rim;
            }
            double overhang = shortlist.overhang(ball, time, time);
            List<Track> more = overhang > givenDepth ? shortlist.between(givenDepth, overhang) : List.of();
            givenDepth = Math.max(givenDepth, overhang);
            if (!more.isEmpty()) {
                return more;
            }
        }
        if (sieve != null) {
            return sieve.more(ball);
        }
        return cache == null || givenAll || (ball != null && ball.clearance(cache.ball, time) > 0)
                ? null
                : moreOfAll(time, ball);
    }

    private @Nullable List<Track> moreOfAll(double time, @Nullable InnerBall ball) {
        givenAll = true;
        CubicTable all = tracks.size() > MANY ? fleetTable(time, Ticks.next(time)) : null;
        sieve = all == null ? null : new Sieve(tracks, all, time);
        return sieve == null ? tracks : sieve.more(ball);
    }

    /** A table that has most of the points between two times, if there can be one. */
    private @Nullable CubicTable fleetTable(double from, double to) {
        if (fleetTable == null || !fleetTable.covers(from, to)) {
            fleetTable = CubicTable.suits(tracks, from, to)
                    ? new CubicTable(tracks, from, Math.max(to, from + FLEET_TABLE_SECONDS))
                    : null;
        }
        return fleetTable;
    }

    /** Must end each sweep. It frees what is large, and what the next change would void. */
    public void rest() {
        fleetTable = null;
        sieve = null;
    }

    /** How much slack a step's ball may have and still hold the cache's, if that is worth shorter steps. */
    public double roomAt(double time) {
        CandidateCache cache = cacheAt(time);
        return cache == null || !cache.hidesMost() ? Double.POSITIVE_INFINITY : cache.ball.slack() / 2;
    }

    /** The points to test on a step. Builds a new cache if no old one stays inside its ball for a fair part of it. */
    public Candidates candidates(InnerBall ball, double from, double to, double horizon, WorkCounter work) {
        serving = null;
        if (tracks.size() <= VERY_FEW || !(ball.radiusAt(from) > ball.size() / 2)) {
            return new Candidates(tracks, to);
        }
        if (mayCache()) {
            CandidateCache cache = cacheAt(from);
            if (cache == null || cache.isWorn() || (cache.hidesMost() && !serves(cache, ball, from, to))) {
                cache = build(ball, from, to, horizon, work);
            }
            serving = cache.hidesMost() && serves(cache, ball, from, to) ? cache : null;
            if (serving == null) {
                cache.count(cache.rim.size());
            }
        }
        double until = serving == null ? to : serving.insideUntil(ball, from, to);
        return new Candidates(shortlisted(ball, from, until, horizon, work), until);
    }

    /** Takes note that the sweep has kept the ball that {@link #candidates} was just asked about, between two times. */
    public void confirm(double from, double to) {
        if (serving != null && serving.verifiedTo >= from) {
            serving.verifiedTo = to;
        }
        serving = null;
    }

    /** A shortlist that runs out is followed by a longer one, and one that wears out by a shorter. */
    private List<Track> shortlisted(InnerBall ball, double from, double to, double horizon, WorkCounter work) {
        List<Track> rim = serving == null ? tracks : serving.rim;
        Shortlist known = shortlist != null && shortlist.isOf(rim) && shortlist.from <= from ? shortlist : null;
        if (known != null && known.to >= to) {
            List<Track> some = known.notInside(ball, from, to, work);
            if (!known.isWorn()) {
                return some;
            }
        }
        if (known != null) {
            shortlistSteps = Math.min(16, Math.max(1, shortlistSteps * (known.isWorn() ? 0.7 : 1.2)));
        }
        double last = serving == null ? LAST_TIME : serving.to;
        double end = Math.max(to, Math.min(last, Ticks.floor(from + shortlistSteps * (to - from))));
        if (known == null || (table != null && !table.covers(from, end))) {
            table = null;
        }
        if (table == null && end < horizon && CubicTable.suits(rim, from, end)) {
            table = new CubicTable(
                    rim, from, Math.max(end, Math.min(last, Ticks.floor(from + TABLE_SPANS * (end - from)))));
            count(rim.size(), work);
        }

        Shortlist fresh = new Shortlist(rim, table, ball, from, end);
        shortlist = fresh;
        count(table == null ? rim.size() : rim.size() / CubicTable.GAIN, work);
        return fresh.notInside(ball, from, to, work);
    }

    private void count(int tests, WorkCounter work) {
        work.screened(tests);
        if (serving != null) {
            serving.count(tests);
        }
    }

    /** A center that swings fast mostly meets an event soon, so a cache with room to spare serves however briefly. */
    private static boolean serves(CandidateCache cache, InnerBall ball, double from, double to) {
        double until = cache.insideUntil(ball, from, to);
        return until > from
                && (until - from >= (Math.min(to, cache.to) - from) / 8
                        || ball.clearance(cache.ball, from) > cache.ball.slack() / 4);
    }

    private CandidateCache build(InnerBall ball, double from, double to, double horizon, WorkCounter work) {
        CandidateCache failed = cacheAt(from);
        if (failed != null) {
            failed.to = from;
            failed.verifiedTo = Math.min(failed.verifiedTo, from);
            caches.removeIf(cache -> cache.to <= cache.from || cache.from > from);
        }
        if (caches.size() == MAX_CACHES) {
            caches.remove(caches.get(0).from < from ? 0 : MAX_CACHES - 1);
        }
        double length = cacheLength > 0 ? 4 * cacheLength : horizon - from;
        double end = Math.max(to, Ticks.floor(Math.min(from + length, LAST_TIME)));
        int taken = 0;
        int place = 0;
        for (CandidateCache cache : caches) {
            taken |= cache.bit;
            place += cache.from < from ? 1 : 0;
            end = cache.from > from ? Math.min(end, cache.from) : end;
        }
        if (newest != null) {
            double use = (failed != null ? failed : newest).use();
            rimShare = Math.min(16, Math.max(0.25, rimShare * (use > 1 ? 0.5 : use < 0.5 ? 1.5 : 1)));
        }
        double rim = Math.min(rimShare * Math.sqrt(tracks.size()), tracks.size() / 6.0);
        FleetSample.Guess guess = new FleetSample(tracks, rim, work).guess(ball, from, Math.min(to, end), end);
        CubicTable all = tracks.size() > MANY ? fleetTable(from, guess.until()) : null;
        CandidateCache cache =
                new CandidateCache(tracks, all, guess.ball(), from, guess.until(), Integer.lowestOneBit(~taken));
        work.screened(tracks.size());
        cacheLength = Math.max(cache.to - from, cacheLength / 4);
        caches.add(place, cache);
        newest = cache;
        dropShortlist();
        return cache;
    }

    public List<ScreeningClaim> claims() {
        List<ScreeningClaim> claims = new ArrayList<>(shortlist == null ? List.of() : shortlist.claims());
        caches.forEach(cache -> claims.add(cache.claim(tracks)));
        return claims;
    }
}
