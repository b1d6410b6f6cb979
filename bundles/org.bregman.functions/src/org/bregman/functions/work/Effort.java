package org.bregman.functions.work;

import java.util.Optional;
import java.util.function.Supplier;

/** A limit on all the slow arithmetic of one question. A {@link Budget} bounds one search, but searches nest: each step of one may invert a gradient, and each step of that may need long numbers. Work is counted and not timed, so an answer does not depend on the machine.
 *
 * <p>A unit is one operation on long numbers of a few hundred bits, about 50 nanoseconds. */
public final class Effort {
    /** Why a result is undecided when its limit is reached. */
    public static final String GIVEN_UP =
            "The search was given up: here the function needs too much slow arithmetic to be evaluated or inverted.";

    /** A limit: a second or two for a small set, and enough for a few hundred slow evaluations of each coordinate of a large one. */
    private static final long OF_SMALL = 30_000_000;

    private static final long FOR_EACH_COORDINATE = 100_000;

    private static final ThreadLocal<Effort> OF_THREAD = ThreadLocal.withInitial(Effort::new);
    private long spent;
    private long left = Long.MAX_VALUE;

    /** Passes every guard up to the question that set the limit, since no other route has anything left to spend. */
    public static final class Exhausted extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Exhausted() {
            super(null, null, false, false);
        }
    }

    private Effort() {}

    public static void spend(long units) {
        Effort own = OF_THREAD.get();
        own.spent += units;
        own.left -= units;
        if (own.left < 0) {
            throw new Exhausted();
        }
    }

    /** All that this thread has spent so far. */
    public static long spent() {
        return OF_THREAD.get().spent;
    }

    /** The work's result, or empty if it needs more than so many units. A question within it has a limit of its own, which does not count here. */
    public static <T> Optional<T> within(long units, Supplier<T> work) {
        Effort own = OF_THREAD.get();
        long outer = own.left;
        own.left = units;
        try {
            return Optional.of(work.get());
        } catch (Exhausted e) {
            return Optional.empty();
        } finally {
            own.left = outer;
        }
    }

    /** The limit for one result of points with so many coordinates in all. */
    public static long forResult(long coordinates) {
        return OF_SMALL + FOR_EACH_COORDINATE * coordinates;
    }
}
