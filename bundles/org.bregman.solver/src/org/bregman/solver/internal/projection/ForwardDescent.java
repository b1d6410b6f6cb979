package org.bregman.solver.internal.projection;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.bregman.functions.Interval;
import org.bregman.functions.SeparableFunction;
import org.bregman.functions.Trait;
import org.bregman.functions.numerics.Roundings;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.work.Checkpoint;
import org.bregman.functions.work.Undecidable;
import org.bregman.solver.internal.noise.Estimate;

/**
 * Newton's method for a stationary point of D(y, ·) on a flat, under a separable function. Under the entropy the gradient
 * is 1 − y/z; its two parts are kept apart, since the second is all that counts where the coordinates have a fixed sum.
 */
final class ForwardDescent {
    private static final int MOST_STEPS = 1500;
    /** A curvature that is found from differences is not known below this share of φ″. */
    private static final double RESOLVED = 1e-5;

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
        for (int count = 0; count < MOST_STEPS; count++) {
            Checkpoint.pass();
            double[] weight = each(this::weight);
            double[] size = each(j -> Math.abs(weight[j]));
            flat = flat.freeing(size);
            double[] placed = follow(new double[y.length], flat.free());
            z = f.domain().isInterior(placed) ? placed : z;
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
            if (free[j] && unresolved[j] || !(found.error()[j] < 0.05 * interval.clearance(z[j]))) {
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
            double h = 1e-4 * length(j);
            double rate =
                    t == y[j] || t + h == t ? 0 : 2 * Math.log(f.metric(t + h) / f.metric(t - h)) / (t + h - (t - h));
            share = 1 + (Double.isFinite(rate) ? (t - y[j]) * rate : 0);
        }
        unresolved[j] = logarithmic ? share == 0 : !(Math.abs(share) > RESOLVED);
        return Math.copySign(
                Math.clamp(
                        f.metric(t) * Math.sqrt(unresolved[j] ? logarithmic ? 1e-30 : RESOLVED : Math.abs(share)),
                        1e-300,
                        1e300),
                unresolved[j] ? 1 : share);
    }

    /** A length over which φ″ changes little. */
    private double length(int j) {
        double length = Math.min(interval.clearance(z[j]), z[j] == 0 ? Math.abs(y[j]) : Math.abs(z[j]));
        while (length > 1e-9 * Math.abs(z[j])
                && Math.abs(Math.log(f.metric(z[j] + 1e-4 * length) / f.metric(z[j]))) > 1e-3) {
            length /= 8;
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
            return ofPoint + ofInput + 2e-13 * Math.abs(gradient);
        }
        // φ″ may come from differences: allow for their bias, and measure their scatter.
        double h = 1e-8 * length(j);
        double scatter = 0;
        for (int k = 1; k <= 3; k++) {
            scatter += Math.abs(gradient(j, z[j] + k * h) + gradient(j, z[j] - k * h) - 2 * gradient);
        }
        return ofPoint + ofInput + 1e-8 * Math.abs(gradient) + 2 * scatter;
    }

    private void splitConstant(double[] gradient) {
        double[] ones = each(j -> 1);
        double[] slope = flat.slope(ones);
        double[] noise = flat.slopeError(ones, each(j -> Roundings.OPERATION));
        assumesFixedSum = false;
        for (int j = 0; j < y.length; j++) {
            if (Math.abs(slope[j]) <= noise[j] && noise[j] > 1e-13 * Math.abs(gradient[j])) {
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
        for (double length = 1; length > 1e-300 && length < 1000; ) {
            Checkpoint.pass();
            double stride = length;
            double[] move = each(j -> free[j] ? bent(j, step[j], stride) : 0);
            double[] next = follow(move, free);
            double before = Math.abs(Vectors.dot(slope, move));
            double after = f.domain().isInterior(next) && f.distance(y, next) <= level * (1 + 1e-9)
                    ? Vectors.dot(slope(each(j -> gradient(j, next[j]))), move)
                    : Double.NaN;
            if (after <= (taken == null ? 0.3 * before : 0) + Vectors.absDot(move, noise)
                    || last && !Double.isNaN(after)) {
                taken = next;
                if (last || length < 1 || length == 1 && after > -0.2 * before) {
                    break;
                }
                length *= 2;
            } else if (taken != null || last) {
                break;
            } else {
                length /= length < 1e-6 ? 16 : 2;
            }
        }
        boolean moved = taken != null && !Arrays.equals(taken, z);
        z = taken != null ? taken : z;
        return moved;
    }

    /** A step that is bent so that it never reaches the nearer end, and leaves it by factors when it is lengthened. */
    private double bent(int j, double step, double length) {
        double room = interval.clearance(z[j]);
        if (Double.isInfinite(room) || step == 0) {
            return length * step;
        }
        boolean towards = step < 0 == (z[j] - interval.lower() <= interval.upper() - z[j]);
        double share = Math.abs(step) / room;
        double moved = towards
                ? Math.min(1 - 1e-9, length * share / (1 + length * share))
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
