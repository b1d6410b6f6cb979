package org.bregman.tests.iterations;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.StandardFunctions;
import org.bregman.functions.numerics.Indices;
import org.bregman.functions.numerics.Matrices;
import org.bregman.functions.numerics.Vectors;
import org.bregman.io.problems.ArrayFiles;
import org.bregman.io.table.ReadLog;
import org.bregman.iterations.ConvexSet;
import org.bregman.iterations.Feasibility;
import org.bregman.iterations.LinearRows;
import org.bregman.iterations.Method;
import org.bregman.iterations.StopRule;
import org.bregman.model.FunctionChoice;
import org.bregman.model.files.WorkspaceFile;
import org.bregman.study.ChosenFunction;
import org.bregman.tests.Checkout;
import org.bregman.tests.Expect;
import org.bregman.tests.Mutations;
import org.bregman.tests.Run;
import org.bregman.tests.Tree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Problems of sparse rows, from files, and from a start that is given by its gradient. */
class SparseProblemTest {
    private static final String RAYS =
            "%%MatrixMarket matrix coordinate real general\r\n% rays\r\n3 4 7\r\n1 2 1\r\n1 1 0.5\r\n2 3 2\r\n2 4 1\r\n3 3 1\r\n3 1 1\r\n1 1 0.5\r\n";

    private static double[][] rows(Random random, int count, double[] inside, double share) {
        return Matrices.of(count, i -> {
            double unit = Math.pow(10, random.nextInt(-100, 100));
            boolean equal = random.nextBoolean();
            double[] a = Vectors.of(
                    inside.length,
                    j -> j == i % inside.length || random.nextDouble() < share
                            ? unit * (equal ? 1 : random.nextGaussian())
                            : 0);
            return MathArrays.concatenate(a, new double[] {Vectors.dot(a, inside)});
        });
    }

    private static LinearRows linear(double[][] rows) {
        int n = rows[0].length - 1;
        return LinearRows.of(
                Matrices.map(rows, row -> Arrays.copyOf(row, n)), Vectors.of(rows.length, i -> rows[i][n]));
    }

    /** The sets of whole rows are themselves held to high precision by the reference cases. */
    @ParameterizedTest
    @ValueSource(strings = {"energy", "negative-entropy", "burg", "fermi-dirac", "negative-sqrt"})
    void singleRowsTakeTheStepsOfWholeOnes(String function) {
        LegendreFunction f = ChosenFunction.of(FunctionChoice.of(function)).function();
        Random random = new Random(3);
        for (int trial = 0; trial < 20; trial++) {
            double[][] rows = rows(random, 5, random.doubles(8, 0.3, 0.7).toArray(), 0.3);
            double[] start = random.doubles(8, 0.2, 0.8)
                    .map(t -> random.nextInt(8) == 0 ? t * 1e-6 : t)
                    .toArray();
            boolean atMost = trial % 2 == 1;
            Feasibility single = Feasibility.of(
                    f, atMost ? linear(rows).eachHalfSpace() : linear(rows).eachEquation(), start, false);
            Feasibility whole = Feasibility.of(
                    f,
                    Stream.of(rows)
                            .map(row -> atMost ? ConvexSet.halfSpace(row) : ConvexSet.equations(row))
                            .toList(),
                    start,
                    false);
            for (Method method : List.of(
                    Method.CYCLIC,
                    Method.SIMULTANEOUS,
                    Method.DYKSTRA,
                    Method.typed("mean(Pall x)"),
                    Method.typed("i = farthest; Pi x"))) {
                org.bregman.iterations.Run ours =
                        single.run(method, StopRule.DEFAULT.withGap(0).withIterations(3));
                org.bregman.iterations.Run theirs =
                        whole.run(method, StopRule.DEFAULT.withGap(0).withIterations(3));
                if (theirs.outcome() != org.bregman.iterations.Run.Outcome.FAILED) {
                    assertArrayEquals(theirs.point(), ours.point(), 1e-9, method + " " + trial + " " + ours.message());
                    assertEquals(
                            theirs.gap().orElseThrow().value(),
                            ours.gap().orElseThrow().value(),
                            1e-9);
                }
            }
        }
    }

    /** Under the entropy, the projection onto x₁ + 2x₂ = b scales by u and u², where u solves a quadratic. */
    @Test
    void theGapOfARowIsWithinItsEstimate() {
        for (double size : new double[] {1e-200, 1e-8, 1, 1e30}) {
            MathContext digits = new MathContext(50);
            BigDecimal u = new BigDecimal(1 + 8 * 2 * 7)
                    .sqrt(digits)
                    .subtract(BigDecimal.ONE)
                    .divide(new BigDecimal(8), digits);
            double truth = Math.hypot(
                    u.subtract(BigDecimal.ONE).doubleValue(),
                    2 * u.pow(2).subtract(BigDecimal.ONE).doubleValue());
            double unit = Math.scalb(1.0, Math.getExponent(size));
            Feasibility problem = Feasibility.of(
                    StandardFunctions.NEGATIVE_ENTROPY,
                    linear(new double[][] {{1, 2, 7 * unit}}).eachEquation(),
                    new double[] {unit, 2 * unit},
                    false);
            org.bregman.iterations.Run.Measure gap = problem.run(Method.typed("x"), StopRule.DEFAULT.withIterations(1))
                    .gap()
                    .orElseThrow();
            assertEquals(truth * unit, gap.value(), gap.error());
            assertTrue(gap.error() < 1e-10 * gap.value());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"energy", "negative-entropy", "fermi-dirac"})
    void aPolyhedronsProjectionIsWhereDykstrasMethodEnds(String function) {
        LegendreFunction f = ChosenFunction.of(FunctionChoice.of(function)).function();
        Random random = new Random(4);
        for (int trial = 0; trial < 10; trial++) {
            double[][] rows = rows(random, 9, random.doubles(5, 0.3, 0.7).toArray(), 0.6);
            Stream.of(rows).forEach(row -> row[5] += 0.05 * Vectors.maxAbs(row));
            double[] start = random.doubles(5, 0.01, 0.99).toArray();
            assertArrayEquals(
                    Feasibility.of(f, linear(rows).eachHalfSpace(), start, false)
                            .run(Method.DYKSTRA, StopRule.DEFAULT.withGap(1e-13))
                            .point(),
                    Feasibility.of(f, List.of(linear(rows).halfSpaces()), start, false)
                            .run(Method.CYCLIC, StopRule.DEFAULT.withIterations(1))
                            .point(),
                    1e-8);
        }
        Run.piped(
                        "{\"function\": \"energy\", \"start\": [0], \"sets\": [{\"halfspaces\": [[1, -1], [-1, -1]]}]}",
                        "iterate",
                        "-")
                .refused(1, "Set 1 (halfspaces): it is empty");
    }

    /** Row i says x₂ᵢ + x₂ᵢ₊₁ = i + 1, so from equal entries both become half of that. */
    private static LinearRows pairs(int count) {
        return LinearRows.sparse(
                2 * count,
                Indices.of(count + 1, i -> 2 * i),
                Indices.upTo(2 * count),
                Vectors.filled(2 * count, 1),
                Vectors.of(count, i -> i + 1));
    }

    @Test
    void manyRowsAreNeverWrittenOut() {
        int count = 50_000;
        double[] halves = Vectors.of(2 * count, j -> (j / 2 + 1) / 2.0);
        Feasibility problem = Feasibility.of(
                StandardFunctions.NEGATIVE_ENTROPY, pairs(count).eachEquation(), Vectors.filled(2 * count, 1), false);
        for (Method method : List.of(
                Method.CYCLIC,
                Method.DYKSTRA,
                Method.typed("i = random; Pi x"),
                Method.typed("a = 1.1; i = next; dual((1-a)*x + a*Pi x)"))) {
            org.bregman.iterations.Run run =
                    problem.run(method, StopRule.DEFAULT.withGap(1e-7).withIterations(40 * count));
            assertArrayEquals(halves, run.point(), 1e-7, method.id());
            assertArrayEquals(run.point(), run.step(run.iterations()).next().orElseThrow(), 1e-9);
            assertTrue(run.isProjectionCostly());
        }
        Expect.mentions(problem.objection(Method.CRM).orElseThrow(), "25,000,000", "cyclic");
        Feasibility whole = Feasibility.of(
                StandardFunctions.ENERGY, List.of(pairs(count).equations()), new double[2 * count], false);
        assertArrayEquals(halves, whole.run(Method.CYCLIC, StopRule.DEFAULT).point(), 1e-9);
    }

    @Test
    void aCostlyProjectionIsLeftOutUnlessItIsAskedFor() {
        int count = 8000;
        String matrix = "{\"shape\": [8000, 8000], \"rows\": %s, \"columns\": %1$s, \"entries\": %1$s}"
                .formatted(Arrays.toString(Indices.of(count, i -> i + 1)));
        String problem =
                "{\"function\": \"energy\", \"start\": %s, \"sets\": [{\"equations\": {\"matrix\": %s, \"values\": %1$s}, \"eachRow\": true}]}"
                        .formatted(Arrays.toString(Vectors.filled(count, 1)), matrix);
        Tree spared = Run.piped(problem, "batch", "-").json().at("runs", "cyclic");
        assertFalse(spared.has("distanceToProjection"));
        Expect.mentions(spared.at("notes").toString(), "is left out");
        assertEquals(
                0,
                Run.piped(problem, "iterate", "-", "--distance-to-projection", "--format", "json")
                        .json()
                        .number("runs", "cyclic", "distanceToProjection"),
                1e-13);
    }

    @Test
    void arraysComeFromFilesAndStayInTheWorkspace(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("A.mtx"), RAYS);
        Files.writeString(folder.resolve("b.csv"), "sum\n3\n10\n4\n");
        Files.writeString(folder.resolve("x.txt"), "[1 2; 3 4]");
        Path file = Files.writeString(
                folder.resolve("p.json"),
                "{\"function\": \"burg\", \"start\": {\"file\": \"x.txt\"}, \"sets\": [{\"equations\": {\"matrix\": {\"file\": \"A.mtx\"}, \"values\": {\"file\": \"b.csv\"}}, \"eachRow\": true}]}");
        Tree answer = Run.cli("batch", file).json();
        assertEquals(0, answer.number("runs", "cyclic", "gap"));
        Expect.mentions(answer.at("fileNotes").toString(), "A.mtx: Summed 1 repeated entry", "b.csv: Took line 1");
        Path saved = folder.resolve("w.bregman");
        Run.cli("import", file, "--into", saved).ok();
        Files.delete(folder.resolve("A.mtx"));
        assertArrayEquals(
                new double[] {1, 2, 3, 4},
                Run.cli("iterate", saved, "--format", "json").json().numbers("runs", "cyclic", "point"));
        Expect.mentions(Files.readString(saved), "\"shape\": [3, 4]");
        Run.cli("iterate", file).refused(1, "line 1", "A.mtx", "no such file");
        Files.writeString(
                saved,
                Files.readString(saved).replaceFirst("\"start\": \\[[^a-z]*\\],", "\"start\": {\"file\": \"x.txt\"},"));
        Run.cli("iterate", saved).refused(1, "reads no other file");
    }

    @ParameterizedTest
    @ValueSource(strings = {"sparse-csr.npz", "sparse-csc.npz", "sparse-coo.npz", "sparse-rays.mat"})
    void sparseFilesStaySparse(String name, @TempDir Path folder) throws IOException {
        Path file = Checkout.data("files/" + name);
        assertArrayEquals(
                new double[][] {{1, 1, 0, 0}, {0, 0, 2, 1}, {1, 0, 1, 0}},
                ArrayFiles.read(file, Optional.empty(), new ReadLog())
                        .sparse()
                        .orElseThrow()
                        .full());
        mutate(Files.readAllBytes(file), folder);
    }

    private static void mutate(byte[] bytes, Path folder) throws IOException {
        Mutations.areReadOrRefused(bytes, damaged -> {
            try {
                ArrayFiles.read(Files.write(folder.resolve("damaged"), damaged), Optional.empty(), new ReadLog());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    @Test
    void aDamagedMatrixMarketFileNamesItsLine(@TempDir Path folder) throws IOException {
        Map.of(
                        "2 5 1",
                        "line 7 of this Matrix Market file: 5 is not",
                        "2 4 1x",
                        "\"1x\" is not",
                        "2 4",
                        "too few",
                        "2 4 1 1",
                        "more numbers",
                        "",
                        "fewer entries")
                .forEach((line, why) -> Expect.refusal(
                        () -> ArrayFiles.read(
                                Files.writeString(folder.resolve("A.mtx"), RAYS.replace("2 4 1", line)),
                                Optional.empty(),
                                new ReadLog()),
                        why));
        Expect.refusal(
                () -> ArrayFiles.read(
                        Files.writeString(folder.resolve("A.mtx"), RAYS.replace("3 4 7", "2000001 4 7")),
                        Optional.empty(),
                        new ReadLog()),
                "2,000,000 rows");
        mutate(RAYS.getBytes(StandardCharsets.UTF_8), folder);
    }

    @Test
    void whatFormatFourAddsToAProblemOpensWhole(@TempDir Path folder) throws IOException {
        Path kept = Checkout.data("format-4-problems.bregman");
        Path copy = folder.resolve("copy.bregman");
        WorkspaceFile.update(copy, old -> WorkspaceFile.read(kept).workspace());
        assertEquals(Files.readString(kept), Files.readString(copy));
        Tree run = Run.cli("iterate", kept, "--method", "dykstra", "--format", "json")
                .json()
                .at("runs", "dykstra");
        assertArrayEquals(new double[] {2, 0, 0, 0.5}, run.numbers("point"), 1e-7);
        Mutations.areReadOrRefused(Files.readAllBytes(kept), damaged -> WorkspaceFile.read(copy, damaged));
    }

    private static Tree fault(String name) {
        return Run.cli("iterate", Checkout.data("faults/" + name), "--format", "json")
                .json()
                .at("runs");
    }

    @Test
    void problemsThatCouldNotBePosed() {
        assertArrayEquals(
                new double[] {0.75, -0.25, 0}, fault("one-norm-ball.json").numbers("dykstra", "point"), 1e-14);
        assertArrayEquals(new double[] {2, 1}, fault("empty-ray.json").numbers("cyclic", "point"), 1e-14);
        Expect.mentions(fault("empty-ray.json").at("cyclic", "notes").toString(), "Row 3", "left out");
        Run.cli("iterate", Checkout.data("faults/complex-start.json")).refused(1, "the numbers of a problem are real");
        Run.piped(
                        "{\"function\": \"negative-entropy\", \"start\": [\"exp(-756.25)\", 1], \"sets\": [{\"simplex\": 1}]}",
                        "iterate",
                        "-")
                .refused(1, "startGradient");
    }

    /** Adding one number to a row of the costs leaves the plan as it is. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 1e4})
    void transportStartsFromAGradient(double more) {
        double[][] costs = {{702.25 + more, 729 + more, 756.25 + more}, {676, 702.25, 729}, {650.25, 676, 702.25}};
        Tree run = Run.piped(
                        "{\"function\": \"negative-entropy\", \"gradient\": true, \"startGradient\": "
                                + Arrays.deepToString(Matrices.map(costs, row -> Vectors.times(-1, row)))
                                + ", \"sets\": [{\"rowSums\": [1, 1, 1]}, {\"columnSums\": [1, 1, 1]}]}",
                        "batch",
                        "-")
                .json()
                .at("runs", "cyclic");
        assertArrayEquals(
                new double[] {0.493917385, 0.324380563, 0.181702052}, Arrays.copyOf(run.numbers("point"), 3), 1e-9);
        assertEquals(Math.log(0.181702052), run.numbers("gradient")[2], 1e-8);
        assertEquals(0, run.number("distanceToProjection"), 1e-9);
    }

    @Test
    void aGradientKeepsWhatUnderflowsAndForbidsACell() {
        String problem =
                "{\"function\": \"negative-entropy\", \"gradient\": true, \"startGradient\": [-3000, -1000, \"-inf\"], \"sets\": [{\"equations\": [[1, 1, 1, 1]], \"eachRow\": true}]";
        Tree run = Run.piped(problem + ", \"keepZeros\": true}", "batch", "-")
                .json()
                .at("runs", "cyclic");
        assertArrayEquals(new double[] {0, 1, 0}, run.numbers("point"), 1e-12);
        Expect.mentions(run.at("gradient").toString(), "[-2000", "null]");
        Run.piped(problem + "}", "iterate", "-").refused(1, "keepZeros");
        Run.piped(problem.replace("negative-entropy", "burg").replace("-1000", "1") + "}", "iterate", "-")
                .refused(1, "Entry 2", "gradient of no point");
    }

    /** The eigenvalues of the start are 3 and −1, along (1, 1) and (1, −1). */
    @Test
    void theSemidefiniteConeTakesALeastEigenvalue() {
        Feasibility problem = Feasibility.of(
                StandardFunctions.ENERGY, List.of(ConvexSet.semidefinite(0.5)), new double[] {1, 2, 2, 1}, false);
        assertArrayEquals(
                new double[] {1.75, 1.25, 1.25, 1.75},
                problem.run(Method.DYKSTRA, StopRule.DEFAULT).point(),
                1e-14);
    }
}
