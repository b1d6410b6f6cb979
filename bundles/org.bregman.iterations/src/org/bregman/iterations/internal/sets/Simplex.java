package org.bregman.iterations.internal.sets;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.bregman.functions.numerics.Matrices;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.work.Checkpoint;
import org.bregman.iterations.internal.geometry.BregmanGeometry;
import org.bregman.iterations.internal.geometry.Hyperplane;
import org.bregman.iterations.internal.geometry.PlaneIntersection;
import org.bregman.iterations.internal.geometry.Polyhedron;
import org.bregman.iterations.internal.geometry.PrimalDual;
import org.bregman.iterations.internal.geometry.ProjectionFoot;
import org.bregman.iterations.internal.geometry.SeparableGeometry;
import org.bregman.iterations.internal.geometry.SimplexGeometry;
import org.bregman.iterations.internal.geometry.StepFailure;

/** x ≥ 0 and Σ x = total, under a function whose domain has negative coordinates. */
public final class Simplex implements SetProjector {
    private final BregmanGeometry geometry;
    private final double total;

    private Simplex(BregmanGeometry geometry, double total) {
        this.geometry = geometry;
        this.total = total;
    }

    /** Where the domain keeps the coordinates from being negative, the set is one equation. */
    public static SetProjector of(BregmanGeometry geometry, double total) {
        if (geometry instanceof SimplexGeometry
                || !geometry.isTyped() && geometry.f().domain().interval().lower() >= 0) {
            double[] row = ones(geometry.dimension() + 1);
            row[geometry.dimension()] = total;
            return new LinearEquations(geometry, new double[][] {row});
        }
        if (geometry.moving().length < geometry.dimension()) {
            throw new IllegalArgumentException(
                    "it has no projection while coordinates are held on this function's boundary. Switch \"keepZeros\" off");
        }
        return new Simplex(geometry, total);
    }

    private static double[] ones(int count) {
        return Vectors.filled(count, 1);
    }

    @Override
    public ProjectionFoot project(PrimalDual from) {
        Hyperplane plane = Hyperplane.of(ones(geometry.dimension()), total, 0);
        if (Math.abs(plane.excess(from)) <= plane.tolerance(geometry, from)
                && Arrays.stream(from.x()).allMatch(t -> t >= 0)) {
            return ProjectionFoot.inside(from);
        }
        return geometry instanceof SeparableGeometry separable ? dropNegatives(separable, from) : cut(from, plane);
    }

    /** Michelot's method: a coordinate that the projection onto the plane makes negative is 0 in the answer, and is left out. */
    private ProjectionFoot dropNegatives(SeparableGeometry separable, PrimalDual from) {
        int[] free = geometry.moving();
        while (true) {
            Checkpoint.pass();
            BregmanGeometry own =
                    BregmanGeometry.of(geometry.f(), geometry.f().domain().interiorPoint(free.length));
            ProjectionFoot foot = new PlaneIntersection(own, List.of(Hyperplane.of(ones(free.length), total, 0)))
                    .project(new PrimalDual(Matrices.pick(from.x(), free), Matrices.pick(from.y(), free)));
            double[] part = foot.point().x();
            int[] all = free;
            free = IntStream.range(0, all.length)
                    .filter(k -> part[k] >= 0)
                    .map(k -> all[k])
                    .toArray();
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

    /** Where the coordinates are coupled, the sides that are passed come in one by one. */
    private ProjectionFoot cut(PrimalDual from, Hyperplane plane) {
        int n = geometry.dimension();
        Polyhedron outer = new Polyhedron(geometry, from);
        Hyperplane opposite = Hyperplane.of(Vectors.times(-1, ones(n)), -total, 0);
        for (int round = 0; round < 100 + 4 * n; round++) {
            boolean moved = outer.cut(plane) | outer.cut(opposite);
            for (int j = 0; j < n; j++) {
                moved |= outer.point().x()[j] < 0
                        && outer.cut(Hyperplane.of(Vectors.times(-1, Vectors.unit(n, j)), 0, 0));
            }
            if (!moved) {
                return outer.foot();
            }
        }
        throw StepFailure.unsettled();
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
