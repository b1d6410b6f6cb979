package org.bregman.proof.internal;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.bregman.formula.TypedSummand;
import org.bregman.formula.program.Program;
import org.bregman.functions.work.Effort;
import org.bregman.functions.work.Undecidable;
import org.bregman.proof.Proof;
import org.bregman.proof.Prover;
import org.bregman.proof.internal.exact.Determinants;
import org.bregman.proof.internal.exact.Exact;
import org.bregman.proof.internal.exact.ExactField;
import org.bregman.proof.internal.exact.Imprecise;
import org.bregman.proof.internal.forms.ClosedForms;
import org.bregman.proof.internal.text.WrittenProof;
import org.bregman.proof.internal.verdict.Amount;
import org.bregman.proof.internal.verdict.Conclusion;
import org.bregman.proof.internal.verdict.ConvexHull;
import org.bregman.proof.internal.verdict.ExactPoints;
import org.bregman.proof.internal.verdict.KnownFunction;
import org.bregman.proof.internal.verdict.OperatorProof;
import org.bregman.proof.internal.verdict.Precision;
import org.bregman.solver.Operator;
import org.bregman.solver.Theory;

/**
 * Further statements about the centers of one set, each proved or else {@link Theory.Verdict#UNKNOWN}. A number enters by its exact value if that
 * is known, and otherwise by its ball, as an atom of its own. It serves one thread.
 */
public final class ProvedFacts {
    /** A limit on one statement, of about a second. */
    private static final long EFFORT = 20_000_000;

    private final Prover prover;
    private final Map<Operator, Proof> proofs = new EnumMap<>(Operator.class);
    private final Map<Amount, Exact> values = new IdentityHashMap<>();

    public ProvedFacts(Prover prover) {
        this.prover = prover;
    }

    public Proof of(Operator operator) {
        return proofs.computeIfAbsent(
                operator,
                key -> prover instanceof StandardProver own
                        ? own.prove(operator, Prover.USUAL_DIGITS, false)
                        : prover.prove(operator));
    }

    private WrittenProof.Basis basis(Operator operator) {
        return ((WrittenProof) of(operator))
                .basis()
                .orElseThrow(() -> new Undecidable(of(operator).message()));
    }

    private Conclusion.One unique(Operator operator) {
        if (basis(operator).conclusion() instanceof Conclusion.One one) {
            return one;
        }
        throw new Undecidable("There is not just one center.");
    }

    private static Theory.Verdict decided(BooleanSupplier test) {
        Supplier<Theory.Verdict> verdict = () -> {
            try {
                return test.getAsBoolean() ? Theory.Verdict.HOLDS : Theory.Verdict.FAILS;
            } catch (Imprecise | Undecidable open) {
                return Theory.Verdict.UNKNOWN;
            }
        };
        return Effort.within(EFFORT, verdict).orElse(Theory.Verdict.UNKNOWN);
    }

    private Exact exact(Operator operator, Amount amount) {
        ExactField field = basis(operator).set().exact.field;
        ClosedForms forms = new ClosedForms(field);
        return values.computeIfAbsent(
                amount,
                key -> forms.attempt(() -> amount.exact().apply(forms)).orElseGet(() -> field.within(amount.ball())));
    }

    /**
     * The first operator that is known to have the same center. Under the energy all have. Where the equations have just one solution,
     * so have those that share them.
     */
    private Operator standIn(Operator operator) {
        ExactPoints set = basis(operator).set().exact;
        if (set.function.isItsOwnConjugate()) {
            return Operator.BACKWARD;
        }
        if (operator == Operator.DUAL_BACKWARD_PSEUDO || basis(operator).rank() < set.dimension()) {
            return operator;
        }
        return OperatorProof.isBackward(operator) ? Operator.BACKWARD : Operator.FORWARD;
    }

    private Exact[] center(Operator operator) {
        unique(operator);
        return unique(standIn(operator)).center().stream()
                .map(amount -> exact(operator, amount))
                .toArray(Exact[]::new);
    }

    private Exact value(CenterMeasure measure) {
        return switch (measure) {
            case CenterMeasure.Radius(Operator operator) -> {
                unique(operator);
                boolean ofGradient = operator == Operator.DUAL_BACKWARD_PSEUDO
                        && of(Operator.FORWARD_PSEUDO).radius().isPresent();
                yield exact(
                        operator,
                        unique(standIn(ofGradient ? Operator.FORWARD_PSEUDO : operator))
                                .radius());
            }
            case CenterMeasure.Apart(Operator first, Operator second) -> {
                unique(first);
                unique(second);
                if (standIn(first) == standIn(second)) {
                    yield Exact.ZERO;
                }
                Exact[] a = center(first);
                Exact[] b = center(second);
                Exact[] edge = Exact.all(
                        a.length,
                        j -> ExactField.withoutDenominators(a[j].subtract(b[j]))[0].isZero()
                                ? Exact.ZERO
                                : a[j].subtract(b[j]));
                yield basis(first).set().exact.field.sqrt(Exact.dot(edge, edge));
            }
        };
    }

    /** Whether the sign of a step passes a test. The program's variables are the measures. */
    public Theory.Verdict hasSign(Program program, int step, List<CenterMeasure> measures, IntPredicate wanted) {
        return decided(() -> {
            ExactField field = measures.isEmpty()
                    ? new ExactField()
                    : basis(measures.getFirst().operators().getFirst()).set().exact.field;
            Exact found =
                    field.at(program, step, measures.stream().map(this::value).toArray(Exact[]::new));
            int rough = found.value(ExactField.PRECISIONS.getFirst()).sign();
            return wanted.test(rough != 0 ? rough : ExactField.sign(ExactField.withoutDenominators(found)[0]));
        });
    }

    /** Whether the one center is in the convex hull of the points, its boundary included. */
    public Theory.Verdict isInside(Operator operator) {
        return decided(() -> {
            Exact[] center = center(operator);
            boolean inAffineHull =
                    EnumSet.of(Operator.BACKWARD, Operator.FORWARD).contains(standIn(operator));
            return ConvexHull.holds(
                    new Precision(ExactField.PRECISIONS.getFirst(), new Determinants()),
                    basis(operator).set().exact.points,
                    center,
                    inAffineHull);
        });
    }

    /**
     * The hypotheses of Theorem 3.14 for the backward pseudo-center, and of Theorem 4.12 for the forward one: the equations are independent, and
     * the domain holds the whole hull. A box holds a line only if it is everything.
     */
    public Theory.Verdict hasFormula(Operator pseudo) {
        return decided(() -> {
            WrittenProof.Basis basis = basis(pseudo);
            int count = basis.set().cells.length;
            if (!(basis.conclusion() instanceof Conclusion.One) || basis.rank() < count - 1) {
                return false;
            }
            if (count == 1) {
                return true;
            }
            KnownFunction function = basis.set().exact.function;
            TypedSummand home = OperatorProof.isBackward(pseudo)
                    ? function.typed()
                    : function.conjugate().orElseThrow(() -> new Undecidable("The range of φ′ is not proved."));
            return home.lower().isEmpty() && home.upper().isEmpty();
        });
    }
}
