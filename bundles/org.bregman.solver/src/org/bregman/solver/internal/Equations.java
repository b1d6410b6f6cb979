package org.bregman.solver.internal;

import java.util.Collection;
import org.bregman.functions.SeparableFunction;
import org.bregman.functions.support.Checkpoint;
import org.bregman.functions.support.Vectors;
import org.jspecify.annotations.Nullable;

/** The linear equations of one {@link Side}: the flat of the other side's space on which all distances are equal. */
final class Equations {
    /** The residual of each edge's equation at some z, and how much of it noise can explain. */
    record Residual(double[] values, double[] noise) {
        boolean isSettled(int[] edges) {
            for (int e : edges) {
                if (!(Math.abs(values[e]) <= noise[e] / 4)) {
                    return false;
                }
            }
            return true;
        }
        /** How far the true equations of these edges can be from holding. */
        double[] bound(int[] edges) {
            double[] bound = Matrices.pick(noise, edges);
            Vectors.addAbs(bound, 1, Matrices.pick(values, edges));
            return bound;
        }
    }

    static final int MOST_REFINEMENTS = 12;
    final Side side;
    private final double[][] partners;
    private final double[][] bases;
    private final double[] distances;
    private final double[] fixedNoise;
    private final Once<double[]> solution = new Once<>(() -> settle(anchor()));
    private final Once<Echelon.Misfit> misfit = new Once<>(this::findMisfit);

    Equations(Side side) {
        this.side = side;
        PointSet set = side.set;
        partners = side.dual ? set.points : set.gradients();
        bases = new double[side.count()][];
        distances = new double[side.count()];
        fixedNoise = new double[side.count()];
        for (int e = 0; e < side.count(); e++) {
            Checkpoint.pass();
            measure(set, e);
        }
    }

    private void measure(PointSet set, int e) {
        int child = side.tree.child()[e];
        int parent = side.tree.parent()[e];
        double[][] q = set.points;
        double size;
        double[] meeting = set.isInterior(parent) ? betterBase(set, e) : set.anchor();
        if (meeting == null) {
            distances[e] = side.dual ? set.f.distance(q[parent], q[child]) : set.f.distance(q[child], q[parent]);
            bases[e] = partners[parent];
            size = distances[e];
        } else {
            double first = side.dual ? set.f.distance(meeting, q[child]) : set.f.distance(q[child], meeting);
            double second = side.dual ? set.f.distance(meeting, q[parent]) : set.f.distance(q[parent], meeting);
            distances[e] = first - second;
            bases[e] = side.dual ? meeting : set.f.gradient(meeting);
            size = first + second;
        }
        if (!Double.isFinite(size)
                || size < 1e-300 && Vectors.distance(q[child], q[parent]) > 1e-14 * Vectors.norm(q[child])) {
            throw new Undecidable("The distance between points " + (set.places[parent] + 1) + " and "
                    + (set.places[child] + 1) + " is NaN or beyond the range of a double.");
        }
        boolean inside = set.isInterior(child) && set.isInterior(parent);
        fixedNoise[e] = Vectors.EPS * size * (set.careful && inside ? 8 : 64) + 4 * Double.MIN_VALUE * set.dimension;
        if (!set.careful) {
            fixedNoise[e] += 2
                    * Vectors.absDot(
                            Vectors.minus(q[child], q[parent]),
                            Vectors.plus(set.keptGradientNoise(child), 1, set.keptGradientNoise(parent)));
            fixedNoise[e] += inside
                    ? 0
                    : 8 * Vectors.EPS * (1 + Math.abs(set.f.value(q[child])) + Math.abs(set.f.value(q[parent])));
        }
    }
    /**
     * By the three-point identity an equation can be written about any interior point. Where the parent's partner is
     * huge, the equation would cancel; a separable function can take each coordinate from the end with the smaller one.
     */
    private double @Nullable [] betterBase(PointSet set, int e) {
        int child = side.tree.child()[e];
        int parent = side.tree.parent()[e];
        if (!(set.f instanceof SeparableFunction) || !set.isInterior(child)) {
            return null;
        }
        double[] direction = side.direction(e);
        double[] own = partners[parent];
        double[] other = partners[child];
        double present = 0;
        double possible = 0;
        for (int j = 0; j < own.length; j++) {
            double a = Math.abs(direction[j] * own[j]);
            present += a;
            possible += Math.min(a, Math.abs(direction[j] * other[j]));
        }
        if (present <= 16 * possible) {
            return null;
        }
        double[] base = set.points[parent].clone();
        for (int j = 0; j < base.length; j++) {
            base[j] = Math.abs(other[j]) < Math.abs(own[j]) ? set.points[child][j] : base[j];
        }
        return base;
    }
    /** A point of the other side's space near the partners. */
    double[] anchor() {
        return partners[side.tree.root()];
    }

    double[] values(double[] z) {
        double[] values = new double[distances.length];
        double[] offset = z;
        for (int e = 0; e < values.length; e++) {
            offset = e > 0 && bases[e] == bases[e - 1] ? offset : Vectors.minus(z, bases[e]);
            values[e] = distances[e] - Vectors.dot(side.direction(e), offset);
        }
        return values;
    }
    /** Moving a point by δ changes its distance from z by ⟨δ, partner − z⟩, which is small for a z near the points. */
    Residual at(double[] z) {
        double[] noise = fixedNoise.clone();
        double rounding = Vectors.EPS * (z.length < 16 ? 2 : 4);
        for (int e = 0; e < noise.length; e++) {
            Checkpoint.pass();
            int child = side.tree.child()[e];
            int parent = side.tree.parent()[e];
            double[] direction = side.direction(e);
            double[] childNoise = side.pointNoise(child);
            double[] parentNoise = side.pointNoise(parent);
            double[] childPartner = partners[child];
            double[] parentPartner = partners[parent];
            double[] base = bases[e];
            double sum = 0;
            for (int j = 0; j < z.length; j++) {
                if (direction[j] != 0 || !side.isShared(e, j)) {
                    sum += childNoise[j] * Math.abs(childPartner[j] - z[j])
                            + parentNoise[j] * Math.abs(parentPartner[j] - z[j])
                            + rounding
                                    * Math.abs(direction[j])
                                    * (Math.abs(z[j] - base[j]) + Math.abs(z[j]) + Math.abs(base[j]));
                }
            }
            noise[e] += sum;
        }
        return new Residual(values(z), noise);
    }
    /** A solution of the basis equations that differs from the anchor only in the pivot coordinates. */
    double[] solution() {
        return solution.get();
    }

    private double[] settle(double[] start) {
        double[] z = start;
        for (int i = 0; i < 2; i++) {
            z = Vectors.plus(z, 1, side.echelon().solve(values(z)));
        }
        if (!Vectors.isFinite(z)) {
            throw new Undecidable("The solution of the equations overflows double precision.");
        }
        return z;
    }

    private Echelon.Misfit findMisfit() {
        if (side.echelon().rank() == side.count()) {
            return new Echelon.Misfit(0, 0);
        }
        Residual residual = at(solution());
        return side.echelon().misfit(residual.values(), residual.noise(), side::direction);
    }
    /** Whether the equations have a solution at all. */
    boolean isConsistent(Collection<String> closeCalls) {
        side.requireResolved();
        side.addCloseCalls(closeCalls);
        Echelon.Misfit found = misfit.get();
        double scale = Vectors.maxAbs(distances);
        boolean redundant = side.echelon().rank() > 0 && !found.isReal();
        if (redundant && found.noise() > 0.01 * scale && scale > 0) {
            throw new Undecidable(
                    "The points are so nearly coincident or dependent that rounding hides whether they can all be equidistant from one point.");
        }
        if (found.isReal() && found.ratio() < Elimination.COMFORTABLE) {
            closeCalls.add("The points miss being equidistant from one point by little more than rounding.");
        }
        if (redundant && found.noise() > 1e-9 * scale && scale > 0) {
            closeCalls.add(
                    "The points are equidistant from one point only as far as their few significant digits tell.");
        }
        return !found.isReal();
    }
}
