package org.onecenter.app.map;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import org.onecenter.geometry.Motion;
import org.onecenter.geometry.Piece;
import org.onecenter.internal.records.JsonOutput;
import org.onecenter.internal.records.RadiusFields;
import org.onecenter.internal.scenario.Change;

/**
 * A change as the page gets it, which orders them as {@link org.onecenter.internal.scenario.PointHistory} does.
 *
 * @param from when it takes over: later than its time for a plan that starts later, and for a late record
 */
record PointChange(Change change, double from) {
    /** How long a vehicle is shown as stale after its fix ran out, in seconds. */
    private static final double STALE_FOR = 600;

    String id() {
        return change.id();
    }

    double time() {
        return change.time();
    }

    private String type() {
        if (change instanceof Change.Fix) {
            return "fix";
        } else if (change instanceof Change.Plan) {
            return "plan";
        }
        return change instanceof Change.Static ? "static" : "remove";
    }

    /** When the page has nothing more to show of it. */
    double shownUntil() {
        if (change instanceof Change.Fix fix) {
            return Math.max(from, fix.until() + STALE_FOR);
        }
        List<Piece> pieces = change.pieces();
        return pieces.isEmpty()
                ? from
                : Math.max(from, pieces.get(pieces.size() - 1).to());
    }

    long bytes() {
        long bytes = 160L + id().length() + (change.radius().isNone() ? 0 : 32);
        for (Piece piece : change.pieces()) {
            bytes += 140 + bytes(piece.motion());
        }
        return bytes;
    }

    /** The size of a motion's coefficients. */
    static long bytes(Motion motion) {
        long terms = motion.denominator(0).length * (motion.hasCommonDenominator() ? 1L : motion.dimension());
        for (int axis = 0; axis < motion.dimension(); axis++) {
            terms += motion.numerator(axis).length;
        }
        return Double.BYTES * terms;
    }

    /** An infinite time is left out, and so is the radius of a plain point. */
    void write(JsonGenerator out) throws IOException {
        out.writeStartObject();
        out.writeStringField("id", id());
        out.writeStringField("type", type());
        JsonOutput.number(out, "time", time());
        JsonOutput.number(out, "from", from);
        Replies.numberIfFinite(out, "until", shownUntil());
        RadiusFields radius = change.radius();
        if (!radius.isNone()) {
            JsonOutput.number(out, "radius", radius.radius());
            JsonOutput.number(out, "growth", radius.growth());
        }
        out.writeArrayFieldStart("pieces");
        for (Piece piece : change.pieces()) {
            out.writeStartObject();
            JsonOutput.number(out, "from", piece.from());
            Replies.numberIfFinite(out, "to", piece.to());
            JsonOutput.motion(out, piece.motion());
            out.writeEndObject();
        }
        out.writeEndArray();
        out.writeEndObject();
    }
}
