package org.bregman.solver.internal.projection;

import java.util.Arrays;
import java.util.function.DoublePredicate;
import org.bregman.functions.numerics.Indices;
import org.bregman.functions.numerics.Matrices;
import org.bregman.functions.numerics.Vectors;
import org.bregman.solver.internal.linear.Echelon;
import org.bregman.solver.internal.linear.Elimination;
import org.bregman.solver.internal.linear.NoisyRows;
import org.bregman.solver.internal.noise.Estimate;
import org.bregman.solver.internal.work.Shares;

/**
 * The coordinates of a point that stay where they are, on the boundary, while the rest are projected.
 *
 * @param moving the indices of the rest
 */
record HeldCoordinates(double[] y, int[] held, int[] moving) {
    static HeldCoordinates of(double[] y, DoublePredicate isHeld) {
        return new HeldCoordinates(
                y, Indices.where(y.length, j -> isHeld.test(y[j])), Indices.where(y.length, j -> !isHeld.test(y[j])));
    }

    boolean isAny() {
        return held.length > 0;
    }

    double[] restrict(double[] x) {
        return isAny() ? Matrices.pick(x, moving) : x;
    }

    private double[][] restrict(double[][] rows) {
        return Matrices.map(rows, this::restrict);
    }

    /** With the held coordinates put back. */
    Estimate extend(Estimate z) {
        Estimate whole = new Estimate(y.clone(), new double[y.length]);
        for (int k = 0; k < moving.length; k++) {
            whole.point()[moving[k]] = z.point()[k];
            whole.error()[moving[k]] = z.error()[k];
        }
        return whole;
    }

    /** The part of a flat that has the held coordinates, in the space of the others. */
    Flat cut(Flat flat) {
        return !isAny() ? flat : flat instanceof SolvedFlat solved ? cut(solved) : cut((SpannedFlat) flat);
    }

    private SolvedFlat cut(SolvedFlat flat) {
        double[] fixed = extend(new Estimate(new double[moving.length], new double[moving.length]))
                .point();
        return SolvedFlat.of(
                restrict(flat.rows()), new Estimate(flat.residual(fixed), Vectors.times(0.5, flat.noise(fixed))));
    }

    /** With as many held coordinates free as can be, the other directions leave them all alone. */
    SpannedFlat heldFirst(SpannedFlat flat) {
        double[] weight = Vectors.filled(y.length, 1 / Shares.OVERWHELMING);
        Arrays.stream(held).forEach(j -> weight[j] = Shares.OVERWHELMING);
        return flat.freeing(weight);
    }

    private SpannedFlat cut(SpannedFlat given) {
        SpannedFlat flat = heldFirst(given);
        double[] start = flat.origin().point().clone();
        Arrays.stream(held).forEach(j -> start[j] = y[j]);
        double[] origin = flat.complete(start);
        double[] error = flat.placeError(origin);
        if (Arrays.stream(held).anyMatch(j -> Math.abs(origin[j] - y[j]) > Elimination.SIGNIFICANT * error[j])) {
            throw NoProjection.contradictory(true);
        }
        Echelon basis = flat.basis();
        int[] kept = Indices.where(basis.rank(), k -> Arrays.binarySearch(held, basis.pivots()[k]) < 0);
        double[][] rows = Matrices.pick(basis.reduced(), kept);
        double[][] noise = Arrays.stream(kept)
                .mapToObj(k -> basis.rowError(Vectors.unit(basis.rank(), k)))
                .toArray(double[][]::new);
        return new SpannedFlat(
                new Estimate(restrict(origin), restrict(error)),
                Elimination.of(NoisyRows.of(restrict(rows), restrict(noise), moving.length)));
    }
}
