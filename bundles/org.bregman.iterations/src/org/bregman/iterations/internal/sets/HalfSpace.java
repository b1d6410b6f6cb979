package org.bregman.iterations.internal.sets;

import java.util.Arrays;
import org.bregman.functions.support.Vectors;
import org.bregman.iterations.internal.geometry.Foot;
import org.bregman.iterations.internal.geometry.Geometry;
import org.bregman.iterations.internal.geometry.NoStep;
import org.bregman.iterations.internal.geometry.Plane;
import org.bregman.iterations.internal.geometry.Point;

/** ⟨a, x⟩ ≤ b. */
public final class HalfSpace implements Projector {

    private final Plane plane;
    private final Equations edge;

    /** From a, followed by b. */
    public HalfSpace(Geometry geometry, double[] row) {

        plane = Plane.of(Arrays.copyOf(row, row.length - 1), row[row.length - 1], 0);
        edge = new Equations(geometry, new double[][] {row});
    }

    @Override
    public Foot project(Point x) {
        return plane.excess(x) <= 0 ? Foot.inside(x) : edge.project(x);
    }

    @Override
    public void check(Point start) {
        if (plane.excess(start) > 0) {
            if (Vectors.maxAbs(plane.normal()) == 0) {
                throw NoStep.empty("it is empty");
            }
            edge.check(start);
        }
    }

    @Override
    public double error(Point foot) {
        return edge.error(foot);
    }
}
