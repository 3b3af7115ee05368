package org.onecenter.benchmarks.peers;

/** Cubic motions, laid out so that evaluating them all is one loop that the JIT vectorises. */
public final class Cubics {
    private final double[][] byPower;

    /** Takes coefficients by point, axis and ascending power. */
    public Cubics(double[][][] plans) {
        int dimension = plans[0].length;
        byPower = new double[4][plans.length * dimension];
        for (int power = 0; power < 4; power++) {
            for (int at = 0; at < byPower[power].length; at++) {
                byPower[power][at] = plans[at / dimension][at % dimension][power];
            }
        }
    }

    public void evaluate(double s, Points into) {
        double[] out = into.coordinates;
        double[] c0 = byPower[0];
        double[] c1 = byPower[1];
        double[] c2 = byPower[2];
        double[] c3 = byPower[3];
        for (int at = 0; at < out.length; at++) {
            out[at] = c0[at] + s * (c1[at] + s * (c2[at] + s * c3[at]));
        }
    }
}
