package org.bregman.study.search;

import java.util.List;
import java.util.function.IntPredicate;
import org.bregman.formula.program.Evaluation;
import org.bregman.formula.program.Program;
import org.bregman.proof.internal.CenterMeasure;
import org.bregman.solver.Operator;
import org.bregman.solver.Theory;
import org.bregman.solver.internal.paper.PaperTheorem;

/** A statement about one set. It holds, fails, or cannot be told; "and" and "or" are told whenever the part that cannot be does not matter. */
sealed interface Condition {
    Theory.Verdict on(SetTrial set);

    static Theory.Verdict of(boolean holds) {
        return holds ? Theory.Verdict.HOLDS : Theory.Verdict.FAILS;
    }

    /** "And" if one part that fails decides it, and "or" if one that holds does. */
    record Joined(List<Condition> parts, Theory.Verdict deciding) implements Condition {
        @Override
        public Theory.Verdict on(SetTrial set) {
            boolean open = false;
            for (Condition part : parts) {
                Theory.Verdict own = part.on(set);
                if (own == deciding) {
                    return own;
                }
                open |= own == Theory.Verdict.UNKNOWN;
            }
            return open ? Theory.Verdict.UNKNOWN : of(deciding == Theory.Verdict.FAILS);
        }
    }

    /** The opposite. */
    record Not(Condition part) implements Condition {
        @Override
        public Theory.Verdict on(SetTrial set) {
            Theory.Verdict own = part.on(set);
            return own == Theory.Verdict.UNKNOWN ? own : of(own == Theory.Verdict.FAILS);
        }
    }

    /** There is one center, or a family. */
    record Exists(Operator operator) implements Condition {
        @Override
        public Theory.Verdict on(SetTrial set) {
            return set.status(operator).exists();
        }
    }

    /** The center is in the convex hull of the points. It fails where there is none, and cannot be told of a family. */
    record Inside(Operator operator) implements Condition {
        @Override
        public Theory.Verdict on(SetTrial set) {
            return set.ofUnique(List.of(operator), () -> set.isInside(operator));
        }
    }

    /** All hypotheses of one of the paper's theorems hold. Those of three are just what it takes for a center to exist. */
    record Applies(PaperTheorem theorem) implements Condition {
        @Override
        public Theory.Verdict on(SetTrial set) {
            return switch (theorem) {
                case BACKWARD_PSEUDO_BY_PROJECTION, FORWARD_BY_PROJECTION, FORWARD_PSEUDO_BY_PROJECTION ->
                    set.status(theorem.about.getFirst()).exists();
                case DUALITY ->
                    set.status(Operator.BACKWARD) == CenterStatus.UNDECIDED
                            ? Theory.Verdict.UNKNOWN
                            : of(set.status(Operator.BACKWARD) != CenterStatus.UNDEFINED);
                case BACKWARD_PSEUDO_FORMULA, FORWARD_PSEUDO_FORMULA ->
                    set.applies(theorem, facts -> facts.hasFormula(theorem.about.getFirst()));
                case BACKWARD_BY_PROJECTION, CLASSICAL_CASE -> set.applies(theorem, facts -> Theory.Verdict.UNKNOWN);
            };
        }
    }

    /** The sign of a step, whose variables are measures, passes a test. It fails where a center that it needs does not exist. */
    record Compared(Program program, int step, Evaluation quick, List<CenterMeasure> measures, IntPredicate wanted)
            implements Condition {
        @Override
        public Theory.Verdict on(SetTrial set) {
            return set.ofUnique(
                    measures.stream()
                            .flatMap(measure -> measure.operators().stream())
                            .toList(),
                    () -> set.compares(this));
        }
    }
}
