package org.bregman.families;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bregman.functions.Bounded;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.Location;
import org.bregman.functions.PointForm;
import org.bregman.functions.numerics.Matrices;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.support.Subscripts;

/** Gaussians under the Kullback–Leibler divergence, typed as the mean and then the covariance row by row. */
public final class Gaussians implements PointForm {

    private static int variables(int count) {
        return (int) Math.sqrt(count);
    }

    /** With μμᵀ added to the matrix, or taken off it. */
    static Bounded moved(Bounded typed, int sign) {
        double[] x = typed.values();
        int d = variables(x.length);
        double[] values = x.clone();
        double[] errors = Vectors.widened(typed.errors(), 3, x);
        for (int k = d; k < x.length; k++) {
            int i = (k - d) / d;
            int j = (k - d) % d;
            values[k] = Math.fma(sign * x[i], x[j], x[k]);
            errors[k] += Math.abs(x[i]) * errors[j] + errors[i] * (Math.abs(x[j]) + errors[j]);
        }
        return new Bounded(values, errors);
    }

    @Override
    public LegendreFunction function() {
        return GaussianMoments.INSTANCE;
    }

    @Override
    public List<String> names(int count) {
        int d = variables(count);
        if (d + d * d != count) {
            throw new IllegalArgumentException(
                    "A point has " + count
                            + " numbers, but a Gaussian of d variables has d + d², which is 2, 6, 12, 20, …: the mean, and then the whole covariance row by row.");
        }
        List<String> covariance = TypedMatrix.names("Σ", d);
        return d == 1
                ? List.of("μ", "σ²")
                : Stream.concat(IntStream.rangeClosed(1, d).mapToObj(i -> "μ" + Subscripts.of(i)), covariance.stream())
                        .toList();
    }

    @Override
    public int twin(int index, int count) {
        int d = variables(count);
        return index < d ? index : d + TypedMatrix.twin(index - d, d);
    }

    @Override
    public Optional<String> fault(double[] typed, boolean interior) {
        if (typed.length == 2) {
            return Optional.of("has the variance " + TypedMatrix.number(typed[1]) + ", which must be above 0")
                    .filter(why -> typed[1] <= 0);
        }
        return TypedMatrix.fault(typed, variables(typed.length), "Σ", true, false);
    }

    @Override
    public Chart chart(int count) {
        return MomentChart.plain(variables(count));
    }

    @Override
    public Chart chartFor(double[][] points, boolean gradients) {
        return MomentChart.suiting(points, variables(points[0].length), gradients);
    }

    @Override
    public Optional<Bounded> expectation(Bounded typed) {
        return Optional.of(moved(typed, 1));
    }

    @Override
    public Optional<Bounded> natural(Bounded typed) {
        int d = variables(typed.values().length);
        double[][] errors = Matrices.scaled(2, Symmetric.typed(typed.errors(), d));
        double[][] matrix = Symmetric.typed(typed.values(), d);
        if (DefiniteMatrix.locate(matrix, Matrices.scaled(2, errors), true) != Location.INTERIOR) {
            return Optional.empty();
        }
        DefiniteMatrix covariance = DefiniteMatrix.of(matrix);
        double[][] precision = covariance.inverse();
        double[][] doubt = covariance.inverseError(Matrices.plus(errors, 1, covariance.noise()));
        double[] mean = Arrays.copyOf(typed.values(), d);
        double[] ofMean = Matrices.absTimes(precision, Arrays.copyOf(typed.errors(), d));
        double[] ofVector = Vectors.plus(Matrices.absTimes(doubt, mean), 1, ofMean);
        double[] values = joined(Matrices.times(precision, mean), Matrices.scaled(-0.5, precision));
        return Optional.of(new Bounded(values, joined(ofVector, Matrices.scaled(0.5, doubt))));
    }

    /** A vector and a matrix as they are typed. */
    static double[] joined(double[] vector, double[][] matrix) {
        return Vectors.joined(vector, Vectors.joined(matrix));
    }

    @Override
    public Optional<String> radiusName(double[][] points, boolean forward) {
        return Optional.of("Chernoff information").filter(name -> !forward && points.length == 2);
    }

    @Override
    public Look look() {
        return Look.GAUSSIAN;
    }
}
