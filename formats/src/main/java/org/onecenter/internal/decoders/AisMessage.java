package org.onecenter.internal.decoders;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The bits of one AIS message, laid out as in ITU-R M.1371. Each character of the payload holds six. */
final class AisMessage {
    private static final Pattern SIX_BIT_TEXT = Pattern.compile("[0-W`-w]+");
    private static final int BASE_STATION_REPORT = 4;
    private static final int EXTENDED_REPORT = 19;
    private static final int LONG_RANGE_REPORT = 27;

    /** The position reports of class A (types 1 to 3) and of class B (types 18 and 19) differ only in this offset. */
    private static final int CLASS_A_SPEED_BIT = 50;

    private static final int CLASS_B_SPEED_BIT = 46;
    private static final int REPORT_BITS = 168;
    private static final int EXTENDED_REPORT_BITS = 312;
    private static final int LONG_RANGE_REPORT_BITS = 96;
    private static final int UNKNOWN_SPEED = 1023;
    private static final int UNKNOWN_LONG_RANGE_SPEED = 63;

    /** What the flag for high accuracy promises, in metres. Without the flag, no bound is stated. */
    private static final double HIGH_ACCURACY = 10;

    private final String payload;

    private AisMessage(String payload) {
        this.payload = payload;
    }

    /** Null if the payload has a character that stands for no bits. */
    static @Nullable AisMessage of(String payload) {
        return SIX_BIT_TEXT.matcher(payload).matches() ? new AisMessage(payload) : null;
    }

    boolean isShipPosition() {
        return switch (type()) {
            case 1, 2, 3, 18, EXTENDED_REPORT, LONG_RANGE_REPORT -> true;
            default -> false;
        };
    }

    /**
     * Whether a position report or a base station's report has the length of its type. One of any other length is damaged
     * or is two messages joined, even if its checksum is right. Some transponders fill a whole slot with a long-range report.
     */
    boolean isWhole() {
        return hasBits(type() == EXTENDED_REPORT ? EXTENDED_REPORT_BITS : REPORT_BITS)
                || (type() == LONG_RANGE_REPORT && hasBits(LONG_RANGE_REPORT_BITS));
    }

    /** Receivers often miscount the fill bits, so their count is not used, and one more character is allowed. */
    private boolean hasBits(int count) {
        return payload.length() == count / 6 || payload.length() == count / 6 + 1;
    }

    /** The date and time that a base station broadcasts; NaN for any other message. */
    double baseStationTime() {
        if (type() != BASE_STATION_REPORT || !isWhole()) {
            return Double.NaN;
        }
        return UtcTime.of(bits(38, 14), bits(52, 4), bits(56, 5), bits(61, 5), bits(66, 6), bits(72, 6));
    }

    /** The second of the UTC minute at which the position was measured. NaN if not given, for which 60 to 63 stand. */
    double second() {
        int second = type() == LONG_RANGE_REPORT ? 60 : bits(speedBit() + 87, 6);
        return second < 60 ? second : Double.NaN;
    }

    /**
     * The report in a whole message that {@link #isShipPosition}. An unknown position is lon 181 and lat 91, which are
     * out of range. An MMSI of zero is that of a transponder that was never set up.
     */
    PositionReport report(double time) {
        int mmsi = bits(8, 30);
        String id = mmsi == 0 ? "" : Integer.toString(mmsi);
        if (type() == LONG_RANGE_REPORT) {
            int knots = bits(79, 6);
            GroundVelocity velocity = velocity(knots == UNKNOWN_LONG_RANGE_SPEED ? Double.NaN : knots, bits(85, 9));
            double lon = signedBits(44, 18) / 600.0;
            return new PositionReport(id, time, lon, signedBits(62, 17) / 600.0, Height.UNKNOWN, velocity, Double.NaN);
        }
        int at = speedBit();
        int tenths = bits(at, 10);
        return new PositionReport(
                id,
                time,
                signedBits(at + 11, 28) / 600_000.0,
                signedBits(at + 39, 27) / 600_000.0,
                Height.UNKNOWN,
                velocity(tenths == UNKNOWN_SPEED ? Double.NaN : tenths / 10.0, bits(at + 66, 12) / 10.0),
                bits(at + 10, 1) == 1 ? HIGH_ACCURACY : Double.NaN);
    }

    /** A course of 360 degrees or more is unknown. */
    private static GroundVelocity velocity(double knots, double course) {
        return GroundVelocity.level(
                knots * GroundVelocity.METRES_A_SECOND_PER_KNOT, course < 360 ? course : Double.NaN);
    }

    private int type() {
        return bits(0, 6);
    }

    private int speedBit() {
        return type() <= 3 ? CLASS_A_SPEED_BIT : CLASS_B_SPEED_BIT;
    }

    private int signedBits(int first, int count) {
        return bits(first, count) << (32 - count) >> (32 - count);
    }

    private int bits(int first, int count) {
        int value = 0;
        for (int bit = first; bit < first + count; bit++) {
            char character = payload.charAt(bit / 6);
            int six = character - (character < '`' ? '0' : '`' - 40);
            value = (value << 1) | ((six >> (5 - bit % 6)) & 1);
        }
        return value;
    }
}
