package org.bregman.functions;

import org.bregman.functions.internal.builtin.Burg;
import org.bregman.functions.internal.builtin.Energy;
import org.bregman.functions.internal.builtin.FermiDirac;
import org.bregman.functions.internal.builtin.NegativeEntropy;
import org.bregman.functions.internal.builtin.NegativeSqrt;

/** The five functions of Fact 2.8. Their distances are within 8 ulps for all arguments. */
public final class StandardFunctions {
    /** ½‖x‖² on ℝⁿ. */
    public static final SeparableFunction ENERGY = new Energy();
    /** Σ xᵢ ln xᵢ − xᵢ on [0, ∞)ⁿ. */
    public static final SeparableFunction NEGATIVE_ENTROPY = new NegativeEntropy();
    /** Σ xᵢ ln xᵢ + (1 − xᵢ) ln(1 − xᵢ) on [0, 1]ⁿ. */
    public static final SeparableFunction FERMI_DIRAC = new FermiDirac();
    /** −Σ ln xᵢ on (0, ∞)ⁿ. */
    public static final SeparableFunction BURG = new Burg();
    /** −Σ √xᵢ on [0, ∞)ⁿ. */
    public static final SeparableFunction NEGATIVE_SQRT = new NegativeSqrt();

    private StandardFunctions() {}
}
