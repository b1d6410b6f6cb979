package org.bregman.tests.solver;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.dfp.Dfp;
import org.bregman.base.InputException;
import org.bregman.formula.Formulas;
import org.bregman.functions.Conformance;
import org.bregman.functions.Elementary;
import org.bregman.functions.Interval;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.PreciseScalar;
import org.bregman.functions.SeparableFunction;
import org.bregman.functions.StandardFunctions;
import org.bregman.functions.numerics.Vectors;
import org.bregman.model.tables.PointTable;
import org.bregman.solver.Analysis;
import org.bregman.solver.Center;
import org.bregman.solver.Digits;
import org.bregman.solver.Operator;
import org.bregman.solver.Solver;
import org.bregman.solver.Theory;
import org.bregman.tests.Expect;
import org.bregman.tests.Run;
import org.bregman.tests.Tree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One input for each way in which a confident answer can be wrong. The values are from mpmath or closed forms. */
class HardNumbersTest {
    @TempDir
    Path folder;

    private Path file(String points) throws IOException {
        return Files.writeString(folder.resolve("points.csv"), points.replace(';', '\n'));
    }

    private Tree solve(String function, String domain, String points, Object... more) throws IOException {
        Stream<Object> chosen = domain == null
                ? Stream.of("--function", function)
                : Stream.of("--formula=" + function, "--domain", domain);
        return Run.cli(Stream.of(Stream.of("solve", file(points), "--format", "json"), chosen, Stream.of(more))
                        .flatMap(part -> part)
                        .toArray())
                .json()
                .at("centers");
    }

    private static double[] numbers(String text) {
        return Arrays.stream(text.split(",")).mapToDouble(Double::parseDouble).toArray();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
 log(cosh(x))|R|-2;2000|backward|0.045872455499172809899|1e-13
 200^2*(sqrt(1+(x/200)^2)-1)|R|0;2|forward|0.99998750054684278|1e-13
 burg||1e-16,2;1,1|backward|3.7148214307344787542e-15,1.9999999999999963852|1e-13
 abs(x)^3/3|R|3,0;0,0|forward-pseudo|1.7320508075688772935,0|1e-7
 -sqrt(1-x^2)|[-1,1]|0.999999999999;0.9|forward|0.97467927636676971241|1e-9
 """)
    void theCenterIsWithinASmallEstimate(
            String function, String domain, String points, String operator, String truth, double most)
            throws IOException {
        Tree center = solve(function, domain, points).at(operator);
        assertTrue(
                Vectors.distance(numbers(truth), center.numbers("point")) <= center.number("errorEstimate")
                        && center.number("errorEstimate") < most,
                center::toString);
        assertEquals(numbers(truth)[0], center.numbers("point")[0], 1e-9 * numbers(truth)[0]);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
 -x^0.995|[0,inf)|1,2;3,1|forward-pseudo|0.603806,2.1981
 negative-sqrt||1,4.78971e-27,6.15599e-27;0.898007,6.50565e-19,0.101993;2.02145e-14,1.60531e-17,1|backward|-0.0722064,-0.000512875,0.000581392
 """)
    void aCandidateOutsideIsNamed(String function, String domain, String points, String operator, String candidate)
            throws IOException {
        Tree center = solve(function, domain, points).at(operator);
        assertEquals("outside-domain", center.text("reason"));
        for (int j = 0; j < numbers(candidate).length; j++) {
            assertEquals(1, center.numbers("candidate")[j] / numbers(candidate)[j], 1e-5);
        }
    }

    @Test
    void aSlowLimitKeepsTheorem412FromApplying() {
        Theory theory = Solver.standard()
                .analyze(Formulas.compile("-x^0.995", "[0,inf)", Map.of()), new double[][] {{1, 2}, {3, 1}})
                .theory();
        assertEquals(
                Theory.Verdict.FAILS,
                theorem(theory, "Theorem 4.12").hypotheses().getLast().verdict());
    }

    private static Theory.Theorem theorem(Theory theory, String name) {
        return theory.theorems().stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void theRouteOfTheorem410DoesNotCancel() {
        Analysis analysis = Solver.standard().analyze(StandardFunctions.BURG, new double[][] {
            {500000.008, 5000000.019}, {500000.003, 5000000.021}, {500000.007, 5000000.046}
        });
        Center.Unique center = (Center.Unique) analysis.center(Operator.FORWARD_PSEUDO);
        assertEquals(
                0,
                Vectors.distance(
                        center.point(),
                        theorem(analysis.theory(), "Theorem 4.10")
                                .routes()
                                .get(0)
                                .point()
                                .orElseThrow()),
                1e-8);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"abs(x)^1.25|R", "-log(1-exp(x))|(-inf,0)", "log(cosh(10*x))|R", "-sqrt(2-x^2)|[-sqrt(2),sqrt(2)]"
            })
    void aLegendreFunctionIsAccepted(String formula, String domain) {
        assertEquals(
                Optional.empty(),
                Conformance.of(Formulas.compile(formula, domain, Map.of())).firstDoubt());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"x^1.001|[0,inf)|does not blow up", "(abs(abs(x-10)-1)+abs(x-10)-1)^2|R|not strictly convex"})
    void anotherIsRefused(String formula, String domain, String why) {
        Expect.mentions(
                assertThrows(InputException.class, () -> Formulas.compile(formula, domain, Map.of()))
                        .getMessage(),
                why);
    }

    @Test
    void exactDataIsNotBlamed() throws IOException {
        Tree center = solve("negative-entropy", null, "0.1,0.9;0.2,0.8;0.3,0.7", "--digits", 20)
                .at("backward-pseudo");
        assertArrayEquals(new double[2], center.numbers("digits"));
    }

    @Test
    void anEmptyVerdictThatRestsOnNoiseIsUndecided() {
        DoubleFunction<Center> at = t -> Solver.standard()
                .analyze(StandardFunctions.BURG, new double[][] {{1, 1}, {2, 1}, {t, 3}})
                .center(Operator.FORWARD);
        // The gradient's second coordinate is (ln 2·(t − 1) − ln 3t)/2, which is 0 at this t.
        double root = new BrentSolver(1e-17, 1e-300).solve(200, t -> Math.log(2) * (t - 1) - Math.log(3 * t), 3, 9);
        assertEquals(
                List.of("unique", "undecided", "empty"),
                DoubleStream.of(root * (1 - 1e-13), root, root * (1 + 1e-13))
                        .mapToObj(at)
                        .map(Center::status)
                        .toList());
    }

    private static SeparableFunction arctangent(UnaryOperator<Dfp> atan, UnaryOperator<Dfp> log) {
        return new SeparableFunction(Interval.REALS) {
            @Override
            public double value(double t) {
                return t * t / 2 + t * Math.atan(t) - Math.log1p(t * t) / 2;
            }

            @Override
            public double derivative(double t) {
                return t + Math.atan(t);
            }

            @Override
            public Optional<PreciseScalar> precise() {
                return Optional.of(new PreciseScalar() {
                    @Override
                    public Dfp value(Dfp t) {
                        return t.multiply(t)
                                .subtract(log.apply(t.multiply(t).add(1)))
                                .divide(2)
                                .add(t.multiply(atan.apply(t)));
                    }

                    @Override
                    public Dfp derivative(Dfp t) {
                        return t.add(atan.apply(t));
                    }
                });
            }
        };
    }

    private static Digits digits(LegendreFunction f, int count) {
        PointTable points = PointTable.typed("0.4", "0.9");
        return Solver.standard().analyze(f, points.values()).digits(Operator.BACKWARD, points::exact, count);
    }

    @Test
    void aTruncatedSeriesGivesRightDigitsOrTheReasonWhyNot() {
        BigDecimal truth = new BigDecimal("0.6423182166638447460732072720396624131125172555836591700912008099089445");
        assertEquals(
                new Digits.Known(List.of(truth.round(new MathContext(60)))),
                digits(arctangent(Elementary::atan, Elementary::log), 60));
        assertEquals(
                new Digits.Known(List.of(truth.round(new MathContext(20)))),
                digits(arctangent(Dfp::atan, Dfp::log), 20));
        Expect.mentions(
                ((Digits.Unavailable) digits(arctangent(Dfp::atan, Dfp::log), 60)).message(),
                "agree to only",
                "Elementary");
    }

    @Test
    void aCenterThatFailsTheDefinitionIsNotCalledUnique() {
        SeparableFunction wrongDistance = new SeparableFunction(Interval.REALS) {
            @Override
            public double value(double t) {
                return Math.cosh(t);
            }

            @Override
            public double derivative(double t) {
                return Math.sinh(t);
            }

            @Override
            public double distance(double s, double t) {
                return 1.000001 * super.distance(s, t);
            }
        };
        for (Center center : Solver.standard()
                .analyze(wrongDistance, new double[][] {{-0.2}, {2}})
                .centers(Operator.FOUR)
                .values()) {
            assertEquals("undecided", center.status());
            Expect.mentions(center.message(), "fails the definition");
        }
    }

    @Test
    void theClassicalCenterShowsItsEuclideanRadius() throws IOException {
        Expect.mentions(
                Run.cli("solve", file("0,0;6,0;0,8"), "--function", "energy")
                        .ok()
                        .replaceAll(" +", " "),
                "12.5 (r²/2)",
                "Euclidean radius 5\n");
    }

    @Test
    void aSweepMarksItsCloseCalls() throws IOException {
        Object[] sweep = {
            "sweep",
            file("0,0;1,0;2,1"),
            "--function",
            "energy",
            "--vary",
            "1,2",
            "--from=-1.000000000002",
            "--to",
            "0",
            "--steps",
            3
        };
        Run plain = Run.cli(sweep);
        Expect.mentions(plain.ok(), "-1.000000000002,backward,unique,close-call,", "0,backward,unique,,");
        Expect.mentions(plain.err(), "close call", "--close-calls");
        Expect.mentions(
                Run.cli(Stream.concat(Stream.of(sweep), Stream.of("--close-calls"))
                                .toArray())
                        .ok(),
                ",closeCalls",
                "very nearly affinely dependent");
    }

    /** Burg's distance does not change with the scale, so neither do the digits, however small the gradients are. */
    @Test
    void digitsHoldAtAnExtremeScale() throws IOException {
        List<Tree> plain = solve("burg", null, "1,2,3;4,3,7", "--digits", 60).items("forward", "digits");
        List<Tree> huge = solve("burg", null, "1e150,2e150,3e150;4e150,3e150,7e150", "--digits", 60)
                .items("forward", "digits");
        assertEquals(
                new BigDecimal(plain.get(0).text()).unscaledValue(),
                new BigDecimal(huge.get(0).text()).unscaledValue());
    }

    private static SeparableFunction plugin(Interval interval, DoubleUnaryOperator value, DoubleUnaryOperator slope) {
        return new SeparableFunction(interval) {
            @Override
            public double value(double t) {
                return value.applyAsDouble(t);
            }

            @Override
            public double derivative(double t) {
                return slope.applyAsDouble(t);
            }
        };
    }

    /** The same faults under plug-ins that are written plainly in doubles, and leave the rest to be derived. */
    @Test
    void aPlainPluginIsRightOrUndecided() {
        SeparableFunction bend =
                plugin(Interval.REALS, t -> Math.abs(t) + Math.log1p(Math.exp(-2 * Math.abs(t))), Math::tanh);
        Center.Unique backward = Expect.unique(Solver.standard()
                .analyze(bend, new double[][] {{-2}, {2000}})
                .center(Operator.BACKWARD));
        assertEquals(0.045872455499172809899, backward.coordinate(0), Math.min(1e-9, backward.errorEstimate()));
        SeparableFunction cancelling = plugin(
                Interval.REALS, t -> 4e4 * (Math.sqrt(1 + t * t / 4e4) - 1), t -> t / Math.sqrt(1 + t * t / 4e4));
        Center.Unique forward = Expect.unique(Solver.standard()
                .analyze(cancelling, new double[][] {{0}, {2}})
                .center(Operator.FORWARD));
        assertEquals(0.99998750054684278, forward.coordinate(0), Math.min(1e-9, forward.errorEstimate()));
        SeparableFunction slow =
                plugin(Interval.NON_NEGATIVE, t -> -Math.pow(t, 0.995), t -> -0.995 * Math.pow(t, -0.005));
        assertNotEquals(
                "unique",
                Solver.standard()
                        .analyze(slow, new double[][] {{1, 2}, {3, 1}})
                        .center(Operator.FORWARD_PSEUDO)
                        .status());
    }

    @Test
    void theCheckOfAPlainPluginErrsNeitherWay() {
        Stream.of(
                        plugin(
                                Interval.REALS,
                                t -> Math.pow(Math.abs(t), 1.25),
                                t -> Math.copySign(1.25 * Math.pow(Math.abs(t), 0.25), t)),
                        plugin(
                                new Interval(Double.NEGATIVE_INFINITY, false, 0, false),
                                t -> -Math.log(1 - Math.exp(t)),
                                t -> Math.exp(t) / (1 - Math.exp(t))),
                        plugin(Interval.REALS, t -> Math.log(Math.cosh(10 * t)), t -> 10 * Math.tanh(10 * t)),
                        plugin(
                                new Interval(-Math.sqrt(2), true, Math.sqrt(2), true),
                                t -> -Math.sqrt(Math.max(0, 2 - t * t)),
                                t -> t / Math.sqrt(2 - t * t)))
                .forEach(f -> assertEquals(Optional.empty(), Conformance.of(f).firstFailure()));
        assertFalse(Conformance.of(
                        plugin(Interval.NON_NEGATIVE, t -> Math.pow(t, 1.001), t -> 1.001 * Math.pow(t, 0.001)))
                .passed());
        DoubleUnaryOperator beyond = t -> Math.copySign(Math.max(0, Math.abs(t - 10) - 1), t - 10);
        assertFalse(Conformance.of(plugin(
                        Interval.REALS, t -> Math.pow(beyond.applyAsDouble(t), 2), t -> 2 * beyond.applyAsDouble(t)))
                .passed());
    }
}
