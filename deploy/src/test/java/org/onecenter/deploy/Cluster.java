package org.onecenter.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** {@code deploy/cluster} on free ports, and Flink's REST interface to it. */
final class Cluster {
    private final HttpClient http = HttpClient.newHttpClient();
    private final Shell shell;
    private final int port;

    Cluster(Path folder) throws IOException {
        try (ServerSocket rest = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
                ServerSocket rpc = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = rest.getLocalPort();
            shell = new Shell(
                    folder,
                    Map.of(
                            "CLUSTER_DIR", folder.resolve("cluster").toString(),
                            "CLUSTER_PORT", Integer.toString(port),
                            "CLUSTER_RPC_PORT", Integer.toString(rpc.getLocalPort()),
                            "JAVA_OPTS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC"));
        }
    }

    int port() {
        return port;
    }

    String run(String... arguments) throws IOException, InterruptedException {
        return shell.run(command(arguments)).strip();
    }

    Shell.Result attempt(String... arguments) throws IOException, InterruptedException {
        return shell.attempt(command(arguments));
    }

    /** The ids of the processes that run, by name. */
    Map<String, Long> processes() throws IOException, InterruptedException {
        return run("status")
                .lines()
                .map(line -> line.split(" ", 2))
                .filter(words -> !words[1].equals("stopped"))
                .collect(Collectors.toMap(words -> words[0], words -> Long.valueOf(words[1])));
    }

    String log(String process) throws IOException {
        return Files.readString(shell.folder().resolve("cluster").resolve(process + ".log"));
    }

    /** Sends SIGKILL to a TaskManager on which the job has a task. */
    void killTaskManagerOf(String job) throws IOException, InterruptedException {
        String vertex = get("/jobs/" + job).at("/vertices/1/id").asText();
        String id = get("/jobs/" + job + "/vertices/" + vertex)
                .at("/subtasks/0/taskmanager-id")
                .asText();
        long pid = processes().get(find("(taskmanager-\\d)", id));
        assertThat(ProcessHandle.of(pid).orElseThrow().destroyForcibly()).isTrue();
    }

    /** Returns the savepoint's path. */
    String stopWithSavepoint(String job) throws IOException, InterruptedException {
        return find("Path: (.+)", run("flink", "stop", job));
    }

    JsonNode get(String path) throws IOException, InterruptedException {
        HttpRequest request = HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path))
                .build();
        return new ObjectMapper()
                .readTree(
                        http.send(request, HttpResponse.BodyHandlers.ofString()).body());
    }

    private static List<String> command(String... arguments) {
        List<String> command = new ArrayList<>(List.of(arguments));
        command.add(0, Shell.ROOT.resolve("deploy/cluster").toString());
        return command;
    }

    private static String find(String pattern, String text) {
        Matcher matcher = Pattern.compile(pattern).matcher(text);
        assertThat(matcher.find()).as("%s in: %s", pattern, text).isTrue();
        return matcher.group(1);
    }
}
