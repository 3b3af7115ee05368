package org.onecenter.benchmarks.engine;

import java.util.List;
import java.util.function.Consumer;
import org.onecenter.benchmarks.peers.LastFixes;
import org.onecenter.benchmarks.peers.Peer;
import org.onecenter.benchmarks.peers.Points;
import org.onecenter.benchmarks.peers.Solver;
import org.onecenter.benchmarks.workloads.Traffic;
import org.onecenter.benchmarks.workloads.Traffic.Course;
import org.onecenter.client.CenterUpdate;
import org.onecenter.client.ScenarioView;
import org.onecenter.geometry.Arc;
import org.onecenter.internal.records.InputRecord.Fix;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** A stream of {@link Traffic}, as parsed records that wait in memory. */
@State(Scope.Thread)
public class FixesBenchmark {
    private static final int SAMPLES_A_SECOND = 10;

    @Param("10000")
    public int vehicles;

    @Param("RANDOM")
    public Course course = Course.RANDOM;

    private List<Fix> fixes = List.of();

    /** A peer somewhere in the stream. */
    @State(Scope.Thread)
    public static class Cursor {
        private static final int SECONDS_SKIPPED = 7;

        private LastFixes known = new LastFixes(0, Traffic.START);
        private Points points = new Points(0, 2);
        private Solver solver = Peer.MINIBALL.solverOf(points);
        private int next;

        @Setup
        public void start(FixesBenchmark stream, PeerChoice choice) {
            known = new LastFixes(stream.vehicles, Traffic.START);
            points = new Points(stream.vehicles, 2);
            solver = choice.peer.solverOf(points);
        }

        /** Solving after each fix is too slow to get far, so each iteration starts at another place in the stream. */
        @Setup(Level.Iteration)
        public void skip(FixesBenchmark stream) {
            for (int i = 0; i < SECONDS_SKIPPED * stream.vehicles; i++) {
                storeNext(stream);
            }
        }

        Fix storeNext(FixesBenchmark stream) {
            Fix fix = stream.fixes.get(next);
            next = (next + 1) % stream.fixes.size();
            store(fix, known);
            return fix;
        }
    }

    /** The number of fixes in the stream: a minute's, or 20 seconds' where a minute would take gigabytes. */
    static int length(int vehicles) {
        return vehicles * (vehicles <= 10_000 ? 60 : 20);
    }

    @Setup
    public void generate() {
        fixes = new Traffic("fleet", vehicles, course).take(length(vehicles) / vehicles);
    }

    /** One operation is the whole stream, from a new scenario to its last update. */
    @Benchmark
    public void ours(Blackhole updates) {
        feed(updates::consume);
    }

    /** One operation is the whole stream, with a static ball ten times a second once all vehicles have reported. */
    @Benchmark
    public double sampled(PeerChoice choice) {
        LastFixes known = new LastFixes(vehicles, Traffic.START);
        Points points = new Points(vehicles, 2);
        Solver solver = choice.peer.solverOf(points);
        double sum = 0;
        double due = Traffic.START + 1;
        for (Fix fix : fixes) {
            store(fix, known);
            if (fix.time() >= due) {
                known.evaluate(due, points);
                sum += solver.solve(vehicles);
                due += 1.0 / SAMPLES_A_SECOND;
            }
        }
        return sum;
    }

    /** One operation is one fix and one static ball. */
    @Benchmark
    public double solvedAfterEach(Cursor cursor) {
        cursor.known.evaluate(cursor.storeNext(this).time(), cursor.points);
        return cursor.solver.solve(vehicles);
    }

    /** Feeds the stream once, untimed, and checks the timeline that a subscriber would fold. */
    static Audited audit(int vehicles, Course course) {
        FixesBenchmark benchmark = new FixesBenchmark();
        benchmark.vehicles = vehicles;
        benchmark.course = course;
        benchmark.generate();
        ScenarioView view = new ScenarioView();
        LiveScenario scenario = benchmark.feed(view::apply);
        List<Arc> arcs = view.timeline().arcs();
        int events = Audit.checkFixes(arcs, benchmark.fixes, vehicles, Peer.in(2));
        return new Audited(events, scenario.signCounts());
    }

    static void store(Fix fix, LastFixes known) {
        known.store(fix.id(), fix.time(), Traffic.position(fix), Traffic.velocity(fix));
    }

    private LiveScenario feed(Consumer<CenterUpdate> updates) {
        LiveScenario scenario = new LiveScenario("fleet", updates);
        for (Fix fix : fixes) {
            scenario.accept(fix);
        }
        return scenario;
    }
}
