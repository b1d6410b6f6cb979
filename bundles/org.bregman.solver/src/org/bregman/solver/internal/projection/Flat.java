package org.bregman.solver.internal.projection;

import java.util.Arrays;
import org.bregman.functions.numerics.Factorisations;
import org.bregman.functions.numerics.Matrices;
import org.bregman.solver.internal.linear.Echelon;

/**
 * An affine subspace, on which some coordinates are free and the others follow from them. Whichever of the two kinds are
 * fewer are the pivots of its echelon form, so that with k pivots nothing here costs more than O(n·k²).
 */
sealed interface Flat permits SpannedFlat, SolvedFlat {
    /** The inverse of a diagonal Hessian that is restricted to the flat. */
    interface Response {
        /** Whether the restriction is positive definite. */
        boolean isDefinite();

        /** Newton's step for a slope; only its free coordinates count. */
        double[] step(double[] slope);

        /** How far errors of the slope and of the flat's place can move a stationary point. */
        double[] bound(double[] slopeError, double[] placeError);
    }

    int dimension();

    /** Whether a coordinate is free. */
    boolean[] free();

    /** The same flat, with about the heaviest coordinates free. */
    Flat freeing(double[] weight);

    /** The part of a vector that lies along the flat. */
    double[] along(double[] v);

    /** From a gradient, the slope for a move of each free coordinate; 0 at the others. */
    double[] slope(double[] gradient);

    /** What an error of the gradient, and the noise of the flat's directions, do to that slope. */
    double[] slopeError(double[] gradient, double[] gradientError);

    /** The direction of the flat whose free coordinates are those of the move. */
    double[] direction(double[] move);

    /** The point of the flat whose free coordinates are those of z. */
    double[] complete(double[] z);

    /** How far each coordinate of z can be from the true flat, with the free ones held. */
    double[] placeError(double[] z);

    /** For the Hessian whose entries are weight · |weight|. */
    Response response(double[] weight);

    /** The inverse of rows · signs · rowsᵀ, and how many of its eigenvalues are negative. */
    record Inverse(double[][] matrix, int negatives) {
        static Inverse of(double[][] rows, double[] signs) {
            if (rows.length == 0 || Arrays.stream(signs).allMatch(sign -> sign > 0)) {
                return new Inverse(Factorisations.invertDefinite(Matrices.gram(rows, rows)), 0);
            }
            double[][] signed = Matrices.copy(rows);
            for (double[] row : signed) {
                Arrays.setAll(row, j -> signs[j] > 0 ? row[j] : -row[j]);
            }
            double[][] product = Matrices.gram(rows, signed);
            return new Inverse(Factorisations.invert(product), Factorisations.negativeEigenvalues(product));
        }
    }

    /** The part of a vector that lies in a row space. */
    static double[] inRowSpace(Echelon space, double[] v) {
        double[][] rows = space.reduced();
        return space.combine(
                Matrices.times(Factorisations.invertDefinite(Matrices.gram(rows, rows)), Matrices.times(rows, v)));
    }
}
