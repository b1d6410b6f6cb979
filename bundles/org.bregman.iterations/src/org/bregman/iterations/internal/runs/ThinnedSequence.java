package org.bregman.iterations.internal.runs;

import java.util.NavigableMap;
import java.util.TreeMap;

/** A bounded sample of a sequence: its first entries, and then every second, fourth, … as the sequence grows. */
final class ThinnedSequence<T> {
    private final NavigableMap<Integer, T> kept = new TreeMap<>();
    private final int capacity;

    /** Only multiples of this are wanted. */
    private final int unit;

    private int stride = 1;

    ThinnedSequence(int capacity, int unit) {
        this.unit = unit;
        this.capacity = capacity;
    }

    boolean wants(int index) {
        int count = index / unit;
        return index % unit == 0 && (count < capacity / 4 || (count & stride - 1) == 0);
    }

    void put(int index, T entry) {
        while (kept.size() >= capacity) {
            stride *= 2;
            kept.keySet().removeIf(old -> !wants(old));
        }
        kept.put(index, entry);
    }

    NavigableMap<Integer, T> kept() {
        return kept;
    }
}
