package org.onecenter.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The console blocks of {@code docs/commands.md} show what their commands print. */
class CommandsPageTest {
    private static final Pattern BLOCK = Pattern.compile("```console\n\\$ \\./onecenter (.*)\n([^`]*)```");

    static Stream<Arguments> blocks() throws IOException {
        return BLOCK.matcher(Files.readString(Path.of("../docs/commands.md")))
                .results()
                .map(block -> Arguments.of(block.group(1), block.group(2)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("blocks")
    void printsWhatThePageShows(String command, String shown) {
        Object[] words = command.replace("examples/", "../examples/").split(" ", -1);
        assertThat(Invocation.of(words).out()).isEqualTo(shown);
    }
}
