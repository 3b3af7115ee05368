package org.onecenter.internal.decoders;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.onecenter.internal.decoders.Heard.HOUR;
import static org.onecenter.internal.decoders.MavlinkSamples.basicId;
import static org.onecenter.internal.decoders.MavlinkSamples.joined;
import static org.onecenter.internal.decoders.MavlinkSamples.location;
import static org.onecenter.internal.decoders.MavlinkSamples.position;
import static org.onecenter.internal.decoders.MavlinkSamples.signed;
import static org.onecenter.internal.decoders.MavlinkSamples.v1;
import static org.onecenter.internal.decoders.MavlinkSamples.v2;

import io.dronefleet.mavlink.common.GpsFixType;
import io.dronefleet.mavlink.common.GpsRawInt;
import io.dronefleet.mavlink.common.MavOdidHorAcc;
import io.dronefleet.mavlink.common.RadioStatus;
import io.dronefleet.mavlink.common.SystemTime;
import io.dronefleet.mavlink.minimal.Heartbeat;
import io.dronefleet.mavlink.minimal.MavType;
import io.dronefleet.mavlink.protocol.MavlinkPacket;
import java.math.BigInteger;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class MavlinkDecoderTest {
    private final Heard heard = new Heard();
    private final MavlinkStream stream = new MavlinkStream(new MavlinkDecoder(heard, 5), heard);

    private void receive(double secondsPastTheHour, byte[]... frames) {
        byte[] bytes = joined(frames);
        stream.accept(bytes, bytes.length, HOUR + secondsPastTheHour);
    }

    @Test
    void bothVersionsAndSignedFramesGiveTheSamePosition() {
        Object message = position(1000).build();
        assertThat(v2(2, message).length).as("cut short").isLessThan(v1(1, message).length);
        receive(0, v1(1, message), v2(2, message), signed(3, message));
        assertThat(heard.ids()).containsExactly("1", "2", "3");
        assertThat(heard.reports.stream().map(report -> report.withId("")))
                .containsOnly(new PositionReport(
                        "", HOUR, 8.545594, 47.397742, Height.ofSea(488.5), new GroundVelocity(0, 0, 0), Double.NaN));
        assertThat(heard.skips).isEmpty();
    }

    @Test
    void velocityIsNorthEastDownAndTheHeadingIsNotTheCourse() {
        receive(0, v2(1, position(0).vx(-300).vy(-300).vz(150).hdg(9000).build()));
        assertThat(heard.last().velocity().speed()).isCloseTo(3 * Math.sqrt(2), within(1e-12));
        assertThat(heard.last().velocity().course()).isEqualTo(225);
        assertThat(heard.last().velocity().climb()).isEqualTo(-1.5);
        receive(1, v2(1, position(1000).vy(500).build()));
        assertThat(heard.last().velocity()).isEqualTo(new GroundVelocity(5, 90, 0));
    }

    @Test
    void framesAreFoundAmongBadBytesHoweverTheStreamIsCut() {
        byte[] damaged = v2(7, position(0).build());
        damaged[15] ^= 1;
        byte[] falseStart = {(byte) 0xFE, (byte) 0xFF, 0, 1, 1, 33};
        byte[] bytes = joined(
                new byte[] {1, 2, 3},
                v1(1, position(0).build()),
                damaged,
                v2(2, position(0).build()),
                falseStart,
                signed(3, position(0).build()));
        for (int size = 1; size <= bytes.length; size++) {
            Heard cut = new Heard();
            MavlinkStream pieces = new MavlinkStream(new MavlinkDecoder(cut, 0), cut);
            for (int at = 0; at < bytes.length; at += size) {
                pieces.accept(Arrays.copyOfRange(bytes, at, at + size), Math.min(size, bytes.length - at), HOUR);
            }
            assertThat(cut.ids()).containsExactly("1", "2", "3");
            assertThat(cut.skips)
                    .containsExactly(SkipReason.MALFORMED, SkipReason.BAD_CHECKSUM, SkipReason.BAD_CHECKSUM);
        }
    }

    @Test
    void aMessageOfAnotherDialectIsNotNoise() {
        byte[] unknown = MavlinkPacket.createUnsignedMavlink2Packet(0, 1, 1, 59_999, 7, new byte[] {1, 2})
                .getRawBytes();
        receive(0, unknown, v2(1, position(0).build()));
        assertThat(heard.ids()).containsExactly("1");
        assertThat(heard.skips).isEmpty();
    }

    @Test
    void radiosGroundStationsAndVehiclesWithoutAFixAreNoPoints() {
        receive(0, v1(51, RadioStatus.builder().rssi(200).build()));
        receive(
                0,
                v2(254, Heartbeat.builder().type(MavType.MAV_TYPE_GCS).build()),
                v2(254, position(0).build()));
        receive(0, v2(255, position(0).build()), v2(1, position(0).lat(0).lon(0).build()));
        assertThat(heard.reports).isEmpty();
        assertThat(heard.skips)
                .containsExactly(SkipReason.GROUND_STATION, SkipReason.GROUND_STATION, SkipReason.NO_POSITION);
        receive(
                0,
                v2(255, Heartbeat.builder().type(MavType.MAV_TYPE_QUADROTOR).build()),
                v2(255, position(0).build()));
        assertThat(heard.ids()).containsExactly("255");
    }

    @Test
    void oneComponentAndOneLinkSpeakForASystem() {
        receive(0, v2(1, 1, position(0).build()), v2(1, 1, position(0).build()));
        receive(1, v2(1, 191, position(77).build()));
        assertThat(heard.skips).containsExactly(SkipReason.REPEATED, SkipReason.REPEATED);
        receive(9, v2(1, 191, position(8077).build()));
        assertThat(heard.times()).containsExactly(0.0, 9.0);
    }

    @Test
    void theBootClockSpacesABurstAndMayStepBack() {
        BigInteger wrong = BigInteger.valueOf(Math.round((HOUR + 20) * 1e6));
        receive(
                0,
                v2(1, SystemTime.builder().timeUnixUsec(wrong).build()),
                v2(1, position(60_000).build()));
        receive(
                3,
                v2(1, position(61_000).build()),
                v2(1, position(62_000).build()),
                v2(1, position(63_000).build()));
        receive(20, v2(1, position(500).build()));
        receive(21.5, v2(1, position(1500).build()));
        assertThat(heard.times()).containsExactly(0.0, 1.0, 2.0, 3.0, 20.0, 21.0);
    }

    @Test
    void aSenderWithoutABootClockIsDatedByArrival() {
        for (int second = 0; second < 3; second++) {
            receive(second, v2(1, position(0).alt(second).build()));
        }
        assertThat(heard.times()).containsExactly(0.0, 1.0, 2.0);
    }

    @Test
    void aStillSenderWithoutABootClockIsRepeatedNowAndThen() {
        for (int second = 0; second < 9; second++) {
            receive(second, v2(1, position(0).build()));
        }
        assertThat(heard.times()).containsExactly(0.0, 4.0, 8.0);
    }

    @Test
    void rawFixesCountOnlyForAVehicleThatSendsNothingBetter() {
        GpsRawInt.Builder gps = GpsRawInt.builder()
                .timeUsec(BigInteger.ONE)
                .fixType(GpsFixType.GPS_FIX_TYPE_3D_FIX)
                .lat(470_000_000)
                .lon(80_000_000)
                .alt(490_000);
        for (int second = 0; second < 7; second++) {
            Object raw = gps.vel(second < 6 ? 250 : 0xFFFF).cog(27_050).build();
            receive(second, v2(1, raw), v1(2, raw), v2(255, raw));
            if (second == 3) {
                receive(second, v2(1, position(0).build()));
            }
        }
        assertThat(heard.ids()).containsExactly("1", "2", "2", "2", "2", "2", "2", "2");
        assertThat(heard.reports.get(1))
                .isEqualTo(new PositionReport(
                        "2", HOUR, 8, 47, Height.ofSea(490), new GroundVelocity(2.5, 270.5, Double.NaN), Double.NaN));
        assertThat(heard.last().velocity().isKnown()).isFalse();
        receive(7, v2(2, position(0).build()), v2(2, gps.build()));
        assertThat(heard.reports)
                .hasSize(9)
                .last()
                .extracting(PositionReport::lat)
                .isEqualTo(47.397742);
    }

    @Test
    void theGpsMessageAddsAccuracyAndTheHeightAboveTheEllipsoid() {
        GpsRawInt gps = GpsRawInt.builder()
                .timeUsec(BigInteger.ONE)
                .fixType(GpsFixType.GPS_FIX_TYPE_3D_FIX)
                .alt(490_000)
                .altEllipsoid(537_250)
                .hAcc(1500)
                .build();
        receive(0, v2(1, gps), v2(1, position(0).build()));
        assertThat(heard.last().height()).isEqualTo(new Height(488.5, 535.75));
        assertThat(heard.last().accuracy()).isEqualTo(1.5);
    }

    @Test
    void remoteIdHasItsOwnUnits() {
        Object location = location("3065EC6FC458", 12.5f)
                .altitudeGeodetic(120.5f)
                .altitudeBarometric(80)
                .height(30)
                .direction(27_000)
                .speedHorizontal(1250)
                .speedVertical(200)
                .horizontalAccuracy(MavOdidHorAcc.MAV_ODID_HOR_ACC_3_METER)
                .build();
        receive(13, v2(9, location));
        assertThat(heard.reports)
                .containsExactly(new PositionReport(
                        "3065EC6FC458",
                        HOUR + 12.5,
                        151.2093,
                        -33.8688,
                        Height.ofEllipsoid(120.5),
                        new GroundVelocity(12.5, 270, 2),
                        3));
    }

    @Test
    void remoteIdHasAValueForEachUnknown() {
        Object location = location("A", 0xFFFF)
                .altitudeGeodetic(-1000)
                .direction(36_100)
                .speedHorizontal(25_500)
                .speedVertical(6300)
                .build();
        receive(
                13,
                v2(9, location),
                v2(9, location("B", 1).latitude(0).longitude(0).build()));
        assertThat(heard.reports)
                .containsExactly(new PositionReport(
                        "A", HOUR + 13, 151.2093, -33.8688, Height.UNKNOWN, GroundVelocity.UNKNOWN, Double.NaN));
        assertThat(heard.skips).containsExactly(SkipReason.NO_POSITION);
    }

    @Test
    void remoteIdTimesCrossTheHourAndAFrozenOneIsARepeat() {
        receive(1, v2(9, location("A", 3599).build()));
        receive(-1, v2(9, location("B", 0.5f).build()));
        receive(900, v2(9, location("C", 0).build()), v2(9, location("A", 3599).build()));
        assertThat(heard.times()).containsExactly(-1.0, 0.5, 900.0);
        assertThat(heard.skips).containsExactly(SkipReason.REPEATED);
    }

    @Test
    void aRelayedAircraftTakesItsSerialNumberOnceThatIsHeard() {
        String binaryMac = "\u00A0\u0001\u00FF";
        receive(1, v2(9, location(binaryMac, 1).build()), v2(9, basicId("OTHER", "1581F2")));
        receive(2, v2(9, basicId(binaryMac, "1581F1")), v2(9, basicId(binaryMac, "SESSION")));
        receive(
                3,
                v2(9, location(binaryMac, 3).build()),
                v2(9, location("OTHER", 3).build()));
        assertThat(heard.ids()).containsExactly("A001FF", "1581F1", "1581F2");
        assertThat(heard.renames).containsExactly("A001FF to 1581F1");
    }

    @Test
    void anAutopilotsOwnRemoteIdIsNoSecondAircraft() {
        receive(1, v2(4, basicId("", "1581F1")), v2(4, location("", 1).build()));
        receive(2, v2(4, position(0).build()), v2(4, location("", 2).build()));
        receive(30, v2(4, location("", 30).build()));
        assertThat(heard.ids()).containsExactly("1581F1", "4", "4");
        assertThat(heard.renames).containsExactly("1581F1 to 4");
    }
}
