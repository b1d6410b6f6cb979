package org.bregman.proof.internal.verdict;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.bregman.formula.TypedSummand;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.SeparableFunction;
import org.bregman.functions.StandardFunctions;

/**
 * A separable Legendre function as formulas.
 *
 * @param name what a proof calls it; empty for a typed formula, whose being Legendre is taken on trust
 * @param conjugate φ* on its interval, where that is known
 */
public record KnownFunction(Optional<String> name, TypedSummand typed, Optional<TypedSummand> conjugate) {
    /** The paper's Fact 2.8. */
    private static final List<Pair> STANDARD = List.of(
            new Pair(StandardFunctions.ENERGY, "the energy", "x^2/2", "R", "x^2/2", "R"),
            new Pair(StandardFunctions.NEGATIVE_ENTROPY, "the negative entropy", "x*ln(x)-x", "[0,inf)", "exp(x)", "R"),
            new Pair(
                    StandardFunctions.FERMI_DIRAC,
                    "the Fermi–Dirac entropy",
                    "x*ln(x)+(1-x)*ln(1-x)",
                    "[0,1]",
                    "ln(1+exp(x))",
                    "R"),
            new Pair(StandardFunctions.BURG, "the Burg entropy", "-ln(x)", "(0,inf)", "-1-ln(-x)", "(-inf,0)"),
            new Pair(
                    StandardFunctions.NEGATIVE_SQRT,
                    "the negative square root",
                    "-sqrt(x)",
                    "[0,inf)",
                    "-1/(4*x)",
                    "(-inf,0)"));

    private record Pair(
            SeparableFunction f, String name, String summand, String domain, String conjugate, String range) {}

    /** For one of the five built-in functions or their conjugates. */
    public static Optional<KnownFunction> of(LegendreFunction f) {
        for (Pair pair : STANDARD) {
            boolean isPrimal = f.getClass() == pair.f.getClass();
            if (isPrimal || f.getClass() == pair.f.conjugate().getClass()) {
                Optional<TypedSummand> primal = TypedSummand.of(pair.summand, pair.domain, Map.of());
                Optional<TypedSummand> dual = TypedSummand.of(pair.conjugate, pair.range, Map.of());
                return Optional.of(
                        isPrimal
                                ? new KnownFunction(Optional.of(pair.name), primal.orElseThrow(), dual)
                                : new KnownFunction(
                                        Optional.of("the conjugate of " + pair.name), dual.orElseThrow(), primal));
            }
        }
        return Optional.empty();
    }

    /** Whether it is the energy, whose gradient is the identity. */
    public boolean isItsOwnConjugate() {
        return conjugate.equals(Optional.of(typed));
    }
}
