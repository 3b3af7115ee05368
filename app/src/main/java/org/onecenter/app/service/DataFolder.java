package org.onecenter.app.service;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.apache.kafka.common.utils.Utils;

/** Where one process keeps the broker's log and the checkpoints. The system frees its lock however that ends. */
public final class DataFolder implements AutoCloseable {
    private final Path root;
    private final FileChannel lock;
    private final boolean temporary;

    private DataFolder(Path root, boolean temporary) throws IOException {
        this.root = root;
        this.temporary = temporary;
        lock = FileChannel.open(root.resolve("lock"), CREATE, WRITE);
        if (!tryLock()) {
            lock.close();
            throw new IOException(root + " is in use by another onecenter; stop that one, or choose another --data");
        }
    }

    /** Takes a folder that outlives the process, creating it if need be. */
    public static DataFolder open(Path root) throws IOException {
        if (Files.exists(root) && !Files.isDirectory(root)) {
            throw new IOException(root + " is not a folder");
        }
        Files.createDirectories(root);
        return new DataFolder(root, false);
    }

    /** A new folder that is deleted on closing. */
    public static DataFolder temporary() throws IOException {
        return new DataFolder(Files.createTempDirectory("onecenter-"), true);
    }

    Path broker() {
        return root.resolve("kafka");
    }

    Path flink() {
        return root.resolve("flink");
    }

    boolean isTemporary() {
        return temporary;
    }

    /** Checkpoints hold offsets, which would skip or repeat records on any Kafka cluster but their own. */
    void bindTo(String clusterId) throws IOException {
        Path file = root.resolve("kafka-cluster-id");
        if (!Files.exists(file)) {
            Path draft = Files.writeString(root.resolve("kafka-cluster-id.new"), clusterId + "\n");
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } else if (!Files.readString(file).strip().equals(clusterId)) {
            throw new IOException(root + " holds checkpoints of another Kafka cluster;"
                    + " give the same --bootstrap as before, or choose another --data");
        }
    }

    @Override
    public void close() throws IOException {
        lock.close();
        if (temporary) {
            Utils.delete(root.toFile());
        }
    }

    private boolean tryLock() throws IOException {
        try {
            return lock.tryLock() != null;
        } catch (OverlappingFileLockException heldByThisProcess) {
            return false;
        }
    }
}
