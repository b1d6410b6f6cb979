package org.bregman.solver.internal.balls;

import java.util.Arrays;
import java.util.Optional;
import org.bregman.functions.SeparableFunction;
import org.bregman.functions.numerics.Matrices;
import org.bregman.functions.numerics.Roundings;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.work.Checkpoint;
import org.bregman.solver.Direction;
import org.bregman.solver.internal.linear.NearlyDiagonal;
import org.bregman.solver.internal.noise.Estimate;
import org.bregman.solver.internal.noise.InputPoints;
import org.bregman.solver.internal.work.Shares;
import org.jspecify.annotations.Nullable;

/** The means under a sum over the coordinates, where each coordinate can be followed by itself and the Hessian is diagonal. */
final class SeparableMeans extends WeightedMeans {
    /** Derived: a plain sum of n squares of differences is within n + 2 roundings, and a distance is granted 16. */
    private static final int FEW_SQUARES = 12;

    private final SeparableFunction scalar;
    private final Saturation saturation;
    private final boolean euclidean;

    SeparableMeans(
            InputPoints input,
            Direction direction,
            SeparableFunction scalar,
            Saturation saturation,
            boolean euclidean) {
        super(input, direction);
        this.scalar = scalar;
        this.saturation = saturation;
        this.euclidean = euclidean;
    }

    @Override
    double[] inHull(double[] x) {
        return isForward() ? x : saturation.gradient(scalar, x);
    }

    @Override
    boolean hasCheapRows() {
        return input().vectorised().isPresent() && saturation == Saturation.NONE;
    }

    @Override
    double[] inHull(double[] x, double[] spare) {
        for (int j = 0; j < spare.length; j++) {
            spare[j] = scalar.derivative(x[j]);
        }
        return spare;
    }

    @Override
    double[] fromHull(double[] mean) {
        return saturation == Saturation.NONE ? super.fromHull(mean) : saturation.inverse(scalar, mean);
    }

    @Override
    Estimate fromHull(Estimate mean) {
        if (saturation == Saturation.NONE) {
            return super.fromHull(mean);
        }
        double[] above = fromHull(Vectors.plus(mean.point(), 1, mean.error()));
        double[] below = fromHull(Vectors.plus(mean.point(), -1, mean.error()));
        return Estimate.doubled(fromHull(mean.point()), Vectors.times(0.5, Vectors.minus(above, below)));
    }

    /** The gradient's own rounding can be far more than the point's, as for a logarithm. Differences keep it out. */
    @Override
    double[] ofOffset(double[] mean, double[] base, double[] offset) {
        double[] x = fromHull(mean);
        if (!scalar.domain().isInterior(x)) {
            return x;
        }
        for (int j = 0; j < x.length; j++) {
            double root = scalar.metric(x[j]);
            double step = (offset[j] - scalar.derivativeDifference(x[j], base[j])) / root / root;
            if (offset[j] == 0) {
                x[j] = base[j];
            } else if (Math.abs(offset[j]) < Math.abs(mean[j]) && Math.abs(step) < Shares.FINE * Math.abs(x[j])) {
                x[j] += step;
            }
        }
        return x;
    }

    private SeparableFunction hullScalar() {
        return isForward() ? scalar : scalar.conjugate();
    }

    /** Where the terms cancel, φ″ may be 0 or infinite, and then their rounding moves the center a long way. */
    @Override
    @Nullable
    Mean at(double[] x, double[] terms) {
        Mean center = super.at(x, terms);
        if (center == null || euclidean) {
            return center;
        }
        for (int j = 0; j < x.length; j++) {
            double lost = Roundings.FORMULA * terms[j];
            if (lost > Shares.FINE * Math.abs(center.mean()[j]) && !saturation.holds(j)) {
                double moved = Estimate.spread(hullScalar(), center.mean()[j], lost);
                center.rounding()[j] += Double.isFinite(moved) ? moved : 0;
            }
        }
        return center;
    }

    /** The roots of the Hessian's diagonal, in the hull's space. */
    private double[] roots(Mean center) {
        return Vectors.map(center.point(), t -> isForward() ? scalar.metric(t) : 1 / scalar.metric(t));
    }

    @Override
    double[][] gram(double[][] edges, Mean center) {
        double[] roots = roots(center);
        double[][] scaled = new double[edges.length][roots.length];
        for (int k = 0; k < edges.length; k++) {
            for (int j = 0; j < roots.length; j++) {
                double entry = edges[k][j];
                scaled[k][j] = entry == 0 ? 0 : entry * Math.min(roots[j], Shares.OVERWHELMING / Math.abs(entry));
            }
        }
        return Matrices.gram(scaled, scaled);
    }

    @Override
    Optional<NearlyDiagonal> nearlyDiagonal(double[][] edges, Mean center) {
        return NearlyDiagonal.of(edges, roots(center));
    }

    @Override
    double distanceOf(double[] miss, Mean center) {
        double[] roots = roots(center);
        double sum = 0;
        for (int j = 0; j < miss.length; j++) {
            double term = miss[j] * roots[j] * (miss[j] * roots[j]);
            boolean wide = miss[j] > Shares.COARSE * Math.abs(center.mean()[j]) && !saturation.holds(j);
            double whole = wide || !Double.isFinite(term)
                    ? miss[j] * Estimate.spread(hullScalar(), center.mean()[j], miss[j])
                    : term;
            sum += 2 * (Double.isFinite(whole) ? whole : term);
        }
        return sum;
    }

    /** The coordinate is moved, either way, until its own term of the distance passes the gap. */
    @Override
    double reach(double[] center, int j, double gap) {
        double t = center[j];
        double guess = Math.sqrt(gap) / scalar.metric(t);
        double reach = guess > 0 && Double.isFinite(guess) ? Math.min(guess, Math.max(1, Math.abs(t))) : Math.ulp(t);
        for (int sign = -1; sign <= 1; sign += 2) {
            while (isWithin(t, t + sign * reach, gap)) {
                Checkpoint.pass();
                reach *= 2;
            }
        }
        return reach;
    }

    private boolean isWithin(double t, double moved, double gap) {
        return scalar.interval().isInterior(moved)
                && (isForward() ? scalar.distance(moved, t) : scalar.distance(t, moved)) < gap;
    }

    @Override
    boolean hasCheapCurvature() {
        return true;
    }

    @Override
    boolean isFixed(int j) {
        return Arrays.stream(points()).allMatch(q -> q[j] == points()[0][j]);
    }

    @Override
    void distances(int from, int to, double[] center, double[] result) {
        if (euclidean && center.length <= FEW_SQUARES) {
            squares(from, to, center, result);
            return;
        }
        input().vectorised()
                .ifPresentOrElse(
                        arrays -> new PointStrip(arrays, this).distances(from, to, center, result),
                        () -> super.distances(from, to, center, result));
    }

    private void squares(int from, int to, double[] center, double[] result) {
        double[][] points = points();
        for (int i = from; i < to; i++) {
            double sum = 0;
            for (int j = 0; j < center.length; j++) {
                double offset = points[i][j] - center[j];
                sum += offset / 2 * offset;
            }
            result[i] = sum;
        }
    }
}
