package org.bregman.proof;

import java.util.List;
import java.util.Map;
import org.bregman.functions.LegendreFunction;
import org.bregman.proof.internal.StandardProver;
import org.bregman.proof.internal.text.CheckerProgram;
import org.bregman.proof.internal.text.ProofLatex;
import org.bregman.proof.internal.text.WrittenProof;
import org.bregman.solver.Operator;

/**
 * Proves the verdicts of the six operators for one set of points. A coordinate is a text such as "0.1", "1/3" or "4/e", and stands for
 * exactly that number. It is safe for any number of threads; interrupting one cancels its work. Not for clients to implement.
 *
 * <pre>{@code
 * String[][] points = {{"1", "1", "1"}, {"1", "2", "1"}, {"1", "1", "2"}};
 * Proof proof = Prover.of(StandardFunctions.NEGATIVE_ENTROPY, points).prove(Operator.FORWARD);
 * proof.point().get(1).exact(); // 4/e
 * }</pre>
 *
 * @since 1.3
 */
public interface Prover {
    /** The most points, and the most coordinates of each. A larger set is unproved. */
    int MOST_POINTS = 32;

    /** The digits of an enclosure, unless more are asked for. */
    int USUAL_DIGITS = 32;

    /**
     * {@return a prover under one of the {@link org.bregman.functions.StandardFunctions} or its conjugate}
     * Under any other function all is unproved.
     *
     * @throws IllegalArgumentException if there is no point, dimensions differ, or a text is no number
     */
    static Prover of(LegendreFunction f, String[][] points) {
        return StandardProver.of(f, points);
    }

    /**
     * {@return a prover under a typed formula} Its proofs assume that the formula is a Legendre function. Unless it is a sum over the
     * coordinates, all is unproved.
     *
     * @param formula such as "cosh(x)"
     * @param domain such as "R" or "[0,inf)"
     * @param parameters the values of the formula's other names, as texts
     * @param points as for {@link #of}
     * @throws IllegalArgumentException as {@link #of} does, and if the formula cannot be read or is found not to be a Legendre function
     */
    static Prover ofFormula(String formula, String domain, Map<String, String> parameters, String[][] points) {
        return StandardProver.ofFormula(formula, domain, parameters, points);
    }

    /** {@return a prover that proves nothing, and gives this sentence as the cause} */
    static Prover refusing(String cause) {
        return (operator, digits) -> WrittenProof.unproved(operator, cause);
    }

    /** {@return the operator's proof, or why there is none} */
    default Proof prove(Operator operator) {
        return prove(operator, USUAL_DIGITS);
    }

    /** {@return the same with enclosures of at least so many digits, up to 1,000} */
    Proof prove(Operator operator, int digits);

    /** {@return LaTeX that states and proves these verdicts, for the body of a document} It needs no package. */
    static String latex(List<Proof> proofs) {
        return ProofLatex.of(WrittenProof.all(proofs));
    }

    /** {@return a Python program that checks these verdicts again} It needs only mpmath, and ends with code 0 only if all hold. */
    static String checker(List<Proof> proofs) {
        return CheckerProgram.of(WrittenProof.all(proofs));
    }
}
