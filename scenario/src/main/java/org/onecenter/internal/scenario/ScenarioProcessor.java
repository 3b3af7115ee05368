package org.onecenter.internal.scenario;

import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.onecenter.client.CenterUpdate;
import org.onecenter.geometry.SignCounts;
import org.onecenter.geometry.Tracker;
import org.onecenter.internal.records.InputRecord;
import org.onecenter.internal.records.Reason;
import org.onecenter.internal.records.RefusedException;
import org.onecenter.internal.records.Rejection;
import org.slf4j.LoggerFactory;

/**
 * Turns one scenario's records into center updates. It reads no clock and starts no thread: the caller passes the wall
 * time, and calls {@link #onTimer} at {@link #nextTimer}. Not thread safe.
 *
 * <p>The store is complete after {@link #flush}, and whenever {@link #points} is zero. A new processor on it then goes
 * on where the old one stopped, after publishing the kept window once more.
 *
 * <p>An unexpected exception is reported as {@link Reason#INTERNAL}. The points of the record that met it are made
 * absent, and the scenario is built again from its tracks; if that fails too, it is ended. Only what the store or the
 * output throws is passed on, and a header that cannot be read.
 */
public final class ScenarioProcessor {
    /** From {@link #nextTimer}: nothing is stored, and the processor may be dropped. */
    public static final long NO_TIMER = Long.MAX_VALUE;

    /** As an arrival time: no record is from the future. */
    public static final long ANY_ARRIVAL = Long.MAX_VALUE;

    /** Gets the results, after the store has. */
    public interface Output {
        /** It fits in one Kafka message. */
        void update(CenterUpdate update);

        /** During {@link #process} it is about that record. During {@link #onTimer} it is about none. */
        void rejected(Rejection rejection);
    }

    private final String scenario;
    private final ScenarioStore store;
    private final MemoryBudget budget;
    private final boolean inStreamTime;
    private final PendingEffects step = new PendingEffects();

    private boolean loaded;
    private @Nullable ScenarioRun run;

    private long charged;

    /** A processor with no budget. It does not touch the store yet. */
    public ScenarioProcessor(String scenario, ScenarioStore store) {
        this(scenario, store, MemoryBudget.unlimited(), false);
    }

    /** @param budget must have been charged the {@link #storedCharge} already */
    public ScenarioProcessor(String scenario, ScenarioStore store, MemoryBudget budget) {
        this(scenario, store, budget, false);
    }

    private ScenarioProcessor(String scenario, ScenarioStore store, MemoryBudget budget, boolean inStreamTime) {
        this.scenario = scenario;
        this.store = store;
        this.budget = budget;
        this.inStreamTime = inStreamTime;
    }

    /** A processor for a wall clock that stands still: {@code maxDelay} counts in the records' own time. */
    public static ScenarioProcessor inStreamTime(String scenario) {
        return new ScenarioProcessor(scenario, new MemoryStore(), MemoryBudget.unlimited(), true);
    }

    /** What a scenario that has no processor is charged; zero if nothing is stored. */
    public static long storedCharge(String scenario, ScenarioStore store) {
        byte[] header = store.header();
        return header == null ? 0 : ScenarioRun.storedCharge(scenario, header, store);
    }

    /**
     * Applies one record, or reports why not.
     *
     * @param arrivalMillis the Unix time against which {@code maxAhead} is measured
     * @param nowMillis the wall time, from which the present follows
     */
    public void process(InputRecord record, long arrivalMillis, long nowMillis, Output output) {
        load(nowMillis, output);
        if (run != null && run.isDueBefore(record)) {
            onTimer(nowMillis, true, output);
        }
        ScenarioRun next = run;
        if (next == null || next.admission().isRestartedBy(record)) {
            step.clear = next != null;
            next = new ScenarioRun(scenario, next == null ? 0 : next.publisher().seq(), budget, inStreamTime);
        }
        try {
            if (run == null) {
                budget.checkRoomForScenario(StateQuota.NEW_SCENARIO);
            }
            next.process(record, arrivalMillis, nowMillis, step);
            if (run != next) { // Storing a reference costs a write barrier, which shows in the cost of a fix.
                run = next;
            }
        } catch (RefusedException e) {
            step.reset();
            step.rejection = new Rejection(e.reason(), e.getMessage(), scenario);
            if (run != null) {
                run.noteRefusal(record, e.reason(), nowMillis, step);
            }
        } catch (RuntimeException | AssertionError | StackOverflowError e) {
            if (next == run) {
                recover(next, record, nowMillis, e);
            } else {
                step.reset();
                report(e, "the record was not applied");
            }
        }
        if (!step.isEmpty()) {
            step.commit(store, output);
            load(nowMillis, output);
        }
        recharge();
    }

    private void recharge() {
        long bytes = run == null ? 0 : run.charge(true);
        budget.charge(bytes - charged);
        charged = bytes;
    }

    /** Publishes changes that have waited, extends or refreshes the forecast, catches up, or forgets the scenario. An early call does no harm. */
    public void onTimer(long nowMillis, Output output) {
        onTimer(nowMillis, false, output);
        recharge();
    }

    private void onTimer(long nowMillis, boolean atOnce, Output output) {
        load(nowMillis, output);
        ScenarioRun current = run;
        if (current == null) {
            return;
        }
        try {
            current.onTimer(nowMillis, atOnce, step);
            if (current.isDueToBeForgotten(nowMillis)) {
                current.abandon(nowMillis, step);
                step.header = null;
                run = null;
            }
        } catch (RuntimeException | AssertionError | StackOverflowError e) {
            recover(current, null, nowMillis, e);
        }
        step.commit(store, output);
        load(nowMillis, output);
    }

    private void load(long now, Output output) {
        if (loaded) {
            return;
        }
        if (run == null) { // Otherwise it is built again after a fault, and what it was charged still stands.
            charged = storedCharge(scenario, store);
        }
        byte[] header = store.header();
        run = null;
        if (header != null) {
            Map<String, byte[]> points = store.points();
            ScenarioRun stored = new ScenarioRun(scenario, 0, budget, inStreamTime);
            stored.read(scenario, header, points);
            byte[] diagram = store.diagram();
            try {
                stored.resume(points, diagram, now, step);
            } catch (RuntimeException | AssertionError | StackOverflowError e) {
                giveUp(stored, now, e);
            }
            run = stored;
        }
        loaded = true;
        step.commit(store, output);
    }

    private void recover(ScenarioRun broken, @Nullable InputRecord culprit, long now, Throwable fault) {
        step.updates.clear();
        try {
            broken.salvage(culprit, step);
            loaded = false;
            report(fault, culprit == null ? "the forecast is computed afresh" : "the record's points are absent");
        } catch (RuntimeException | AssertionError | StackOverflowError e) {
            giveUp(broken, now, fault);
        }
    }

    private void giveUp(ScenarioRun broken, long now, Throwable fault) {
        step.reset();
        broken.abandon(now, step);
        report(fault, "the scenario is ended");
    }

    private void report(Throwable fault, String outcome) {
        LoggerFactory.getLogger(ScenarioProcessor.class).error("Fault in scenario {}; {}", scenario, outcome, fault);
        step.rejection = new Rejection(Reason.INTERNAL, outcome + ", because of " + fault, scenario);
    }

    /**
     * Writes the header and the points that changed since the last call: a point that reports often is written once. Call
     * it before the store is copied, as in a checkpoint.
     */
    public void flush() {
        if (run != null) {
            run.save(step);
            step.write(store);
            step.reset();
            recharge();
        }
    }

    /** Leaves the scenario to the store, and gives back what it took in memory. The processor is of no use afterwards. */
    public void unload() {
        flush();
        budget.charge(storedCharge(scenario, store) - charged);
    }

    /**
     * The time for an {@code end} record where a file has none: the last at which a motion starts or ends, or a second
     * after {@code start}, and not too late to be accepted. Empty if the scenario has not begun or has ended.
     */
    public OptionalDouble defaultEnd(double start) {
        return run == null ? OptionalDouble.empty() : run.defaultEnd(start);
    }

    /** The wall time at which {@link #onTimer} is next needed, or {@link #NO_TIMER}. Any call may change it. */
    public long nextTimer() {
        return run == null ? NO_TIMER : run.nextTimer();
    }

    /** Whether the last call swept the timeline, and may have taken long. A caller with a clock then tells {@link #sweepEnded}. */
    public boolean hasSwept() {
        return run != null && run.publisher().pacer().isSweeping();
    }

    /** The wall time after that call. Pauses count from then on, so that other scenarios get their turn between two sweeps. */
    public void sweepEnded(long nowMillis) {
        if (run != null) {
            run.publisher().pacer().sweepEnded(nowMillis);
        }
    }

    /** Whether the last call used up its share of work. Without a timer, call {@link #onTimer} until this is false. */
    public boolean isBehind() {
        return run != null && run.publisher().isBehind();
    }

    /** Whether changes are waiting to be merged, in which case {@link #nextTimer} should be met closely. */
    public boolean isHolding() {
        return run != null && run.publisher().isHolding();
    }

    /** What the budget holds for this scenario. */
    public long charge() {
        return charged;
    }

    /** The number of points that are remembered. */
    public int points() {
        return run == null ? 0 : run.points();
    }

    /** The totals of the current tracker: they start again after a restart, an end or a restore. */
    public SignCounts signCounts() {
        Tracker tracker = tracker();
        return tracker == null ? new SignCounts(0, 0, 0) : tracker.signCounts();
    }

    private @Nullable Tracker tracker() {
        return run == null ? null : run.tracker();
    }
}
