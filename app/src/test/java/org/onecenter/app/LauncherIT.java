package org.onecenter.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The real scripts and jar, in a small copy of the project where a stand-in for Maven "builds" by copying the jar. */
@Timeout(300)
class LauncherIT {
    private static final Path LAUNCHER = Path.of(System.getProperty("onecenter.launcher"));
    private static final Path JAR = Path.of(System.getProperty("onecenter.jar"));
    private static final String EXAMPLE =
            LAUNCHER.resolveSibling("examples/line.jsonl").toString();

    private static final String ARCHIVED = "org.onecenter.geometry.Tracker source: shared objects file";

    @TempDir
    Path folder;

    private Path project;
    private Path tools;

    @BeforeEach
    void copyProject() throws IOException {
        project = folder.resolve("a project");
        for (String script : List.of("onecenter", "app/src/main/bin/onecenter")) {
            Files.createDirectories(project.resolve(script).getParent());
            Files.copy(LAUNCHER.resolveSibling(script), project.resolve(script), StandardCopyOption.COPY_ATTRIBUTES);
        }
        tools = Files.createDirectory(folder.resolve("tools"));
        maven("""
                echo chatter
                echo built >>builds
                mkdir -p app/target
                ln -sfn '%s' app/target/lib
                cp '%s' app/target/onecenter.jar
                """.formatted(JAR.resolveSibling("lib"), JAR));
    }

    @Test
    void buildsOnceForTwoAtOnceAndAgainAfterAnEdit() throws Exception {
        Files.createSymbolicLink(tools.resolve("oc"), project.resolve("onecenter"));
        Process first = start(tools.resolve("oc"), Map.of(), "-V");
        Process second = start(project.resolve("onecenter"), Map.of(), "-V");
        assertThat(finish(first).out()).matches("onecenter \\d\\S+\n");
        assertThat(finish(second).out()).matches("onecenter \\d\\S+\n");
        assertThat(run(Map.of(), "-V").err()).isEmpty();
        assertThat(project.resolve("builds")).hasContent("built");

        Path source = Files.writeString(project.resolve("app/src/main/New.java"), "");
        Files.setLastModifiedTime(source, FileTime.from(Instant.now().plusSeconds(5)));
        assertThat(run(Map.of(), "-V").err()).startsWith("onecenter: building");
        assertThat(project.resolve("builds")).hasContent("built\nbuilt");
    }

    @Test
    void aFailedBuildShowsItsErrorsEvenAfterADeadOneLeftItsLock() throws Exception {
        Process dead = new ProcessBuilder("true").start();
        dead.waitFor();
        Files.createDirectory(project.resolve("target"));
        Files.createSymbolicLink(project.resolve("target/build.lock"), Path.of(Long.toString(dead.pid())));
        maven("echo '[ERROR] New.java:1: broken'; exit 1");
        Invocation failed = run(Map.of(), "-V");
        assertThat(failed.status()).isEqualTo(1);
        assertThat(failed.out()).isEmpty();
        assertThat(failed.err()).contains("New.java:1: broken", "the build failed");
        assertThat(Files.isSymbolicLink(project.resolve("target/build.lock"))).isFalse();
    }

    @Test
    void aMissingJdkOrMavenIsOneLine() throws Exception {
        assertThat(run(Map.of("JAVA_HOME", folder.toString()), "-V").err())
                .contains("needs a JDK 17")
                .hasLineCount(1);

        Files.delete(tools.resolve("mvn"));
        for (String tool : List.of("readlink", "mkdir", "ln", "rm")) {
            Path found = Stream.of(System.getenv("PATH").split(File.pathSeparator))
                    .map(bin -> Path.of(bin, tool))
                    .filter(Files::isExecutable)
                    .findFirst()
                    .orElseThrow();
            Files.createSymbolicLink(tools.resolve(tool), found);
        }
        Invocation bare = run(Map.of("PATH", tools.toString()), "-V");
        assertThat(bare.status()).isEqualTo(1);
        assertThat(bare.err()).contains("needs Maven").hasLineCount(1);
    }

    @Test
    void twoAtOnceLeaveOneArchiveOfClassesWhichIsRemadeWhenStaleAndIgnoredWhenDamaged() throws Exception {
        // Java 17 archives no classes from a path with a space.
        project = Files.move(project, folder.resolve("project"));
        run(Map.of(), "-V");
        Process first = startSolve();
        Process second = startSolve();
        assertThat(classesLoadedBy(first)).contains(ARCHIVED);
        assertThat(classesLoadedBy(second)).contains(ARCHIVED);
        Path archive = theOnlyArchive();

        Path jar = project.resolve("app/target/onecenter.jar");
        Files.setLastModifiedTime(jar, FileTime.from(Instant.now()));
        assertThat(classesLoadedBy(startSolve())).contains(ARCHIVED);
        assertThat(theOnlyArchive()).isEqualTo(archive);

        byte[] bytes = Files.readAllBytes(archive);
        Files.delete(archive);
        Files.write(archive, Arrays.copyOf(bytes, bytes.length / 2));
        Files.setLastModifiedTime(archive, Files.getLastModifiedTime(jar));
        assertThat(classesLoadedBy(startSolve())).doesNotContain(ARCHIVED);
    }

    @Test
    void solveNeedsNoPlaceForTheArchiveAndLoadsNeitherKafkaNorFlink() throws Exception {
        run(Map.of(), "-V");
        Files.writeString(project.resolve("app/target/class-data"), "a file in the folder's way");
        assertThat(classesLoadedBy(startSolve()))
                .contains("org.onecenter.geometry.Tracker source: file:")
                .doesNotContain(" org.apache.kafka.", " org.apache.flink.", " kafka.", " org.apache.logging.");
    }

    private Process startSolve() throws IOException {
        Map<String, String> logging = Map.of("JAVA_OPTS", "-Xlog:class+load:file=classes-%p.log");
        return start(project.resolve("onecenter"), logging, "solve", EXAMPLE);
    }

    /** The log has this name only if Java took the launcher's place, which is what lets a signal reach it. */
    private String classesLoadedBy(Process solve) throws Exception {
        assertThat(finish(solve)).isEqualTo(Invocation.of("solve", EXAMPLE));
        return Files.readString(folder.resolve("classes-" + solve.pid() + ".log"));
    }

    private Path theOnlyArchive() throws IOException {
        try (Stream<Path> files = Files.list(project.resolve("app/target/class-data"))) {
            List<Path> all = files.toList();
            assertThat(all).hasSize(1);
            return all.get(0);
        }
    }

    private void maven(String script) throws IOException {
        Path maven = Files.writeString(tools.resolve("mvn"), "#!/bin/sh\n" + script);
        Files.setPosixFilePermissions(maven, PosixFilePermissions.fromString("rwx------"));
    }

    private Invocation run(Map<String, String> environment, String... args) throws Exception {
        return finish(start(project.resolve("onecenter"), environment, args));
    }

    private Process start(Path launcher, Map<String, String> environment, String... args) throws IOException {
        List<String> command = new ArrayList<>(List.of(launcher.toString()));
        command.addAll(List.of(args));
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
        builder.environment().clear();
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().put("PATH", tools + File.pathSeparator + System.getenv("PATH"));
        builder.environment().putAll(environment);
        return builder.start();
    }

    private static Invocation finish(Process process) throws Exception {
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
        return new Invocation(process.waitFor(), out, err);
    }
}
