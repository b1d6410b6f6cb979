package org.bregman.solver;

import java.util.Locale;

/**
 * Which argument of the Bregman distance D is the unknown.
 *
 * @since 1.1
 */
public enum Direction {
    /** The first: D(c, q) for the given points q. */
    BACKWARD,
    /** The second: D(q, c). */
    FORWARD;

    /** {@return the name on the command line and in JSON} */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
