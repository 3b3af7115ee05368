package org.onecenter.internal.files.logs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.onecenter.internal.decoders.AisDecoder;
import org.onecenter.internal.decoders.NmeaChecksum;
import org.onecenter.internal.decoders.SkipReason;
import org.onecenter.internal.files.fleet.Dataset;
import org.onecenter.internal.files.text.BadValueException;
import org.onecenter.internal.files.text.Source;

/** A log of NMEA 0183 sentences: a GPS receiver's own track, the ships that an AIS receiver has heard, or both. */
final class NmeaReader {
    /** The groups are the body and the checksum. A sentence without a checksum ends where the next one begins. */
    private static final Pattern SENTENCE =
            Pattern.compile("\\$([A-Z][A-Z0-9][A-Z]{3},[^$!*\\\\]*)(\\*\\p{XDigit}{0,2})?");

    /** AIS itself, and what may date the next line: a $PGHP, or a tag block alone or before a signal's strength. */
    private static final Pattern AIS =
            Pattern.compile("[!$][A-Z]{2}VD[MO],|\\$PGHP,|(?<=\\*\\p{XDigit}{2}\\\\)(?:$|\\$[A-Z]{2}VSI,)");

    private static final Pattern SIGNATURE =
            Pattern.compile("\\$[A-Z]{2}(?:RMC|GGA|GLL|GNS|GSV|GSA|VTG|ZDA),|[!$][A-Z]{2}VD[MO],");
    private static final Pattern CHECKSUM = Pattern.compile("\\*\\p{XDigit}{2}");

    /** How many AIS lines at the start of a log wait for the first GPS sentence with the time. */
    private static final int MOST_WAITING = 100;

    /** A busy receiver hears this many sentences in a minute or two, which is as far as a nearby time reaches. */
    private static final int MOST_LINES_A_CLOCK = 2000;

    private record AisLine(String text, double stamp) {}

    private final LogFile log;
    private final GpsTrack gps;
    private final AisDecoder ais;
    private final LineStamps stamps;
    private final List<AisLine> waiting = new ArrayList<>();

    /** The kinds of sentence that have come with a checksum. One of them that comes without has lost its end. */
    private final Set<String> withChecksum = new HashSet<>();

    /** How many fields each kind of sentence last had, which tells a cut in a log without checksums. */
    private final Map<String, Integer> fieldCounts = new HashMap<>();

    private boolean waitsForClock = true;
    private boolean hasAis;
    private boolean hasGpsClock;
    private boolean hasStamps;
    private long linesSinceClock;

    private NmeaReader(LogFile log) {
        this.log = log;
        gps = new GpsTrack(log);
        ais = new AisDecoder(log, 0);
        stamps = new LineStamps(log.dataset().options());
    }

    static boolean recognizes(String head) {
        return SIGNATURE.matcher(head).find();
    }

    static void read(Source source, Dataset dataset) {
        NmeaReader reader = new NmeaReader(new LogFile(source, dataset, "NMEA"));
        reader.log.readLines(reader::readLine);
        reader.stopWaiting();
        reader.gps.addFixes();
        reader.log.finish(reader.lack());
    }

    /** What the log lacks if it gives no fix. */
    private String lack() {
        String unread = stamps.firstUnread();
        if (!hasAis || !log.hasLost(SkipReason.NO_TIME)) {
            return "no valid position in an RMC, GGA, GNS, GLL or AIS sentence";
        }
        return "no times for its AIS reports, which give only the second; "
                + (unread == null
                        ? "log them with a date and time before each line, or in tag blocks"
                        : "--time-format says how to read a stamp such as " + BadValueException.quoted(unread));
    }

    private void readLine(String line, boolean unfinished) {
        Matcher start = AIS.matcher(line);
        boolean isAis = start.find();
        boolean expectsChecksum = isAis || hasAis || !withChecksum.isEmpty();
        int last = Math.max(line.lastIndexOf('$'), line.lastIndexOf('!'));
        if (unfinished
                && expectsChecksum
                && !line.startsWith("#")
                && !CHECKSUM.matcher(line).find(Math.max(last, 0))) {
            log.warnCutOff();
            return;
        }
        boolean hasSentence = isAis;
        for (Matcher sentence = SENTENCE.matcher(line); sentence.find(); hasSentence = true) {
            readGps(line, sentence, unfinished);
        }
        if (isAis) {
            readAis(line, start.start());
        } else if (!hasSentence && !line.contains("$P") && !line.startsWith("#")) {
            log.dataset().report().skip("lines without a sentence", 1);
        }
    }

    private void readGps(String line, Matcher match, boolean unfinished) {
        NmeaSentence sentence = new NmeaSentence(match.group(1));
        if (sentence.type().startsWith("VD") || line.startsWith("$P", match.start())) {
            return; // These are AIS, and the makers' own sentences.
        }
        if (match.group(2) == null) {
            if (withChecksum.contains(sentence.device() + sentence.type())) {
                log.skipped(SkipReason.INCOMPLETE);
                return;
            }
            Integer usual = fieldCounts.put(sentence.type(), sentence.fieldCount());
            if (unfinished && usual != null && sentence.fieldCount() < usual) {
                log.warnCutOff();
                return;
            }
        } else if (NmeaChecksum.matches(line, match.start(), match.start(2))) {
            withChecksum.add(sentence.device() + sentence.type());
        } else {
            log.skipped(SkipReason.BAD_CHECKSUM);
            return;
        }
        double time = gps.add(sentence, () -> stampBeside(line, match.start()));
        if (!Double.isNaN(time)) {
            ais.setClock(time);
            hasGpsClock = true;
            linesSinceClock = 0;
            stopWaiting();
        }
    }

    private void readAis(String line, int start) {
        AisLine read = new AisLine(line, stampBeside(line, start));
        hasAis = true;
        hasStamps |= !Double.isNaN(read.stamp) || line.startsWith("$PGHP", start) || line.lastIndexOf("c:", start) >= 0;
        waiting.add(read);
        if (!waitsForClock || hasStamps || waiting.size() > MOST_WAITING) {
            stopWaiting();
        }
        if (hasGpsClock && !hasStamps && ++linesSinceClock == MOST_LINES_A_CLOCK) {
            log.warn("has long stretches of AIS without a sentence that tells the time, so their minutes may be wrong");
        }
    }

    private void stopWaiting() {
        waiting.forEach(line -> ais.decode(line.text, line.stamp));
        waiting.clear();
        waitsForClock = false;
    }

    /** The time that stands before the sentence and its tag block, or else after its checksum; NaN if there is none. */
    private double stampBeside(String line, int start) {
        int tagBlock = line.indexOf('\\');
        double before = stamps.in(line.substring(0, tagBlock >= 0 ? Math.min(tagBlock, start) : start));
        int end = line.indexOf('*', start) + 3;
        return Double.isNaN(before) && end > start && end < line.length() ? stamps.in(line.substring(end)) : before;
    }
}
