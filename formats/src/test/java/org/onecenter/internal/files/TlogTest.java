package org.onecenter.internal.files;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.dronefleet.mavlink.common.GlobalPositionInt;
import io.dronefleet.mavlink.common.GpsFixType;
import io.dronefleet.mavlink.common.GpsRawInt;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.onecenter.internal.decoders.MavlinkSamples;

class TlogTest extends LogFixture {
    private static byte[] stamped(double seconds, byte[] frame, ByteOrder order) {
        return ByteBuffer.allocate(Long.BYTES + frame.length)
                .order(order)
                .putLong(Math.round((HOUR + seconds) * 1e6))
                .put(frame)
                .array();
    }

    private static byte[] stamped(double seconds, byte[] frame) {
        return stamped(seconds, frame, ByteOrder.BIG_ENDIAN);
    }

    /** It flies south-east at 5 m/s, with its nose to the north. */
    private static GlobalPositionInt position(int second) {
        return MavlinkSamples.position(1000L * second)
                .lon(85_455_940 + 500 * second)
                .vx(-300)
                .vy(400)
                .build();
    }

    /** One position a second, in MAVLink 2. */
    static byte[] flight(int system, int seconds) {
        return MavlinkSamples.joined(IntStream.range(0, seconds)
                .mapToObj(second -> stamped(second, MavlinkSamples.v2(system, position(second))))
                .toArray(byte[][]::new));
    }

    @Test
    void eachSystemIsAVehicleThatTheStampsDate() {
        dimension = 3;
        Log log = log(MavlinkSamples.joined(
                stamped(0.25, MavlinkSamples.v1(1, position(0))),
                stamped(0.5, MavlinkSamples.v2(7, position(900))),
                stamped(1.25, MavlinkSamples.v1(1, position(1))),
                stamped(1.5, MavlinkSamples.v2(7, position(901)))));
        assertEquals(List.of("1", "7"), log.ids());
        assertEquals(List.of(0.25, 0.5, 1.25, 1.5), log.times());
        assertAt(8.545594, 47.397742, log.first());
        assertEquals(488.5, log.first().at().alt(), 1e-6);
        assertEquals("", log.warnings());
    }

    @Test
    void theVelocityGivesSpeedAndCourse() {
        assertMoves(5, 126.87, log(flight(1, 3)).first());
    }

    @Test
    void theReceiversMessageGivesTheAccuracy() {
        GpsRawInt gps = GpsRawInt.builder()
                .fixType(GpsFixType.GPS_FIX_TYPE_3D_FIX)
                .hAcc(1250)
                .build();
        assertEquals(1.25, accuracyIn(MavlinkSamples.joined(stamped(0, MavlinkSamples.v2(1, gps)), flight(1, 2))));
    }

    @Test
    void earlyQGroundControlWroteLittleEndianStamps() {
        Log log = log(MavlinkSamples.joined(
                stamped(1, MavlinkSamples.v1(1, position(0)), ByteOrder.LITTLE_ENDIAN),
                stamped(2, MavlinkSamples.v1(1, position(1)), ByteOrder.LITTLE_ENDIAN)));
        assertEquals(List.of(1.0, 2.0), log.times());
    }

    @Test
    void noiseAndADamagedFrameCostNothingElse() {
        byte[] damaged = stamped(20, MavlinkSamples.v2(1, position(20)));
        damaged[24] ^= 1;
        byte[] noise = {0, (byte) 0xFE, 40, 1, 2};
        Log log = log(
                MavlinkSamples.joined(noise, flight(1, 20), damaged, stamped(21, MavlinkSamples.v2(1, position(21)))));
        assertEquals(21, log.fixes().size());
        assertContains("skipped 1 unknown or damaged frames, 5 bytes of noise", log.summary());
        assertEquals("", log.warnings());
    }

    @Test
    void positionsThatArriveInABurstAreNoJump() {
        byte[] late = MavlinkSamples.joined(flight(1, 20), stamped(19.001, MavlinkSamples.v2(1, position(20))));
        assertEquals("", log(late).warnings());
    }

    @Test
    void anAircraftKeepsThePositionsThatCameBeforeItsRemoteId() {
        Log log = log(MavlinkSamples.joined(
                stamped(
                        1,
                        MavlinkSamples.v2(9, MavlinkSamples.location("mac", 1).build())),
                stamped(1.5, MavlinkSamples.v2(9, MavlinkSamples.basicId("mac", "SERIAL"))),
                stamped(
                        2,
                        MavlinkSamples.v2(9, MavlinkSamples.location("mac", 2).build()))));
        assertEquals(List.of("SERIAL"), log.ids());
        assertEquals(List.of(1.0, 2.0), log.times());
    }

    @Test
    void framesWithoutStampsAreRefusedByName() {
        assertContains(
                "this is raw MAVLink, which has no times",
                errorOf(MavlinkSamples.joined(MavlinkSamples.v2(1, position(0)), MavlinkSamples.v2(1, position(1)))));
    }

    @Test
    void aLogWithoutAFixSaysSo() {
        byte[] unset =
                MavlinkSamples.v1(1, MavlinkSamples.position(5).lat(0).lon(0).build());
        assertEquals(
                "data: this log has no GLOBAL_POSITION_INT, GPS_RAW_INT or Remote ID message with a position; skipped 2 without a position",
                errorOf(MavlinkSamples.joined(stamped(0, unset), stamped(1, unset))));
    }
}
