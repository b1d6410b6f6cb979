package org.example.divergences;

import java.util.OptionalInt;
import java.util.Set;
import org.apache.commons.math3.exception.MathIllegalArgumentException;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.bregman.functions.Domain;
import org.bregman.functions.FunctionFactory;
import org.bregman.functions.Interval;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.Trait;

/** ½⟨x, A x⟩: a function that is not separable, has a matrix parameter, and supplies its Hessian and its conjugate. */
public final class Mahalanobis implements FunctionFactory {
    @Override
    public LegendreFunction create(Parameters parameters) {
        RealMatrix a = MatrixUtils.createRealMatrix(parameters.matrix("A"));
        try {
            return new Quadratic(
                    a, new CholeskyDecomposition(a.copy(), 1e-15, 0).getSolver().getInverse());
        } catch (MathIllegalArgumentException e) {
            throw new IllegalArgumentException("A must be square, symmetric and positive definite.", e);
        }
    }

    private record Quadratic(RealMatrix a, RealMatrix inverse) implements LegendreFunction {
        @Override
        public double value(double[] x) {
            return new ArrayRealVector(x).dotProduct(new ArrayRealVector(a.operate(x))) / 2;
        }

        @Override
        public double[] gradient(double[] x) {
            return a.operate(x);
        }

        @Override
        public Domain domain() {
            return Domain.box(Interval.REALS);
        }

        @Override
        public OptionalInt dimension() {
            return OptionalInt.of(a.getRowDimension());
        }

        @Override
        public Set<Trait> traits() {
            return Set.of(Trait.ALLOWS_FORWARD_PROJECTIONS);
        }

        @Override
        public double[] hessianTimes(double[] x, double[] v) {
            return a.operate(v);
        }

        @Override
        public double distance(double[] x, double[] y) {
            return value(new ArrayRealVector(x).subtract(new ArrayRealVector(y)).toArray());
        }

        @Override
        public LegendreFunction conjugate() {
            return new Quadratic(inverse, a);
        }
    }
}
