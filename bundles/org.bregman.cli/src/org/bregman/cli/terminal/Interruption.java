package org.bregman.cli.terminal;

import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** Lets work that is ended by Ctrl+C, or by a request to terminate, write what it has before the process ends. */
public final class Interruption {
    /** A limit on how long the end of the process waits for that. */
    private static final int PATIENCE_SECONDS = 20;

    /** Work that writes and flushes its result. */
    public interface Work {
        void run() throws IOException;
    }

    private Interruption() {}

    /** Does the work. The first action asks it to end soon. */
    public static void during(Runnable stop, Work work) throws IOException {
        CompletableFuture<Boolean> written = new CompletableFuture<>();
        Thread hook = new Thread(() -> {
            stop.run();
            written.completeOnTimeout(false, PATIENCE_SECONDS, TimeUnit.SECONDS).join();
        });
        Runtime.getRuntime().addShutdownHook(hook);
        try {
            work.run();
        } finally {
            written.complete(true);
            remove(hook);
        }
    }

    /** False if the process is ending already. */
    private static boolean remove(Thread hook) {
        try {
            return Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException ending) {
            return false;
        }
    }
}
