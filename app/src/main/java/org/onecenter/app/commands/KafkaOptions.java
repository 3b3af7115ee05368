package org.onecenter.app.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.onecenter.jobs.internal.JobArguments;
import org.onecenter.jobs.internal.JobOption;
import org.onecenter.jobs.internal.JobSettings;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options of every command that talks to Kafka. */
@SuppressWarnings("NullAway.Init")
final class KafkaOptions {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Option(
            names = "--bootstrap",
            paramLabel = "HOST:PORT",
            description = "The Kafka broker. Default: localhost:9092, where 'run' starts one.")
    private @Nullable String bootstrap;

    @Option(
            names = {"-X", "--kafka"},
            paramLabel = "KEY=VALUE",
            description = "A Kafka client property; repeatable. Put secrets in a --config file instead.")
    private List<String> properties = new ArrayList<>();

    @Option(
            names = {"--config", "--settings-file"},
            paramLabel = "FILE",
            description = "A properties file with the job's settings, and kafka.KEY for client properties.")
    private @Nullable Path config;

    @Option(
            names = "--input-topics",
            paramLabel = "TOPIC,...",
            description = "The topics of input records; records are sent to the first. Default: flight-plans.")
    private @Nullable String inputTopics;

    @Option(names = "--updates-topic", paramLabel = "TOPIC", description = "Default: center-updates.")
    private @Nullable String updatesTopic;

    @Option(names = "--rejected-topic", paramLabel = "TOPIC", description = "Default: rejected-records.")
    private @Nullable String rejectedTopic;

    JobSettings settings() {
        return settings(Map.of());
    }

    /** The file's settings, overridden by these options and by those of {@code more} that are not null. */
    JobSettings settings(Map<JobOption, @Nullable String> more) {
        Map<JobOption, @Nullable String> given = new LinkedHashMap<>(more);
        given.put(JobOption.BOOTSTRAP, bootstrap);
        given.put(JobOption.INPUT_TOPICS, inputTopics);
        given.put(JobOption.UPDATES_TOPIC, updatesTopic);
        given.put(JobOption.REJECTED_TOPIC, rejectedTopic);
        try {
            Map<String, String> values = config == null ? new HashMap<>() : JobArguments.readFile(config);
            for (String property : properties) {
                String[] parts = property.split("=", 2);
                if (parts.length < 2) {
                    throw new IllegalArgumentException("--kafka takes KEY=VALUE");
                }
                values.put(JobSettings.KAFKA_PREFIX + parts[0], parts[1]);
            }
            given.forEach((setting, value) -> {
                if (value != null) {
                    values.put(setting.key(), value);
                }
            });
            return JobSettings.of(values);
        } catch (IllegalArgumentException e) {
            throw new ParameterException(command.commandLine(), String.valueOf(e.getMessage()), e);
        }
    }
}
