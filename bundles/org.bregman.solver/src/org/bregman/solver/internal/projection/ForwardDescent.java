package org.bregman.solver.internal.projection;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.bregman.functions.Interval;
import org.bregman.functions.SeparableFunction;
import org.bregman.functions.Trait;
import org.bregman.functions.numerics.Roundings;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.work.Budget;
import org.bregman.functions.work.Checkpoint;
import org.bregman.functions.work.Undecidable;
import org.bregman.solver.internal.convex.Minimiser;
import org.bregman.solver.internal.noise.Estimate;
import org.bregman.solver.internal.work.Shares;

/**
 * Newton's method for a stationary point of D(y, ·) on a flat, under a separable function. Under the entropy the gradient
 * is 1 − y/z; its two parts are kept apart, since the second is all that counts where the coordinates have a fixed sum.
 */
final class ForwardDescent {

    /** Measured: a budget that lets a coordinate cross the whole range of the doubles. */
    private static final int MOST_STEPS = 1500;

    /** Measured: a curvature that is found from differences is not known below this share of φ″, and an exact 0 stands for the second. */
    private static final double RESOLVED = 1e-5;

    private static final double VANISHED = 1e-30;

    /** Measured: differences are taken over these shares of a length, for the slope of φ″ and for its scatter. */
    private static final double WIDE = 1e-4;

    private static final double NARROW = 1e-8;

    /** Measured: φ″ of a careful function is right to this share, and a result may be uncertain by this share of its room. */
    private static final double CURVATURE_NOISE = 2e-13;

    private static final double LINEAR = 0.05;

    /** Measured: a step is lengthened, up to the longest, while it ends on this share of its descent. Below the short one it is cut faster. */
    private static final double STILL_FALLING = 0.2;

    private static final double LONGEST = 1000;
    private static final double SHORT = 1e-6;
    private static final double FAST_CUT = 16;

    /** Derived: weights and lengths within this range neither overflow nor underflow. */
    private static final double RANGE = 1e300;

    private final SeparableFunction f;
    private final Interval interval;
    private final double[] y;
    private final boolean logarithmic;
    private final boolean careful;
    private final boolean[] unresolved;
    private Flat flat;
    private double[] z;

    /** The slope of the constant part of the gradient. */
    private Estimate constant;

    private boolean assumesFixedSum;

    ForwardDescent(SeparableFunction f, double[] y, Flat flat, double[] start) {
        this.f = f;
        this.y = y;
        this.flat = flat;
        interval = f.interval();
        logarithmic = f.traits().contains(Trait.LOGARITHMIC);
        careful = f.traits().contains(Trait.CAREFUL);
        unresolved = new boolean[y.length];
        constant = new Estimate(new double[y.length], new double[y.length]);
        z = start;
    }

    /** Whether the result rests on a sum of coordinates that is fixed to within rounding being fixed exactly. */
    boolean assumesFixedSum() {
        return assumesFixedSum;
    }

    Estimate run() {
        boolean polished = false;
        for (Budget budget = new Budget(MOST_STEPS); budget.spend(); ) {
            double[] weight = each(this::weight);
            double[] size = each(j -> Math.abs(weight[j]));
            flat = flat.freeing(size);
            double[] placed = follow(new double[y.length], flat.free());
            if (f.domain().isInterior(placed)) {
                z = placed;
            }
            double[] gradient = each(j -> gradient(j, z[j]));
            if (logarithmic) {
                splitConstant(gradient);
            }
            double[] slope = slope(gradient);
            double[] noise = Vectors.plus(
                    flat.slopeError(gradient, each(j -> gradientNoise(j, gradient[j], size[j]))), 1, constant.error());
            double[] real = Vectors.beyondNoise(slope, noise);
            boolean settled = Vectors.isZero(real);
            Flat.Response response = flat.response(weight);
            if (settled && polished) {
                Vectors.addAbs(noise, 1, slope);
                return estimate(response.bound(noise, flat.placeError(z)));
            }
            double[] used = settled ? slope : real;
            boolean moved = (response.isDefinite() || !settled)
                    && advance(
                            (response.isDefinite() ? response : flat.response(size)).step(used), used, noise, settled);
            if (!moved && !settled) {
                break;
            }
            polished |= settled;
        }
        throw notFound();
    }

    static Undecidable notFound() {
        return new Undecidable(
                "Newton's method found no stationary point of D(y, ·) in the interior; the least distance may not be attained.");
    }

    private Estimate estimate(double[] error) {
        boolean[] free = flat.free();
        Estimate found = Estimate.doubled(z, error);
        for (int j = 0; j < z.length; j++) {
            // The bound is from the tangent, which says nothing of a move that is comparable to the room there is.
            if (free[j] && unresolved[j] || !(found.error()[j] < LINEAR * interval.clearance(z[j]))) {
                throw new Undecidable(
                        "D(y, ·) is so flat on the subspace, or its minimum so near the boundary, that rounding hides where it is.");
            }
        }
        return found;
    }

    private double[] each(IntToDoubleFunction entry) {
        return Vectors.of(y.length, entry);
    }

    private double gradient(int j, double t) {
        if (logarithmic) {
            return -y[j] / t;
        }
        double root = f.metric(t);
        return t == y[j] ? 0 : root * (t - y[j]) * root;
    }

    /** The root of the second derivative, with its sign. */
    private double weight(int j) {
        double t = z[j];
        double share = y[j] / t;
        if (!logarithmic) {
            // The share of φ″ is 1 + (t − y)·(ln φ″)′.
            double h = WIDE * length(j);
            double rate =
                    t == y[j] || t + h == t ? 0 : 2 * Math.log(f.metric(t + h) / f.metric(t - h)) / (t + h - (t - h));
            share = 1 + (Double.isFinite(rate) ? (t - y[j]) * rate : 0);
        }
        unresolved[j] = logarithmic ? share == 0 : !(Math.abs(share) > RESOLVED);
        if (unresolved[j]) {
            share = logarithmic ? VANISHED : RESOLVED;
        }
        return Math.copySign(Math.clamp(f.metric(t) * Math.sqrt(Math.abs(share)), 1 / RANGE, RANGE), share);
    }

    /** A length over which φ″ changes little. */
    private double length(int j) {
        double length = Math.min(interval.clearance(z[j]), z[j] == 0 ? Math.abs(y[j]) : Math.abs(z[j]));
        while (length > Shares.FINE * Math.abs(z[j])
                && Math.abs(Math.log(f.metric(z[j] + WIDE * length) / f.metric(z[j]))) > Shares.COARSE) {
            length /= FAST_CUT / 2;
        }
        return length;
    }

    private double gradientNoise(int j, double gradient, double weight) {
        double ofPoint = weight * 2 * Vectors.rounding(z[j]) * weight;
        if (logarithmic) {
            return ofPoint + 4 * Vectors.rounding(gradient);
        }
        double root = f.metric(z[j]);
        double ofInput = root * Vectors.rounding(y[j]) * root;
        if (careful) {
            return ofPoint + ofInput + CURVATURE_NOISE * Math.abs(gradient);
        }
        // φ″ may come from differences: allow for their bias, and measure their scatter.
        double h = NARROW * length(j);
        double scatter = 0;
        for (int k = 1; k <= 3; k++) {
            scatter += Math.abs(gradient(j, z[j] + k * h) + gradient(j, z[j] - k * h) - 2 * gradient);
        }
        return ofPoint + ofInput + NARROW * Math.abs(gradient) + 2 * scatter;
    }

    private void splitConstant(double[] gradient) {
        double[] ones = each(j -> 1);
        double[] slope = flat.slope(ones);
        double[] noise = flat.slopeError(ones, each(j -> Roundings.OPERATION));
        assumesFixedSum = false;
        for (int j = 0; j < y.length; j++) {
            if (Math.abs(slope[j]) <= noise[j] && noise[j] > CURVATURE_NOISE / 2 * Math.abs(gradient[j])) {
                assumesFixedSum = true;
                slope[j] = 0;
                noise[j] = 0;
            }
        }
        constant = new Estimate(slope, noise);
    }

    private double[] slope(double[] gradient) {
        return Vectors.plus(flat.slope(gradient), 1, constant.point());
    }

    /** Shortens the step until it does not run far past the minimum, or lengthens it while the descent goes on. */
    private boolean advance(double[] step, double[] slope, double[] noise, boolean last) {
        double level = f.distance(y, z);
        double[] taken = null;
        boolean[] free = flat.free();
        for (double length = 1; length > 1 / RANGE && length < LONGEST; ) {
            Checkpoint.pass();
            double stride = length;
            double[] move = each(j -> free[j] ? damped(j, step[j], stride) : 0);
            double[] next = follow(move, free);
            double before = Math.abs(Vectors.dot(slope, move));
            double after = f.domain().isInterior(next) && f.distance(y, next) <= level * (1 + Shares.FINE)
                    ? Vectors.dot(slope(each(j -> gradient(j, next[j]))), move)
                    : Double.NaN;
            if (after <= (taken == null ? Minimiser.OVERSHOOT * before : 0) + Vectors.absDot(move, noise)
                    || last && !Double.isNaN(after)) {
                taken = next;
                if (last || length < 1 || length == 1 && after > -STILL_FALLING * before) {
                    break;
                }
                length *= 2;
            } else if (taken != null || last) {
                break;
            } else {
                length /= length < SHORT ? FAST_CUT : 2;
            }
        }
        boolean moved = taken != null && !Arrays.equals(taken, z);
        if (taken != null) {
            z = taken;
        }
        return moved;
    }

    /** A step that is damped so that it never reaches the nearer end, and leaves it by factors when it is lengthened. */
    private double damped(int j, double step, double length) {
        double room = interval.clearance(z[j]);
        if (Double.isInfinite(room) || step == 0) {
            return length * step;
        }
        boolean towards = step < 0 == (z[j] - interval.lower() <= interval.upper() - z[j]);
        double share = Math.abs(step) / room;
        double moved = towards
                ? Math.min(1 - Shares.FINE, length * share / (1 + length * share))
                : length > 1 ? Math.expm1(length * Math.log1p(share)) : length * share;
        return Math.copySign(room * moved, step);
    }

    /** The other coordinates follow by their own increments where those are right, so that their rounding stays small. */
    private double[] follow(double[] move, boolean[] free) {
        double[] next = Vectors.plus(z, 1, flat.direction(move));
        double[] exact = flat.complete(next);
        double[] allowed = flat.placeError(exact);
        return each(j -> free[j] || Math.abs(next[j] - exact[j]) <= allowed[j] / 2 ? next[j] : exact[j]);
    }
}
