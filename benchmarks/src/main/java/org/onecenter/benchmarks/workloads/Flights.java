package org.onecenter.benchmarks.workloads;

import java.util.Arrays;
import java.util.SplittableRandom;

/** Cubic plans in 3D over one minute, in which s runs from -1 to 1. */
public enum Flights {
    /** 10,000 plans with Gaussian coefficients. */
    LARGE,
    /** 100 of them. */
    SMALL,
    /** A 32 by 32 grid and a ring of 64 round it, all on one path: the ring is cocircular at every instant. */
    FORMATION,
    /** As many plans as the formation has, with Gaussian coefficients: general position. */
    SCATTERED,
    /** The formation with each drone up to a metre off its place: rigid, but neither cocircular nor flat. */
    JITTERED;

    public static final double SECONDS = 60;
    public static final double EPOCH = SECONDS / 2;
    public static final double SCALE = SECONDS / 2;
    public static final double RING_RADIUS = 100;

    private static final long SEED = 1;
    private static final int SIDE = 32;
    private static final int RING = 64;
    private static final double SPACING = 4;

    /** Coefficients in metres, by drone, axis and ascending power. */
    public double[][][] coefficients() {
        SplittableRandom random = new SplittableRandom(SEED);
        return switch (this) {
            case LARGE -> gaussian(10_000, random);
            case SMALL -> gaussian(100, random);
            case SCATTERED -> gaussian(SIDE * SIDE + RING, random);
            case FORMATION -> formation(0, random);
            case JITTERED -> formation(1, random);
        };
    }

    private static double[][][] gaussian(int count, SplittableRandom random) {
        double[][][] plans = new double[count][3][4];
        for (double[][] plan : plans) {
            for (double[] axis : plan) {
                Arrays.setAll(axis, power -> random.nextGaussian() * (power == 0 ? 1000 : 600));
            }
        }
        return plans;
    }

    private static double[][][] formation(double jitter, SplittableRandom random) {
        double[][] path = gaussian(1, random)[0];
        double[][][] plans = new double[SIDE * SIDE + RING][3][];
        for (int drone = 0; drone < plans.length; drone++) {
            double[] place = place(drone);
            for (int axis = 0; axis < 3; axis++) {
                plans[drone][axis] = path[axis].clone();
                plans[drone][axis][0] += place[axis] + jitter * random.nextDouble(-1, 1);
            }
        }
        return plans;
    }

    private static double[] place(int drone) {
        if (drone < SIDE * SIDE) {
            int row = drone / SIDE;
            double middle = (SIDE - 1) / 2.0;
            return new double[] {SPACING * (drone % SIDE - middle), SPACING * (row - middle), 0};
        }
        double angle = 2 * Math.PI * (drone - SIDE * SIDE) / RING;
        return new double[] {RING_RADIUS * StrictMath.cos(angle), RING_RADIUS * StrictMath.sin(angle), 0};
    }
}
