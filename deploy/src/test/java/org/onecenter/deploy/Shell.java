package org.onecenter.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** Runs commands in a folder. */
record Shell(Path folder, Map<String, String> environment) {
    /** The checkout. */
    static final Path ROOT = Path.of(System.getProperty("onecenter.root")).normalize();

    record Result(int status, String out, String err) {}

    /** Fails unless the command succeeds, and returns its standard output. */
    String run(List<String> command) throws IOException, InterruptedException {
        Result result = attempt(command);
        assertThat(result.status())
                .as("the status of %s, which said: %s", command, result.err())
                .isZero();
        return result.out();
    }

    String run(String... command) throws IOException, InterruptedException {
        return run(List.of(command));
    }

    Result attempt(List<String> command) throws IOException, InterruptedException {
        Path out = Files.createTempFile(folder, "out", ".txt");
        Path err = Files.createTempFile(folder, "err", ".txt");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment().putAll(environment);
        Process process = builder.start();
        if (!process.waitFor(4, TimeUnit.MINUTES)) {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
        }
        return new Result(process.waitFor(), Files.readString(out), Files.readString(err));
    }
}
