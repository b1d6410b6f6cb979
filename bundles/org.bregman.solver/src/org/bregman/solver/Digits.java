package org.bregman.solver;

import java.math.BigDecimal;
import java.util.List;

/** A center in high precision. */
public sealed interface Digits {
    /** The most digits that can be asked for. */
    int MOST = 100;

    /**
     * The digits, on which two runs at different working precisions agree.
     *
     * @param coordinates the center, each coordinate correctly rounded
     */
    record Known(List<BigDecimal> coordinates) implements Digits {
        /** Keeps a copy of the list. */
        public Known {
            coordinates = List.copyOf(coordinates);
        }
    }

    /**
     * No digits can be promised.
     *
     * @param message why not
     */
    record Unavailable(String message) implements Digits {}
}
