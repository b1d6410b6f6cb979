package org.bregman.solver.internal.equations;

import java.util.Collection;
import java.util.stream.IntStream;
import org.bregman.functions.SeparableFunction;
import org.bregman.functions.numerics.Jitter;
import org.bregman.functions.numerics.Matrices;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.support.Checkpoint;
import org.bregman.solver.Direction;
import org.bregman.solver.internal.convex.Estimate;
import org.bregman.solver.internal.linear.Echelon;
import org.bregman.solver.internal.linear.Elimination;
import org.bregman.solver.internal.work.Once;
import org.bregman.solver.internal.work.Undecidable;
import org.jspecify.annotations.Nullable;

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

    static final int MOST_REFINEMENTS = 12;
    public final Hull hull;
    private final double[][] partners;
    private final double[][] bases;
    /** Whether the noise of an equation is measured from its base, and not from its two points. */
    private final boolean aboutBase;

    private final double[] distances;
    private final double[] fixedNoise;
    /** For each equation, the size of the distances that it compares. */
    private final double[] sizes;

    private final Once<double[]> solution = new Once<>(() -> settle(anchor()));
    private final Once<Echelon.Inconsistency> inconsistency = new Once<>(this::findInconsistency);

    public DistanceEquations(Hull hull) {
        this.hull = hull;
        DistinctPoints set = hull.set;
        partners = hull.dual ? set.points : set.gradients();
        bases = new double[hull.count()][];
        boolean homogeneous = hull.dual && set.input.isOnSimplex() && set.f instanceof SeparableFunction;
        aboutBase = homogeneous || set.input.isStable();
        double[] origin = new double[set.dimension];
        distances = new double[hull.count()];
        fixedNoise = new double[hull.count()];
        sizes = new double[hull.count()];
        for (int e = 0; e < hull.count(); e++) {
            Checkpoint.pass();
            if (homogeneous) {
                // Probabilities have one sum, so D(z, q) − D(z, p) is ⟨ln p − ln q, z⟩ with nothing added.
                bases[e] = origin;
            } else {
                measure(set, e);
            }
        }
    }

    private void measure(DistinctPoints set, int e) {
        int child = hull.tree.child()[e];
        int parent = hull.tree.parent()[e];
        double[][] q = set.points;
        double size;
        boolean stable = set.input.isStable();
        double aboutAnchor =
                stable ? stableNoise(set, child) + stableNoise(set, parent) : noiseAboutAnchor(set, child, parent);
        boolean anchored = stable
                || aboutAnchor < Double.POSITIVE_INFINITY && 16 * aboutAnchor < noiseAboutParent(set, child, parent);
        double[] meeting = stable && hull.dual
                ? set.dualAnchor()
                : set.isInterior(parent) && !anchored ? betterBase(set, e) : set.anchor();
        if (meeting == null) {
            distances[e] = hull.dual ? set.f.distance(q[parent], q[child]) : set.f.distance(q[child], q[parent]);
            bases[e] = partners[parent];
            size = distances[e];
        } else {
            double first = hull.dual ? set.f.distance(meeting, q[child]) : set.f.distance(q[child], meeting);
            double second = hull.dual ? set.f.distance(meeting, q[parent]) : set.f.distance(q[parent], meeting);
            distances[e] = first - second;
            bases[e] = hull.dual ? meeting : set.f.gradient(meeting);
            size = first + second;
        }
        if (!Double.isFinite(size)
                || size < 1e-300 && Vectors.distance(q[child], q[parent]) > 1e-14 * Vectors.norm(q[child])) {
            throw Undecidable.notFinite("The distance between " + set.name(parent) + " and " + set.name(child));
        }
        sizes[e] = size;
        boolean inside = set.isInterior(child) && set.isInterior(parent);
        fixedNoise[e] = Vectors.EPS * size * (set.careful && inside ? 8 : 64) + 4 * Double.MIN_VALUE * set.dimension;
        Estimate excess = set.excess;
        if (excess != null) {
            distances[e] -= excess.point()[set.places[child]] - excess.point()[set.places[parent]];
            fixedNoise[e] += excess.error()[set.places[child]] + excess.error()[set.places[parent]];
        }
        if (!set.careful) {
            fixedNoise[e] += anchored ? aboutAnchor : noiseAboutParent(set, child, parent);
            fixedNoise[e] += inside
                    ? 0
                    : 8 * Vectors.EPS
                            + 4
                                    * (Jitter.ofValue(set.f, q[child], set.anchor())
                                            + Jitter.ofValue(set.f, q[parent], set.anchor()));
        }
    }

    private double stableNoise(DistinctPoints set, int i) {
        return hull.dual
                ? set.input.distanceNoise(set.places[i], set.dualAnchor(), Direction.BACKWARD)
                : set.input.distanceNoise(set.places[i], set.anchor(), Direction.FORWARD);
    }

    private static double noiseAboutParent(DistinctPoints set, int child, int parent) {
        return 2
                * Vectors.absDot(
                        set.input.difference(set.points[child], set.points[parent]),
                        Vectors.plus(set.keptGradientNoise(child), 1, set.keptGradientNoise(parent)));
    }

    /**
     * In a curved domain a point may be so near the boundary that its gradient has few digits, as that of a narrow Gaussian far
     * from the origin has. The equations of E→ can do without it, if they are written about the middle of the points.
     */
    private double noiseAboutAnchor(DistinctPoints set, int child, int parent) {
        if (hull.dual || set.careful || set.f.domain().shape().isEmpty()) {
            return Double.POSITIVE_INFINITY;
        }
        double[] noise = set.f.gradientNoise(set.anchor());
        return IntStream.of(child, parent)
                .mapToDouble(i -> 4 * Vectors.absDot(Vectors.minus(set.points[i], set.anchor()), noise)
                        + DistinctPoints.valueNoise(set.f, set.points[i], set.gradientAt(i)))
                .sum();
    }

    /** * By the three-point identity an equation can be written about any interior point. Where the parent's partner is
     * huge, the equation would cancel; a separable function can take each coordinate from the end with the smaller one.
     */
    private double @Nullable [] betterBase(DistinctPoints set, int e) {
        int child = hull.tree.child()[e];
        int parent = hull.tree.parent()[e];
        if (!(set.f instanceof SeparableFunction) || !set.isInterior(child)) {
            return null;
        }
        double[] direction = hull.direction(e);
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
    public double[] anchor() {
        return hull.set.input.isStable() && bases.length > 0 ? bases[0] : partners[hull.tree.root()];
    }

    double[] values(double[] z) {
        double[] values = new double[distances.length];
        double[] offset = z;
        for (int e = 0; e < values.length; e++) {
            offset = e > 0 && bases[e] == bases[e - 1] ? offset : Vectors.minus(z, bases[e]);
            values[e] = distances[e] - Vectors.dot(hull.direction(e), offset);
        }
        return values;
    }

    /** Moving a point by δ changes its distance from z by ⟨δ, partner − z⟩, which is small for a z near the points. */
    public Residual at(double[] z) {
        double[] noise = fixedNoise.clone();
        double rounding = Vectors.EPS * (z.length < 16 ? 2 : 4);
        for (int e = 0; e < noise.length; e++) {
            Checkpoint.pass();
            int child = hull.tree.child()[e];
            int parent = hull.tree.parent()[e];
            double[] direction = hull.direction(e);
            double[] childNoise = hull.pointNoise(child);
            double[] parentNoise = hull.pointNoise(parent);
            double[] childPartner = aboutBase ? bases[e] : partners[child];
            double[] parentPartner = aboutBase ? bases[e] : partners[parent];
            double[] base = bases[e];
            double sum = 0;
            for (int j = 0; j < z.length; j++) {
                if (direction[j] != 0 || !hull.isShared(e, j)) {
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
        if (hull.set.excess != null) {
            return true;
        }
        Echelon.Inconsistency found = inconsistency.get();
        double scale = Math.max(Vectors.maxAbs(distances), Vectors.maxAbs(sizes));
        boolean redundant = hull.echelon().rank() > 0 && !found.isReal();
        if (redundant && found.noise() > 0.01 * scale && scale > 0) {
            throw new Undecidable(
                    "The points are so nearly coincident or dependent that rounding hides whether they can all be equidistant from one point.");
        }
        if (found.isReal() && found.ratio() < Elimination.COMFORTABLE) {
            closeCalls.add(
                    "No point is equally far from all the points, but the differences are little more than rounding.");
        }
        if (redundant && found.noise() > 1e-9 * scale && scale > 0) {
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
