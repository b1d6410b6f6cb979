package org.bregman.solver.internal.equations;

import java.util.Arrays;
import java.util.Collection;
import org.bregman.functions.numerics.Matrices;
import org.bregman.functions.numerics.Roundings;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.work.Checkpoint;
import org.bregman.functions.work.Once;
import org.bregman.functions.work.Undecidable;
import org.bregman.solver.internal.linear.Echelon;
import org.bregman.solver.internal.linear.Elimination;
import org.bregman.solver.internal.linear.NoisyRows;
import org.bregman.solver.internal.noise.DistinctPoints;
import org.bregman.solver.internal.work.Shares;
import org.jspecify.annotations.Nullable;

/**
 * An affine hull in one {@link Space}: aff S with the gradients as partners, or aff ∇f(S) with the points as
 * partners. Either way each edge of a spanning tree gives one direction of the affine hull, and one linear equation
 * ⟨direction, z − partner of the parent⟩ = distance, which says that z is equidistant from the edge's ends. On the
 * primal side z is ∇f(y) for y in E→; on the dual side it is a point of E←.
 */
public final class Hull implements NoisyRows {
    /** Measured: the noise of so many coordinates is kept. From so many points on it is read often enough to keep more. */
    private static final int KEPT_OF_FEW = 4096;

    private static final int MANY = 48;
    private static final int KEPT_OF_MANY = 1 << 21;

    public final DistinctPoints set;
    public final boolean dual;
    public final double[][] points;
    public final SpanningTree tree;
    private final double[][] directions;
    private final double[] bounds;
    /** The noise of the points of a small primal side; a large one works it out each time, to save the memory. */
    private final double[][] roundings;

    private final Once<Echelon> echelon;
    /** Whether a coordinate in which two points agree is free of noise. */
    private final boolean coordinatewise;

    public Hull(DistinctPoints set, Space space) {
        this(set, space, null);
    }

    /** With the reduced rows of an equal hull, if they are known. */
    public Hull(DistinctPoints set, Space space, @Nullable Echelon known) {
        echelon = new Once<>(() -> known != null ? known : Elimination.of(this));
        this.set = set;
        dual = space == Space.DUAL;
        points = dual ? set.gradients() : set.points;
        coordinatewise = dual ? set.input.sharesGradientNoise() : set.input.isRoundedPlainly();
        tree = SpanningTree.of(points);
        directions = new double[count()][];
        bounds = new double[count()];
        boolean kept = !dual && (long) points.length * width() <= (points.length < MANY ? KEPT_OF_FEW : KEPT_OF_MANY);
        roundings = Matrices.of(kept ? points.length : 0, i -> set.input.noise(set.places[i]));
        double[] largest = Vectors.of(
                points.length, i -> dual ? Vectors.maxAbs(pointNoise(i)) : set.input.largestNoise(set.places[i]));
        for (int e = 0; e < count(); e++) {
            Checkpoint.pass();
            double[] direction = direction(e);
            directions[e] = dual || !set.isTall() ? direction : null;
            if (!Vectors.isFinite(direction)) {
                throw new Undecidable("The differences between the points overflow double precision.");
            }
            bounds[e] =
                    largest[tree.child()[e]] + largest[tree.parent()[e]] + ownRounding() * Vectors.maxAbs(direction);
        }
    }

    private double ownRounding() {
        return dual ? Roundings.FORMULA : Roundings.OPERATION;
    }

    /** The places in the input of an edge's two ends. */
    public int child(int e) {
        return set.places[tree.child()[e]];
    }

    public int parent(int e) {
        return set.places[tree.parent()[e]];
    }

    public Echelon echelon() {
        return echelon.get();
    }

    public @Nullable Echelon echelonIfKnown() {
        return echelon.ifKnown();
    }

    public double[] origin() {
        return points[tree.root()];
    }

    double[] direction(int e) {
        if (directions[e] != null) {
            return directions[e];
        }
        double[] child = set.points[tree.child()[e]];
        double[] parent = set.points[tree.parent()[e]];
        return dual ? set.f.gradientDifference(child, parent) : set.model.difference(child, parent);
    }

    /** The noise of each coordinate of a point. Not to be changed. */
    double[] pointNoise(int i) {
        if (dual) {
            return set.keptGradientNoise(i);
        }
        return i < roundings.length ? roundings[i] : set.input.noise(set.places[i]);
    }

    @Override
    public int count() {
        return points.length - 1;
    }

    @Override
    public int width() {
        return set.dimension;
    }

    @Override
    public double[] row(int e) {
        return direction(e).clone();
    }

    @Override
    public double noiseBound(int e) {
        return bounds[e];
    }

    @Override
    public void addNoise(double[] target, double weight, int e) {
        double[] direction = direction(e);
        double[] child = pointNoise(tree.child()[e]);
        double[] parent = pointNoise(tree.parent()[e]);
        double own = ownRounding();
        for (int j = 0; j < target.length; j++) {
            if (direction[j] != 0 || !isShared(e, j)) {
                target[j] += weight * (child[j] + parent[j] + own * Math.abs(direction[j]));
            }
        }
    }

    /** Whether the edge's ends were typed with the same coordinate j, so that rounding moves both alike. */
    boolean isShared(int e, int j) {
        return coordinatewise && set.points[tree.child()[e]][j] == set.points[tree.parent()[e]][j];
    }

    /** How far from the true hull each coordinate of z can be, with the pivot coordinates held fixed. */
    public double[] hullError(Echelon basis, double[] z) {
        return hullError(basis, z, 1);
    }

    /** The same for the hull times a scale. */
    public double[] hullError(Echelon basis, double[] z, double scale) {
        if (basis.isFull()) {
            return new double[width()];
        }
        double[] ofOrigin = Vectors.times(scale, pointNoise(tree.root()));
        Vectors.addAbs(ofOrigin, scale * ownRounding(), origin());
        return basis.placeError(Vectors.plus(z, -scale, origin()), ofOrigin);
    }

    /** Weights for the input points that sum to 1 and give z. */
    public double[] affineCoordinates(double[] z) {
        Echelon basis = echelon();
        double[] coefficients = basis.onBasis(basis.atPivots(Vectors.minus(z, origin())));
        double[] alpha = new double[set.inputCount];
        alpha[set.places[tree.root()]] = 1;
        for (int l = 0; l < basis.rank(); l++) {
            alpha[child(basis.basis()[l])] += coefficients[l];
            alpha[parent(basis.basis()[l])] -= coefficients[l];
        }
        return alpha;
    }

    /** Throws where the gradients are too noisy to show the shape that the points have. */
    public void requireResolved() {
        if (!dual) {
            return;
        }
        // A set of relative size δ bends by δ² under ∇f, and noise hides that once δ² < ε.
        double doubt = echelon().dependenceNoise();
        boolean lost = doubt > Shares.FINE && doubt < 1 / Elimination.SIGNIFICANT;
        for (int e = 0; e < count(); e++) {
            double[] child = set.points[tree.child()[e]];
            lost |= set.model.hides(direction(e), bounds[e])
                    && Vectors.distance(child, set.points[tree.parent()[e]]) > Shares.SAME * Vectors.norm(child);
        }
        if (lost) {
            throw new Undecidable(
                    "The gradients of the points are too close together for double precision to tell the dimension of their hull.");
        }
    }

    public void addCloseCalls(Collection<String> closeCalls) {
        String what = dual ? "gradients" : "points";
        if (echelon().margin() < Elimination.COMFORTABLE) {
            closeCalls.add("The " + what + " are very nearly affinely dependent.");
        }
        // That probabilities lie in one plane is meant, and should not be marked.
        boolean probabilities = set.isFit()
                && !dual
                && Arrays.stream(points).allMatch(q -> Math.abs(Vectors.sum(q) - 1) <= Roundings.FORMULA);
        int span = probabilities ? width() - 1 : set.model.span(width());
        if (echelon().dependenceNoise() > 0 && echelon().rank() != span) {
            closeCalls.add(
                    "The " + what + " are affinely dependent to within rounding, and are taken to be exactly so.");
        }
    }

    /** The differences from the first point, for a caller that needs points that span the hull, and not edges. */
    public NoisyRows star() {
        double[][] rows = Matrices.of(count(), e -> Vectors.minus(points[e + 1], points[0]));
        double[][] noise = Matrices.of(count(), e -> Vectors.plus(pointNoise(e + 1), 1, pointNoise(0)));
        return NoisyRows.of(rows, noise, width());
    }
}
