package org.bregman.families;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.bregman.functions.Bounded;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.numerics.Matrices;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.support.NoisyChart;
import org.bregman.functions.work.Checkpoint;

/**
 * Gaussians by their first and second moments, after the change of variable x ↦ W(x − origin).
 *
 * @param back W⁻¹
 */
record MomentChart(double[] origin, Congruence there, Congruence back) implements NoisyChart {
    /** With no change of variable. */
    static MomentChart plain(int variables) {
        double[][] identity = Matrices.identity(variables);
        Congruence none = new Congruence(identity, identity);
        return new MomentChart(new double[variables], none, none);
    }

    /**
     * One in which a result is about the standard Gaussian. The origin is nearest to the narrowest Gaussians, whose
     * covariance would lose the most beside μμᵀ.
     *
     * @param gradients whether the result lies in the hull of the gradients, and so is narrow too
     */
    static MomentChart suiting(double[][] points, int d, boolean gradients) {
        List<double[][]> covariances =
                Arrays.stream(points).map(point -> Symmetric.typed(point, d)).toList();
        Congruence narrow = Congruence.whiteningHarmonicMean(covariances, false);
        double[] first = Arrays.copyOf(points[0], d);
        double[] pull = new double[d];
        for (int i = 0; i < points.length; i++) {
            Checkpoint.pass();
            double[] apart = narrow.apply(Vectors.minus(Arrays.copyOf(points[i], d), first));
            DefiniteMatrix covariance = DefiniteMatrix.of(narrow.apply(covariances.get(i)));
            Vectors.add(pull, 1.0 / points.length, Matrices.times(covariance.inverse(), apart));
        }
        double[] origin = Vectors.plus(first, 1, narrow.undoing().apply(pull));
        Congruence there = narrow;
        if (!gradients) {
            MomentChart rough = new MomentChart(origin, narrow, narrow);
            Stream<double[][]> moments = Arrays.stream(points).map(p -> Symmetric.unpack(rough.coordinates(p), d));
            there = narrow.then(Congruence.whiteningMean(moments.toList(), false));
        }
        return new MomentChart(origin, there, there.undoing());
    }

    @Override
    public LegendreFunction function() {
        return GaussianMoments.INSTANCE;
    }

    /** The origin is taken off the decimal that was typed, so that a far mean costs no digits. */
    private double[] shifted(double[] typed) {
        IntFunction<BigDecimal> exact = i -> BigDecimal.valueOf(typed[i]).subtract(new BigDecimal(origin[i]));
        return Vectors.of(
                origin.length, i -> origin[i] == 0 ? typed[i] : exact.apply(i).doubleValue());
    }

    @Override
    public double[] coordinates(double[] typed) {
        double[] mean = there.apply(shifted(typed));
        double[][] covariance = there.apply(Symmetric.typed(typed, mean.length));
        double[][] moments = Symmetric.of(mean.length, (i, j) -> Math.fma(mean[i], mean[j], covariance[i][j]));
        return Vectors.joined(mean, Symmetric.pack(moments));
    }

    @Override
    public double[] noise(double[] typed, double[] coordinates) {
        int d = origin.length;
        double[] shifted = shifted(typed);
        double[] mean = there.apply(shifted);
        // A mean with all the digits of a double was rounded, and that does not shrink with its distance from the
        // origin.
        IntToDoubleFunction ofTyping =
                i -> BigDecimal.valueOf(typed[i]).precision() > 15 ? 2 * Vectors.rounding(typed[i]) : 0;
        double[] ofMean = there.spread(Vectors.of(d, i -> Vectors.rounding(shifted[i]) + ofTyping.applyAsDouble(i)));
        double[][] ofCovariance = there.spread(Symmetric.rounding(typed, d));
        Symmetric.Entries ofProduct =
                (i, j) -> Math.abs(mean[i]) * ofMean[j] + ofMean[i] * (Math.abs(mean[j]) + ofMean[j]);
        double[][] ofMoments = Matrices.plus(ofCovariance, 1, Symmetric.of(d, ofProduct));
        return Vectors.widened(Vectors.joined(ofMean, Symmetric.pack(ofMoments)), 3, coordinates);
    }

    @Override
    public Bounded typed(Bounded coordinates) {
        int d = origin.length;
        Bounded centered =
                Gaussians.moved(new Bounded(unpacked(coordinates.values()), unpacked(coordinates.errors())), -1);
        double[] errors = Vectors.widened(centered.errors(), 6, centered.values());
        double[] mean = Vectors.plus(origin, 1, back.apply(Arrays.copyOf(centered.values(), d)));
        double[] values = Gaussians.joined(mean, back.apply(Symmetric.typed(centered.values(), d)));
        double[] spread =
                Gaussians.joined(back.spread(Arrays.copyOf(errors, d)), back.spread(Symmetric.typed(errors, d)));
        return new Bounded(values, Vectors.widened(spread, 2, values));
    }

    private double[] unpacked(double[] x) {
        return Gaussians.joined(Arrays.copyOf(x, origin.length), Symmetric.unpack(x, origin.length));
    }
}
