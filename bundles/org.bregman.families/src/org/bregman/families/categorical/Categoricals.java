package org.bregman.families.categorical;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.bregman.families.TypedMatrix;
import org.bregman.functions.Bounded;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.numerics.Probabilities;
import org.bregman.functions.numerics.SinglePrecision;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.support.SpecialCharts;
import org.bregman.functions.support.Subscripts;

/** Probability vectors under the Kullback–Leibler divergence. */
public final class Categoricals implements SpecialCharts {
    /** Probabilities that a program has computed sum to 1 only so far. */
    private static final double TOLERANCE = 1e-12;

    private static final CategoricalEntropy OWN = new CategoricalEntropy();

    /** One coordinate for each category, so that a small probability keeps its digits. */
    private record Redundant(LegendreFunction function) implements Chart {
        @Override
        public double[] coordinates(double[] typed) {
            return Probabilities.normalized(typed);
        }

        /** A probability above three quarters is what the others leave. */
        @Override
        public Bounded typed(Bounded coordinates) {
            double[] p = coordinates.values().clone();
            double[] errors = coordinates.errors().clone();
            int k = Probabilities.largest(p);
            if (p[k] > 0.75 && Probabilities.rest(errors, k) < errors[k]) {
                p[k] = 1 - Probabilities.rest(p, k);
                errors[k] = Probabilities.rest(errors, k);
            }
            return new Bounded(p, Vectors.widened(errors, 2, p));
        }

        @Override
        public double roundings() {
            return 1;
        }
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
                .mapToObj(i -> "p" + Subscripts.of(i))
                .toList();
    }

    @Override
    public Optional<String> fault(double[] typed, boolean interior) {
        double sum = Vectors.sum(typed);
        for (int i = 0; i < typed.length; i++) {
            if (typed[i] < 0 || typed[i] == 0 && interior) {
                return Optional.of("gives category " + (i + 1) + " the probability " + TypedMatrix.number(typed[i])
                        + (typed[i] < 0 ? "" : ", and backward results need positive numbers"));
            }
        }
        double miss = Math.abs(sum - 1);
        if (miss <= TOLERANCE || miss <= SinglePrecision.roundings(typed.length) && SinglePrecision.holds(typed)) {
            return Optional.empty();
        }
        String shown = miss < 1e-5 || Double.isInfinite(sum) ? String.valueOf(sum) : TypedMatrix.number(sum);
        return Optional.of("has probabilities that sum to " + shown + ", not 1");
    }

    @Override
    public Chart chart(int count) {
        return OWN;
    }

    @Override
    public Chart chartForPseudoCenters(int count) {
        return new Redundant(new SimplexEntropy(SimplexEntropy.CENTERED));
    }

    /** Gradients are measured from the category that is never small. */
    @Override
    public Chart chartFor(double[][] points, boolean gradients) {
        double[] least = points[0].clone();
        for (double[] point : points) {
            Arrays.setAll(least, i -> Math.min(least[i], point[i]));
        }
        return new Redundant(gradients ? new SimplexEntropy(Probabilities.largest(least)) : OrthantEntropy.INSTANCE);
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
        double[] logarithms = Vectors.map(p, Math::log);
        double[] errors = Vectors.widened(MathArrays.scale(2, MathArrays.ebeDivide(typed.errors(), p)), 4, logarithms);
        double mean = Arrays.stream(logarithms).average().orElseThrow();
        double meanError = Arrays.stream(errors).average().orElseThrow();
        return Optional.of(
                new Bounded(Vectors.map(logarithms, t -> t - mean), Vectors.map(errors, error -> error + meanError)));
    }

    @Override
    public Optional<String> radiusName(double[][] points, boolean forward) {
        return forward
                ? Optional.of("channel capacity")
                : Optional.of("Chernoff information").filter(name -> points.length == 2);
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
