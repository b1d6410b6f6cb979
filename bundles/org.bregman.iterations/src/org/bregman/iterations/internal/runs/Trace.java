package org.bregman.iterations.internal.runs;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import org.bregman.iterations.Run;
import org.bregman.iterations.internal.geometry.PrimalDual;
import org.jspecify.annotations.Nullable;

/** The gaps and the iterates that a run keeps. Neither grows with the number of iterations. */
final class Trace {
    private static final int MOST_ENTRIES = 500;

    /** The iterates that are kept hold about so many numbers at most. */
    private static final int MOST_NUMBERS = 1_000_000;

    private final ThinnedSequence<Entry> entries;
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

    /** One state holds so many numbers. Only iterations at the end of a round are kept. */
    Trace(long numbers, int round) {
        entries = new ThinnedSequence<>(MOST_ENTRIES, round);
        points = new ThinnedSequence<>(Math.clamp(MOST_NUMBERS / numbers, 4, MOST_ENTRIES), round);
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

    GapLaw law(double gapError) {
        return GapLaw.of(List.copyOf(entries.kept().values()), gapError);
    }
}
