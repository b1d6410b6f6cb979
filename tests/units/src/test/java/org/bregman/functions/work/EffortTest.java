package org.bregman.functions.work;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.bregman.figure.drawing.Figure;
import org.bregman.figure.drawing.Settings;
import org.bregman.figure.pictures.Pictures;
import org.bregman.formula.Formulas;
import org.bregman.functions.Conformance;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.numerics.Matrices;
import org.bregman.functions.reals.Real;
import org.bregman.functions.reals.RealMath;
import org.bregman.model.FunctionChoice;
import org.bregman.model.Scenario;
import org.bregman.model.tables.PointTable;
import org.bregman.model.tables.Row;
import org.bregman.solver.Analysis;
import org.bregman.solver.Direction;
import org.bregman.solver.Operator;
import org.bregman.solver.Solver;
import org.bregman.study.Study;
import org.bregman.tests.Expect;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Small questions under formulas that are slow to invert, measured in counted work and never in time. */
class EffortTest {
    /** A limit on the steps of all searches for one result, each of which passes a checkpoint. */
    private static final long MOST_STEPS = 400_000;

    /** The checkpoints that some work passes, and the effort that it spends. */
    private static long[] cost(Runnable work) throws InterruptedException, ExecutionException {
        FutureTask<Long> task = new FutureTask<>(() -> {
            work.run();
            return Effort.spent();
        });
        Checkpoint.Watched thread = new Checkpoint.Watched(task);
        thread.start();
        long spent = task.get();
        return new long[] {thread.passed(), spent};
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "-2.5*log(1-sum(exp(x)))|sum(exp(x))<1|-4|-1.5",
                "log(1+sum(exp(x)))|R|-3|3",
                "log(cosh(sqrt(sum(x^2))))|R|-20|20",
                "log(sinh(x)/x)|R|-30|30",
                "exp(exp(x))|R|-3|3"
            })
    void everyResultEndsWithinItsLimit(String formula, String domain, double from, double to)
            throws InterruptedException, ExecutionException {
        LegendreFunction f = Formulas.compileAny(formula, domain, Map.of());
        Random random = new Random(1);
        double[][] points = Matrices.of(5, i -> random.doubles(3, from, to).toArray());
        for (Analysis analysis : List.of(
                Solver.standard().analyze(f, points),
                Solver.standard().analyze(f.conjugate(), Matrices.map(points, f::gradient)))) {
            List<Runnable> questions = new ArrayList<>();
            Operator.FOUR.forEach(operator -> questions.add(() -> analysis.center(operator)));
            for (Direction direction : Direction.values()) {
                questions.add(() -> analysis.ball(direction));
                questions.add(() -> analysis.bestFit(direction));
            }
            for (Runnable question : questions) {
                long[] cost = cost(question);
                assertTrue(cost[0] < MOST_STEPS && cost[1] < 1.3 * Effort.forResult(15), Arrays.toString(cost));
            }
        }
    }

    @Test
    void aLimitEndsWorkThatWouldNot() {
        assertEquals(
                Optional.empty(),
                Effort.within(1000, () -> Undecidable.attempt(() -> RealMath.exp(Real.of(0.3, 9000)))));
        assertEquals(
                Optional.of(Optional.of(1)),
                Effort.within(
                        0,
                        () -> Effort.within(9, () -> {
                            Effort.spend(9);
                            return 1;
                        })));
    }

    @Test
    void aDerivedConjugateIsCheckedThroughItsFunction() throws InterruptedException, ExecutionException {
        LegendreFunction f = Formulas.compileAny("log(1+sum(exp(x)))", "R", Map.of());
        assertTrue(cost(() -> assertTrue(Conformance.of(f.conjugate()).passed()))[0] < 10);
    }

    @Test
    void aMapOfSlowVerdictsStaysCoarseAndSaysSo() throws InterruptedException, ExecutionException {
        FunctionChoice slow =
                FunctionChoice.ofFormula("slow", "log(1+sum(exp(x)))", "R").withConjugate(true);
        PointTable table =
                PointTable.of(List.of(Row.of("", new double[] {0.1, 0.2}), Row.of("", new double[] {0.3, 0.1})));
        Study study = Study.of(Scenario.of("Two", slow, table));
        Figure figure = new Figure(
                study,
                study.centers(Operator.FOUR),
                new Settings(Map.of("picture", "map")),
                Optional.empty(),
                600,
                500);
        assertTrue(cost(() -> Expect.mentions(
                        Pictures.scene(figure, draft -> {}).legend().toString(), "Coarse"))[1]
                < 2 * Effort.forResult(4));
    }
}
