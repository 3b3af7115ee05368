package org.onecenter.app.service;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.flink.util.FileUtils;

/**
 * The retained checkpoints of all earlier runs, laid out by Flink as {@code RUN/chk-N/_metadata}. N goes on counting
 * after a restore, and {@code _metadata} appears last and by a rename, so the greatest N that has it is the newest
 * complete checkpoint.
 */
final class Checkpoints {
    private static final String PREFIX = "chk-";

    private Checkpoints() {}

    /** Finds the newest complete checkpoint, and deletes the runs that do not hold it. */
    static Optional<Path> keepNewest(Path root) throws IOException {
        Files.createDirectories(root);
        Optional<Path> newest;
        try (Stream<Path> paths = Files.walk(root, 2)) {
            newest = paths.filter(Checkpoints::isComplete).max(Comparator.comparingLong(Checkpoints::number));
        }
        try (Stream<Path> runs = Files.list(root)) {
            for (Path run : runs.toList()) {
                boolean flinksOwn = run.getFileName().toString().matches("[0-9a-f]{32}");
                if (flinksOwn && newest.filter(path -> path.startsWith(run)).isEmpty()) {
                    FileUtils.deleteDirectory(run.toFile());
                }
            }
        }
        return newest;
    }

    /** Flink's spelling of a local path, in which nothing is escaped. */
    static String uri(Path path) {
        return org.apache.flink.core.fs.Path.fromLocalFile(path.toFile()).toString();
    }

    private static boolean isComplete(Path path) {
        return path.getFileName().toString().matches(PREFIX + "\\d{1,18}") && Files.exists(path.resolve("_metadata"));
    }

    private static long number(Path checkpoint) {
        return Long.parseLong(checkpoint.getFileName().toString().substring(PREFIX.length()));
    }
}
