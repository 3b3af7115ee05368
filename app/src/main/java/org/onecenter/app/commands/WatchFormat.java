package org.onecenter.app.commands;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintWriter;
import java.util.function.Consumer;
import org.onecenter.client.CenterUpdate;
import org.onecenter.internal.output.ArcTable;

/** How {@code watch} and {@code demo} print updates. */
enum WatchFormat {
    TABLE,
    JSONL;

    /** Does not flush. */
    Consumer<CenterUpdate> printer(PrintWriter out) {
        return switch (this) {
            case TABLE -> new ArcTable(out)::print;
            case JSONL ->
                update -> out.append(new String(update.toJson(), UTF_8)).append('\n');
        };
    }
}
