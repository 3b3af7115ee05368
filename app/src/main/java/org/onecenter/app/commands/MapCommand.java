package org.onecenter.app.commands;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.Collections;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.onecenter.app.map.MapOptions;
import org.onecenter.app.map.MapServer;
import org.onecenter.app.service.StopSignal;
import org.onecenter.app.service.Topics;
import org.onecenter.jobs.internal.JobOption;
import org.onecenter.jobs.internal.JobSettings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Serves the map beside a job that runs elsewhere. */
@Command(
        name = "map",
        description = {
            "Serve the live map beside a job that runs elsewhere.",
            "It only reads the job's topics. It prints a line that starts with 'ready' and has the page's address,"
                    + " and runs until it is stopped."
        },
        footer = {
            "%nExamples:",
            "  onecenter map --bootstrap localhost:9092 --port 8090",
            "  onecenter map --config job.properties --start latest"
        })
@SuppressWarnings("NullAway.Init")
public final class MapCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private KafkaOptions kafka;

    @Mixin
    private MapOptions map;

    @Option(
            names = "--start",
            paramLabel = "WHERE",
            description = "Where to start reading: earliest (the default), latest, or an ISO 8601 time. Points whose"
                    + " records are older are not drawn; the ball covers them all the same.")
    private @Nullable String start;

    @Override
    public Integer call() throws IOException, InterruptedException {
        JobSettings settings = kafka.settings(Collections.singletonMap(JobOption.START, start));
        try (StopSignal stop = StopSignal.fromSystem();
                MapServer server = map.open(spec.commandLine().getErr())) {
            Topics.checkReachable(settings);
            server.subscribe(settings);
            PrintWriter out = spec.commandLine().getOut();
            out.println("ready: the map is at " + server.url());
            out.flush();
            stop.await();
        }
        return 0;
    }
}
