package org.bregman.proof.internal.text;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bregman.proof.ProvedNumber;
import org.bregman.proof.Witness;
import org.bregman.proof.internal.verdict.Conclusion;
import org.bregman.proof.internal.verdict.KnownFunction;
import org.bregman.proof.internal.verdict.OperatorProof;
import org.bregman.solver.Operator;

/** The argument of one proof, in sentences. The points are u₁, u₂, …, and their gradients v₁, v₂, …. */
final class ProofArgument {
    private final WrittenProof proof;
    private final WrittenProof.Basis basis;
    private final MathNotation notation;
    private final KnownFunction function;
    private final Operator operator;
    private final boolean backward;

    /** The unknown of the linear equations. */
    private final String z;

    ProofArgument(WrittenProof proof, MathNotation notation) {
        this.proof = proof;
        this.notation = notation;
        basis = proof.basis().orElseThrow();
        function = basis.set().exact.function;
        operator = proof.operator();
        backward = OperatorProof.isBackward(operator);
        z = backward ? "x" : "θ";
    }

    /** Whether the first step states the linear equations. */
    boolean hasEquations() {
        return !(basis.conclusion() instanceof Conclusion.Misplaced || basis.conclusion() instanceof Conclusion.InFace);
    }

    List<String> steps() {
        Stream<String> first = hasEquations() ? Stream.of(equations()) : Stream.empty();
        return Stream.concat(first, Stream.of(reasoning())).map(notation::text).toList();
    }

    private String equations() {
        if (backward) {
            return "Write $vᵢ = ∇f(uᵢ)$. A point $x ∈ dom f$ is in $E←$ exactly when $⟨vᵢ − v₁, x⟩ = f*(vᵢ) − f*(v₁)$ for each $i > 1$.";
        }
        String start = operator == Operator.DUAL_BACKWARD_PSEUDO
                ? "A point $θ ∈ dom f*$ has the same distance under $f*$ to each $∇f(uᵢ)$"
                : "A point $y$ with the gradient $θ = ∇f(y)$ is in $E→$";
        return start + " exactly when $⟨uᵢ − u₁, θ⟩ = f(uᵢ) − f(u₁)$ for each $i > 1$.";
    }

    private String hull() {
        return switch (operator) {
            case BACKWARD -> "$x ∈ aff 𝒮$";
            case BACKWARD_PSEUDO -> "$x ∈ aff ∇f(𝒮)$";
            case FORWARD -> "$y ∈ aff 𝒮$";
            case DUAL_BACKWARD -> "$∇f(x) ∈ aff ∇f(𝒮)$";
            case FORWARD_PSEUDO, DUAL_BACKWARD_PSEUDO -> "$θ ∈ aff 𝒮$";
        };
    }

    private boolean isCurved() {
        return operator == Operator.FORWARD || operator == Operator.DUAL_BACKWARD;
    }

    /** The interval in which each coordinate of the unknown must lie. */
    private String range() {
        boolean interior = isCurved() || operator == Operator.FORWARD_PSEUDO;
        return notation.interval(
                backward ? function.typed() : function.conjugate().orElseThrow(), interior);
    }

    private String[] reasoning() {
        return switch (basis.conclusion()) {
            case Conclusion.Misplaced(int point, int coordinate, boolean outside) ->
                new String[] {
                    "Coordinate " + (coordinate + 1) + " of $" + MathNotation.indexed("u", point) + "$ is "
                            + (outside ? "not in $" : "an end of $") + notation.interval(function.typed(), false)
                            + (outside ? "$." : "$, where $f$ has no gradient.")
                };
            case Conclusion.InFace(int coordinate) ->
                new String[] {
                    "In all points coordinate " + (coordinate + 1) + " is the same end of $"
                            + notation.interval(function.typed(), false)
                            + "$. So $aff 𝒮$ misses $int dom f$, which holds $E→$."
                };
            case Conclusion.Contradiction contradiction -> new String[] {contradiction(contradiction.onHull())};
            case Conclusion.Outside outside ->
                new String[] {
                    solved(proof.witness().orElseThrow().candidate()),
                    "But $" + MathNotation.indexed(z, outside.coordinate()) + " ∉ " + range()
                            + "$, so there is no center."
                };
            case Conclusion.Separated separated -> new String[] {separation()};
            case Conclusion.Many many ->
                new String[] {
                    rank() + " Their solutions with " + hull() + " form a flat of dimension "
                            + many.directions().size() + ". It holds the interior point $x"
                            + notation.equalTo(proof.point()) + "$, so its part in the domain has that dimension too."
                };
            case Conclusion.One one -> one.solution().isEmpty() ? enclosed() : linear(one);
        };
    }

    private String contradiction(boolean onHull) {
        Witness witness = proof.witness().orElseThrow();
        return "Multiply them by $λ" + notation.equalTo(witness.multipliers()) + "$ and add. "
                + (onHull
                        ? "For " + hull()
                                + " the left side is then constant, and the right side less that constant is $b"
                        : "The left side is then exactly $0$, and the right side is $b")
                + notation.equalTo(witness.level()) + "$. Since $b ≠ 0$, the equations have no solution"
                + (onHull ? " there." : ".");
    }

    private String separation() {
        Witness witness = proof.witness().orElseThrow();
        return (isCurved() ? "They imply" : "With " + hull() + " they imply") + " $⟨d, " + z + "⟩ = b$, where $d"
                + notation.equalTo(witness.normal()) + "$ and $b" + notation.equalTo(witness.level()) + "$. No $" + z
                + "$ whose coordinates all lie in $" + range() + "$ satisfies that, so there is no center.";
    }

    private String rank() {
        int count = basis.set().cells.length - 1;
        if (count == 0) {
            return "There is only one point, and so no equation.";
        }
        return basis.rank() == count
                ? count == 1
                        ? "That is one equation, and its left side is not $0$."
                        : "These " + count + " equations are independent."
                : "The equations have the rank " + basis.rank() + " and are consistent, as exact arithmetic shows.";
    }

    private String solved(List<ProvedNumber> solution) {
        String within = isCurved() && !function.isItsOwnConjugate()
                ? " They determine $" + z + "$ in the coordinates in which the points differ, and " + hull()
                        + " fixes any others: $"
                : " They have one solution with " + hull() + ": $";
        return rank() + within + z + notation.equalTo(solution) + "$.";
    }

    private String[] linear(Conclusion.One one) {
        String placed;
        if (!backward && function.conjugate().isEmpty()) {
            placed =
                    "Krawczyk's test in interval arithmetic encloses an interior point $y$ with $∇f(y) = θ$, and $∇f$ is one to one.";
        } else if (range().equals("ℝ")) {
            placed = backward || operator == Operator.DUAL_BACKWARD_PSEUDO
                    ? "The domain is the whole space, so that is the center."
                    : "Every vector is a gradient, so the center is $y = ∇f*(θ)$.";
        } else {
            String ends = one.onBoundary().stream()
                    .map(j -> "$" + MathNotation.indexed(z, j) + "$")
                    .collect(Collectors.joining(" and "));
            placed = "Each coordinate lies in $" + range() + "$"
                    + (ends.isEmpty() ? "" : ", with " + ends + " exactly at an end")
                    + (backward || operator == Operator.DUAL_BACKWARD_PSEUDO
                            ? ", so that is the center."
                            : ", so the center is $y = ∇f*(θ)$.");
        }
        return new String[] {solved(basis.solution()), placed};
    }

    private String[] enclosed() {
        String y = backward ? "x" : "y";
        return new String[] {
            rank() + " Together with " + hull()
                    + " they are not linear. Krawczyk's test in interval arithmetic shows that they have a solution in a small box inside the domain, at $"
                    + y + notation.equalTo(proof.point()) + "$.",
            "Two solutions would have $⟨∇f(" + y + ") − ∇f(" + y + "′), " + y + " − " + y
                    + "′⟩ = 0$, which strict convexity forbids."
        };
    }
}
