package org.bregman.registry.internal;

import java.util.List;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.bregman.functions.work.Checkpoint;
import org.bregman.functions.work.NoReturnException;
import org.bregman.functions.work.Rethrow;
import org.bregman.functions.work.Supervised;
import org.jspecify.annotations.Nullable;

/**
 * Runs a stranger's code on a thread that can be left behind. Work that passes no {@link Checkpoint} for some seconds
 * is given up. Java cannot stop such a thread, so a function that has left several is not run again.
 */
final class Watchdog implements Supervised {
    private static final int PATIENCE_SECONDS = Integer.getInteger("bregman.patience", 6);
    private static final int MOST_LEFT_BEHIND = 3;
    private static final ExecutorService THREADS = Executors.newCachedThreadPool(Checkpoint.Watched::new);

    private final String id;

    /** What a plug-in's code finds as its thread's class loader, where ServiceLoader and its like look. */
    private volatile @Nullable ClassLoader classes;

    private final Queue<Call<?>> leftBehind = new ConcurrentLinkedQueue<>();

    /** One piece of work, which tells where it runs and when it has really ended. */
    private static final class Call<T> implements Callable<T> {
        private final Supplier<T> work;
        private final @Nullable ClassLoader classes;
        private final CountDownLatch ended = new CountDownLatch(1);
        private volatile Checkpoint.@Nullable Watched thread;

        Call(Supplier<T> work, @Nullable ClassLoader classes) {
            this.work = work;
            this.classes = classes;
        }

        @Override
        public T call() {
            thread = (Checkpoint.Watched) Thread.currentThread();
            ClassLoader usual = Thread.currentThread().getContextClassLoader();
            Thread.currentThread().setContextClassLoader(classes == null ? usual : classes);
            try {
                return work.get();
            } finally {
                Thread.currentThread().setContextClassLoader(usual);
                ended.countDown();
            }
        }

        long progress() {
            Checkpoint.Watched running = thread;
            return running == null ? -1 : running.passed();
        }

        boolean isRunning() {
            return thread != null && ended.getCount() > 0;
        }
    }

    Watchdog(String id) {
        this.id = id;
    }

    void setClasses(ClassLoader loader) {
        classes = loader;
    }

    /** Throws what the work throws, or {@link NoReturnException}. */
    @Override
    public <T> T supervise(Supplier<T> work) {
        return Thread.currentThread() instanceof Checkpoint.Watched ? work.get() : handOver(new Call<>(work, classes));
    }

    private <T> T handOver(Call<T> call) {
        FutureTask<T> task = new FutureTask<>(call);
        try {
            if (leftBehind.size() >= MOST_LEFT_BEHIND) {
                requireAlive();
            }
            requireWorking();
            THREADS.execute(task);
            long seen = -1;
            for (int quiet = 0; quiet < PATIENCE_SECONDS; quiet = call.progress() == seen ? quiet + 1 : 0) {
                seen = call.progress();
                if (call.ended.await(1, TimeUnit.SECONDS)) {
                    return task.get();
                }
                // The thread that called exit never comes back. Others go on, so that earlier work is not lost.
                if (call.progress() == seen) {
                    requireAlive();
                }
            }
            throw new NoReturnException(
                    "The function " + id + " did not return within " + PATIENCE_SECONDS + " seconds.");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (ExecutionException e) {
            throw Rethrow.causeOf(e);
        } finally {
            if (task.cancel(true)) {
                leftBehind.add(call);
            }
        }
    }

    private void requireAlive() {
        PluginExit.culprit().ifPresent(culprit -> {
            throw new NoReturnException(PluginExit.message(culprit));
        });
    }

    private void requireWorking() throws InterruptedException {
        for (Call<?> old : leftBehind.size() >= MOST_LEFT_BEHIND ? List.copyOf(leftBehind) : List.<Call<?>>of()) {
            old.ended.await(200, TimeUnit.MILLISECONDS);
        }
        leftBehind.removeIf(old -> !old.isRunning());
        if (leftBehind.size() >= MOST_LEFT_BEHIND) {
            throw new NoReturnException("The function " + id + " has failed to return " + MOST_LEFT_BEHIND
                    + " times, and is not run again until the program is restarted.");
        }
    }
}
