package org.bregman.solver.internal.linear;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.bregman.functions.numerics.Matrices;
import org.bregman.functions.numerics.Vectors;

/**
 * Bounds in O(n²) for n points in n coordinates of which each stands out in a coordinate of its own, as the rows of a channel with
 * little noise do. R is the inverse of their Gram matrix on the weights that sum to 0, which would cost O(n³).
 *
 * <p>R stays as it is when all points are moved alike. They are moved to P = D(I + M), with D diagonal and M small. With g = P⁻¹1 and
 * u = P⁻ᵀg, it is R = P⁻ᵀP⁻¹ − uuᵀ/|g|², and RP = P⁻ᵀ − ugᵀ/|g|². Neumann's series for (I + M)⁻¹ bounds both.
 */
public final class NearlyDiagonal {
    /** Measured: with fewer points, R itself costs next to nothing. */
    private static final int MANY = 200;

    /** Derived: with no row or column of |M| above this sum, the terms of second order add at most a twelfth to those of first order. */
    private static final double SMALL = 0.25;

    /** Measured: the bounds stay sharp while the entries of D are within this factor of each other. */
    private static final double EVEN = 1.5;

    /** Derived: g and u are found to this share of their size, far below the digits that an estimate shows. */
    private static final double SETTLED = 1e-5;

    /** For each coordinate, the point that stands out in it. All else here is in the order of the coordinates. */
    private final int[] owners;

    private final double[] units;
    private final double[] diagonal;
    private final double[][] small;

    /** The largest sum of a row or a column of |M|. */
    private final double size;

    private final double[] g;
    private final double[] u;

    private NearlyDiagonal(int[] owners, double[] units, double[] diagonal, double[][] small, double size) {
        this.owners = owners;
        this.units = units;
        this.diagonal = diagonal;
        this.small = small;
        this.size = size;
        g = solve(overDiagonal(Vectors.filled(owners.length, 1)), x -> Matrices.times(small, x));
        u = overDiagonal(solve(g, x -> Matrices.combine(x, small, x.length)));
    }

    /** Of the points with each coordinate times its unit; empty unless they are of this kind. They are then affinely independent. */
    public static Optional<NearlyDiagonal> of(double[][] points, double[] units) {
        int n = points.length;
        if (n < MANY || n != units.length) {
            return Optional.empty();
        }
        int[] owners = new int[n];
        Arrays.fill(owners, -1);
        for (int k = 0; k < n; k++) {
            int peak = peak(points[k], units);
            if (owners[peak] >= 0) {
                return Optional.empty();
            }
            owners[peak] = k;
        }
        // Each column is moved so that all but its peak has the mean 0.
        double[] sums = Matrices.combine(Vectors.filled(n, 1), points, n);
        double[] origin = Vectors.of(n, j -> (sums[j] - points[owners[j]][j]) / (n - 1));
        double[] diagonal = Vectors.of(n, j -> (points[owners[j]][j] - origin[j]) * units[j]);
        double[][] small = Matrices.of(n, j -> scaled(points[owners[j]], origin, units, 1 / diagonal[j]));
        for (int j = 0; j < n; j++) {
            small[j][j] = 0;
        }
        double[] ones = Vectors.filled(n, 1);
        double size = Math.max(Vectors.max(Matrices.absTimes(small, ones)), Vectors.max(absCombine(ones, small)));
        double[] heights = Vectors.abs(diagonal);
        return size <= SMALL && Vectors.max(heights) <= EVEN * Vectors.min(heights)
                ? Optional.of(new NearlyDiagonal(owners, units, diagonal, small, size))
                : Optional.empty();
    }

    private static int peak(double[] point, double[] units) {
        int peak = 0;
        double height = 0;
        for (int j = 0; j < point.length; j++) {
            if (Math.abs(point[j] * units[j]) > height) {
                height = Math.abs(point[j] * units[j]);
                peak = j;
            }
        }
        return peak;
    }

    private static double[] scaled(double[] point, double[] origin, double[] units, double factor) {
        double[] row = new double[point.length];
        for (int j = 0; j < row.length; j++) {
            row[j] = (point[j] - origin[j]) * units[j] * factor;
        }
        return row;
    }

    /** At least |R| v, for a v without negative entries. */
    public double[] ofWeights(double[] v) {
        double[] own = Matrices.pick(v, owners);
        double[] half = series(Vectors.abs(overDiagonal(own)), x -> Matrices.absTimes(small, x));
        double[] bound = Vectors.abs(overDiagonal(series(half, x -> absCombine(x, small))));
        Vectors.addAbs(bound, Vectors.absDot(u, own) / Vectors.dot(g, g), u);
        double[] byPoint = new double[v.length];
        for (int j = 0; j < v.length; j++) {
            byPoint[owners[j]] = bound[j];
        }
        return byPoint;
    }

    /** (RP)ᵀ v, in the coordinates as they were given. */
    public double[] combination(double[] v) {
        double[] own = Matrices.pick(v, owners);
        double[] x = solve(overDiagonal(own), y -> Matrices.times(small, y));
        Vectors.add(x, -Vectors.dot(u, own) / Vectors.dot(g, g), g);
        return Vectors.of(x.length, j -> x[j] / units[j]);
    }

    /** At least |RP|ᵀ v, in the same. The terms I − M of the series cancel much of ugᵀ, so they are taken with their signs. */
    public double[] ofCombination(double[] v) {
        double[] scaled = Vectors.abs(overDiagonal(Matrices.pick(v, owners)));
        double[] common = Vectors.times(1 / Vectors.dot(g, g), Vectors.timesEach(u, diagonal));
        UnaryOperator<double[]> once = x -> Matrices.absTimes(small, x);
        double[] bound = series(once.apply(once.apply(scaled)), once);
        double[] row = new double[v.length];
        for (int j = 0; j < v.length; j++) {
            System.arraycopy(small[j], 0, row, 0, row.length);
            Vectors.add(row, g[j], common);
            row[j] -= 1;
            bound[j] = (bound[j] + Vectors.absDot(row, scaled)) / units[j];
        }
        return bound;
    }

    private double[] overDiagonal(double[] x) {
        return Vectors.of(x.length, j -> x[j] / diagonal[j]);
    }

    /** |A|ᵀ |c|. */
    private static double[] absCombine(double[] c, double[][] a) {
        double[] sum = new double[c.length];
        Matrices.addAbs(sum, c, a);
        return sum;
    }

    /** The x with x + Mx = right, or the same for Mᵀ. Each term is at most {@link #SMALL} of the one before. */
    private static double[] solve(double[] right, UnaryOperator<double[]> times) {
        double[] x = right.clone();
        double[] term = right;
        while (Vectors.maxAbs(term) > SETTLED * Vectors.maxAbs(right)) {
            term = Vectors.times(-1, times.apply(term));
            Vectors.add(x, 1, term);
        }
        return x;
    }

    /** At least v + |M|v + |M|²v + …, or the same for |M|ᵀ. The terms after the second are bounded by their largest entries. */
    private double[] series(double[] v, UnaryOperator<double[]> times) {
        double[] second = times.apply(v);
        double rest = Vectors.maxAbs(second) * size / (1 - size);
        return Vectors.of(v.length, j -> v[j] + second[j] + rest);
    }
}
