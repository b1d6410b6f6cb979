package org.bregman.solver.internal;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that is computed when first needed, by whichever thread needs it. */
final class Once<T> {
    private final Supplier<T> supplier;
    private @Nullable T value;

    Once(Supplier<T> supplier) {
        this.supplier = supplier;
    }

    synchronized T get() {
        T result = value;
        if (result == null) {
            result = supplier.get();
            value = result;
        }
        return result;
    }
}
