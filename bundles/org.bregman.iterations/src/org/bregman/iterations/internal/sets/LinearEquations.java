package org.bregman.iterations.internal.sets;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.bregman.functions.Interval;
import org.bregman.functions.StandardFunctions;
import org.bregman.functions.numerics.Indices;
import org.bregman.functions.numerics.Matrices;
import org.bregman.functions.numerics.Vectors;
import org.bregman.iterations.internal.geometry.BregmanGeometry;
import org.bregman.iterations.internal.geometry.Hyperplane;
import org.bregman.iterations.internal.geometry.PlaneIntersection;
import org.bregman.iterations.internal.geometry.PrimalDual;
import org.bregman.iterations.internal.geometry.ProjectionFoot;
import org.bregman.iterations.internal.geometry.SeparableGeometry;
import org.bregman.iterations.internal.geometry.StepFailure;
import org.bregman.solver.AffineSubspace;
import org.bregman.solver.Direction;
import org.bregman.solver.Projection;
import org.bregman.solver.ProjectionAnalysis;
import org.bregman.solver.Solver;
import org.jspecify.annotations.Nullable;

/** A x = b. */
public final class LinearEquations implements SetProjector, LinearSystem {
    private final BregmanGeometry geometry;
    private final List<Hyperplane> planes;
    private final double[][] normals;
    private final double[] right;
    private final PlaneIntersection flat;
    private @Nullable ProjectionAnalysis ofStart;

    /** From the rows of A, each followed by its entry of b. */
    public LinearEquations(BregmanGeometry geometry, double[][] rows) {
        this.geometry = geometry;
        int n = geometry.dimension();
        planes = Arrays.stream(rows)
                .map(row -> Hyperplane.of(Arrays.copyOf(row, n), row[n], 0))
                .toList();
        normals = planes.stream().map(Hyperplane::normal).toArray(double[][]::new);
        right = planes.stream().mapToDouble(Hyperplane::offset).toArray();
        if (!Vectors.isFinite(right)) {
            throw new IllegalArgumentException("it lies beyond the range of a double");
        }
        flat = new PlaneIntersection(geometry, planes);
    }

    @Override
    public ProjectionFoot project(PrimalDual x) {
        if (planes.size() == 1 && geometry.isEuclidean()) {
            Hyperplane plane = planes.getFirst();
            double excess = plane.excess(x);
            return Math.abs(excess) <= plane.tolerance(geometry, x)
                    ? ProjectionFoot.inside(x)
                    : PlaneIntersection.onto(geometry, x, plane.normal(), excess, plane.noise());
        }
        try {
            return flat.project(x);
        } catch (StepFailure quickWayFailed) {
            return carefully(x, quickWayFailed);
        }
    }

    /** The solver's own projection is slower, copes with wider scales, and proves its verdicts. */
    private ProjectionFoot carefully(PrimalDual x, StepFailure failure) {
        if (geometry.isTyped()) {
            throw failure;
        }
        ProjectionAnalysis found = solve(x);
        if (found.result() instanceof Projection.Found foot
                && Vectors.isFinite(geometry.at(foot.point()).y())) {
            PrimalDual at = geometry.at(foot.point());
            return new ProjectionFoot(at, () -> Vectors.minus(at.y(), x.y()), found.errorEstimate());
        }
        throw failure;
    }

    private ProjectionAnalysis solve(PrimalDual x) {
        return bySolver(geometry, rows(geometry.dimension()), x);
    }

    /** The solver's projection onto the solutions of some equations, with the held coordinates kept. */
    public static ProjectionAnalysis bySolver(BregmanGeometry geometry, double[][] rows, PrimalDual x) {
        return Solver.standard()
                .project(geometry.f(), x.x(), new AffineSubspace.Solving(rows), Direction.BACKWARD, true);
    }

    @Override
    public void check(PrimalDual start) {
        // Equations that contradict each other do so in any geometry, and the Euclidean one tells soonest.
        BregmanGeometry plain = BregmanGeometry.of(StandardFunctions.ENERGY, start.x());
        (geometry.isEuclidean() ? flat : new PlaneIntersection(plain, planes)).project(plain.at(start.x()));
        if (geometry.isTyped()) {
            flat.project(start);
        } else if (!geometry.f().domain().isEverything() && missesInterior(start)) {
            throw StepFailure.missesDomain();
        }
    }

    private boolean missesInterior(PrimalDual start) {
        Projection result = checked(start).result();
        if (result instanceof Projection.Found found) {
            return forcedIn(found.point(), start).length > 0;
        }
        return result.verdict() != Projection.Verdict.UNDECIDED;
    }

    @Override
    public void force(PrimalDual start, double[] x) {
        int[] all = Indices.upTo(x.length);
        planes.forEach(plane ->
                BoundaryForcing.equal((SeparableGeometry) geometry, all, j -> plane.normal()[j], plane.offset(), x));
        // A combination of the equations can force what none does alone, and the solver finds those.
        if (planes.size() > 1
                && Arrays.equals(x, start.x())
                && checked(start).result() instanceof Projection.Found found) {
            double[] foot = found.point();
            Arrays.stream(forcedIn(foot, start)).forEach(j -> x[j] = foot[j]);
        }
    }

    private int[] forcedIn(double[] foot, PrimalDual start) {
        Interval domain = geometry.f().domain().interval();
        int[] reached = Indices.where(foot.length, j -> domain.isInterior(start.x()[j]) && !domain.isInterior(foot[j]));
        return reached.length > 0 && onlyTouches(start) ? reached : new int[0];
    }

    /** Tells a coordinate that is forced onto the boundary from one that has only rounded onto it. */
    private boolean onlyTouches(PrimalDual start) {
        int[] moving = geometry.moving();
        double[] held = Vectors.minus(start.x(), geometry.movable(start.x()));
        double[][] rows = LinearSystem.augmented(Matrices.columns(normals, moving), Vectors.minus(right, times(held)));
        Projection plain = Solver.standard()
                .projectBackward(geometry.f(), Matrices.pick(start.x(), moving), new AffineSubspace.Solving(rows));
        return plain.verdict() == Projection.Verdict.UNDEFINED;
    }

    /** The solver's projection of the start, which two checks need. */
    private ProjectionAnalysis checked(PrimalDual start) {
        if (ofStart == null) {
            ofStart = solve(start);
        }
        return ofStart;
    }

    @Override
    public double error(PrimalDual foot) {
        return flat.error(foot);
    }

    @Override
    public Optional<LinearSystem> linear() {
        return Optional.of(this);
    }

    @Override
    public double[] right() {
        return right;
    }

    @Override
    public double[] times(double[] v) {
        return Matrices.times(normals, v);
    }

    @Override
    public double[] absTimes(double[] v) {
        return Matrices.absTimes(normals, v);
    }

    @Override
    public void addTransposed(double[] weights, double[] sum) {
        for (int i = 0; i < weights.length; i++) {
            Vectors.add(sum, weights[i], planes.get(i).normal());
        }
    }
}
