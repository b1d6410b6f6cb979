package org.bregman.iterations.internal.runs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.bregman.functions.support.Decimals;
import org.bregman.functions.support.Vectors;
import org.bregman.iterations.internal.geometry.Flat;
import org.bregman.iterations.internal.geometry.Foot;
import org.bregman.iterations.internal.geometry.Geometry;
import org.bregman.iterations.internal.geometry.NoStep;
import org.bregman.iterations.internal.geometry.Plane;
import org.bregman.iterations.internal.geometry.Point;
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
final class Circumcenter {
    private final Geometry geometry;
    private final List<Point> points = new ArrayList<>();
    private final List<Plane> planes = new ArrayList<>();

    Circumcenter(Geometry geometry, Point first) {
        this.geometry = geometry;
        points.add(first);
    }

    /** A repeated point counts once. */
    void add(Foot foot, Point reflected) {
        if (foot.hasMoved()) {
            points.add(reflected);
            planes.add(Plane.touching(geometry, foot));
        }
    }

    /** Throws {@link NoStep} with the operator's own reason. Under the energy all operators are one. */
    Point of(Operator operator) {
        if (planes.isEmpty()) {
            return points.getFirst();
        }
        if (operator != Operator.DUAL_BACKWARD && !geometry.isEuclidean()) {
            return bySolver(operator);
        }
        try {
            return new Flat(geometry, planes).project(points.getFirst()).point();
        } catch (NoStep failure) {
            return bySolver(operator);
        }
    }

    private Point bySolver(Operator operator) {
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
            throw NoStep.empty(name + " is " + (center instanceof Center.Family ? "not unique" : center.status()) + ". "
                    + center.message());
        }
        double spread = Arrays.stream(rows)
                .mapToDouble(row -> Vectors.distance(row, rows[0]))
                .max()
                .orElseThrow();
        if (unique.errorEstimate() > spread && unique.errorEstimate() > 1e-6 * Vectors.norm(unique.point())) {
            throw NoStep.undecided(name + " is undecided. Rounding could move it by "
                    + Decimals.digits(unique.errorEstimate(), 2) + ", which is more than the points are apart.");
        }
        Optional<double[]> dual = unique.dualPoint().filter(gradient -> !geometry.isTyped());
        double[] found = dual.orElseGet(unique::point);
        double[] whole = points.getFirst().x().clone();
        for (int k = 0; k < moving.length; k++) {
            whole[moving[k]] = found[k];
        }
        Point next =
                dual.isPresent() ? geometry.ofGradient(whole) : geometry.contains(whole) ? geometry.at(whole) : null;
        if (next == null || !Vectors.isFinite(next.y())) {
            throw NoStep.empty(name
                    + " is on the boundary of the domain or beyond the range of a double, so it cannot be projected.");
        }
        return next;
    }
}
