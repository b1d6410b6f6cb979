package org.bregman.iterations.internal.methods;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.support.Decimals;
import org.bregman.iterations.internal.geometry.BregmanGeometry;
import org.bregman.iterations.internal.geometry.Hyperplane;
import org.bregman.iterations.internal.geometry.PlaneIntersection;
import org.bregman.iterations.internal.geometry.PrimalDual;
import org.bregman.iterations.internal.geometry.ProjectionFoot;
import org.bregman.iterations.internal.geometry.StepFailure;
import org.bregman.solver.Center;
import org.bregman.solver.Operator;
import org.bregman.solver.Solver;

/**
 * The center of a point and its reflections.
 *
 * <p>The foot p of a reflection is as far from one of its ends as from the other, so the points z with D(z, q) = D(z, R q) are the plane
 * that touches the set at p. The dual backward center is therefore the projection of the first point onto those planes. That needs no
 * difference of two points, and keeps its digits when they all but coincide. The other centers are the solver's.
 */
final class ReflectionCenter {
    private final BregmanGeometry geometry;
    private final List<PrimalDual> points = new ArrayList<>();
    private final List<Hyperplane> planes = new ArrayList<>();

    ReflectionCenter(BregmanGeometry geometry, PrimalDual first) {
        this.geometry = geometry;
        points.add(first);
    }

    /** A repeated point counts once. */
    void add(ProjectionFoot foot, PrimalDual reflected) {
        if (foot.hasMoved()) {
            points.add(reflected);
            planes.add(Hyperplane.touching(geometry, foot));
        }
    }

    /** Throws {@link StepFailure} with the operator's own reason. Under the energy all operators are one. */
    PrimalDual of(Operator operator) {
        if (planes.isEmpty()) {
            return points.getFirst();
        }
        if (operator != Operator.DUAL_BACKWARD && !geometry.isEuclidean()) {
            return bySolver(operator);
        }
        try {
            return new PlaneIntersection(geometry, planes)
                    .project(points.getFirst())
                    .point();
        } catch (StepFailure failure) {
            return bySolver(operator);
        }
    }

    private PrimalDual bySolver(Operator operator) {
        int[] moving = geometry.moving();
        double[][] rows = points.stream()
                .map(point ->
                        Arrays.stream(moving).mapToDouble(j -> point.x()[j]).toArray())
                .toArray(double[][]::new);
        // The dual backward pseudo-center is the gradient of the forward one (Proposition 5.4).
        Center center = Solver.standard()
                .analyze(geometry.f(), rows)
                .center(operator == Operator.DUAL_BACKWARD_PSEUDO ? Operator.FORWARD_PSEUDO : operator);
        String name = "The " + operator.id() + " center of the step's " + rows.length + " points";
        if (!(center instanceof Center.Unique unique)) {
            throw StepFailure.empty(name + " is " + (center instanceof Center.Family ? "not unique" : center.status())
                    + ". " + center.message());
        }
        double spread = Arrays.stream(rows)
                .mapToDouble(row -> Vectors.distance(row, rows[0]))
                .max()
                .orElseThrow();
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
            throw StepFailure.empty(name
                    + " is on the boundary of the domain or beyond the range of a double, so it cannot be projected.");
        }
        return next;
    }
}
