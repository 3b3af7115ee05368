package org.onecenter.app.feed;

import java.util.Arrays;
import java.util.List;
import org.onecenter.app.terminal.Failure;

/** The kinds of feed, with the settings that suit how often and how fast their vehicles report and move. */
enum FeedKind {
    /** Autopilots report several times a second. */
    MAVLINK("mavlink", List.of("udp", "tcp"), 10, 150, 2),

    /** A phone that lies still reports every 15 minutes or so, and may be on an airliner. */
    OWNTRACKS("owntracks", List.of("mqtt", "mqtts"), 1200, 350, 2),

    /** A position may be 90 s old when it first appears. The fastest vehicle is a high-speed train. */
    GTFS_RT("gtfs-rt", List.of("http", "https"), 300, 120, 1),

    /** A ship at anchor reports every 3 minutes, and two reports in a row may be lost. */
    AIS("ais", List.of("udp", "tcp"), 600, 60, 5),

    /** Aircraft report twice a second, with gaps at the edge of a receiver's range. */
    SBS("sbs", List.of("tcp"), 30, 1000, 3);

    private final String label;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> schemes;

    private final double staleAfter;
    private final double maxSpeed;
    private final int surveySeconds;

    FeedKind(String label, List<String> schemes, double staleAfter, double maxSpeed, int surveySeconds) {
        this.label = label;
        this.schemes = schemes;
        this.staleAfter = staleAfter;
        this.maxSpeed = maxSpeed;
        this.surveySeconds = surveySeconds;
    }

    static FeedKind named(String name) {
        return Arrays.stream(values())
                .filter(kind -> kind.label.equalsIgnoreCase(name))
                .findFirst()
                // The text is not repeated, since it may be a misplaced address with a key in it.
                .orElseThrow(() -> Failure.badInput("a feed's kind is mavlink, owntracks, gtfs-rt, ais or sbs"));
    }

    String label() {
        return label;
    }

    List<String> schemes() {
        return schemes;
    }

    double staleAfter() {
        return staleAfter;
    }

    double maxSpeed() {
        return maxSpeed;
    }

    /** For how many seconds the first reports are held at least, so that most of the fleet is heard. */
    double survey() {
        return surveySeconds;
    }

    /** Whether a height cannot be guessed. A vehicle of any other kind that gives none is put at sea level. */
    boolean flies() {
        return this == MAVLINK || this == SBS;
    }

    boolean takesCredentials() {
        return this == OWNTRACKS || this == GTFS_RT;
    }
}
