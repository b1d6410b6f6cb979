package org.bregman.iterations.internal.sets;

import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bregman.functions.Interval;
import org.bregman.functions.numerics.Vectors;
import org.bregman.iterations.internal.geometry.BregmanGeometry;
import org.bregman.iterations.internal.geometry.Hyperplane;
import org.bregman.iterations.internal.geometry.Polyhedron;
import org.bregman.iterations.internal.geometry.PrimalDual;
import org.bregman.iterations.internal.geometry.ProjectionFoot;
import org.bregman.iterations.internal.geometry.SeparableGeometry;
import org.bregman.iterations.internal.geometry.StepFailure;

/** lower ≤ x ≤ upper, in each coordinate. */
public record Box(BregmanGeometry geometry, double[] lower, double[] upper) implements SetProjector {
    @Override
    public ProjectionFoot project(PrimalDual x) {
        return geometry instanceof SeparableGeometry separable ? clamp(separable, x) : cut(x);
    }

    private ProjectionFoot clamp(SeparableGeometry separable, PrimalDual from) {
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
        return moved
                ? new ProjectionFoot(new PrimalDual(x, y), () -> Vectors.minus(y, from.y()), 0)
                : ProjectionFoot.inside(from);
    }

    /** Where the coordinates are coupled, the bounds that are passed come in one by one, and so do any more half-spaces. */
    ProjectionFoot cut(PrimalDual from, Hyperplane... more) {
        int n = lower.length;
        Polyhedron outer = new Polyhedron(geometry, from);
        for (int round = 0; round < 100 + 4 * n; round++) {
            boolean moved = false;
            for (Hyperplane side : more) {
                moved |= outer.cut(side);
            }
            for (int j = 0; j < n; j++) {
                double x = outer.point().x()[j];
                if (x > upper[j]) {
                    moved |= outer.cut(Hyperplane.of(Vectors.unit(n, j), upper[j], 0));
                } else if (x < lower[j]) {
                    moved |= outer.cut(Hyperplane.of(Vectors.times(-1, Vectors.unit(n, j)), -lower[j], 0));
                }
            }
            if (!moved) {
                return outer.foot();
            }
        }
        throw StepFailure.unsettled();
    }

    @Override
    public void check(PrimalDual start) {
        Interval domain = geometry.f().domain().interval();
        for (int j = 0; j < lower.length; j++) {
            boolean held = geometry instanceof SeparableGeometry separable && separable.isHeld(j);
            if (held
                    ? start.x()[j] < lower[j] || start.x()[j] > upper[j]
                    : upper[j] <= domain.lower() || lower[j] >= domain.upper()) {
                throw StepFailure.empty("its bounds on coordinate " + (j + 1)
                        + (held
                                ? " leave out the value at which that is held"
                                : " leave nothing of the interior of the function's domain"));
            }
        }
        project(start);
    }

    @Override
    public double error(PrimalDual foot) {
        return 0;
    }

    @Override
    public void force(PrimalDual start, double[] x) {
        Interval domain = geometry.f().domain().interval();
        for (int j = 0; j < x.length; j++) {
            if (domain.isInterior(x[j]) && (upper[j] == domain.lower() || lower[j] == domain.upper())) {
                x[j] = Math.clamp(x[j], lower[j], upper[j]);
            }
        }
    }

    @Override
    public Stream<double[]> sides() {
        Interval domain = geometry.f().domain().interval();
        int n = lower.length;
        BiFunction<Integer, Double, double[]> atMost =
                (j, bound) -> Vectors.plus(Vectors.unit(n + 1, j), bound, Vectors.unit(n + 1, n));
        Stream<double[]> above =
                IntStream.range(0, n).filter(j -> upper[j] < domain.upper()).mapToObj(j -> atMost.apply(j, upper[j]));
        Stream<double[]> below = IntStream.range(0, n)
                .filter(j -> lower[j] > domain.lower())
                .mapToObj(j -> Vectors.times(-1, atMost.apply(j, lower[j])));
        return Stream.concat(above, below);
    }
}
