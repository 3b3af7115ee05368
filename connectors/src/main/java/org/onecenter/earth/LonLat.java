package org.onecenter.earth;

/**
 * A place on WGS 84. Immutable and thread safe.
 *
 * @param lon degrees east, from -180 to 360; a value above 180 is stored less 360
 * @param lat degrees north, from -90 to 90
 * @param alt metres above the ellipsoid
 */
public record LonLat(double lon, double lat, double alt) {
    /** About 110 m. Receivers without a fix report zeros, or zeros with noise in the last digits. */
    private static final double NO_FIX_DEGREES = 1e-3;

    /** Throws an {@link IllegalArgumentException} if a value is out of range or not finite. */
    public LonLat {
        if (!(lon >= -180 && lon <= 360)) {
            throw new IllegalArgumentException("lon must be from -180 to 360, not " + lon);
        }
        if (!(Math.abs(lat) <= 90)) {
            throw new IllegalArgumentException("lat must be from -90 to 90, not " + lat);
        }
        if (!Double.isFinite(alt)) {
            throw new IllegalArgumentException("alt must be finite, not " + alt);
        }
        lon = (lon > 180 ? lon - 360 : lon) + 0.0;
        lat += 0.0;
        alt += 0.0;
    }

    /** Whether this is within 0.001 degrees of (0, 0) in both angles, which stands for "no fix". */
    public boolean isNoFix() {
        return Math.abs(lon) <= NO_FIX_DEGREES && Math.abs(lat) <= NO_FIX_DEGREES;
    }
}
