package org.bregman.registry.internal;

import java.time.Duration;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
import org.bregman.functions.support.Checkpoint;
import org.bregman.functions.support.InputException;

/**
 * Runs a stranger's code on a thread that can be left behind. Work that passes no {@link Checkpoint} for some seconds
 * is given up. Java cannot stop such a thread, so a function that has left several is not run again.
 */
final class Watchdog {
    private static final int PATIENCE_SECONDS = Integer.getInteger("bregman.patience", 6);
    private static final int MOST_LEFT_BEHIND = 3;
    private final Queue<Thread> leftBehind = new ConcurrentLinkedQueue<>();

    <T> T run(String id, Supplier<T> work) {
        if (Thread.currentThread() instanceof Checkpoint.Watched) {
            return work.get();
        }
        FutureTask<T> task = new FutureTask<>(work::get);
        Checkpoint.Watched thread = new Checkpoint.Watched(task);
        try {
            requireWorking(id);
            thread.start();
            long seen = -1;
            for (int quiet = 0; quiet < PATIENCE_SECONDS; quiet = thread.passed() == seen ? quiet + 1 : 0) {
                seen = thread.passed();
                if (thread.join(Duration.ofSeconds(1))) {
                    return task.get();
                }
            }
            throw new InputException("The function " + id + " did not return within " + PATIENCE_SECONDS + " seconds.");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (ExecutionException e) {
            throw e.getCause() instanceof InputException known
                    ? known
                    : new InputException(describe(id, e.getCause()), e.getCause());
        } finally {
            if (thread.isAlive()) {
                thread.interrupt();
                leftBehind.add(thread);
            }
        }
    }

    private void requireWorking(String id) throws InterruptedException {
        for (Thread old : leftBehind.size() >= MOST_LEFT_BEHIND ? List.copyOf(leftBehind) : List.<Thread>of()) {
            old.join(200);
        }
        leftBehind.removeIf(old -> !old.isAlive());
        if (leftBehind.size() >= MOST_LEFT_BEHIND) {
            throw new InputException("The function " + id + " has failed to return " + MOST_LEFT_BEHIND
                    + " times, and is not run again until the program is restarted.");
        }
    }

    private static String describe(String id, Throwable failure) {
        return switch (failure) {
            case NoClassDefFoundError e ->
                "The function " + id + " has a missing dependency: "
                        + String.valueOf(e.getMessage()).replace('/', '.') + ".";
            case IllegalArgumentException e when e.getMessage() != null -> e.getMessage();
            default -> "The function " + id + " failed with " + failure + ".";
        };
    }
}
