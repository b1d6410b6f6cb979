package org.bregman.solver.internal.projection;

import java.util.function.UnaryOperator;
import org.bregman.functions.StandardFunctions;
import org.bregman.functions.numerics.Matrices;
import org.bregman.functions.numerics.Roundings;
import org.bregman.functions.numerics.Vectors;
import org.bregman.solver.internal.equations.Hull;
import org.bregman.solver.internal.equations.Space;
import org.bregman.solver.internal.linear.Echelon;
import org.bregman.solver.internal.linear.Elimination;
import org.bregman.solver.internal.linear.NoisyRows;
import org.bregman.solver.internal.noise.DistinctPoints;
import org.bregman.solver.internal.noise.ErrorModel;
import org.bregman.solver.internal.noise.Estimate;
import org.bregman.solver.internal.noise.InputPoints;

/** A flat that is given by a point and directions. Its pivots are the free coordinates. */
record SpannedFlat(Estimate origin, Echelon basis) implements Flat {
    static SpannedFlat through(double[][] points) {
        Hull hull = new Hull(
                new DistinctPoints(new InputPoints(ErrorModel.of(StandardFunctions.ENERGY), points)), Space.PRIMAL);
        return new SpannedFlat(Estimate.rounded(hull.origin()), hull.echelon());
    }

    static SpannedFlat spannedBy(double[][] vectors) {
        int n = vectors[0].length;
        return new SpannedFlat(
                new Estimate(new double[n], new double[n]), Elimination.of(NoisyRows.rounded(vectors, n)));
    }

    @Override
    public int dimension() {
        return basis.rank();
    }

    @Override
    public boolean[] free() {
        return basis.marks(true);
    }

    @Override
    public SpannedFlat freeing(double[] weight) {
        return new SpannedFlat(origin, basis.favouring(weight));
    }

    @Override
    public double[] along(double[] v) {
        return Flat.inRowSpace(basis, v);
    }

    /** The Euclidean projection. */
    double[] nearest(double[] x) {
        return Vectors.plus(origin.point(), 1, along(Vectors.minus(x, origin.point())));
    }

    @Override
    public double[] slope(double[] gradient) {
        return basis.onPivots(Matrices.times(basis.reduced(), gradient));
    }

    @Override
    public double[] slopeError(double[] gradient, double[] gradientError) {
        double[] error = Matrices.absTimes(basis.reduced(), gradientError);
        for (int k = 0; k < error.length; k++) {
            error[k] += Vectors.absDot(basis.rowError(Vectors.unit(error.length, k)), gradient);
        }
        return basis.onPivots(error);
    }

    @Override
    public double[] direction(double[] move) {
        return basis.combine(basis.atPivots(move));
    }

    @Override
    public double[] complete(double[] z) {
        return basis.point(origin.point(), basis.atPivots(z));
    }

    @Override
    public double[] placeError(double[] z) {
        double[] ofOrigin = origin.error().clone();
        Vectors.addAbs(ofOrigin, Roundings.OPERATION, origin.point());
        return basis.placeError(Vectors.minus(z, origin.point()), ofOrigin);
    }

    @Override
    public Response response(double[] weight) {
        double[] own = basis.atPivots(weight);
        double[][] scaled = Matrices.copy(basis.reduced());
        for (int k = 0; k < scaled.length; k++) {
            own[k] = Math.abs(own[k]);
            for (int j = 0; j < weight.length; j++) {
                scaled[k][j] *= Math.abs(weight[j]) / own[k];
            }
        }
        Inverse inverse = Inverse.of(scaled, weight);
        UnaryOperator<double[]> scale = v -> Vectors.of(own.length, k -> v[k] / own[k]);
        return new Response() {
            @Override
            public boolean isDefinite() {
                return inverse.negatives() == 0;
            }

            @Override
            public double[] step(double[] slope) {
                return basis.onPivots(Vectors.times(
                        -1, scale.apply(Matrices.times(inverse.matrix(), scale.apply(basis.atPivots(slope))))));
            }

            @Override
            public double[] bound(double[] slopeError, double[] placeError) {
                double[] weighed = Vectors.of(weight.length, j -> weight[j] * placeError[j]);
                double[] pushed =
                        Vectors.plus(scale.apply(basis.atPivots(slopeError)), 1, Matrices.absTimes(scaled, weighed));
                double[] error = placeError.clone();
                Matrices.addAbs(error, scale.apply(Matrices.absTimes(inverse.matrix(), pushed)), basis.reduced());
                return error;
            }
        };
    }
}
