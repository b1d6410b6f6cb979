package org.bregman.iterations.internal.sets;

import java.util.Arrays;
import java.util.stream.Stream;
import org.bregman.functions.numerics.Indices;
import org.bregman.functions.numerics.Vectors;
import org.bregman.iterations.internal.geometry.BregmanGeometry;
import org.bregman.iterations.internal.geometry.Hyperplane;
import org.bregman.iterations.internal.geometry.PrimalDual;
import org.bregman.iterations.internal.geometry.ProjectionFoot;
import org.bregman.iterations.internal.geometry.SeparableGeometry;
import org.bregman.iterations.internal.geometry.StepFailure;

/** ⟨a, x⟩ ≤ b. */
public final class HalfSpace implements SetProjector {

    private final Hyperplane plane;
    private final LinearEquations edge;
    private final BregmanGeometry geometry;

    /** From a, followed by b. */
    public HalfSpace(BregmanGeometry geometry, double[] row) {

        plane = Hyperplane.of(Arrays.copyOf(row, row.length - 1), row[row.length - 1], 0);
        this.geometry = geometry;
        edge = new LinearEquations(geometry, new double[][] {row});
    }

    @Override
    public ProjectionFoot project(PrimalDual x) {
        return plane.excess(x) <= 0 ? ProjectionFoot.inside(x) : edge.project(x);
    }

    @Override
    public void check(PrimalDual start) {
        if (plane.excess(start) > 0) {
            if (Vectors.maxAbs(plane.normal()) == 0) {
                throw StepFailure.empty("it is empty");
            }
            edge.check(start);
        }
    }

    @Override
    public double error(PrimalDual foot) {
        return edge.error(foot);
    }

    @Override
    public void force(PrimalDual start, double[] x) {
        int[] all = Indices.upTo(x.length);
        BoundaryForcing.atLeast((SeparableGeometry) geometry, all, j -> plane.normal()[j], plane.offset(), x);
    }

    @Override
    public Stream<double[]> sides() {
        return Stream.of(Vectors.joined(plane.normal(), new double[] {plane.offset()}));
    }
}
