package org.onecenter.internal.files.text;

/** The units of length, angle and speed that headers name. Names are reduced as in a {@link Heading}. */
public final class Units {
    private Units() {}

    /** Metres in one unit; NaN if it is no length. */
    public static double metres(String unit) {
        return switch (unit) {
            case "m", "meter", "meters", "metre", "metres" -> 1;
            case "mm", "millimeters", "millimetres" -> 1e-3;
            case "cm", "centimeters", "centimetres" -> 1e-2;
            case "km", "kilometers", "kilometres" -> 1e3;
            case "in", "inch", "inches" -> 0.0254;
            case "ft", "foot", "feet" -> 0.3048;
            case "yd", "yards" -> 0.9144;
            case "mi", "miles" -> 1609.344;
            case "nmi" -> 1852;
            default -> Double.NaN;
        };
    }

    /** Degrees in one unit; NaN if it is no angle. */
    public static double degrees(String unit) {
        return switch (unit) {
            case "deg", "degree", "degrees", "decimaldegrees", "dd", "wgs84" -> 1;
            case "degn", "dege", "degreesnorth", "degreeseast" -> 1;
            case "rad", "radians" -> 180 / Math.PI;
            case "e7", "dege7", "1e7" -> 1e-7;
            case "e6", "dege6", "1e6", "microdegrees" -> 1e-6;
            case "e5", "dege5", "1e5" -> 1e-5;
            case "arcsec", "arcseconds" -> 1 / 3600.0;
            case "mas", "milliarcsec", "milliarcseconds" -> 1 / 3.6e6;
            case "semicircles" -> 180 / 0x1p31;
            default -> Double.NaN;
        };
    }

    /** Metres a second in one unit; NaN if it is no speed. */
    public static double metresASecond(String unit) {
        return switch (unit) {
            case "ms", "mps", "msec", "ms1" -> 1;
            case "cms" -> 1e-2;
            case "mms" -> 1e-3;
            case "kmh", "kph", "kmph", "kmhr" -> 1 / 3.6;
            case "kn", "kt", "kts", "knot", "knots" -> 1852 / 3600.0;
            case "mph" -> 0.44704;
            case "fts", "fps" -> 0.3048;
            default -> Double.NaN;
        };
    }

    public static boolean isSpeed(String unit) {
        return !Double.isNaN(metresASecond(unit));
    }

    public static boolean isLength(String unit) {
        return !Double.isNaN(metres(unit));
    }

    public static boolean isAngle(String unit) {
        return !Double.isNaN(degrees(unit));
    }

    public static boolean isOfTime(String unit) {
        return unit.equals("utc") || unit.equals("gmt") || TimeParser.Unit.named(unit) != null;
    }

    /** Divides by a whole number where there is one, so that 1500 mm is exactly 1.5 m. */
    public static double convert(double value, double factor) {
        if (factor == 1) {
            return value;
        }
        double inverse = Math.rint(1 / factor);
        return 1 / inverse == factor ? value / inverse : value * factor;
    }
}
