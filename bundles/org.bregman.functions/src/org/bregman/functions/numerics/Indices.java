package org.bregman.functions.numerics;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Lists of places in an array. */
public final class Indices {
    private Indices() {}

    /** 0, 1, …, count − 1. */
    public static int[] upTo(int count) {
        int[] indices = new int[count];
        for (int k = 0; k < count; k++) {
            indices[k] = k;
        }
        return indices;
    }

    public static int[] of(int count, IntUnaryOperator entry) {
        int[] indices = new int[count];
        Arrays.setAll(indices, entry);
        return indices;
    }

    public static int[] where(int count, IntPredicate test) {
        int[] found = new int[count];
        int size = 0;
        for (int k = 0; k < count; k++) {
            if (test.test(k)) {
                found[size++] = k;
            }
        }
        return size == count ? found : Arrays.copyOf(found, size);
    }

    /** Those of some indices that pass a test. */
    public static int[] among(int[] indices, IntPredicate test) {
        return pick(indices, where(indices.length, k -> test.test(indices[k])));
    }

    /** So many of them at even steps. */
    public static IntStream evenly(int steps, int count) {
        return IntStream.range(0, steps).map(k -> (int) ((long) k * count / steps));
    }

    public static int[] pick(int[] values, int[] places) {
        return of(places.length, k -> values[places[k]]);
    }

    /** The indices with the greatest values, the greatest first; of equals, the earliest. */
    public static int[] descending(IntStream indices, IntToDoubleFunction value) {
        return indices.boxed()
                .sorted((k, l) -> Double.compare(-value.applyAsDouble(k), -value.applyAsDouble(l)))
                .mapToInt(k -> k)
                .toArray();
    }
}
