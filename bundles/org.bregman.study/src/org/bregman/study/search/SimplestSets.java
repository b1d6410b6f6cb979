package org.bregman.study.search;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The few simplest of some sets. One is simpler if its least simple value is, and then by the sum. Sets that differ only in the order of their
 * points or coordinates count as one. What is kept does not depend on the order in which the sets come.
 */
final class SimplestSets {
    /** A limit: all orders are tried of up to so many points or coordinates, whichever are fewer. A larger set is not met twice. */
    private static final int MOST_ORDERED = 6;

    private static final Comparator<long[][]> BY_ROWS = (a, b) -> Arrays.compare(a, b, Arrays::compare);

    private record Key(long largest, long sum, long[][] canonical) {}

    private static final Comparator<Key> BY_SIZE =
            Comparator.comparingLong(Key::largest).thenComparingLong(Key::sum);

    private final int most;
    private final NavigableMap<Key, long[][]> kept = new TreeMap<>(BY_SIZE.thenComparing(Key::canonical, BY_ROWS));

    /** The last of those that are kept, once there is no more room. It lets nearly all sets be passed over without the lock. */
    private volatile @Nullable Key bar;

    SimplestSets(int most) {
        this.most = most;
    }

    /** For the numbers of listed values, which rise as those get less simple. */
    void offer(long[][] set) {
        long largest = 0;
        long sum = 0;
        for (long[] point : set) {
            for (long index : point) {
                largest = Math.max(largest, index);
                sum += index;
            }
        }
        offer(largest, sum, set);
    }

    /** With a measure of its own. */
    void offer(long largest, long sum, long[][] set) {
        Key last = bar;
        if (most == 0 || last != null && BY_SIZE.compare(new Key(largest, sum, set), last) > 0) {
            return;
        }
        Key key = new Key(largest, sum, canonical(set));
        synchronized (this) {
            kept.merge(key, sorted(set), BinaryOperator.minBy(BY_ROWS));
            if (kept.size() > most) {
                kept.pollLastEntry();
            }
            if (kept.size() == most) {
                bar = kept.lastKey();
            }
        }
    }

    synchronized List<long[][]> sets() {
        return List.copyOf(kept.values());
    }

    private static long[][] sorted(long[][] rows) {
        return Stream.of(rows).sorted(Arrays::compare).toArray(long[][]::new);
    }

    private static long[][] canonical(long[][] set) {
        long[][] rows = set.length >= set[0].length
                ? set
                : IntStream.range(0, set[0].length)
                        .mapToObj(
                                j -> Stream.of(set).mapToLong(point -> point[j]).toArray())
                        .toArray(long[][]::new);
        return least(
                Stream.of(rows).map(long[]::clone).toArray(long[][]::new),
                rows[0].length > MOST_ORDERED ? rows[0].length : 0);
    }

    /** The least table of sorted rows over all orders of the columns from one on. */
    private static long[][] least(long[][] rows, int column) {
        if (column == rows[0].length) {
            return sorted(Stream.of(rows).map(long[]::clone).toArray(long[][]::new));
        }
        long[][] best = least(rows, column + 1);
        for (int other = column + 1; other < rows[0].length; other++) {
            swap(rows, column, other);
            best = BinaryOperator.minBy(BY_ROWS).apply(best, least(rows, column + 1));
            swap(rows, column, other);
        }
        return best;
    }

    private static void swap(long[][] rows, int first, int second) {
        for (long[] row : rows) {
            long held = row[first];
            row[first] = row[second];
            row[second] = held;
        }
    }
}
