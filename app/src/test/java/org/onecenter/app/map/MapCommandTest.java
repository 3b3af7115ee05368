package org.onecenter.app.map;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.ServerSocket;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.onecenter.app.Invocation;
import picocli.CommandLine;

/** Each of these ends before the command looks for a broker. */
class MapCommandTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --port=70000                                  | --port must be from 0 to 65535, not 70000
            --tiles=tiles/{z}/{x}/{y}.png                 | --tiles must be an http or https URL
            --tiles=http://localhost/{z}/{x}.png          | with {z}, {x} and {y}
            --tiles=http://localhost/{z}/{x}/{y}?k={key}  | knows only the placeholders
            --tiles-credit=Somebody                       | --tiles-credit needs --tiles
            --start=yesterday                             | start must be earliest
            """)
    void refusesBadOptions(String option, String message) {
        Invocation map = Invocation.of("map", option);
        assertThat(map.status()).isEqualTo(2);
        assertThat(map.err()).contains(message);
    }

    @ParameterizedTest
    @CsvSource({"127.0.0.1, false", "::1, false", "0.0.0.0, true", "::, true", "192.0.2.1, true"})
    void warnsOfAnAddressThatOthersCanReach(String host, boolean warns) throws IOException {
        StringWriter err = new StringWriter();
        MapOptions options = CommandLine.populateCommand(new MapOptions(), "--host=" + host);
        assertThat(options.address(new PrintWriter(err))).isEqualTo(InetAddress.getByName(host));
        assertThat(err.toString().startsWith("warning: the map has no login")).isEqualTo(warns);
    }

    @Test
    void listensOnLoopbackByDefault() {
        assertThat(new MapOptions().address(new PrintWriter(new StringWriter())).isLoopbackAddress())
                .isTrue();
    }

    @Test
    void saysThatItsPortIsTaken() throws IOException {
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            Invocation map = Invocation.of("map", "--port=" + taken.getLocalPort());
            assertThat(map.status()).isEqualTo(1);
            assertThat(map.err()).hasLineCount(1).contains(":" + taken.getLocalPort(), "choose another --port");
        }
    }
}
