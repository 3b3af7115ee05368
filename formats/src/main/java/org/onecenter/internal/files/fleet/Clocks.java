package org.onecenter.internal.files.fleet;

import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.onecenter.internal.files.text.ReadSummary;

/** Deals with times that lack a common start: times of day that pass midnight, and clocks that count from a boot. */
final class Clocks {
    private static final double DAY = 86_400;
    private static final double YEAR = 365 * DAY;
    private static final int LEAST_DAYTIME_HOURS = 8;
    private static final String UNSET = "from before the clock was set";

    /** The days on which clocks start that have not been set: those of Unix, of GPS, and of many real-time chips. */
    private static final double[] UNSET_DAYS = {0, 315_964_800, 943_920_000, 946_684_800};

    /** An old receiver's date is this much too early, since it counts GPS weeks in ten bits. */
    private static final double ROLLOVER = 1024 * 7 * DAY;

    private static final Map<Double, String> FALLS = Map.of(
            3600.0,
            "an hour, as when summer time ends",
            DAY / 2,
            "12 hours, as when AM and PM are missing",
            DAY,
            "a day, as when the date changes late");

    private Clocks() {}

    /** @param tracks with their fixes still in the order of their files */
    static void align(List<Recording> tracks, boolean onEarth, ReadSummary summary) {
        passMidnight(tracks, summary);
        checkBothEndsOfADay(tracks, summary);
        tracks.forEach(track -> dropUnset(track, summary));
        checkRollover(tracks, summary);
        tracks.stream()
                .map(Clocks::fallBack)
                .filter(Objects::nonNull)
                .findFirst()
                .ifPresent(summary::warn);
        List<String> own = ids(tracks, track -> track.clock() == Recording.Clock.OWN);
        if (own.size() > 1) {
            summary.warn(
                    "the times of " + ReadSummary.some(own) + " count from each one's own boot or start, so they are"
                            + " compared as if all had started at once; only a column of UTC or GPS time can line them up");
        } else if (onEarth) {
            checkStartsAtZero(tracks, summary);
        }
        List<String> undated = ids(
                tracks, track -> Math.max(track.time(0), track.time(track.size() - 1)) < ReadSummary.LEAST_UNIX_TIME);
        if (!undated.isEmpty() && undated.size() < tracks.size()) {
            summary.warn("the times of " + ReadSummary.some(undated) + " have no date, unlike the others', so these"
                    + " vehicles are never present together with the others");
        }
    }

    /** A show or a simulation in a plane counts from one start for all, but a logger on the Earth knows only its own. */
    private static void checkStartsAtZero(List<Recording> tracks, ReadSummary summary) {
        List<String> files = tracks.stream()
                .filter(track -> track.kind() == Recording.Kind.FIXES && Math.abs(track.time(0)) < 1)
                .map(track -> track.place(0).file())
                .distinct()
                .toList();
        if (files.size() > 1) {
            summary.warn(
                    "the times in " + ReadSummary.some(files) + " each count from 0, so they are compared as if all"
                            + " had started at once; if they did not, only a column of UTC or GPS time can line them up");
        }
    }

    /**
     * Warns of undated times that reach midnight from both sides and leave a long pause between. They are those of one
     * night if they were sorted, or if each vehicle is on one side. But they may as well be one date's part of two nights.
     */
    private static void checkBothEndsOfADay(List<Recording> tracks, ReadSummary summary) {
        BitSet hours = new BitSet();
        for (Recording track : tracks) {
            for (int i = 0; i < track.size(); i++) {
                if (!(track.time(i) >= 0 && track.time(i) < DAY)) {
                    return;
                }
                hours.set((int) (track.time(i) / 3600));
            }
        }
        int morningEnds = hours.nextClearBit(0);
        int eveningStarts = hours.previousClearBit(23) + 1;
        if (morningEnds > 0
                && eveningStarts < 24
                && hours.nextSetBit(morningEnds) - morningEnds >= LEAST_DAYTIME_HOURS) {
            summary.warn("the times lie on both sides of midnight and have no date, so they are read as one day's, with"
                    + " the morning first; if they are of one night, add the date");
        }
    }

    /** Drops the fixes from before a clock was set, if the track then leaps by more than a year. */
    private static void dropUnset(Recording track, ReadSummary summary) {
        double latest = Math.max(track.time(0), track.time(track.size() - 1));
        BitSet unset = new BitSet();
        for (double day : UNSET_DAYS) {
            if (track.kind() == Recording.Kind.FIXES && latest - day > YEAR) {
                BitSet near = new BitSet();
                boolean goesOn = false;
                for (int i = 0; i < track.size() && !goesOn; i++) {
                    double since = Math.abs(track.time(i) - day);
                    goesOn = since >= DAY && since < YEAR / 12;
                    if (since < DAY) {
                        near.set(i);
                    }
                }
                unset.or(goesOn ? new BitSet() : near);
            }
        }
        int count = track.remove(unset);
        summary.skip(UNSET, count);
        track.lose(UNSET, count);
    }

    /** A warning if times that otherwise rise fall back by just an hour, half a day or a day; else null. */
    private static @Nullable String fallBack(Recording track) {
        String warning = null;
        int falls = 0;
        for (int i = 2; i < track.size() && track.time(0) > ReadSummary.LEAST_UNIX_TIME; i++) {
            double step = track.time(i) - track.time(i - 1);
            if (step >= 0) {
                continue;
            } else if (++falls > 1 + track.size() / 100) {
                return null;
            }
            double usual = Math.min(track.time(i - 1) - track.time(i - 2), 300);
            for (Map.Entry<Double, String> cause : FALLS.entrySet()) {
                if (warning == null && step + cause.getKey() > 0 && step + cause.getKey() <= 2 * usual) {
                    warning = track.place(i) + ": the time of " + track.id() + " falls back by " + cause.getValue()
                            + "; fixes are taken in the order of their times";
                }
            }
        }
        return warning;
    }

    private static void checkRollover(List<Recording> tracks, ReadSummary summary) {
        double latest =
                tracks.stream().mapToDouble(track -> track.time(0)).max().orElse(0);
        List<String> behind = ids(tracks, track -> Math.abs(latest - ROLLOVER - track.time(0)) < 7 * DAY);
        if (!behind.isEmpty()) {
            summary.warn("the clock of " + ReadSummary.some(behind)
                    + " is 1,024 weeks behind the others', as after a rollover of"
                    + " the GPS week, so these vehicles are never present together with the others");
        }
    }

    private static List<String> ids(List<Recording> tracks, Predicate<Recording> test) {
        return tracks.stream().filter(test).map(Recording::id).toList();
    }

    private static void passMidnight(List<Recording> tracks, ReadSummary summary) {
        Set<Recording> passed = new LinkedHashSet<>();
        double start = Double.POSITIVE_INFINITY;
        for (Recording track : tracks) {
            boolean undated = track.clock() == Recording.Clock.TIME_OF_DAY;
            // Plain seconds may be those of the day, which shows only if they fall by all but a step of it.
            boolean plain = track.clock() != Recording.Clock.ONE_DATE && !undated;
            if ((!plain || track.time(0) < DAY) && unwrap(track, undated ? DAY / 2 : plain ? 60 : 3600)) {
                passed.add(track);
                start = Math.min(start, Math.min(track.time(0), track.time(track.size() - 1)));
            }
        }
        // A vehicle that sets out in the small hours of such a night is on its second day.
        for (Recording track : tracks) {
            if (track.clock() == Recording.Clock.TIME_OF_DAY
                    && !passed.isEmpty()
                    && !passed.contains(track)
                    && track.time(0) < start - DAY / 2) {
                for (int i = 0; i < track.size(); i++) {
                    track.setTime(i, track.time(i) + DAY);
                }
            }
        }
        if (!passed.isEmpty()) {
            summary.warn(
                    passed.iterator().next().place(0).file() + " seems to run past midnight with no change of date,"
                            + " so the times after it are put on the next day");
        }
    }

    /**
     * Adds a day wherever the times fall back by nearly one, if they run one way everywhere else.
     *
     * @param longestStep the longest step across midnight that is believed
     * @return whether any time has changed
     */
    private static boolean unwrap(Recording track, double longestStep) {
        for (int direction = 1; direction >= -1; direction -= 2) {
            int first = direction > 0 ? 0 : track.size() - 1;
            int[] days = new int[track.size()];
            int day = 0;
            int forwards = 0;
            int backwards = 0;
            for (int i = first + direction; i >= 0 && i < days.length; i += direction) {
                double step = track.time(i) - track.time(i - direction);
                boolean midnight = step < longestStep - DAY && step > -DAY;
                day += midnight ? 1 : 0;
                days[i] = day;
                forwards += step > 0 ? 1 : 0;
                backwards += step < 0 && !midnight ? 1 : 0;
            }
            // Backwards, a single long step forwards would look like a midnight too.
            if (day > 0 && 100 * backwards <= forwards && (direction > 0 || forwards > day)) {
                for (int i = 0; i < days.length; i++) {
                    track.setTime(i, track.time(i) + DAY * days[i]);
                }
                return true;
            }
        }
        return false;
    }
}
