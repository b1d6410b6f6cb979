package org.bregman.families.categorical;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.bregman.families.DefiniteCone;
import org.bregman.functions.Bounded;
import org.bregman.functions.Domain;
import org.bregman.functions.Interval;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.Location;
import org.bregman.functions.PointForm;
import org.bregman.functions.SeparableFunction;
import org.bregman.functions.StandardFunctions;
import org.bregman.functions.numerics.Factorisations;
import org.bregman.functions.numerics.Probabilities;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.work.OwnFunction;

/** Σ pᵢ ln pᵢ on the probabilities, in the coordinates of a {@link SimplexBasis}. */
final class CategoricalEntropy implements OwnFunction, Domain.Curved, PointForm.Chart {
    private static final SeparableFunction ENTROPY = StandardFunctions.NEGATIVE_ENTROPY;

    private final Domain domain = Domain.curved("the probability vectors", this, double[]::new);
    private final LegendreFunction conjugate = new LogSumExp();

    private static double[] withOrigin(double[] v) {
        return Vectors.map(v, t -> t + 1.0 / v.length);
    }

    /** How far rounding, of the coordinates and since, can have moved each probability. */
    private double[] noise(double[] x) {
        return MathArrays.scale(Factorisations.roundings(x.length), withOrigin(SimplexBasis.expand(Vectors.abs(x), 1)));
    }

    /** One that is 0 to within rounding is 0. */
    private double[] probabilities(double[] x) {
        double[] p = withOrigin(SimplexBasis.expand(x, -1));
        double[] noise = noise(x);
        Arrays.setAll(p, i -> Math.abs(p[i]) <= noise[i] ? 0 : p[i]);
        return p;
    }

    @Override
    public LegendreFunction function() {
        return this;
    }

    @Override
    public double[] coordinates(double[] typed) {
        return SimplexBasis.reduce(Probabilities.normalized(typed), -1);
    }

    @Override
    public Bounded typed(Bounded coordinates) {
        double[] errors = Vectors.plus(SimplexBasis.expand(coordinates.errors(), 1), 2, noise(coordinates.values()));
        return new Bounded(probabilities(coordinates.values()), errors);
    }

    @Override
    public Location locate(double[] x, double[] errors) {
        double[] p = probabilities(x);
        double[] doubt = SimplexBasis.expand(errors, 1);
        if (IntStream.range(0, p.length).anyMatch(i -> !(p[i] >= -doubt[i]))) {
            return Location.OUTSIDE;
        }
        return IntStream.range(0, p.length).allMatch(i -> p[i] > doubt[i])
                ? Location.INTERIOR
                : DefiniteCone.settled(Location.UNKNOWN, errors, true);
    }

    /** The most is at a vertex. */
    @Override
    public double support(double[] direction, double[] errors) {
        double[] atVertices = Vectors.plus(SimplexBasis.expand(direction, -1), 1, SimplexBasis.expand(errors, 1));
        return atVertices[Probabilities.largest(atVertices)];
    }

    @Override
    public Domain domain() {
        return domain;
    }

    @Override
    public LegendreFunction conjugate() {
        return conjugate;
    }

    @Override
    public double value(double[] x) {
        return ENTROPY.value(probabilities(x)) + 1;
    }

    @Override
    public double[] gradient(double[] x) {
        return SimplexBasis.reduce(ENTROPY.gradient(probabilities(x)), -1);
    }

    @Override
    public double[] hessianTimes(double[] x, double[] v) {
        return SimplexBasis.reduce(ENTROPY.hessianTimes(probabilities(x), SimplexBasis.expand(v, -1)), -1);
    }

    @Override
    public double[] gradientError(double[] x, double[] error) {
        return SimplexBasis.reduce(ENTROPY.hessianTimes(probabilities(x), SimplexBasis.expand(error, 1)), 1);
    }

    @Override
    public double[] gradientNoise(double[] x) {
        double[] p = probabilities(x);
        return SimplexBasis.reduce(Vectors.widened(ENTROPY.hessianTimes(p, noise(x)), 4, ENTROPY.gradient(p)), 1);
    }

    @Override
    public double distance(double[] x, double[] y) {
        return ENTROPY.distance(probabilities(x), probabilities(y));
    }

    /** ln Σ exp((Bθ)ᵢ). */
    private final class LogSumExp implements OwnFunction {
        /** The logarithms of the probabilities. */
        private double[] logarithms(double[] theta) {
            double total = value(theta);
            return Vectors.map(SimplexBasis.expand(theta, -1), t -> t - total);
        }

        @Override
        public Domain domain() {
            return Domain.box(Interval.REALS);
        }

        private double[] softmax(double[] theta) {
            return Probabilities.softmax(SimplexBasis.expand(theta, -1));
        }

        private double[] response(double[] theta, double[] change, int sign) {
            double[] lifted = SimplexBasis.expand(change, sign);
            return SimplexBasis.reduce(Probabilities.response(softmax(theta), lifted, sign), sign);
        }

        @Override
        public LegendreFunction conjugate() {
            return CategoricalEntropy.this;
        }

        @Override
        public double value(double[] theta) {
            return Probabilities.logSumExp(SimplexBasis.expand(theta, -1));
        }

        @Override
        public double[] gradient(double[] theta) {
            return SimplexBasis.reduce(softmax(theta), -1);
        }

        @Override
        public double[] hessianTimes(double[] theta, double[] v) {
            return response(theta, v, -1);
        }

        @Override
        public double[] gradientError(double[] theta, double[] error) {
            return response(theta, error, 1);
        }

        @Override
        public double[] gradientNoise(double[] theta) {
            double[] noise =
                    Vectors.plus(response(theta, Vectors.abs(theta), 1), 1, SimplexBasis.reduce(softmax(theta), 1));
            return Vectors.times(Factorisations.roundings(theta.length), noise);
        }

        @Override
        public double distance(double[] a, double[] b) {
            return ENTROPY.conjugate().distance(logarithms(a), logarithms(b));
        }
    }
}
