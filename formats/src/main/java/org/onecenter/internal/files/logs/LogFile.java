package org.onecenter.internal.files.logs;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.onecenter.internal.decoders.Height;
import org.onecenter.internal.decoders.PositionReport;
import org.onecenter.internal.decoders.ReportListener;
import org.onecenter.internal.decoders.SkipReason;
import org.onecenter.internal.files.fleet.Dataset;
import org.onecenter.internal.files.fleet.Readings;
import org.onecenter.internal.files.fleet.Recording;
import org.onecenter.internal.files.text.BadValueException;
import org.onecenter.internal.files.text.Cells;
import org.onecenter.internal.files.text.Place;
import org.onecenter.internal.files.text.ReadSummary;
import org.onecenter.internal.files.text.Source;

/** One log that is being read into a dataset: it takes the fixes, and tells the user what was lost or cut off. */
final class LogFile implements ReportListener {
    /** More than one lost message for this many fixes gets a warning. */
    private static final int FIXES_A_LOSS = 4;

    /** Binary noise may run on without a line break, and is cut into lines of this length. */
    private static final int LONGEST_LINE = 1 << 16;

    /** What reads one line of a text log. */
    @FunctionalInterface
    interface LineReader {
        /** Takes a line, which is unfinished if the file ends in it, without a line break. */
        void read(String line, boolean unfinished);
    }

    private final Source source;
    private final Dataset dataset;
    private final Map<SkipReason, Long> losses = new EnumMap<>(SkipReason.class);
    private long line;
    private long fixes;
    private boolean cutOff;

    LogFile(Source source, Dataset dataset, String format) {
        this.source = source;
        this.dataset = dataset;
        dataset.useEarth(source.place(0));
        dataset.report().format(format);
    }

    Source source() {
        return source;
    }

    Dataset dataset() {
        return dataset;
    }

    /** The line that is being read; in a binary log, the file. */
    Place place() {
        return source.place(line);
    }

    /** Hands over each line that is not blank, without the white space and the zero bytes around it. */
    void readLines(LineReader reader) {
        source.expectNoise();
        StringBuilder text = new StringBuilder();
        char[] chunk = new char[1 << 13];
        char previous = 0;
        line = 1;
        for (int count = 0; count >= 0; count = source.read(chunk, 0, chunk.length)) {
            for (int i = 0; i < count; previous = chunk[i++]) {
                boolean breaks = chunk[i] == '\r' || chunk[i] == '\n';
                text.append(chunk[i]);
                if (breaks || text.length() == LONGEST_LINE) {
                    handOver(text, false, reader);
                    line += breaks && !(chunk[i] == '\n' && previous == '\r') ? 1 : 0;
                }
            }
        }
        handOver(text, true, reader);
    }

    private static void handOver(StringBuilder text, boolean unfinished, LineReader reader) {
        String trimmed = Cells.trimmed(text.toString());
        text.setLength(0);
        if (!trimmed.isEmpty()) {
            reader.read(trimmed, unfinished);
        }
    }

    /** The recording of the vehicle that wrote the log, which is named after the file. */
    Recording ownVehicle() {
        try {
            return dataset.track(dataset.nameFor(source.location()), Recording.Kind.FIXES);
        } catch (BadValueException e) {
            throw source.place(0).error(e.getMessage());
        }
    }

    /** Adds a fix that the reader has decoded itself. One that is out of range is a bad row. */
    void addFix(Recording vehicle, double time, double lon, double lat, double height, Place place, Readings readings) {
        try {
            int before = vehicle.size();
            dataset.addFix(vehicle, time, lon, lat, height, place, readings);
            fixes += vehicle.size() - before;
        } catch (BadValueException e) {
            dataset.report().badRow(place, e.getMessage());
        }
    }

    /** Adds a fix from a feed's decoder. Heights above the sea are preferred, because every format here has them. */
    @Override
    public void report(PositionReport report) {
        Height height = report.height();
        boolean aboveSea = !Double.isNaN(height.aboveSea());
        if (height.isKnown()) {
            useHeights(aboveSea ? Dataset.ABOVE_SEA : Dataset.ABOVE_ELLIPSOID);
        }
        Recording vehicle;
        try {
            vehicle = dataset.track(report.id(), Recording.Kind.FIXES);
        } catch (BadValueException e) {
            throw place().error(e.getMessage());
        }
        addFix(
                vehicle,
                report.time(),
                report.lon(),
                report.lat(),
                aboveSea ? height.aboveSea() : height.aboveEllipsoid(),
                place(),
                new Readings(report.velocity().speed(), report.velocity().course(), report.accuracy()));
    }

    @Override
    public void skipped(SkipReason why) {
        dataset.report().skip(why.description(), 1);
        if (why != SkipReason.REPEATED && why != SkipReason.GROUND_STATION) {
            losses.merge(why, 1L, Long::sum);
        }
    }

    boolean hasLost(SkipReason why) {
        return losses.containsKey(why);
    }

    void useHeights(String datum) {
        dataset.useHeights(datum, source.place(0));
    }

    /** Warns of the file as a whole. The message goes on from the file's name, as in "has no date". */
    void warn(String predicate) {
        dataset.report().warn(source.place(0) + " " + predicate);
    }

    void warnCutOff() {
        cutOff = true;
        dataset.report().warn(place() + ": the log is cut off; what comes before the cut is read");
    }

    /**
     * Ends the log. One without any fix is an error, but in a folder only a warning, since other files may have some.
     *
     * @param lack what a log without fixes lacks, as in "no B record"
     */
    void finish(String lack) {
        if (source.isCut() && !cutOff) {
            warnCutOff();
        }
        if (fixes == 0 && !source.location().inFolder()) {
            throw source.place(0)
                    .error("this log " + (cutOff ? "is cut off, and has " : "has ") + lack
                            + dataset.report().skips());
        } else if (fixes == 0) {
            warn("gives no vehicle: it has " + lack);
        } else {
            warnOfLosses(source.place(0).toString(), fixes);
        }
    }

    /** Warns if the messages that were {@link #skipped} are many beside those that were kept. */
    void warnOfLosses(String subject, long kept) {
        List<String> counts = new ArrayList<>();
        losses.forEach((why, count) -> counts.add(ReadSummary.grouped(count) + " " + why.description()));
        if (losses.values().stream().mapToLong(Long::longValue).sum() * FIXES_A_LOSS > kept) {
            dataset.report()
                    .warn(subject + " gives " + ReadSummary.count(kept, "fix") + ", and many of its messages are lost: "
                            + String.join(", ", counts));
        }
    }
}
