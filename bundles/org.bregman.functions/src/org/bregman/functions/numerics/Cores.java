package org.bregman.functions.numerics;

import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.bregman.functions.support.Checkpoint;

/** Shares a loop among the processor's cores when it is long enough to pay. */
public final class Cores {
    private static final long LARGE = 200_000;

    private Cores() {}

    /** A watched thread runs a stranger's function, which must not escape its watchdog to another thread. */
    public static boolean mayBeShared() {
        return !(Thread.currentThread() instanceof Checkpoint.Watched);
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
        IntStream.range(0, count).parallel().forEach(k -> {
            if (!caller.isInterrupted()) {
                turn.accept(k);
            }
        });
        Checkpoint.pass();
    }
}
