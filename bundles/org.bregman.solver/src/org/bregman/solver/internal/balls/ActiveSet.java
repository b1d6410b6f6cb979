package org.bregman.solver.internal.balls;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bregman.functions.numerics.Indices;
import org.bregman.functions.numerics.Matrices;
import org.bregman.functions.numerics.Roundings;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.work.Budget;
import org.bregman.functions.work.Undecidable;
import org.bregman.solver.internal.linear.NearlyDiagonal;
import org.bregman.solver.internal.work.Shares;
import org.jspecify.annotations.Nullable;

/**
 * Maximises J(w) = Σ wᵢ D(qᵢ, center of w) over the simplex. Each round admits the points that stick out farthest and
 * takes one Newton step on the weights, which drops those that reach 0.
 */
final class ActiveSet {

    /** Derived: a weight that keeps the center off the boundary is not taken below this, where its products would underflow. */
    private static final double LEAST_WEIGHT = 1e-250;

    /** Measured: a step that would drop such a weight leaves this part of it. */
    private static final double KEPT = 1e-3;

    /** Measured: the budget of rounds, and its share for each point that a support can have. */
    private static final int ROUNDS = 1500;

    private static final int ROUNDS_PER_POINT = 40;

    /** Measured: distances within so many times their noise of the level have all but settled. */
    private static final double NEARLY_SETTLED = 64;

    /** Measured: a weight below this may be at its least, and weights that move by less than this share keep their model and their noise. */
    private static final double SLIGHT = 1e-4;

    /** Measured: a step must gain this share of what its model promises, and may end on at most this share of its slope. */
    private static final double SUFFICIENT = 0.01;

    private static final double OVERSHOT = 0.8;

    private final WeightedMeans means;
    private final IntToDoubleFunction offset;
    private TrialWeights trial;
    private final Budget rounds;

    /** How many rounds have gained nothing since the weights came near their noise. It outlasts a call, or a cycle of calls could go on. */
    private int patience;
    /** The last model, while it has all weights free and they have hardly moved since it was made. */
    private @Nullable SimplexQuadratic fresh;

    /** What stands in for a model of the first weights, until they move. */
    private Optional<NearlyDiagonal> bounds = Optional.empty();

    /** The offsets move the distances, to see what noise can do. */
    ActiveSet(WeightedMeans means, int[] indices, double[] weights, IntToDoubleFunction offset) {
        this.means = means;
        this.offset = offset;
        TrialWeights start = TrialWeights.of(means, indices, weights, offset);
        if (start == null) {
            throw new Undecidable(
                    "The search for the ball cannot start: it found no center inside the domain whose distances are all finite.");
        }
        trial = start;
        rounds = new Budget(ROUNDS + ROUNDS_PER_POINT * Math.min(means.points().length, means.dimension() + 1));
    }

    TrialWeights trial() {
        return trial;
    }

    /** A model of the present weights, all of them free, if one is at hand. */
    Optional<SimplexQuadratic> freshModel() {
        return Optional.ofNullable(fresh);
    }

    /** Bounds that spare a model of the present weights, if they are at hand. */
    Optional<NearlyDiagonal> nearlyDiagonal() {
        return bounds;
    }

    /**
     * Drops each point that depends on those before it, if the rest still have a center. Newton's steps can bear one dependent
     * point at a time, but a guess at the support may have hundreds, as the rows of a finely quantised channel are.
     */
    void dropDependent() {
        bounds = means.nearlyDiagonal(trial.edges(), trial.center());
        if (bounds.isPresent()) {
            return;
        }
        SimplexQuadratic model = trial.model(means);
        if (admitsAll(model)) {
            fresh = model;
            return;
        }
        IntStream.range(0, trial.size()).forEach(k -> model.admit(k, false));
        int[] kept = model.free();
        if (kept.length > 0) {
            trial = Objects.requireNonNullElse(part(trial.indices(), trial.weights(), kept), trial);
        }
    }

    /** A model that has all its points at once is known to be sound, and may serve again. That counts most where it is costly. */
    private boolean admitsAll(SimplexQuadratic model) {
        return means.isCostly() ? model.admitIfIndependent() : model.admitAll();
    }

    /** Some of the points, with their weights scaled to sum 1. */
    private @Nullable TrialWeights part(int[] indices, double[] weights, int[] kept) {
        return TrialWeights.of(means, Indices.pick(indices, kept), Matrices.pick(weights, kept), offset);
    }

    /** How many points are worth admitting at once. */
    int batchSize() {
        return Math.max(3, trial.size() / 2);
    }

    /**
     * Runs until the support is equidistant and no candidate sticks out, all to within noise. Returns false if it gave
     * up before that.
     */
    boolean solve(Function<TrialWeights, int[]> candidates) {

        while (rounds.spend()) {
            TrialWeights now = trial;
            // Rounding in the center itself is only estimated, so a run that lingers settles for somewhat more.
            double allowed = 1 + patience / 4.0;
            boolean[] pinned = pinned();
            double worst = 0;
            for (int k = 0; k < now.size(); k++) {
                worst = Math.max(worst, pinned[k] ? 0 : Math.abs(now.excess(k)));
            }
            TrialWeights wider = admit(candidates.apply(now), allowed);
            if (worst <= allowed && wider.size() == now.size()) {
                return true;
            }
            for (int k = now.size(); k < wider.size(); k++) {
                worst = Math.max(worst, wider.excess(k));
            }
            boolean moved = step(wider, pinned);
            if (worst >= NEARLY_SETTLED) {
                patience = 0;
                if (!moved) {
                    return false;
                }
            } else if (trial.level() <= now.level()) {
                patience++;
            }
        }
        return false;
    }

    /** The weights that should fall and cannot. Where the points have zeros, the true weight of one can be smaller than any double. */
    private boolean[] pinned() {
        double[] weights = trial.weights();
        int[] falling = Indices.where(trial.size(), k -> trial.excess(k) < -1 && weights[k] <= SLIGHT);
        // The domain is convex, so if all can fall together then each can.
        boolean allCan = falling.length > 1 && canFall(falling);
        boolean[] pinned = new boolean[trial.size()];
        for (int k : falling) {
            pinned[k] = KEPT * weights[k] < LEAST_WEIGHT || !allCan && !canFall(k);
        }
        return pinned;
    }

    private boolean canFall(int... chosen) {
        double[] weights = trial.weights().clone();
        for (int k : chosen) {
            weights[k] *= KEPT;
        }
        return means.mean(trial.indices(), weights) != null;
    }

    /** The trial with the candidates that stick out farthest. A repeated point is taken once. */
    private TrialWeights admit(int[] candidates, double allowed) {
        Set<Integer> present = Arrays.stream(trial.indices()).boxed().collect(Collectors.toSet());
        int[] others = Arrays.stream(candidates)
                .filter(i -> !present.contains(i))
                .sorted()
                .toArray();
        TrialWeights more = TrialWeights.beside(means, trial.center(), others, offset);
        if (more == null) {
            throw Undecidable.notFinite("A distance");
        }
        List<Integer> chosen = new ArrayList<>();

        IntStream out = IntStream.range(0, others.length)
                .filter(k -> more.distances()[k] - trial.level() > allowed * (more.noise()[k] + trial.levelNoise()));
        int[] order = Indices.descending(out, k -> more.distances()[k]);
        for (int a = 0; a < order.length && chosen.size() < batchSize(); a++) {
            double[] q = means.points()[others[order[a]]];
            if (IntStream.concat(Arrays.stream(trial.indices()), chosen.stream().mapToInt(k -> others[k]))
                    .noneMatch(i -> Arrays.equals(q, means.points()[i]))) {
                chosen.add(order[a]);
            }
        }
        return trial.joining(more, chosen.stream().mapToInt(k -> k).toArray());
    }

    private boolean step(TrialWeights from, boolean[] pinned) {
        boolean allFree = IntStream.range(0, pinned.length).noneMatch(k -> pinned[k]);
        SimplexQuadratic kept = allFree && from.size() == trial.size() ? fresh : null;
        fresh = null;
        bounds = Optional.empty();
        SimplexQuadratic model = kept != null ? kept : from.model(means);
        boolean admitted = kept != null || allFree && admitsAll(model);
        if (!admitted) {
            IntStream.range(0, from.size())
                    .filter(k -> k >= pinned.length || !pinned[k])
                    .forEach(k -> model.admit(k, k <= pinned.length));
        }
        double[] slope = Vectors.map(from.distances(), d -> d - from.level());
        double[] target = model.maximise(from.weights(), slope);
        if (!Vectors.isFinite(target) || Vectors.maxAbs(target) == 0) {
            return false;
        }
        double gain = Vectors.dot(slope, Vectors.minus(target, from.weights()));
        for (double length = 1; length > Shares.SAME; length = length == 1 ? 1 - KEPT : length / 4) {
            double[] weights = Vectors.plus(Vectors.times(1 - length, from.weights()), length, target);
            dropNeedless(from.indices(), weights, target);
            int[] left = Indices.where(weights.length, k -> weights[k] > 0);
            boolean still = IntStream.range(0, weights.length)
                    .allMatch(k -> Math.abs(weights[k] - from.weights()[k]) < SLIGHT * weights[k]);
            TrialWeights next = still && means.isCostly()
                    ? from.nudged(means, weights, offset)
                    : part(from.indices(), weights, left);
            if (next != null
                    && next.level() >= from.level() + SUFFICIENT * length * gain - from.levelNoise() - next.levelNoise()
                    && !(left.length == weights.length
                            && overshoots(next, Vectors.minus(target, from.weights()), gain))) {
                fresh = admitted && still && model.hasAllFree() ? model : null;
                trial = next;
                return true;
            }
        }
        return false;
    }

    /** Near its top J is too flat to judge a step by, but its slope still shows one that has gone far past it. */
    private static boolean overshoots(TrialWeights next, double[] way, double gain) {
        double slope = 0;
        for (int k = 0; k < way.length; k++) {
            slope += way[k] * (next.distances()[k] - next.level());
        }
        return gain < Shares.CLEAR * next.levelNoise() && slope < -OVERSHOT * gain - Vectors.absDot(way, next.noise());
    }

    /** A shortened step leaves traces of weights that the full one dropped. Only those that the domain needs stay. */
    private void dropNeedless(int[] indices, double[] weights, double[] target) {
        for (int k = 0; k < weights.length; k++) {
            double trace = weights[k];
            if (target[k] == 0 && trace > 0 && trace < Roundings.ROUTINE) {
                weights[k] = 0;
                weights[k] = means.mean(indices, weights) == null ? trace : 0;
            }
        }
    }
}
