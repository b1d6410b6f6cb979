package org.bregman.iterations.internal.sets;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bregman.functions.numerics.Probabilities;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.work.Checkpoint;
import org.bregman.iterations.internal.geometry.BregmanGeometry;
import org.bregman.iterations.internal.geometry.Hyperplane;
import org.bregman.iterations.internal.geometry.PlaneIntersection;
import org.bregman.iterations.internal.geometry.Polyhedron;
import org.bregman.iterations.internal.geometry.PrimalDual;
import org.bregman.iterations.internal.geometry.ProjectionFoot;
import org.bregman.iterations.internal.geometry.StepFailure;

/** The polyhedron A x ≤ b. Its half-spaces are taken in one by one, the farthest first, and only those that bind are written out. */
public record HalfSpaces(BregmanGeometry geometry, ScaledRows rows) implements SetProjector {
    /** Measured: a half-space is forgotten and taken in again only a few times. */
    private static final int TURNS_EACH = 10;

    /** Derived: a row binds if its excess is within so many roundings, which is twice what a projection leaves. */
    private static final double BINDING = 32;

    @Override
    public ProjectionFoot project(PrimalDual x) {
        Polyhedron outer = new Polyhedron(geometry, x);
        int count = rows.right().length;
        // Half-spaces that only rounding makes the present point miss.
        BitSet met = new BitSet();
        for (long turn = 0; turn < (long) TURNS_EACH * (count + geometry.dimension()); turn++) {
            Checkpoint.pass();
            double[] excess = Vectors.minus(rows.times(outer.point().x()), rows.right());
            met.stream().forEach(i -> excess[i] = 0);
            int worst = Probabilities.largest(excess);
            if (!(excess[worst] > 0)) {
                return outer.foot();
            }
            if (outer.cut(rows.plane(worst))) {
                met.clear();
            } else {
                met.set(worst);
            }
        }
        throw StepFailure.unsettled();
    }

    @Override
    public void check(PrimalDual start) {
        rows.each(geometry, true).forEach(row -> row.check(start));
        project(start);
    }

    @Override
    public void force(PrimalDual start, double[] x) {
        rows.each(geometry, true).forEach(row -> row.force(start, x));
    }

    @Override
    public double error(PrimalDual foot) {
        double[] excess = Vectors.minus(rows.times(foot.x()), rows.right());
        double[] noise = rows.absTimes(geometry.rounding(foot));
        List<Hyperplane> binding = IntStream.range(0, excess.length)
                .filter(i -> Math.abs(excess[i]) <= BINDING * (noise[i] + Vectors.rounding(rows.right()[i])))
                .limit(2L * geometry.dimension())
                .mapToObj(rows::plane)
                .toList();
        return binding.isEmpty() ? 0 : new PlaneIntersection(geometry, binding).error(foot);
    }

    @Override
    public Stream<double[]> sides() {
        return IntStream.range(0, rows.right().length)
                .mapToObj(i -> Vectors.joined(rows.matrix().row(i), new double[] {rows.right()[i]}));
    }
}
