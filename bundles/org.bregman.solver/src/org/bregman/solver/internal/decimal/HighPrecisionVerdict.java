package org.bregman.solver.internal.decimal;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.bregman.functions.Interval;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.reals.LongScalar;
import org.bregman.functions.reals.Real;
import org.bregman.functions.work.Checkpoint;
import org.bregman.functions.work.Undecidable;
import org.bregman.solver.internal.equations.Space;
import org.bregman.solver.internal.linear.Elimination;
import org.bregman.solver.internal.noise.DistinctPoints;
import org.bregman.solver.internal.noise.Estimate;

/**
 * Decides in high precision what double precision could not: where the linear equations of affinely independent points
 * meet a hull. The arithmetic is then exact for the purpose, and the error is that of rounding the input alone, from the
 * derivative of each coordinate of the solution by each coordinate of the input.
 *
 * <p>The unknowns are weights α, which sum to 1, and a common level: ⟨Nᵢ, Σ αₗ Pₗ⟩ + ρ = Lᵢ. The normals N and the
 * spanning points P are each the points or their gradients.
 */
public final class HighPrecisionVerdict extends LongAlgebra {
    /** Limits, on m·n·max(m, n) and on the precision, which keep a second opinion within about a second. */
    private static final int MOST_WORK = 4000;

    private static final int MOST_DIGITS = 900;

    /** Derived: a determinant's terms have up to three factors of the data's sizes, so ten orders of magnitude cost 32 digits. */
    private static final int DIGITS_PER_STEP = 32;

    private static final double ORDERS_PER_STEP = 10;

    /** Derived: a decimal of up to so many digits is the only one that short which rounds to its double. */
    private static final int EXACT_DIGITS = 15;

    /** Measured: so many points beyond the first n + 1 are tried for a contradiction. */
    private static final int FURTHER_POINTS = 4;
    /** Measured: rounding of the input may change the determinant by at most this share. */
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
    private final Real[][] points;
    private final Real[][] gradients;
    private final Real[] levels;

    /** How far rounding can have moved each coordinate of a point, and of its gradient. */
    private final Real[][] pointNoise;

    private final Real[][] gradientNoise;

    private HighPrecisionVerdict(DistinctPoints set, LongScalar f, Space equations, Space hull, int digits) {
        super(digits);
        n = set.dimension;
        m = Math.min(set.points.length, n + 1);
        dualEquations = equations == Space.DUAL;
        dualHull = hull == Space.DUAL;
        int count = Math.min(set.points.length, m + FURTHER_POINTS);
        BiPredicate<Integer, Integer> inside =
                (i, j) -> set.f.domain().interval().isInterior(set.points[i][j]);
        points = rows(count, i -> convert(set.input.typed(set.places[i], digits)));
        gradients = rows(count, i -> map(n, j -> inside.test(i, j) ? f.derivative(points[i][j]) : zero));
        pointNoise = rows(count, i -> map(n, j -> inside.test(i, j) ? rounding(set.points[i][j]) : zero));
        BiFunction<Integer, Integer, Real> curvature =
                (i, j) -> dualEquations && !pointNoise[i][j].isZero() ? f.curvature(points[i][j]) : zero;
        gradientNoise = rows(count, i -> map(n, j -> curvature.apply(i, j).multiply(pointNoise[i][j])));
        levels = map(count, i -> {
            Real value = sum(map(n, j -> f.value(points[i][j])));
            return dualEquations ? dot(gradients[i], points[i]).subtract(value) : value;
        });
    }

    /** A number with all the digits of a double may have been rounded twice: to the double, and to its shortest decimal. */
    private Real rounding(double t) {
        int times = BigDecimal.valueOf(t).precision() > EXACT_DIGITS ? 2 : 1;
        return one.constant(Math.abs(t)).multiply(one.constant(times * Vectors.EPS));
    }

    /** Empty if the function has no proved high precision, the set is large, or rounding of the input could make it dependent. */
    public static Optional<Solution> solve(DistinctPoints set, Space equations, Space hull) {
        return verdict(set, equations, hull)
                .flatMap(verdict -> Undecidable.guard(verdict::solution, why -> Optional.empty()));
    }

    /** Whether, for the points exactly as typed, a coordinate of the solution is an end of the interval. */
    public static boolean isOnBoundary(DistinctPoints set, Space equations, Space hull, Interval interval) {
        return verdict(set, equations, hull)
                .map(verdict -> Undecidable.guard(() -> verdict.touches(interval), why -> false))
                .orElse(false);
    }

    private static Optional<HighPrecisionVerdict> verdict(DistinctPoints set, Space equations, Space hull) {
        int m = Math.min(set.points.length, set.dimension + 1);
        if (m < 2 || (long) m * set.dimension * Math.max(m, set.dimension) > MOST_WORK) {
            return Optional.empty();
        }
        return set.model.proven().flatMap(f -> {
            int digits = DIGITS_PER_STEP * (2 + (int) Math.ceil(orders(set, f) / ORDERS_PER_STEP));
            return digits > MOST_DIGITS
                    ? Optional.empty()
                    : Undecidable.attempt(() -> new HighPrecisionVerdict(set, f, equations, hull, digits));
        });
    }

    /** How many orders of magnitude the coordinates and the lengths √φ″ span, with 1 among them. */
    private static double orders(DistinctPoints set, LongScalar f) {
        double least = 0;
        double most = 0;
        for (double t : MathArrays.concatenate(
                Arrays.copyOf(set.points, Math.min(set.points.length, set.dimension + 1 + FURTHER_POINTS)))) {
            if (t != 0 && set.f.domain().interval().isInterior(t)) {
                double length = -f.curvature(Real.of(t, 2 * Long.SIZE)).magnitude() / 2.0;
                least = Math.min(least, Math.min(length, Math.getExponent(t)));
                most = Math.max(most, Math.max(length, Math.getExponent(t)));
            }
        }
        return Math.min(MOST_DIGITS, Math.log10(2) * (most - least));
    }

    private Real[][] normals() {
        return dualEquations ? gradients : points;
    }

    private Real[][] spanning() {
        return Arrays.copyOf(dualHull ? gradients : points, m);
    }

    /** The inverse of the system's matrix. Its columns belong to the m equations and then to Σα = 1. */
    private Real[][] inverse() {
        Real[][] products = products(Arrays.copyOf(normals(), m), spanning());
        Real[][] matrix = rows(m + 1, i -> map(m + 1, l -> i < m && l < m ? products[i][l] : one));
        matrix[m][m] = zero;
        return solveAll(matrix, rows(m + 1, i -> convert(Vectors.unit(m + 1, i))));
    }

    private Real[] weights(Real[][] inverse) {
        Real[] right = map(m + 1, i -> i < m ? levels[i] : one);
        return map(m, l -> dot(inverse[l], right));
    }

    private Real[] point(Real[] alpha) {
        return combine(zeros(n), alpha, spanning());
    }

    private boolean touches(Interval interval) {
        Real[] z = point(weights(inverse()));
        Real[][] columns = transpose(spanning(), n);
        for (double end : new double[] {interval.lower(), interval.upper()}) {
            IntPredicate isOn = j -> !z[j].subtract(Real.of(BigDecimal.valueOf(end), one.bits()))
                    .outweighs(tiny.multiply(sum(abs(columns[j]))));
            if (Double.isFinite(end) && IntStream.range(0, n).anyMatch(isOn)) {
                return true;
            }
        }
        return false;
    }

    /** What rounding coordinate j of point i does to that point's own equation. */
    private Real direct(int i, int j, Real[] z) {
        return dualEquations
                ? gradientNoise[i][j].multiply(z[j].subtract(points[i][j]))
                : pointNoise[i][j].multiply(z[j].subtract(gradients[i][j]));
    }

    private Optional<Solution> solution() {
        Real[][] inverse = inverse();
        Real[] alpha = weights(inverse);
        Real[] z = point(alpha);
        Real[][] ofWeights = rows(m, i -> Arrays.copyOf(inverse[i], m));
        Real[][] normalColumns = transpose(Arrays.copyOf(normals(), m), n);
        // gain[k][i] is the change of z[k] with level i, and back[k][j] what the equations take back from a push of
        // z[j].
        Real[][] gain = products(transpose(spanning(), n), transpose(ofWeights, m));
        Real[][] back = products(gain, normalColumns);
        Real[][] turn = products(ofWeights, normalColumns);
        Real drift = zero;
        Real[] error = zeros(n);
        for (int i = 0; i < m; i++) {
            for (int j = 0; j < n; j++) {
                Checkpoint.pass();
                Real ofSpan = (dualHull ? gradientNoise : pointNoise)[i][j];
                Real ofNormal = (dualEquations ? gradientNoise : pointNoise)[i][j];
                Real shift = gain[j][i].multiply(ofNormal).add(turn[i][j].multiply(ofSpan));
                drift = drift.add(shift.abs());
                Real direct = direct(i, j, z);
                Real push = alpha[i].multiply(ofSpan);
                for (int k = 0; k < n; k++) {
                    Real left = (k == j ? one : zero).subtract(back[k][j]).multiply(push);
                    error[k] = error[k].add(
                            left.subtract(gain[k][i].multiply(direct)).abs());
                }
            }
        }
        // The residuals show what this arithmetic itself has lost.
        Real[] missed = map(m, i -> miss(i, z));
        Real[] total = map(n, k -> error[k].add(dot(gain[k], missed).abs().scaled(2)));
        double[] point = Arrays.stream(z).mapToDouble(Real::toDouble).toArray();
        double[] bound = Arrays.stream(total).mapToDouble(Real::toDouble).toArray();
        if (!(drift.toDouble() < STABLE) || !Vectors.isFinite(point) || !Vectors.isFinite(bound)) {
            return Optional.empty();
        }
        return Optional.of(new Solution(
                Estimate.doubled(point, bound),
                IntStream.range(m, points.length).anyMatch(i -> isContradicted(i, z, total))));
    }

    /** By how much point i is further from z than the first point. */
    private Real miss(int i, Real[] z) {
        return dot(minus(normals()[i], normals()[0]), z).subtract(levels[i].subtract(levels[0]));
    }

    private boolean isContradicted(int i, Real[] z, Real[] error) {
        Real noise = zero;
        for (int j = 0; j < n; j++) {
            noise = noise.add(normals()[i][j].subtract(normals()[0][j]).abs().multiply(error[j]))
                    .add(direct(i, j, z).abs())
                    .add(direct(0, j, z).abs());
        }
        return miss(i, z).outweighs(noise.multiply(one.constant(Elimination.SIGNIFICANT)));
    }
}
