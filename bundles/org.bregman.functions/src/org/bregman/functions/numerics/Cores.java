package org.bregman.functions.numerics;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.bregman.functions.support.Checkpoint;
import org.jspecify.annotations.Nullable;

/** Shares a loop among the processor's cores when it is long enough to pay. */
public final class Cores {
    private static final long LARGE = 200_000;

    private Cores() {}

    /** A watched thread runs a stranger's function, which must not escape its watchdog to another thread. */
    public static boolean mayBeShared() {
        return !(Thread.currentThread() instanceof Checkpoint.Watched);
    }

    /** The results of so many turns, in order. */
    public static <T> List<T> map(int count, long work, IntFunction<T> turn) {
        AtomicReferenceArray<T> results = new AtomicReferenceArray<>(count);
        forEach(count, work, k -> results.set(k, turn.apply(k)));
        return IntStream.range(0, count).mapToObj(results::get).toList();
    }

    /** The work is the number of arithmetic steps of all turns together. */
    public static void forEach(int count, long work, IntConsumer turn) {
        if (work < LARGE || !mayBeShared()) {
            for (int k = 0; k < count; k++) {
                Checkpoint.pass();
                turn.accept(k);
            }
            return;
        }
        Thread caller = Thread.currentThread();
        AtomicInteger next = new AtomicInteger();
        AtomicReference<@Nullable RuntimeException> failure = new AtomicReference<>();
        // Each thread takes the next turn that is free. A failure comes out as it was thrown, not as a copy.
        IntStream.range(0, Math.min(count, Runtime.getRuntime().availableProcessors()))
                .parallel()
                .forEach(thread -> {
                    try {
                        for (int k = next.getAndIncrement();
                                k < count && !caller.isInterrupted();
                                k = next.getAndIncrement()) {
                            turn.accept(k);
                        }
                    } catch (RuntimeException e) {
                        next.set(count);
                        failure.compareAndSet(null, e);
                    }
                });
        Checkpoint.pass();
        RuntimeException first = failure.get();
        if (first != null) {
            throw first;
        }
    }
}
