package org.bregman.solver.internal.projection;

import java.util.Arrays;
import org.bregman.functions.Interval;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.numerics.Factorisations;
import org.bregman.functions.numerics.LineSearch;
import org.bregman.functions.numerics.Matrices;
import org.bregman.functions.numerics.Roundings;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.work.Budget;
import org.bregman.functions.work.Checkpoint;
import org.bregman.solver.internal.convex.DenseHessian;
import org.bregman.solver.internal.noise.ErrorModel;
import org.bregman.solver.internal.noise.Estimate;

/** Newton's method for a stationary point of D(y, ·) on a flat, under a function that is not separable. */
final class DenseForwardDescent {
    /** Measured: far from the minimum the steps are those of the natural gradient, and gain little each. */
    private static final int MOST_STEPS = 400;

    /** Measured: the share of a product with the Hessian that may be wrong, as it may come from differences. */
    private static final double PRODUCT_NOISE = 1e-7;

    /** Measured: a step of less than this relative size is taken whole, and ends the run unless the next is shorter by this factor. */
    private static final double NEWTON = 1e-6;

    private static final double PROGRESS = 1.1;

    /** Derived: about the cube root of ε, which suits a central difference. */
    private static final double DIFFERENCE = 1e-5;

    private final ErrorModel model;
    private final LegendreFunction f;
    private final double[] y;
    private final SpannedFlat flat;
    private final double[][] rows;

    DenseForwardDescent(ErrorModel model, double[] y, SpannedFlat flat) {
        this.model = model;
        f = model.f;
        this.y = y;
        this.flat = flat;
        rows = flat.basis().reduced();
    }

    Estimate run(double[] start) {
        double[] z = start;
        double previous = Double.POSITIVE_INFINITY;
        for (Budget budget = new Budget(MOST_STEPS); budget.spend(); ) {
            double[] step = step(z);
            double[] next = Vectors.plus(z, 1, step);
            double size = relativeSize(step, z);
            if (size < NEWTON && f.domain().isInterior(next)) {
                if (size < Roundings.ROUTINE || size > previous / PROGRESS) {
                    return estimate(next);
                }
            } else {
                double[] from = z;
                double level = f.distance(y, from);
                double length = LineSearch.halve(
                        1, Vectors.EPS * Vectors.EPS, part -> f.distance(y, Vectors.plus(from, part, step)) <= level);
                if (length == 0) {
                    break;
                }
                next = Vectors.plus(from, length, step);
            }
            previous = size;
            z = next;
        }
        throw ForwardDescent.notFound();
    }

    private double relativeSize(double[] step, double[] z) {
        double whole = Math.max(Vectors.maxAbs(z), Vectors.maxAbs(y));
        Interval interval = f.domain().interval();
        return Vectors.maxAbs(Vectors.of(z.length, j -> step[j] / Math.min(whole, interval.clearance(z[j]))));
    }

    private double[] gradient(double[] z) {
        return f.hessianTimes(z, Vectors.minus(z, y));
    }

    /** The Hessian of D(y, ·) times each direction. */
    private double[][] curved(double[] z) {
        double[][] curved = new double[rows.length][];
        for (int k = 0; k < rows.length; k++) {
            Checkpoint.pass();
            double h = DIFFERENCE / relativeSize(rows[k], z);
            double[] above = Vectors.plus(z, h, rows[k]);
            double[] below = Vectors.plus(z, -h, rows[k]);
            boolean inside = h > 0 && f.domain().isInterior(above) && f.domain().isInterior(below);
            curved[k] = inside
                    ? Vectors.times(0.5 / h, Vectors.minus(gradient(above), gradient(below)))
                    : f.hessianTimes(z, rows[k]);
        }
        return curved;
    }

    /** Newton's step where the true Hessian is definite, and the natural gradient elsewhere. */
    private double[] step(double[] z) {
        double[] slope = Matrices.times(rows, gradient(z));
        double[] step = Matrices.times(Factorisations.invertDefinite(Matrices.gram(rows, curved(z))), slope);
        if (Vectors.isFinite(step)) {
            return flat.basis().combine(Vectors.times(-1, step));
        }
        return flat.basis()
                .combine(new DenseHessian(model, z, flat.basis()).step(slope).ofPoint());
    }

    private Estimate estimate(double[] z) {
        double[] error = flat.placeError(z);
        if (rows.length > 0) {
            double[] gradient = gradient(z);
            double[] noise = model.spread(z, Vectors.plus(Vectors.roundings(y), 2, Vectors.roundings(z)));
            double ofProducts = PRODUCT_NOISE * Vectors.maxAbs(gradient);
            Arrays.setAll(noise, j -> noise[j] + ofProducts);
            double[][] curved = curved(z);
            double[] pushed = Vectors.plus(
                    flat.basis().atPivots(flat.slopeError(gradient, noise)), 1, Matrices.absTimes(curved, error));
            Vectors.addAbs(pushed, 1, Matrices.times(rows, gradient));
            Matrices.addAbs(error, Matrices.absTimes(Factorisations.invert(Matrices.gram(rows, curved)), pushed), rows);
        }
        return Estimate.doubled(z, error);
    }
}
