package org.bregman.functions.work;

import java.lang.ref.SoftReference;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What was worked out for some points. The solver asks about each point many times, and a factorisation or a
 * formula costs far more than comparing its entries does. It is safe for any number of threads.
 */
public final class Remembered<T> {
    /** All is forgotten when the points come to so many numbers. */
    private static final int MOST_NUMBERS = 1 << 20;

    private record Key(double[] point) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Key key && Arrays.equals(point, key.point);
        }

        /** Of a few of the entries. */
        @Override
        public int hashCode() {
            int hash = 0;
            for (int j = 0; j < point.length; j += 1 + point.length / 16) {
                hash = 31 * hash + Double.hashCode(point[j]);
            }
            return hash;
        }
    }

    private final Function<double[], T> work;
    private final int mostNumbers;
    private volatile SoftReference<Map<Key, T>> known = new SoftReference<>(null);

    public Remembered(Function<double[], T> work) {
        this(work, 1);
    }

    /** Keeps fewer points by a factor. The garbage collector copies all that is kept, which can cost more than heavy values save. */
    public Remembered(Function<double[], T> work, int fewer) {
        this.work = work;
        mostNumbers = MOST_NUMBERS / fewer;
    }

    public T at(double... point) {
        Map<Key, T> all = known.get();
        T value = all == null ? null : all.get(new Key(point));
        if (value == null) {
            // A map that other threads go on filling is replaced much faster than it is emptied.
            if (all == null || (long) all.size() * (point.length + 256) > mostNumbers) {
                all = all == null ? new ConcurrentHashMap<>() : new ConcurrentHashMap<>(all.size());
                known = new SoftReference<>(all);
            }
            value = work.apply(point);
            all.put(new Key(point.clone()), value);
        }
        return value;
    }
}
