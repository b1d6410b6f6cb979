package org.bregman.families;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.util.MathArrays;
import org.bregman.functions.Bounded;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.PointForm;
import org.bregman.functions.StandardFunctions;
import org.bregman.functions.numerics.Vectors;

/** Probability vectors under the Kullback–Leibler divergence. */
public final class Categoricals implements PointForm {
    /** Probabilities that a program has computed sum to 1 only so far. */
    private static final double TOLERANCE = 1e-12;

    private static final CategoricalEntropy OWN = new CategoricalEntropy(new SimplexBasis.Orthonormal());

    /** Within their own hull probabilities keep their sum, so there the entropy of the whole orthant serves. */
    private record Orthant() implements Chart {
        @Override
        public LegendreFunction function() {
            return StandardFunctions.NEGATIVE_ENTROPY;
        }

        @Override
        public double[] coordinates(double[] typed) {
            return normalized(typed);
        }

        @Override
        public Bounded typed(Bounded coordinates) {
            return coordinates;
        }

        @Override
        public double roundings() {
            return 2;
        }
    }

    static double[] normalized(double[] typed) {
        double sum = Arrays.stream(typed).sum();
        return Math.abs(sum - 1) <= 2 * Vectors.EPS
                ? typed
                : Arrays.stream(typed).map(p -> p / sum).toArray();
    }

    static Optional<String> chernoff(double[][] points, boolean forward) {
        return Optional.of("Chernoff information").filter(name -> !forward && points.length == 2);
    }

    @Override
    public LegendreFunction function() {
        return OWN;
    }

    @Override
    public List<String> names(int count) {
        if (count < 2) {
            throw new IllegalArgumentException(
                    "A point has one number, but a categorical distribution needs the probability of each category, such as p and 1 − p.");
        }
        return IntStream.rangeClosed(1, count)
                .mapToObj(i -> "p" + TypedMatrix.subscript(i))
                .toList();
    }

    @Override
    public Optional<String> fault(double[] typed, boolean interior) {
        double sum = Arrays.stream(typed).sum();
        for (int i = 0; i < typed.length; i++) {
            if (typed[i] < 0 || typed[i] == 0 && interior) {
                return Optional.of("gives category " + (i + 1) + " the probability " + TypedMatrix.number(typed[i])
                        + (typed[i] < 0 ? "" : ", where f has no gradient"));
            }
        }
        return Math.abs(sum - 1) <= TOLERANCE
                ? Optional.empty()
                : Optional.of("has probabilities that sum to "
                        + (Math.abs(sum - 1) < 1e-5 || Double.isInfinite(sum)
                                ? String.valueOf(sum)
                                : TypedMatrix.number(sum))
                        + ", not 1");
    }

    @Override
    public Chart chart(int count) {
        return OWN;
    }

    /** The category that is left out is the one that is never small. */
    @Override
    public Chart chartFor(double[][] points, boolean gradients) {
        double[] least = points[0].clone();
        for (double[] point : points) {
            Arrays.setAll(least, i -> Math.min(least[i], point[i]));
        }
        return gradients
                ? new CategoricalEntropy(new SimplexBasis.AllBut(new ArrayRealVector(least).getMaxIndex()))
                : new Orthant();
    }

    @Override
    public Optional<Bounded> expectation(Bounded typed) {
        return Optional.of(typed);
    }

    /** The logarithms less their mean. */
    @Override
    public Optional<Bounded> natural(Bounded typed) {
        double[] p = typed.values();
        if (IntStream.range(0, p.length).anyMatch(i -> p[i] <= 2 * typed.errors()[i])) {
            return Optional.empty();
        }
        double[] logarithms = Arrays.stream(p).map(Math::log).toArray();
        double[] errors =
                Symmetric.widened(MathArrays.scale(2, MathArrays.ebeDivide(typed.errors(), p)), 4, logarithms);
        double mean = Arrays.stream(logarithms).average().orElseThrow();
        double meanError = Arrays.stream(errors).average().orElseThrow();
        return Optional.of(new Bounded(
                Arrays.stream(logarithms).map(t -> t - mean).toArray(),
                Arrays.stream(errors).map(error -> error + meanError).toArray()));
    }

    @Override
    public Optional<String> radiusName(double[][] points, boolean forward) {
        return forward ? Optional.of("channel capacity") : chernoff(points, false);
    }

    @Override
    public boolean isCapacity(double[][] points, boolean forward) {
        return forward;
    }

    @Override
    public Look look() {
        return Look.PROBABILITIES;
    }
}
