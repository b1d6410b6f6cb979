package org.bregman.solver;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A Bregman projection (Theorem 2.9). */
public sealed interface Projection {
    /** {@return unique, stationary, empty, undefined or undecided} */
    String status();

    /**
     * The statuses.
     *
     * @since 1.2
     */
    enum Verdict {
        /** The point is the projection. */
        UNIQUE,
        /** The point is stationary, and not known to be the minimiser. */
        STATIONARY,
        /** There is no projection, and that is proved. */
        EMPTY,
        /** The input is not where the definition needs it. */
        UNDEFINED,
        /** The solver could not tell. */
        UNDECIDED
    }

    /**
     * {@return the status as a constant}
     *
     * @since 1.2
     */
    default Verdict verdict() {
        return Verdict.valueOf(status().toUpperCase(Locale.ROOT));
    }

    /** {@return the verdict and its reason in one sentence} */
    String message();

    /**
     * A point that meets the optimality condition.
     *
     * @param point the projection
     * @param distance its Bregman distance from or to the given point
     * @param residual the length of the part of ∇f(y) − ∇f(z), or of ∇²f(z)(y − z), that lies along the subspace
     * @param onlyStationary whether the point is not known to be the minimiser
     * @param message what was found
     */
    record Found(double[] point, double distance, double residual, boolean onlyStationary, String message)
            implements Projection {
        /** Keeps copies of the arrays and lists. */
        public Found {
            point = point.clone();
        }

        /** {@return a copy} */
        @Override
        public double[] point() {
            return point.clone();
        }

        @Override
        public String status() {
            return onlyStationary ? "stationary" : "unique";
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return Values.equal(this, other);
        }

        @Override
        public int hashCode() {
            return Values.hash(this);
        }

        @Override
        public String toString() {
            return Values.text(this);
        }
    }

    /**
     * No point.
     *
     * @param status empty, undefined or undecided, as for a {@link Center}
     * @param message why
     */
    record None(String status, String message) implements Projection {
        /**
         * {@return the lack of a projection, with this verdict}
         *
         * @since 1.2
         */
        public static None of(Verdict verdict, String message) {
            return new None(verdict.name().toLowerCase(Locale.ROOT), message);
        }
    }
}
