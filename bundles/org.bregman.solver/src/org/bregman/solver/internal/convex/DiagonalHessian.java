package org.bregman.solver.internal.convex;

import org.bregman.functions.SeparableFunction;
import org.bregman.functions.numerics.Matrices;
import org.bregman.functions.numerics.Vectors;
import org.bregman.solver.internal.linear.Echelon;
import org.bregman.solver.internal.linear.ReducedGram;
import org.bregman.solver.internal.linear.SquareMatrix;
import org.bregman.solver.internal.noise.Estimate;
import org.jspecify.annotations.Nullable;

/**
 * The {@link RestrictedHessian} of a separable function. Rows are scaled by the pivots' weights √φ″, and the pivots are the
 * heaviest columns, so the matrix that is inverted is the identity plus a modest term, however the weights differ.
 */
final class DiagonalHessian implements RestrictedHessian {
    /** Measured: weights within this share of the last ones keep the old inverse. Below this rank a new one is cheap, and they must be closer. */
    private static final double ALIKE = 0.01;

    private static final int COSTLY_RANK = 8;

    /** Derived: a weight so many times the others decides every double, and must still leave room below the overflow. */
    private static final double EXTREME = 1e30;

    private static final double LARGEST = 1e305;

    private final SeparableFunction f;
    private final Echelon basis;
    private final double[] weight;
    private final double[] pivotWeight;
    private final SquareMatrix inverse;

    private DiagonalHessian(SeparableFunction f, double[] weight, Echelon basis) {
        this.f = f;
        this.weight = weight;
        this.basis = basis;
        pivotWeight = basis.atPivots(weight);
        inverse = ReducedGram.inverse(basis, weight);
    }

    /** The previous curvature is kept if no weight has changed enough to slow Newton's method much. */
    static RestrictedHessian at(SeparableFunction f, double[] y, Echelon basis, @Nullable RestrictedHessian previous) {
        double[] weight = weights(f, y);
        if (previous instanceof DiagonalHessian old
                && old.isLike(weight, basis.rank() < COSTLY_RANK ? ALIKE * ALIKE : ALIKE)) {
            return old;
        }
        return new DiagonalHessian(f, weight, basis.favouring(weight));
    }

    private boolean isLike(double[] other, double allowed) {
        for (int j = 0; j < other.length; j++) {
            if (!(Math.abs(other[j] - weight[j]) <= allowed * other[j])) {
                return false;
            }
        }
        return true;
    }

    /** A coordinate that has rounded onto the boundary, or whose curvature has vanished, gets an extreme finite weight. */
    private static double[] weights(SeparableFunction f, double[] y) {
        double[] weight = new double[y.length];
        double least = 1;
        double most = 1;
        for (int j = 0; j < y.length; j++) {
            double w = f.interval().isInterior(y[j]) ? f.metric(y[j]) : Double.POSITIVE_INFINITY;
            weight[j] = w;
            if (w > 0 && w < Double.POSITIVE_INFINITY) {
                least = Math.min(least, w);
                most = Math.max(most, w);
            }
        }
        for (int j = 0; j < y.length; j++) {
            if (weight[j] == Double.POSITIVE_INFINITY) {
                weight[j] = Math.min(LARGEST, EXTREME * most);
            } else if (!(weight[j] >= 1 / LARGEST)) {
                weight[j] = Math.max(1 / LARGEST, least / EXTREME);
            }
        }
        return weight;
    }

    @Override
    public Echelon basis() {
        return basis;
    }

    @Override
    public Step step(double[] slope) {
        double[] scaled = inverse.times(Vectors.of(slope.length, k -> -slope[k] / pivotWeight[k]));
        return new Step(
                Vectors.of(scaled.length, k -> scaled[k] / pivotWeight[k]), Vectors.timesEach(scaled, pivotWeight));
    }

    @Override
    public double[] slopeError(double[] pointError, double[] gradientError) {
        return Matrices.absTimes(basis.reduced(), ofGradient(pointError, gradientError));
    }

    private double[] ofGradient(double[] pointError, double[] gradientError) {
        return Vectors.of(weight.length, j -> weight[j] * pointError[j] * weight[j] + gradientError[j]);
    }

    @Override
    public Errors propagate(double[] equationError, double[] hullError, double[] gradientError, double[] gradient) {
        int r = basis.rank();
        SquareMatrix response = inverse.inUnits(pivotWeight);
        double[] ofPivotGradient = Matrices.absTimes(response.times(basis.transform()), equationError);
        Vectors.add(ofPivotGradient, 1, Matrices.absTimes(response.rows(), slopeError(hullError, gradientError)));
        double[] moved = new double[r];
        for (int k = 0; k < r; k++) {
            int pivot = basis.pivots()[k];
            moved[k] = Estimate.spread(f.conjugate(), gradient[pivot], ofPivotGradient[k] + gradientError[pivot]);
        }
        double[] ofPoint = hullError.clone();
        Matrices.addAbs(ofPoint, moved, basis.reduced());
        double[] ofGradient = ofGradient(ofPoint, gradientError);
        for (int k = 0; k < r; k++) {
            ofGradient[basis.pivots()[k]] = ofPivotGradient[k] + gradientError[basis.pivots()[k]];
        }
        return new Errors(ofPoint, ofGradient);
    }
}
