package org.bregman.functions.work;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;

/** The one pool of threads. It shares a loop among the processor's cores when the loop is long enough to pay. */
public final class Cores {
    public static final int COUNT = Runtime.getRuntime().availableProcessors();

    /** Measured: with fewer arithmetic steps than this, waking a thread costs more than it gains. */
    public static final long WORTH_SHARING = 200_000;

    private static final Once<ExecutorService> POOL = new Once<>(() -> Executors.newFixedThreadPool(
            COUNT, Thread.ofPlatform().daemon().name("Bregman core").factory()));

    /** Measured: about the steps that a distance, a gradient or a Hessian product takes for each coordinate. */
    public static final long STEPS_PER_NUMBER = 20;

    /** Measured: so many runs keep the cores evenly busy. */
    private static final int RUNS = 64;

    private Cores() {}

    /** Starts a piece of work on another core. Cancelling it interrupts it. */
    public static <T> Future<T> submit(Callable<T> piece) {
        return POOL.get().submit(piece);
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

    /** The results of long pieces of work, in order. */
    public static <S, T> List<T> map(List<S> items, Function<S, T> work) {
        return map(items.size(), WORTH_SHARING, k -> work.apply(items.get(k)));
    }

    /** The results of so many turns, in order. */
    public static <T> List<T> map(int count, long work, IntFunction<T> turn) {
        List<T> results = new ArrayList<>(Collections.nCopies(count, null));
        forEach(count, work, k -> results.set(k, turn.apply(k)));
        return results;
    }

    /** The work is the number of arithmetic steps of all turns together. A stranger's function stays on its watched thread. */
    public static void forEach(int count, long work, IntConsumer turn) {
        if (work >= WORTH_SHARING && count > 1 && !(Thread.currentThread() instanceof Checkpoint.Watched)) {
            share(count, turn);
            return;
        }
        for (int k = 0; k < count; k++) {
            Checkpoint.pass();
            turn.accept(k);
        }
    }

    /** The same for very many short turns, of which a thread takes a run at a time. */
    public static void forEachInRuns(int count, long work, IntConsumer turn) {
        int run = Math.max(1, Math.ceilDiv(count, RUNS));
        forEach(Math.ceilDiv(count, run), work, k -> {
            for (int i = k * run; i < Math.min(count, (k + 1L) * run); i++) {
                Checkpoint.pass();
                turn.accept(i);
            }
        });
    }

    /** The caller takes turns too, and waits only for helpers that have begun. So loops may be nested in a busy pool. */
    private static void share(int count, IntConsumer turn) {
        Checkpoint.pass();
        AtomicInteger next = new AtomicInteger();
        Callable<Boolean> turns = () -> {
            try {
                for (int k = next.getAndIncrement(); k < count; k = next.getAndIncrement()) {
                    Checkpoint.pass();
                    turn.accept(k);
                }
                return true;
            } finally {
                next.set(count);
            }
        };
        List<Future<Boolean>> helpers = new ArrayList<>();
        AtomicIntegerArray claimed = new AtomicIntegerArray(Math.min(count, COUNT) - 1);
        try {
            for (int h = 0; h < claimed.length(); h++) {
                int own = h;
                helpers.add(submit(() -> claimed.compareAndSet(own, 0, 1) && turns.call()));
            }
            FutureTask<Boolean> mine = new FutureTask<>(turns);
            mine.run();
            await(mine);
            for (int h = 0; h < claimed.length(); h++) {
                if (!claimed.compareAndSet(h, 0, 1)) {
                    await(helpers.get(h));
                }
            }
        } finally {
            helpers.forEach(helper -> helper.cancel(true));
        }
    }
}
