package org.bregman.ui.tests;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.Callable;

/** Waiting for what another thread or process does. The limit only ends a hang; no test measures time. */
final class Patience {
    private static final Duration LIMIT = Duration.ofMinutes(2);

    private Patience() {}

    static void until(String what, Callable<Boolean> condition) {
        Instant end = Instant.now().plus(LIMIT);
        while (!assertDoesNotThrow(condition::call)) {
            assertTrue(Instant.now().isBefore(end), "This never happened: " + what);
            assertDoesNotThrow(() -> Thread.sleep(40));
        }
    }
}
