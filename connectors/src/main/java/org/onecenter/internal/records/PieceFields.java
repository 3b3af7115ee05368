package org.onecenter.internal.records;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.onecenter.geometry.InvalidInputException;
import org.onecenter.geometry.Motion;
import org.onecenter.geometry.Piece;

/**
 * A piece as it was written, with NaN for a {@code from} or an {@code epoch} that was left out: their defaults depend
 * on the record's time, which may come later in the text.
 */
public record PieceFields(double from, double to, double epoch, Motion motion) {
    public static PieceFields read(JsonInput in) throws IOException {
        in.expectObject();
        double from = Double.NaN;
        double to = Double.POSITIVE_INFINITY;
        double epoch = Double.NaN;
        double scale = 1;
        double[][] num = null;
        double[][] den = {{1}};
        while (in.nextGivenField()) {
            switch (in.field()) {
                case "from" -> from = in.time();
                case "to" -> to = in.time();
                case "epoch" -> epoch = in.time();
                case "scale" -> scale = in.number();
                case "num" -> num = in.list(JsonInput::numbers).toArray(double[][]::new);
                case "den" -> den = in.numbersOrRows();
                default -> in.skip();
            }
        }
        try {
            Motion motion = Motion.rational(in.required("num", num), den).inLocalTime(0, scale);
            return new PieceFields(from, to, epoch, motion);
        } catch (InvalidInputException e) {
            throw in.refusal(e);
        }
    }

    /** The motion, for a piece that starts at this time. */
    public Motion motionFrom(double start) {
        return motion.inLocalTime(Double.isNaN(epoch) ? start : epoch, motion.scale());
    }

    /** The pieces of a plan that was sent at {@code time}. */
    static List<Piece> resolve(List<PieceFields> written, double time) {
        List<Piece> pieces = new ArrayList<>(written.size());
        double previous = time;
        for (PieceFields fields : written) {
            double from = Double.isNaN(fields.from) ? previous : fields.from;
            if (!pieces.isEmpty() && (from < previous || previous == Double.POSITIVE_INFINITY)) {
                throw new RefusedException(
                        Reason.ORDER,
                        "pieces/" + pieces.size() + " overlaps the piece before it, which "
                                + (Double.isFinite(previous) ? "ends at " + previous : "has no end"));
            }
            try {
                pieces.add(new Piece(from, fields.to, fields.motionFrom(from)));
            } catch (InvalidInputException e) {
                throw RefusedException.of("pieces/" + pieces.size() + ": ", e);
            }
            previous = fields.to;
        }
        return pieces;
    }
}
