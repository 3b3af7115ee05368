package org.onecenter.internal.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.onecenter.internal.decoders.AisSamples;

class NmeaTest extends LogFixture {
    private static String line(String sentence) {
        return AisSamples.checked(sentence) + "\r\n";
    }

    /** At 33°30' south and 70°45' west, at 10 knots. */
    private static String rmc(String time, String date) {
        return line("$GPRMC," + time + ",A,3330.000,S,07045.000,W,10.0,84.4," + date + ",,,A");
    }

    private static String rmc(String time) {
        return rmc(time, "210926");
    }

    private static String gga(String time) {
        return line("$GNGGA," + time + ",3330.0006,S,07045.0006,W,1,08,0.9,545.4,M,46.9,M,,");
    }

    private static String ship(int second) {
        return AisSamples.sentence(AisSamples.ship(244_660_001, second));
    }

    static String drive(int seconds) {
        return IntStream.range(0, seconds)
                .mapToObj(second -> rmc("14%02d%02d".formatted(second / 60, second % 60)))
                .collect(Collectors.joining());
    }

    @Test
    void theSentencesOfOneTimeAreOneFix() {
        dimension = 3;
        Log log = log(gga("140000.504") + line("$GPGSV,1,1,00") + rmc("140000.50") + rmc("140001") + gga("140001"));
        assertEquals(List.of(0.504, 1.0), log.times());
        assertAt(-70.75001, -33.50001, log.first());
        assertEquals(545.4, log.first().at().alt(), 1e-6);
        assertMoves(10 * 1852 / 3600.0, 84.4, log.first());
        assertEquals("", log.warnings());
    }

    @Test
    void gllGnsVtgAndZdaSuffice() {
        Log log = log(line("$GPGLL,3330.0,S,07045.0,W,140000,A,A")
                + line("$GPVTG,54.7,T,34.4,M,5.5,N,10.2,K,A")
                + line("$GPZDA,140001,21,09,2026,-03,00")
                + line("$GNGNS,140002,3330.0,S,07045.0,W,AN,09,0.9,10,20,,"));
        assertEquals(List.of(0.0, 2.0), log.times());
        assertMoves(5.5 * 1852 / 3600, 54.7, log.first());
    }

    @Test
    void midnightBeginsTheNextDayOnEitherSideOfTheDate() {
        assertEquals(
                List.of(35_999.0, 36_000.0), log(rmc("235959") + gga("000000")).times());
        assertEquals(
                List.of(35_999.0, 36_000.0),
                log(gga("235959") + rmc("000000", "220926")).times());
    }

    @Test
    void withoutADateThereIsAWarningUnlessTheStartGivesOne() {
        String text = gga("140000") + gga("140001");
        assertEquals(50_400, log(text).first().time());
        assertContains(
                "has no date, so its times are seconds since midnight; --start gives the day",
                log(text).warnings());
        start = "2026-09-21";
        assertEquals(List.of(0.0, 1.0), log(text).times());
        assertEquals("", log(text).warnings());
    }

    @Test
    void aPhonesStampsGiveTheDate() {
        String text = "NMEA," + gga("140000").strip() + ",1789999200400\nNMEA,"
                + gga("140001").strip() + ",1789999201400\n";
        assertEquals(List.of(0.0, 1.0), log(text).times());
    }

    @Test
    void invalidFixesAndWrongChecksumsAreCounted() {
        Log log = log(drive(12)
                + line("$GPRMC,140012,V,3000.000,S,07045.000,W,,,210926,,,N")
                + line("$GPGGA,140013,3000.000,S,07045.000,W,0,00,,,M,,M,,")
                + line("$GPGLL,3000.000,S,07045.000,W,140015,N,V")
                + rmc("140014").replace("3330", "3030"));
        assertEquals(12, log.fixes().size());
        assertContains("skipped 1 with a wrong checksum, 3 marked as invalid", log.summary());
    }

    @Test
    void aBannerBinaryNoiseAndGpsdsGreetingMakeNoDifference() {
        for (String before : List.of(
                "=~=~ PuTTY log ~=~=\r\n", "\265b\1\7\0\377", "{\"class\":\"VERSION\",\"release\":\"3.22\"}\n")) {
            Log log = log(before + drive(2));
            assertEquals(List.of(0.0, 1.0), log.times());
            assertEquals("", log.warnings());
        }
    }

    @Test
    void anInstrumentThatRepeatsTheReceiverIsLeftOut() {
        Log log = log(drive(3) + line("$IIGLL,3331,S,07046,W,140005,A"));
        assertEquals(List.of(0.0, 1.0, 2.0), log.times());
        assertContains("skipped 1 from a second device", log.summary());
    }

    @Test
    void twoReceiversInOneLogGetAWarningAndRepeatedLinesNone() {
        String other = drive(4).lines()
                .map(rmc -> line(rmc.replace("3330", "3331").replaceAll("\\*..", "")))
                .collect(Collectors.joining());
        String mixed = (drive(4) + other).lines().sorted().collect(Collectors.joining("\n"));
        assertContains("several vehicles have the same id", log(mixed).warnings());
        assertEquals("", log(drive(4).replaceAll(".+\r\n", "$0$0")).warnings());
    }

    @Test
    void gstGivesTheAccuracy() {
        assertEquals(
                5,
                accuracyIn((rmc("140000") + line("$GPGST,140000,9,9,9,0,3.0,4.0,9") + rmc("140001")).getBytes(UTF_8)));
    }

    @Test
    void aLogWithoutChecksumsIsReadAndItsCutIsNoticed() {
        String text =
                (rmc("140000") + gga("140001") + gga("140002") + gga("140003")).replaceAll("\\*..|(?<=\\.000)6", "");
        assertEquals("", log(text.strip()).warnings());
        Log cut = log(text.substring(0, text.lastIndexOf("5.4")));
        assertEquals(List.of(0.0, 1.0, 2.0), cut.times());
        assertEquals("data:4: " + CUT_OFF, cut.warnings());
    }

    @Test
    void aTableWithAColumnOfSentencesIsATable() {
        String raw = "\"" + rmc("140000").strip() + "\"";
        assertContains(
                "read CSV",
                read("time,lat,lon,raw\n0,47,8," + raw + "\n1,47,8," + raw).summary());
    }

    @Test
    void aisTakesItsTimeFromTagBlocksGatehouseLinesOrStamps() {
        List<IntFunction<String>> writers = List.of(
                second -> AisSamples.checked("\\s:pier,c:" + (1_789_999_200 + second)) + "\\" + ship(second),
                second -> AisSamples.checked("\\c:" + (1_789_999_200 + second)) + "\\\n" + ship(second),
                second -> AisSamples.checked("\\g:1-2-7,c:" + (1_789_999_200 + second)) + "\\"
                        + line("$ARVSI,r1,,0,0,-90") + ship(second),
                second -> line("$PGHP,1,2026,9,21,14,0," + second + ",0,219,,2190047,1,00") + ship(second),
                second -> ship(second) + ",r003669945," + (1_789_999_200 + second),
                second -> "2026-09-21 14:00:" + second + " " + ship(second),
                second -> "[2026-09-21T16:00:" + second + "+02:00] " + ship(second),
                second -> (1_789_999_200 + second) + ";" + ship(second));
        for (IntFunction<String> writer : writers) {
            Log log = log(writer.apply(10) + "\n" + writer.apply(20) + "\n");
            assertEquals(List.of("244660001"), log.ids());
            assertEquals(List.of(10.0, 20.0), log.times(), writer.apply(10));
            assertAt(-4.5, 52, log.first());
            assertMoves(12 * 1852 / 3600.0, 90.5, log.first());
            assertEquals("", log.warnings());
        }
    }

    @Test
    void aisTakesItsMinuteFromNearbySentences() {
        Log log = log(ship(58) + "\n" + line("$GPZDA,140001,21,09,2026,00,00") + ship(3) + "\n");
        assertEquals(List.of(-2.0, 3.0), log.times());
    }

    @Test
    void aStampWhoseDayAndMonthCouldBeSwappedNeedsItsFormat() {
        String text = "01/10/2026 14:00:01 " + ship(1) + "\n01/10/2026 14:00:11 " + ship(11) + "\n";
        assertContains("--time-format says how to read a stamp such as \"01/10/2026 14:00:01\"", errorOf(text));
        timeFormat = "dmy";
        assertEquals(List.of(864_001.0, 864_011.0), log(text).times());
    }

    @Test
    void aisWithoutAnyTimeIsRefused() {
        assertContains("data: this log has no times for its AIS reports", errorOf(ship(1) + "\n" + ship(11) + "\n"));
    }
}
