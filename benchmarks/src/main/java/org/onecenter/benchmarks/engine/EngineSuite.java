package org.onecenter.benchmarks.engine;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.onecenter.benchmarks.peers.Peer;
import org.onecenter.benchmarks.report.Comparison;
import org.onecenter.benchmarks.report.Figure;
import org.onecenter.benchmarks.report.Report;
import org.onecenter.benchmarks.report.Target;
import org.onecenter.benchmarks.workloads.Flights;
import org.onecenter.benchmarks.workloads.Traffic.Course;

/** The engine's workloads. Each is audited first, and timed only if its timeline is right. */
public final class EngineSuite {
    private static final int VEHICLES = 10_000;
    private static final List<String> SCALING =
            List.of("Vehicles", "A fix, turning at random", "Events", "A fix, all one way", "Events", "With state");

    private final Jmh jmh;
    private final Report report;
    private final Map<Stream, Streamed> streams = new HashMap<>();

    private record Stream(int vehicles, Course course) {}

    private record Streamed(Figure perFix, Audited audited) {}

    public EngineSuite(boolean quick, PrintWriter progress, Report report) {
        this.jmh = new Jmh(quick, progress);
        this.report = report;
    }

    public void plans() {
        againstSampling(Target.PLANS, Flights.LARGE);
    }

    public void smallFleet() {
        againstSampling(Target.SMALL_FLEET, Flights.SMALL);
    }

    public void fixes() {
        Streamed ours = streamed(VEHICLES, Course.RANDOM);
        compare(
                Target.FIXES,
                ours.perFix(),
                ours.audited(),
                2,
                peer -> jmh.time(FixesBenchmark.class, "solvedAfterEach", Map.of("peer", peer)));
        report.addSigns(Target.FIXES.key(), ours.audited().signs());
    }

    public void fixesSampled() {
        Streamed ours = streamed(VEHICLES, Course.RANDOM);
        compare(
                Target.FIXES_SAMPLED,
                ours.perFix(),
                ours.audited(),
                2,
                peer -> jmh.time(FixesBenchmark.class, "sampled", Map.of("peer", peer))
                        .per(FixesBenchmark.length(VEHICLES)));
    }

    public void statics() {
        Audited audited = StaticsBenchmark.audit();
        compare(
                Target.STATICS,
                jmh.time(StaticsBenchmark.class, "ours", Map.of()),
                audited,
                3,
                peer -> jmh.time(StaticsBenchmark.class, "solved", Map.of("peer", peer)));
        report.addSigns(Target.STATICS.key(), audited.signs());
    }

    public void formation() {
        Audited audited = PlansBenchmark.audit(Flights.FORMATION);
        report.also(
                "events",
                "generalPosition",
                PlansBenchmark.audit(Flights.SCATTERED).events());
        report.also(
                "events",
                "rigidJittered",
                PlansBenchmark.audit(Flights.JITTERED).events());
        report.add(new Comparison(
                Target.FORMATION,
                timeline(Flights.FORMATION),
                Map.of("general position", timeline(Flights.SCATTERED)),
                Map.of("rigid, with jittered places", timeline(Flights.JITTERED)),
                audited.events()));
        report.addSigns(Target.FORMATION.key(), audited.signs());
    }

    /** The cost of a fix as the fleet grows. */
    public void scaling() {
        for (int vehicles : List.of(1_000, VEHICLES, 100_000)) {
            List<String> cells = new ArrayList<>(List.of(Figure.count(vehicles)));
            Map<Course, Map<String, Object>> byCourse = new LinkedHashMap<>();
            for (Course course : Course.values()) {
                Streamed ours = streamed(vehicles, course);
                cells.addAll(List.of(
                        ours.perFix().asTime(), Figure.count(ours.audited().events())));
                byCourse.put(
                        course,
                        Map.of("perFix", ours.perFix(), "events", ours.audited().events()));
            }
            Figure withState = jmh.time(FixesBenchmark.class, "oursWithState", Map.of("vehicles", vehicles))
                    .per(FixesBenchmark.length(vehicles));
            cells.add(withState.asTime());
            report.also("scalingWithState", Integer.toString(vehicles), withState);
            report.also("scaling", Integer.toString(vehicles), byCourse);
            report.row(SCALING, cells.toArray(String[]::new));
        }
    }

    private void againstSampling(Target target, Flights flights) {
        Audited audited = PlansBenchmark.audit(flights);
        compare(
                target,
                timeline(flights),
                audited,
                3,
                peer -> jmh.time(PlansBenchmark.class, "sampled", Map.of("flights", flights, "peer", peer)));
        report.addSigns(target.key(), audited.signs());
    }

    private Figure timeline(Flights flights) {
        return jmh.time(PlansBenchmark.class, "ours", Map.of("flights", flights));
    }

    private Streamed streamed(int vehicles, Course course) {
        return streams.computeIfAbsent(new Stream(vehicles, course), key -> {
            Audited audited = FixesBenchmark.audit(vehicles, course);
            Figure whole = jmh.time(FixesBenchmark.class, "ours", Map.of("vehicles", vehicles, "course", course));
            return new Streamed(whole.per(FixesBenchmark.length(vehicles)), audited);
        });
    }

    private void compare(Target target, Figure ours, Audited audited, int dimension, Function<Peer, Figure> time) {
        Map<String, Figure> peers = new LinkedHashMap<>();
        Map<String, Figure> tougher = new LinkedHashMap<>();
        for (Peer peer : Peer.in(dimension)) {
            (peer == Peer.WARM_START ? tougher : peers).put(peer.label(), time.apply(peer));
        }
        report.add(new Comparison(target, ours, peers, tougher, audited.events()));
    }
}
