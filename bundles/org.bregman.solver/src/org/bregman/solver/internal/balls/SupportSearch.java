package org.bregman.solver.internal.balls;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.bregman.functions.Interval;
import org.bregman.functions.numerics.Indices;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.work.Cores;
import org.bregman.functions.work.Undecidable;
import org.bregman.solver.internal.linear.NearlyDiagonal;
import org.bregman.solver.internal.work.Shares;

/**
 * Finds the support among all points of a {@link CenteredPoints}. The {@link ActiveSet} works on a small pool, and a pass over
 * all points refills the pool with those that stick out, so few passes are needed.
 */
final class SupportSearch {
    /** Measured: a pass over all points adds so many to the pool, which makes two or three passes enough. */
    private static final int REFILL = 40;

    private static final int REFILL_PER_COORDINATE = 8;

    private final CenteredPoints centered;
    private final WeightedMeans means;
    private ActiveSet active;
    private final BitSet pool = new BitSet();
    private final int refill;
    private int[] near = {};

    /** Whether the search ended with nothing sticking out. */
    final boolean finished;

    SupportSearch(CenteredPoints centered) {
        this.centered = centered;
        means = centered.means;
        refill = REFILL + REFILL_PER_COORDINATE * means.dimension();
        int[] farthest = greatest(centered.distances, refill);
        Arrays.stream(farthest).forEach(pool::set);
        Optional<ActiveSet> guess = WarmStart.of(centered).flatMap(start -> Undecidable.attempt(() -> warm(start)));
        active = guess.orElseGet(() -> cold(farthest[0]));
        boolean done = run();
        if (!done && guess.isPresent()) {
            // The guess may be to blame. A support that is grown from one point stays independent.
            active = cold(farthest[0]);
            done = run();
        }
        if (!done && !means.isForward()) {
            // One point is no start if its gradient is too near the end of the range to be
            // inverted.
            int[] several = Arrays.copyOf(farthest, Math.min(farthest.length, 2));
            active = new ActiveSet(means, several, equal(several.length), i -> 0);
            done = run();
        }
        finished = done;
    }

    private ActiveSet warm(WarmStart start) {
        ActiveSet set = new ActiveSet(centered.means, start.indices(), start.weights(), i -> 0);
        set.dropDependent();
        return set;
    }

    private ActiveSet cold(int first) {
        int[] few = interiorStart(first);
        return new ActiveSet(centered.means, few, equal(few.length), i -> 0);
    }

    /** The points that the identity does not show to be well inside the ball. */
    int[] near() {
        CenteredPoints.View view = centered.new View(trial().center());
        return finished ? near : view.reaching(trial().level() - view.margin());
    }

    TrialWeights trial() {
        return active.trial();
    }

    Optional<SimplexQuadratic> freshModel() {
        return active.freshModel();
    }

    Optional<NearlyDiagonal> nearlyDiagonal() {
        return active.nearlyDiagonal();
    }

    private static double[] equal(int count) {
        return Vectors.filled(count, 1.0 / count);
    }

    /** The first point, and as many more as it takes to bring their mean off the boundary. */
    private int[] interiorStart(int first) {
        Set<Integer> start = new LinkedHashSet<>(List.of(first));
        Interval interval = means.f().domain().interval();
        double[][] points = means.points();
        for (int j = 0; j < means.dimension(); j++) {
            int column = j;
            double end = points[first][j];
            if (!interval.isInterior(end) && start.stream().allMatch(i -> points[i][column] == end)) {
                start.add(greatest(IntStream.range(0, points.length), i -> Math.abs(points[i][column] - end), 1)[0]);
            }
        }
        while (true) {
            int[] indices = start.stream().mapToInt(i -> i).toArray();
            if (means.mean(indices, equal(indices.length)) != null
                    || indices.length >= Math.min(points.length, 2 * means.dimension() + 2)) {
                return indices;
            }
            // Towards a face the gradient blows up along its normal, which shows the point farthest from it.

            double[] stuck = Vectors.centroid(means.only(indices).points());
            double[] inward = Vectors.minus(centered.centroid, stuck);
            double[] nearer = Vectors.plus(stuck, Shares.COARSE * Shares.COARSE, inward);
            double[] normal = means.f().gradientDifference(Vectors.plus(stuck, Shares.COARSE, inward), nearer);
            IntStream others = IntStream.range(0, points.length).filter(i -> !start.contains(i));
            start.add(greatest(others, i -> Vectors.dot(points[i], normal), 1)[0]);
        }
    }

    private boolean run() {
        while (true) {
            int[] members = pool.stream().toArray();
            if (!active.solve(trial -> promising(trial, members))) {
                return false;
            }
            CenteredPoints.View view = centered.new View(trial().center());
            double margin = view.margin();
            near = view.reaching(trial().level() - margin);
            int[] outside = greatest(
                    Arrays.stream(near).filter(i -> !pool.get(i) && view.distance(i) > trial().level() + margin),
                    view::distance,
                    refill);
            if (outside.length == 0) {
                // The identity cannot tell these from the sphere, so their distances are worked out in full.
                TrialWeights before = trial();
                if (!active.solve(trial -> near)) {
                    return false;
                }
                if (trial() == before) {
                    return true;
                }
                Arrays.stream(trial().indices()).forEach(pool::set);
            }
            Arrays.stream(outside).forEach(pool::set);
        }
    }

    private int[] promising(TrialWeights trial, int[] members) {
        if (trial.size() == centered.count()) {
            return trial.indices();
        }
        CenteredPoints.View view = centered.new View(trial.center());
        double[] distances = new double[members.length];
        Cores.forEachInRuns(
                members.length,
                (long) members.length * means.dimension(),
                k -> distances[k] = view.distance(members[k]));
        int[] farthest = greatest(distances, trial.size() + active.batchSize());
        return Indices.pick(members, Indices.among(farthest, k -> distances[k] > trial.level()));
    }

    /** The indices with the greatest values, the greatest first; of equals, the earliest. */
    private static int[] greatest(IntStream indices, IntToDoubleFunction value, int count) {
        int[] all = indices.toArray();
        return Indices.pick(all, greatest(Arrays.stream(all).mapToDouble(value).toArray(), count));
    }

    static int[] greatest(double[] values, int count) {
        record Entry(int index, double value) {}

        Comparator<Entry> order = (a, b) -> a.value != b.value ? Double.compare(a.value, b.value) : b.index - a.index;
        PriorityQueue<Entry> best = new PriorityQueue<>(order);
        double bar = Double.NaN;
        for (int i = 0; i < values.length; i++) {
            if (!(values[i] <= bar)) {
                best.add(new Entry(i, values[i]));
                if (best.size() > count) {
                    best.remove();
                    bar = best.element().value;
                }
            }
        }
        return best.stream().sorted(order.reversed()).mapToInt(Entry::index).toArray();
    }
}
