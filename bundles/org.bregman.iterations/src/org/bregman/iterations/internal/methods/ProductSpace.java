package org.bregman.iterations.internal.methods;

import java.util.Arrays;
import org.bregman.functions.numerics.Vectors;
import org.bregman.iterations.internal.geometry.PrimalDual;
import org.bregman.iterations.internal.geometry.ProjectionFoot;
import org.bregman.iterations.internal.geometry.StepFailure;
import org.bregman.iterations.internal.runs.Scheme;
import org.bregman.iterations.internal.runs.StepContext;

/** The methods on two sets of the product space, C₁ × ⋯ × Cₖ and the diagonal, at k projections a step. */
public enum ProductSpace implements Scheme {
    /** Projecting onto both is the mean of the projections. */
    PROJECTIONS(1) {
        @Override
        double stride(double whole, double[] mean, int count) {
            return 1;
        }
    },
    /** With uᵢ = Pᵢx − x and their mean m, the center is on the diagonal at x + m Σ‖uᵢ‖² / (k‖m‖²). */
    REFLECTIONS(2) {
        @Override
        double stride(double whole, double[] mean, int count) {
            double ratio = whole / Vectors.norm(mean);
            if (!(ratio < 0.1 / Vectors.EPS)) {
                throw StepFailure.empty(
                        "There is no circumcenter: in the product space the three points are distinct and, to within rounding, lie on one line.");
            }
            return ratio * ratio / count;
        }

        @Override
        public boolean mayCycle() {
            return true;
        }
    };

    /** 1 projects, and 2 reflects. */
    private final int stretch;

    ProductSpace(int stretch) {
        this.stretch = stretch;
    }

    /** How many times the mean shift to go, where the shifts together have the whole length. */
    abstract double stride(double whole, double[] mean, int count);

    @Override
    public boolean needsEnergy() {
        return true;
    }

    @Override
    public double stepScale(int sets) {
        return Math.sqrt(sets);
    }

    @Override
    public PrimalDual next(StepContext step) {
        int count = step.sets().size();
        double[] from = step.from().x();
        double[] mean = new double[from.length];
        double[] lengths = new double[count];
        double[][] feet = new double[count][];
        for (int i = 0; i < count; i++) {
            ProjectionFoot foot = step.project(i, step.from());
            feet[i] = foot.point().x();
            if (foot.hasMoved()) {
                double[] shift = foot.normal();
                Vectors.add(mean, 1.0 / count, shift);
                lengths[i] = Vectors.norm(shift);
            }
        }
        step.log().ifPresent(log -> log.visitedInProduct(from, Arrays.asList(feet), mean, stretch));
        double whole = Vectors.norm(lengths);
        return step.euclidean(Vectors.plus(from, whole == 0 ? 1 : stride(whole, mean, count), mean));
    }
}
