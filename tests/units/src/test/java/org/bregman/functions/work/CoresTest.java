package org.bregman.functions.work;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Shared loops take each turn once, and fail as a plain loop would. */
class CoresTest {
    @Test
    void nestedLoopsTakeEachTurnOnce() {
        AtomicIntegerArray taken = new AtomicIntegerArray(2500);
        Cores.forEach(
                50,
                Cores.WORTH_SHARING,
                i -> Cores.forEach(50, Cores.WORTH_SHARING, j -> taken.incrementAndGet(50 * i + j)));
        assertTrue(IntStream.range(0, 2500).allMatch(k -> taken.get(k) == 1));
    }

    @Test
    void aFailureOnAnyCoreReachesTheCaller() {
        for (int bad = 0; bad < 20; bad++) {
            int zero = bad;
            assertThrows(ArithmeticException.class, () -> Cores.map(20, Cores.WORTH_SHARING, k -> 1 / (k - zero)));
        }
    }

    @Test
    void anInterruptCancels() {
        Thread.currentThread().interrupt();
        assertThrows(CancellationException.class, () -> Cores.map(9, Cores.WORTH_SHARING, k -> k));
        assertTrue(Thread.interrupted());
    }
}
