package org.bregman.tests.solver;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bregman.functions.StandardFunctions;
import org.bregman.functions.numerics.Vectors;
import org.bregman.model.Scenario;
import org.bregman.model.examples.Examples;
import org.bregman.solver.Analysis;
import org.bregman.solver.Center;
import org.bregman.solver.Direction;
import org.bregman.solver.Solver;
import org.bregman.study.Result;
import org.bregman.study.ResultKind;
import org.bregman.study.Study;
import org.bregman.study.SummaryShape;
import org.bregman.tests.Checkout;
import org.bregman.tests.Expect;
import org.bregman.tests.Run;
import org.bregman.tests.Tree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Balls, centroids and best fits against values that were computed in high precision, and against known ones. */
class BallReferenceTest {
    private static Stream<Arguments> cases(String file) throws IOException {
        return Files.readAllLines(Checkout.data(file)).stream()
                .map(line -> Arguments.of(Tree.parse(line).text("id"), line));
    }

    static Stream<Arguments> balls() throws IOException {
        return cases("balls.jsonl");
    }

    static Stream<Arguments> plainBalls() throws IOException {
        return balls().filter(
                        each -> each.get()[0].toString().matches("(known|zeros|duplicates|box)/.*|general/.*-[0-3]"));
    }

    static Stream<Arguments> summaries() throws IOException {
        return cases("summaries.jsonl");
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("balls")
    void builtInFunctionsAgree(String id, String line) {
        compare(line, Run.piped(line, "batch", "-").json());
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("plainBalls")
    void typedFormulasAgree(String id, String line) {
        List<String> formula = ReferenceTest.FORMULAS.get(Tree.parse(line).text("function"));
        compare(
                line,
                Run.piped(line, "batch", "-", "--formula=" + formula.get(0), "--domain", formula.get(1))
                        .json());
    }

    static void compare(String line, Tree result) {
        Tree all = Tree.parse(line).at("expected");
        for (String key : all.names()) {
            Tree expected = all.at(key);
            Tree got = result.at((key.contains(".") ? key : "centers." + key).split("\\."));
            if (expected.has("orUndecided") && got.text("status").equals("undecided")) {
                continue;
            }
            if (expected.has("largestEstimate") && got.has("errorEstimate")) {
                assertTrue(got.number("errorEstimate") <= expected.number("largestEstimate"), key + got);
            }
            assertEquals(expected.text("status"), got.text("status"), key + got);
            if (expected.has("point")) {
                double error = Vectors.distance(expected.numbers("point"), got.numbers("point"));
                assertTrue(
                        error <= expected.number("tolerance") && error <= got.number("errorEstimate"),
                        key + " is off by " + error + ": " + got);
            }
            if (expected.has("radiusTolerance")) {
                double radius = expected.number("radius");
                assertEquals(radius, got.number("radius"), expected.number("radiusTolerance"), key);
                assertTrue(
                        !key.startsWith("balls")
                                || got.numbers("radiusBounds")[0] <= radius && radius <= got.numbers("radiusBounds")[1],
                        key + got);
            }
        }
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("summaries")
    void everyNumberIsWithinItsEstimateAndEveryDigitIsRight(String id, String line) {
        Tree result = Run.piped(line, "batch", "-", "--digits", 30).json();
        Tree all = Tree.parse(line).at("expected");
        for (String key : all.names()) {
            Tree expected = all.at(key);
            Tree got = result.at(key.split("\\."));
            assertEquals(expected.has("point") ? "unique" : "empty", got.text("status"), key + got);
            if (!expected.has("point")) {
                continue;
            }
            double[] point = expected.numbers("point");
            assertTrue(
                    Vectors.distance(point, got.numbers("point")) <= got.number("errorEstimate")
                            && got.number("errorEstimate") < 1e-9 * Vectors.norm(point),
                    key + got);
            String radius = expected.has("radius") ? "radius" : "meanDistance";
            assertEquals(expected.number(radius), got.number(radius), got.number(radius + "Error"), key);
            assertTrue(got.number(radius + "Error") < 1e-5 * got.number(radius), key + got);
            if (expected.has("residual")) {
                assertEquals(expected.number("residual"), got.number("residual"), 2 * got.number("radiusError"), key);
            }
            for (int k = 0;
                    expected.has("support") && k < expected.items("support").size();
                    k++) {
                Tree member = got.items("support").get(k);
                assertEquals(expected.numbers("support")[k], member.number("pointNumber"), key);
                assertEquals(
                        expected.numbers("weights")[k], member.number("weight"), member.number("weightError"), key);
            }
            for (int j = 0; j < point.length; j++) {
                assertEquals(
                        0,
                        new BigDecimal(expected.items("point").get(j).text())
                                .round(new MathContext(30))
                                .compareTo(new BigDecimal(
                                        got.items("digits").get(j).text())),
                        key + got);
            }
        }
    }

    private static Result summary(String example, ResultKind kind) {
        return Study.of((Scenario) Examples.item("example:" + example).orElseThrow())
                .result(kind, 0);
    }

    @Test
    void theExamplesHaveTheirKnownValues() {
        Map.of(
                        SummaryShape.BALL.in(Direction.FORWARD),
                        2.088082598967142,
                        SummaryShape.BALL.in(Direction.BACKWARD),
                        2.283247855241031)
                .forEach((kind, radius) -> {
                    assertEquals(
                            radius,
                            Expect.unique(summary("irises", kind).center()).radius(),
                            4e-15);
                    assertEquals(
                            List.of(13, 118),
                            summary("irises", kind).support().stream()
                                    .map(Result.Member::row)
                                    .toList());
                });
        Result letters = summary("letters", SummaryShape.BALL.in(Direction.FORWARD));
        assertEquals(0.190561697902993, Expect.unique(letters.center()).radius(), 1e-15);
        assertEquals(7, letters.support().size());
        assertEquals(
                "undefined",
                summary("letters", SummaryShape.BALL.in(Direction.BACKWARD))
                        .center()
                        .status());
        assertEquals(
                Math.log(1.25),
                Expect.unique(summary("z-channel", SummaryShape.BALL.in(Direction.FORWARD))
                                .center())
                        .radius(),
                1e-15);
        assertEquals(
                List.of(0, 1, 2),
                summary("noisy-channel", SummaryShape.BALL.in(Direction.FORWARD)).support().stream()
                        .map(Result.Member::row)
                        .toList());
        assertArrayEquals(
                new double[] {140, 85},
                Expect.unique(summary("survey", SummaryShape.FIT.in(Direction.FORWARD))
                                .center())
                        .point(),
                0.1);
    }

    @Test
    void anOutputThatIsNeverGivenStaysZero() {
        Tree result = Run.solved("1 0 0;.5 0 .5", "--digits", 5);
        assertEquals(
                "[0.80000, 0, 0.20000]",
                result.items("balls", "forward", "digits").toString());
        assertArrayEquals(new double[] {.75, 0, .25}, result.numbers("centroids", "forward", "point"));
        Expect.mentions(result.text("balls", "forward", "message"), "boundary in coordinate 2");
    }

    /** The third input matters only through an output of probability 1e-6, so its true weight is about e^-690000. */
    @Test
    void aWeightBelowAllDoublesDoesNoHarm() {
        Tree ball = Run.solved("1 0 0;0 1 0;.4999995 .4999995 1e-6").at("balls", "forward");
        assertEquals(1, ball.number("capacity", "bits"), 1e-14);
        assertArrayEquals(new double[] {.5, .5, 0}, ball.numbers("point"), 1e-14);
        assertTrue(ball.number("errorEstimate") < 1e-12, ball::toString);
    }

    @Test
    void pointsOnTheSphereCostFewDigitsAndNoneThatAreAskedFor() {
        Tree ball =
                Run.solved("0 0;6 0;0 8", "--function", "energy", "--digits", 4).at("balls", "forward");
        assertEquals("[3.000, 4.000]", ball.items("digits").toString());
        assertTrue(ball.number("errorEstimate") < 1e-11, ball::toString);
        // The third point is outside the other two's ball by less than doubles can see.
        Tree hidden = Run.solved("-1 0;1 0;0 1.00000000000000000001", "--function", "energy", "--digits", 30)
                .at("balls", "forward");
        Expect.mentions(hidden.text("digitsUnavailable"), "which points support");
    }

    @Test
    void thousandsOfCosphericalPointsAreOrdinary() {
        double[][] cube = IntStream.range(0, 4096)
                .mapToObj(
                        i -> IntStream.range(0, 12).mapToDouble(j -> i >> j & 1).toArray())
                .toArray(double[][]::new);
        double[][] circle = IntStream.range(0, 10_000)
                .mapToObj(i -> new double[] {.5 + Math.sqrt(3) * Math.cos(i), .5 + Math.sqrt(3) * Math.sin(i)})
                .toArray(double[][]::new);
        for (double[][] points : List.of(cube, circle)) {
            Center.Unique center = Expect.unique(Solver.standard()
                    .analyze(StandardFunctions.ENERGY, points)
                    .ball(Direction.FORWARD)
                    .center());
            assertEquals(1.5, center.radius(), center.radiusError());
            Arrays.stream(center.point()).forEach(t -> assertEquals(.5, t, center.errorEstimate()));
            assertTrue(center.errorEstimate() < 1e-11, center::toString);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-300, 1e-160, 1e150, 1e300})
    void underTheEnergyTheScaleDoesNotMatter(double scale) {
        double[][] points = Stream.of(new double[][] {{0, 0}, {6, 0}, {1, 1}, {3, -1}})
                .map(q -> Vectors.times(scale, q))
                .toArray(double[][]::new);
        Analysis analysis = Solver.standard().analyze(StandardFunctions.ENERGY, points);
        assertArrayEquals(
                new double[] {3 * scale, 0},
                Expect.unique(analysis.ball(Direction.BACKWARD).center()).point(),
                1e-14 * scale);
        assertArrayEquals(
                new double[] {2.5 * scale, 0},
                Expect.unique(analysis.centroid(Direction.FORWARD)).point(),
                1e-14 * scale);
        // Kåsa's normal equations are 21 x − 2 y = 64 and −2 x + 2 y = −4.
        assertArrayEquals(
                new double[] {60 * scale / 19, 22 * scale / 19},
                Expect.unique(analysis.bestFit(Direction.FORWARD)).point(),
                1e-13 * scale);
    }
}
