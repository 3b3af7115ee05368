package org.onecenter.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What {@code deploy/cluster} does while no cluster runs. */
class ClusterScriptIT {
    @TempDir
    Path folder;

    private Cluster cluster;

    @BeforeEach
    void choosePorts() throws IOException {
        cluster = new Cluster(folder);
    }

    @Test
    void refusesAPortThatIsInUse() throws Exception {
        try (ServerSocket taken = new ServerSocket(cluster.port(), 1, InetAddress.getLoopbackAddress())) {
            Shell.Result result = cluster.attempt("start");

            assertThat(result.status()).isEqualTo(1);
            assertThat(result.err()).contains("port " + taken.getLocalPort() + " is in use");
            assertThat(cluster.processes()).isEmpty();
        }
    }

    @Test
    void submitsToNoClusterButItsOwn() throws Exception {
        Shell.Result result = cluster.attempt("submit");

        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err()).contains("no cluster runs in");
    }

    @Test
    void sparesAProgramThatTookOverAProcessId() throws Exception {
        Process other = new ProcessBuilder("cat").start();
        try {
            Path file = Files.createDirectory(folder.resolve("cluster")).resolve("jobmanager.pid");
            Files.writeString(file, other.pid() + "\n");

            assertThat(cluster.processes()).isEmpty();
            cluster.run("stop");

            assertThat(other.isAlive()).isTrue();
        } finally {
            other.destroy();
        }
    }

    @Test
    void answersAnUnknownCommandWithItsUsage() throws Exception {
        Shell.Result result = cluster.attempt("restart");

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).startsWith("Usage: deploy/cluster");
    }
}
