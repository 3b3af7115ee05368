package org.onecenter.geometry;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles and runs the examples of docs/library.md, and compares their output with what the page shows. */
class LibraryPageTest {
    private static final Pattern EXAMPLE =
            Pattern.compile("```java\n([^`]*?public class (\\w+)[^`]*)```\\s+```text\n([^`]*)```");

    @TempDir
    Path folder;

    @Test
    void everyExamplePrintsWhatThePageSays() throws Exception {
        String page = String.join("\n", Files.readAllLines(Path.of("..", "docs", "library.md")));
        List<MatchResult> examples = EXAMPLE.matcher(page).results().toList();
        assertThat(examples)
                .isNotEmpty()
                .hasSameSizeAs(page.lines().filter("```java"::equals).toList());
        for (MatchResult example : examples) {
            Path source = Files.writeString(folder.resolve(example.group(2) + ".java"), example.group(1));
            String classPath = System.getProperty("java.class.path");
            assertThat(ToolProvider.getSystemJavaCompiler()
                            .run(null, null, null, "-proc:none", "-cp", classPath, source.toString()))
                    .isZero();
            assertThat(outputOf(example.group(2))).isEqualToNormalizingNewlines(example.group(3));
        }
    }

    private String outputOf(String className) throws Exception {
        PrintStream standard = System.out;
        Locale locale = Locale.getDefault(Locale.Category.FORMAT);
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
            System.setOut(new PrintStream(output, true, UTF_8));
            Locale.setDefault(Locale.Category.FORMAT, Locale.ROOT);
            loader.loadClass(className).getMethod("main", String[].class).invoke(null, (Object) new String[0]);
        } finally {
            System.setOut(standard);
            Locale.setDefault(Locale.Category.FORMAT, locale);
        }
        return output.toString(UTF_8);
    }
}
