package org.bregman.solver.internal.projection;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.bregman.functions.SeparableFunction;
import org.bregman.functions.numerics.Indices;
import org.bregman.functions.numerics.Roundings;
import org.bregman.functions.numerics.Vectors;
import org.bregman.solver.Projection;
import org.bregman.solver.ProjectionAnalysis;
import org.bregman.solver.internal.noise.Estimate;

/** A projection some of whose coordinates the subspace has forced onto the boundary. */
final class ForcedProjection {
    private ForcedProjection() {}

    /**
     * The projection of y, from that of another point.
     *
     * @param from y with the forced coordinates on the boundary, and how far from it rounding could leave each
     */
    static ProjectionAnalysis of(SeparableFunction f, double[] y, Estimate from, ProjectionAnalysis rest) {
        Projection.Found found = (Projection.Found) rest.result();
        int[] forced = Indices.where(y.length, j -> y[j] != from.point()[j]);
        double distance = found.distance();
        double error = rest.distanceError();
        for (int j : forced) {
            double end = from.point()[j];
            double own = f.distance(end, y[j]);
            distance += own;
            error += Roundings.FACTORISATION * own
                    + Double.MIN_VALUE
                    + Math.abs(own - f.distance(end + Math.copySign(from.error()[j], y[j] - end), y[j]));
        }
        String message = found.message() + " The subspace forces " + forced.length + " of them there.";
        UnaryOperator<BigDecimal[][]> moved = exact -> {
            BigDecimal[][] rows = exact.clone();
            rows[0] = rows[0].clone();
            Arrays.stream(forced).forEach(j -> rows[0][j] = BigDecimal.valueOf(from.point()[j]));
            return rows;
        };
        return new FoundProjection(
                new Projection.Found(found.point(), distance, found.residual(), false, message),
                Vectors.plus(rest.coordinateErrors(), 1, from.error()),
                error,
                request -> rest.digits(request.of(moved).exact(), request.digits()));
    }
}
