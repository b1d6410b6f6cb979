package org.bregman.functions.work;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;

/** Where long work can be cancelled, by interrupting its thread, and where it shows a watchdog that it is alive. */
public final class Checkpoint {
    /** A thread that counts the checkpoints it passes. */
    public static final class Watched extends Thread {
        private final AtomicLong passed = new AtomicLong();

        public Watched(Runnable work) {
            super(work, "Bregman function");
            setDaemon(true);
        }

        public long passed() {
            return passed.get();
        }
    }

    private Checkpoint() {}

    /** Throws {@link CancellationException} if the thread has been interrupted. */
    public static void pass() {
        Thread thread = Thread.currentThread();
        if (thread.isInterrupted()) {
            throw new CancellationException();
        }
        if (thread instanceof Watched watched) {
            watched.passed.incrementAndGet();
        }
    }
}
