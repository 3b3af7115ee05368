package org.onecenter.internal.output;

import java.util.ArrayList;
import java.util.List;
import net.sf.geographiclib.Constants;
import org.onecenter.earth.LonLat;
import org.onecenter.internal.earth.Projection;
import org.onecenter.internal.files.fleet.Distance;

/** Polygons in longitude and latitude that contain the place of every point of a ball. */
final class Footprint {
    /** The edges of a regular polygon with this many corners come 0.12% nearer to its center than the corners. */
    private static final int CORNERS = 64;

    /** Corners lie this share outside the ball. An edge is halved if it strays by half as much from their circle. */
    private static final double MARGIN = 0.003;

    /** In metres; well above the rounding of written degrees, and gives a ball of one point an area. */
    private static final double LEAST_MARGIN = 0.02;

    /** Near a pole, straight lines in lon/lat bend sharply, and one look at an edge's middle would not do. */
    private static final double MAX_DEGREES_EAST = 6;

    private static final int MAX_HALVINGS = 40;

    /** Just under the distance from the equator to a pole: a disc within it holds at most one pole. */
    private static final double MAX_REACH = 10_000_000;

    /** The ellipsoid's least and greatest radius of curvature. */
    private static final double TIGHTEST = Constants.WGS84_a * Math.pow(1 - Constants.WGS84_f, 2);

    private static final double FLATTEST = Constants.WGS84_a / (1 - Constants.WGS84_f);

    private static final List<LonLat> WORLD = List.of(
            new LonLat(-180, -90, 0),
            new LonLat(180, -90, 0),
            new LonLat(180, 90, 0),
            new LonLat(-180, 90, 0),
            new LonLat(-180, -90, 0));

    private final Projection plane;
    private final double[] center;
    private final double margin;
    private final double reach;
    private final List<LonLat> ring = new ArrayList<>();

    private Footprint(Projection plane, double[] center, double radius) {
        this.plane = plane;
        this.center = center;
        this.margin = Math.max(MARGIN * radius, LEAST_MARGIN);
        this.reach = radius + margin;
    }

    /** One closed counterclockwise ring for each polygon: two across the antimeridian, else one. */
    static List<List<LonLat>> of(double[] center, double radius, Projection earth) {
        if (earth.dimension() == 2) {
            return new Footprint(earth, center, radius).rings();
        }
        LonLat place = earth.toLonLat(center);
        return new Footprint(Projection.of(place, 2), new double[2], groundRadius(place.alt(), radius)).rings();
    }

    /**
     * How far the place below a point of a ball in space can be from that below its center. At height h, a step moves
     * the place below by at most ρ / (ρ + h) times its length, for the worst radius of curvature ρ, and after a way s
     * the height is at least the center's less s. This integrates that factor above and below the ground.
     */
    private static double groundRadius(double height, double radius) {
        double lowest = height - radius;
        if (TIGHTEST + lowest <= 0) {
            return Double.POSITIVE_INFINITY;
        }
        return integral(FLATTEST, Math.max(lowest, 0), Math.max(height, 0))
                + integral(TIGHTEST, Math.min(lowest, 0), Math.min(height, 0));
    }

    private static double integral(double curvatureRadius, double low, double high) {
        return curvatureRadius * Math.log1p((high - low) / (curvatureRadius + low));
    }

    private List<List<LonLat>> rings() {
        if (Math.hypot(center[0], center[1]) + reach > MAX_REACH) {
            return List.of(WORLD);
        }
        LonLat first = corner(0);
        ring.add(first);
        for (int i = 1; i <= CORNERS; i++) {
            edgeTo(i == CORNERS ? first : corner((double) i / CORNERS), (i - 1.0) / CORNERS, (double) i / CORNERS, 0);
        }
        return Antimeridian.cutRing(ring);
    }

    /** Extends the ring, whose last corner is {@code from} turns round the circle, to the one at {@code to}. */
    private void edgeTo(LonLat end, double from, double to, int depth) {
        if (depth < MAX_HALVINGS && strays(ring.get(ring.size() - 1), end)) {
            double middle = (from + to) / 2;
            edgeTo(corner(middle), from, middle, depth + 1);
            edgeTo(end, middle, to, depth + 1);
        } else {
            ring.add(end);
        }
    }

    private boolean strays(LonLat start, LonLat end) {
        double east = Antimeridian.eastward(start, end);
        LonLat middle = new LonLat(Math.IEEEremainder(start.lon() + east / 2, 360), (start.lat() + end.lat()) / 2, 0);
        return Math.abs(east) > MAX_DEGREES_EAST
                || Math.abs(Distance.between(plane.toMetres(middle), center) - reach) > margin / 2;
    }

    private LonLat corner(double turns) {
        double angle = 2 * Math.PI * turns;
        return plane.toLonLat(new double[] {center[0] + reach * Math.cos(angle), center[1] + reach * Math.sin(angle)});
    }
}
