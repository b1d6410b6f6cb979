package org.bregman.solver.internal.decimal;

import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.bregman.functions.Interval;
import org.bregman.functions.numerics.Indices;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.reals.Real;
import org.bregman.functions.work.Undecidable;
import org.bregman.solver.PointSource;
import org.bregman.solver.internal.equations.Space;
import org.bregman.solver.internal.noise.Estimate;
import org.bregman.solver.internal.noise.InputPoints;

/** The least-squares problem of a best fit in high precision, for points that span their space. It serves where doubles lose the fit to their own arithmetic, as they do beside an outlier.
 *
 * <p>The distances are Lᵢ − ⟨Nᵢ, z⟩ plus a term that all share. With Ñ for the normals less their mean, G = ÑᵀÑ and the residuals r, moving Nᵢⱼ by δ moves z by δ G⁻¹ (Ñᵢ (Pᵢⱼ − zⱼ) + rᵢ eⱼ), where P is the partner of N. The error is the sum of those. A weight multiplies its point's term of G and of the error. */
public final class HighPrecisionFit extends LongAlgebra {
    /** A limit, on m·n·(n + 40) at 100 digits, which keeps the fit within about a second. */
    private static final double MOST_WORK = 2e5;

    private static final int LOGARITHM = 40;

    private final TypedEquations given;
    private final Real[][] centered;
    private final Real[][] inverse;
    private final Real[] weights;
    private final Real[] z;
    private final Real[] residuals;

    private HighPrecisionFit(TypedEquations given, PointSource source) {
        super(given.digits);
        this.given = given;
        int n = given.normals[0].length;
        weights = weights(source, given.normals.length);
        Real[] mean = mean(given.normals, weights);
        centered = rows(given.normals.length, i -> minus(given.normals[i], mean));
        Real[][] columns = transpose(centered, n);
        Real[][] heavy = weighted(columns, weights);
        inverse = solveAll(products(heavy, columns), rows(n, j -> convert(Vectors.unit(n, j))));
        z = times(inverse, times(heavy, given.levels));
        Real[] left = residual(centered, given.levels, z);
        Real level = dot(left, weights).divide(sum(weights));
        residuals = map(left, i -> left[i].subtract(level));
    }

    /** Empty if the function has no proved high precision, or the set is large. */
    public static Optional<HighPrecisionFit> of(InputPoints input, Space equations) {
        int[] all = Indices.upTo(input.rows().length);
        double work = (double) all.length * input.dimension() * (input.dimension() + LOGARITHM);
        if (work > MOST_WORK) {
            return Optional.empty();
        }
        int affordable = (int) (100 * Math.sqrt(MOST_WORK / work));
        return TypedEquations.of(input, all, equations, affordable)
                .flatMap(given -> Undecidable.attempt(() -> new HighPrecisionFit(given, input.source())));
    }

    /** The fit backward, and its gradient forward. Empty if rounding of the input could make the points dependent. */
    public Optional<Estimate> solution() {
        Real[] error = zeros(z.length);
        Real drift = zero;
        Real total = sum(weights);
        for (int i = 0; i < centered.length; i++) {
            Real[] gain = plus(zeros(z.length), weights[i], times(inverse, centered[i]));
            Real[] noise = given.normalNoise[i];
            // 1 less the leverage. A point that alone decides a direction, as an outlier does, only turns that
            // direction when it moves.
            Real shared = one.subtract(weights[i].divide(total))
                    .subtract(dot(gain, centered[i]))
                    .abs()
                    .multiply(weights[i]);
            for (int j = 0; j < z.length; j++) {
                Real lever = given.partners[i][j].subtract(z[j]);
                int column = j;
                Real residual = residuals[i].multiply(weights[i]);
                error = plus(
                        error,
                        noise[j],
                        map(
                                z,
                                k -> gain[k].multiply(lever)
                                        .add(inverse[k][column].multiply(residual))
                                        .abs()));
                // The first and the second order of the change in G, beside G itself.
                Real second = shared.multiply(inverse[j][j].abs()).multiply(noise[j]);
                drift = drift.add(gain[j].abs().scaled(1).add(second).multiply(noise[j]));
            }
        }
        return TypedEquations.estimate(z, error, drift);
    }

    /** The largest distance less the smallest. */
    public double spread() {
        DoubleSummaryStatistics all =
                Stream.of(residuals).mapToDouble(Real::toDouble).summaryStatistics();
        return all.getMax() - all.getMin();
    }

    /** The coordinates of the solution that are exactly an end of the interval, for the points as typed. */
    public IntPredicate ends(Interval interval) {
        return j -> given.isAtAnEnd(z[j], sum(abs(transpose(given.partners, z.length)[j])), interval);
    }
}
