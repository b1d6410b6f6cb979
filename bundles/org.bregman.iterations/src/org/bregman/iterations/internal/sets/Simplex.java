package org.bregman.iterations.internal.sets;

import java.util.Arrays;
import org.bregman.functions.numerics.Indices;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.work.Checkpoint;
import org.bregman.iterations.internal.geometry.BregmanGeometry;
import org.bregman.iterations.internal.geometry.Hyperplane;
import org.bregman.iterations.internal.geometry.PrimalDual;
import org.bregman.iterations.internal.geometry.ProjectionFoot;
import org.bregman.iterations.internal.geometry.SeparableGeometry;
import org.bregman.iterations.internal.geometry.SimplexGeometry;
import org.bregman.iterations.internal.geometry.StepFailure;

/** x ≥ 0 and Σ x = total, under a function whose domain has negative coordinates. */
public record Simplex(BregmanGeometry geometry, double total) implements SetProjector {

    /** Where the domain keeps the coordinates from being negative, the set is one equation. */
    public static SetProjector of(BregmanGeometry geometry, double total) {
        if (geometry instanceof SimplexGeometry
                || !geometry.isTyped() && geometry.f().domain().interval().lower() >= 0) {
            double[] row = Vectors.filled(geometry.dimension() + 1, 1);
            row[geometry.dimension()] = total;
            return new LinearEquations(geometry, new double[][] {row});
        }
        if (geometry.moving().length < geometry.dimension()) {
            throw new IllegalArgumentException(
                    "it has no projection while coordinates are held on this function's boundary. Switch \"keepZeros\" off");
        }
        return new Simplex(geometry, total);
    }

    @Override
    public ProjectionFoot project(PrimalDual from) {
        Hyperplane plane = Hyperplane.of(Vectors.filled(geometry.dimension(), 1), total, 0);
        if (Math.abs(plane.excess(from)) <= plane.tolerance(geometry, from)
                && Arrays.stream(from.x()).allMatch(t -> t >= 0)) {
            return ProjectionFoot.inside(from);
        }
        if (geometry instanceof SeparableGeometry separable) {
            return dropNegatives(separable, from);
        }
        int n = geometry.dimension();
        Box orthant = new Box(geometry, new double[n], Vectors.filled(n, Double.POSITIVE_INFINITY));
        return orthant.cut(from, plane, Hyperplane.of(Vectors.filled(n, -1), -total, 0));
    }

    /** Michelot's method: a coordinate that the projection onto the plane makes negative is 0 in the answer, and is left out. */
    private ProjectionFoot dropNegatives(SeparableGeometry separable, PrimalDual from) {
        int[] free = geometry.moving();
        while (true) {
            Checkpoint.pass();
            ProjectionFoot foot = separable.withSum(from, free, total);
            double[] part = foot.point().x();
            int[] all = free;
            free = Indices.pick(all, Indices.where(all.length, k -> part[k] >= 0));
            if (free.length == 0) {
                throw StepFailure.unsettled();
            }
            if (free.length == all.length) {
                return whole(separable, from, all, foot);
            }
        }
    }

    private ProjectionFoot whole(SeparableGeometry separable, PrimalDual from, int[] free, ProjectionFoot part) {
        double[] x = new double[geometry.dimension()];
        double[] y = Vectors.filled(x.length, separable.scalar().derivative(0));
        double[] shift = Vectors.minus(y, from.y());
        double common = part.hasMoved() ? part.normal()[0] : 0;
        for (int k = 0; k < free.length; k++) {
            x[free[k]] = part.point().x()[k];
            y[free[k]] = part.point().y()[k];
            shift[free[k]] = common;
        }
        return new ProjectionFoot(new PrimalDual(x, y), () -> shift, part.doubt());
    }

    @Override
    public void check(PrimalDual start) {
        if (!geometry.isTyped() && geometry.f().domain().interval().upper() <= total / geometry.dimension()) {
            throw StepFailure.missesDomain();
        }
        project(start);
    }

    @Override
    public double error(PrimalDual foot) {
        return 4 * (Vectors.rounding(total) + Vectors.sum(geometry.rounding(foot)));
    }
}
