package org.bregman.families;

import java.util.function.IntFunction;
import org.bregman.functions.Domain;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.Location;
import org.bregman.functions.support.BackwardStable;
import org.bregman.functions.work.OwnFunction;

/**
 * A function of symmetric matrices, on the Hermitian ones. Its d² coordinates are those of the real part, and then √2
 * times the imaginary part above the diagonal, so that ⟨X, Y⟩ = Re tr XY. Its values are half those of the real form.
 */
class HermitianFunction implements OwnFunction {
    private final LegendreFunction real;
    private final Domain domain;

    private HermitianFunction(LegendreFunction real) {
        this.real = real;
        Domain wide = real.domain();
        IntFunction<double[]> inside = n -> project(wide.interiorPoint(embed(new double[n], -1).length), -1);
        String description = wide + " with complex entries";
        domain = wide.shape()
                .map(shape -> Domain.curved(description, new Cone(shape), inside))
                .orElse(wide);
    }

    static LegendreFunction of(LegendreFunction real) {
        return real instanceof BackwardStable stable ? new Stable(real, stable) : new HermitianFunction(real);
    }

    private static final class Stable extends HermitianFunction implements BackwardStable {
        private final BackwardStable stable;

        Stable(LegendreFunction real, BackwardStable stable) {
            super(real);
            this.stable = stable;
        }

        @Override
        public double[] evaluationNoise(double[] x) {
            return project(stable.evaluationNoise(embed(x, -1)), 1);
        }
    }

    private record Cone(Domain.Curved real) implements Domain.Curved {
        @Override
        public Location locate(double[] x, double[] errors) {
            return real.locate(embed(x, -1), embed(errors, 1));
        }

        @Override
        public double support(double[] direction, double[] errors) {
            return real.support(embed(direction, -1), embed(errors, 1)) / 2;
        }
    }

    /** Where the entry (i, j), with i ≤ j, stands among the coordinates of a symmetric matrix. */
    private static int at(int size, int i, int j) {
        return Symmetric.diagonal(size, i) + j - i;
    }

    /** The coordinates of the real form. The sign is −1 for values, and 1 for bounds on their errors. */
    static double[] embed(double[] x, int sign) {
        int d = (int) Math.sqrt(x.length);
        double[] wide = new double[Symmetric.length(2 * d)];
        for (int i = 0, k = 0, l = Symmetric.length(d); i < d; i++) {
            for (int j = i; j < d; j++, k++) {
                wide[at(2 * d, i, j)] = x[k];
                wide[at(2 * d, d + i, d + j)] = x[k];
                if (j > i) {
                    wide[at(2 * d, i, d + j)] = sign * x[l];
                    wide[at(2 * d, j, d + i)] = x[l++];
                }
            }
        }
        return wide;
    }

    /** The way back, which takes the mean of the two copies of each number. */
    static double[] project(double[] wide, int sign) {
        int d = Symmetric.size(wide.length) / 2;
        double[] x = new double[d * d];
        for (int i = 0, k = 0, l = Symmetric.length(d); i < d; i++) {
            for (int j = i; j < d; j++) {
                x[k++] = wide[at(2 * d, i, j)] / 2 + wide[at(2 * d, d + i, d + j)] / 2;
                if (j > i) {
                    x[l++] = wide[at(2 * d, j, d + i)] / 2 + sign * wide[at(2 * d, i, d + j)] / 2;
                }
            }
        }
        return x;
    }

    @Override
    public Domain domain() {
        return domain;
    }

    @Override
    public boolean allows(int dimension) {
        return Math.sqrt(dimension) == Math.rint(Math.sqrt(dimension));
    }

    @Override
    public LegendreFunction conjugate() {
        return of(real.conjugate());
    }

    @Override
    public double value(double[] x) {
        return real.value(embed(x, -1)) / 2;
    }

    @Override
    public double[] gradient(double[] x) {
        return project(real.gradient(embed(x, -1)), -1);
    }

    @Override
    public double[] hessianTimes(double[] x, double[] v) {
        return project(real.hessianTimes(embed(x, -1), embed(v, -1)), -1);
    }

    @Override
    public double[] gradientError(double[] x, double[] error) {
        return project(real.gradientError(embed(x, -1), embed(error, 1)), 1);
    }

    @Override
    public double[] gradientNoise(double[] x) {
        return project(real.gradientNoise(embed(x, -1)), 1);
    }

    @Override
    public double distance(double[] x, double[] y) {
        return real.distance(embed(x, -1), embed(y, -1)) / 2;
    }
}
