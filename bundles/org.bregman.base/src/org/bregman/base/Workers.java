package org.bregman.base;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Function;

/** Pools for long pieces of work. Unlike those of a parallel stream, the pieces are interrupted when the pool is shut down. */
public final class Workers {
    private Workers() {}

    public static ExecutorService pool(String name, int threads) {
        return Executors.newFixedThreadPool(
                threads, Thread.ofPlatform().daemon().name(name).factory());
    }

    /** Waits for a piece. Its failure is thrown here, and an interrupt becomes a {@link CancellationException}. */
    public static <T> T await(Future<T> piece) {
        try {
            return piece.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (ExecutionException e) {
            throw Rethrow.causeOf(e);
        }
    }

    /** Does the work for each item, one on each core. */
    public static <S, T> List<T> map(List<S> items, Function<S, T> work) {
        ExecutorService pool = pool("Bregman runs", Runtime.getRuntime().availableProcessors());
        try {
            List<Future<T>> pending = items.stream()
                    .map(item -> pool.submit(() -> work.apply(item)))
                    .toList();
            return pending.stream().map(Workers::await).toList();
        } finally {
            pool.shutdownNow();
        }
    }
}
