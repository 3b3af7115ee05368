package org.onecenter.geometry.oracle;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;
import org.apache.commons.math3.linear.ArrayFieldVector;
import org.apache.commons.math3.linear.FieldVector;
import org.onecenter.geometry.Motion;

/** Doubles and motions as the fractions that they stand for. The oracles share no code with the library. */
public final class Exact {
    private Exact() {}

    public static FieldVector<BigFraction> point(double... coordinates) {
        return new ArrayFieldVector<>(
                Arrays.stream(coordinates).mapToObj(BigFraction::new).toArray(BigFraction[]::new));
    }

    public static FieldVector<BigFraction> positionAt(Motion motion, double time) {
        BigFraction s =
                new BigFraction(time).subtract(new BigFraction(motion.epoch())).divide(new BigFraction(motion.scale()));
        BigFraction[] position = new BigFraction[motion.dimension()];
        Arrays.setAll(position, axis -> value(motion.numerator(axis), s).divide(value(motion.denominator(axis), s)));
        return new ArrayFieldVector<>(position);
    }

    public static BigFraction squaredDistance(FieldVector<BigFraction> a, FieldVector<BigFraction> b) {
        FieldVector<BigFraction> difference = a.subtract(b);
        return difference.dotProduct(difference);
    }

    /** {@link BigFraction#doubleValue} goes wrong where only one of its two parts overflows. */
    public static double rounded(BigFraction value) {
        return new BigDecimal(value.getNumerator())
                .divide(new BigDecimal(value.getDenominator()), MathContext.DECIMAL128)
                .doubleValue();
    }

    public static double[] rounded(FieldVector<BigFraction> point) {
        return Arrays.stream(point.toArray()).mapToDouble(Exact::rounded).toArray();
    }

    /** All subsets of one size, each in the order of the list. */
    public static <T> List<List<T>> subsets(List<T> items, int size) {
        if (size == 0) {
            return List.of(List.of());
        }
        List<List<T>> subsets = new ArrayList<>();
        for (int last = size - 1; last < items.size(); last++) {
            for (List<T> start : subsets(items.subList(0, last), size - 1)) {
                List<T> subset = new ArrayList<>(start);
                subset.add(items.get(last));
                subsets.add(subset);
            }
        }
        return subsets;
    }

    private static BigFraction value(double[] coefficients, BigFraction s) {
        BigFraction sum = BigFraction.ZERO;
        for (int k = coefficients.length - 1; k >= 0; k--) {
            sum = sum.multiply(s).add(new BigFraction(coefficients[k]));
        }
        return sum;
    }
}
