package org.bregman.tests.iterations;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.bregman.formula.Formulas;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.StandardFunctions;
import org.bregman.functions.numerics.Vectors;
import org.bregman.iterations.ConvexSet;
import org.bregman.iterations.Distances;
import org.bregman.iterations.Feasibility;
import org.bregman.iterations.Method;
import org.bregman.iterations.PointMap;
import org.bregman.iterations.StopRule;
import org.bregman.model.FunctionChoice;
import org.bregman.model.Problem;
import org.bregman.model.Workspace;
import org.bregman.model.examples.Examples;
import org.bregman.model.files.WorkspaceFile;
import org.bregman.model.problems.LinearText;
import org.bregman.model.problems.Numbers;
import org.bregman.model.problems.RowsSet;
import org.bregman.study.ChosenFunction;
import org.bregman.study.runs.Race;
import org.bregman.study.runs.StartOutcomes;
import org.bregman.tests.Checkout;
import org.bregman.tests.Expect;
import org.bregman.tests.Run;
import org.bregman.tests.Tree;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Typed methods, best approximation, and comparisons over many problems and starts. */
@Tag("product")
class OwnMethodTest {
    private static final String DISCS =
            "\"function\": \"energy\", \"sets\": [{\"ball\": {\"center\": [-0.8, 0], \"radius\": 1}}, {\"ball\": {\"center\": [0.8, 0], \"radius\": 1}}]";

    static Stream<String> references() throws IOException {
        return Stream.concat(
                Files.readAllLines(Checkout.data("methods.jsonl")).stream(),
                Files.readAllLines(Checkout.data("steps.jsonl")).stream());
    }

    private static org.bregman.iterations.Run run(
            LegendreFunction f, Method method, StopRule stop, double[] start, ConvexSet... sets) {
        return Feasibility.of(f, List.of(sets), start, false).run(method, stop);
    }

    @ParameterizedTest(name = "case {index}")
    @MethodSource("references")
    void theReferenceCasesAgree(String line) {
        Tree runs = Run.piped(line, "batch", "-").json().at("runs");
        Tree all = Tree.parse(line).at("expected");
        for (String key : all.names()) {
            Tree expected = all.at(key);
            Tree got = runs.at(key.substring("runs.".length()));
            assertEquals(expected.text("status"), got.text("status"), key);
            if (expected.has("point")) {
                assertArrayEquals(expected.numbers("point"), got.numbers("point"), expected.number("tolerance"), key);
            }
        }
    }

    /** From (1, 3) the first round ends at (0.5, −0.5), which is in both sets. The nearest common point is the origin. */
    @Test
    void dykstraDoesNotStopAtAFeasiblePointThatIsNotTheNearest() {
        ConvexSet[] sets = {ConvexSet.halfSpace(0, 1, 0), ConvexSet.halfSpace(1, 1, 0)};
        double[] start = {1, 3};
        org.bregman.iterations.Run first =
                run(StandardFunctions.ENERGY, Method.DYKSTRA, StopRule.DEFAULT.withIterations(1), start, sets);
        assertArrayEquals(new double[] {0.5, -0.5}, first.point(), 1e-15);
        assertEquals(0, first.gap().orElseThrow().value(), 1e-15);
        assertEquals("stopped", first.status());
        Expect.mentions(first.message(), "may not yet be the nearest");
        for (StopRule rule :
                List.of(StopRule.DEFAULT, StopRule.DEFAULT.withGap(1e-10), StopRule.DEFAULT.withStep(1e-10))) {
            org.bregman.iterations.Run whole = run(StandardFunctions.ENERGY, Method.DYKSTRA, rule, start, sets);
            assertEquals("converged", whole.status());
            assertArrayEquals(new double[2], whole.point(), 1e-8);
            assertArrayEquals(
                    whole.trace().get(3).point().orElseThrow(),
                    whole.step(3).next().orElseThrow());
        }
    }

    /** Between a box and a line the iterate stands still for many rounds while the corrections grow . */
    @Test
    void norWhileItStandsStill() {
        org.bregman.iterations.Run run = run(
                StandardFunctions.ENERGY,
                Method.DYKSTRA,
                StopRule.DEFAULT.withStep(1e-9),
                new double[] {-49, 50},
                ConvexSet.box(new double[] {-1, -1}, new double[] {1, 1}),
                ConvexSet.equations(new double[] {1, 1, 1}));
        assertArrayEquals(
                run.trace().get(5).point().orElseThrow(),
                run.trace().get(6).point().orElseThrow(),
                1e-12);
        assertEquals("converged", run.status());
        assertArrayEquals(new double[] {0, 1}, run.point(), 1e-7);
    }

    @ParameterizedTest
    @ValueSource(strings = {"energy", "negative-entropy", "burg", "fermi-dirac"})
    void theTwoIdentitiesHoldAlongSeededRuns(String function) {
        LegendreFunction f = ChosenFunction.of(FunctionChoice.of(function)).function();
        Random random = new Random(7);
        for (int trial = 0; trial < 10; trial++) {
            double[] start = random.doubles(5, 0.3, 0.7).toArray();
            double[] constant = DoubleStream.generate(() -> 0.45).limit(5).toArray();
            org.bregman.iterations.Run forward = Feasibility.of(
                            f,
                            List.of(),
                            List.of(PointMap.permutation(2, 1, 3, 4, 5), PointMap.permutation(2, 3, 4, 5, 1)),
                            start,
                            false)
                    .run(Method.typed("forward(x, T1 x, T2 x)"), StopRule.DEFAULT.withIterations(6));
            along(
                    forward,
                    (x, c) -> assertEquals(f.distance(x, constant), f.distance(x, c) + f.distance(c, constant), 1e-13));
            double[] z = random.doubles(5, 0.4, 0.6).toArray();
            ConvexSet[] planes = Stream.generate(() -> random.doubles(6, -1, 1).toArray())
                    .limit(3)
                    .map(row -> {
                        row[5] = Vectors.dot(Arrays.copyOf(row, 5), z);
                        return ConvexSet.equations(row);
                    })
                    .toArray(ConvexSet[]::new);
            org.bregman.iterations.Run dual = run(
                    f,
                    Method.typed("dual-backward(x, R2 x, R3 R2 x)"),
                    StopRule.DEFAULT.withTarget(z, 0).withIterations(4),
                    start,
                    planes);
            along(dual, (x, c) -> assertEquals(f.distance(z, x), f.distance(z, c) + f.distance(c, x), 1e-13));
            assertEquals(
                    OptionalInt.empty(), Distances.firstRise(dual.distances().to()));
            Distances.Sample first = dual.distances().from().getFirst();
            assertEquals(f.distance(start, z), first.value(), first.error());
        }
    }

    private static void along(org.bregman.iterations.Run run, BiConsumer<double[], double[]> check) {
        assertTrue(run.iterations() > 0, run.message());
        for (int k = 1; k <= run.iterations(); k++) {
            check.accept(run.step(k).from(), run.step(k).next().orElseThrow());
        }
    }

    @Test
    void aBuiltInMethodsTextTakesItsSteps() {
        ConvexSet[] sets = {
            ConvexSet.equations(new double[] {1, 1, 1, 1, 1}),
            ConvexSet.equations(new double[] {1, 2, 3, 4, 2}),
            ConvexSet.halfSpace(1, 0, 0, 0, 0.3)
        };
        for (Method method :
                Method.all().stream().filter(each -> each.text(3).isPresent()).toList()) {
            List<org.bregman.iterations.Run> both = Stream.of(
                            method, Method.typed(method.text(3).orElseThrow()))
                    .map(each -> run(
                            StandardFunctions.NEGATIVE_ENTROPY,
                            each,
                            StopRule.DEFAULT.withIterations(3),
                            new double[] {0.5, 0.3, 0.2, 0.2},
                            sets))
                    .toList();
            assertArrayEquals(both.get(0).point(), both.get(1).point(), method.id());
            assertEquals(both.get(0).projections(), both.get(1).projections());
        }
    }

    @Test
    void aRiseIsReportedAsSeen() {
        String problem = "{" + DISCS
                + ", \"start\": [2.1, -2.8], \"methods\": [\"forward(T1 x)\"], \"maps\": [{\"formulas\": [\"2*x1\", \"x2\"]}], \"stop\": {\"target\": [0, 0], \"within\": 0, \"iterations\": 3}}";
        Expect.mentions(Run.piped(problem, "iterate", "-").ok(), "D(x, z) rose at iteration 1", "is no proof");
        assertEquals(
                1,
                Run.piped(problem, "batch", "-")
                        .json()
                        .number("runs", "forward(T1 x)", "distances", "toIterate", "firstRise"));
        assertFalse(Run.piped(problem, "iterate", "-", "--method", "cyclic,forward(x, P₁(x))", "--format", "json")
                .json()
                .at("runs", "cyclic")
                .has("distances"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "forward(x, T3 x)        | The point T3 x of the method forward(x, T3 x) needs T3, but the problem has only 1 map",
                "forward(x, P1 x)        | the problem has no set",
                "forward(x, Q1 x)        | At column 12",
                "middle(x)               | The centers are backward",
                "forward(x, T1 x         | is missing",
                "cyclic                  | needs a set",
                "forward(x, T1 T1 x)     | Iteration 1: The point T1 T1 x has -1 in coordinate 1, which is not in the interior of the domain",
            })
    void aFaultHasItsPlace(String method, String message) {
        Run run = Run.piped(
                "{\"function\": \"burg\", \"start\": [3, 1], \"maps\": [{\"formulas\": [\"x1 - 2\", \"x2\"]}], \"methods\": [\""
                        + method + "\"]}",
                "iterate",
                "-");
        Expect.mentions(run.out() + run.err(), message);
    }

    @Test
    void aMissingCenterEndsTheRunWithItsReason() {
        Expect.mentions(
                Run.piped(
                                "{\"function\": \"energy\", \"start\": [3, 1], \"sets\": [{\"halfspace\": [1, 0, 0]}], \"methods\": [\"forward(x, P1 x, R1 x)\"]}",
                                "iterate",
                                "-")
                        .ok(),
                "failed",
                "Iteration 1: The forward center of the step's 3 points is empty");
    }

    @Test
    void theNewSetsProjectAsTheyShould() {
        double[] start = {0.9, -0.4, 0.5};
        assertArrayEquals(
                new double[] {0.7, 0, 0.3},
                run(StandardFunctions.ENERGY, Method.CYCLIC, StopRule.DEFAULT, start, ConvexSet.simplex(1))
                        .point(),
                1e-15);
        assertArrayEquals(
                new double[] {0.7, 0, 0.3},
                run(
                                Formulas.compileAny("x1^2+x2^2+x3^2", "R", Map.of()),
                                Method.CYCLIC,
                                StopRule.DEFAULT,
                                start,
                                ConvexSet.simplex(1))
                        .point(),
                1e-14);
        assertArrayEquals(
                new double[] {0.25, 0.75},
                run(
                                StandardFunctions.NEGATIVE_ENTROPY,
                                Method.CYCLIC,
                                StopRule.DEFAULT,
                                new double[] {1, 3},
                                ConvexSet.simplex(1))
                        .point(),
                1e-15);
        Run.piped(
                        "{\"function\": \"burg\", \"start\": [1, 2, 2, 1], \"sets\": [{\"semidefinite\": {}}]}",
                        "iterate",
                        "-")
                .refused(1, "Set 1 (semidefinite): it has no projection under this function");
    }

    @Test
    void aProblemIsSavedInTheOldestFormatThatHoldsIt(@TempDir Path folder) throws IOException {
        for (Problem problem : Examples.PROBLEMS) {
            Path file = folder.resolve(problem.name().replace(':', ' ') + ".bregman");
            WorkspaceFile.save(file, Workspace.EMPTY.with(problem), WorkspaceFile.ABSENT);
            assertEquals(
                    problem.statement(),
                    WorkspaceFile.read(file).workspace().problems().getFirst().statement());
            Expect.mentions(
                    Files.readString(file),
                    "\"version\": "
                            + (Examples.PROBLEMS.indexOf(problem) < 5
                                    ? 2
                                    : Examples.PROBLEMS.indexOf(problem) < 7 ? 3 : 4));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "x1 + x2 + x3 = 1          | x₁ + x₂ + x₃ = 1         | 1 1 1 1",
                "2x₁ − 1e-3*x3 = 4 - x2    | 2x₁ + x₂ − 1e-3x₃ = 4    | 2 1 -0.001 4",
                "x1/4 - (1+1) x2 + 3 = x1  | (1/4-1)x₁ + (-(1+1))x₂ = −3 | -0.75 -2 0 -3"
            })
    void equationsAreReadAndShownAsTheyAreWritten(String typed, String shown, String row) {
        Numbers read = LinearText.EQUATIONS.read(typed, 3);
        assertArrayEquals(Numbers.typed(row).vector(""), read.vector(""));
        assertEquals(shown, RowsSet.equations(read).brief());
        assertArrayEquals(read.vector(""), LinearText.EQUATIONS.read(shown, 3).vector(""));
        Expect.refusal(() -> LinearText.EQUATIONS.read(typed + " + x1*x2", 3), "neither a number nor a multiple");
    }

    @Test
    void aProfileCountsTheProblemsWithinEachFactor(@TempDir Path folder) throws IOException {
        String rule = ", \"stop\": {\"step\": 1e-6, \"iterations\": 50}}\n";
        Path file = Files.writeString(
                folder.resolve("p.jsonl"),
                "{" + DISCS + ", \"id\": \"=a\", \"start\": [2.1, -2.8]" + rule + "{" + DISCS + ", \"start\": [0, 0]"
                        + rule + "{\"function\": \"burg\", \"start\": [1, 1], \"sets\": [{\"equations\": [[1, 1, 1]]}]"
                        + rule);
        // The published counts on the discs are 6 and 3.
        Expect.mentions(
                Run.cli(
                                "profile",
                                file,
                                "--method",
                                "cyclic,product-crm",
                                "--format",
                                "csv",
                                "-o",
                                folder.resolve("p.tex"))
                        .ok()
                        .replaceAll(",[^,\n]*(,[^,\n]*\n)", "$1"),
                "'=a,cyclic,converged,6,12,2\n",
                "'=a,product-crm,converged,3,6,1\n",
                "\"p, line 3\",product-crm,unsuited");
        Expect.compiles(folder.resolve("p.tex"));
        Expect.mentions(
                Run.cli("profile", file, "--method", "cyclic,product-crm").ok().replaceAll(" +", " "),
                "cyclic 3 of 3 2 of 3",
                "product-crm 2 of 3 2 of 3");
        Files.writeString(file, "{\"start\": 1,}\n", StandardOpenOption.APPEND);
        Run.cli("profile", file).refused(1, "line 4");
    }

    @Test
    void theMapOfStartsAgreesWithSingleRuns(@TempDir Path folder) throws IOException {
        Race race = Race.of(Examples.PROBLEMS.getFirst(), new Race.Progress());
        assertEquals(
                List.of(6, 1),
                StartOutcomes.of(race, Method.CYCLIC, List.of(List.of(new double[] {2.1, -2.8}, new double[] {0, 0})))
                        .getFirst()
                        .stream()
                        .map(tally -> tally.orElseThrow().iterations())
                        .toList());
        Run.piped(
                        "{" + DISCS + ", \"start\": [2.1, -2.8]}",
                        "plot",
                        "-",
                        "--picture",
                        "starts",
                        "--size",
                        "300x300",
                        "-o",
                        folder.resolve("s.svg"))
                .ok();
        Expect.mentions(Files.readString(folder.resolve("s.svg")), "Iterations from each start");
    }
}
