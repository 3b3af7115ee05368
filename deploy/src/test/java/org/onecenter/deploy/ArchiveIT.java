package org.onecenter.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The distribution archive, unpacked outside the checkout. */
class ArchiveIT {
    /** What docs/deploy.md asks of a runtime. It has no compiler, nor any other tool of the JDK. */
    private static final String RUNTIME_MODULES = "java.se,jdk.management,jdk.unsupported";

    private static Path folder;
    private static Path home;

    @BeforeAll
    static void unpack(@TempDir Path temporary) throws Exception {
        String name = "onecenter-" + System.getProperty("onecenter.version");
        Path archive = Shell.ROOT.resolve("deploy/target/" + name + ".tar.gz");
        folder = Files.createDirectory(temporary.resolve("with a space"));
        home = folder.resolve(name);
        new Shell(folder, Map.of()).run("tar", "xzf", archive.toString());
    }

    @Test
    void runsTheDemoWithoutTheJdk() throws Exception {
        Shell shell =
                new Shell(folder, Map.of("JAVA_OPTS", "-XX:TieredStopAtLevel=1 --limit-modules " + RUNTIME_MODULES));
        String launcher = home.resolve("bin/onecenter").toString();
        String example = home.resolve("examples/line.jsonl").toString();

        String arcs = shell.run(launcher, "demo", example, "--speed", "max", "--exit", "--port", "0");

        assertThat(arcs).containsSubsequence("start", "A", "v", "support", "A", "B", "v", "support", "B", "v");
    }

    @Test
    void hasAJobJarWithNeitherFlinkNorABroker() throws Exception {
        Set<String> flink = new HashSet<>();
        for (String jar : Files.readString(Shell.ROOT.resolve("deploy/target/flink.classpath"))
                .split(File.pathSeparator, -1)) {
            flink.addAll(classesOf(Path.of(jar)));
        }
        flink.removeIf(name -> !name.startsWith("org/apache/flink/") && !name.startsWith("org/slf4j/"));
        assertThat(flink).contains("org/apache/flink/runtime/jobmaster/JobMaster.class");

        List<String> job = classesOf(home.resolve("flink/onecenter-job.jar"));

        assertThat(job).contains("org/apache/flink/connector/kafka/source/KafkaSource.class");
        assertThat(job.stream().filter(name -> flink.contains(name) || name.startsWith("kafka/")))
                .isEmpty();
    }

    @Test
    void hasTheLicenceAndTheManual() {
        for (String file : List.of("LICENSE", "docs/deploy.md", "schemas/asyncapi.yaml")) {
            assertThat(home.resolve(file)).isNotEmptyFile();
        }
    }

    private static List<String> classesOf(Path path) throws IOException {
        try (JarFile jar = new JarFile(path.toFile())) {
            return jar.stream()
                    .map(JarEntry::getName)
                    .filter(name -> name.endsWith(".class"))
                    .toList();
        }
    }
}
