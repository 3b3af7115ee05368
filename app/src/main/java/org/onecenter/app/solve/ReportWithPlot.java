package org.onecenter.app.solve;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.onecenter.app.terminal.Failure;
import org.onecenter.app.terminal.StandardOutput;
import org.onecenter.client.CenterUpdate;
import org.onecenter.internal.files.Input;
import org.onecenter.internal.files.entries.Entry;
import org.onecenter.internal.output.Plot;
import org.onecenter.internal.output.TimelineInfo;
import org.onecenter.internal.output.TimelineReport;
import org.onecenter.internal.output.Tracks;
import org.onecenter.internal.records.RefusedException;
import org.onecenter.internal.scenario.PointHistory;
import org.onecenter.internal.scenario.ScenarioReader;

/** A report, and beside it a plot in a file. The plot is finished even if the report's reader has gone. */
public final class ReportWithPlot implements TimelineReport {
    private static final int MAX_PANELS = 20;

    private final TimelineReport printed;
    private final TimelineReport plot;
    private boolean readerHasGone;

    public ReportWithPlot(TimelineReport printed, Path file, Input input, List<TimelineInfo> scenes) {
        if (scenes.size() > MAX_PANELS) {
            throw Failure.badInput("--plot draws at most " + MAX_PANELS + " scenarios, not " + scenes.size()
                    + "; pick one with --scenario");
        }
        this.printed = printed;
        this.plot = new Plot((scene, tracks) -> addLegs(input, scene, tracks), svg -> write(file, svg));
    }

    /** Refuses, before any work, a file that cannot be written or that may well be an input named by mistake. */
    public static void check(Path file) {
        if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".svg")) {
            throw Failure.badInput("--plot needs a file name that ends in .svg, not " + file);
        }
        if (Files.isDirectory(file)) {
            throw Failure.badInput("--plot: " + file + " is a folder");
        }
        if (!Files.isDirectory(file.toAbsolutePath().resolveSibling("."))) {
            throw Failure.badInput("--plot: there is no folder " + file.getParent());
        }
    }

    @Override
    public void begin(TimelineInfo scene) {
        both(report -> report.begin(scene));
    }

    @Override
    public void accept(CenterUpdate update) {
        both(report -> report.accept(update));
    }

    @Override
    public void end() {
        both(TimelineReport::end);
    }

    @Override
    public void finish() {
        both(TimelineReport::finish);
    }

    private void both(Consumer<TimelineReport> step) {
        try {
            if (!readerHasGone) {
                step.accept(printed);
            }
        } catch (StandardOutput.Closed e) {
            readerHasGone = true;
        }
        step.accept(plot);
    }

    /** Adds the legs of the scenario's last run. */
    private static void addLegs(Input input, TimelineInfo scene, Tracks tracks) {
        ScenarioReader reader = new ScenarioReader();
        PointHistory history = PointHistory.ofLegs(tracks::add);
        for (Entry entry : input.of(scene.scenario()).inTimeOrder()) {
            try {
                if (reader.read(entry.record(), history)) {
                    tracks.clear();
                    history = PointHistory.ofLegs(tracks::add);
                }
            } catch (RefusedException alreadyReported) {
                // The solver has warned of this record and left it out too.
            }
        }
        history.finish();
    }

    private static void write(Path file, String svg) {
        try {
            Files.writeString(file, svg);
        } catch (IOException e) {
            throw Failure.of("cannot write the plot " + file + ": " + e, e);
        }
    }
}
