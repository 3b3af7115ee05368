package org.onecenter.internal.files.fleet;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Decides between which of its fixes a vehicle is absent. Unless the user gives a maximum gap, each vehicle's own rhythm
 * does, so that a slow reporter in a fast fleet stays, and a fast one that is switched off goes.
 */
final class Gaps {
    private static final double STEPS_A_GAP = 10;
    private static final double LEAST_GAP = 60;

    /** With fewer steps than this, a vehicle is taken to have the fleet's rhythm. */
    private static final int STEPS_A_RHYTHM = 4;

    /** A new segment goes on from the last if it follows within this many usual steps. */
    private static final double STEPS_BETWEEN_SEGMENTS = 2.5;

    /** A burst has at most this many fixes, or lasts at most this many seconds. Anything longer is a trip. */
    private static final int BURST_FIXES = 5;

    private static final double BURST_SECONDS = 120;

    /** A burst this brief is no short trip, so that even two like pauses around it are a rhythm. */
    private static final int BRIEF_FIXES = 3;

    private static final double BRIEF_SECONDS = 20;

    /** Two like pauses in an otherwise dense track are a rhythm only up to this many seconds. */
    private static final double LONGEST_SHORT_RHYTHM = 1800;

    /** The fleet's usual step is taken from about this many steps. */
    private static final int SAMPLE = 200_000;

    private Gaps() {}

    /**
     * Marks the gaps in sorted tracks, and returns the maximum gap of the fleet as a whole.
     *
     * @param given what {@code --max-gap} says
     */
    static double mark(List<Recording> tracks, @Nullable Double given) {
        if (given != null) {
            tracks.forEach(track -> track.setMaxGap(given));
            return given;
        }
        double fleetStep = fleetStep(tracks);
        for (Recording track : tracks) {
            if (track.kind() == Recording.Kind.FIXES && track.size() > 0) {
                mark(track, fleetStep);
            }
        }
        return gapFor(fleetStep);
    }

    private static double gapFor(double step) {
        return Math.max(LEAST_GAP, STEPS_A_GAP * step);
    }

    private static double fleetStep(List<Recording> tracks) {
        double[] steps = Recording.sampleLegs(tracks, SAMPLE, Gaps::step);
        return steps.length == 0 ? 0 : Quantiles.median(steps);
    }

    private static double step(Recording track, int to) {
        return track.time(to) - track.time(to - 1);
    }

    private static void mark(Recording track, double fleetStep) {
        double[] steps = new double[track.size() - 1];
        Arrays.setAll(steps, i -> step(track, i + 1));
        double usual = usualStep(steps, fleetStep);
        double gap = gapFor(usual);
        int[] pauses = IntStream.range(1, track.size())
                .filter(i -> step(track, i) > (track.startsSegment(i) ? STEPS_BETWEEN_SEGMENTS * usual : gap))
                .toArray();
        double longestJoined = gap;
        for (int from = 0, to = 1; to <= pauses.length; to++) {
            if (to < pauses.length && isBurst(track, pauses[to - 1], pauses[to] - 1)) {
                continue;
            }
            double rhythm = rhythmOf(track, Arrays.copyOfRange(pauses, from, to));
            for (; from < to; from++) {
                if (step(track, pauses[from]) <= STEPS_A_GAP * rhythm) {
                    longestJoined = Math.max(longestJoined, step(track, pauses[from]));
                } else {
                    track.breakBefore(pauses[from]);
                }
            }
        }
        track.setMaxGap(longestJoined);
    }

    /** Two or three steps that are all too long for the fleet's rhythm show a slower one. */
    private static double usualStep(double[] steps, double fleetStep) {
        if (steps.length >= STEPS_A_RHYTHM) {
            return Quantiles.median(steps);
        }
        double shortest = Quantiles.of(steps, 0);
        return steps.length > 1 && shortest > gapFor(fleetStep) ? shortest : fleetStep;
    }

    private static boolean isBrief(Recording track, int first, int last) {
        return last - first < BRIEF_FIXES || track.time(last) - track.time(first) <= BRIEF_SECONDS;
    }

    private static boolean isBurst(Recording track, int first, int last) {
        return last - first < BURST_FIXES || track.time(last) - track.time(first) <= BURST_SECONDS;
    }

    /**
     * The usual length of pauses that have only bursts between them, as those of a ship at anchor or a sleeping tracker
     * have; zero if they are too few and too unlike to be a rhythm.
     *
     * @param pauses the indices of the fixes at which they end
     */
    private static double rhythmOf(Recording track, int[] pauses) {
        double[] lengths =
                Arrays.stream(pauses).mapToDouble(i -> step(track, i)).toArray();
        double usual = Quantiles.of(lengths, 0.5);
        long alike = Arrays.stream(lengths)
                .filter(length -> Math.abs(length - usual) <= usual / 4)
                .count();
        int last = pauses[pauses.length - 1];
        boolean wholeTrack = isBurst(track, 0, pauses[0] - 1) && isBurst(track, last, track.size() - 1);
        boolean brief = pauses.length > 1 && isBrief(track, pauses[0], pauses[1] - 1);
        if (track.startsSegment(last) && !brief) {
            return 0; // The logger itself has said that it paused.
        }
        boolean regular = alike >= 3 || (alike == 2 && ((wholeTrack && brief) || usual <= LONGEST_SHORT_RHYTHM));
        return regular || (pauses.length >= STEPS_A_RHYTHM && wholeTrack) ? usual : 0;
    }
}
