package org.onecenter.geometry.internal.algebra;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/** Isolates the real roots of an exact polynomial between 0 and 1, by bisection and Descartes' rule of signs. */
final class RealRoots {
    /** Halvings after which a double cannot tell the ends of a part apart. */
    private static final int DEPTH = 53;

    private RealRoots() {}

    /**
     * The roots in (0, 1) in ascending order, each rounded down to 53 bits. Roots that are closer than that count as one,
     * and so may a pair of complex roots that are as close to the axis.
     */
    static List<Double> inUnitInterval(ExactPolynomial polynomial) {
        List<Double> roots = new ArrayList<>();
        isolate(polynomial.integers, 0, 0, roots);
        return roots;
    }

    /** Decides exactly whether there is a root in [0, 1]. */
    static boolean anyInUnitInterval(ExactPolynomial polynomial) {
        if (polynomial.at(ExactPolynomial.of(0)).isZero()
                || polynomial.at(ExactPolynomial.of(1)).isZero()) {
            return true;
        }
        // Bisection ends only if no root is multiple.
        ExactPolynomial repeated = CommonFactor.of(List.of(polynomial, polynomial.derivative()));
        Deque<BigInteger[]> parts = new ArrayDeque<>();
        parts.push(polynomial.over(repeated, polynomial.terms()).integers);
        while (!parts.isEmpty()) {
            BigInteger[] part = parts.pop();
            int bound = rootBound(part);
            if (bound % 2 == 1) {
                return true;
            }
            if (bound > 0) {
                BigInteger[] left = leftHalf(part);
                BigInteger[] right = shiftedByOne(left);
                if (right[0].signum() == 0) {
                    return true;
                }
                parts.push(right);
                parts.push(left);
            }
        }
        return false;
    }

    /** Descartes' bound on the roots in (0, 1), which exceeds their number by an even one. */
    private static int rootBound(BigInteger[] p) {
        BigInteger[] reversed = new BigInteger[p.length];
        Arrays.setAll(reversed, k -> p[p.length - 1 - k]);
        return signChanges(shiftedByOne(reversed));
    }

    /** A positive multiple of {@code p(x / 2)}. */
    private static BigInteger[] leftHalf(BigInteger[] p) {
        BigInteger[] left = new BigInteger[p.length];
        Arrays.setAll(left, k -> p[k].shiftLeft(p.length - 1 - k));
        return left;
    }

    /** {@code p} on (0, 1) stands for the part that starts at {@code start}. */
    private static void isolate(BigInteger[] p, double start, int depth, List<Double> roots) {
        int changes = rootBound(p);
        double width = Math.scalb(1.0, -depth);
        if (changes == 0) {
            return;
        }
        if (changes == 1 || depth == DEPTH) {
            roots.add(start + width * refine(p, DEPTH - depth));
            return;
        }
        BigInteger[] left = leftHalf(p);
        BigInteger[] right = shiftedByOne(left);
        isolate(left, start, depth + 1, roots);
        if (right[0].signum() == 0) {
            roots.add(start + width / 2);
        }
        isolate(right, start + width / 2, depth + 1, roots);
    }

    /** The only root in (0, 1), rounded down to so many bits. */
    private static double refine(BigInteger[] p, int bits) {
        int startSign = 0;
        for (int k = 0; startSign == 0; k++) {
            startSign = p[k].signum();
        }
        DoublePolynomial rough = new ExactPolynomial(p, 0).estimate();
        long low = 0;
        for (int bit = 1; bit <= bits; bit++) {
            long middle = 2 * low + 1;
            Sign sign = rough.signAt(Math.scalb((double) middle, -bit));
            low = (sign.isNonzero() ? sign.value() : signAt(p, middle, bit)) == -startSign ? 2 * low : middle;
        }
        return Math.scalb((double) low, -bits);
    }

    /** The exact sign at a whole number over a power of two. */
    private static int signAt(BigInteger[] p, long numerator, int power) {
        BigInteger value = BigInteger.ZERO;
        for (int k = p.length - 1; k >= 0; k--) {
            value = value.multiply(BigInteger.valueOf(numerator)).add(p[k].shiftLeft(power * (p.length - 1 - k)));
        }
        return value.signum();
    }

    /** The coefficients of {@code p(x + 1)}. */
    private static BigInteger[] shiftedByOne(BigInteger[] p) {
        BigInteger[] shifted = p.clone();
        for (int i = 0; i < p.length - 1; i++) {
            for (int k = p.length - 2; k >= i; k--) {
                shifted[k] = shifted[k].add(shifted[k + 1]);
            }
        }
        return shifted;
    }

    private static int signChanges(BigInteger[] p) {
        int changes = 0;
        int last = 0;
        for (BigInteger coefficient : p) {
            int sign = coefficient.signum();
            changes += sign * last < 0 ? 1 : 0;
            last = sign == 0 ? last : sign;
        }
        return changes;
    }
}
