package org.bregman.solver;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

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
    public record Route(String text, Optional<double[]> point, OptionalDouble gap) {}
    /**
     * One theorem.
     *
     * @param name as in the paper, such as "Theorem 4.6"
     * @param claim what it says
     * @param hypotheses what it needs
     * @param routes its constructions, carried out if all hypotheses hold
     */
    public record Theorem(String name, String claim, List<Hypothesis> hypotheses, List<Route> routes) {
        /** {@return whether all hypotheses hold} */
        public Verdict verdict() {
            List<Verdict> all = hypotheses.stream().map(Hypothesis::verdict).toList();
            return all.contains(Verdict.FAILS)
                    ? Verdict.FAILS
                    : all.contains(Verdict.UNKNOWN) ? Verdict.UNKNOWN : Verdict.HOLDS;
        }
    }
}
