package org.bregman.solver.internal.equations;

import java.util.Collection;
import java.util.function.Function;
import org.bregman.functions.numerics.Matrices;
import org.bregman.functions.numerics.Roundings;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.work.Checkpoint;
import org.bregman.functions.work.Once;
import org.bregman.functions.work.Undecidable;
import org.bregman.solver.internal.linear.Echelon;
import org.bregman.solver.internal.linear.Elimination;
import org.bregman.solver.internal.noise.DistinctPoints;
import org.bregman.solver.internal.noise.Edge;
import org.bregman.solver.internal.work.Shares;

/** The linear equations of one {@link Hull}: the flat of the other side's space on which all distances are equal. */
public final class DistanceEquations {
    /** The residual of each edge's equation at some z, and how much of it noise can explain. */
    public record Residual(double[] values, double[] noise) {
        public boolean isSettled(int[] edges) {
            for (int e : edges) {
                if (!(Math.abs(values[e]) <= noise[e] / 4)) {
                    return false;
                }
            }
            return true;
        }

        /** How far the true equations of these edges can be from holding. */
        public double[] bound(int[] edges) {
            double[] bound = Matrices.pick(noise, edges);
            Vectors.addAbs(bound, 1, Matrices.pick(values, edges));
            return bound;
        }
    }

    /** Measured: iterative refinement gains a digit or more in each round, or never settles. */
    static final int MOST_REFINEMENTS = 12;

    /** Measured: a sum of fewer terms than this loses no more than one operation does. */
    private static final int SHORT_SUM = 16;

    /** Measured: noise of this share of the distances could hide a contradiction that anybody would see. */
    private static final double VAGUE = 0.01;

    public final Hull hull;
    private final double[][] partners;
    private final Edge.Equation[] equations;
    private final double[] anchor;

    private final Once<double[]> solution = new Once<>(() -> settle(anchor()));
    private final Once<Echelon.Inconsistency> inconsistency = new Once<>(this::findInconsistency);

    public DistanceEquations(Hull hull) {
        this.hull = hull;
        DistinctPoints set = hull.set;
        partners = hull.dual ? set.points : set.gradients();
        equations = new Edge.Equation[hull.count()];
        Function<Edge, Edge.Equation> writer = set.model.equations();
        for (int e = 0; e < equations.length; e++) {
            Checkpoint.pass();
            int child = hull.tree.child()[e];
            int parent = hull.tree.parent()[e];
            Edge.Equation equal = writer.apply(new Edge(set, child, parent, hull.dual, hull.direction(e)));
            double level = equal.level() - set.aim.excess(set.places[child], set.places[parent]);
            double noise = equal.noise() + set.aim.error(set.places[child], set.places[parent]);
            equations[e] = new Edge.Equation(equal.base(), level, equal.size(), noise, equal.aboutBase());
        }
        anchor = set.model.start(set, hull.tree.root(), hull.dual);
    }

    /** A point of the other side's space near the partners. */
    public double[] anchor() {
        return anchor;
    }

    double[] values(double[] z) {
        double[] values = new double[equations.length];
        double[] offset = new double[z.length];
        for (int e = 0; e < values.length; e++) {
            if (e == 0 || equations[e].base() != equations[e - 1].base()) {
                System.arraycopy(z, 0, offset, 0, z.length);
                Vectors.add(offset, -1, equations[e].base());
            }
            values[e] = equations[e].level() - Vectors.dot(hull.direction(e), offset);
        }
        return values;
    }

    /** Moving a point by δ changes its distance from z by ⟨δ, partner − z⟩, which is small for a z near the points. */
    public Residual at(double[] z) {
        double[] noise = new double[equations.length];
        for (int e = 0; e < noise.length; e++) {
            Checkpoint.pass();
            noise[e] = equations[e].noise() + noiseAt(z, e);
        }
        return new Residual(values(z), noise);
    }

    private double noiseAt(double[] z, int e) {
        double rounding = z.length < SHORT_SUM ? Roundings.OPERATION : Roundings.FORMULA;
        int child = hull.tree.child()[e];
        int parent = hull.tree.parent()[e];
        double[] direction = hull.direction(e);
        double[] childNoise = hull.pointNoise(child);
        double[] parentNoise = hull.pointNoise(parent);
        double[] base = equations[e].base();
        double[] childPartner = equations[e].aboutBase() ? base : partners[child];
        double[] parentPartner = equations[e].aboutBase() ? base : partners[parent];
        double sum = 0;
        for (int j = 0; j < z.length; j++) {
            if (direction[j] != 0 || !hull.isShared(e, j)) {
                double ofPoints = childNoise[j] * Math.abs(childPartner[j] - z[j])
                        + parentNoise[j] * Math.abs(parentPartner[j] - z[j]);
                double terms = Math.abs(z[j] - base[j]) + Math.abs(z[j]) + Math.abs(base[j]);
                sum += ofPoints + rounding * Math.abs(direction[j]) * terms;
            }
        }
        return sum;
    }

    /** A solution of the basis equations that differs from the anchor only in the pivot coordinates. */
    public double[] solution() {
        return solution.get();
    }

    private double[] settle(double[] start) {
        double[] z = start;
        for (int i = 0; i < 2; i++) {
            z = Vectors.plus(z, 1, hull.echelon().solve(values(z)));
        }
        if (!Vectors.isFinite(z)) {
            throw new Undecidable("The solution of the equations overflows double precision.");
        }
        return z;
    }

    private Echelon.Inconsistency findInconsistency() {
        if (hull.echelon().rank() == hull.count()) {
            return new Echelon.Inconsistency(0, 0);
        }
        Residual residual = at(solution());
        return hull.echelon().inconsistency(residual.values(), residual.noise(), hull::direction);
    }

    /** Whether the equations have a solution at all. */
    public boolean isConsistent(Collection<String> closeCalls) {
        hull.requireResolved();
        hull.addCloseCalls(closeCalls);
        if (hull.set.isFit()) {
            return true;
        }
        Echelon.Inconsistency found = inconsistency.get();
        double scale = 0;
        for (Edge.Equation equation : equations) {
            scale = Math.max(scale, equation.size());
        }
        boolean redundant = hull.echelon().rank() > 0 && !found.isReal();
        if (redundant && found.noise() > VAGUE * scale && scale > 0) {
            throw new Undecidable(
                    "The points are so nearly coincident or dependent that rounding hides whether they can all be equidistant from one point.");
        }
        if (found.isReal() && found.ratio() < Elimination.COMFORTABLE) {
            closeCalls.add(
                    "No point is equally far from all the points, but the differences are little more than rounding.");
        }
        if (redundant && found.noise() > Shares.FINE * scale && scale > 0) {
            closeCalls.add(
                    "One point seems equally far from all the points, but they differ in too few digits to be sure.");
        }
        return !found.isReal();
    }

    /** Whether the equations contradict each other by far more than any doubt. */
    public boolean isClearlyInconsistent() {
        hull.requireResolved();
        return hull.echelon().margin() >= Elimination.COMFORTABLE
                && inconsistency.get().ratio() >= Elimination.COMFORTABLE;
    }
}
