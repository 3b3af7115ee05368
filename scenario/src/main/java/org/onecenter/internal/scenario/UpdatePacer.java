package org.onecenter.internal.scenario;

/**
 * Decides how long a change may wait for others to be published with it, within {@code maxDelay}. A waiting change is in
 * the tracks already; only the sweep is put off. It also decides how long a scenario that is behind rests between its
 * sweeps. All times are milliseconds.
 */
final class UpdatePacer {
    private static final double NEVER = Double.POSITIVE_INFINITY;

    /** A change is near if it alters the timeline within this of the present. */
    private static final double NEAR = 1_000;

    /** How many times {@code maxDelay} a change that is not near may wait. */
    private static final double FAR_FACTOR = 10;

    /** A handful of records in a row, as when a scenario is set up by hand, does not make it busy. */
    private static final double BURST = 8;

    /** The burst is earned back so slowly that it adds next to nothing to a busy scenario's updates. */
    private static final double MILLIS_PER_BURST_CHANGE = 10_000;

    /** No sweep takes this long, so such a pause is a real one. */
    private static final double LONGEST_SWEEP = 500;

    /** More records than this within {@code maxDelay} make a stream dense. */
    private static final double DENSE = 2;

    /** A scenario whose changes have waited this often is taken to be a busy one for good. */
    private static final int WAITS_OF_THE_BUSY = 16;

    /** A sweep that takes this long is a costly one, and no rest after a sweep is longer. */
    private static final long COSTLY_SWEEP = 20;

    private double sweptAt = -NEVER;
    private double clockAtSweep = -NEVER;
    private double burst = BURST;
    private double dueAt = NEVER;
    private boolean holdsNear;
    private long recordsSinceSweep;
    private long waits;

    /** Wall times, even if the others are the stream's own. */
    private long sweepBeganAt;

    private long restUntil;
    private boolean sweeping;

    void recordCame() {
        recordsSinceSweep++;
    }

    /**
     * Whether the unpublished changes may wait, which they then do until {@link #dueAt} at most.
     *
     * @param lead how far past the present the first of them alters the timeline
     */
    boolean mayWait(double now, double clock, double lead, double maxDelay) {
        boolean near = lead <= NEAR;
        double longest = near ? maxDelay : FAR_FACTOR * maxDelay;
        if (!isHolding() || (near && !holdsNear)) {
            // In a dense stream more changes are likely to follow soon, so it takes a longer pause to count as quiet.
            boolean dense = recordsSinceSweep * maxDelay > DENSE * (now - sweptAt);
            if (isQuiet(now, clock, dense ? FAR_FACTOR * maxDelay : longest)) {
                return false;
            }
            if (burst >= 1) {
                burst--;
                return false;
            }
            holdsNear = near;
        }
        dueAt = Math.min(dueAt, now + Math.min(longest, Math.max(maxDelay, lead - NEAR)));
        return now < dueAt;
    }

    /**
     * The scenario's own clock must have moved too. Otherwise the other scenarios' sweeps would pass for a pause, and each
     * record that queued up behind them would get a sweep of its own.
     */
    private boolean isQuiet(double now, double clock, double pause) {
        return now - sweptAt >= (clock - clockAtSweep >= pause ? pause : Math.max(pause, LONGEST_SWEEP));
    }

    /** Takes note that all changes are published. */
    void swept(double now, double clock) {
        burst = Math.min(BURST, burst + Math.max(0, now - sweptAt) / MILLIS_PER_BURST_CHANGE);
        waits += isHolding() ? 1 : 0;
        recordsSinceSweep = 0;
        sweptAt = now;
        clockAtSweep = clock;
        dueAt = NEVER;
        holdsNear = false;
    }

    void sweepBegins(long now) {
        sweeping = true;
        sweepBeganAt = now;
        restUntil = now + 1;
    }

    /** Whether a sweep has begun whose end has not been told. It never is if the wall clock stands still. */
    boolean isSweeping() {
        return sweeping;
    }

    /**
     * The records that queued up behind a costly sweep are no sign of a quiet scenario, nor of one that is set up by hand.
     * Each would get such a sweep of its own, with the other scenarios' records waiting behind them all.
     */
    void sweepEnded(long now) {
        long took = now - sweepBeganAt;
        sweeping = false;
        restUntil = now + Math.max(1, Math.min(took, COSTLY_SWEEP));
        if (took >= COSTLY_SWEEP) {
            sweptAt = now;
            burst = 0;
        }
    }

    /**
     * When a scenario that is behind may go on. Flink fires a timer that is due before it reads a record, so without a rest
     * catching up would shut all input out.
     */
    long restUntil() {
        return restUntil;
    }

    boolean hasBeenBusy() {
        return waits >= WAITS_OF_THE_BUSY;
    }

    boolean isHolding() {
        return dueAt < NEVER;
    }

    /** Positive infinity if no change waits. */
    double dueAt() {
        return dueAt;
    }
}
