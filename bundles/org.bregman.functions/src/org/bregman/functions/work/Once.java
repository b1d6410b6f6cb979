package org.bregman.functions.work;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that is computed when first needed, by whichever thread needs it. */
public final class Once<T> {
    /** Its final field lets other threads read the value without a lock. */
    private record Known<T>(T value) {}

    private final Supplier<T> supplier;
    private @Nullable Known<T> known;

    public Once(Supplier<T> supplier) {
        this.supplier = supplier;
    }

    @Nullable
    public T ifKnown() {
        Known<T> seen = known;
        return seen == null ? null : seen.value();
    }

    public T get() {
        T value = ifKnown();
        return value != null ? value : compute();
    }

    private synchronized T compute() {
        if (known == null) {
            known = new Known<>(supplier.get());
        }
        return known.value();
    }
}
