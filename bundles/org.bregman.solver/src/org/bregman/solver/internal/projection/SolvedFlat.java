package org.bregman.solver.internal.projection;

import java.util.Arrays;
import org.bregman.functions.numerics.Matrices;
import org.bregman.functions.numerics.Roundings;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.work.Undecidable;
import org.bregman.solver.internal.linear.Echelon;
import org.bregman.solver.internal.linear.Elimination;
import org.bregman.solver.internal.linear.NoisyRows;
import org.bregman.solver.internal.noise.Estimate;
import org.jspecify.annotations.Nullable;

/**
 * A flat that is given by equations A x = b. Its pivots are the coordinates that follow from the others.
 *
 * @param right b, with its noise
 * @param rowNoise the noise of A beyond its rounding; null if it has none
 */
record SolvedFlat(double[][] rows, Estimate right, Echelon normals, double @Nullable [][] rowNoise) implements Flat {

    /** A limit: turned into directions, equations give about as many as there are coordinates. */
    private static final int MOST_FOR_DIRECTIONS = 2000;

    /** From rows of A, each followed by its entry of b. */
    static SolvedFlat of(double[][] equations) {
        int n = equations[0].length - 1;
        return of(
                Matrices.map(equations, row -> Arrays.copyOf(row, n)),
                Estimate.rounded(
                        Arrays.stream(equations).mapToDouble(row -> row[n]).toArray()));
    }

    static SolvedFlat of(double[][] rows, Estimate right) {
        return new SolvedFlat(rows, right, Elimination.of(NoisyRows.rounded(rows, rows[0].length)), null);
    }

    int width() {
        return rows[0].length;
    }

    double[] residual(double[] z) {
        return Vectors.minus(right.point(), Matrices.times(rows, z));
    }

    /** How much of each equation's residual rounding can explain. */
    double[] noise(double[] z) {
        return Vectors.plus(ofRows(z), 2, right.error());
    }

    private double[] ofRows(double[] z) {
        double[] noise = Vectors.times(Roundings.FORMULA, Matrices.absTimes(rows, z));
        return rowNoise == null ? noise : Vectors.plus(noise, 1, Matrices.absTimes(rowNoise, z));
    }

    /** How far the true equations of the basis can be from holding. */
    double[] miss(double[] z) {
        double[] miss = noise(z);
        Vectors.addAbs(miss, 1, residual(z));
        return Matrices.pick(miss, normals.basis());
    }

    /** The solution that is 0 in the free coordinates. */
    double[] solution() {
        return complete(complete(new double[width()]));
    }

    boolean isContradictory() {
        double[] z = solution();
        return normals.inconsistency(residual(z), noise(z), i -> rows[i]).isReal();
    }

    SpannedFlat spanned() {
        if (width() > MOST_FOR_DIRECTIONS) {
            throw new Undecidable(
                    "For a function that is not a sum over the coordinates, a forward projection onto equations is limited to "
                            + MOST_FOR_DIRECTIONS + " coordinates.");
        }
        double[] z = solution();
        double[][] directions = normals.nullSpace().toArray(double[][]::new);
        double[][] noise = Matrices.of(
                directions.length,
                i -> normals.onPivots(
                        Matrices.absTimes(normals.transform(), Matrices.pick(ofRows(directions[i]), normals.basis()))));
        return new SpannedFlat(
                new Estimate(z, placeError(z)), Elimination.of(NoisyRows.of(directions, noise, width())));
    }

    @Override
    public int dimension() {
        return width() - normals.rank();
    }

    @Override
    public boolean[] free() {
        return normals.marks(false);
    }

    SolvedFlat with(Echelon other) {
        return new SolvedFlat(rows, right, other, rowNoise);
    }

    @Override
    public SolvedFlat freeing(double[] weight) {
        return with(normals.favouring(Vectors.map(weight, w -> 1 / w)));
    }

    @Override
    public double[] along(double[] v) {
        return Vectors.minus(v, Flat.inRowSpace(normals, v));
    }

    @Override
    public double[] slope(double[] gradient) {
        return Vectors.minus(gradient, normals.combine(normals.atPivots(gradient)));
    }

    @Override
    public double[] slopeError(double[] gradient, double[] gradientError) {
        return Vectors.plus(normals.fold(gradientError), 1, normals.rowError(normals.atPivots(gradient)));
    }

    @Override
    public double[] direction(double[] move) {
        double[] free = Vectors.minus(move, normals.onPivots(normals.atPivots(move)));
        return Vectors.minus(free, normals.onPivots(Matrices.times(normals.reduced(), free)));
    }

    @Override
    public double[] complete(double[] z) {
        return Vectors.plus(z, 1, normals.solve(residual(z)));
    }

    @Override
    public double[] placeError(double[] z) {
        return normals.onPivots(Matrices.absTimes(normals.transform(), miss(z)));
    }

    /** Solves for the multipliers of the equations, in coordinates in which the Hessian's entries are ±1. */
    @Override
    public Response response(double[] weight) {
        double[] own = normals.atPivots(weight);
        double[][] scaled = Matrices.copy(normals.reduced());
        for (int k = 0; k < scaled.length; k++) {
            for (int j = 0; j < weight.length; j++) {
                scaled[k][j] *= Math.abs(own[k] / weight[j]);
            }
        }
        Inverse inverse = Inverse.of(scaled, weight);
        return new Response() {
            @Override
            public boolean isDefinite() {
                return inverse.negatives()
                        == Arrays.stream(weight).filter(w -> w < 0).count();
            }

            @Override
            public double[] step(double[] slope) {
                double[] step = Vectors.of(weight.length, j -> slope[j] / weight[j]);
                double[] held = Matrices.combine(
                        Matrices.times(inverse.matrix(), Matrices.times(scaled, step)), scaled, step.length);
                Arrays.setAll(step, j -> held[j] / weight[j] - step[j] / Math.abs(weight[j]));
                return step;
            }

            @Override
            public double[] bound(double[] slopeError, double[] placeError) {
                double[] error = Vectors.of(weight.length, j -> Math.abs(slopeError[j] / weight[j]));
                double[] pushed = Matrices.absTimes(scaled, error);
                Arrays.setAll(pushed, k -> pushed[k] + Math.abs(own[k]) * placeError[normals.pivots()[k]]);
                Matrices.addAbs(error, Matrices.absTimes(inverse.matrix(), pushed), scaled);
                Arrays.setAll(error, j -> error[j] / Math.abs(weight[j]));
                // A coordinate without curvature is held by the equations alone.
                double[] followed = Matrices.absTimes(
                        normals.reduced(), Vectors.minus(error, normals.onPivots(normals.atPivots(error))));
                for (int k = 0; k < followed.length; k++) {
                    int pivot = normals.pivots()[k];
                    error[pivot] = Math.min(error[pivot], followed[k] + placeError[pivot]);
                }
                return error;
            }
        };
    }
}
