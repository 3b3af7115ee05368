package org.onecenter.app.solve;

import java.io.PrintWriter;
import org.onecenter.internal.output.SafeText;

/** Warnings on standard error: the first few in full, and the rest as a count. */
public final class Warnings implements AutoCloseable {
    private static final int SHOWN = 20;

    private final PrintWriter err;
    private long count;

    public Warnings(PrintWriter err) {
        this.err = err;
    }

    public void add(String message) {
        if (++count <= SHOWN) {
            err.println("warning: " + SafeText.forTerminal(message));
        }
    }

    @Override
    public void close() {
        if (count > SHOWN) {
            err.println("warning: and " + (count - SHOWN) + " more");
        }
    }
}
