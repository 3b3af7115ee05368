package org.onecenter.internal.scenario;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.onecenter.geometry.Tracker;
import org.onecenter.internal.records.InputRecord;
import org.onecenter.internal.records.Reason;
import org.onecenter.internal.records.Rejection;
import org.onecenter.internal.records.Setting;

/**
 * One run of a streamed scenario in memory, from its first record until it is restarted or forgotten. It touches
 * neither the store nor the output, but notes in a {@link PendingEffects} what they are to get.
 */
final class ScenarioRun {
    /** Efforts are in the tracker's units, about a microsecond each. */
    private static final long RECORD_EFFORT = 50_000;

    private static final long TIMER_EFFORT = 20_000;

    private final TrackedFleet fleet = new TrackedFleet();
    private final Admission admission = fleet.admission();
    private final StateQuota quota;
    private final Publisher publisher;

    private long activeAt;
    private long steppedAt;
    private double nextEviction = Double.NEGATIVE_INFINITY;

    /** No point is present from the present on, so there is nothing to forecast until a record comes. */
    private boolean idle;

    /** Whether anything happened since the last {@link #save}. */
    private boolean changed;

    ScenarioRun(String scenario, long seq, MemoryBudget budget, boolean inStreamTime) {
        quota = new StateQuota(budget);
        publisher = new Publisher(scenario, fleet, seq, inStreamTime);
    }

    /**
     * What a stored scenario is charged while it is not loaded. Format 1 does not say, so its points are weighed.
     *
     * @throws IllegalStateException if a later release wrote the header
     */
    static long storedCharge(String scenario, byte[] header, ScenarioStore store) {
        return StoredFormat.read("scenario " + scenario, header, in -> {
            if (StoredFormat.readVersion(scenario, in) > 1) {
                return in.readLong();
            }
            Map<String, byte[]> points = store.points();
            StateQuota weighed = new StateQuota(MemoryBudget.unlimited());
            weighed.noteStored(points, true);
            return weighed.heapBytes(points.size(), !points.isEmpty());
        });
    }

    /**
     * Reads the header into a new run.
     *
     * @throws IllegalStateException if a later release wrote it
     */
    void read(String scenario, byte[] header, Map<String, byte[]> points) {
        int format = StoredFormat.read("scenario " + scenario, header, in -> {
            int version = StoredFormat.readVersion(scenario, in);
            if (version > 1) {
                in.readLong(); // The charge, which is worked out afresh.
                quota.read(in);
            }
            activeAt = in.readLong();
            publisher.read(in);
            fleet.read(in, version);
            return version;
        });
        quota.noteHeader(header.length);
        quota.noteStored(points, format == 1);
    }

    private byte[] header() {
        byte[] header = StoredFormat.write(200, out -> {
            out.writeByte(StoredFormat.CURRENT);
            out.writeLong(charge(false));
            quota.write(out);
            out.writeLong(activeAt);
            publisher.write(out);
            fleet.write(out);
        });
        quota.noteHeader(header.length);
        return header;
    }

    /** The heap that this run is charged. One that its timer will soon load again is charged as if it were loaded. */
    long charge(boolean loaded) {
        return quota.heapBytes(fleet.size(), loaded || !isResting());
    }

    /** Takes the stored points, and publishes the kept window once more: subscribers may have seen a later one. */
    void resume(Map<String, byte[]> points, byte @Nullable [] diagram, long now, PendingEffects step) {
        if (!publisher.hasFinished()) {
            double published = publisher.hasStarted() ? publisher.upToDateUntil() : Double.POSITIVE_INFINITY;
            fleet.restore(points, diagram, published);
            advance(now, RECORD_EFFORT, true, step);
            conclude(step);
        }
    }

    /** Whether changes are waiting that must be published before this record is applied. */
    boolean isDueBefore(InputRecord record) {
        return publisher.isHolding()
                && (record instanceof InputRecord.Timed timed
                        ? publisher.isDueBefore(timed.time())
                        : admission.isRestartedBy(record));
    }

    void process(InputRecord record, long arrival, long now, PendingEffects step) {
        double clock = admission.clock();
        if (record instanceof InputRecord.Timed timed) {
            int points = fleet.size();
            if (!admission.hasEnded()) {
                quota.check(timed, tracker(), admission.edge());
            }
            if (fleet.admit(timed, arrival)) {
                step.rejection = new Rejection(Reason.LATE, admission.lateness(timed.time()), record.scenario());
            }
            if (record instanceof InputRecord.Static) {
                quota.noteStaticPoints(fleet.size() - points, fleet.size());
            }
        } else {
            fleet.apply(record);
        }
        publisher.recordCame(admission.clock() > clock, now);
        activeAt = now;
        idle = false;
        if (publisher.mayLeaveToTimer()) {
            moveOn(now);
        } else {
            advance(now, RECORD_EFFORT, false, step);
        }
        if (record instanceof InputRecord.Plan || record instanceof InputRecord.Route) {
            weigh(((InputRecord.OfPoint) record).id());
        } else if (record instanceof InputRecord.Remove remove) {
            weigh(remove.id());
        }
        conclude(step);
    }

    /** One plan can be large, so the quota cannot wait for the next save to learn of it. */
    private void weigh(String id) {
        Tracker tracker = tracker();
        if (tracker != null && tracker.contains(id)) {
            quota.note(id, tracker.savePoint(id).length);
        }
    }

    /** A sender that goes on after the end keeps the mark from being forgotten, and a jump counts towards a rival. */
    void noteRefusal(InputRecord record, Reason reason, long now, PendingEffects step) {
        if (admission.hasEnded()) {
            activeAt = now;
            conclude(step);
        } else if (reason == Reason.JUMP) {
            fleet.markUnsaved(((InputRecord.Fix) record).id());
            conclude(step);
        }
    }

    /** @param atOnce whether the changes that are waiting must be published, even if they are not due */
    void onTimer(long now, boolean atOnce, PendingEffects step) {
        Tracker tracker = tracker();
        if (tracker != null && !idle) {
            boolean forRecords = publisher.hasChanges() && !publisher.isFarAhead();
            advance(now, forRecords ? RECORD_EFFORT : TIMER_EFFORT, atOnce || publisher.isBehind(), step);
            if (!publisher.hasFinished()) {
                double present = publisher.present(now);
                idle = !publisher.isBehind()
                        && !publisher.isHolding()
                        && !tracker.hasArcAt(present)
                        && tracker.presentUntil() <= present;
            }
            activeAt = idle ? activeAt : now;
        }
        conclude(step);
    }

    /** Tells the tracker what the passing of time has made stale, and then what it has made final. */
    private void moveOn(long now) {
        Tracker tracker = tracker();
        if (tracker != null) {
            fleet.expireFixes(admission.hasEnded() ? Double.POSITIVE_INFINITY : publisher.present(now));
            tracker.settle(admission.edge());
        }
    }

    private void advance(long now, long effort, boolean atOnce, PendingEffects step) {
        steppedAt = now;
        Tracker tracker = tracker();
        if (tracker != null) {
            moveOn(now);
            publisher.advance(tracker, now, effort, atOnce);
        } else if (admission.hasEnded()) {
            publisher.finishAt(admission.end(), now);
        }
        if (publisher.hasFinished()) {
            free(step);
        } else if (tracker != null
                && admission.clock() >= nextEviction
                && !publisher.isBehind()
                && !publisher.isHolding()) {
            evict(step);
        }
    }

    /** A departed point is remembered as long as an older record of it could still be accepted. */
    private void evict(PendingEffects step) {
        double maxLate = admission.get(Setting.MAX_LATE);
        nextEviction = admission.clock() + Math.min(Math.max(1, maxLate / 10), 60);
        admission.settings().forgetBefore(admission.edge());
        List<String> gone = fleet.evict(admission.clock() - maxLate);
        gone.forEach(id -> quota.note(id, 0));
        step.evicted.addAll(gone);
    }

    /** Ends the scenario where its published timeline does. */
    void abandon(long now, PendingEffects step) {
        publisher.takeBack();
        if (publisher.hasStarted() && !publisher.hasFinished()) {
            publisher.finishAt(publisher.upToDateUntil(), now);
        }
        admission.close();
        free(step);
        conclude(step);
    }

    private void free(PendingEffects step) {
        fleet.freePoints();
        quota.clear();
        step.clear = true;
    }

    /** A run without points is saved at once, so that it need not stay in memory. */
    private void conclude(PendingEffects step) {
        changed = true;
        if (fleet.size() == 0) {
            save(step);
        }
        fleet.confirm();
        publisher.deliver(step.updates);
    }

    /** Brings the store up to date. */
    void save(PendingEffects step) {
        if (!changed) {
            return;
        }
        Tracker tracker = tracker();
        if (tracker != null) {
            for (String id : fleet.unsaved().take()) {
                byte[] saved = fleet.savePoint(id);
                quota.note(id, saved.length);
                step.putPoint(id, saved);
            }
            step.diagram = tracker.saveDiagramIfChanged().orElse(null);
        }
        step.header = header();
        changed = false;
    }

    /**
     * After a fault, saves the tracks and settings for a new run to resume from: they are plain data, unlike what is
     * derived from them.
     *
     * @param culprit the record at hand, whose points are absent from its time on, lest the fault come back
     */
    void salvage(@Nullable InputRecord culprit, PendingEffects step) {
        publisher.takeBack();
        if (culprit instanceof InputRecord.Timed timed) {
            fleet.retract(timed);
        }
        changed = true;
        save(step);
    }

    /** Where a file's timeline ends if no record says so. No more records come, so no fix coasts any longer. */
    OptionalDouble defaultEnd(double start) {
        Tracker tracker = tracker();
        if (admission.hasEnded() || Double.isInfinite(admission.clock())) {
            return OptionalDouble.empty();
        }
        fleet.expireFixes(Double.POSITIVE_INFINITY);
        double end = DefaultEnd.of(start, tracker == null ? start : tracker.lastBoundary());
        return OptionalDouble.of(Math.max(end, admission.edge()));
    }

    long nextTimer() {
        if (publisher.isBehind()) {
            return publisher.pacer().restUntil();
        }
        return isResting() ? activeAt + Admission.FORGET_MILLIS : Math.max(publisher.dueAt(), steppedAt + 1);
    }

    boolean isDueToBeForgotten(long now) {
        return isResting() && now >= activeAt + Admission.FORGET_MILLIS;
    }

    /** Whether nothing is to be published until a record comes. */
    private boolean isResting() {
        return idle || tracker() == null;
    }

    int points() {
        return fleet.size();
    }

    Admission admission() {
        return admission;
    }

    Publisher publisher() {
        return publisher;
    }

    @Nullable
    Tracker tracker() {
        return fleet.tracker();
    }
}
