package org.bregman.iterations.internal.sets;

import org.bregman.functions.numerics.Vectors;
import org.bregman.iterations.Constraint;
import org.bregman.iterations.internal.geometry.BregmanGeometry;
import org.bregman.iterations.internal.geometry.PrimalDual;
import org.bregman.iterations.internal.geometry.ProjectionFoot;

/** ‖(x₂, …, xₙ)‖ − x₁, which is at most 0 on the second-order cone. */
public final class SecondOrderCone implements Constraint {
    /** The cone in a geometry. Under the energy its projection has a closed form. */
    public static SetProjector in(BregmanGeometry geometry) {
        SublevelSet general = new SublevelSet(geometry, new SecondOrderCone(), false);
        return geometry.isEuclidean() ? new ClosedForm(general, x -> project(geometry, x)) : general;
    }

    private static double[] tail(double[] x) {
        double[] tail = x.clone();
        tail[0] = 0;
        return tail;
    }

    private static ProjectionFoot project(BregmanGeometry geometry, PrimalDual from) {
        double[] x = from.x();
        double[] tail = tail(x);
        double norm = Vectors.norm(tail);
        if (norm - x[0] <= 4 * Vectors.rounding(norm)) {
            return ProjectionFoot.inside(from);
        }
        if (norm <= -x[0]) {
            return ProjectionFoot.along(geometry.at(new double[x.length]), -1, x);
        }
        double[] normal = Vectors.times(1 / norm, tail);
        double[] foot = Vectors.times(norm / 2 + x[0] / 2, normal);
        foot[0] = norm / 2 + x[0] / 2;
        normal[0] = -1;
        return ProjectionFoot.along(geometry.at(foot), x[0] / 2 - norm / 2, normal);
    }

    @Override
    public Tangent at(double[] x) {
        double norm = Vectors.norm(tail(x));
        double[] outward = Vectors.times(norm < Double.MIN_NORMAL ? 0 : 1 / norm, tail(x));
        return new Tangent() {
            @Override
            public double value() {
                return norm - x[0];
            }

            @Override
            public double[] gradient() {
                return Vectors.minus(outward, Vectors.unit(x.length, 0));
            }

            @Override
            public double[] hessianTimes(double[] v) {
                return Vectors.times(1 / norm, Vectors.plus(tail(v), -Vectors.dot(outward, v), outward));
            }

            @Override
            public double error() {
                return 2 * Vectors.rounding(norm);
            }
        };
    }
}
