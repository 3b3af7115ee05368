package org.onecenter.internal.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.onecenter.internal.files.Result.point;

import java.time.ZoneId;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.onecenter.internal.files.text.ReadOptions.Role;

/** What a file leaves open is said, and the option that the message names gives the right fleet. */
class DoubtsTest extends ExportFixture {
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '~', quoteCharacter = '`', textBlock = """
            degrees as X and Y ~ X,Y ~ <lon>,<lat> ~ lon=X,lat=Y
            scaled degrees as x and y ~ x,y ~ <lon e7>,<lat e7> ~ lon=x,lat=y
            degrees from ArcGIS ~ POINT_X,POINT_Y ~ <lon>,<lat> ~ lon=POINT_X,lat=POINT_Y
            a pair of no known order ~ coords ~ "<lon> <lat>" ~ lonlat=coords
            """)
    void aWarningNamesTheColumns(String trait, String header, String row, String advice) {
        String text = table("id,time," + header, "<id>,<iso>," + row);
        assertContains("--columns " + advice, read(text).warnings());
        for (String pair : advice.split(",", -1)) {
            String[] parts = pair.split("=", -1);
            columns.put(Role.valueOf(parts[0].toUpperCase(java.util.Locale.ROOT)), parts[1]);
        }
        assertClean(read(text));
    }

    @Test
    void milliarcsecondsAreReadIfNamedAndDoubtedIfNot() {
        String rows = "\n0,48240000,189000000\n1,48240360,189000000\n";
        Result degrees = read("t,lon,lat\n0,13.4,52.5\n1,13.4001,52.5\n");
        for (String header : List.of("t,lon (mas),lat (mas)", "t,longitude_mas,latitude_mas")) {
            Result named = read(header + rows);
            assertEquals(degrees.settings().origin(), named.settings().origin());
            assertEquals(
                    degrees.positions(degrees.ids().get(0)),
                    named.positions(named.ids().get(0)));
            assertEquals("", named.warnings());
        }
        assertContains(
                "--columns 'lon=lon[mas],lat=lat[mas]'",
                read("t,lon,lat" + rows).warnings());
    }

    @ParameterizedTest
    @ValueSource(longs = {638_460_257_660_000_000L, 133_549_025_660_000_000L})
    void ticksOfDotNetAndOfWindowsAreDates(long start) {
        Result result = read("id,time,x,y\na," + start + ",0,0\na," + (start + 15_000_000) + ",1,0\n");
        assertEquals(
                List.of(1_710_428_966.0, 1_710_428_967.5),
                List.copyOf(result.path("a").keySet()));
        assertEquals("", result.warnings());
    }

    @ParameterizedTest
    @ValueSource(strings = {"638460257660000000.0", "\"638,460,257,660,000,000\"", "6.3846025766e17"})
    void ticksAreDatesInAnySpelling(String first) {
        Result result = read("id,time,x,y\na," + first + ",0.5,0\na,638460257670000000,1.5,0\n");
        assertEquals(1_710_428_966, result.path("a").keySet().iterator().next(), 1e-5);
    }

    @Test
    void secondsOfTheDayGoOnPastMidnight() {
        Result result = read("id,time [s],x,y\na,86398,0,0\na,86399,1,0\na,0,2,0\na,1,3,0\n");
        assertEquals(
                List.of(86_398.0, 86_399.0, 86_400.0, 86_401.0),
                List.copyOf(result.path("a").keySet()));
        assertContains("past midnight", result.warnings());
    }

    @Test
    void aNightWhoseOrderIsLostIsDoubtedAndAWholeDayIsNot() {
        String night = "id,time,x,y\na,00:00:01,0,0\na,00:00:02,1,0\nb,23:59:58,2,0\nb,23:59:59,3,0\n";
        assertContains("on both sides of midnight", read(night).warnings());
        String day = night + "c,06:00:00,0,0\nc,06:00:01,1,0\nd,12:00:00,0,0\nd,12:00:01,1,0\n";
        assertFalse(read(day).warnings().contains("midnight"));
    }

    @Test
    void filesOnTheEarthThatEachCountFromZeroAreDoubted() {
        for (String vehicle : List.of("a", "b")) {
            write("earth/" + vehicle + ".csv", "time,lon,lat\n0,8,47\n1,8.0001,47\n");
            write("plane/" + vehicle + ".csv", "time,x,y\n0,0,0\n1,1,0\n");
        }
        assertContains("each count from 0", readFiles(path("earth")).warnings());
        assertEquals("", readFiles(path("plane")).warnings());
    }

    @Test
    void aSmallRoomFarFromItsOriginIsNotTakenForDegrees() {
        assertEquals(
                "",
                read("t,x,y\n0,40.125,50.125\n1,40.375,50.25\n2,40.625,50.375\n")
                        .warnings());
    }

    @Test
    void aColumnThatFailsInEveryRowIsNotBlamedOnBadRows() {
        String swapped = errorOf("t,lat,lon\n0,-122.41,37.7\n1,-122.42,37.7\n2,-122.43,37.7\n");
        assertContains("if the two are swapped, say --columns lon=lat,lat=lon", swapped);
        assertFalse(swapped.contains("--skip-bad-rows"), swapped);
        assertContains("if these are metres, say --columns x=lon,y=lat", errorOf("t,lon,lat\n0,460200.5,5250000.5\n"));
    }

    @Test
    void marksThatLeaveNothingCanBeIgnored() {
        String text = table("id,time,lat,lon,valid", "<id>,<iso>,<lat>,<lon>,0");
        assertEquals("data:1: every row is marked as bad in valid; --columns valid= ignores such marks", errorOf(text));
        columns.put(Role.VALID, "");
        assertClean(read(text));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '~', quoteCharacter = '`', textBlock = """
            GPS time ~ gps_time ~ <gps ms> ~ say --time-format gps ~ gps
            six digits ~ date,time ~ <ddMMuu,HHmmss>.00 ~ 'ddMMyy HHmmss[.SS]' ~ ddMMyy HHmmss[.SS]
            a short year ~ time ~ <dd/MM/uu HH:mm:ss> ~ say --time-format dmy ~ dmy
            """)
    void aMessageNamesTheTimeFormat(String trait, String header, String row, String message, String format) {
        String text = table("id,lat,lon," + header, "<id>,<lat>,<lon>," + row);
        assertContains(message, format.equals("gps") ? read(text).warnings() : errorOf(text));
        timeFormat = format;
        assertClean(read(text));
    }

    @Test
    void minutesAndSecondsAloneNeedAPattern() {
        String text = "time,x,y\n01:02.5,0,0\n01:05.0,1,0\n";
        assertContains("--time-format m:ss.S reads it so", errorOf(text));
        timeFormat = "m:ss.S";
        assertEquals(point(62.5, 65), read(text).times("data"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"id,lat,lon,Time (local)", "id,lat,lon,Time (Eastern)", "Times in UTC-4\nid,lat,lon,time"})
    void anUnclearZoneIsForTheUserToName(String header) {
        String text = table(header, "<id>,<lat>,<lon>,<-4 uuuu-MM-dd HH:mm:ss>");
        assertContains("--time-zone", read(text).warnings());
        zone = ZoneId.of("America/New_York");
        assertClean(read(text));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '~', quoteCharacter = '`', textBlock = """
            milliseconds ~ id,time,lat,lon ~ <id>,<elapsed ms>,<lat>,<lon> ~ say --time-format ms or us
            days ~ id,time,lat,lon ~ <id>,0.000<i/4><i>,<lat>,<lon> ~ say which with --time-format min, h, d or s
            no week ~ id,tow [ms],lat,lon ~ <id>,<week ms>,<lat>,<lon> ~ counts within a GPS week
            two planes ~ id,time,easting,northing,zone ~ <id>,<iso>,<metres>,0,3<v>N ~ several zones of zone
            boot clocks ~ id,TimeUS,lat,lon ~ <id>,<boot us>,<lat>,<lon> ~ count from each one's own boot
            no id and one clock ~ time,lat,lon ~ <iso>,<lat>,<lon> ~ 24 of the 36 fixes of data do not count
            no id and own clocks ~ time,lat,lon ~ <unix>.<v>,<lat>,<lon> ~ keeps jumping between places
            no seconds ~ id,time,lat,lon ~ <id>,2024-05-20 12:0<i/4>,<lat>,<lon> ~ as when a spreadsheet drops the seconds
            three zones ~ id,time,lat,lon ~ <id>,2024-05-20 1<v>:<mm:ss>,<lat>,<lon> ~ no two of the 3 vehicles are ever present together
            a vehicle in each pair of columns ~ time,a_lat,a_lon,b_lat,b_lon ~ <unix>.<v>,<lat>,<lon>,<lon>,<lat> ~ the positions in b_lat are not
            """)
    void whatCannotBeKnownGetsAWarning(String trait, String header, String row, String warning) {
        assertContains(warning, read(table(header, row)).warnings());
    }

    @Test
    void aVehicleThatNeverCountsIsNamed() {
        String frozen = "id,time,lat,lon\ndog,2024-05-20T12:00:00Z,-34.6,-58.4\ndog,2024-05-20T12:00:00Z,-34.601,-58.4";
        assertEquals(
                "dog is never present: all fixes have the same time",
                read(table(frozen, "<id>,<iso>,<lat>,<lon>")).warnings());
    }

    @Test
    void aClockThatMissedTheRolloverOfTheWeekIsNamed() {
        String old = "id,time,lat,lon\ndog,2004-10-04T12:00:00Z,-34.6,-58.4\ndog,2004-10-04T12:00:05Z,-34.6001,-58.4";
        assertContains(
                "the clock of dog is 1,024 weeks behind",
                read(table(old, "<id>,<iso>,<lat>,<lon>")).warnings());
    }

    @Test
    void aClockOfTwelveHoursIsNoticedWhereItFallsBack() {
        fleet = new MadeUpFleet(MadeUpFleet.NOON + 3570, 5);
        assertContains(
                "data:20: the time of ant falls back by 12 hours",
                read(table("id,time,lat,lon", "<id>,<uuuu-MM-dd hh:mm:ss>,<lat>,<lon>"))
                        .warnings());
    }

    @Test
    void unixTimeIsNoCoordinateOfAStaticPoint() {
        assertContains(
                "column 2 looks like Unix time",
                read(table("", "<v>,<unix>,<lat>,<lon>")).warnings());
    }

    @Test
    void namedPlacesWithFurtherColumnsAreClean() {
        assertEquals(
                "",
                read("name,lat,lon,floors\nmill,47.1,8.1,3\nyard,47.2,8.2,1\n").warnings());
    }

    @Test
    void aFolderWithNothingToReadGivesTheCause() {
        write("fleet/README.md", "Two flights");
        write("fleet/a.csv", "t,north_of_gate,across\n0,1,2\n");
        assertContains("fleet/a.csv: no position is known among the columns", errorOfFiles(path("fleet")));
    }
}
