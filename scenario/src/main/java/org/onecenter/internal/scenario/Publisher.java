package org.onecenter.internal.scenario;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.onecenter.client.CenterUpdate;
import org.onecenter.geometry.Arc;
import org.onecenter.geometry.Limits;
import org.onecenter.geometry.Revision;
import org.onecenter.geometry.Tracker;
import org.onecenter.internal.records.Setting;

/**
 * Decides how far one run of a scenario is published, and when.
 *
 * <p>The horizon moves in steps on a grid, so that a record which changes no arc mostly publishes nothing. Changes of a
 * busy scenario wait as the {@link UpdatePacer} allows. Each call does a bounded amount of work; what is left over waits
 * for the next.
 */
final class Publisher {
    /** Seconds by which the horizon moves early, so that a timer may be a little late. */
    private static final double LEAD = 0.25;

    /** Seconds by which a busy scenario moves it earlier still along with a change, which saves an update. */
    private static final double LEAD_WITH_CHANGE = 0.25;

    /** Seconds of timeline past what is needed that are kept rather than cut or discarded. */
    private static final double SLACK = 60;

    /** Short of the promised 10 s, for the same reason as {@link #LEAD}. */
    private static final long REFRESH_MILLIS = 8_000;

    /** The bytes of arcs from one stretch of catching up that stay in memory. */
    private static final long MAX_KEPT_BYTES = 8 << 20;

    /** A scenario that is revised more often than once a second moves its horizon in steps this many times shorter. */
    private static final double BUSY_STEP_DIVISOR = 10;

    private final TrackedFleet fleet;
    private final Admission admission;
    private final UpdateSequence sequence;
    private final UpdatePacer pacer = new UpdatePacer();
    private final List<CenterUpdate> updates = new ArrayList<>();

    /** Whether {@code maxDelay} counts on the scenario's clock, because the wall clock stands still. */
    private final boolean inStreamTime;

    private boolean finished;
    private double horizon = Double.NEGATIVE_INFINITY;
    private long clockMovedAt;

    private long refreshedAt;
    private boolean behind;
    private long bytesWhileBehind;
    private boolean forecastDiscarded;

    /** The sweeps for changes since the horizon last moved, and the present at that time. */
    private int revisions;

    private double extendedAt = Double.NEGATIVE_INFINITY;

    Publisher(String scenario, TrackedFleet fleet, long seq, boolean inStreamTime) {
        this.fleet = fleet;
        this.admission = fleet.admission();
        this.inStreamTime = inStreamTime;
        sequence = new UpdateSequence(scenario, admission);
        sequence.resumeAt(seq, false);
    }

    void recordCame(boolean movedClock, long now) {
        pacer.recordCame();
        clockMovedAt = movedClock ? now : clockMovedAt;
    }

    double present(long now) {
        return Math.min(admission.clock() + Math.max(0, now - clockMovedAt) / 1000.0, Limits.MAX_TIME);
    }

    /**
     * Publishes what has changed, unless that may wait, and as much more as is due.
     *
     * @param atOnce whether no change may wait
     */
    void advance(Tracker tracker, long now, long effort, boolean atOnce) {
        double present = present(now);
        double target = admission.hasEnded() ? admission.end() : targetFor(tracker, present);
        boolean hasChanges = hasChanges();
        if (hasChanges) {
            double clock = 1000 * admission.clock();
            double time = inStreamTime ? clock : now;
            boolean due = atOnce
                    || admission.hasEnded()
                    || (!behind && (target != horizon || now - refreshedAt >= REFRESH_MILLIS));
            double lead = 1000 * (tracker.dirtyFrom() - present);
            if (!due && pacer.mayWait(time, clock, lead, 1000 * admission.get(Setting.MAX_DELAY))) {
                return;
            }
            if (pacer.hasBeenBusy()) {
                tracker.shortenCoefficients();
                target = admission.hasEnded() ? target : targetFor(tracker, present + LEAD_WITH_CHANGE);
            }
            pacer.swept(time, clock);
            revisions++;
        }
        if (target > horizon && !behind) {
            revisions = 0;
            extendedAt = present;
        }
        if (hasChanges || target != horizon) {
            pacer.sweepBegins(now);
        }
        sweep(tracker, present, target, now, effort);
    }

    UpdatePacer pacer() {
        return pacer;
    }

    private void sweep(Tracker tracker, double present, double target, long now, long effort) {
        if (forecastDiscarded && !behind && !admission.hasEnded() && now - refreshedAt >= REFRESH_MILLIS) {
            // What is not kept cannot be repeated, so this refresh cuts the forecast and computes it again.
            pacer.sweepBegins(now);
            forecastDiscarded = false;
            refreshedAt = now;
            tracker.advanceTo(Math.min(present, horizon), effort).ifPresent(cut -> publish(cut, now));
        }
        Revision revision = tracker.advanceTo(target, effort).orElse(null);
        boolean wasBehind = behind;
        behind = tracker.horizon() < target;
        if (admission.hasEnded() && !behind) {
            finish(revision != null ? revision : new Revision(target, target, List.of()), now);
            return;
        }
        if (!behind && !forecastDiscarded && now - refreshedAt >= REFRESH_MILLIS) {
            refreshedAt = now;
            if ((revision == null || revision.from() > present) && tracker.hasArcAt(present)) {
                revision = tracker.repeatFrom(present);
            }
        }
        if (revision != null) {
            publish(revision, now);
            if (!behind && revision.from() <= present) {
                refreshedAt = now;
            }
            free(tracker, revision, present, wasBehind);
        }
        horizon = tracker.horizon();
    }

    /** The horizon stays where it is while it is far enough, and not much too far. */
    private double targetFor(Tracker tracker, double present) {
        double spare = horizon - (present + admission.get(Setting.LOOKAHEAD) + LEAD);
        if (spare > 0 && spare <= 2 * SLACK) {
            return horizon;
        }
        // Each revision computes and sends the whole forecast again, so a busy scenario keeps little of it to spare.
        // A stretch without points costs nothing.
        boolean costly = revisions > Math.max(1, present - extendedAt) && tracker.hasArcAt(Math.nextDown(horizon));
        return horizonFor(present, costly ? BUSY_STEP_DIVISOR : 1);
    }

    private double horizonFor(double present, double divisor) {
        double lookahead = admission.get(Setting.LOOKAHEAD);
        double step = Math.max(Math.min(lookahead, SLACK) / divisor, 1);
        return Math.min((Math.floor((present + lookahead + LEAD) / step) + 1) * step, Limits.MAX_TIME);
    }

    /** Drops arcs that a long silence, a huge lookahead or a far end would pile up. */
    private void free(Tracker tracker, Revision revision, double present, boolean wasBehind) {
        if (admission.hasEnded()) {
            tracker.settle(tracker.horizon());
            return;
        }
        double kept = horizonFor(admission.clock(), 1) + 2 * SLACK;
        if (present > kept) {
            tracker.discard(kept, Math.max(kept, Math.min(present, tracker.horizon())));
        }
        bytesWhileBehind = wasBehind ? bytesWhileBehind : 0;
        if (behind || wasBehind) {
            for (Arc arc : revision.arcs()) {
                bytesWhileBehind += UpdateSplitter.bytesAtMost(arc);
            }
            if (bytesWhileBehind > MAX_KEPT_BYTES && Math.max(revision.from(), present + SLACK) < tracker.horizon()) {
                tracker.discard(Math.max(revision.from(), present + SLACK), tracker.horizon());
                forecastDiscarded = true;
            }
        }
    }

    /** Publishes the last update: nothing is known from this time on. */
    void finishAt(double time, long now) {
        finish(new Revision(time, time, List.of()), now);
    }

    private void finish(Revision revision, long now) {
        finished = true;
        behind = false;
        publish(revision, now);
    }

    private void publish(Revision revision, long now) {
        updates.addAll(sequence.next(revision, admission.clock(), present(now), finished));
    }

    /** The wall time at which the horizon must move, the refresh is due, a fix goes stale or a change has waited enough. */
    long dueAt() {
        double extension = horizon >= Limits.MAX_TIME
                ? Double.POSITIVE_INFINITY
                : horizon - admission.get(Setting.LOOKAHEAD) - LEAD;
        double seconds = Math.min(extension, fleet.nextExpiry()) - admission.clock();
        double due = Math.min((double) (refreshedAt + REFRESH_MILLIS), clockMovedAt + Math.floor(seconds * 1000) + 1);
        return (long) (inStreamTime ? due : Math.min(due, Math.ceil(pacer.dueAt())));
    }

    /** Whether the published timeline may be out of date. */
    boolean hasChanges() {
        return upToDateUntil() < horizon || pacer.isHolding();
    }

    /**
     * Whether a record need not compute. A scenario that has used up its share leaves the rest to its timer, so that a
     * burst of costly records does not hold up other scenarios. Once the edge overtakes it, its tracks would grow without
     * bound, so its records then pay for it again.
     */
    boolean mayLeaveToTimer() {
        return behind && !admission.hasEnded() && upToDateUntil() >= admission.edge();
    }

    /** Whether changes are waiting. */
    boolean isHolding() {
        return pacer.isHolding();
    }

    /** Whether changes are waiting that would be overdue if the stream's own time moved on to this. */
    boolean isDueBefore(double time) {
        return inStreamTime && pacer.dueAt() < 1000 * time;
    }

    /** Whether only the far forecast is left to catch up on. */
    boolean isFarAhead() {
        return behind && horizon > admission.clock() + SLACK;
    }

    /** Hands over the updates that were made since the last call. */
    void deliver(List<CenterUpdate> to) {
        if (!updates.isEmpty()) {
            to.addAll(updates);
            updates.clear();
        }
    }

    /** Takes back the updates that were not delivered, so that what they said is published again. */
    void takeBack() {
        if (!updates.isEmpty()) {
            CenterUpdate first = updates.get(0);
            sequence.resumeAt(first.seq(), !first.reset());
            finished = false;
            horizon = Math.min(horizon, first.from());
            updates.clear();
        }
    }

    long seq() {
        return sequence.seq();
    }

    /** How far subscribers have the timeline right: to the horizon, or to the first change that is waiting. */
    double upToDateUntil() {
        Tracker tracker = fleet.tracker();
        return tracker == null ? horizon : Math.min(horizon, tracker.dirtyFrom());
    }

    boolean hasStarted() {
        return sequence.hasStarted();
    }

    boolean hasFinished() {
        return finished;
    }

    boolean isBehind() {
        return behind;
    }

    void write(DataOutput out) throws IOException {
        out.writeLong(seq());
        out.writeBoolean(hasStarted());
        out.writeBoolean(finished);
        out.writeDouble(upToDateUntil());
        out.writeLong(clockMovedAt);
    }

    void read(DataInput in) throws IOException {
        sequence.resumeAt(in.readLong(), in.readBoolean());
        finished = in.readBoolean();
        horizon = in.readDouble();
        clockMovedAt = in.readLong();
    }
}
