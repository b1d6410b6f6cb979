package org.bregman.solver.internal.paper;

import java.util.stream.Stream;
import org.bregman.solver.Theory;

/** What a theorem can ask of the points and the function. */
public enum Premise {
    POINTS_INTERIOR("S ⊆ int dom f", "every point is in the interior of the domain"),
    POINTS_IN_DOMAIN("S ⊆ dom f", "every point is in the domain"),
    BACKWARD_SET_NONEMPTY("E← ≠ ∅", "some point is backward equidistant"),
    FORWARD_SET_NONEMPTY("E→ ≠ ∅", "some point is forward equidistant"),
    ENERGY("f = ½‖·‖²", "the function is the energy"),
    CONJUGATE_DOMAIN_OPEN("dom f* is open", "the conjugate's domain is open"),
    FORWARD_PROJECTIONS("f allows forward projections"),
    HULL_INTERIOR("aff S ⊆ int dom f", "the points' whole hull is inside the domain"),
    HULL_MAPS_TO_FLAT("∇f(aff S) is a closed affine subspace", "the gradient maps the points' hull onto a flat"),
    NEAREST_IN_DOMAIN("that projection lies in dom f", "that nearest point is in the domain"),
    GRADIENTS_INDEPENDENT("the gradients are affinely independent"),
    GRADIENT_HULL_IN_DOMAIN("aff ∇f(S) ⊆ dom f", "the gradients' whole hull is in the domain"),
    HULL_MEETS_INTERIOR("aff S meets int dom f", "the points' hull meets the interior of the domain"),
    NEAREST_IS_GRADIENT("that projection lies in int dom f*", "that nearest point is a gradient"),
    POINTS_INDEPENDENT("the points are affinely independent"),
    HULL_OF_GRADIENTS("aff S ⊆ int dom f*", "every point of the points' hull is a gradient");

    /** As the paper writes it. */
    public final String notation;
    /** As a clause for a reader who does not know that notation. */
    public final String words;

    Premise(String words) {
        this(words, words);
    }

    Premise(String notation, String words) {
        this.notation = notation;
        this.words = words;
    }

    /** The words, and the notation after them if there is one. */
    public String inFull() {
        return words.equals(notation) ? words : words + " (" + notation + ")";
    }

    /** The premise behind a record of the API, which has room only for its notation. */
    public static Premise of(Theory.Hypothesis checked) {
        return Stream.of(values())
                .filter(premise -> premise.notation.equals(checked.text()))
                .findFirst()
                .orElseThrow();
    }
}
