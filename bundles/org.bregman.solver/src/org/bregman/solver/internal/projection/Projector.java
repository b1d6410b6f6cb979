package org.bregman.solver.internal.projection;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.bregman.functions.Domain;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.Trait;
import org.bregman.functions.support.Checkpoint;
import org.bregman.functions.support.Vectors;
import org.bregman.solver.AffineSubspace;
import org.bregman.solver.Center;
import org.bregman.solver.Direction;
import org.bregman.solver.Projection;
import org.bregman.solver.internal.convex.DenseCurvature;
import org.bregman.solver.internal.convex.Estimate;
import org.bregman.solver.internal.convex.Feasibility;
import org.bregman.solver.internal.convex.Minimiser;
import org.bregman.solver.internal.equations.PointSet;
import org.bregman.solver.internal.linear.Matrices;
import org.bregman.solver.internal.work.Undecidable;

/** Backward and forward Bregman projections onto a flat (Theorem 2.9). */
public final class Projector {
    private final LegendreFunction f;
    private final double[] y;
    private final Flat flat;

    private Projector(LegendreFunction f, double[] y, Flat flat) {
        this.f = f;
        this.y = y;
        this.flat = flat;
    }

    public static Projection project(LegendreFunction f, double[] y, AffineSubspace onto, Direction direction) {
        boolean forward = direction == Direction.FORWARD;
        PointSet given = new PointSet(f, new double[][] {y});
        Optional<Center> misplaced = forward ? given.notInDomain() : given.notInInterior();
        if (misplaced.isPresent()) {
            return new Projection.None(
                    "undefined",
                    misplaced
                            .get()
                            .message()
                            .replaceFirst("of point 1", "of the point")
                            .replaceFirst("^Point 1", "The point"));
        }
        Optional<Flat> flat = Flat.of(onto, y.length);
        if (flat.isEmpty()) {
            return new Projection.None("empty", "The equations contradict each other, so the subspace has no point.");
        }
        Projector projector = new Projector(f, y, flat.get());
        return switch (projector.start(onto)) {
            case Feasibility.Member(double[] start) ->
                forward ? projector.forward(start) : projector.backward(f.gradient(y), start);
            case Feasibility.Misses misses ->
                new Projection.None("empty", "The subspace misses the domain " + f.domain() + ".");
            case Feasibility.Grazes grazes ->
                new Projection.None(
                        "undefined",
                        "The subspace meets the domain only on or within rounding of its boundary, and Theorem 2.9 needs an interior point.");
            case Feasibility.Unknown unknown ->
                throw new Undecidable("No point of the subspace was found in the interior of the domain.");
        };
    }

    private Feasibility.Result start(AffineSubspace onto) {
        Domain domain = f.domain();
        double[] inside = domain.isInterior(y) ? y : domain.interiorPoint(y.length);
        double[] nearest = flat.nearest(inside);
        double[] error = new double[y.length];
        Arrays.setAll(error, j -> 8 * Vectors.EPS * (Math.abs(flat.origin()[j]) + Math.abs(nearest[j])));
        Feasibility.Result result = Feasibility.of(
                new Estimate(nearest, error), Arrays.asList(flat.basis().reduced()), domain, inside);
        if (!(result instanceof Feasibility.Member) && onto instanceof AffineSubspace.Through(double[][] points)) {
            double[] centroid = Vectors.centroid(points);
            return domain.isInterior(centroid) ? new Feasibility.Member(centroid) : result;
        }
        return result;
    }

    private Projection backward(double[] target, double[] start) {
        Minimiser newton = new Minimiser(f, f.conjugate(), flat.basis(), flat.origin(), start);
        if (!newton.run(target, () -> false)) {
            throw new Undecidable(
                    "The projection exists, but Newton's method could not place it within double precision.");
        }
        double[] z = orGiven(newton.y);
        return new Projection.Found(
                z,
                f.distance(z, y),
                Vectors.norm(flat.along(Vectors.minus(target, newton.gradient))),
                false,
                "This is the backward projection: ∇f(y) − ∇f(z) is orthogonal to the subspace.");
    }

    /** Descends D(y, ·). A Newton step is used where the true Hessian is definite, and the natural gradient elsewhere. */
    private Projection forward(double[] start) {
        double[] z = f.domain().isInterior(y)
                        && backward(f.gradient(y), start) instanceof Projection.Found near
                        && f.domain().isInterior(near.point())
                        && f.distance(y, near.point()) < f.distance(y, start)
                ? near.point()
                : start;
        double previous = Double.POSITIVE_INFINITY;
        for (int count = 0; count < Minimiser.MOST_STEPS; count++) {
            Checkpoint.pass();
            double[] step = forwardStep(z);
            double[] next = Vectors.plus(z, 1, step);
            double size = relativeSize(step, z);
            if (size < 1e-6 && f.domain().isInterior(next)) {
                if (size < 1e-15 || size > previous / 1.1) {
                    return stationary(next);
                }
            } else {
                double level = f.distance(y, z);
                for (int halvings = 1; halvings < 80 && !(f.distance(y, next) <= level); halvings++) {
                    next = Vectors.plus(z, Math.scalb(1.0, -halvings), step);
                }
                if (!(f.distance(y, next) <= level)) {
                    break;
                }
            }
            previous = size;
            z = next;
        }
        throw new Undecidable(
                "Newton's method found no stationary point of D(y, ·) in the interior; the least distance may not be attained.");
    }

    private double relativeSize(double[] step, double[] z) {
        double size = 0;
        double whole = Math.max(Vectors.maxAbs(z), Vectors.maxAbs(y));
        for (int j = 0; j < z.length; j++) {
            size = step[j] == 0
                    ? size
                    : Math.max(
                            size,
                            Math.abs(step[j])
                                    / Math.min(whole, f.domain().interval().clearance(z[j])));
        }
        return size;
    }

    private double[] slope(double[] z) {
        return f.hessianTimes(z, Vectors.minus(z, y));
    }

    private double[] forwardStep(double[] z) {
        double[][] rows = flat.basis().reduced();
        double[][] bent = new double[rows.length][];
        double[] slope = slope(z);
        for (int k = 0; k < rows.length; k++) {
            Checkpoint.pass();
            double h = 1e-5 / relativeSize(rows[k], z);
            double[] above = Vectors.plus(z, h, rows[k]);
            double[] below = Vectors.plus(z, -h, rows[k]);
            boolean inside = h > 0 && f.domain().isInterior(above) && f.domain().isInterior(below);
            bent[k] = inside
                    ? Vectors.times(0.5 / h, Vectors.minus(slope(above), slope(below)))
                    : f.hessianTimes(z, rows[k]);
        }
        double[] reduced = Matrices.times(rows, slope);
        double[] step = Matrices.times(Matrices.invertDefinite(Matrices.gram(rows, bent)), reduced);
        return flat.basis()
                .combine(
                        Vectors.isFinite(step)
                                ? Vectors.times(-1, step)
                                : new DenseCurvature(f, z, flat.basis())
                                        .step(reduced)
                                        .ofPoint());
    }

    /** A point that is in the subspace to within rounding is its own projection, at no distance. */
    private double[] orGiven(double[] z) {
        return IntStream.range(0, y.length).allMatch(j -> Math.abs(z[j] - y[j]) <= 8 * Vectors.rounding(y[j]))
                ? y.clone()
                : z;
    }

    private Projection stationary(double[] found) {
        double[] z = orGiven(found);
        boolean granted = f.traits().contains(Trait.ALLOWS_FORWARD_PROJECTIONS)
                || flat.basis().rank() == 0
                || flat.basis().isFull();
        return new Projection.Found(
                z,
                f.distance(y, z),
                Vectors.norm(flat.along(slope(z))),
                !granted,
                granted
                        ? "This is the forward projection: ∇²f(z)(y − z) is orthogonal to the subspace."
                        : "This function is not known to allow forward projections, so the result may be only a stationary point of D(y, ·), not its minimum.");
    }
}
