package org.bregman.tests.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bregman.functions.numerics.Vectors;
import org.bregman.tests.Checkout;
import org.bregman.tests.Expect;
import org.bregman.tests.Run;
import org.bregman.tests.Tree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Inputs for which rounding decides, or nearly so: what is known must be right, and the rest must be said. */
class RoundingTest {
    private static String file(String name) throws IOException {
        return Files.readString(Checkout.data("faults/" + name));
    }

    private static String table(int rows, int columns, ToDoubleBiFunction<Integer, Integer> weight) {
        return IntStream.range(0, rows)
                .mapToObj(i -> IntStream.range(0, columns)
                        .mapToDouble(j -> weight.applyAsDouble(i, j))
                        .toArray())
                .map(row -> Vectors.times(1 / Arrays.stream(row).sum(), row))
                .map(row -> Arrays.stream(row).mapToObj(Double::toString).collect(Collectors.joining(",")))
                .collect(Collectors.joining(";"));
    }

    @Test
    void pointsThatRoundToOneDoubleAreTooCloseToCall() {
        Tree ball = Run.solved(
                        "1700000000000000001;1700000000000000051;1700000000000000002",
                        "--function=energy",
                        "--digits=22")
                .at("balls", "forward");
        assertEquals("undecided", ball.text("status"));
        Expect.mentions(ball.text("message"), "differ as typed");
        assertTrue(ball.numbers("radiusBounds")[0] <= 312.5 && 312.5 <= ball.numbers("radiusBounds")[1]);
    }

    @Test
    void digitsHoldForThePointsAsTyped() {
        assertEquals(
                "[0.1666666666666666666666667]",
                Run.solved("0;0.3333333333333333;1/3", "--function=energy", "--digits=25")
                        .items("balls", "forward", "digits")
                        .toString());
        assertEquals(
                "0.3333333333333333333333333",
                Run.solved("1/3,1;1/3,2;1/3,4", "--formula=(x-1/3)*log(x-1/3)", "--domain=[1/3,inf)", "--digits=25")
                        .items("balls", "forward", "digits")
                        .getFirst()
                        .text());
    }

    @Test
    void aMeasuredCircleInATiltedPlaneIsFittedInThatPlane() throws IOException {
        Tree fit = Run.solved(file("circle-in-space.csv"), "--function=energy", "--digits=20")
                .at("fits", "forward");
        assertTrue(Vectors.distance(new double[] {1, 2, 5}, fit.numbers("point")) <= fit.number("errorEstimate"));
        assertTrue(fit.number("errorEstimate") < 1e-4, fit::toString);
        Expect.mentions(fit.at("closeCalls").toString(), "nearly in a plane");
        assertTrue(fit.has("digitsUnavailable"));
    }

    @Test
    void aCircleWithMoreScatterKeepsItsFitAndNamesTheOneInThePlane() {
        Random random = new Random(1);
        String points = IntStream.range(0, 40)
                .mapToObj(k -> (1 + Math.cos(k)) + "," + (2 + Math.sin(k)) + ","
                        + (5 + Math.cos(k) / 100 + Math.sin(k) / 200 + 1e-7 * random.nextGaussian()))
                .collect(Collectors.joining(";"));
        Expect.mentions(
                Run.solved(points, "--function=energy")
                        .at("fits", "forward", "closeCalls")
                        .toString(),
                "nearly in a plane",
                "is (1.0000");
    }

    @ParameterizedTest
    @CsvSource({"x^4, 3, 1", "abs(x)^3, 2, 1", "abs(x)^1.5, 0.5, 1"})
    void aBallNeedsNoCurvatureAtItsCenter(String formula, double backward, double forward) {
        Tree balls = Run.solved("-1;1", "--formula=" + formula).at("balls");
        for (String way : List.of("backward", "forward")) {
            assertEquals(0, balls.numbers(way, "point")[0], balls.number(way, "errorEstimate"));
            assertEquals(way.equals("forward") ? forward : backward, balls.number(way, "radius"), 1e-14);
            assertTrue(Vectors.isFinite(
                    Run.solved("0,1;0,3;0,4", "--formula=" + formula).numbers("balls", way, "radiusBounds")));
        }
    }

    /** To first order the radius is φ″ / 8, with φ″ = (1 + t²)^(−3/2) at the middle. */
    @Test
    void aGradientMaySaturate() {
        Tree balls = Run.solved("10000;10001", "--formula=sqrt(1+x^2)").at("balls");
        for (String way : List.of("backward", "forward")) {
            assertEquals(Math.pow(1 + 10000.5 * 10000.5, -1.5) / 8, balls.number(way, "radius"), 1e-20);
        }
    }

    @Test
    void softmaxOutputsAreOrdinaryInput() throws IOException {
        Tree balls =
                Run.solved(file("twelve-softmax.csv"), "--function=categorical").at("balls");
        assertEquals(Math.log(2), balls.number("forward", "radius"), 1e-14);
        assertEquals("unique", balls.text("backward", "status"));
        assertEquals(
                "unique",
                Run.solved(file("two-softmax.csv"), "--function=categorical").text("fits", "backward", "status"));
        // The Chernoff information of a binary symmetric channel is −ln 2√(p(1 − p)).
        assertEquals(
                -Math.log(2 * Math.sqrt(1e-15)),
                Run.solved("0.999999999999999,1e-15;1e-15,0.999999999999999", "--function=categorical")
                        .number("balls", "backward", "radius"),
                1e-13);
    }

    @Test
    void theFitOfTheNoisyTypewriterIsUniform() {
        Tree fit = Run.solved(table(26, 26, (i, j) -> (j - i + 26) % 26 < 2 ? 1 : 0), "--function=categorical")
                .at("fits", "forward");
        Arrays.stream(fit.numbers("point")).forEach(p -> assertEquals(1 / 26.0, p, fit.number("errorEstimate")));
        assertEquals(Math.log(13), fit.number("radius"), 1e-13);
    }

    @ParameterizedTest
    @CsvSource({"8, 16", "32, 16", "41, 64", "50, 30"})
    void quantisedChannelsGetAVerdictOnTheirFits(int inputs, int outputs) {
        for (String channel : List.of(
                table(inputs, outputs, (i, j) -> Math.exp(-Math.pow(10.0 * j / outputs - 2 - 6.0 * i / inputs, 2) / 2)),
                table(
                        inputs,
                        outputs,
                        (i, j) -> Math.pow(0.5 + 9.0 * i / inputs, j)
                                / IntStream.rangeClosed(1, j).asDoubleStream().reduce(1, (a, b) -> a * b)))) {
            Tree fits = Run.solved(channel, "--function=categorical").at("fits");
            fits.names().forEach(way -> assertNotEquals("undecided", fits.text(way, "status"), fits::toString));
        }
    }

    @Test
    void aResultThatSaysNothingIsNotUnique() {
        Tree center = Run.solved("-0.00130383603;0.000371415529", "--formula=abs(x)^20/20")
                .at("centers", "forward");
        assertTrue(
                center.text("status").equals("undecided") || center.number("errorEstimate") < 0.0017, center::toString);
    }
}
