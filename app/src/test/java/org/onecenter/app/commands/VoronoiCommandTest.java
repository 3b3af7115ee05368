package org.onecenter.app.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.onecenter.app.Invocation;

class VoronoiCommandTest {
    @TempDir
    Path folder;

    /** The lines are written with single quotes. */
    private Path records(String... lines) throws IOException {
        return Files.writeString(
                folder.resolve("records.jsonl"), String.join("\n", lines).replace('\'', '"'));
    }

    private static String printed(Object... args) {
        Invocation run = Invocation.of(args);
        assertThat(run.status()).as(run.err()).isZero();
        return run.out().replace('"', '\'');
    }

    @Test
    void aTableWithoutIdsNamesItsRowsByNumber() throws IOException {
        Path square = Files.write(folder.resolve("square.csv"), List.of("0,0", "1,0", "1,1", "0,1", "0.5,0.5"));
        assertThat(printed("voronoi", square))
                .isEqualTo("{'vertices':[{'position':[0.5,0.5],'sites':['0','1','2','3']}],"
                        + "'neighbours':{'0':['1','3'],'1':['0','2'],'2':['1','3'],'3':['0','2']}}\n");
    }

    @Test
    void onlyPointsThatAreStaticInTheEndCount() throws IOException {
        Path file = records(
                "{'type':'remove','scenario':'s','id':'C','time':2}",
                "{'type':'static','scenario':'s','time':0,'points':{'A':[0,0],'B':[1,0],'C':[0,1],'D':[5,5]}}",
                "{'type':'fix','scenario':'s','id':'D','time':1,'position':[9,9]}",
                "{'type':'end','scenario':'s','time':3}");
        assertThat(printed("voronoi", file)).isEqualTo("{'vertices':[],'neighbours':{'A':['B'],'B':['A']}}\n");
    }

    @Test
    void placesOnTheEarthComeWithTheirOrigin() throws IOException {
        Path file = records("{'type':'static','scenario':'s','time':0,'points':{'A':{'lon':10,'lat':60}}}");
        assertThat(printed("voronoi", file))
                .isEqualTo("{'origin':{'lon':10,'lat':60,'alt':0},'vertices':[],'neighbours':{'A':[]}}\n");
    }

    @Test
    void oneScenarioWithStaticPointsIsNeeded() throws IOException {
        Path file = records(
                "{'type':'static','scenario':'a','time':0,'points':{'A':[0,0]}}",
                "{'type':'fix','scenario':'b','id':'v','time':1,'position':[9,9]}");
        Invocation both = Invocation.of("voronoi", file);
        assertThat(both.status()).isEqualTo(2);
        assertThat(both.err()).contains("there are 2 scenarios; pick one, as in --scenario a");
        Invocation mobile = Invocation.of("voronoi", file, "--scenario", "b");
        assertThat(mobile.status()).isEqualTo(2);
        assertThat(mobile.err()).contains("no static points");
        assertThat(printed("voronoi", file, "--scenario", "a")).contains("'A':[]");
    }

    @Test
    void aRefusedRecordIsNamedByItsLine() throws IOException {
        Invocation run = Invocation.of(
                "voronoi",
                records(
                        "{'type':'static','scenario':'s','time':0,'points':{'A':[0,0]}}",
                        "{'type':'static','scenario':'s','time':0,'points':{'B':[0,0,1]}}"));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("records.jsonl:2");
        assertThat(run.out()).isEmpty();
    }
}
