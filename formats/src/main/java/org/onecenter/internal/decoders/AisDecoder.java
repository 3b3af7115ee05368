package org.onecenter.internal.decoders;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Turns the NMEA sentences of an AIS receiver into reports of ships, under their MMSI.
 *
 * <p>A position report gives only the second of the minute. The minute comes from the time of reception, which is the
 * first of these that exists: a stamp on the sentence (in a tag block, after its checksum, or in the line before
 * it: a {@code $PGHP}, a tag block alone, or the first line of a tag group), the time that the caller gives, and the
 * latest time that the stream has mentioned. Base stations' reports count as such a mention only in a stream that has no
 * other times.
 */
public final class AisDecoder {
    /** Any talker; VDO is the receiver's own ship. The groups are the count, number, sequence, channel and payload. */
    private static final Pattern SENTENCE =
            Pattern.compile("[!$][A-Z]{2}VD[MO],([1-9]),([1-9]),([^,*]{0,4}),([^,*]?),([^,*]*),[^*]*\\*");

    private static final Pattern OTHER_SENTENCE = Pattern.compile("[!$](?![A-Z]{2}VD[MO])[A-Z0-9]{4,8},");
    private static final Pattern GATEHOUSE_STAMP =
            Pattern.compile("\\$PGHP,1,(\\d{4}),(\\d\\d?),(\\d\\d?),(\\d\\d?),(\\d\\d?),(\\d\\d?),(\\d{1,3}),[^*]*\\*");
    private static final Pattern TAG_STAMP = Pattern.compile("[\\\\,]c:(\\d{1,13}(?:\\.\\d+)?)[,*]");

    /** A group's first line, as NMEA 4.10 and IEC 62320-1 mark it. Its tags hold for the whole group. */
    private static final Pattern GROUP_START = Pattern.compile("[\\\\,](?:g:1-[2-9]-|1G[2-9]:)");

    private static final Pattern TRAILING_STAMP = Pattern.compile(",(\\d{10}(?:\\d{3}|\\.\\d+)?)\\s*$");

    /** How far a ship's clock may be ahead of the receiver's. A later second is taken to be of the minute before. */
    private static final double MAX_LEAD = 10;

    /** The fragments of a message are sent in adjacent slots, so one that is this many seconds late is another's. */
    private static final double FRAGMENT_TIMEOUT = 5;

    private static final int MAX_UNFINISHED = 64;

    /** The longest message fills five slots, with 1,064 bits: 178 characters of six bits each. */
    private static final int MAX_PAYLOAD = 178;

    /** Some base stations send a wrong date, so a step of more seconds than this needs a second report to confirm it. */
    private static final double MAX_CLOCK_STEP = 300;

    private final ReportListener listener;
    private final double maxLag;

    /** By talker, fragment count, sequence number and channel, since receivers interleave their fragments. */
    private final Map<String, Fragments> unfinished = new RecentMap<>(MAX_UNFINISHED);

    private double stampOfNextSentence = Double.NaN;
    private double clock = Double.NaN;
    private boolean hasBetterClock;
    private double lastBaseStationTime = Double.NaN;

    /** The first {@code count} fragments of a message, with their first stamp and the caller's time for the first. */
    private record Fragments(String payload, int count, double stamp, double arrived) {
        double received() {
            return Double.isNaN(stamp) ? arrived : stamp;
        }
    }

    /** @param maxLag how long before its reception a report's own second may date it; 0 always dates it by the reception */
    public AisDecoder(ReportListener listener, double maxLag) {
        this.listener = listener;
        this.maxLag = maxLag;
    }

    /** Gives the time of a nearby sentence of another kind, for lines that have no time of reception. */
    public void setClock(double time) {
        if (!Double.isNaN(time)) {
            clock = time;
            hasBetterClock = true;
        }
    }

    /**
     * Decodes one line. Text before the tag block or the sentence is ignored, and so are sentences of other kinds.
     *
     * @param received NaN if not known
     */
    public void decode(String line, double received) {
        Matcher sentence = SENTENCE.matcher(line);
        if (!sentence.find()) {
            decodeOther(line);
            return;
        }
        double stamp = stamp(line, sentence);
        stampOfNextSentence = Double.NaN;
        if (!hasRightChecksum(line, sentence)) {
            listener.skipped(SkipReason.BAD_CHECKSUM);
            return;
        }
        setClock(stamp);
        Fragments whole = assemble(sentence, stamp, received);
        if (whole != null) {
            decodeMessage(whole);
        }
    }

    private void decodeOther(String line) {
        Matcher stamp = GATEHOUSE_STAMP.matcher(line);
        if (stamp.find()) {
            if (hasRightChecksum(line, stamp)) {
                stampOfNextSentence = UtcTime.of(stamp) + Integer.parseInt(stamp.group(7)) / 1000.0;
            } else {
                listener.skipped(SkipReason.BAD_CHECKSUM);
            }
        } else if (line.endsWith("\\") || GROUP_START.matcher(line).find()) {
            stampOfNextSentence = tagStamp(line, line.length());
        } else if (!line.isBlank() && !OTHER_SENTENCE.matcher(line).find()) {
            listener.skipped(SkipReason.MALFORMED);
        }
    }

    private static boolean hasRightChecksum(String line, Matcher upToStar) {
        return NmeaChecksum.matches(line, upToStar.start(), upToStar.end() - 1);
    }

    private double stamp(String line, Matcher sentence) {
        double tagged = tagStamp(line, sentence.start());
        if (!Double.isNaN(tagged)) {
            return tagged;
        }
        Matcher trailing = TRAILING_STAMP.matcher(line);
        return trailing.find(sentence.end())
                ? UtcTime.ofUnix(Double.parseDouble(trailing.group(1)))
                : stampOfNextSentence;
    }

    /** The time in one of the tag blocks before this index; NaN if there is none, or if its block is damaged. */
    private static double tagStamp(String line, int end) {
        Matcher tag = TAG_STAMP.matcher(line).region(0, end);
        int block = tag.find() ? line.lastIndexOf('\\', tag.start()) : -1;
        return block >= 0 && NmeaChecksum.matches(line, block, line.indexOf('*', block))
                ? UtcTime.ofUnix(Double.parseDouble(tag.group(1)))
                : Double.NaN;
    }

    /** Returns the whole message if this sentence is its last fragment. */
    private @Nullable Fragments assemble(Matcher sentence, double stamp, double received) {
        int count = Integer.parseInt(sentence.group(1));
        int number = Integer.parseInt(sentence.group(2));
        String key = sentence.group().substring(1, 6) + count + sentence.group(3) + "," + sentence.group(4);
        Fragments before = unfinished.remove(key);
        Fragments fragments;
        if (number == 1) {
            fragments = new Fragments(sentence.group(5), 1, stamp, received);
            if (before != null) {
                listener.skipped(SkipReason.INCOMPLETE);
            }
        } else if (before == null || before.count() != number - 1 || received - before.arrived() > FRAGMENT_TIMEOUT) {
            listener.skipped(SkipReason.INCOMPLETE);
            return null;
        } else {
            double firstStamp = Double.isNaN(before.stamp()) ? stamp : before.stamp();
            fragments = new Fragments(before.payload() + sentence.group(5), number, firstStamp, before.arrived());
        }
        if (number == count) {
            return fragments;
        } else if (fragments.payload().length() > MAX_PAYLOAD) {
            listener.skipped(SkipReason.TOO_LONG);
        } else {
            unfinished.put(key, fragments);
        }
        return null;
    }

    private void decodeMessage(Fragments whole) {
        AisMessage message = AisMessage.of(whole.payload());
        if (message == null || (message.isShipPosition() && !message.isWhole())) {
            listener.skipped(SkipReason.MALFORMED);
        } else if (message.isShipPosition()) {
            message.report(time(message.second(), whole.received())).deliverTo(listener);
        } else if (!hasBetterClock && !Double.isNaN(message.baseStationTime())) {
            followBaseStation(message.baseStationTime());
        }
    }

    private void followBaseStation(double time) {
        if (Double.isNaN(clock)
                || Math.abs(time - clock) <= MAX_CLOCK_STEP
                || Math.abs(time - lastBaseStationTime) <= MAX_CLOCK_STEP) {
            clock = time;
        }
        lastBaseStationTime = time;
    }

    private double time(double second, double received) {
        if (Double.isNaN(received)) {
            return Double.isNaN(second) ? clock : latestWith(second, clock + 30);
        }
        double measured = latestWith(second, received + MAX_LEAD);
        return maxLag > 0 && measured >= received - maxLag ? measured : received;
    }

    /** The latest time that is this second of a minute, and is not after the limit. */
    private static double latestWith(double second, double limit) {
        return second + 60 * Math.floor((limit - second) / 60);
    }
}
