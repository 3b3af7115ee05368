package org.onecenter.internal.earth;

import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import net.sf.geographiclib.GeodesicMask;
import org.onecenter.earth.LonLat;

/** The plane whose polar coordinates are the length and the azimuth of the geodesic from the origin. */
record AzimuthalEquidistant(LonLat origin) implements Projection {
    @Override
    public int dimension() {
        return 2;
    }

    @Override
    public double[] toMetres(LonLat place) {
        GeodesicData line = geodesicTo(place, GeodesicMask.DISTANCE | GeodesicMask.AZIMUTH);
        double azimuth = Math.toRadians(line.azi1);
        return new double[] {line.s12 * StrictMath.sin(azimuth), line.s12 * StrictMath.cos(azimuth)};
    }

    @Override
    public boolean reaches(double[] metres) {
        return metres[0] * metres[0] + metres[1] * metres[1] <= PLANE_REACH * PLANE_REACH;
    }

    @Override
    public LonLat toLonLat(double[] metres) {
        double azimuth = Math.toDegrees(Math.atan2(metres[0], metres[1]));
        GeodesicData line =
                Geodesic.WGS84.Direct(origin.lat(), origin.lon(), azimuth, Math.hypot(metres[0], metres[1]));
        return new LonLat(line.lon2, line.lat2, origin.alt());
    }

    /** Along the geodesic the plane is true to scale; across it, it stretches by length over reduced length. */
    @Override
    public double[] velocity(LonLat place, double speed, double course) {
        GeodesicData line =
                geodesicTo(place, GeodesicMask.DISTANCE | GeodesicMask.AZIMUTH | GeodesicMask.REDUCEDLENGTH);
        double offCourse = Math.toRadians(course - line.azi2);
        double along = speed * StrictMath.cos(offCourse);
        double across = speed * StrictMath.sin(offCourse) * (line.m12 > 0 ? line.s12 / line.m12 : 1);
        double sin = StrictMath.sin(Math.toRadians(line.azi1));
        double cos = StrictMath.cos(Math.toRadians(line.azi1));
        return new double[] {along * sin + across * cos, along * cos - across * sin};
    }

    private GeodesicData geodesicTo(LonLat place, int mask) {
        return Geodesic.WGS84.Inverse(origin.lat(), origin.lon(), place.lat(), place.lon(), mask);
    }
}
