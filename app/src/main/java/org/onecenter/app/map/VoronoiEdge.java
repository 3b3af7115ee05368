package org.onecenter.app.map;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.onecenter.geometry.VoronoiDiagram;
import org.onecenter.internal.records.JsonOutput;

/**
 * An edge of a plane Voronoi diagram as the page draws it: a stretch of two sites' bisector, measured from their
 * midpoint. That stays exact on the screen even if a vertex is astronomically far, as for nearly collinear sites.
 *
 * @param from the least t for which {@code (x + t * dx, y + t * dy)} is on the edge; it and {@code to} may be infinite
 */
record VoronoiEdge(double x, double y, double dx, double dy, double from, double to) {
    static List<VoronoiEdge> of(Map<String, double[]> sites) {
        return VoronoiDiagram.of(2, sites).faces(1).stream()
                .map(face -> of(face, sites))
                .toList();
    }

    private static VoronoiEdge of(VoronoiDiagram.Face face, Map<String, double[]> sites) {
        List<double[]> places = face.sites().stream()
                .map(id -> Objects.requireNonNull(sites.get(id)))
                .toList();
        double[] a = places.get(0);
        double[] b = places.stream()
                .filter(place -> place[0] != a[0] || place[1] != a[1])
                .findFirst()
                .orElseThrow();
        double x = (a[0] + b[0]) / 2;
        double y = (a[1] + b[1]) / 2;
        double distance = Math.hypot(b[0] - a[0], b[1] - a[1]);
        double dx = (a[1] - b[1]) / distance;
        double dy = (b[0] - a[0]) / distance;
        if (face.vertices().isEmpty()) {
            return new VoronoiEdge(x, y, dx, dy, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        }
        double[] ends = face.vertices().stream()
                .map(VoronoiDiagram.Vertex::position)
                .mapToDouble(vertex -> (vertex.get(0) - x) * dx + (vertex.get(1) - y) * dy)
                .toArray();
        double other = ends[ends.length - 1];
        for (List<Double> ray : face.rays()) {
            other = Math.copySign(Double.POSITIVE_INFINITY, ray.get(0) * dx + ray.get(1) * dy);
        }
        return new VoronoiEdge(x, y, dx, dy, Math.min(ends[0], other), Math.max(ends[0], other));
    }

    void write(JsonGenerator out) throws IOException {
        out.writeStartObject();
        JsonOutput.numbers(out, "start", new double[] {x, y});
        JsonOutput.numbers(out, "direction", new double[] {dx, dy});
        Replies.numberIfFinite(out, "from", from);
        Replies.numberIfFinite(out, "to", to);
        out.writeEndObject();
    }
}
