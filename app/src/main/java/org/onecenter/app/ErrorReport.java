package org.onecenter.app;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import org.onecenter.geometry.InvalidInputException;
import org.onecenter.internal.output.SafeText;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns whatever ended a command into one line and an exit status. */
final class ErrorReport {
    private ErrorReport() {}

    static int print(Throwable error, PrintWriter err) {
        for (Throwable cause = error; cause != null; cause = cause.getCause()) {
            if (cause instanceof StandardOutput.Closed) {
                return 0;
            }
        }
        Failure failure = explain(error);
        err.println("onecenter: " + SafeText.forTerminal(String.valueOf(failure.getMessage())));
        if (System.getenv("ONECENTER_DEBUG") != null) {
            error.printStackTrace(err);
        }
        return failure.status();
    }

    /** The outermost cause that is understood decides, since thread pools and picocli wrap what a command throws. */
    private static Failure explain(Throwable error) {
        for (Throwable cause = error; cause != null; cause = cause.getCause()) {
            if (cause instanceof Failure failure) {
                return failure;
            } else if (cause instanceof ParameterException usage) {
                return Failure.badInput(describe(usage));
            } else if (cause instanceof InvalidInputException) {
                return Failure.badInput(String.valueOf(cause.getMessage()));
            } else if (cause instanceof NoSuchFileException missing) {
                return Failure.badInput(missing.getFile() + ": no such file or folder");
            } else if (cause instanceof AccessDeniedException denied) {
                return Failure.of(denied.getFile() + ": permission denied");
            } else if (cause instanceof IOException) {
                return Failure.of(cause.getMessage() == null ? cause.toString() : cause.getMessage());
            } else if (cause instanceof OutOfMemoryError) {
                long megabytes = Runtime.getRuntime().maxMemory() >> 20;
                return Failure.of("out of memory at " + megabytes + " MB; allow more, as with JAVA_OPTS=-Xmx"
                        + 2 * megabytes + "m");
            }
        }
        return Failure.of("internal error: " + error + " (set ONECENTER_DEBUG=1 for the stack trace)");
    }

    private static String describe(ParameterException usage) {
        String message = String.valueOf(usage.getMessage()).replaceFirst("^Error: ", "");
        List<String> suggestions = List.of();
        if (usage instanceof UnmatchedArgumentException unmatched) {
            suggestions = unmatched.getSuggestions();
            if (usage.getCommandLine().getParent() == null && !unmatched.isUnknownOption()) {
                message = "unknown command '" + unmatched.getUnmatched().get(0) + "'";
            }
        }
        return Character.toLowerCase(message.charAt(0))
                + message.substring(1)
                + (suggestions.isEmpty() ? "" : "; did you mean " + suggestions.get(0) + "?")
                + " (see " + usage.getCommandLine().getCommandSpec().qualifiedName() + " --help)";
    }
}
