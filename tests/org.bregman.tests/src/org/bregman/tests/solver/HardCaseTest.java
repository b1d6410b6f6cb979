package org.bregman.tests.solver;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.bregman.base.InputException;
import org.bregman.formula.Formulas;
import org.bregman.functions.LegendreFunction;
import org.bregman.tests.Checkout;
import org.bregman.tests.Expect;
import org.bregman.tests.Run;
import org.bregman.tests.Tree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Inputs whose answers are easy to get wrong, each against mpmath or a closed form. */
class HardCaseTest {
    /** The line of hard/cases.jsonl with an id. */
    static String line(String id) throws IOException {
        return Files.readAllLines(Checkout.data("hard/cases.jsonl")).stream()
                .filter(line -> Tree.parse(line).text("id").equals(id))
                .findFirst()
                .orElseThrow();
    }

    private static Tree answer(String id) throws IOException {
        return Run.piped(line(id), "batch", "-").json();
    }

    private static Tree right(String id) throws IOException {
        return Tree.parse(line(id)).at("right");
    }

    /** Under its own inverse covariance, a table's mean distance from its centroid is n(m − 1)/(2m). */
    @ParameterizedTest
    @CsvSource({"1e-2, 0", "1e-4, 0", "1e-4, 1e6", "1e-3, -7"})
    void aDerivedMatrixAddsNothingToTheError(double thickness, double offset) {
        Random random = new Random(1);
        StringBuilder table = new StringBuilder();
        for (int i = 0; i < 9; i++) {
            double a = random.nextGaussian();
            double b = random.nextGaussian();
            table.append(String.format(
                    Locale.ROOT, "%.7f,%.7f,%.4f;", a + offset, b, 1000 * (a + b + thickness * random.nextGaussian())));
        }
        Tree centroids = Run.solved(table.toString(), "--mahalanobis").at("centroids");
        for (String direction : List.of("forward", "backward")) {
            assertEquals(
                    4 / 3.0,
                    centroids.number(direction, "meanDistance"),
                    centroids.number(direction, "meanDistanceError"));
            assertTrue(centroids.number(direction, "meanDistanceError") < 1e-3);
        }
    }

    @Test
    void sharesThatAlmostSumToOneHaveTheirMeanDistance() {
        Tree got = Run.cli(
                        "solve",
                        Checkout.data("hard/shares.csv"),
                        "--mahalanobis",
                        "--only",
                        "forward-centroid",
                        "--format",
                        "json")
                .json()
                .at("centroids", "forward");
        assertEquals(9 / 7.0, got.number("meanDistance"), got.number("meanDistanceError"));
        assertTrue(got.number("meanDistanceError") < 1e-10);
    }

    @Test
    void correlatedColumnsHaveBothFits() {
        Tree fits = Run.solved("10.1,50.2; 20.3,68.5; 30.2,86.4; 15.7,60.3; 25.4,77.7", "--mahalanobis")
                .at("fits");
        assertArrayEquals(new double[] {21.22349, 70.21339}, fits.numbers("forward", "point"), 1e-5);
    }

    @Test
    void aDistanceByPointHasThatPointsRounding() throws IOException {
        Tree byPoint = answer("per-point-error").at("perPoint");
        double error = byPoint.numbers("forward-centroid-error")[0];
        assertEquals(
                right("per-point-error").number("distance of point 1"), byPoint.numbers("forward-centroid")[0], error);
        assertTrue(error < 1e-11);
    }

    /** The third point is (2, 4) but for a little, and with (2, 4) the solution is on the boundary of the conjugate's domain. */
    @ParameterizedTest
    @CsvSource({
        "4, empty",
        "3.99999999999999999, undecided",
        "4.00000000000000001, undecided",
        "4-1e-200, undecided",
        "3.9999, unique"
    })
    void onTheBoundaryMeansExactlyOnIt(String y, String status) {
        assertEquals(
                status, Run.solved("1,1; 1,2; 2," + y, "--function", "burg").text("centers", "forward", "status"));
    }

    @ParameterizedTest
    @CsvSource({"0.3, unique", "0.30000000000000000001, undecided"})
    void soItDoesForACenterThatMayLieThere(String last, String status) {
        assertEquals(
                status,
                Run.solved("0.2,0.8; 0.6,0.4; 0.7," + last, "--function", "negative-entropy")
                        .text("centers", "backward-pseudo", "status"));
    }

    @ParameterizedTest
    @CsvSource({"1, undefined", "0.99999999999999999999, undecided"})
    void andForAPoint(String first, String status) {
        assertEquals(
                status, Run.solved(first + "; 0.5", "--function", "fermi-dirac").text("centers", "backward", "status"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1,4; 2,2; 4,1", "1,9; 3,3; 9,1", "2,18; 6,6; 18,2", "0.1,0.4; 0.2,0.2; 0.4,0.1"})
    void collinearGradientsContradictEachOther(String points) {
        assertEquals(
                "inconsistent",
                Run.solved(points, "--function", "negative-entropy").text("centers", "backward-pseudo", "reason"));
    }

    @ParameterizedTest
    @CsvSource({"nan-bounds, backward, 1e-12", "close-states, forward, 1e-10"})
    void aBallNearTheEdgeOfWhatDoublesHoldIsFound(String id, String direction, double most) throws IOException {
        Tree ball = answer(id).at("balls", direction);
        assertEquals(right(id).number("radius"), ball.number("radius"), ball.number("radiusError"));
        assertTrue(ball.number("radiusError") < most);
    }

    @Test
    void nearlySingularStatesHaveTheirMeanDistance() throws IOException {
        Tree got = answer("diagonal-states").at("centroids", "forward");
        assertEquals(
                right("diagonal-states").number("meanDistance"),
                got.number("meanDistance"),
                got.number("meanDistanceError"));
        assertTrue(got.number("meanDistanceError") < 1e-17);
    }

    @Test
    void aFitUnderASlowConjugateIsFound() throws IOException {
        assertArrayEquals(
                right("endless-fit").numbers("candidate"),
                answer("endless-fit").numbers("fits", "backward", "candidate"),
                1e-7);
    }

    /** The Taylor coefficients at 0 are those of the Langevin and of the continuous Bernoulli distribution. */
    @ParameterizedTest
    @CsvSource({
        "log(sinh(x)/x), 0, 3",
        "log((exp(x)-1)/x), 0.5, 12",
        "sum(log(sinh(x)/x)) + 0, 0, 3",
        "log(sinh(sqrt(sum(x^2)))/sqrt(sum(x^2))), 0, 3"
    })
    void aRemovableSingularityIsNoFaultAndCostsNoDigit(String formula, double mean, double precision) {
        LegendreFunction f = Formulas.compileAny(formula, "R", Map.of());
        for (double t : new double[] {0, 1e-120, -1e-30, 1e-9}) {
            double[] x = {t};
            assertEquals(mean * t + t * t / (2 * precision), f.value(x), 1e-15 * Math.abs(f.value(x)));
            assertEquals(mean + t / precision, f.gradient(x)[0], 1e-15 * Math.abs(f.gradient(x)[0]));
            assertEquals(1 / precision, f.hessianTimes(x, new double[] {1})[0], 1e-8);
            assertEquals(t * t / (2 * precision), f.distance(x, new double[1]), 1e-15 * t * t);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"x^2+1/x", "x^2+abs(x)/x", "x^2-log(abs(x))", "1/x^2"})
    void aPoleOrAJumpIsStillRefused(String formula) {
        Expect.mentions(
                assertThrows(InputException.class, () -> Formulas.compile(formula, "R", Map.of()))
                        .getMessage(),
                "x = 0");
    }

    @Test
    void aSweepSaysWhatSolveSays() {
        Run sweep = Run.piped(
                "1\n2",
                "sweep",
                "-",
                "--formula",
                "x^p/(p*(p-1))",
                "--domain",
                "(0,inf)",
                "--param",
                "p=-1",
                "--vary",
                "p",
                "--from",
                1.5,
                "--to",
                2,
                "--steps",
                3);
        Expect.mentions(sweep.err(), "At p = 1.5 and 2 more values", "is not a Legendre function");
    }
}
