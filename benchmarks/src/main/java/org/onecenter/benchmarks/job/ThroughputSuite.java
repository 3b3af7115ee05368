package org.onecenter.benchmarks.job;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.configuration.MemorySize;
import org.apache.flink.configuration.StateBackendOptions;
import org.apache.flink.configuration.TaskManagerOptions;
import org.onecenter.benchmarks.check.CheckedTimeline;
import org.onecenter.benchmarks.job.ThroughputRun.Batch;
import org.onecenter.benchmarks.report.BenchmarkReport;
import org.onecenter.benchmarks.report.Comparison;
import org.onecenter.benchmarks.report.Figure;
import org.onecenter.benchmarks.report.Table;
import org.onecenter.benchmarks.report.Target;
import org.onecenter.internal.records.InputRecord.Fix;

/** How many records the job takes in a second, with the broker, Flink and the clients all in this process. */
public final class ThroughputSuite {
    /** The job's default checkpoint interval. A batch holds as much of the stream, and has one checkpoint. */
    private static final int BATCH_SECONDS = 10;

    /** By this second of a stream, each vehicle has as many fixes in state as the default lateness ever keeps. */
    private static final int STEADY_FROM = 12;

    private final boolean quick;
    private final PrintWriter progress;
    private final BenchmarkReport report;

    public ThroughputSuite(boolean quick, PrintWriter progress, BenchmarkReport report) {
        this.quick = quick;
        this.progress = progress;
        this.report = report;
    }

    /** The two jobs take turns. The warm-up is long because the JIT shares the cores with the broker and the job. */
    public void throughput() throws IOException, InterruptedException {
        int warmUps = quick ? 7 : 12;
        int batches = warmUps + (quick ? 3 : 5);
        FleetTraffic fleets = new FleetTraffic("fleet", quick ? 32 : 64, SamplerJob.VEHICLES, batches * BATCH_SECONDS);
        int size = fleets.fixCount() / batches;
        Iterator<Fix> fixes = fleets.fixes().iterator();
        Map<ComparedJob, List<Batch>> times = new EnumMap<>(ComparedJob.class);
        Map<String, CheckedTimeline> checked;
        try (BenchmarkBroker broker = new BenchmarkBroker();
                ThroughputRun ours = new ThroughputRun(broker, ComparedJob.OURS, fleets);
                ThroughputRun sampler = new ThroughputRun(broker, ComparedJob.SAMPLER, fleets)) {
            List<ThroughputRun> runs = List.of(ours, sampler);
            for (int batch = 0; batch < batches; batch++) {
                ThroughputRun.write(Stream.generate(fixes::next).limit(size), runs);
                for (ThroughputRun run : runs) {
                    Batch time = run.time();
                    if (batch >= warmUps) {
                        times.computeIfAbsent(run.job(), key -> new ArrayList<>())
                                .add(time);
                    }
                    progress.println("  " + run.job().label() + ": " + Figure.time(time.wall() / size) + " a record, "
                            + Figure.time(time.processor() / size) + " of processor time"
                            + (batch >= warmUps ? "" : " (warm-up)"));
                }
            }
            checked = fleets.check(ours.finish(fleets));
            fleets.checkBalls(sampler.results(), checked);
        }
        times.forEach((job, all) -> report.also(
                "throughputProcessorTime",
                job.label(),
                Figure.of(all, Batch::processor).per(size)));
        Figure ours = Figure.of(Objects.requireNonNull(times.get(ComparedJob.OURS)), Batch::wall);
        Figure rival = Figure.of(Objects.requireNonNull(times.get(ComparedJob.SAMPLER)), Batch::wall);
        long events =
                checked.values().stream().mapToLong(CheckedTimeline::events).sum();
        report.add(new Comparison(
                Target.THROUGHPUT,
                ours.per(size),
                Map.of(ComparedJob.SAMPLER.label(), rival.per(size)),
                Map.of(),
                events));
        report.addSamplerError(Target.THROUGHPUT.key(), List.copyOf(checked.values()));
    }

    /**
     * The cost of a record as one fleet grows, with state on the heap and in RocksDB. Tracks are written at checkpoints,
     * so one checkpoint is timed too: the only one, which finds every vehicle changed.
     */
    public void backends() throws IOException, InterruptedException {
        int timedRecords = 400_000;
        try (BenchmarkBroker broker = new BenchmarkBroker()) {
            boolean warm = false;
            for (int vehicles : quick ? List.of(1_000) : List.of(1_000, 100_000)) {
                int seconds = STEADY_FROM + timedRecords / vehicles;
                Backlog backlog = new Backlog(broker, new FleetTraffic("of-" + vehicles, 1, vehicles, seconds));
                for (String backend : List.of("hashmap", "rocksdb")) {
                    Configuration state = BenchmarkBroker.checkpointsOnRequest()
                            .set(StateBackendOptions.STATE_BACKEND, backend)
                            .set(TaskManagerOptions.MANAGED_MEMORY_SIZE, MemorySize.ofMebiBytes(512));
                    if (!warm) {
                        backlog.solve(state, STEADY_FROM);
                    }
                    Backlog.Run run = backlog.solve(state, STEADY_FROM);
                    String perRecord = Figure.time(run.perRecord());
                    progress.println("  " + vehicles + " vehicles, " + backend + ": " + perRecord);
                    report.also("backends", backend + "/" + vehicles, run);
                    report.row(
                            Table.BACKENDS,
                            Figure.count(vehicles),
                            backend,
                            perRecord,
                            Figure.time(run.checkpoint()),
                            Figure.time(run.checkpoint() / vehicles));
                }
                warm = true;
            }
        }
    }
}
