package org.bregman.solver.internal.decimal;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.dfp.Dfp;
import org.bregman.functions.Interval;
import org.bregman.functions.PreciseScalar;
import org.bregman.functions.SeparableFunction;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.support.Checkpoint;
import org.bregman.functions.support.DfpNumbers;
import org.bregman.functions.support.Proven;
import org.bregman.solver.internal.convex.Estimate;
import org.bregman.solver.internal.equations.DistinctPoints;
import org.bregman.solver.internal.equations.Space;
import org.bregman.solver.internal.work.Undecidable;

/**
 * Decides in high precision what double precision could not: where the linear equations of affinely independent points
 * meet a hull. The arithmetic is then exact for the purpose, and the error is that of rounding the input alone, from the
 * derivative of each coordinate of the solution by each coordinate of the input.
 *
 * <p>The unknowns are weights α, which sum to 1, and a common level: ⟨Nᵢ, Σ αₗ Pₗ⟩ + ρ = Lᵢ. The normals N and the
 * spanning points P are each the points or their gradients.
 */
public final class HighPrecisionVerdict extends DecimalAlgebra {
    private static final int MOST_WORK = 4000;
    private static final int MOST_DIGITS = 900;
    /** Rounding of the input may change the determinant by at most this share. */
    private static final double STABLE = 0.3;

    /**
     * What the equations of the first n + 1 points, or of all if there are fewer, give.
     *
     * @param contradicted whether another point is certainly not at the same distance
     */
    public record Solution(Estimate z, boolean contradicted) {}

    private final int m;
    private final int n;
    private final boolean dualEquations;
    private final boolean dualHull;
    private final Dfp[][] points;
    private final Dfp[][] gradients;
    private final Dfp[] levels;

    /** How far rounding can have moved each coordinate of a point, and of its gradient. */
    private final Dfp[][] pointNoise;

    private final Dfp[][] gradientNoise;

    private HighPrecisionVerdict(DistinctPoints set, PreciseScalar f, Space equations, Space hull, int precision) {
        super(precision);
        n = set.dimension;
        m = Math.min(set.points.length, n + 1);
        dualEquations = equations == Space.DUAL;
        dualHull = hull == Space.DUAL;
        double[][] used = Arrays.copyOf(set.points, Math.min(set.points.length, m + 4));
        points = convert(Arrays.stream(used)
                .map(q ->
                        Arrays.stream(q).mapToObj(HighPrecisionVerdict::asTyped).toArray(BigDecimal[]::new))
                .toArray(BigDecimal[][]::new));
        SeparableFunction rough = (SeparableFunction) set.f;
        gradients = new Dfp[used.length][];
        pointNoise = new Dfp[used.length][];
        gradientNoise = new Dfp[used.length][];
        levels = new Dfp[used.length];
        for (int i = 0; i < used.length; i++) {
            Dfp[] q = points[i];
            double[] given = used[i];
            IntPredicate inside = j -> rough.interval().isInterior(given[j]);
            Dfp[] noise = map(
                    q,
                    j -> inside.test(j)
                            ? q[j].abs()
                                    .multiply(field.newDfp(
                                            asTyped(given[j]).precision() > 15 ? 2 * Vectors.EPS : Vectors.EPS))
                            : field.getZero());
            pointNoise[i] = noise;
            gradients[i] = map(q, j -> inside.test(j) ? f.derivative(q[j]) : field.getZero());
            gradientNoise[i] = map(
                    q,
                    j -> dualEquations && !noise[j].isZero() ? f.curvature(q[j]).multiply(noise[j]) : field.getZero());
            Dfp value = Arrays.stream(map(q, j -> f.value(q[j]))).reduce(field.getZero(), Dfp::add);
            levels[i] = dualEquations ? dot(gradients[i], q).subtract(value) : value;
        }
    }

    /** The shortest decimal that rounds to t, which is what a person has typed. */
    private static BigDecimal asTyped(double t) {
        return BigDecimal.valueOf(t);
    }

    /** Empty if the function has no proved high precision, the set is large, or rounding of the input could make it dependent. */
    public static Optional<Solution> solve(DistinctPoints set, Space equations, Space hull) {
        return arbiter(set, equations, hull)
                .flatMap(arbiter -> Undecidable.guard(arbiter::solution, why -> Optional.empty()));
    }

    /** Whether, for the points exactly as typed, a coordinate of the solution is an end of the interval. */
    public static boolean isOnBoundary(DistinctPoints set, Space equations, Space hull, Interval interval) {
        return arbiter(set, equations, hull)
                .map(arbiter -> Undecidable.guard(() -> arbiter.touches(interval), why -> false))
                .orElse(false);
    }

    private static Optional<HighPrecisionVerdict> arbiter(DistinctPoints set, Space equations, Space hull) {
        int m = Math.min(set.points.length, set.dimension + 1);
        if (m < 2
                || (long) m * set.dimension * Math.max(m, set.dimension) > MOST_WORK
                || !set.careful
                || set.input.isOnSimplex()
                || !(set.f instanceof SeparableFunction f)) {
            return Optional.empty();
        }
        return f.precise().filter(Proven.class::isInstance).flatMap(precise -> {
            int digits = 64 + 32 * (int) Math.ceil(orders(set, f) / 10);
            return digits > MOST_DIGITS
                    ? Optional.empty()
                    : Undecidable.guard(
                            () -> Optional.of(new HighPrecisionVerdict(set, precise, equations, hull, digits)),
                            why -> Optional.empty());
        });
    }

    /** How many orders of magnitude the coordinates and the lengths √φ″ span, with 1 among them. */
    private static double orders(DistinctPoints set, SeparableFunction f) {
        DoubleSummaryStatistics sizes = DoubleStream.concat(
                        DoubleStream.of(0),
                        Arrays.stream(set.points)
                                .limit(set.dimension + 5L)
                                .flatMapToDouble(Arrays::stream)
                                .filter(t -> t != 0 && f.interval().isInterior(t))
                                .flatMap(t -> DoubleStream.of(Math.log10(Math.abs(t)), -Math.log10(f.metric(t)))))
                .summaryStatistics();
        return Math.min(1e4, sizes.getMax() - sizes.getMin());
    }

    private Dfp[][] normals() {
        return dualEquations ? gradients : points;
    }

    private Dfp[][] spanning() {
        return Arrays.copyOf(dualHull ? gradients : points, m);
    }

    /** The inverse of the system's matrix. Its columns belong to the m equations and then to Σα = 1. */
    private Dfp[][] inverse() {
        Dfp[][] matrix = new Dfp[m + 1][];
        Dfp[][] products = products(Arrays.copyOf(normals(), m), spanning());
        Arrays.setAll(
                matrix,
                i -> map(
                        matrix.length,
                        l -> i < m && l < m ? products[i][l] : i == l ? field.getZero() : field.getOne()));
        Dfp[][] identity = new Dfp[m + 1][];
        Arrays.setAll(identity, i -> map(matrix.length, l -> i == l ? field.getOne() : field.getZero()));
        return solveAll(matrix, identity);
    }

    private static Dfp[] map(int length, IntFunction<Dfp> entry) {
        return map(new Dfp[length], entry);
    }

    private Dfp[] weights(Dfp[][] inverse) {
        Dfp[] right = map(m + 1, i -> i < m ? levels[i] : field.getOne());
        return map(m, l -> dot(inverse[l], right));
    }

    private Dfp[] point(Dfp[] alpha) {
        return combine(map(n, j -> field.getZero()), alpha, spanning());
    }

    private boolean touches(Interval interval) {
        Dfp[] alpha = weights(inverse());
        Dfp[] z = point(alpha);
        Dfp[][] columns = transpose(spanning(), n);
        return IntStream.range(0, n)
                .anyMatch(j -> DoubleStream.of(interval.lower(), interval.upper())
                        .filter(Double::isFinite)
                        .anyMatch(end -> !z[j].subtract(DfpNumbers.of(field, asTyped(end)))
                                .abs()
                                .greaterThan(tiny.multiply(
                                        Arrays.stream(columns[j]).map(Dfp::abs).reduce(field.getZero(), Dfp::add)))));
    }

    /** What rounding coordinate j of point i does to that point's own equation. */
    private Dfp direct(int i, int j, Dfp[] z) {
        return dualEquations
                ? gradientNoise[i][j].multiply(z[j].subtract(points[i][j]))
                : pointNoise[i][j].multiply(z[j].subtract(gradients[i][j]));
    }

    private Optional<Solution> solution() {
        Dfp[][] inverse = inverse();
        Dfp[] alpha = weights(inverse);
        Dfp[] z = point(alpha);
        Dfp[][] ofWeights =
                Arrays.stream(inverse, 0, m).map(row -> Arrays.copyOf(row, m)).toArray(Dfp[][]::new);
        Dfp[][] normalColumns = transpose(Arrays.copyOf(normals(), m), n);
        // gain[k][i] is the change of z[k] with level i, and back[k][j] what the equations take back from a push of
        // z[j].
        Dfp[][] gain = products(transpose(spanning(), n), transpose(ofWeights, m));
        Dfp[][] back = products(gain, normalColumns);
        Dfp[][] turn = products(ofWeights, normalColumns);
        Dfp drift = field.getZero();
        Dfp[] error = map(n, k -> field.getZero());
        for (int i = 0; i < m; i++) {
            for (int j = 0; j < n; j++) {
                Checkpoint.pass();
                Dfp ofSpan = (dualHull ? gradientNoise : pointNoise)[i][j];
                drift = drift.add(gain[j][i]
                        .multiply((dualEquations ? gradientNoise : pointNoise)[i][j])
                        .add(turn[i][j].multiply(ofSpan))
                        .abs());
                Dfp direct = direct(i, j, z);
                Dfp push = alpha[i].multiply(ofSpan);
                for (int k = 0; k < n; k++) {
                    error[k] = error[k].add((k == j ? field.getOne() : field.getZero())
                            .subtract(back[k][j])
                            .multiply(push)
                            .subtract(gain[k][i].multiply(direct))
                            .abs());
                }
            }
        }
        // The residuals show what this arithmetic itself has lost.
        Dfp[] missed = map(m, i -> miss(i, z));
        Dfp[] total = map(n, k -> error[k].add(dot(gain[k], missed).abs().multiply(4)));
        double[] point = Arrays.stream(z).mapToDouble(DfpNumbers::toDouble).toArray();
        double[] bound = Arrays.stream(total).mapToDouble(DfpNumbers::toDouble).toArray();
        if (!(DfpNumbers.toDouble(drift) < STABLE) || !Vectors.isFinite(point) || !Vectors.isFinite(bound)) {
            return Optional.empty();
        }
        return Optional.of(new Solution(
                Estimate.doubled(point, bound),
                IntStream.range(m, points.length).anyMatch(i -> isContradicted(i, z, total))));
    }

    /** By how much point i is further from z than the first point. */
    private Dfp miss(int i, Dfp[] z) {
        return dot(minus(normals()[i], normals()[0]), z).subtract(levels[i].subtract(levels[0]));
    }

    private boolean isContradicted(int i, Dfp[] z, Dfp[] error) {
        Dfp noise = field.getZero();
        for (int j = 0; j < n; j++) {
            noise = noise.add(normals()[i][j].subtract(normals()[0][j]).abs().multiply(error[j]))
                    .add(direct(i, j, z).abs())
                    .add(direct(0, j, z).abs());
        }
        return miss(i, z).abs().greaterThan(noise.multiply(8));
    }
}
