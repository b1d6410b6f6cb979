package org.bregman.solver;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import org.bregman.functions.numerics.Vectors;
import org.jspecify.annotations.Nullable;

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
        /** Keeps copies of the arrays and lists. */
        public Unique {
            point = point.clone();
            dualPoint = Values.copy(dualPoint);
            coordinateErrors = coordinateErrors.clone();
            closeCalls = List.copyOf(closeCalls);
        }

        /** {@return a copy} */
        @Override
        public double[] point() {
            return point.clone();
        }

        /** {@return a copy} */
        @Override
        public Optional<double[]> dualPoint() {
            return Values.copy(dualPoint);
        }

        /** {@return a copy} */
        @Override
        public double[] coordinateErrors() {
            return coordinateErrors.clone();
        }

        /**
         * {@return one coordinate of the point, counted from 0, without a copy of all}
         *
         * @since 1.1
         */
        public double coordinate(int index) {
            return point[index];
        }

        /**
         * {@return the bound on that coordinate's error}
         *
         * @since 1.1
         */
        public double coordinateError(int index) {
            return coordinateErrors[index];
        }

        @Override
        public String status() {
            return "unique";
        }

        /** {@return whether a coordinate is too large for a double} */
        public boolean overflows() {
            return !Vectors.isFinite(point);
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
        /** Keeps copies of the arrays and lists. */
        public Family {
            point = point.clone();
            coordinateErrors = coordinateErrors.clone();
            directions = directions.stream().map(double[]::clone).toList();
            closeCalls = List.copyOf(closeCalls);
        }

        /** {@return a copy} */
        @Override
        public double[] point() {
            return point.clone();
        }

        /** {@return a copy} */
        @Override
        public double[] coordinateErrors() {
            return coordinateErrors.clone();
        }

        /** {@return a copy} */
        @Override
        public List<double[]> directions() {
            return Values.copying(directions);
        }

        /**
         * {@return one coordinate of the point, counted from 0, without a copy of all}
         *
         * @since 1.1
         */
        public double coordinate(int index) {
            return point[index];
        }

        /**
         * {@return the bound on that coordinate's error}
         *
         * @since 1.1
         */
        public double coordinateError(int index) {
            return coordinateErrors[index];
        }

        @Override
        public String status() {
            return "family";
        }

        /** {@return the dimension of the family} */
        public int dimension() {
            return directions.size();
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
        /** Keeps copies of the arrays and lists. */
        public Empty {
            candidate = Values.copy(candidate);
            closeCalls = List.copyOf(closeCalls);
        }

        /** {@return a copy} */
        @Override
        public Optional<double[]> candidate() {
            return Values.copy(candidate);
        }

        @Override
        public String status() {
            return "empty";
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
