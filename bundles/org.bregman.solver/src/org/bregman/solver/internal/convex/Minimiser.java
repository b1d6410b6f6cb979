package org.bregman.solver.internal.convex;

import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.bregman.functions.Interval;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.SeparableFunction;
import org.bregman.functions.Trait;
import org.bregman.functions.numerics.LineSearch;
import org.bregman.functions.numerics.Matrices;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.support.Checkpoint;
import org.bregman.solver.internal.linear.Echelon;
import org.jspecify.annotations.Nullable;

/**
 * Damped Newton for the minimum of f(y) − ⟨target, y⟩ over a flat, where ∇f(y) − target is orthogonal to the flat.
 *
 * <p>The flat is parametrised by its pivot coordinates. For a separable f the pivots are kept on the coordinates of
 * highest curvature, and their steps are taken in the gradient. A coordinate can then go to e⁻¹⁰⁰⁰ in one step, and its
 * gradient stays exact when it has itself rounded onto the boundary.
 */
public final class Minimiser {
    public static final int MOST_STEPS = 400;
    /** After so many steps a slope somewhat above its noise will do; the caller's error bound is from the residual. */
    private static final int PATIENCE = 60;

    private final LegendreFunction f;
    private final LegendreFunction conjugate;
    private final double[] origin;
    private final int mostSteps;
    private final int mostHalvings;
    public Echelon basis;
    public double[] y;
    public double[] gradient;
    /** The last step, in the pivot coordinates. */
    public double[] lastStep;

    private @Nullable RestrictedHessian curvature;
    private boolean far;

    public Minimiser(LegendreFunction f, LegendreFunction conjugate, Echelon basis, double[] origin, double[] start) {
        this.f = f;
        this.conjugate = conjugate;
        this.basis = basis;
        this.origin = origin;
        // Each value of a function that is not separable may itself cost a Newton run, so it gives up sooner.
        boolean separable = f instanceof SeparableFunction;
        mostSteps = separable ? MOST_STEPS : 2 * PATIENCE;
        mostHalvings = separable ? 200 : 60;
        y = start;
        gradient = f.gradient(start);
        lastStep = new double[basis.rank()];
    }

    /** Prepares for a minimum that may be hundreds of orders of magnitude from the start. */
    public Minimiser fromAfar() {
        far = true;
        return this;
    }

    /** Whether the minimum was reached. Before each step after the first few, the run asks whether to stop. */
    public boolean run(double[] target, BooleanSupplier hopeless) {
        return run(pivots -> target, hopeless);
    }

    /** The same where the target can be written anew for each choice of pivots, so that it has no large terms that cancel. */
    public boolean run(Function<Echelon, double[]> targets, BooleanSupplier hopeless) {
        for (int count = 0; count < mostSteps; count++) {
            Checkpoint.pass();
            if (count > 2 && hopeless.getAsBoolean()) {
                return false;
            }
            RestrictedHessian local = refresh();
            double[] target = targets.apply(basis);
            double[] slope = slope(gradient, target);
            double[] noise = slopeNoise(local, target);
            boolean settled = true;
            double[] real = slope.clone();
            for (int k = 0; k < slope.length; k++) {
                // Chasing the noise in one component would keep the others from settling.
                if (Math.abs(slope[k]) <= noise[k] * (count < PATIENCE ? 1 : 100)
                        && noise[k] < Double.POSITIVE_INFINITY) {
                    real[k] = 0;
                } else {
                    settled = false;
                }
            }
            slope = settled ? slope : real;
            boolean moved = advance(local.step(slope), slope, noise, target, settled);
            if (settled || !moved) {
                return settled;
            }
        }
        return false;
    }

    private RestrictedHessian refresh() {
        RestrictedHessian local = f instanceof SeparableFunction scalar
                ? DiagonalHessian.at(scalar, y, basis, curvature)
                : new DenseHessian(f, y, basis);
        basis = local.basis();
        curvature = local;
        return local;
    }

    public RestrictedHessian curvature() {
        return Objects.requireNonNull(curvature);
    }

    private double[] slope(double[] at, double[] target) {
        return Matrices.times(basis.reduced(), Vectors.minus(at, target));
    }

    private double[] slopeNoise(RestrictedHessian local, double[] target) {
        double[] rounding = new double[y.length];
        Vectors.addAbs(rounding, 2 * Vectors.EPS, y);
        Vectors.addAbs(rounding, 2 * Vectors.EPS, origin);
        double[] noise = gradientNoise();
        Vectors.addAbs(noise, 4 * Vectors.EPS, target);
        double[] pointError = basis.fold(rounding);
        for (int pivot : basis.pivots()) {
            pointError[pivot] = f.domain().interval().clearance(y[pivot]) > 1e-3 * Math.abs(y[pivot])
                    ? 2 * Vectors.EPS * Math.abs(y[pivot])
                    : 0;
        }
        return local.slopeError(pointError, noise);
    }

    /** The error in evaluating the gradient at y. */
    public double[] gradientNoise() {
        double[] noise = f.traits().contains(Trait.CAREFUL) ? new double[y.length] : f.gradientNoise(y);
        for (int j = 0; j < y.length; j++) {
            noise[j] = (f.domain().interval().isInterior(y[j]) ? noise[j] : 0) + 4 * Vectors.rounding(gradient[j]);
        }
        return noise;
    }

    /** A place along a step, its gradient, and how far the pivots have moved. */
    private record Trial(double[] y, double[] gradient, double[] moved) {}

    /** Takes the longest of the shortened steps that stays inside and does not run far past the minimum. */
    private boolean advance(
            RestrictedHessian.Step step, double[] slope, double[] noise, double[] target, boolean last) {
        if (!Vectors.isFinite(step.ofGradient())) {
            return false;
        }
        DoubleFunction<@Nullable Trial> along = length -> {
            Trial trial = trial(step, length);
            return trial == null
                            || last
                            || Vectors.dot(slope(trial.gradient, target), trial.moved)
                                    <= 0.3 * Math.abs(Vectors.dot(slope, trial.moved))
                                            + Vectors.absDot(trial.moved, noise)
                    ? trial
                    : null;
        };
        Trial taken = along.apply(1);
        if (taken == null && !last && far && f instanceof SeparableFunction) {
            taken = leap(step, along);
        }
        if (taken == null && !last) {
            taken = LineSearch.backtrack(0.5, Math.scalb(1.0, 1 - mostHalvings), along);
        }
        if (taken != null) {
            y = taken.y;
            gradient = taken.gradient;
            lastStep = taken.moved;
        }
        return taken != null;
    }

    /** Goes nearly all the way to the end of the gradient's range, or else searches the exponent of the length. */
    private @Nullable Trial leap(RestrictedHessian.Step step, DoubleFunction<@Nullable Trial> along) {
        Interval range = conjugate.domain().interval();
        double reach = 1;
        for (int k = 0; k < basis.rank(); k++) {
            double change = step.ofGradient()[k];
            double room = (change > 0 ? range.upper() : range.lower()) - gradient[basis.pivots()[k]];
            reach = change == 0 ? reach : Math.min(reach, room / change);
        }
        Trial taken = along.apply(reach * (1 - 1e-6));
        taken = taken != null ? taken : along.apply(reach * 0.97);
        return taken != null ? taken : LineSearch.byExponent(reach, along);
    }

    private @Nullable Trial trial(RestrictedHessian.Step step, double length) {
        double[] pivotGradient = Vectors.plus(basis.atPivots(gradient), length, step.ofGradient());
        double[] atPivots = f instanceof SeparableFunction
                ? inverse(pivotGradient)
                : Vectors.plus(basis.atPivots(y), length, step.ofPoint());
        double[] next = basis.point(origin, atPivots);
        double[] nextGradient = Vectors.isFinite(next) ? gradientAt(next, pivotGradient) : null;
        return nextGradient == null ? null : new Trial(next, nextGradient, Vectors.minus(atPivots, basis.atPivots(y)));
    }

    private double[] inverse(double[] pivotGradient) {
        if (conjugate.domain().isInterior(pivotGradient)) {
            return conjugate.gradient(pivotGradient);
        }
        return Vectors.times(Double.NaN, pivotGradient);
    }

    private double @Nullable [] gradientAt(double[] x, double[] pivotGradient) {
        double[] probe = x;
        boolean separable = f instanceof SeparableFunction;
        if (separable) {
            probe = x.clone();
            for (int pivot : basis.pivots()) {
                probe[pivot] = f.domain().interval().interiorPoint();
            }
        }
        if (!f.domain().isInterior(probe)) {
            return null;
        }
        double[] result = f.gradient(probe);
        for (int k = 0; k < pivotGradient.length && separable; k++) {
            result[basis.pivots()[k]] = pivotGradient[k];
        }
        return Vectors.isFinite(result) ? result : null;
    }
}
