package org.onecenter.app.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.onecenter.app.Invocation;

class ConvertCommandTest {
    @TempDir
    Path folder;

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("log.csv"), text);
    }

    @Test
    void recordsGoToStandardOutputAndTheSummaryToStandardError() throws IOException {
        Path log = file("Tag;Wann;x;y\na;01/02/2024 01:00:00;1,250;2\na;01/02/2024 01:00:10;3;4\n");
        Invocation run = Invocation.of(
                "convert",
                log,
                "--columns=id=Tag,time=2",
                "--time-format=dmy",
                "--time-zone=Europe/Oslo",
                "--decimal=comma",
                "--scenario=s");
        assertEquals(0, run.status());
        assertEquals("""
                {"type":"scenario","scenario":"s","dimension":2}
                {"type":"plan","scenario":"s","id":"a","time":1706745600,"waypoints":\
                [{"time":1706745600,"position":[1.25,2]},{"time":1706745610,"position":[3,4]}]}
                """, run.out());
        assertEquals(
                List.of("read CSV (Tag, Wann, x, y): 1 vehicle, 2 fixes, 2024-02-01T00:00:00Z to 2024-02-01T00:00:10Z,"
                        + " 2D, max gap 100 s"),
                run.err().lines().toList());
    }

    @Test
    void aMalformedRowPrintsNoRecords() throws IOException {
        Invocation run = Invocation.of("convert", file("t,x,y\n0,0,0\n1,1,1\n2,?,2\n"));
        assertEquals(2, run.status());
        assertEquals("", run.out());
        assertTrue(run.err().contains("log.csv:4: column 2 (x): \"?\" is not a number"), run.err());
    }

    @ParameterizedTest
    @CsvSource({
        "--dimension,1", "--max-gap,0", "--max-speed,NaN", "--cruise-speed,-1", "--columns,speed=3",
        "--time-zone,Mars", "--time-format,bogus", "--encoding,bogus", "--start,soon", "--decimal,dot"
    })
    void aBadValueNamesItsOption(String option, String value) throws IOException {
        Invocation run = Invocation.of("convert", file("t,x,y\n0,0,0\n1,1,1\n"), option + "=" + value);
        assertEquals(2, run.status());
        assertTrue(run.err().contains(option), run.err());
    }
}
