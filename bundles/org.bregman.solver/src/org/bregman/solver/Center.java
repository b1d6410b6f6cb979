package org.bregman.solver;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import org.bregman.functions.support.Vectors;

/** What an operator gives for a point set. */
public sealed interface Center {
    /** {@return unique, family, empty, undefined or undecided} */
    String status();
    /** {@return the verdict and its reason in one sentence} */
    String message();
    /** {@return why a slight change of the input could change the verdict; empty if it could not} */
    default List<String> closeCalls() {
        return List.of();
    }

    /**
     * Exactly one center.
     *
     * @param point the center; a coordinate that overflows is infinite
     * @param dualPoint ∇f of the center, where the point overflows or rounds onto the boundary
     * @param coordinateErrors a bound on the error of each coordinate
     * @param errorEstimate a distance within which the true center lies, rounding of the input included; if the point
     *     overflows, this is about the dual point
     * @param radius the common Bregman distance
     * @param radiusError a bound on the error of the radius
     * @param residual the largest of the distances less the smallest
     * @param message what was found
     * @param closeCalls see {@link Center#closeCalls()}
     */
    record Unique(
            double[] point,
            Optional<double[]> dualPoint,
            double[] coordinateErrors,
            double errorEstimate,
            double radius,
            double radiusError,
            double residual,
            String message,
            List<String> closeCalls)
            implements Center {
        @Override
        public String status() {
            return "unique";
        }
        /** {@return whether a coordinate is too large for a double} */
        public boolean overflows() {
            return !Vectors.isFinite(point);
        }
    }
    /**
     * Infinitely many centers: the part of a flat that lies in the domain.
     *
     * @param point one member
     * @param coordinateErrors a bound on the error of each coordinate of that member
     * @param directions a basis of the flat's directions
     * @param message what was found
     * @param closeCalls see {@link Center#closeCalls()}
     */
    record Family(
            double[] point,
            double[] coordinateErrors,
            List<double[]> directions,
            String message,
            List<String> closeCalls)
            implements Center {
        @Override
        public String status() {
            return "family";
        }
        /** {@return the dimension of the family} */
        public int dimension() {
            return directions.size();
        }
    }
    /** Why there is no center. */
    enum Reason {
        /** The equations have no solution in the hull. */
        INCONSISTENT,
        /** They have none in the domain. */
        OUTSIDE_DOMAIN;
        /** {@return the name in JSON} */
        public String id() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }
    /**
     * There is no center, and that is proved.
     *
     * @param reason why
     * @param candidate the one solution of the equations, where there is one; for forward operators, in the dual space
     * @param message why, in words
     * @param closeCalls see {@link Center#closeCalls()}
     */
    record Empty(Reason reason, Optional<double[]> candidate, String message, List<String> closeCalls)
            implements Center {
        @Override
        public String status() {
            return "empty";
        }
    }
    /**
     * An input point is not where the operator needs it.
     *
     * @param pointIndex the first such point, from 0
     * @param coordinateIndex the coordinate at fault, from 0; empty if no single one is
     * @param message the same in words, counting from 1
     */
    record Undefined(int pointIndex, OptionalInt coordinateIndex, String message) implements Center {
        @Override
        public String status() {
            return "undefined";
        }
    }
    /**
     * The solver could not tell.
     *
     * @param message what was tried
     */
    record Undecided(String message) implements Center {
        @Override
        public String status() {
            return "undecided";
        }
    }
}
