package org.bregman.solver;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * The paper's theorems on one point set.
 *
 * @param rank the dimension of aff S, where the points are in the domain
 * @param dualRank the dimension of aff ∇f(S), where they are in its interior
 * @param affineCoordinates for each unique center, weights α, one a point, that sum to 1 and give the center (or its
 *     gradient) in the hull that defines it
 * @param theorems in the paper's order
 */
public record Theory(
        OptionalInt rank, OptionalInt dualRank, Map<Operator, double[]> affineCoordinates, List<Theorem> theorems) {
    /** Keeps copies of the arrays and lists. */
    public Theory {
        affineCoordinates = copy(affineCoordinates);
        theorems = List.copyOf(theorems);
    }

    /** {@return a copy} */
    @Override
    public Map<Operator, double[]> affineCoordinates() {
        return copy(affineCoordinates);
    }

    private static Map<Operator, double[]> copy(Map<Operator, double[]> weights) {
        Map<Operator, double[]> copy = new EnumMap<>(Operator.class);
        weights.forEach((operator, alpha) -> copy.put(operator, alpha.clone()));
        return Collections.unmodifiableMap(copy);
    }

    /** Whether a hypothesis is true of the points. */
    public enum Verdict {
        /** It is. */
        HOLDS,
        /** It is not. */
        FAILS,
        /** It cannot be told. */
        UNKNOWN;
        /** {@return the verdict in words} */
        public String text() {
            return this == UNKNOWN ? "cannot be told" : name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * One hypothesis.
     *
     * @param text what it asks
     * @param verdict whether it is true here
     */
    public record Hypothesis(String text, Verdict verdict) {}

    /**
     * A center found the way a theorem says.
     *
     * @param text the way
     * @param point where it leads; empty if it leads to no point
     * @param gap the Euclidean distance from the solver's answer, where both have one
     */
    public record Route(String text, Optional<double[]> point, OptionalDouble gap) {
        /** Keeps copies of the arrays and lists. */
        public Route {
            point = Values.copy(point);
        }

        /** {@return a copy} */
        @Override
        public Optional<double[]> point() {
            return Values.copy(point);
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
     * One theorem.
     *
     * @param name as in the paper, such as "Theorem 4.6"
     * @param claim what it says
     * @param hypotheses what it needs
     * @param routes its constructions, carried out if all hypotheses hold
     */
    public record Theorem(String name, String claim, List<Hypothesis> hypotheses, List<Route> routes) {
        /** Keeps copies of the arrays and lists. */
        public Theorem {
            hypotheses = List.copyOf(hypotheses);
            routes = List.copyOf(routes);
        }

        /** {@return whether all hypotheses hold} */
        public Verdict verdict() {
            List<Verdict> all = hypotheses.stream().map(Hypothesis::verdict).toList();
            return all.contains(Verdict.FAILS)
                    ? Verdict.FAILS
                    : all.contains(Verdict.UNKNOWN) ? Verdict.UNKNOWN : Verdict.HOLDS;
        }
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
