package org.bregman.iterations.internal.runs;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import org.bregman.functions.numerics.Vectors;
import org.bregman.iterations.Run;
import org.bregman.iterations.internal.geometry.PrimalDual;
import org.jspecify.annotations.Nullable;

/** The gaps and the iterates that a run keeps. Neither grows with the number of iterations. */
final class Trace {
    private static final int MOST_ENTRIES = 500;

    /** The iterates that are kept hold about so many numbers at most. */
    private static final int MOST_NUMBERS = 1_000_000;

    private final ThinnedSequence<Entry> entries = new ThinnedSequence<>(MOST_ENTRIES);
    private final ThinnedSequence<IterateState> points;

    private record Entry(
            int iteration,
            long projections,
            double gap,
            @Nullable PrimalDual at) implements Run.Iterate {
        @Override
        public Optional<double[]> point() {
            return Optional.ofNullable(at).map(point -> point.x().clone());
        }
    }

    /** One state holds so many numbers. */
    Trace(long numbers) {
        points = new ThinnedSequence<>(Math.clamp(MOST_NUMBERS / numbers, 4, MOST_ENTRIES));
    }

    boolean wants(int iteration) {
        return entries.wants(iteration);
    }

    void put(int iteration, long projections, double gap, IterateState at, boolean last) {
        entries.put(iteration, new Entry(iteration, projections, gap, null));
        if (last || points.wants(iteration)) {
            points.put(iteration, at);
        }
    }

    List<Run.Iterate> iterates() {
        List<Run.Iterate> all = new ArrayList<>();
        for (Entry entry : entries.kept().values()) {
            IterateState state = points.kept().get(entry.iteration);
            all.add(new Entry(entry.iteration, entry.projections, entry.gap, state == null ? null : state.point()));
        }
        return List.copyOf(all);
    }

    List<double[]> path() {
        return points.kept().values().stream().map(state -> state.point().x()).toList();
    }

    /** The states that were kept, by iteration. */
    NavigableMap<Integer, IterateState> states() {
        return points.kept();
    }

    /** The last iterate that was kept, up to this one. */
    Map.Entry<Integer, IterateState> upTo(int iteration) {
        return Objects.requireNonNull(points.kept().floorEntry(iteration));
    }

    /** The first step is left out if there are others, since it only reaches the neighbourhood of the sets. */
    Optional<Run.Measure> rate(double gapError) {
        List<Entry> clear = entries.kept().values().stream()
                .filter(entry -> entry.gap > 100 * gapError)
                .toList();
        if (clear.size() < 2) {
            return Optional.empty();
        }
        Entry last = clear.getLast();
        Entry first = clear.reversed().stream()
                .filter(entry -> entry.iteration <= last.iteration / 2)
                .findFirst()
                .orElse(clear.getFirst());
        double steps = last.iteration - first.iteration;
        double rate = Math.exp((Math.log(last.gap) - Math.log(first.gap)) / steps);
        double doubt = gapError / last.gap
                + gapError / first.gap
                + 1500 * Vectors.EPS
                + swing(clear.subList(clear.indexOf(first), clear.size()));
        return Optional.of(new Run.Measure(rate, rate * (Math.expm1(doubt / steps) + 2 * Vectors.EPS)));
    }

    /** How far the logarithm of the gap goes both up and down. By so much its mean slope depends on where the run ended. */
    private static double swing(List<Entry> entries) {
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        double rise = 0;
        double fall = 0;
        for (Entry entry : entries) {
            double level = Math.log(entry.gap);
            least = Math.min(least, level);
            most = Math.max(most, level);
            rise = Math.max(rise, level - least);
            fall = Math.max(fall, most - level);
        }
        return Math.min(rise, fall);
    }
}
