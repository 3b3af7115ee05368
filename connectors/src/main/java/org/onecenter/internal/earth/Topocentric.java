package org.onecenter.internal.earth;

import net.sf.geographiclib.Constants;
import org.onecenter.earth.LonLat;

/** Earth-centred coordinates, shifted to the origin and turned to its east, north and up: a rigid motion. */
final class Topocentric implements Projection {
    private static final double EQUATORIAL_RADIUS = Constants.WGS84_a;
    private static final double POLAR_RATIO = 1 - Constants.WGS84_f;
    private static final double ECCENTRICITY_SQUARED = Constants.WGS84_f * (2 - Constants.WGS84_f);

    /** Halvings that bring a quarter turn below the spacing of doubles. */
    private static final int HALVINGS = 60;

    private final LonLat origin;
    private final double[] shift;
    private final double[][] axes;

    Topocentric(LonLat origin) {
        this.origin = origin;
        this.axes = axesAt(origin);
        this.shift = earthCentred(origin);
    }

    @Override
    public LonLat origin() {
        return origin;
    }

    @Override
    public int dimension() {
        return 3;
    }

    @Override
    public double[] toMetres(LonLat place) {
        double[] point = earthCentred(place);
        return turned(point[0] - shift[0], point[1] - shift[1], point[2] - shift[2]);
    }

    @Override
    public boolean reaches(double[] metres) {
        return true;
    }

    /**
     * Finds the foot of the ellipsoid's normal by bisection on its parametric latitude. Unlike the usual fixed-point
     * iterations this also works deep inside the Earth, where the center of a worldwide fleet lies.
     */
    @Override
    public LonLat toLonLat(double[] metres) {
        double[] point = shift.clone();
        for (int axis = 0; axis < 3; axis++) {
            for (int i = 0; i < 3; i++) {
                point[i] += metres[axis] * axes[axis][i];
            }
        }
        double fromAxis = Math.hypot(point[0], point[1]);
        double fromEquator = Math.abs(point[2]);
        double low = 0;
        double high = Math.PI / 2;
        for (int i = 0; i < HALVINGS; i++) {
            double middle = (low + high) / 2;
            double sin = Math.sin(middle);
            double cos = Math.cos(middle);
            double slope =
                    (fromAxis - EQUATORIAL_RADIUS * ECCENTRICITY_SQUARED * cos) * sin - POLAR_RATIO * fromEquator * cos;
            if (slope < 0) {
                low = middle;
            } else {
                high = middle;
            }
        }
        double lat = Math.atan2(Math.sin(low), POLAR_RATIO * Math.cos(low));
        double alt = (fromAxis - EQUATORIAL_RADIUS * Math.cos(low)) * Math.cos(lat)
                + (fromEquator - EQUATORIAL_RADIUS * POLAR_RATIO * Math.sin(low)) * Math.sin(lat);
        return new LonLat(
                Math.toDegrees(Math.atan2(point[1], point[0])), Math.copySign(Math.toDegrees(lat), point[2]), alt);
    }

    @Override
    public double[] velocity(LonLat place, double speed, double course) {
        double[][] local = axesAt(place);
        double east = speed * StrictMath.sin(Math.toRadians(course));
        double north = speed * StrictMath.cos(Math.toRadians(course));
        return turned(
                east * local[0][0] + north * local[1][0],
                east * local[0][1] + north * local[1][1],
                east * local[0][2] + north * local[1][2]);
    }

    private double[] turned(double x, double y, double z) {
        double[] result = new double[3];
        for (int axis = 0; axis < 3; axis++) {
            result[axis] = axes[axis][0] * x + axes[axis][1] * y + axes[axis][2] * z;
        }
        return result;
    }

    /** The unit vectors east, north and up. StrictMath gives a record the same metres on every machine. */
    private static double[][] axesAt(LonLat place) {
        double sinLon = StrictMath.sin(Math.toRadians(place.lon()));
        double cosLon = StrictMath.cos(Math.toRadians(place.lon()));
        double sinLat = StrictMath.sin(Math.toRadians(place.lat()));
        double cosLat = StrictMath.cos(Math.toRadians(place.lat()));
        return new double[][] {
            {-sinLon, cosLon, 0},
            {-sinLat * cosLon, -sinLat * sinLon, cosLat},
            {cosLat * cosLon, cosLat * sinLon, sinLat}
        };
    }

    private static double[] earthCentred(LonLat place) {
        double[] up = axesAt(place)[2];
        double normal = EQUATORIAL_RADIUS / Math.sqrt(1 - ECCENTRICITY_SQUARED * up[2] * up[2]);
        return new double[] {
            (normal + place.alt()) * up[0],
            (normal + place.alt()) * up[1],
            (normal * (1 - ECCENTRICITY_SQUARED) + place.alt()) * up[2]
        };
    }
}
