package org.bregman.proof.internal;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.bregman.base.InputException;
import org.bregman.formula.Coordinates;
import org.bregman.formula.Formulas;
import org.bregman.formula.TypedSummand;
import org.bregman.formula.program.Node;
import org.bregman.formula.program.Parser;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.SeparableFunction;
import org.bregman.functions.numerics.Matrices;
import org.bregman.functions.reals.Real;
import org.bregman.functions.work.Effort;
import org.bregman.functions.work.Once;
import org.bregman.functions.work.Undecidable;
import org.bregman.proof.Proof;
import org.bregman.proof.Prover;
import org.bregman.proof.internal.exact.Determinants;
import org.bregman.proof.internal.exact.ExactField;
import org.bregman.proof.internal.exact.Imprecise;
import org.bregman.proof.internal.text.ProvedSet;
import org.bregman.proof.internal.text.WrittenProof;
import org.bregman.proof.internal.verdict.KnownFunction;
import org.bregman.proof.internal.verdict.OperatorProof;
import org.bregman.proof.internal.verdict.Precision;
import org.bregman.solver.Analysis;
import org.bregman.solver.Operator;
import org.bregman.solver.Solver;

/** Checks the limits, and tries each proof at rising precisions. Its work is counted and not timed, so a verdict does not depend on the machine. */
public final class StandardProver implements Prover {
    /** A limit on one proof, of some ten seconds. */
    private static final long EFFORT = 150_000_000;

    private static final String GIVEN_UP =
            "The proof was given up: its exact arithmetic would take more than the limit of some ten seconds.";

    /** A limit, which leaves the highest precision as many bits again to lose. */
    private static final int MOST_DIGITS = 1000;

    private final LegendreFunction f;
    private final ProvedSet set;
    private final Determinants determinants = new Determinants();
    private final Once<Analysis> rough;

    private StandardProver(LegendreFunction f, ProvedSet set, double[][] rounded) {
        this.f = f;
        this.set = set;
        rough = new Once<>(() -> Solver.standard().analyze(f, rounded));
    }

    public static Prover of(LegendreFunction f, String[][] points) {
        return KnownFunction.of(f)
                .map(known -> of(f, known, points))
                .orElseGet(
                        () -> Prover.refusing(
                                "Proofs are offered under the five built-in functions, and under typed formulas that are sums over the coordinates."));
    }

    public static Prover ofFormula(String formula, String domain, Map<String, String> parameters, String[][] points) {
        return ofFormula(
                checked(() -> Formulas.compileAny(formula, domain, parameters)), formula, domain, parameters, points);
    }

    /** The same for a formula that has been compiled to f already. */
    public static Prover ofFormula(
            LegendreFunction f, String formula, String domain, Map<String, String> parameters, String[][] points) {
        if (!(f instanceof SeparableFunction)) {
            return Prover.refusing("A proof needs a formula that is a sum over the coordinates, on one interval.");
        }
        return TypedSummand.of(formula, domain, parameters)
                .map(typed -> of(f, new KnownFunction(Optional.empty(), typed, Optional.empty()), points))
                .orElseGet(() -> Prover.refusing(
                        "A proof needs the exact ends of the domain. Type it as an interval, such as (0,1)."));
    }

    private static <T> T checked(Supplier<T> reading) {
        try {
            return reading.get();
        } catch (InputException e) {
            throw new IllegalArgumentException(e.getMessage(), e);
        }
    }

    private static Prover of(LegendreFunction f, KnownFunction known, String[][] points) {
        if (points.length == 0
                || Stream.of(points).anyMatch(point -> point.length == 0 || point.length != points[0].length)) {
            throw new IllegalArgumentException(
                    "At least one point is needed, and all must have the same number of coordinates.");
        }
        if (points.length > MOST_POINTS || points[0].length > MOST_POINTS) {
            return Prover.refusing(
                    "A proof takes at most " + MOST_POINTS + " points of at most " + MOST_POINTS + " coordinates.");
        }
        double[][] rounded = checked(() -> Matrices.of(
                points.length,
                i -> Stream.of(points[i]).mapToDouble(Coordinates::parse).toArray()));
        Node[][] cells = Stream.of(points)
                .map(point -> Stream.of(point)
                        .map(cell -> Parser.parse(cell, Set.of()))
                        .toArray(Node[]::new))
                .toArray(Node[][]::new);
        return limited(() -> new StandardProver(f, new ProvedSet(known, cells), rounded), Prover::refusing);
    }

    private static <T> T limited(Supplier<T> work, Function<String, T> otherwise) {
        return Effort.within(EFFORT, () -> Undecidable.guard(work, otherwise))
                .orElseGet(() -> otherwise.apply(GIVEN_UP));
    }

    @Override
    public Proof prove(Operator operator, int digits) {
        if (digits > MOST_DIGITS) {
            throw new IllegalArgumentException("An enclosure has at most " + MOST_DIGITS + " digits.");
        }
        return prove(operator, Math.max(digits, USUAL_DIGITS), true);
    }

    /** Closed forms take most of the time of a small proof. */
    Proof prove(Operator operator, int digits, boolean withForms) {
        synchronized (set) {
            return limited(
                    () -> atRisingPrecision(operator, digits, withForms),
                    cause -> WrittenProof.unproved(operator, cause));
        }
    }

    private WrittenProof atRisingPrecision(Operator operator, int digits, boolean withForms) {
        String open = Imprecise.OPEN;
        for (int bits : ExactField.PRECISIONS) {
            if (bits > Real.bitsFor(digits) + Long.SIZE) {
                try {
                    OperatorProof attempt = new OperatorProof(
                            new Precision(bits, determinants),
                            set.exact,
                            operator,
                            each -> rough.get().center(each));
                    return new ProofWriter(set, f, operator, bits, digits, withForms)
                            .of(attempt.conclude(), attempt.rank());
                } catch (Imprecise tooWide) {
                    open = String.valueOf(tooWide.getMessage());
                }
            }
        }
        return WrittenProof.unproved(operator, open);
    }
}
