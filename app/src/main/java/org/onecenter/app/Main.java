package org.onecenter.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.List;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** The {@code onecenter} command. Exits with 0, with 1 for a failure, or with 2 for bad usage or input. */
public final class Main {
    private static final List<String> COMMANDS =
            List.of("demo", "solve", "run", "replay", "watch", "map", "convert", "voronoi");

    private static final String[] EXAMPLES = {
        "%nExamples:",
        "  onecenter demo                           a simulated swarm, end to end",
        "  onecenter solve examples/line.jsonl      the timeline of a file",
        "  onecenter solve tracks.csv --summary     its least and greatest radius",
        "  onecenter run                            the job and the map, until Ctrl-C",
        "  onecenter replay tracks.csv --speed 60   send a recording to that job",
        "  onecenter watch                          print what the job publishes",
        "%nEach command has its own --help."
    };

    private Main() {}

    public static void main(String[] args) {
        System.exit(run(new FileOutputStream(FileDescriptor.out), System.err, args));
    }

    /** Runs a command line and returns its exit status. */
    public static int run(OutputStream output, OutputStream errors, String... args) {
        PrintWriter err = new PrintWriter(new OutputStreamWriter(errors, UTF_8), true);
        StandardOutput out = StandardOutput.over(output);
        try {
            try {
                return execute(commandLine(args).setOut(out).setErr(err), args);
            } finally {
                out.flush();
            }
        } catch (RuntimeException | VirtualMachineError | LinkageError e) {
            return ErrorReport.print(e, err);
        } finally {
            err.flush();
        }
    }

    private static int execute(CommandLine line, String[] args) {
        ParseResult parsed = line.parseArgs(args);
        if (CommandLine.printHelpIfRequested(parsed)) {
            return 0;
        }
        if (!parsed.hasSubcommand()) {
            line.usage(line.getErr());
            return Failure.BAD_INPUT;
        }
        return new CommandLine.RunLast().execute(parsed);
    }

    /** Loads only the command that is named, so that one without Kafka and Flink does not wait for their classes. */
    private static CommandLine commandLine(String[] args) {
        CommandSpec root = withHelp(CommandSpec.create().name("onecenter"));
        root.usageMessage()
                .description("The smallest enclosing ball of a moving fleet, exact at every instant.%n")
                .synopsisSubcommandLabel("COMMAND")
                .commandListHeading("%nCommands:%n")
                .footer(EXAMPLES);
        CommandLine line = new CommandLine(root);
        String first = args.length == 0 ? "" : args[0];
        for (String name : COMMANDS.contains(first) ? List.of(first) : COMMANDS) {
            try {
                Class<?> type = Class.forName("org.onecenter.app.commands." + Character.toUpperCase(name.charAt(0))
                        + name.substring(1) + "Command");
                CommandLine command = new CommandLine(type);
                withHelp(command.getCommandSpec());
                line.addSubcommand(name, command);
            } catch (ClassNotFoundException absent) {
                continue;
            }
        }
        return line.setCaseInsensitiveEnumValuesAllowed(true).setExpandAtFiles(false);
    }

    private static CommandSpec withHelp(CommandSpec command) {
        String version = Objects.requireNonNullElse(Main.class.getPackage().getImplementationVersion(), "unpackaged");
        command.version("onecenter " + version);
        command.usageMessage().sortOptions(false).abbreviateSynopsis(true).longOptionsMaxWidth(26);
        if (command.findOption("--help") == null) {
            command.addOption(OptionSpec.builder("-h", "--help")
                    .usageHelp(true)
                    .description("Show this help.")
                    .build());
            command.addOption(OptionSpec.builder("-V", "--version")
                    .versionHelp(true)
                    .description("Show the version.")
                    .build());
        }
        return command;
    }
}
