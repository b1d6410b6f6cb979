package org.bregman.solver.internal.theory;

import java.util.ArrayList;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.bregman.functions.numerics.Factorisations;
import org.bregman.functions.numerics.Matrices;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.work.Undecidable;
import org.bregman.solver.internal.centers.PointGeometry;
import org.bregman.solver.internal.equations.Hull;
import org.bregman.solver.internal.equations.Space;

/** Theorem 2.10 exactly as printed. It cancels badly, so it serves only as a second opinion in {@link Theorems}. */
final class GramFormula {

    /** A limit: the formula is a second opinion, and not worth a large factorisation. */
    private static final int MOST_POINTS = 500;

    private GramFormula() {}

    /** The point of a side's hull that solves its equations; empty if there is none. */
    static Optional<double[]> of(PointGeometry geometry, Space space) {
        if (!geometry.equations(space).isConsistent(new ArrayList<>())) {
            return Optional.empty();
        }
        Hull hull = geometry.hull(space);
        int[] edges = hull.echelon().basis();
        if (edges.length > MOST_POINTS) {
            throw new Undecidable("The formula is tried for at most " + MOST_POINTS + " independent points.");
        }
        if (edges.length == 0) {
            return Optional.of(hull.origin());
        }
        double[][] rows = new double[edges.length][];
        double[] right = new double[edges.length];
        for (int k = 0; k < edges.length; k++) {
            int child = hull.tree.child()[edges[k]];
            int parent = hull.tree.parent()[edges[k]];
            rows[k] = Vectors.minus(hull.points[child], hull.points[parent]);
            right[k] = level(geometry, space, child)
                    - level(geometry, space, parent)
                    - Vectors.dot(hull.origin(), rows[k]);
        }
        UnaryOperator<double[]> gram = Factorisations.solver(Matrices.gram(rows, rows))
                .orElseThrow(() -> new Undecidable("The Gram matrix is singular in double precision."));
        return Optional.of(Vectors.plus(hull.origin(), 1, Matrices.combine(gram.apply(right), rows, hull.width())));
    }

    /** f(q), whose differences are the η; or f*(∇f(q)), whose differences are the β. */
    private static double level(PointGeometry geometry, Space space, int i) {
        double[] q = geometry.set.points[i];
        return space == Space.DUAL
                ? Vectors.dot(geometry.set.gradients()[i], q) - geometry.f.value(q)
                : geometry.f.value(q);
    }
}
