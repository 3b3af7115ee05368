package org.onecenter.app.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DataFolderTest {
    @TempDir
    Path root;

    @Test
    void servesOneUserAndOneKafkaCluster() throws IOException {
        try (DataFolder first = DataFolder.open(root)) {
            first.bindTo("one");
            assertThatIOException().isThrownBy(() -> DataFolder.open(root)).withMessageContaining("in use");
        }
        try (DataFolder later = DataFolder.open(root)) {
            later.bindTo("one");
            assertThatIOException().isThrownBy(() -> later.bindTo("two")).withMessageContaining("another Kafka");
        }
    }

    @Test
    void aTemporaryOneLeavesNothing() throws IOException {
        Path broker;
        try (DataFolder folder = DataFolder.temporary()) {
            broker = Files.createDirectories(folder.broker());
        }
        assertThat(broker.getParent()).doesNotExist();
    }

    @Test
    void theNewestCompleteCheckpointIsKept() throws IOException {
        assertThat(Checkpoints.keepNewest(root)).isEmpty();
        Path older = checkpoint('f', 9, "_metadata");
        Path newest = checkpoint('a', 10, "_metadata");
        Path unfinished = checkpoint('b', 11, "._metadata.inprogress");
        Path foreign = Files.createDirectory(root.resolve("notes"));

        assertThat(Checkpoints.keepNewest(root)).hasValue(newest);
        assertThat(root).isDirectoryContaining(foreign::equals);
        assertThat(newest).exists();
        assertThat(older).doesNotExist();
        assertThat(unfinished).doesNotExist();
    }

    private Path checkpoint(char run, int number, String file) throws IOException {
        Path folder = root.resolve(String.valueOf(run).repeat(32)).resolve("chk-" + number);
        Files.createFile(Files.createDirectories(folder).resolve(file));
        return folder;
    }
}
