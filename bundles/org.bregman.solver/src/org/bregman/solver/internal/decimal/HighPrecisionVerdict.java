package org.bregman.solver.internal.decimal;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.bregman.functions.Interval;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.reals.Real;
import org.bregman.functions.work.Checkpoint;
import org.bregman.functions.work.Undecidable;
import org.bregman.solver.internal.equations.Space;
import org.bregman.solver.internal.linear.Elimination;
import org.bregman.solver.internal.noise.DistinctPoints;
import org.bregman.solver.internal.noise.Estimate;
import org.bregman.solver.internal.noise.InputPoints;

/** Decides in high precision what double precision could not: where the linear equations of affinely independent points meet a hull. The arithmetic is then exact for the purpose, and the error is that of rounding the input alone, from the derivative of each coordinate of the solution by each coordinate of the input.
 *
 * <p>The unknowns are weights α, which sum to 1, and a common level: ⟨Nᵢ, Σ αₗ Pₗ⟩ + ρ = Lᵢ. The normals N and the spanning points P are each the points or their gradients. */
public final class HighPrecisionVerdict extends LongAlgebra {
    /** A limit, on m·n·max(m, n), which keeps a second opinion within about a second. */
    private static final int MOST_WORK = 4000;

    /** Measured: so many points beyond the first n + 1 are tried for a contradiction. */
    private static final int FURTHER_POINTS = 4;

    /** What the equations of the first n + 1 points, or of all if there are fewer, give.
     *
     * @param contradicted whether another point is certainly not at the same distance */
    public record Solution(Estimate z, boolean contradicted) {}

    private final TypedEquations given;
    private final int m;
    private final int n;
    private final Real[][] spanning;
    private final Real[][] spanningNoise;

    /** The inverse of the system's matrix. Its columns belong to the m equations and then to Σα = 1. */
    private final Real[][] inverse;

    private final Real[] alpha;
    private final Real[] z;

    private HighPrecisionVerdict(TypedEquations given, int m, boolean ownHull) {
        super(given.digits);
        this.given = given;
        this.m = m;
        n = given.normals[0].length;
        spanning = Arrays.copyOf(ownHull ? given.normals : given.partners, m);
        spanningNoise = ownHull ? given.normalNoise : given.pointNoise;
        Real[][] products = products(Arrays.copyOf(given.normals, m), spanning);
        Real[][] matrix = rows(m + 1, i -> map(m + 1, l -> i < m && l < m ? products[i][l] : one));
        matrix[m][m] = zero;
        inverse = solveAll(matrix, rows(m + 1, i -> convert(Vectors.unit(m + 1, i))));
        Real[] right = joined(Arrays.copyOf(given.levels, m), one);
        alpha = map(m, l -> dot(inverse[l], right));
        z = combine(zeros(n), alpha, spanning);
    }

    /** Empty if the function has no proved high precision, the set is large, or rounding of the input could make it dependent. */
    public static Optional<Solution> solve(DistinctPoints set, Space equations, Space hull) {
        int m = Math.min(set.points.length, set.dimension + 1);
        int[] chosen = Arrays.copyOf(set.places, Math.min(set.points.length, m + FURTHER_POINTS));
        return m < 2
                ? Optional.empty()
                : of(set.input, chosen, m, equations, hull).flatMap(HighPrecisionVerdict::solution);
    }

    /** The coordinates of the solution that are exactly an end of the interval, for the points as typed; none if that cannot be told.
     *
     * @param places the input points, of which the first so many are independent and span the hull */
    public static IntPredicate ends(
            InputPoints input, int[] places, int spanning, Space equations, Space hull, Interval interval) {
        Optional<HighPrecisionVerdict> exact =
                of(input, places, spanning, equations, hull).filter(HighPrecisionVerdict::holdsForAll);
        return j -> exact.isPresent() && exact.get().isAtAnEnd(j, interval);
    }

    private static Optional<HighPrecisionVerdict> of(
            InputPoints input, int[] chosen, int m, Space equations, Space hull) {
        if ((long) (chosen.length - FURTHER_POINTS) * input.dimension() * Math.max(m, input.dimension()) > MOST_WORK) {
            return Optional.empty();
        }
        return TypedEquations.of(input, chosen, equations, Integer.MAX_VALUE)
                .flatMap(given -> Undecidable.attempt(() -> new HighPrecisionVerdict(given, m, equations == hull)));
    }

    private boolean isAtAnEnd(int j, Interval interval) {
        return given.isAtAnEnd(z[j], sum(map(m, l -> spanning[l][j].abs())), interval);
    }

    /** Whether the other points' equations hold too, exactly as typed. */
    private boolean holdsForAll() {
        IntFunction<Real> size = i ->
                dot(abs(given.normals[i]), abs(z)).add(given.levels[i].abs()).add(given.levels[0].abs());
        return IntStream.range(m, given.levels.length).noneMatch(i -> miss(i).outweighs(tiny.multiply(size.apply(i))));
    }

    /** What rounding coordinate j of point i does to that point's own equation. */
    private Real direct(int i, int j) {
        return given.normalNoise[i][j].multiply(z[j].subtract(given.partners[i][j]));
    }

    private Optional<Solution> solution() {
        Real[][] ofWeights = rows(m, i -> Arrays.copyOf(inverse[i], m));
        Real[][] normalColumns = transpose(Arrays.copyOf(given.normals, m), n);
        // gain[k][i] is the change of z[k] with level i, and back[k][j] what the equations take back from a push of
        // z[j].
        Real[][] gain = products(transpose(spanning, n), transpose(ofWeights, m));
        Real[][] back = products(gain, normalColumns);
        Real[][] turn = products(ofWeights, normalColumns);
        Real drift = zero;
        Real[] error = zeros(n);
        for (int i = 0; i < m; i++) {
            for (int j = 0; j < n; j++) {
                Checkpoint.pass();
                Real ofSpan = spanningNoise[i][j];
                Real ofNormal = given.normalNoise[i][j];
                Real shift = gain[j][i].multiply(ofNormal).add(turn[i][j].multiply(ofSpan));
                // Where the normals are dependent exactly, the first order vanishes with the determinant, and only the
                // second shows it.
                drift = drift.add(shift.abs())
                        .add(inverse[i][i].multiply(ofNormal).multiply(ofSpan).abs());
                Real direct = direct(i, j);
                Real push = alpha[i].multiply(ofSpan);
                for (int k = 0; k < n; k++) {
                    Real left = (k == j ? one : zero).subtract(back[k][j]).multiply(push);
                    error[k] = error[k].add(
                            left.subtract(gain[k][i].multiply(direct)).abs());
                }
            }
        }
        // The residuals show what this arithmetic itself has lost.
        Real[] missed = map(m, this::miss);
        Real[] total = map(n, k -> error[k].add(dot(gain[k], missed).abs().scaled(2)));
        boolean contradicted = IntStream.range(m, given.levels.length).anyMatch(i -> isContradicted(i, total));
        return TypedEquations.estimate(z, total, drift).map(found -> new Solution(found, contradicted));
    }

    /** By how much point i is further from z than the first point. */
    private Real miss(int i) {
        return dot(minus(given.normals[i], given.normals[0]), z).subtract(given.levels[i].subtract(given.levels[0]));
    }

    private boolean isContradicted(int i, Real[] error) {
        Real ofCenter = dot(abs(minus(given.normals[i], given.normals[0])), error);
        Real ofPoints = sum(map(n, j -> direct(i, j).abs().add(direct(0, j).abs())));
        return miss(i).outweighs(ofCenter.add(ofPoints).multiply(one.constant(Elimination.SIGNIFICANT)));
    }
}
