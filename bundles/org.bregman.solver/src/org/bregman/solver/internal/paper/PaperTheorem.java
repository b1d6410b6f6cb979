package org.bregman.solver.internal.paper;

import java.util.List;
import java.util.stream.Stream;
import org.bregman.solver.Operator;
import org.bregman.solver.Theory;

/** The theorems that are checked, in the paper's order. */
public enum PaperTheorem {
    BACKWARD_BY_PROJECTION(
            "Theorem 3.7",
            "Projecting a backward equidistant point forward onto the points' hull gives a backward center.",
            List.of(Operator.BACKWARD)),
    BACKWARD_PSEUDO_BY_PROJECTION(
            "Theorem 3.12",
            "The point of the gradients' hull nearest to a backward equidistant point is the backward pseudo-center.",
            List.of(Operator.BACKWARD_PSEUDO)),
    BACKWARD_PSEUDO_FORMULA(
            "Theorem 3.14",
            "The backward pseudo-center exists and has a closed formula.",
            List.of(Operator.BACKWARD_PSEUDO)),
    FORWARD_BY_PROJECTION(
            "Theorem 4.6",
            "Projecting a forward equidistant point backward onto the points' hull gives the forward center.",
            List.of(Operator.FORWARD)),
    FORWARD_PSEUDO_BY_PROJECTION(
            "Theorem 4.10",
            "The point of the points' hull nearest to the gradient of a forward equidistant point is the gradient of the forward pseudo-center.",
            List.of(Operator.FORWARD_PSEUDO)),
    FORWARD_PSEUDO_FORMULA(
            "Theorem 4.12",
            "The forward pseudo-center exists and has a closed formula.",
            List.of(Operator.FORWARD_PSEUDO)),
    DUALITY(
            "Theorem 5.1",
            "Taking gradients turns backward centers under f into forward ones under the conjugate f*, and back.",
            List.of(Operator.DUAL_BACKWARD, Operator.DUAL_BACKWARD_PSEUDO)),
    CLASSICAL_CASE("Corollary 6.2", "Under the energy all four centers are the classical circumcenter.", Operator.FOUR);

    public final String citation;
    public final String claim;
    /** The centers that it is about. */
    public final List<Operator> about;

    PaperTheorem(String citation, String claim, List<Operator> about) {
        this.citation = citation;
        this.claim = claim;
        this.about = about;
    }

    /** The theorem behind a record of the API, which has room only for its citation. */
    public static PaperTheorem of(Theory.Theorem checked) {
        return Stream.of(values())
                .filter(theorem -> theorem.citation.equals(checked.name()))
                .findFirst()
                .orElseThrow();
    }

    public List<Premise> premises() {
        return switch (this) {
            case BACKWARD_BY_PROJECTION ->
                List.of(
                        Premise.POINTS_INTERIOR,
                        Premise.BACKWARD_SET_NONEMPTY,
                        Premise.CONJUGATE_DOMAIN_OPEN,
                        Premise.FORWARD_PROJECTIONS,
                        Premise.HULL_INTERIOR,
                        Premise.HULL_MAPS_TO_FLAT);
            case BACKWARD_PSEUDO_BY_PROJECTION ->
                List.of(Premise.POINTS_INTERIOR, Premise.BACKWARD_SET_NONEMPTY, Premise.NEAREST_IN_DOMAIN);
            case BACKWARD_PSEUDO_FORMULA ->
                List.of(Premise.POINTS_INTERIOR, Premise.GRADIENTS_INDEPENDENT, Premise.GRADIENT_HULL_IN_DOMAIN);
            case FORWARD_BY_PROJECTION ->
                List.of(Premise.POINTS_IN_DOMAIN, Premise.FORWARD_SET_NONEMPTY, Premise.HULL_MEETS_INTERIOR);
            case FORWARD_PSEUDO_BY_PROJECTION ->
                List.of(Premise.POINTS_IN_DOMAIN, Premise.FORWARD_SET_NONEMPTY, Premise.NEAREST_IS_GRADIENT);
            case FORWARD_PSEUDO_FORMULA ->
                List.of(Premise.POINTS_IN_DOMAIN, Premise.POINTS_INDEPENDENT, Premise.HULL_OF_GRADIENTS);
            case DUALITY -> List.of(Premise.POINTS_INTERIOR);
            case CLASSICAL_CASE -> List.of(Premise.ENERGY);
        };
    }
}
