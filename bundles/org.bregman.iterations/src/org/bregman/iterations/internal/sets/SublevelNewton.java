package org.bregman.iterations.internal.sets;

import java.util.function.UnaryOperator;
import org.bregman.functions.numerics.ConjugateGradients;
import org.bregman.functions.numerics.InnerProduct;
import org.bregman.functions.numerics.LineSearch;
import org.bregman.functions.numerics.Vectors;
import org.bregman.iterations.Constraint;
import org.bregman.iterations.internal.geometry.BregmanGeometry;
import org.bregman.iterations.internal.geometry.PrimalDual;
import org.bregman.iterations.internal.geometry.ProjectionFoot;
import org.jspecify.annotations.Nullable;

/** Newton's method on the conditions ∇f(z) − ∇f(x) + λ∇g(z) = 0 and g(z) = 0, whose one solution with λ > 0 is the projection of x. */
record SublevelNewton(BregmanGeometry geometry, Constraint g) {
    private static final int MOST_STEPS = 60;

    /** So many steps in a row may fail to be the shortest yet. */
    private static final int PATIENCE = 8;

    /** One step: of the point, of its gradient, and of the multiplier. It is {@code size} times as long as rounding explains. */
    private record Move(double[] primal, double[] dual, double multiplier, double size) {}

    /** The projection, from a point near it and the tangent there; null if the method does not converge. */
    @Nullable
    ProjectionFoot finish(ProjectionFoot near, Constraint.Tangent first) {
        if (!near.hasMoved()) {
            return null;
        }
        PrimalDual z = near.point();
        double[] shift = near.normal();
        Constraint.Tangent tangent = first;
        // The multiplier is that of g times this scale, so that a steep or a flat g overflows nothing.
        double scale = 1 / Vectors.norm(geometry.movable(tangent.gradient()));
        double multiplier = Vectors.norm(shift);
        double shortest = Double.POSITIVE_INFINITY;
        int idle = 0;
        for (int step = 0; step < MOST_STEPS && idle < PATIENCE; step++) {
            double[] normal = Vectors.times(scale, geometry.movable(tangent.gradient()));
            double[] residual = Vectors.plus(shift, multiplier, normal);
            Move move = move(z, tangent, scale, shift, residual, multiplier);
            double length = Vectors.norm(move.primal);
            if (!Double.isFinite(length + move.multiplier)) {
                return null;
            }
            idle = length < 0.9 * shortest ? 0 : idle + 1;
            shortest = Math.min(shortest, length);
            // Beside a kink the steps are tiny too, but the normal is not the one that leads back to x.
            boolean aligned = Vectors.maxAbs(residual) <= 1e-7 * Vectors.maxAbs(shift);
            boolean onEdge = Math.abs(tangent.value()) <= 1e4 * SublevelSet.tolerance(geometry, z, tangent);
            if (aligned && onEdge && (move.size <= 1 || idle > 1 && move.size < 1e4)) {
                PrimalDual last = geometry.ofGradient(Vectors.plus(z.y(), 1, move.dual));
                double factor = -multiplier;
                return new ProjectionFoot(last == null ? z : last, () -> Vectors.times(factor, normal), 4 * length);
            }
            Advance taken =
                    advance(z, move, move.multiplier < -0.9 * multiplier ? -0.9 * multiplier / move.multiplier : 1);
            if (taken == null) {
                return null;
            }
            z = taken.point;
            tangent = taken.tangent;
            shift = Vectors.plus(shift, taken.part, move.dual);
            multiplier += taken.part * move.multiplier;
        }
        return null;
    }

    /** Where a part of a step leads. */
    private record Advance(double part, PrimalDual point, Constraint.Tangent tangent) {}

    /** Shortens a step until the point moves about as its linear model says, and g has a value there. */
    private @Nullable Advance advance(PrimalDual z, Move move, double most) {
        double length = Vectors.norm(move.primal);
        return LineSearch.backtrack(most, 1e-6, part -> {
            PrimalDual next = geometry.ofGradient(Vectors.plus(z.y(), part, move.dual));
            if (next == null
                    || !geometry.isEuclidean()
                            && !(Vectors.distance(next.x(), z.x())
                                    <= 2 * part * length + 4 * Vectors.norm(geometry.rounding(z)))) {
                return null;
            }
            Constraint.Tangent tangent = g.at(next.x());
            return Double.isFinite(tangent.value()) ? new Advance(part, next, tangent) : null;
        });
    }

    private Move move(
            PrimalDual z,
            Constraint.Tangent tangent,
            double scale,
            double[] shift,
            double[] residual,
            double multiplier) {
        InnerProduct curvature = geometry.curvature(z);
        double[] normal = Vectors.times(scale, geometry.movable(tangent.gradient()));
        UnaryOperator<double[]> hessian =
                v -> Vectors.times(multiplier, Vectors.times(scale, geometry.movable(tangent.hessianTimes(v))));
        int most = Math.min(2000, 4 * normal.length + 10);
        ConjugateGradients.Solution back = ConjugateGradients.solve(curvature, true, hessian, residual, 1e-10, most);
        ConjugateGradients.Solution out = ConjugateGradients.solve(curvature, true, hessian, normal, 1e-10, most);
        double slope = Vectors.dot(normal, out.primal());
        double change = (scale * tangent.value() - Vectors.dot(normal, back.primal())) / slope;
        double[] primal = Vectors.plus(Vectors.times(-1, back.primal()), -change, out.primal());
        double[] dual = Vectors.plus(Vectors.times(-1, back.dual()), -change, out.dual());
        double loose = scale * SublevelSet.tolerance(geometry, z, tangent) / slope;
        double[] rounding = geometry.rounding(z);
        double size = 0;
        for (int j = 0; j < dual.length; j++) {
            double noise =
                    8 * (Vectors.rounding(z.y()[j]) + Vectors.rounding(shift[j])) + loose * Math.abs(out.dual()[j]);
            size = Math.max(size, Math.min(Math.abs(dual[j]) / noise, Math.abs(primal[j]) / (8 * rounding[j])));
        }
        return new Move(primal, dual, change, size);
    }
}
