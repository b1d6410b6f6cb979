package org.bregman.solver.internal.projection;

import java.util.Arrays;
import java.util.Optional;
import org.bregman.functions.StandardFunctions;
import org.bregman.functions.support.Vectors;
import org.bregman.solver.AffineSubspace;
import org.bregman.solver.internal.equations.Hull;
import org.bregman.solver.internal.equations.PointSet;
import org.bregman.solver.internal.equations.Space;
import org.bregman.solver.internal.linear.Echelon;
import org.bregman.solver.internal.linear.Elimination;
import org.bregman.solver.internal.linear.Matrices;
import org.bregman.solver.internal.linear.NoisyRows;
import org.bregman.solver.internal.work.Undecidable;

/** An affine subspace: a point and the reduced basis of its directions. */
public record Flat(double[] origin, Echelon basis) {
    /** Equations are turned into directions, of which there are about as many as coordinates. */
    private static final int MOST_FOR_EQUATIONS = 2000;

    /** Empty if the subspace is given by equations that contradict each other. */
    static Optional<Flat> of(AffineSubspace subspace, int n) {
        return switch (subspace) {
            case AffineSubspace.Through(double[][] points) -> {
                Hull hull = new Hull(new PointSet(StandardFunctions.ENERGY, points), Space.PRIMAL);
                yield Optional.of(new Flat(hull.origin(), hull.echelon()));
            }
            case AffineSubspace.SpannedBy(double[][] vectors) ->
                Optional.of(new Flat(new double[n], Elimination.of(NoisyRows.rounded(vectors, n))));
            case AffineSubspace.Solving(double[][] rows) -> solving(rows, n);
        };
    }

    private static Optional<Flat> solving(double[][] rows, int n) {
        if (n > MOST_FOR_EQUATIONS) {
            throw new Undecidable(
                    "A subspace given by equations can have at most " + MOST_FOR_EQUATIONS + " coordinates.");
        }
        NoisyRows left = NoisyRows.rounded(rows, n);
        Echelon normals = Elimination.of(left);
        double[] z =
                normals.solve(Arrays.stream(rows).mapToDouble(row -> row[n]).toArray());
        double[] residual = Arrays.stream(rows)
                .mapToDouble(row -> row[n] - Vectors.dot(z, row))
                .toArray();
        double[] noise = Arrays.stream(rows)
                .mapToDouble(row -> 2 * Vectors.EPS * (Math.abs(row[n]) + Vectors.absDot(z, row)))
                .toArray();
        if (normals.inconsistency(residual, noise, left::row).isReal()) {
            return Optional.empty();
        }
        return Optional.of(new Flat(
                Vectors.plus(z, 1, normals.solve(residual)),
                Elimination.of(NoisyRows.rounded(normals.nullSpace().toArray(double[][]::new), n))));
    }

    /** The part of a vector that lies along the flat. */
    double[] along(double[] v) {
        double[][] rows = basis.reduced();
        return basis.combine(
                Matrices.times(Matrices.invertDefinite(Matrices.gram(rows, rows)), Matrices.times(rows, v)));
    }

    /** The Euclidean projection. */
    public double[] nearest(double[] x) {
        return Vectors.plus(origin, 1, along(Vectors.minus(x, origin)));
    }
}
