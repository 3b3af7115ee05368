package org.onecenter.app.feed;

import java.time.Duration;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.onecenter.internal.decoders.RecentMap;
import org.onecenter.internal.decoders.SkipReason;
import org.onecenter.internal.files.text.ReadSummary;
import org.onecenter.internal.output.SafeText;

/** Counts what a feed hears, and tells the operator. Thread safe. */
final class FeedStatus {
    private final String name;
    private final Consumer<String> notes;
    private final Set<String> saidOnce = new HashSet<>();
    private final Set<String> vehicles = new HashSet<>();
    private final Map<String, Long> passedOver = new TreeMap<>();
    private long bytes;
    private long positions;
    private long positionsEver;
    private long sent;
    private String trouble = "";

    FeedStatus(String name, Consumer<String> notes) {
        this.name = name;
        this.notes = notes;
    }

    /** The text may quote a server, so it is made safe for a terminal. */
    void note(String text) {
        notes.accept(SafeText.forTerminal(name + ": " + text));
    }

    synchronized void noteOnce(String text) {
        if (saidOnce.add(text)) {
            note(text);
        }
    }

    /** Says why the source is away, unless that was the last reason too. Summaries repeat it. */
    synchronized void sourceFailed(String reason, Duration retry) {
        if (!reason.equals(trouble)) {
            note(reason + "; trying again in " + Math.max(1, Math.round(retry.toMillis() / 1000.0)) + " s");
        }
        trouble = reason;
    }

    synchronized void sourceConnected() {
        if (!trouble.isEmpty()) {
            note("connected");
        }
        trouble = "";
    }

    synchronized void received(int count) {
        bytes += count;
    }

    synchronized void position(String vehicle) {
        positions++;
        positionsEver++;
        if (vehicles.size() < RecentMap.MAX_VEHICLES) {
            vehicles.add(vehicle);
        }
    }

    synchronized long positionsEver() {
        return positionsEver;
    }

    synchronized void sent(long fixes) {
        sent += fixes;
    }

    synchronized void skipped(SkipReason reason) {
        passedOver.merge(reason.description(), 1L, Long::sum);
    }

    synchronized void lackedRoom() {
        passedOver.merge("for lack of room while Kafka was away or slow", 1L, Long::sum);
    }

    /** Says what happened since the last summary, which was this long ago. */
    synchronized void summarize(Duration period) {
        String heard;
        if (positions > 0 || sent > 0) {
            heard = ReadSummary.count(positions, "position") + " of "
                    + (vehicles.size() < RecentMap.MAX_VEHICLES ? "" : "at least ")
                    + ReadSummary.count(vehicles.size(), "vehicle") + ", " + ReadSummary.grouped(sent) + " sent";
        } else if (bytes > 0) {
            heard = ReadSummary.count(bytes, "byte") + ", but no new position";
        } else {
            heard = passedOver.isEmpty() ? "nothing" : "nothing new";
        }
        String skips = passedOver.entrySet().stream()
                .map(entry -> ReadSummary.grouped(entry.getValue()) + " " + entry.getKey())
                .collect(Collectors.joining(", "));
        note("in " + Math.max(1, period.toSeconds()) + " s heard " + heard
                + (skips.isEmpty() ? "" : "; passed over " + skips)
                + (trouble.isEmpty() ? "" : "; " + trouble));
        vehicles.clear();
        passedOver.clear();
        bytes = 0;
        positions = 0;
        sent = 0;
    }
}
