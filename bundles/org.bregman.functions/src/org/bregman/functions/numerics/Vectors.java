package org.bregman.functions.numerics;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Arithmetic on arrays of doubles. */
public final class Vectors {
    /** The unit roundoff, 2⁻⁵³. */
    public static final double EPS = 0x1p-53;

    private static final int BLOCK = 128;

    private Vectors() {}

    /** How far rounding to a double can have moved t. */
    public static double rounding(double t) {
        return EPS * Math.abs(t) + Double.MIN_VALUE;
    }

    public static double[] minus(double[] a, double[] b) {
        double[] result = new double[a.length];
        for (int j = 0; j < a.length; j++) {
            result[j] = a[j] - b[j];
        }
        return result;
    }

    /** Returns a + factor·b. */
    public static double[] plus(double[] a, double factor, double[] b) {
        double[] result = a.clone();
        add(result, factor, b);
        return result;
    }

    /** Adds factor·b to the target. */
    public static void add(double[] target, double factor, double[] b) {
        if (factor != 0) {
            for (int j = 0; j < target.length; j++) {
                target[j] += factor * b[j];
            }
        }
    }

    /** Adds |factor·b| to the target. */
    public static void addAbs(double[] target, double factor, double[] b) {
        if (factor != 0) {
            for (int j = 0; j < target.length; j++) {
                target[j] += Math.abs(factor * b[j]);
            }
        }
    }

    public static double[] times(double factor, double[] a) {
        double[] result = new double[a.length];
        for (int j = 0; j < a.length; j++) {
            result[j] = factor * a[j];
        }
        return result;
    }

    /** The products of equal places. */
    public static double[] timesEach(double[] a, double[] b) {
        double[] result = new double[a.length];
        for (int j = 0; j < a.length; j++) {
            result[j] = a[j] * b[j];
        }
        return result;
    }

    /** Sums in blocks and keeps what adding a block loses, so that rounding does not grow with the length. */
    public static double dot(double[] a, double[] b) {
        return dot(a, b, a.length);
    }

    /** The same for the first n entries. */
    public static double dot(double[] a, double[] b, int n) {
        double sum = 0;
        double lost = 0;
        int j = 0;
        while (j + 4 <= n) {
            double s0 = 0;
            double s1 = 0;
            double s2 = 0;
            double s3 = 0;
            for (int end = Math.min(n - 3, j + BLOCK); j < end; j += 4) {
                s0 += a[j] * b[j];
                s1 += a[j + 1] * b[j + 1];
                s2 += a[j + 2] * b[j + 2];
                s3 += a[j + 3] * b[j + 3];
            }
            double block = (s0 + s1) + (s2 + s3);
            double next = sum + block;
            lost += block - (next - sum);
            sum = next;
        }
        sum += Double.isFinite(lost) ? lost : 0;
        for (; j < n; j++) {
            sum += a[j] * b[j];
        }
        return sum;
    }

    /** The sum of a range, with what the additions lose put back. */
    public static double sum(double[] a, int from, int to) {
        double sum = 0;
        double lost = 0;
        for (int j = from; j < to; j++) {
            double next = sum + a[j];
            lost += lost(sum, a[j], next);
            sum = next;
        }
        return Double.isInfinite(sum) ? sum : sum + lost;
    }

    /** Returns Σ |aⱼ bⱼ|, in which 0·∞ is 0. */
    public static double absDot(double[] a, double[] b) {
        double even = 0;
        double odd = 0;
        int j = 0;
        for (; j + 2 <= a.length; j += 2) {
            even += Math.abs(a[j] * b[j]);
            odd += Math.abs(a[j + 1] * b[j + 1]);
        }
        double sum = even + odd + (j < a.length ? Math.abs(a[j] * b[j]) : 0);
        return Double.isNaN(sum) ? absDotOverZeros(a, b) : sum;
    }

    private static double absDotOverZeros(double[] a, double[] b) {
        double sum = 0;
        for (int j = 0; j < a.length; j++) {
            sum += a[j] == 0 ? 0 : Math.abs(a[j] * b[j]);
        }
        return sum;
    }

    /** The largest magnitude; NaN entries are passed over. */
    public static double maxAbs(double[] a) {
        double max = 0;
        for (double t : a) {
            if (Math.abs(t) > max) {
                max = Math.abs(t);
            }
        }
        return max;
    }

    /** The Euclidean norm, without overflow or underflow. */
    public static double norm(double[] a) {
        double sum = dot(a, a);
        if (sum > 1e-280 && sum < 1e280 || Double.isNaN(sum)) {
            return Math.sqrt(sum);
        }
        double max = maxAbs(a);
        if (max == 0 || Double.isInfinite(max)) {
            return max;
        }
        sum = 0;
        for (double t : a) {
            sum += (t / max) * (t / max);
        }
        return max * Math.sqrt(sum);
    }

    public static double distance(double[] a, double[] b) {
        return norm(minus(a, b));
    }

    public static boolean isFinite(double[] a) {
        for (double t : a) {
            if (!Double.isFinite(t)) {
                return false;
            }
        }
        return true;
    }

    /** The mean. A coordinate that all points share comes out exactly. */
    public static double[] centroid(double[][] points) {
        double[] mean = points[0].clone();
        for (int i = 1; i < points.length; i++) {
            double weight = 1.0 / (i + 1);
            double[] point = points[i];
            for (int j = 0; j < mean.length; j++) {
                mean[j] += (point[j] - mean[j]) * weight;
            }
        }
        return mean;
    }

    public static double[] unit(int dimension, int index) {
        double[] e = new double[dimension];
        e[index] = 1;
        return e;
    }

    /** The double halfway between two in their order, so that a bisection ends in 64 steps. */
    public static double between(double low, double high) {
        long a = ordinal(low);
        long b = ordinal(high);
        long middle = (a >> 1) + (b >> 1) + (a & b & 1);
        return Math.copySign(Double.longBitsToDouble(Math.abs(middle)), middle);
    }

    private static long ordinal(double t) {
        long bits = Double.doubleToLongBits(Math.abs(t));
        return t < 0 ? -bits : bits;
    }

    /** What rounding took from a + b. */
    public static double lost(double a, double b, double sum) {
        double taken = sum - a;
        return (a - (sum - taken)) + (b - taken);
    }

    /** From a rule for each entry. */
    public static double[] of(int length, IntToDoubleFunction entry) {
        double[] x = new double[length];
        for (int j = 0; j < length; j++) {
            x[j] = entry.applyAsDouble(j);
        }
        return x;
    }

    public static double[] filled(int length, double value) {
        double[] x = new double[length];
        Arrays.fill(x, value);
        return x;
    }

    public static double[] map(double[] x, DoubleUnaryOperator rule) {
        return of(x.length, j -> rule.applyAsDouble(x[j]));
    }

    /** How far rounding to doubles can have moved each coordinate. */
    public static double[] roundings(double[] x) {
        double[] errors = new double[x.length];
        for (int j = 0; j < x.length; j++) {
            errors[j] = rounding(x[j]);
        }
        return errors;
    }

    public static double sum(double[] a) {
        return sum(a, 0, a.length);
    }

    /** With 0 for each entry that its noise explains. A search that chased the noise in one would keep the others from settling. */
    public static double[] beyondNoise(double[] x, double[] noise) {
        return of(x.length, j -> Math.abs(x[j]) <= noise[j] && noise[j] < Double.POSITIVE_INFINITY ? 0 : x[j]);
    }

    /** False if an entry is NaN. */
    public static boolean isZero(double[] x) {
        for (double t : x) {
            if (t != 0) {
                return false;
            }
        }
        return true;
    }

    /** The least entry. */
    public static double min(double[] x) {
        double least = x[0];
        for (double t : x) {
            if (!(t >= least)) {
                least = Math.min(least, t);
            }
        }
        return least;
    }

    /** The greatest of some values. */
    public static double max(int count, IntToDoubleFunction value) {
        return IntStream.range(0, count).mapToDouble(value).max().orElseThrow();
    }

    public static double[] abs(double[] x) {
        double[] sizes = new double[x.length];
        addAbs(sizes, 1, x);
        return sizes;
    }

    /** An error bound with so many roundings of the value added. */
    public static double[] widened(double[] errors, double roundings, double[] values) {
        double[] wider = new double[values.length];
        for (int j = 0; j < wider.length; j++) {
            wider[j] = errors[j] + roundings * rounding(values[j]);
        }
        return wider;
    }

    /** The entries of several arrays, one after the other. */
    public static double[] joined(double[]... parts) {
        int length = 0;
        for (double[] part : parts) {
            length += part.length;
        }
        double[] whole = new double[length];
        int at = 0;
        for (double[] part : parts) {
            System.arraycopy(part, 0, whole, at, part.length);
            at += part.length;
        }
        return whole;
    }

    /** Divides a range of the entries, in place. */
    public static void divide(double[] x, int from, int to, double divisor) {
        for (int j = from; j < to; j++) {
            x[j] /= divisor;
        }
    }

    /** The greatest entry. */
    public static double max(double[] x) {
        double most = x[0];
        for (double t : x) {
            if (!(t <= most)) {
                most = Math.max(most, t);
            }
        }
        return most;
    }
}
