package org.onecenter.internal.files.logs;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.onecenter.internal.decoders.MavlinkDecoder;
import org.onecenter.internal.decoders.MavlinkFrame;
import org.onecenter.internal.decoders.PositionReport;
import org.onecenter.internal.decoders.ReportListener;
import org.onecenter.internal.decoders.SkipReason;
import org.onecenter.internal.files.fleet.Dataset;
import org.onecenter.internal.files.text.ReadSummary;
import org.onecenter.internal.files.text.Source;

/**
 * A ground station's MAVLink telemetry log. Each frame follows the time of its arrival, in microseconds. That
 * one clock dates all vehicles, whose own clocks start at boot and may step back.
 */
final class TlogReader implements ReportListener {
    private static final int STAMP = Long.BYTES;

    /** The first microsecond of the year 2112. Text has no such small number in any eight bytes. */
    private static final long LATEST_STAMP = 1L << 52;

    /** Stamps that are more microseconds apart than this, an hour, do not vouch for each other. */
    private static final long MOST_STEP = 3_600_000_000L;

    /** More than one unreadable byte in this many is more than a radio link's usual noise. */
    private static final int BYTES_A_FAULT = 10;

    private final LogFile log;
    private final ByteWindow window;
    private final MavlinkDecoder decoder;
    private long lastStamp = -LATEST_STAMP;

    /** By vehicle. They wait for the end of the log, because Remote ID may tell an aircraft's id after its positions. */
    private final Map<String, List<PositionReport>> reports = new LinkedHashMap<>();

    private TlogReader(LogFile log, ByteOrder order) {
        this.log = log;
        window = new ByteWindow(log.source(), order);
        decoder = new MavlinkDecoder(this, 0);
    }

    /**
     * The byte order of a log that starts with these bytes; null if they are no log. Stamps are big-endian, except in
     * the logs of early versions of QGroundControl. A log may begin with noise, so it is recognized by any sound frame
     * between two stamps that agree, or else by a first frame after which no further stamp fits.
     */
    static @Nullable ByteOrder orderOfStamps(byte[] first) {
        for (int start = STAMP; start < first.length; start++) {
            MavlinkFrame frame = frameAt(first, start);
            if (frame == null) {
                continue;
            }
            int end = start + frame.length();
            for (ByteOrder order : List.of(ByteOrder.BIG_ENDIAN, ByteOrder.LITTLE_ENDIAN)) {
                ByteBuffer bytes = ByteBuffer.wrap(first).order(order);
                long stamp = bytes.getLong(start - STAMP);
                if (isStamp(stamp)
                        && (end + STAMP > first.length ? start == STAMP : areNear(stamp, bytes.getLong(end)))) {
                    return order;
                }
            }
        }
        return null;
    }

    /** Whether two sound frames follow each other without a stamp, as they do on the link itself. */
    static boolean hasBareFrames(byte[] first) {
        for (int start = 0; start < first.length; start++) {
            MavlinkFrame frame = frameAt(first, start);
            if (frame != null && frameAt(first, start + frame.length()) != null) {
                return true;
            }
        }
        return false;
    }

    /** A frame starts with the byte FD or FE. Looking at that first spares other files the loading of the dialect. */
    private static @Nullable MavlinkFrame frameAt(byte[] bytes, int start) {
        boolean mayStart = start < bytes.length && (bytes[start] == (byte) 0xFD || bytes[start] == (byte) 0xFE);
        return mayStart ? MavlinkFrame.at(bytes, start, bytes.length) : null;
    }

    static void read(Source source, Dataset dataset, ByteOrder order) {
        new TlogReader(new LogFile(source, dataset, "MAVLink log"), order).readAll();
    }

    private void readAll() {
        long unreadable = 0;
        long endOfLastRecord = 0;
        while (window.has(1)) {
            int length = readRecord();
            window.skip(Math.max(length, 1));
            if (length > 0) {
                unreadable += window.offset() - length - endOfLastRecord;
                endOfLastRecord = window.offset();
            }
        }
        reports.forEach((id, ofVehicle) -> ofVehicle.forEach(report -> log.report(report.withId(id))));
        log.dataset().report().skip("bytes of noise", unreadable);
        if (unreadable * BYTES_A_FAULT > window.offset()) {
            log.warn("is damaged: " + ReadSummary.count(unreadable, "byte") + " of it could not be read");
        }
        if (endOfLastRecord < window.offset()) {
            log.warnCutOff();
        }
        log.finish("no GLOBAL_POSITION_INT, GPS_RAW_INT or Remote ID message with a position");
    }

    @Override
    public void report(PositionReport report) {
        reports.computeIfAbsent(report.id(), unused -> new ArrayList<>()).add(report);
    }

    @Override
    public void renamed(String from, String to) {
        List<PositionReport> earlier = reports.remove(from);
        if (earlier != null) {
            reports.computeIfAbsent(to, unused -> new ArrayList<>()).addAll(earlier);
        }
    }

    @Override
    public void skipped(SkipReason why) {
        log.skipped(why);
    }

    /** Reads the stamp and the frame at the window's start. Returns their length, or 0 if there are none. */
    private int readRecord() {
        window.has(2 * STAMP + MavlinkFrame.MAX_LENGTH);
        ByteBuffer bytes = window.buffer();
        int start = bytes.position() + STAMP;
        int length = MavlinkFrame.claimedLength(window.array(), start, bytes.limit());
        if (length < 0 || start + length > bytes.limit()) {
            return 0;
        }
        long stamp = bytes.getLong(bytes.position());
        boolean isLast = start + length + STAMP > bytes.limit();
        boolean fitsNext = !isLast && isStamp(stamp) && areNear(stamp, bytes.getLong(start + length));
        boolean fitsLast = isStamp(stamp) && areNear(stamp, lastStamp);
        MavlinkFrame frame = MavlinkFrame.at(window.array(), start, bytes.limit());
        if (frame == null) {
            // Stamps on both sides show that this is a frame: a damaged one, or one of another dialect.
            boolean framed = fitsNext || (isLast && fitsLast);
            log.dataset().report().skip("unknown or damaged frames", framed ? 1 : 0);
            return framed ? STAMP + length : 0;
        }
        // Noise may have taken the place of a sound frame's stamp.
        boolean dated = fitsLast || fitsNext || (isStamp(stamp) && (isLast || lastStamp < 0));
        lastStamp = dated ? stamp : lastStamp;
        decoder.decode(frame, dated ? (double) stamp / 1e6 : Double.NaN);
        return STAMP + length;
    }

    private static boolean isStamp(long microseconds) {
        return microseconds >= 0 && microseconds < LATEST_STAMP;
    }

    private static boolean areNear(long stamp, long other) {
        return isStamp(other) && Math.abs(stamp - other) <= MOST_STEP;
    }
}
