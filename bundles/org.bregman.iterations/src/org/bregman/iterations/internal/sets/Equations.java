package org.bregman.iterations.internal.sets;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.bregman.functions.StandardFunctions;
import org.bregman.functions.support.Vectors;
import org.bregman.iterations.internal.geometry.Flat;
import org.bregman.iterations.internal.geometry.Foot;
import org.bregman.iterations.internal.geometry.Geometry;
import org.bregman.iterations.internal.geometry.NoStep;
import org.bregman.iterations.internal.geometry.Plane;
import org.bregman.iterations.internal.geometry.Point;
import org.bregman.solver.AffineSubspace;
import org.bregman.solver.Direction;
import org.bregman.solver.Projection;
import org.bregman.solver.ProjectionAnalysis;
import org.bregman.solver.Solver;

/** A x = b. */
public final class Equations implements Projector, Linear {
    private final Geometry geometry;
    private final List<Plane> planes;
    private final double[] right;
    private final Flat flat;

    /** From the rows of A, each followed by its entry of b. */
    public Equations(Geometry geometry, double[][] rows) {
        this.geometry = geometry;
        int n = geometry.dimension();
        planes = Arrays.stream(rows)
                .map(row -> Plane.of(Arrays.copyOf(row, n), row[n], 0))
                .toList();
        right = planes.stream().mapToDouble(Plane::offset).toArray();
        if (!Vectors.isFinite(right)) {
            throw new IllegalArgumentException("it lies beyond the range of a double");
        }
        flat = new Flat(geometry, planes);
    }

    @Override
    public Foot project(Point x) {
        if (planes.size() == 1 && geometry.isEuclidean()) {
            Plane plane = planes.getFirst();
            double excess = plane.excess(x);
            return Math.abs(excess) <= plane.tolerance(geometry, x)
                    ? Foot.inside(x)
                    : Flat.onto(geometry, x, plane.normal(), excess, plane.noise());
        }
        try {
            return flat.project(x);
        } catch (NoStep quickWayFailed) {
            return carefully(x, quickWayFailed);
        }
    }

    /** The solver's own projection is slower, copes with wider scales, and proves its verdicts. */
    private Foot carefully(Point x, NoStep failure) {
        if (geometry.isTyped()) {
            throw failure;
        }
        ProjectionAnalysis found = solve(x);
        if (found.result() instanceof Projection.Found foot
                && Vectors.isFinite(geometry.at(foot.point()).y())) {
            Point at = geometry.at(foot.point());
            return new Foot(at, () -> Vectors.minus(at.y(), x.y()), found.errorEstimate());
        }
        throw failure;
    }

    private ProjectionAnalysis solve(Point x) {
        return bySolver(geometry, rows(geometry.dimension()), x);
    }

    /** The solver's projection onto the solutions of some equations, with the held coordinates kept. */
    public static ProjectionAnalysis bySolver(Geometry geometry, double[][] rows, Point x) {
        return Solver.standard()
                .project(
                        geometry.f(),
                        x.x(),
                        new AffineSubspace.Solving(rows),
                        Direction.BACKWARD,
                        geometry.moving().length < geometry.dimension());
    }

    @Override
    public void check(Point start) {
        // Equations that contradict each other do so in any geometry, and the Euclidean one tells soonest.
        Geometry plain = Geometry.of(StandardFunctions.ENERGY, start.x());
        (geometry.isEuclidean() ? flat : new Flat(plain, planes)).project(plain.at(start.x()));
        if (geometry.isTyped()) {
            flat.project(start);
        } else if (!geometry.f().domain().isEverything()
                && solve(start).result() instanceof Projection.None none
                && !none.status().equals("undecided")) {
            throw NoStep.missesDomain();
        }
    }

    @Override
    public double error(Point foot) {
        return flat.error(foot);
    }

    @Override
    public Optional<Linear> linear() {
        return Optional.of(this);
    }

    @Override
    public double[] right() {
        return right;
    }

    @Override
    public double[] times(double[] v) {
        return planes.stream()
                .mapToDouble(plane -> Vectors.dot(plane.normal(), v))
                .toArray();
    }

    @Override
    public double[] absTimes(double[] v) {
        return planes.stream()
                .mapToDouble(plane -> Vectors.absDot(plane.normal(), v))
                .toArray();
    }

    @Override
    public void addTransposed(double[] weights, double[] sum) {
        for (int i = 0; i < weights.length; i++) {
            Vectors.add(sum, weights[i], planes.get(i).normal());
        }
    }
}
