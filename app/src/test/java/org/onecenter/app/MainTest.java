package org.onecenter.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;

class MainTest {
    @ParameterizedTest
    @FieldSource("org.onecenter.app.Main#COMMANDS")
    void eachCommandIsListedAndHasHelpWithExamples(String command) {
        assertThat(Invocation.of("--help").out()).contains("\n  " + command + " ");
        Invocation help = Invocation.of(command, "--help");
        assertThat(help.status()).isZero();
        assertThat(help.out()).startsWith("Usage: onecenter " + command).contains("Examples:\n  ");
        assertThat(help.err()).isEmpty();
        assertThat(Invocation.of("help", command)).isEqualTo(help);
    }

    @Test
    void sharedOptionsFollowTheCommandsOwnUnderAHeading() {
        assertThat(Invocation.of("demo", "--help").out())
                .containsSubsequence(
                        "\nOptions:\n", "--speed", "\nThe map:\n", "--port", "\nReading files:\n", "--static")
                .containsOnlyOnce("--static");
        assertThat(Invocation.of("watch", "--help").out())
                .containsSubsequence("--scenario", "\nKafka:\n", "--bootstrap");
    }

    @Test
    void noCommandIsBadUsage() {
        Invocation bare = Invocation.of();
        assertThat(bare.status()).isEqualTo(2);
        assertThat(bare.out()).isEmpty();
        assertThat(bare.err()).startsWith("Usage: onecenter");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            solv x                  | unknown command 'solv'; did you mean solve?
            help solv               | unknown command 'solv'; did you mean solve?
            solve x --range far     | 'far' is not a number
            solve x --formt csv     | did you mean --format?
            solve x --format xml    | expected table, jsonl, csv or geojson, not 'xml'
            solve no-such-file.csv  | no-such-file.csv
            """)
    void badUsageIsOneLine(String line, String message) {
        Invocation bad = Invocation.of((Object[]) line.split(" "));
        assertThat(bad.status()).isEqualTo(2);
        assertThat(bad.out()).isEmpty();
        assertThat(bad.err()).startsWith("onecenter: ").contains(message).hasLineCount(1);
    }

    @Test
    void aClosedPipeEndsQuietly() throws IOException {
        Pipe pipe = Pipe.open();
        pipe.source().close();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        try (OutputStream out = Channels.newOutputStream(pipe.sink())) {
            assertThat(Main.run(out, err, "--version")).isZero();
        }
        assertThat(err.size()).isZero();
    }

    @Test
    void anyOtherFailureToWriteIsReported() {
        OutputStream full = new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                throw new IOException("No space left on device");
            }

            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                write(0);
            }
        };
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        assertThat(Main.run(full, err, "--version")).isEqualTo(1);
        assertThat(err.toString(UTF_8)).isEqualTo("onecenter: cannot write the output: No space left on device\n");
    }
}
