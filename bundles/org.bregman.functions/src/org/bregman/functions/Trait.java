package org.bregman.functions;

/** A fact about a function that cannot be found by sampling it. The solver takes it on trust. */
public enum Trait {
    /** The function allows forward Bregman projections (Definition 2.6). */
    ALLOWS_FORWARD_PROJECTIONS,
    /** The gradient, its differences and the distance are right to a few ulps, also for close arguments. */
    CAREFUL,
    /** The gradient is (ln xᵢ)ᵢ, so a center that overflows can be found from a scaled copy. */
    LOGARITHMIC,
    /** The function is ½‖x‖². */
    EUCLIDEAN
}
