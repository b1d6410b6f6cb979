package org.bregman.iterations.internal.runs;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.function.ToDoubleFunction;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.work.Checkpoint;
import org.bregman.iterations.Distances;
import org.bregman.iterations.internal.geometry.BregmanGeometry;
import org.bregman.iterations.internal.geometry.PrimalDual;

/** Measures the Bregman distances between the kept iterates and one point.
 *
 * @param blur how far a projection may be from the true one, which is how exactly a step is taken
 */
record DistanceTrace(BregmanGeometry geometry, double blur) {

    /** The target is empty if the stop rule has none. */
    Distances of(NavigableMap<Integer, IterateState> states, double[] target) {
        boolean toTarget = target.length > 0;
        if (toTarget && !geometry.contains(target)) {
            return new Distances(true, List.of(), List.of());
        }
        PrimalDual z =
                toTarget ? geometry.at(target) : states.lastEntry().getValue().point();
        boolean interior = Vectors.isFinite(z.y());
        if (!interior) {
            return new Distances(
                    toTarget, List.of(), samples(states, z, x -> geometry.f().distance(z.x(), x.x())));
        }
        List<Distances.Sample> to = samples(states, z, x -> geometry.distance(x, z));
        return new Distances(toTarget, to, samples(states, z, x -> geometry.distance(z, x)));
    }

    private List<Distances.Sample> samples(
            NavigableMap<Integer, IterateState> states, PrimalDual z, ToDoubleFunction<PrimalDual> distance) {
        List<Distances.Sample> all = new ArrayList<>();
        states.forEach((iteration, state) -> {
            Checkpoint.pass();
            double value = distance.applyAsDouble(state.point());
            all.add(new Distances.Sample(iteration, value, error(state.point(), z, value)));
        });
        return all.stream().allMatch(sample -> Double.isFinite(sample.value() + sample.error())) ? all : List.of();
    }

    /** The distance's slope is about the difference of the gradients, and near z it grows as a square. */
    private double error(PrimalDual x, PrimalDual z, double value) {
        double apart = Vectors.distance(x.x(), z.x());
        if (apart == 0) {
            return value;
        }
        double moved = blur + 16 * Vectors.norm(geometry.rounding(x));
        double slope = Vectors.isFinite(z.y()) ? Vectors.distance(x.y(), z.y()) : Vectors.norm(x.y()) + 1;
        return 16 * Vectors.EPS * value + moved * (slope + 2 * value / apart) * (1 + moved / apart);
    }
}
