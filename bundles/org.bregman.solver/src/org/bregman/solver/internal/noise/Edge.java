package org.bregman.solver.internal.noise;

import org.bregman.functions.SeparableFunction;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.work.Undecidable;
import org.bregman.solver.internal.work.Shares;

/**
 * Two distinct points, whose being equally far from z is the equation ⟨direction, z − base⟩ = level.
 *
 * @param dual whether the direction is between their gradients, so that z is a point of E←; otherwise z is a gradient of E→
 */
public record Edge(DistinctPoints set, int child, int parent, boolean dual, double[] direction) {
    /** Measured: another base is taken only if the terms of the equation shrink so many times. */
    static final double GAIN = 16;

    /**
     * One way of writing the equation.
     *
     * @param size that of the distances which the level is the difference of
     * @param noise that of the level
     * @param aboutBase whether the rounding of the two points acts through z − base, and not through z less their partners
     */
    public record Equation(double[] base, double level, double size, double noise, boolean aboutBase) {
        Equation withNoise(double more) {
            return new Equation(base, level, size, noise + more, aboutBase);
        }
    }

    boolean isInside() {
        return set.isInterior(child) && set.isInterior(parent);
    }

    /** The same point in the space of z. */
    double[] partner(int i) {
        return dual ? set.points[i] : set.gradients()[i];
    }

    double distance(int i, double[] x) {
        return dual ? set.f.distance(x, set.points[i]) : set.f.distance(set.points[i], x);
    }

    /** By the three-point identity the equation can be written about any interior point. The distances have a relative error. */
    Equation about(double[] x, double rounding) {
        return about(x, distance(child, x), x == set.points[parent] ? 0 : distance(parent, x), rounding);
    }

    /** The same from the distances of the child and of the parent. */
    Equation about(double[] x, double first, double second, double rounding) {
        double size = first + second;
        double[] q = set.points[child];
        if (!Double.isFinite(size)
                || size < ErrorModel.UNDERFLOW
                        && Vectors.distance(q, set.points[parent]) > Shares.SAME * Vectors.norm(q)) {
            throw Undecidable.notFinite("The distance between " + set.name(parent) + " and " + set.name(child));
        }
        double[] base = x == set.points[parent] ? partner(parent) : inSpaceOfZ(x);
        return new Equation(base, first - second, size, rounding * size + ErrorModel.underflow(set.dimension), false);
    }

    double[] inSpaceOfZ(double[] x) {
        return dual ? x : set.f.gradient(x);
    }

    /**
     * The parent, if it is interior. Where its partner is huge the equation would cancel, and a separable function can take each
     * coordinate from the end with the smaller one.
     */
    double[] nearBase() {
        if (!set.isInterior(parent)) {
            return set.anchor();
        }
        if (!(set.f instanceof SeparableFunction) || !set.isInterior(child)) {
            return set.points[parent];
        }
        double[] own = partner(parent);
        double[] other = partner(child);
        double present = 0;
        double possible = 0;
        for (int j = 0; j < own.length; j++) {
            double term = Math.abs(direction[j] * own[j]);
            present += term;
            possible += Math.min(term, Math.abs(direction[j] * other[j]));
        }
        if (present <= GAIN * possible) {
            return set.points[parent];
        }
        return Vectors.of(own.length, j -> set.points[Math.abs(other[j]) < Math.abs(own[j]) ? child : parent][j]);
    }
}
