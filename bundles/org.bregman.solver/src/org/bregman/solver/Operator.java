package org.bregman.solver;

import java.util.List;

/** The circumcenter operators. S is the point set; E← and E→ are its equidistant sets. */
public enum Operator {
    /** aff S ∩ E← (Definition 3.5). */
    BACKWARD("backward", "Backward", "aff S ∩ E←"),
    /** aff ∇f(S) ∩ E← (Definition 3.5). */
    BACKWARD_PSEUDO("backward-pseudo", "Backward pseudo", "aff ∇f(S) ∩ E←"),
    /** aff S ∩ E→ (Definition 4.5). */
    FORWARD("forward", "Forward", "aff S ∩ E→"),
    /** ∇f*(aff S) ∩ E→ (Definition 4.5). */
    FORWARD_PSEUDO("forward-pseudo", "Forward pseudo", "∇f*(aff S) ∩ E→"),
    /** ∇f*(aff ∇f(S)) ∩ E← (Proposition 5.3). */
    DUAL_BACKWARD("dual-backward", "Dual backward", "∇f*(aff ∇f(S)) ∩ E←"),
    /** aff S ∩ E←(f*, ∇f(S)), a point of the dual space (Proposition 5.4). */
    DUAL_BACKWARD_PSEUDO("dual-backward-pseudo", "Dual backward pseudo", "aff S ∩ E←(f*, ∇f(S))");

    /** The four centers. */
    public static final List<Operator> FOUR = List.of(BACKWARD, BACKWARD_PSEUDO, FORWARD, FORWARD_PSEUDO);

    private final String id;
    private final String title;
    private final String definition;

    Operator(String id, String title, String definition) {
        this.id = id;
        this.title = title;
        this.definition = definition;
    }

    /** {@return the name on the command line and in JSON} */
    public String id() {
        return id;
    }

    /** {@return the name for people} */
    public String title() {
        return title;
    }

    /** {@return the set, as a formula} */
    public String definition() {
        return definition;
    }
}
