package org.bregman.tests.iterations;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bregman.functions.numerics.Vectors;
import org.bregman.tests.Checkout;
import org.bregman.tests.Expect;
import org.bregman.tests.Run;
import org.bregman.tests.Tree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** When a run is called converged: at any scale, with small probabilities, with zero margins, and never in a stall. */
class StoppingTest {
    private static final String TABLE =
            "{'function':'negative-entropy','start':[[%s,%s,%s],[%s,%s,%s]],'sets':[{'rowSums':[%s,%s]},{'columnSums':[%s,%s,%s]}]%s}";

    private static Tree run(String problem, String method) {
        return Run.piped(problem.replace('\'', '"'), "iterate", "-", "--method", method, "--format", "json")
                .json()
                .at("runs", method);
    }

    private static Tree file(String name, String method) throws IOException {
        return run(Files.readString(Checkout.data("faults/" + name + ".json")), method);
    }

    private static String table(int exponent, String more) {
        return TABLE.formatted(Stream.concat(
                        IntStream.of(20, 7, 3, 5, 9, 11, 30, 70, 10, 20, 70).mapToObj(t -> t + "e" + exponent),
                        Stream.of(more))
                .toArray());
    }

    private static double[] limit(Tree run) {
        assertEquals("converged", run.text("status"), run::toString);
        return run.numbers("point");
    }

    @ParameterizedTest
    @ValueSource(ints = {-100, -30, -12, 12, 30, 100})
    void scalingAProblemOnlyScalesItsLimit(int exponent) {
        double scale = Double.parseDouble("1e" + exponent);
        for (String method : List.of("cyclic", "crm")) {
            double[] plain = limit(run(table(0, ""), method));
            assertEquals(8.2745718745, plain[1], 1e-6);
            assertArrayEquals(plain, Vectors.times(1 / scale, limit(run(table(exponent, ""), method))), 1e-6);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void soDoesScalingRandomPlanesAndBalls(int seed) {
        Random random = new Random(seed * 7919L);
        int[] numbers = random.ints(9, 1, 10).toArray();
        IntFunction<String> problem = exponent -> ("{'function':'energy','start':[%d#,-%d#,%d#],'sets':["
                        + "{'equations':[[%d,%d,-%d,1#]]},{'ball':{'center':[0,0,0],'radius':%d#}}]}")
                .formatted(Arrays.stream(numbers).boxed().toArray())
                .replace("#", "e" + exponent);
        double[] plain = limit(run(problem.apply(0), "cyclic"));
        for (int exponent : new int[] {-30, 30}) {
            assertArrayEquals(
                    plain, Vectors.times(Math.pow(10, -exponent), limit(run(problem.apply(exponent), "cyclic"))), 1e-6);
        }
    }

    @Test
    void theDefaultRuleSuitsSmallAndLargeUnits() throws IOException {
        assertEquals(8.2745718745e-12, limit(file("tiny-masses", "cyclic"))[1], 1e-18);
        assertEquals(8.5e-10, limit(file("dti-default-gap", "cyclic"))[0], 1e-11);
        assertEquals(
                131234567, Arrays.stream(limit(file("population", "crm")), 0, 3).sum(), 1);
    }

    @Test
    void aGapThatIsOutOfProportionGetsANote() {
        Expect.mentions(
                run(table(-12, ",'stop':{'gap':1e-6}"), "cyclic").at("notes").toString(), "large beside the data");
        Expect.mentions(
                run(table(12, ",'stop':{'gap':1e-9,'iterations':200}"), "cyclic")
                        .at("notes")
                        .toString(),
                "rounding");
    }

    @Test
    void smallProbabilitiesKeepTheirDigits() throws IOException {
        assertArrayEquals(new double[] {.1, .3, .6}, limit(file("categorical-iterate-wrong-limit", "cyclic")), 1e-14);
        assertArrayEquals(
                new double[] {.1, .3, .6},
                limit(run(
                        "{'function':'categorical','start':[0.5,0.5,1e-17],'sets':[{'equations':[[0,1,2,1.5]]},{'equations':[[1,0,0,0.1]]}]}",
                        "crm")),
                1e-13);
    }

    @Test
    void aStallIsNotConvergence() throws IOException {
        Tree run = file("sinkhorn-step-converged", "cyclic");
        assertArrayEquals(new double[] {.3, 0, .3, .4}, limit(run), 1e-6);
    }

    @Test
    void equationsMayForceCoordinatesOntoTheBoundary() throws IOException {
        assertArrayEquals(new double[] {0, 0, 2, 4}, limit(file("zero-margin", "cyclic")), 1e-12);
        assertArrayEquals(
                new double[] {0, 0, 18 / 7.0, 24 / 7.0},
                Run.cli(
                                "project",
                                "--keep-zeros",
                                "--point=1 2 3 4",
                                "--equations=1 1 0 0 0; 0 0 1 1 6",
                                "--format=json")
                        .json()
                        .numbers("point"),
                1e-14);
    }

    @Test
    void aSharpKernelIsProjected() {
        Tree found = Run.cli(
                        "project",
                        "--point=1 1.7e-145 1.7e-145 1",
                        "--equations=1 1 0 0 14; 0 0 1 1 12; 1 0 1 0 14; 0 1 0 1 12",
                        "--format=json")
                .json();
        assertArrayEquals(new double[] {14, 0, 0, 12}, found.numbers("point"), 1e-12);
        assertEquals(14 * Math.log(14) + 12 * Math.log(12) - 24, found.number("distance"), 1e-10);
    }

    @Test
    void totalsThatDifferAreNamed() throws IOException {
        Run run = Run.cli("iterate", Checkout.data("faults/totals-differ.json"));
        Expect.mentions(run.out() + run.err(), "100", "101");
    }

    @Test
    void aMethodWithNoCenterNamesOneThatNeedsNone() {
        String sets = IntStream.range(0, 6)
                .mapToObj(k ->
                        "{'halfspace':[" + Math.cos(2.4 * k) + "," + Math.sin(2.4 * k) + "," + (1 + k / 7.0) + "]}")
                .collect(Collectors.joining(","));
        Tree run = run("{'function':'energy','start':[90,50],'sets':[" + sets + "]}", "crm");
        assertEquals("failed", run.text("status"));
        Expect.mentions(run.text("message"), "cyclic");
    }
}
