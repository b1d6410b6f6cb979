package org.bregman.study.search;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.bregman.formula.program.Evaluation;
import org.bregman.functions.numerics.Factorisations;
import org.bregman.functions.numerics.Matrices;
import org.bregman.functions.numerics.Roundings;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.work.Undecidable;
import org.bregman.proof.internal.CenterMeasure;
import org.bregman.proof.internal.ProvedFacts;
import org.bregman.solver.Analysis;
import org.bregman.solver.Center;
import org.bregman.solver.Operator;
import org.bregman.solver.Solver;
import org.bregman.solver.Theory;
import org.bregman.solver.internal.paper.PaperTheorem;
import org.bregman.study.ChosenFunction;
import org.bregman.study.Proving;
import org.bregman.study.Study;
import org.jspecify.annotations.Nullable;

/** The facts of one set, each found when it is first asked for: in double precision where that is clear, and otherwise by a proof. */
final class SetTrial {
    /** Derived: below this condition of the Gram matrix its inverse has seven digits, which the margin covers. */
    private static final double WORST_CONDITION = 1e8;

    private static final double MARGIN = 1e-6;

    /** Error estimates are of the first order, so a number must clear so many times its own. */
    private static final double CLEAR = 4;

    private final ChosenFunction function;
    private final ValueRange values;
    private final long[][] set;
    private final double[][] points;
    private final CenterStatus[] statuses = new CenterStatus[Operator.values().length];

    /** Null if only proofs count. */
    private final @Nullable Analysis analysis;

    private @Nullable ProvedFacts facts;
    private @Nullable Theory theory;

    SetTrial(ChosenFunction function, ValueRange values, long[][] set, boolean onlyProofs) {
        this.function = function;
        this.values = values;
        this.set = set;
        points = new double[set.length][set[0].length];
        for (int i = 0; i < set.length; i++) {
            for (int j = 0; j < set[i].length; j++) {
                points[i][j] = values.value(set[i][j]);
            }
        }
        analysis = onlyProofs ? null : Solver.standard().analyze(function.function(), points);
    }

    double[][] points() {
        return points;
    }

    String[][] texts() {
        return Stream.of(set)
                .map(point -> LongStream.of(point).mapToObj(values::text).toArray(String[]::new))
                .toArray(String[][]::new);
    }

    private ProvedFacts facts() {
        if (facts == null) {
            facts = new ProvedFacts(Proving.under(function, texts()));
        }
        return facts;
    }

    /** Null unless double precision is clear about it. */
    private @Nullable Center estimate(Operator operator) {
        Center center = analysis == null ? null : analysis.center(operator);
        return center == null || Study.isInDoubt(center) ? null : center;
    }

    CenterStatus status(Operator operator) {
        if (statuses[operator.ordinal()] == null) {
            Center clear = estimate(operator);
            statuses[operator.ordinal()] =
                    CenterStatus.of(clear != null ? clear : facts().of(operator).center());
        }
        return statuses[operator.ordinal()];
    }

    /** A statement that has a meaning only for unique centers. */
    Theory.Verdict ofUnique(List<Operator> operators, Supplier<Theory.Verdict> statement) {
        if (operators.stream().anyMatch(operator -> status(operator).exists() == Theory.Verdict.FAILS)) {
            return Theory.Verdict.FAILS;
        }
        return operators.stream().allMatch(operator -> status(operator) == CenterStatus.UNIQUE)
                ? statement.get()
                : Theory.Verdict.UNKNOWN;
    }

    private Theory.Verdict orProved(Theory.Verdict estimated, Function<ProvedFacts, Theory.Verdict> proof) {
        return estimated == Theory.Verdict.UNKNOWN ? proof.apply(facts()) : estimated;
    }

    Theory.Verdict applies(PaperTheorem theorem, Function<ProvedFacts, Theory.Verdict> proof) {
        Analysis own = analysis;
        if (own == null || theorem.about.stream().anyMatch(operator -> estimate(operator) == null)) {
            Theory.Verdict proved = proof.apply(facts());
            if (own == null || proved != Theory.Verdict.UNKNOWN) {
                return proved;
            }
        }
        if (theory == null) {
            theory = own.theory();
        }
        return orProved(
                theory.theorems().stream()
                        .filter(each -> PaperTheorem.of(each) == theorem)
                        .map(Theory.Theorem::verdict)
                        .findFirst()
                        .orElse(Theory.Verdict.UNKNOWN),
                proof);
    }

    Theory.Verdict compares(Condition.Compared comparison) {
        double[] numbers = Vectors.filled(comparison.measures().size(), Double.NaN);
        double[] errors = new double[numbers.length];
        for (int k = 0; k < numbers.length; k++) {
            CenterMeasure measure = comparison.measures().get(k);
            if (estimate(measure.operators().getFirst()) instanceof Center.Unique a
                    && estimate(measure.operators().getLast()) instanceof Center.Unique b) {
                numbers[k] =
                        measure instanceof CenterMeasure.Radius ? a.radius() : Vectors.distance(a.point(), b.point());
                errors[k] = measure instanceof CenterMeasure.Radius
                        ? a.radiusError()
                        : a.errorEstimate() + b.errorEstimate() + Roundings.FORMULA * numbers[k];
            }
        }
        Evaluation.Quick found = comparison.quick().within(numbers, errors);
        double value = found.value(comparison.step());
        boolean clear = Vectors.isFinite(numbers)
                && Double.isFinite(value)
                && Math.abs(value) > CLEAR * found.error(comparison.step());
        return clear
                ? Condition.of(comparison.wanted().test((int) Math.signum(value)))
                : facts().hasSign(comparison.program(), comparison.step(), comparison.measures(), comparison.wanted());
    }

    Theory.Verdict isInside(Operator operator) {
        boolean inAffineHull =
                operator == Operator.BACKWARD || operator == Operator.FORWARD || points.length > points[0].length;
        return orProved(
                estimate(operator) instanceof Center.Unique center && !center.overflows()
                        ? byWeights(center, inAffineHull)
                        : Theory.Verdict.UNKNOWN,
                own -> own.isInside(operator));
    }

    /** From the center's barycentric coordinates, if the points are clearly independent and none of those is near 0. */
    private Theory.Verdict byWeights(Center.Unique center, boolean inAffineHull) {
        int rank = points.length - 1;
        if (rank == 0 || rank > points[0].length) {
            return rank == 0 && inAffineHull ? Theory.Verdict.HOLDS : Theory.Verdict.UNKNOWN;
        }
        double[][] edges = Matrices.of(rank, i -> Vectors.minus(points[i + 1], points[0]));
        double[][] gram = Matrices.gram(edges, edges);
        double[][] inverse = Undecidable.attempt(() -> Factorisations.invertDefinite(Matrices.copy(gram)))
                .orElse(new double[rank][rank]);
        double condition = Matrices.maxAbs(gram) * Matrices.maxAbs(inverse) * rank;
        if (!(condition > 0 && condition < WORST_CONDITION)
                || !Stream.of(inverse).allMatch(Vectors::isFinite)) {
            return Theory.Verdict.UNKNOWN;
        }
        double[] offset = Vectors.minus(center.point(), points[0]);
        double[] weights = Matrices.times(inverse, Matrices.times(edges, offset));
        double moved = CLEAR
                * (center.errorEstimate()
                        + Roundings.FORMULA * Matrices.maxAbs(points) * (1 + Vectors.maxAbs(weights)));
        double doubt = rank * (MARGIN * (1 + Vectors.maxAbs(weights)) + moved * Math.sqrt(Matrices.maxAbs(inverse)));
        double least = Math.min(Vectors.min(weights), 1 - Vectors.sum(weights));
        double off = Vectors.distance(offset, Matrices.combine(weights, edges, offset.length));
        if (least < -doubt || off > moved + rank * doubt * Math.sqrt(Matrices.maxAbs(gram))) {
            return Theory.Verdict.FAILS;
        }
        return least > doubt && inAffineHull ? Theory.Verdict.HOLDS : Theory.Verdict.UNKNOWN;
    }
}
