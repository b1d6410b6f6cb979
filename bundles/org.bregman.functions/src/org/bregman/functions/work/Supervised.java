package org.bregman.functions.work;

import java.util.function.Supplier;
import org.bregman.functions.LegendreFunction;

/**
 * A stranger's function, whose calls run under a watchdog. Handing each call to the watched thread is slow, so whoever
 * makes many calls hands over the whole work.
 */
public interface Supervised {
    /** Runs work that calls the function; throws {@link NoReturnException} if it falls silent. */
    <T> T supervise(Supplier<T> work);

    /** Runs work that calls f, under the watchdog if f has one. */
    static <T> T run(LegendreFunction f, Supplier<T> work) {
        return f instanceof Supervised supervised ? supervised.supervise(work) : work.get();
    }
}
