package org.onecenter.benchmarks.engine;

import java.io.PrintWriter;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.onecenter.benchmarks.report.Figure;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs one JMH benchmark at a time, each in a JVM of its own. Ours warm up for longer than the peers' few loops need. */
final class Jmh {
    private final boolean quick;
    private final PrintWriter progress;

    Jmh(boolean quick, PrintWriter progress) {
        this.quick = quick;
        this.progress = progress;
    }

    /** The JIT takes longest where nearly all time goes into the polynomials. */
    private static int warmUpSeconds(Class<?> benchmark, String method) {
        return !method.startsWith("ours") ? 1 : benchmark == StaticsBenchmark.class ? 15 : 6;
    }

    /** The time of one operation. */
    Figure time(Class<?> benchmark, String method, Map<String, ?> parameters) {
        ChainedOptionsBuilder options = new OptionsBuilder()
                .include(Pattern.quote(benchmark.getName() + "." + method) + "$")
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.SECONDS)
                .forks(1)
                // A young generation that is small is soon reused, so that no iteration pays for fresh pages.
                .jvmArgsAppend("-Xmn256m")
                .warmupIterations(1)
                .warmupTime(TimeValue.milliseconds(1000L * warmUpSeconds(benchmark, method) * (quick ? 1 : 2)))
                .measurementIterations(quick ? 3 : 5)
                .measurementTime(TimeValue.milliseconds(quick ? 300 : 500))
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
        parameters.forEach((name, value) -> options.param(name, value.toString()));
        String name = benchmark.getSimpleName() + "." + method + " " + new TreeMap<>(parameters);
        try {
            RunResult result = new Runner(options.build()).runSingle();
            Figure figure = Figure.of(result.getAggregatedResult().getIterationResults().stream()
                    .map(iteration -> iteration.getPrimaryResult().getScore())
                    .toList());
            progress.println("  " + name + ": " + figure.asTime());
            return figure;
        } catch (RunnerException e) {
            throw new IllegalStateException(name + " failed: " + e.getMessage(), e);
        }
    }
}
