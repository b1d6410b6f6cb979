package org.bregman.iterations.internal.sets;

import org.bregman.functions.Interval;
import org.bregman.functions.support.Vectors;
import org.bregman.iterations.internal.geometry.Foot;
import org.bregman.iterations.internal.geometry.Geometry;
import org.bregman.iterations.internal.geometry.NoStep;
import org.bregman.iterations.internal.geometry.Plane;
import org.bregman.iterations.internal.geometry.Point;
import org.bregman.iterations.internal.geometry.Polyhedron;
import org.bregman.iterations.internal.geometry.SeparableGeometry;

/** lower ≤ x ≤ upper, in each coordinate. */
public record Box(Geometry geometry, double[] lower, double[] upper) implements Projector {
    @Override
    public Foot project(Point x) {
        return geometry instanceof SeparableGeometry separable ? clamp(separable, x) : cut(x);
    }

    private Foot clamp(SeparableGeometry separable, Point from) {
        double[] x = from.x().clone();
        double[] y = from.y().clone();
        boolean moved = false;
        for (int j = 0; j < x.length; j++) {
            if (x[j] < lower[j] || x[j] > upper[j]) {
                x[j] = x[j] < lower[j] ? lower[j] : upper[j];
                y[j] = separable.scalar().derivative(x[j]);
                moved = true;
            }
        }
        return moved ? new Foot(new Point(x, y), () -> Vectors.minus(y, from.y()), 0) : Foot.inside(from);
    }

    /** Where the coordinates are coupled, the bounds that are passed come in one by one. */
    private Foot cut(Point from) {
        int n = lower.length;
        Polyhedron outer = new Polyhedron(geometry, from);
        for (int round = 0; round < 100 + 4 * n; round++) {
            boolean moved = false;
            for (int j = 0; j < n; j++) {
                double x = outer.point().x()[j];
                if (x < lower[j] || x > upper[j]) {
                    moved |= outer.cut(
                            x > upper[j]
                                    ? Plane.of(Vectors.unit(n, j), upper[j], 0)
                                    : Plane.of(Vectors.times(-1, Vectors.unit(n, j)), -lower[j], 0));
                }
            }
            if (!moved) {
                return outer.foot();
            }
        }
        throw NoStep.unsettled();
    }

    @Override
    public void check(Point start) {
        Interval domain = geometry.f().domain().interval();
        for (int j = 0; j < lower.length; j++) {
            boolean held = geometry instanceof SeparableGeometry separable && separable.isHeld(j);
            if (held
                    ? start.x()[j] < lower[j] || start.x()[j] > upper[j]
                    : upper[j] <= domain.lower() || lower[j] >= domain.upper()) {
                throw NoStep.empty("its bounds on coordinate " + (j + 1)
                        + (held
                                ? " leave out the value at which that is held"
                                : " leave nothing of the interior of the function's domain"));
            }
        }
        project(start);
    }

    @Override
    public double error(Point foot) {
        return 0;
    }
}
