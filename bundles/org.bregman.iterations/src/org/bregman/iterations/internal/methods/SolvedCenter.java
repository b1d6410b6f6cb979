package org.bregman.iterations.internal.methods;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.bregman.functions.numerics.Matrices;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.support.Decimals;
import org.bregman.iterations.internal.geometry.BregmanGeometry;
import org.bregman.iterations.internal.geometry.PrimalDual;
import org.bregman.iterations.internal.geometry.StepFailure;
import org.bregman.solver.Center;
import org.bregman.solver.Operator;
import org.bregman.solver.Solver;

/** The solver's center of the points of one step, as the next iterate. */
final class SolvedCenter {
    private SolvedCenter() {}

    /** Throws {@link StepFailure} with the operator's own reason. */
    static PrimalDual of(BregmanGeometry geometry, List<PrimalDual> points, Operator operator) {
        // One point is its own center, but its pseudo-centers are ∇f and ∇f* of it.
        boolean pseudo = Set.of(Operator.BACKWARD_PSEUDO, Operator.FORWARD_PSEUDO, Operator.DUAL_BACKWARD_PSEUDO)
                .contains(operator);
        if (points.size() == 1 && (!pseudo || geometry.isEuclidean())) {
            return points.getFirst();
        }
        int[] moving = geometry.moving();
        double[][] rows =
                points.stream().map(point -> Matrices.pick(point.x(), moving)).toArray(double[][]::new);
        // The dual backward pseudo-center is the gradient of the forward one (Proposition 5.4).
        Center center = Solver.standard()
                .analyze(geometry.f(), rows)
                .center(operator == Operator.DUAL_BACKWARD_PSEUDO ? Operator.FORWARD_PSEUDO : operator);
        String name = "The " + operator.id() + " center of the step's "
                + (rows.length == 1 ? "one point" : rows.length + " points");
        if (!(center instanceof Center.Unique unique)) {
            throw StepFailure.empty(name + " is " + (center instanceof Center.Family ? "not unique" : center.status())
                    + ". " + center.message());
        }
        double spread = Vectors.max(rows.length, i -> Vectors.distance(rows[i], rows[0]));
        if (unique.errorEstimate() > spread && unique.errorEstimate() > 1e-6 * Vectors.norm(unique.point())) {
            throw StepFailure.undecided(name + " is undecided. Rounding could move it by "
                    + Decimals.digits(unique.errorEstimate(), 2) + ", which is more than the points are apart.");
        }
        Optional<double[]> dual = unique.dualPoint().filter(gradient -> !geometry.isTyped());
        double[] found = dual.orElseGet(unique::point);
        double[] whole = points.getFirst().x().clone();
        for (int k = 0; k < moving.length; k++) {
            whole[moving[k]] = found[k];
        }
        PrimalDual next =
                dual.isPresent() ? geometry.ofGradient(whole) : geometry.contains(whole) ? geometry.at(whole) : null;
        if (next == null || !Vectors.isFinite(next.y())) {
            throw StepFailure.empty(
                    name
                            + " is on the boundary of the domain or beyond the range of a double, so the run cannot go on from it.");
        }
        return next;
    }
}
