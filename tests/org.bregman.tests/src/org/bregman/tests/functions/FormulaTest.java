package org.bregman.tests.functions;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.bregman.base.InputException;
import org.bregman.formula.Coordinates;
import org.bregman.formula.Formulas;
import org.bregman.formula.program.SyntaxException;
import org.bregman.functions.SeparableFunction;
import org.bregman.functions.numerics.Vectors;
import org.bregman.solver.Analysis;
import org.bregman.solver.Center;
import org.bregman.solver.Operator;
import org.bregman.solver.Solver;
import org.bregman.tests.Expect;
import org.bregman.tests.solver.RandomSets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Typed coordinates and typed functions. */
class FormulaTest {
    @ParameterizedTest
    @CsvSource({
        "1/3,0.3333333333333333",
        "4/e,1.4715177646857693",
        "-2^2,-4",
        "2^3^2,512",
        "0.1+0.2,0.3",
        "−1e-3,-0.001",
        "sqrt(2),1.4142135623730951",
        "sin(pi),0"
    })
    void aCellIsRoundedOnce(String text, double value) {
        assertEquals(value, Coordinates.parse(text));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "1/0", "NaN", "1e999", "1e-999", "log(-1)", "0x10", "1d", "9^9^9^9", "System.exit(0)"})
    void aCellWithoutAValueIsRefused(String text) {
        assertThrows(InputException.class, () -> Coordinates.parse(text));
    }

    @ParameterizedTest
    @CsvSource({"x*log(x,8", "x^2 + y,7", "2x,2", "x^2 +* 1,6", "exec(x),1"})
    void aSyntaxErrorHasItsColumn(String formula, int column) {
        assertEquals(
                column,
                assertThrows(SyntaxException.class, () -> Formulas.compile(formula, "R", Map.of()))
                        .column());
    }

    @Test
    void deepNestingIsRefused() {
        Expect.refusal(() -> Coordinates.parse("(".repeat(500) + "1" + ")".repeat(500)), "limit of 100");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "x^3|R|not convex",
                "sin(x)|R|not convex",
                "x|R|not strictly convex",
                "abs(x)+x^2|R|at x = 0",
                "x^2|[0,inf)|does not blow up",
                "x^2|(0,1)|does not blow up",
                "-log(x)|[0,inf)|must be open",
                "log(x)|(0,inf)|not convex",
                "x*log(x)|R|not a finite number",
                "x^4-x^2|R|not convex",
                "x^2-exp(x-40)|R|not convex"
            })
    void aFormulaThatIsNotLegendreIsRefusedWithAPoint(String formula, String domain, String why) {
        Expect.refusal(() -> Formulas.compile(formula, domain, Map.of()), why, "at x = ");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "exp(x)|R",
                "cosh(x)|R",
                "x^x|[0,inf)",
                "x^4|R",
                "log(1+exp(x))|R",
                "sqrt(1+x^2)|R",
                "-sqrt(1-x^2)|[-1,1]",
                "1/x|(0,inf)",
                "-log(cos(x))|(-pi/2,pi/2)",
                "abs(x)^1.5|R",
                "-log(x)-log(1-x)|(0,1)"
            })
    void twoPointsHaveTheCentersThatTheirSlopesGive(String formula, String domain) {
        SeparableFunction f = Formulas.compile(formula, domain, Map.of());
        double[][] points = {{.2}, {.7}};
        Analysis analysis = Solver.standard().analyze(f, points);
        assertEquals(
                (f.value(.7) - f.value(.2)) / .5,
                f.derivative(Expect.unique(analysis.center(Operator.FORWARD)).point()[0]),
                1e-13);
        assertEquals(
                (.7 * f.derivative(.7) - f.value(.7) - .2 * f.derivative(.2) + f.value(.2))
                        / (f.derivative(.7) - f.derivative(.2)),
                Expect.unique(analysis.center(Operator.BACKWARD)).point()[0],
                1e-13);
    }

    @Test
    void boundaryValuesAreLimitsAndParametersAreUsed() {
        SeparableFunction f = Formulas.compile("a*x*log(x)+b", "[0,inf)", Map.of("a", "1/2", "b", "3"));
        assertEquals(3, f.value(0));
        assertEquals(.25, f.curvature(2), 1e-16);
    }

    /** A typed function has no careful distance of its own, so its estimate must allow for more. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "negative-entropy|x*log(x)-x|[0,inf)",
                "fermi-dirac|x*log(x)+(1-x)*log(1-x)|[0,1]",
                "burg|-log(x)|(0,inf)",
                "negative-sqrt|-sqrt(x)|[0,inf)"
            })
    void onHardSetsAFormulaIsRightOrUndecided(String id, String formula, String domain) {
        SeparableFunction builtIn = RandomSets.FUNCTIONS.get(id);
        SeparableFunction typed = Formulas.compile(formula, domain, Map.of());
        Random random = new Random(5);
        int sets = Integer.getInteger("bregman.sweep", 2000) / 50;
        List<String> undecided = new ArrayList<>();
        for (int k = 0; k < sets; k++) {
            double[][] points = RandomSets.of(RandomSets.Kind.values()[k % 5], builtIn, random);
            Map<Operator, Center> expected =
                    Solver.standard().analyze(builtIn, points).centers(List.of(Operator.values()));
            Solver.standard().analyze(typed, points).centers(expected.keySet()).forEach((operator, got) -> {
                String which = operator + " of " + Arrays.deepToString(points) + ": " + got.message();
                if (got instanceof Center.Undecided) {
                    undecided.add(which);
                } else if (!(expected.get(operator) instanceof Center.Undecided)) {
                    assertEquals(expected.get(operator).status(), got.status(), which);
                }
                if (got instanceof Center.Unique a
                        && expected.get(operator) instanceof Center.Unique b
                        && !b.overflows()) {
                    assertTrue(Vectors.distance(a.point(), b.point()) <= a.errorEstimate() + b.errorEstimate(), which);
                }
            });
        }
        System.out.println("Undecided under " + formula + ": " + undecided.size() + " of " + 6 * sets);
        assertTrue(undecided.size() <= sets / 20, undecided::toString);
    }
}
