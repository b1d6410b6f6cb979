package org.bregman.study;

import java.util.List;
import java.util.stream.Stream;
import org.bregman.base.Defects;
import org.bregman.formula.program.Parser;
import org.bregman.model.FunctionChoice;
import org.bregman.model.tables.PointLayout;
import org.bregman.proof.Proof;
import org.bregman.proof.Prover;
import org.bregman.proof.internal.StandardProver;
import org.bregman.solver.Operator;

/** Adds proofs to a study's results. The prover's classes are loaded only when this one is. */
public final class Proving {
    /** Derived: so many more digits than are asked for nearly always settle how the last is rounded. */
    private static final int SPARE_DIGITS = 8;

    private Proving() {}

    /** Whether the points are few enough for a proof, and are vectors. */
    public static boolean isWithinLimits(Study study) {
        return study.layout() == PointLayout.VECTOR
                && study.points().length <= Prover.MOST_POINTS
                && study.points()[0].length <= Prover.MOST_POINTS;
    }

    /** The same results, with a proof for each operator. The digits are 0 for the usual ones. */
    public static Comparison of(Study study, Comparison estimates, int digits) {
        Prover prover = proverOf(study);
        List<Result> results = estimates.results().stream()
                .map(result -> result.kind() instanceof ResultKind.Circumcenter(Operator operator)
                        ? ProvedResult.of(result, prove(prover, operator, digits), digits)
                        : result)
                .toList();
        return new Comparison(estimates.scenario(), estimates.function(), results, estimates.group());
    }

    private static Proof prove(Prover prover, Operator operator, int digits) {
        try {
            return prover.prove(operator, digits + SPARE_DIGITS);
        } catch (RuntimeException failure) {
            return Prover.refusing(Defects.contained(failure)).prove(operator);
        }
    }

    private static Prover proverOf(Study study) {
        if (!isWithinLimits(study)) {
            return Prover.refusing(
                    study.layout().isForm()
                            ? "Proofs are not offered for distributions or matrices."
                            : "A proof takes at most " + Prover.MOST_POINTS + " points of at most " + Prover.MOST_POINTS
                                    + " coordinates.");
        }
        String[][] texts = study.prepared().texts();
        if (Stream.of(texts).flatMap(Stream::of).anyMatch(text -> text.length() > Parser.MOST_LENGTH)) {
            return Prover.refusing("Once shifted and scaled, a coordinate is an expression of more than "
                    + Parser.MOST_LENGTH + " characters, which is the limit of a proof.");
        }
        return under(study.function(), texts);
    }

    /** For points that are vectors of valid cells. */
    public static Prover under(ChosenFunction function, String[][] points) {
        FunctionChoice choice = function.choice();
        if (function.fault().isPresent()) {
            return Prover.refusing(function.fault().get());
        }
        return choice.formula()
                .filter(formula -> !choice.conjugate())
                .map(formula -> StandardProver.ofFormula(
                        function.function(), formula.text(), formula.domain(), choice.parameters(), points))
                .orElseGet(() -> Prover.of(function.function(), points));
    }
}
