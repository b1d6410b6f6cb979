package org.bregman.study;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Function;
import org.bregman.base.Rethrow;

/** Long pieces of work, one on each core. Unlike those of a parallel stream, all of them are interrupted when the caller is. */
final class Parallel {
    private Parallel() {}

    static <S, T> List<T> map(List<S> items, Function<S, T> work) {
        ExecutorService pool = Executors.newFixedThreadPool(
                Runtime.getRuntime().availableProcessors(),
                Thread.ofPlatform().daemon().name("Bregman runs").factory());
        try {
            List<Future<T>> pending = items.stream()
                    .map(item -> pool.submit(() -> work.apply(item)))
                    .toList();
            List<T> results = new ArrayList<>();
            for (Future<T> next : pending) {
                results.add(next.get());
            }
            return results;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (ExecutionException e) {
            throw Rethrow.causeOf(e);
        } finally {
            pool.shutdownNow();
        }
    }
}
