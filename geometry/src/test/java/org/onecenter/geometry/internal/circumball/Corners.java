package org.onecenter.geometry.internal.circumball;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.onecenter.geometry.internal.algebra.Curve;

/** Draws a few moving points, which are hard for the filters in different ways. */
enum Corners {
    GENERAL,
    /** Small integers: many signs are zero. */
    GRID,
    /** On one sphere but for rounding, and all on the same path. */
    NEARLY_COSPHERICAL;

    List<Curve> draw(int dimension, int count, double epoch, Random random) {
        double[] path = random.doubles(3L * dimension, -1, 1).toArray();
        List<Curve> curves = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            curves.add(
                    switch (this) {
                        case GENERAL -> general(dimension, epoch, random);
                        case GRID ->
                            new Curve(
                                    epoch,
                                    1,
                                    dimension,
                                    random.ints(2L * dimension, -1, 2)
                                            .asDoubleStream()
                                            .toArray());
                        case NEARLY_COSPHERICAL -> new Curve(epoch, 3, dimension, onSphere(path, random));
                    });
        }
        return curves;
    }

    private static Curve general(int dimension, double epoch, Random random) {
        double[][] denominators = new double[new int[] {0, 0, 1, dimension}[random.nextInt(dimension > 3 ? 3 : 4)]][];
        for (int axis = 0; axis < denominators.length; axis++) {
            denominators[axis] = new double[] {random.nextBoolean() ? 3 : -3, random.nextDouble(-1, 1)};
        }
        double[] numerators = random.doubles(3L * dimension, -1, 1).toArray();
        return new Curve(epoch + random.nextDouble(), random.nextDouble(1, 2), dimension, numerators, denominators);
    }

    private static double[] onSphere(double[] path, Random random) {
        double[] numerators = path.clone();
        double squared = 0;
        for (int at = 0; at < path.length; at += 3) {
            numerators[at] = random.nextGaussian();
            squared += numerators[at] * numerators[at];
        }
        for (int at = 0; at < path.length; at += 3) {
            numerators[at] /= Math.sqrt(squared);
        }
        return numerators;
    }
}
