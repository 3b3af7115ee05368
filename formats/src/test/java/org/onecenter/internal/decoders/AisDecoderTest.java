package org.onecenter.internal.decoders;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.onecenter.internal.decoders.AisSamples.MMSI;
import static org.onecenter.internal.decoders.AisSamples.baseStation;
import static org.onecenter.internal.decoders.AisSamples.checked;
import static org.onecenter.internal.decoders.AisSamples.classA;
import static org.onecenter.internal.decoders.AisSamples.payload;
import static org.onecenter.internal.decoders.AisSamples.sentence;
import static org.onecenter.internal.decoders.AisSamples.ship;
import static org.onecenter.internal.decoders.Heard.HOUR;

import java.util.List;
import org.junit.jupiter.api.Test;

class AisDecoderTest {
    private static final GroundVelocity TWELVE_KNOTS = new GroundVelocity(12 * (1852.0 / 3600), 90.5, NaN);

    private final Heard heard = new Heard();
    private final AisDecoder decoder = new AisDecoder(heard, 60);

    private void receive(double secondsPastTheHour, String... lines) {
        for (String line : lines) {
            decoder.decode(line, HOUR + secondsPastTheHour);
        }
    }

    @Test
    void classAClassBAndLongRangeReportsAreRead() {
        String classB = payload(
                6, 18, 32, MMSI, 8, 0, 10, 120, 1, 0, 28, -2_700_000, 27, 31_200_000, 12, 905, 9, 511, 6, 7, 29, 0);
        String longRange = payload(6, 27, 32, MMSI, 6, 0, 18, -2700, 17, -31_200, 6, 63, 9, 511, 2, 0);
        receive(9, sentence(ship(MMSI, 7)), sentence(classB), sentence(longRange));
        assertThat(heard.reports)
                .containsExactly(
                        new PositionReport("244660001", HOUR + 7, -4.5, 52, Height.UNKNOWN, TWELVE_KNOTS, 10),
                        new PositionReport("244660001", HOUR + 7, -4.5, 52, Height.UNKNOWN, TWELVE_KNOTS, NaN),
                        new PositionReport(
                                "244660001", HOUR + 9, -4.5, -52, Height.UNKNOWN, GroundVelocity.UNKNOWN, NaN));
    }

    @Test
    void theSecondIsOfTheMinuteBeforeTheArrivalAndSixtyIsNoTime() {
        for (int second : new int[] {58, 20, 4, 60, 61, 62, 63}) {
            receive(2, sentence(ship(MMSI, second)));
        }
        assertThat(heard.times()).containsExactly(-2.0, -40.0, 4.0, 2.0, 2.0, 2.0, 2.0);
        new AisDecoder(heard, 0).decode(sentence(ship(MMSI, 58)), HOUR + 2);
        assertThat(heard.last().time()).isEqualTo(HOUR + 2);
    }

    @Test
    void unknownValuesAreNotTakenForNumbers() {
        receive(0, sentence(classA(MMSI, 181 * 600_000, 600_000, 0, 0, 0)));
        receive(0, sentence(classA(MMSI, 600_000, 91 * 600_000, 0, 0, 0)), sentence(ship(0, 0)));
        receive(0, sentence(classA(1, 600_000, 600_000, 1023, 900, 0)));
        receive(0, sentence(classA(2, 600_000, 600_000, 100, 3600, 0)));
        assertThat(heard.skips).containsExactly(SkipReason.NO_POSITION, SkipReason.NO_POSITION, SkipReason.NO_ID);
        assertThat(heard.reports)
                .hasSize(2)
                .noneMatch(report -> report.velocity().isKnown());
    }

    @Test
    void fragmentsOfAnyTalkerMayInterleave() {
        String[] ships = {ship(1, 0), classA(2, 600_000, 1_200_000, 0, 0, 0), classA(3, 600_000, 1_800_000, 0, 0, 0)};
        String[] starts = {"!BSVDM,2,%d,1,A,", "!BSVDM,2,%d,1,B,", "!ABVDO,2,%d,1,A,"};
        for (int i = 0; i < 3; i++) {
            receive(0, checked(starts[i].formatted(1) + ships[i].substring(0, 12) + ",0"));
        }
        receive(0, sentence(ship(4, 0)));
        for (int i = 0; i < 3; i++) {
            receive(0, checked(starts[i].formatted(2) + ships[i].substring(12) + ",0"));
        }
        assertThat(heard.ids()).containsExactly("4", "1", "2", "3");
        assertThat(heard.reports).extracting(PositionReport::lat).containsExactly(52.0, 52.0, 2.0, 3.0);
        assertThat(heard.skips).isEmpty();
    }

    @Test
    void aFragmentIsNotJoinedToThatOfAnotherMessage() {
        String second = checked("!AIVDM,2,2,1,A," + ship(2, 0).substring(12) + ",0");
        receive(0, second, checked("!AIVDM,2,1,1,A," + ship(1, 0).substring(0, 12) + ",0"));
        receive(30, second);
        assertThat(heard.reports).isEmpty();
        assertThat(heard.skips).containsExactly(SkipReason.INCOMPLETE, SkipReason.INCOMPLETE);
    }

    @Test
    void aFragmentThatIsLongerThanAnyMessageIsNotKept() {
        receive(0, checked("!AIVDM,2,1,1,A," + ship(1, 0).repeat(7) + ",0"), checked("!AIVDM,2,2,1,A,0,0"));
        assertThat(heard.skips).containsExactly(SkipReason.TOO_LONG, SkipReason.INCOMPLETE);
    }

    @Test
    void damageIsCountedAndOtherSentencesAreNot() {
        String good = sentence(ship(MMSI, 0));
        receive(
                0,
                good.replace(",A,", ",B,"),
                good.substring(0, 30),
                sentence(ship(MMSI, 0).substring(0, 20)),
                "hello");
        receive(0, checked("$GPGGA,1"), "");
        assertThat(heard.reports).isEmpty();
        assertThat(heard.skips)
                .containsExactly(
                        SkipReason.BAD_CHECKSUM, SkipReason.MALFORMED, SkipReason.MALFORMED, SkipReason.MALFORMED);
    }

    @Test
    void aStampOnTheSentenceOutranksTheArrival() {
        String report = sentence(ship(MMSI, 5));
        receive(9000, checked("\\s:sat,c:1789999266") + "\\" + report);
        receive(9000, checked("\\c:1789999326000") + "\\" + report);
        receive(9000, report + ",station,1789999386");
        receive(9000, checked("$PGHP,1,2026,9,21,14,4,6,250,219,,2190065,1,5B"), report);
        receive(9010, report, "\\c:1789999266*00\\" + report);
        assertThat(heard.times()).containsExactly(65.0, 125.0, 185.0, 245.0, 9005.0, 9005.0);
    }

    @Test
    void aTagBlockDatesItsGroupOrTheNextSentence() {
        String payload = ship(MMSI, 5);
        String report = sentence(payload);
        receive(9000, checked("\\c:1789999266") + "\\", report);
        receive(9000, checked("\\g:1-2-7,c:1789999326") + "\\" + checked("$ARVSI,r1,,0,0,-90"), report);
        receive(9000, checked("\\1G2:7,c:1789999386") + "\\", checked("\\2G2:7") + "\\" + report);
        receive(9000, checked("!AIVDM,2,1,1,A," + payload.substring(0, 12) + ",0"));
        receive(9000, checked("\\c:1789999446") + "\\" + checked("!AIVDM,2,2,1,A," + payload.substring(12) + ",0"));
        receive(9010, checked("\\s:sat") + "\\\\c:1789999266*00\\" + report);
        assertThat(heard.times()).containsExactly(65.0, 125.0, 185.0, 245.0, 9005.0);
        assertThat(heard.skips).isEmpty();
    }

    @Test
    void aReportMustHaveTheLengthOfItsType() {
        String classA = ship(1, 0);
        String extended = payload(6, 19, 32, 2, 8, 0, 10, 0, 1, 0, 28, 600_000, 27, 600_000, 32, 0, 24, 0);
        String longRange = payload(6, 27, 32, 3, 6, 0, 18, 600, 17, 600, 17, 0);
        for (String payload : List.of(classA + "0", extended + "0".repeat(24), longRange + "0".repeat(12))) {
            receive(0, sentence(payload));
        }
        for (String payload : List.of(classA + "00", classA + classA, extended, longRange + "0000")) {
            receive(0, sentence(payload));
        }
        assertThat(heard.ids()).containsExactly("1", "2", "3");
        assertThat(heard.skips).hasSize(4).containsOnly(SkipReason.MALFORMED);
    }

    @Test
    void withoutAnyTimeOfReceptionNearbySentencesGiveTheMinute() {
        String report = sentence(ship(MMSI, 15));
        receive(NaN, report, sentence(baseStation(2026, 14, 2)), report);
        receive(NaN, sentence(baseStation(2007, 14, 2)), report);
        receive(NaN, sentence(baseStation(2026, 15, 2)), sentence(baseStation(2026, 15, 12)), report);
        decoder.setClock(HOUR + 7200);
        receive(NaN, sentence(baseStation(2026, 15, 2)), sentence(baseStation(2026, 15, 12)), report);
        assertThat(heard.skips).containsExactly(SkipReason.NO_TIME);
        assertThat(heard.times()).containsExactly(15.0, 15.0, 3615.0, 7215.0);
    }
}
