package org.bregman.solver.internal.convex;

import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.bregman.functions.Interval;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.SeparableFunction;
import org.bregman.functions.numerics.LineSearch;
import org.bregman.functions.numerics.Matrices;
import org.bregman.functions.numerics.Roundings;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.work.Budget;
import org.bregman.solver.internal.linear.Echelon;
import org.bregman.solver.internal.noise.ErrorModel;
import org.bregman.solver.internal.work.Shares;
import org.jspecify.annotations.Nullable;

/**
 * Damped Newton for the minimum of f(y) − ⟨target, y⟩ over a flat, where ∇f(y) − target is orthogonal to the flat.
 *
 * <p>The flat is parametrised by its pivot coordinates. For a separable f the pivots are kept on the coordinates of highest
 * curvature, and their steps are taken in the gradient. A coordinate can then go to e⁻¹⁰⁰⁰ in one step, and its gradient stays
 * exact when it has itself rounded onto the boundary.
 */
public final class Minimiser {
    /** Measured: after so many steps a slope of so many times its noise will do. The caller's error bound is from the residual. */
    private static final int PATIENCE = 60;

    private static final double SETTLED_LATE = 100;

    /** Measured: a step may end on a slope of this share of the one that it began on. */
    public static final double OVERSHOOT = 0.3;

    /** Measured: the shares of the way to the end of the gradient's range that a leap tries. */
    private static final double[] LEAPS = {1 - 1e-6, 0.97};

    /** The limits on the steps of a run, on the halvings of a step, and on the trial points of the whole search. */
    private record Limits(int steps, int halvings, int trials) {}

    /** Measured. A function that is not separable gives up sooner, since each of its values may itself cost a Newton run. */
    private static final Limits SEPARABLE = new Limits(400, 200, 20_000);

    private static final Limits COUPLED = new Limits(120, 60, 600);

    /** A place, its gradient, and how far the pivots have moved to get there. */
    private record Trial(double[] y, double[] gradient, double[] moved) {}

    private final ErrorModel model;
    private final LegendreFunction f;
    private final @Nullable SeparableFunction separable;
    private final double[] origin;
    private final Limits limits;
    private final Budget trials;
    private Echelon basis;
    private Trial at;
    private @Nullable RestrictedHessian curvature;
    private boolean far;

    /** The gradient at the start is given, since the caller may know it where the start has rounded onto the boundary. */
    public Minimiser(ErrorModel model, Echelon basis, double[] origin, double[] start, double[] gradient) {
        this.model = model;
        this.basis = basis;
        this.origin = origin;
        f = model.f;
        separable = f instanceof SeparableFunction scalar ? scalar : null;
        limits = separable != null ? SEPARABLE : COUPLED;
        trials = new Budget(limits.trials);
        at = new Trial(start, gradient, new double[basis.rank()]);
    }

    /** Prepares for a minimum that may be hundreds of orders of magnitude from the start. */
    public Minimiser fromAfar() {
        far = separable != null;
        return this;
    }

    public double[] point() {
        return at.y;
    }

    public double[] gradient() {
        return at.gradient;
    }

    /** The flat's basis, whose pivots change during a run. */
    public Echelon basis() {
        return basis;
    }

    /** The last step, in the pivot coordinates. */
    public double[] lastStep() {
        return at.moved;
    }

    /** Whether the minimum was reached. Before each step after the first few, the run asks whether to stop. */
    public boolean run(double[] target, BooleanSupplier hopeless) {
        return run(pivots -> target, hopeless);
    }

    /** The same where the target can be written anew for each choice of pivots, so that it has no large terms that cancel. */
    public boolean run(Function<Echelon, double[]> targets, BooleanSupplier hopeless) {
        for (int count = 0; count < limits.steps; count++) {
            if (count > 2 && hopeless.getAsBoolean()) {
                return false;
            }
            RestrictedHessian local = separable != null
                    ? DiagonalHessian.at(separable, at.y, basis, curvature)
                    : new DenseHessian(model, at.y, basis);
            curvature = local;
            basis = local.basis();
            double[] target = targets.apply(basis);
            double[] slope = slope(at.gradient, target);
            double[] noise = slopeNoise(local, target);
            double[] real = Vectors.beyondNoise(slope, Vectors.times(count < PATIENCE ? 1 : SETTLED_LATE, noise));
            if (Vectors.isZero(real)) {
                polish(local.step(slope));
                return true;
            }
            if (!advance(local.step(real), real, noise, target)) {
                return false;
            }
        }
        return false;
    }

    /** What errors of the basis equations, of the flat's place and of the target do to the minimiser of the last run. */
    public RestrictedHessian.Errors propagate(
            double[] equationError, double[] placeError, double[] gradientError, double[] gradient) {
        return Objects.requireNonNull(curvature).propagate(equationError, placeError, gradientError, gradient);
    }

    private double[] slope(double[] gradient, double[] target) {
        return Matrices.times(basis.reduced(), Vectors.minus(gradient, target));
    }

    private double[] slopeNoise(RestrictedHessian local, double[] target) {
        double[] rounding = new double[origin.length];
        Vectors.addAbs(rounding, Roundings.OPERATION, at.y);
        Vectors.addAbs(rounding, Roundings.OPERATION, origin);
        double[] noise = gradientNoise();
        Vectors.addAbs(noise, Roundings.FORMULA, target);
        double[] pointError = basis.fold(rounding);
        for (int pivot : basis.pivots()) {
            double size = Math.abs(at.y[pivot]);
            pointError[pivot] = f.domain().interval().clearance(at.y[pivot]) > Shares.COARSE * size
                    ? Roundings.OPERATION * size
                    : 0;
        }
        return local.slopeError(pointError, noise);
    }

    /** The error in evaluating the gradient at the present point. */
    public double[] gradientNoise() {
        double[] noise = model.evaluationNoise(at.y);
        Interval interval = f.domain().interval();
        for (int j = 0; j < noise.length; j++) {
            noise[j] = (interval.isInterior(at.y[j]) ? noise[j] : 0) + 4 * Vectors.rounding(at.gradient[j]);
        }
        return noise;
    }

    /** A last step within the noise needs no line search. */
    private void polish(RestrictedHessian.Step step) {
        if (Vectors.isFinite(step.ofGradient())) {
            at = Objects.requireNonNullElse(trial(step, 1), at);
        }
    }

    /** Takes the longest of the shortened steps that stays inside and does not run far past the minimum. */
    private boolean advance(RestrictedHessian.Step step, double[] slope, double[] noise, double[] target) {
        if (!Vectors.isFinite(step.ofGradient())) {
            return false;
        }
        DoubleFunction<@Nullable Trial> along = length -> {
            Trial trial = trials.spend() ? trial(step, length) : null;
            if (trial == null) {
                return null;
            }
            double allowed = OVERSHOOT * Math.abs(Vectors.dot(slope, trial.moved)) + Vectors.absDot(trial.moved, noise);
            return Vectors.dot(slope(trial.gradient, target), trial.moved) <= allowed ? trial : null;
        };
        Trial taken = along.apply(1);
        if (taken == null && far) {
            taken = leap(step, along);
        }
        if (taken == null) {
            taken = LineSearch.backtrack(0.5, Math.scalb(1.0, 1 - limits.halvings), along);
        }
        if (taken == null) {
            return false;
        }
        at = taken;
        return true;
    }

    /** Goes nearly all the way to the end of the gradient's range, or else searches the exponent of the length. */
    private @Nullable Trial leap(RestrictedHessian.Step step, DoubleFunction<@Nullable Trial> along) {
        Interval range = model.conjugate().f.domain().interval();
        double reach = 1;
        for (int k = 0; k < basis.rank(); k++) {
            double change = step.ofGradient()[k];
            if (change != 0) {
                double room = (change > 0 ? range.upper() : range.lower()) - at.gradient[basis.pivots()[k]];
                reach = Math.min(reach, room / change);
            }
        }
        for (double share : LEAPS) {
            Trial taken = along.apply(reach * share);
            if (taken != null) {
                return taken;
            }
        }
        return LineSearch.byExponent(reach, along);
    }

    /** Null if the step leaves the interior. */
    private @Nullable Trial trial(RestrictedHessian.Step step, double length) {
        if (separable != null) {
            return trialByGradient(Vectors.plus(basis.atPivots(at.gradient), length, step.ofGradient()));
        }
        double[] next = basis.point(origin, Vectors.plus(basis.atPivots(at.y), length, step.ofPoint()));
        return Vectors.isFinite(next) && f.domain().isInterior(next) ? reached(next, f.gradient(next)) : null;
    }

    /** The pivots are placed by their gradients, and may round onto the boundary. */
    private @Nullable Trial trialByGradient(double[] pivotGradient) {
        LegendreFunction conjugate = model.conjugate().f;
        if (!conjugate.domain().isInterior(pivotGradient)) {
            return null;
        }
        double[] next = basis.point(origin, conjugate.gradient(pivotGradient));
        double[] others = next.clone();
        for (int pivot : basis.pivots()) {
            others[pivot] = f.domain().interval().interiorPoint();
        }
        if (!Vectors.isFinite(next) || !f.domain().isInterior(others)) {
            return null;
        }
        double[] gradient = f.gradient(others);
        for (int k = 0; k < pivotGradient.length; k++) {
            gradient[basis.pivots()[k]] = pivotGradient[k];
        }
        return reached(next, gradient);
    }

    private @Nullable Trial reached(double[] y, double[] gradient) {
        return Vectors.isFinite(gradient)
                ? new Trial(y, gradient, Vectors.minus(basis.atPivots(y), basis.atPivots(at.y)))
                : null;
    }
}
