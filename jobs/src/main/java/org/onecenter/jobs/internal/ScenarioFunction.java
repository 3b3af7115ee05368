package org.onecenter.jobs.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.onecenter.internal.scenario.ScenarioProcessor.NO_TIMER;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.flink.api.common.functions.OpenContext;
import org.apache.flink.streaming.api.TimerService;
import org.apache.flink.streaming.api.functions.KeyedProcessFunction;
import org.apache.flink.util.Collector;
import org.apache.flink.util.OutputTag;
import org.jspecify.annotations.Nullable;
import org.onecenter.client.CenterUpdate;
import org.onecenter.internal.records.InputRecord;
import org.onecenter.internal.records.Reason;
import org.onecenter.internal.records.RecordParser;
import org.onecenter.internal.records.RefusedException;
import org.onecenter.internal.records.Rejection;
import org.onecenter.internal.records.TraccarParser;
import org.onecenter.internal.scenario.MemoryBudget;
import org.onecenter.internal.scenario.ScenarioProcessor;
import org.slf4j.LoggerFactory;

/** Gives each scenario a {@link ScenarioProcessor}, with keyed state for its store and one timer for its clock. */
final class ScenarioFunction extends KeyedProcessFunction<String, Inbound, Outbound> {
    static final OutputTag<Outbound> REJECTED = new OutputTag<>("rejected", Outbound.TYPE);

    /** As a heap budget: none was set. */
    static final long SHARE_OF_HEAP = 0;

    private static final long serialVersionUID = 1;

    /** A scenario that wants no call for this long is dormant: no point is present in it. */
    private static final long DORMANT_MILLIS = Duration.ofHours(1).toMillis();

    private static final long EARLY_MILLIS = 1_000;

    /** A scenario without a record for this long is not a busy one. */
    private static final long UNHEARD_MILLIS = 3_000;

    /** A scenario with no more points than this costs little to load for each record. */
    private static final int FEW_POINTS = 16;

    private final String traccarTopic;
    private final long heapBudget;

    private transient Map<String, Scenario> scenarios;
    private transient KeyedStore store;
    private transient JobMetrics metrics;
    private transient MemoryBudget budget;
    private transient @Nullable HeapShare share;

    /** The part of the budget's use that is for the scenarios in memory. */
    private transient long loadedBytes;

    @SuppressWarnings("NullAway.Init") // Flink calls open first.
    ScenarioFunction(String traccarTopic, long heapBudget) {
        this.heapBudget = heapBudget;
        this.traccarTopic = traccarTopic;
    }

    @Override
    public void open(OpenContext context) {
        scenarios = new HashMap<>();
        store = new KeyedStore(getRuntimeContext());
        HeapShare own = new HeapShare();
        share = own;
        budget = new MemoryBudget(heapBudget == SHARE_OF_HEAP ? own::bytes : () -> heapBudget);
        metrics = new JobMetrics(getRuntimeContext().getMetricGroup(), budget::limit);
    }

    /** Charges the budget for the stored scenario that is the current key, before any record comes. */
    void chargeRestored(String id) {
        budget.charge(ScenarioProcessor.storedCharge(id, store));
        metrics.heapCharged.set(budget.used());
    }

    @Override
    public void close() {
        if (share != null) {
            share.close();
            share = null;
        }
    }

    @Override
    public void processElement(Inbound message, Context context, Collector<Outbound> out) {
        String loss = message.loss();
        if (loss != null) {
            new Results(context, out, message.withoutValue()).rejected(new Rejection(Reason.LOST, loss, null));
            return;
        }
        metrics.records.inc();
        Results results = new Results(context, out, message);
        InputRecord record;
        try {
            record = parse(message);
        } catch (RefusedException e) {
            results.rejected(e.rejection());
            return;
        } catch (RuntimeException e) {
            results.fault("the record could not be read", e);
            return;
        }
        long now = context.timerService().currentProcessingTime();
        long arrival = message.appendMillis() == Inbound.NO_APPEND_TIME ? now : message.appendMillis();
        Scenario scenario = scenario(message.scenario());
        scenario.processor.process(record, arrival, now, results);
        scenario.records++;
        scenario.heardAt = now;
        scenario.afterStep(context.timerService(), now, false);
    }

    @Override
    public void onTimer(long time, OnTimerContext context, Collector<Outbound> out) {
        long now = context.timerService().currentProcessingTime();
        Scenario scenario = scenario(context.getCurrentKey());
        scenario.processor.onTimer(now, new Results(context, out, null));
        scenario.afterStep(context.timerService(), now, true);
    }

    /** Completes the keyed state, which the processors write behind. */
    void flush(Consumer<String> setCurrentKey) {
        scenarios.forEach((id, scenario) -> {
            setCurrentKey.accept(id);
            scenario.processor.flush();
        });
    }

    private InputRecord parse(Inbound message) {
        if (message.fix() != null) {
            return message.fix();
        }
        InputRecord record = message.topic().equals(traccarTopic)
                ? TraccarParser.parse(message.value(), message.scenario())
                : RecordParser.parse(message.value());
        if (!record.scenario().equals(message.scenario())) {
            throw new RefusedException(Reason.MALFORMED, "the record names two scenarios");
        }
        return record;
    }

    private Scenario scenario(String id) {
        Scenario scenario = scenarios.get(id);
        if (scenario == null) {
            scenario = new Scenario(id);
            scenarios.put(id, scenario);
            metrics.scenarios.incrementAndGet();
        }
        return scenario;
    }

    /** What is in memory of one scenario. Its methods run while it is Flink's current key. */
    private final class Scenario {
        private final String id;
        private final ScenarioProcessor processor;
        private long timer = store.timer();
        private int points;
        private long exactSigns;
        private long charge;

        /** The records since it was loaded, and when the last of them came. */
        private long records;

        private long heardAt;

        Scenario(String id) {
            this.id = id;
            processor = new ScenarioProcessor(id, store, budget);
        }

        void afterStep(TimerService timers, long now, boolean byTimer) {
            if (processor.hasSwept()) {
                processor.sweepEnded(timers.currentProcessingTime());
            }
            // Nearly every record puts the next call off a little. An early call is harmless, so the timer stays.
            // In a backlog each record brings it forward instead, so it is then set early enough for many.
            long next = processor.nextTimer();
            if (byTimer || next < timer || next == NO_TIMER) {
                boolean exact = byTimer
                        || next == NO_TIMER
                        || timer == NO_TIMER
                        || processor.isHolding()
                        || processor.isBehind();
                setTimer(timers, exact ? next : Math.max(next - EARLY_MILLIS, Math.min(next, now + 1)));
            }
            if (processor.points() != points) {
                metrics.points.addAndGet(processor.points() - points);
                points = processor.points();
            }
            long total = processor.signCounts().exactly();
            metrics.exactFallbacks.inc(total >= exactSigns ? total - exactSigns : total);
            exactSigns = total;
            if (processor.charge() != charge) {
                loadedBytes += processor.charge() - charge;
                charge = processor.charge();
                metrics.heapCharged.set(budget.used());
            }
            if (next - now > DORMANT_MILLIS ? points == 0 || isBudgetTight() : isOverBudget() && isIdle(now, byTimer)) {
                unload();
            }
        }

        private boolean isBudgetTight() {
            return budget.used() > budget.limit() / 2;
        }

        /** Only state that was restored, or dormant scenarios that wake up, can take this much more than the budget. */
        private boolean isOverBudget() {
            return budget.used() - budget.limit() > budget.limit() / 8 && loadedBytes > budget.limit() / 4;
        }

        /** Whether loading it again when it is needed does little harm. */
        private boolean isIdle(long now, boolean byTimer) {
            boolean unused = byTimer ? now - heardAt > UNHEARD_MILLIS : records == 1 && points <= FEW_POINTS;
            return unused && !processor.isBehind() && !processor.isHolding();
        }

        /** From now on the scenario lives in the state alone, until a record or its timer loads it again. */
        private void unload() {
            processor.unload();
            scenarios.remove(id);
            loadedBytes -= charge;
            metrics.scenarios.decrementAndGet();
            metrics.points.addAndGet(-points);
            metrics.heapCharged.set(budget.used());
        }

        private void setTimer(TimerService timers, long time) {
            if (timer != NO_TIMER) {
                timers.deleteProcessingTimeTimer(timer);
            }
            if (time != NO_TIMER) {
                timers.registerProcessingTimeTimer(time);
            }
            store.putTimer(time);
            timer = time;
        }
    }

    /** Sends on what one record or timer yields. */
    private final class Results implements ScenarioProcessor.Output {
        private final Context context;
        private final Collector<Outbound> out;
        private final @Nullable Inbound cause;

        Results(Context context, Collector<Outbound> out, @Nullable Inbound cause) {
            this.context = context;
            this.out = out;
            this.cause = cause;
        }

        @Override
        public void update(CenterUpdate update) {
            byte[] json;
            try {
                json = update.toJson();
            } catch (RuntimeException e) {
                fault("update " + update.seq() + " could not be written", e);
                return;
            }
            metrics.updates.inc();
            metrics.arcs.inc(update.arcs().size());
            out.collect(new Outbound(update.scenario().getBytes(UTF_8), json));
        }

        @Override
        public void rejected(Rejection rejection) {
            metrics.count(rejection.reason());
            String scenario = rejection.scenario();
            byte[] json = cause == null
                    ? rejection.toJson(null, "", 0, 0)
                    : rejection.toJson(cause.value(), cause.topic(), cause.partition(), cause.offset());
            context.output(REJECTED, new Outbound(scenario == null ? new byte[0] : scenario.getBytes(UTF_8), json));
        }

        /** Failing instead would bring the same record back after every restart, and so stop all scenarios. */
        void fault(String outcome, RuntimeException fault) {
            String scenario = context.getCurrentKey();
            LoggerFactory.getLogger(ScenarioFunction.class).error("Fault in scenario {}; {}", scenario, outcome, fault);
            rejected(new Rejection(
                    Reason.INTERNAL, outcome + ", because of " + fault, scenario.isEmpty() ? null : scenario));
        }
    }
}
