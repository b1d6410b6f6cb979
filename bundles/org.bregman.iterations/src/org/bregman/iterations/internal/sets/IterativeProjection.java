package org.bregman.iterations.internal.sets;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.bregman.functions.numerics.ConjugateGradients;
import org.bregman.functions.numerics.InnerProduct;
import org.bregman.functions.numerics.Roots;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.work.Checkpoint;
import org.bregman.iterations.internal.geometry.BregmanGeometry;
import org.bregman.iterations.internal.geometry.PrimalDual;
import org.bregman.iterations.internal.geometry.ProjectionFoot;
import org.bregman.iterations.internal.geometry.StepFailure;
import org.jspecify.annotations.Nullable;

/** The projection onto more equations than can be written out: Newton's method on the multipliers, by conjugate gradients. */
public final class IterativeProjection {
    private static final int MOST_STEPS = 40;
    private static final int MOST_PRODUCTS = 400;

    private final BregmanGeometry geometry;
    private final List<LinearSystem> systems;
    private final double[] right;
    private final double[] shift;
    private PrimalDual point;
    private @Nullable PrimalDual trial;

    public IterativeProjection(BregmanGeometry geometry, List<LinearSystem> systems, PrimalDual from) {
        this.geometry = geometry;
        this.systems = systems;
        right = each(LinearSystem::right);
        shift = new double[geometry.dimension()];
        point = from;
    }

    private double[] each(Function<LinearSystem, double[]> part) {
        Checkpoint.pass();
        return Vectors.joined(systems.stream().map(part).toArray(double[][]::new));
    }

    private double[] transposed(double[] weights) {
        double[] sum = new double[geometry.dimension()];
        int from = 0;
        for (LinearSystem system : systems) {
            system.addTransposed(Arrays.copyOfRange(weights, from, from + system.right().length), sum);
            from += system.right().length;
        }
        return sum;
    }

    private double[] applied(double[] x) {
        return each(system -> system.times(x));
    }

    private double[] excess(PrimalDual at) {
        return Vectors.minus(applied(at.x()), right);
    }

    /** Throws {@link StepFailure} if the search does not settle. */
    public ProjectionFoot find() {
        double amplification = 1;
        double least = Double.POSITIVE_INFINITY;
        for (int step = 0, idle = 0; step < MOST_STEPS && idle < 4; step++) {
            PrimalDual at = point;
            double[] excess = excess(at);
            double[] noise = each(system -> system.absTimes(geometry.rounding(at)));
            double size = Vectors.norm(excess);
            if (IntStream.range(0, excess.length)
                    .allMatch(i -> Math.abs(excess[i]) <= 16 * (noise[i] + Vectors.rounding(right[i])))) {
                // An excess that rounding hides moves the point as much, for its size, as the worst one did that was
                // seen.
                double doubt = 32 * amplification * Vectors.norm(noise) + 8 * Vectors.norm(geometry.rounding(at));
                return new ProjectionFoot(at, step == 0 ? null : () -> geometry.movable(shift.clone()), doubt);
            }
            idle = size < 0.9 * least ? 0 : idle + 1;
            least = Math.min(least, size);
            double[] multipliers = solve(excess, Math.clamp(Vectors.norm(noise) / size, 1e-4, 0.25));
            double[] way = transposed(multipliers);
            double t = Roots.positive(length -> sample(way, multipliers, length), 1, 1e3, 0.1);
            PrimalDual reached = trial;
            if (t == 0 || reached == null) {
                break;
            }
            amplification = Math.max(amplification, Vectors.distance(reached.x(), at.x()) / size);
            Vectors.add(shift, -t, way);
            point = reached;
        }
        throw StepFailure.unsettled();
    }

    private double[] solve(double[] excess, double tolerance) {
        InnerProduct curvature = geometry.curvature(point);
        double[] ones = Vectors.filled(geometry.dimension(), 1);
        double[] weights = curvature.times(ones);
        double[] diagonal = each(system -> system.absTimes(weights));
        InnerProduct jacobi =
                new InnerProduct(v -> Vectors.of(v.length, i -> diagonal[i] > 0 ? v[i] / diagonal[i] : 0), 1);
        UnaryOperator<double[]> normal = v -> applied(curvature.times(transposed(v)));
        return ConjugateGradients.solve(jacobi, false, normal, excess, tolerance, MOST_PRODUCTS)
                .primal();
    }

    private Roots.Sample sample(double[] way, double[] multipliers, double t) {
        PrimalDual at = geometry.ofGradient(Vectors.plus(point.y(), -t, way));
        trial = at;
        if (at == null) {
            return Roots.Sample.BEYOND;
        }
        double slope = Vectors.dot(way, geometry.curvature(at).times(way));
        return new Roots.Sample(-Vectors.dot(multipliers, excess(at)), slope, 0);
    }
}
