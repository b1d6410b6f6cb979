package org.bregman.tests.solver;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.util.MathArrays;
import org.bregman.functions.Conformance;
import org.bregman.functions.numerics.Vectors;
import org.bregman.io.read.PointReader;
import org.bregman.io.table.ReadOptions;
import org.bregman.model.Scenario;
import org.bregman.model.examples.Examples;
import org.bregman.model.tables.Row;
import org.bregman.registry.FunctionRegistry;
import org.bregman.solver.Analysis;
import org.bregman.solver.Center;
import org.bregman.solver.Direction;
import org.bregman.solver.Operator;
import org.bregman.solver.Solver;
import org.bregman.study.Study;
import org.bregman.study.SummaryShape;
import org.bregman.study.data.GaussianFits;
import org.bregman.tests.Checkout;
import org.bregman.tests.Expect;
import org.bregman.tests.Run;
import org.bregman.tests.Tree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Distributions and matrices as points, against high-precision values, known ones, and their symmetries. */
class FamilyTest {
    private static final List<String> FAMILIES = List.of("categorical", "gaussian", "log-det", "von-neumann");

    private static Analysis analyze(String id, double[][] points) {
        return Solver.standard().analyze(FunctionRegistry.standard().create(id, Map.of()), points);
    }

    private static List<Center> results(Analysis analysis, Operator... operators) {
        return Stream.concat(
                        Stream.of(operators).map(analysis::center),
                        Stream.of(Direction.values())
                                .flatMap(way -> Stream.of(
                                        analysis.ball(way).center(), analysis.centroid(way), analysis.bestFit(way))))
                .toList();
    }

    private static Run solve(String points, Object... options) {
        return Run.piped(
                points,
                Stream.concat(Stream.of("solve", "-"), Stream.of(options)).toArray());
    }

    static Stream<String> references() throws IOException {
        return Stream.concat(
                Files.readAllLines(Checkout.data("families.jsonl")).stream(),
                Stream.concat(
                        Files.readAllLines(Checkout.data("matrices.jsonl")).stream(),
                        Files.readAllLines(Checkout.data("complex.jsonl")).stream()));
    }

    @ParameterizedTest(name = "case {index}")
    @MethodSource("references")
    void theReferenceCasesAgree(String line) {
        BallReferenceTest.compare(line, Run.piped(line, "batch", "-").json());
    }

    @ParameterizedTest
    @CsvSource({"families-extreme.jsonl, 0.013", "families-real.jsonl, 0.024"})
    void noErrorExceedsItsEstimate(String file, double mostUndecided) throws IOException {
        int all = 0;
        List<String> undecided = new ArrayList<>();
        for (String line : Files.readAllLines(Checkout.data(file))) {
            Tree expected = Tree.parse(line).at("expected");
            Tree result = Run.piped(line, "batch", "-").json();
            for (String key : expected.names()) {
                Tree got = result.at(key.split("\\."));
                all++;
                if (got.text("status").equals("undecided")) {
                    undecided.add(key + got + line);
                    continue;
                }
                assertEquals(expected.text(key, "status"), got.text("status"), key + got + line);
                if (got.has("point")) {
                    assertTrue(
                            Vectors.distance(expected.numbers(key, "point"), got.numbers("point"))
                                    <= got.number("errorEstimate"),
                            key + got + line);
                }
                if (expected.at(key).has("radius")) {
                    assertEquals(
                            expected.number(key, "radius"),
                            got.number("radius"),
                            got.number("radiusError"),
                            key + got + line);
                }
            }
        }
        System.out.println(file + ": " + undecided.size() + " of " + all + " undecided");
        assertTrue(all > 500 && undecided.size() < mostUndecided * all, () -> String.join("\n", undecided));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"categorical", "gaussian", "log-det", "von-neumann", "log-det-complex", "von-neumann-complex"})
    void eachConforms(String id) {
        assertEquals(
                Optional.empty(),
                Conformance.of(FunctionRegistry.standard().create(id, Map.of())).firstFailure());
    }

    @Test
    void knownValuesComeOutWithTheirNames() {
        Tree chernoff = solve("0,1\n1,2", "--function", "gaussian", "--balls", "--format", "json")
                .json()
                .at("balls", "backward");
        assertEquals(0.1155433222682348, chernoff.number("radius"), 1e-15);
        assertEquals("Chernoff information", chernoff.text("radiusName"));
        Tree centroids = solve("0 1 1 .5 .5 2\n1 2 2 1 1 1", "--function", "gaussian", "--balls", "--format", "json")
                .json()
                .at("centroids");
        assertArrayEquals(
                new double[] {1 / 3.0, 14 / 9.0, 4 / 3.0, 2 / 3.0, 2 / 3.0, 10 / 9.0},
                centroids.numbers("backward", "point"),
                1e-14);
        assertArrayEquals(new double[] {.5, 1.5, 1.75, 1, 1, 1.75}, centroids.numbers("forward", "point"), 1e-14);
        Expect.mentions(
                solve("[[[1,0],[0,0]], [[0.5,0.5],[0.5,0.5]]]", "--function", "von-neumann", "--balls")
                        .ok(),
                "Holevo capacity",
                "0.6008760366",
                "X₁₂");
        Expect.mentions(
                solve("1,0\n0.5,0.5", "--function", "categorical", "--balls").ok(),
                "channel capacity",
                "0.321928094887");
    }

    @Test
    void theIrisesBecomeThreeGaussians() {
        Scenario fitted = GaussianFits.of(Examples.ALL.stream()
                .filter(example -> example.name().equals("Irises"))
                .findFirst()
                .orElseThrow());
        assertEquals(
                List.of("setosa", "versicolor", "virginica"),
                fitted.points().rows().stream().map(Row::label).toList());
        assertArrayEquals(
                new double[] {5.006, 3.428, 1.462, 0.246, 0.121764, 0.097232},
                Arrays.copyOf(fitted.points().values()[0], 6));
        Expect.unique(Study.of(fitted)
                .result(SummaryShape.BALL.in(Direction.BACKWARD), 0)
                .center());
        solve("x,kind\n1,a\n2,a\n3,b", "--fit-gaussians").refused(1, "\"b\" has too few points, 1,");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
 categorical|0.5,0.49|sum to 0.99, not 1. Scale each point to sum 1 (--normalize
 gaussian|0,-1|has the variance -1
 gaussian|0,0,1,2,2,1|Σ has the eigenvalue -1
 log-det|1,0.5,0.4,1|X₁₂ is 0.5, but X₂₁ is 0.4
 log-det|1,1,1,1|is singular
 von-neumann|1,2,2,1|not positive semidefinite: X has the eigenvalue -1
 log-det|1,0,1|no square matrix
 gaussian|0,1,1|d + d²
 """)
    void badInputGetsItsCause(String id, String point, String why) {
        Run run = solve(point, "--function", id);
        Expect.mentions(run.out() + run.err(), why);
        assertFalse(run.out().contains("unique"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"stack.npy", "stack-fortran.npy", "stack.mat"})
    void aStackOfMatricesIsReadRowByRow(String file) {
        assertArrayEquals(
                new double[][] {{0, 1, 2, 3}, {4, 5, 6, 7}, {8, 9, 10, 11}},
                PointReader.read(Checkout.data("files/" + file), ReadOptions.DETECT)
                        .points()
                        .values());
    }

    private static RealMatrix definite(int size, Random random) {
        RealMatrix root = MatrixUtils.createRealMatrix(Stream.generate(() -> DoubleStream.generate(random::nextGaussian)
                        .limit(size + 2L)
                        .toArray())
                .limit(size)
                .toArray(double[][]::new));
        return root.multiply(root.transpose()).scalarMultiply(1.0 / size);
    }

    private static double[] entries(RealMatrix matrix) {
        return Arrays.stream(matrix.getData()).flatMapToDouble(Arrays::stream).toArray();
    }

    private static double[][] points(String id, int count, int size, Random random) {
        return Stream.generate(() -> {
                    double[] weights =
                            random.doubles(size + 1L).map(u -> -Math.log(u)).toArray();
                    return id.equals("categorical")
                            ? Vectors.times(1 / Arrays.stream(weights).sum(), weights)
                            : MathArrays.concatenate(
                                    DoubleStream.generate(random::nextGaussian)
                                            .limit(id.equals("gaussian") ? size : 0)
                                            .toArray(),
                                    entries(definite(size, random)));
                })
                .limit(count)
                .toArray(double[][]::new);
    }

    /** The results for moved points are the moved results, within the estimates. */
    private static void follow(
            String id, String movedId, double[][] points, UnaryOperator<double[]> move, Operator... operators) {
        List<Center> before = results(analyze(id, points), operators);
        List<Center> after =
                results(analyze(movedId, Arrays.stream(points).map(move).toArray(double[][]::new)), operators);
        int compared = 0;
        for (int k = 0; k < before.size(); k++) {
            String what = k + " of " + Arrays.deepToString(points) + before.get(k) + after.get(k);
            if (before.get(k) instanceof Center.Unique a && after.get(k) instanceof Center.Unique b) {
                assertTrue(
                        Vectors.distance(move.apply(a.point()), b.point())
                                <= 2 * (a.errorEstimate() + b.errorEstimate()),
                        what);
                compared += b.errorEstimate() < 1e-4 ? 1 : 0;
            } else {
                assertTrue(before.get(k).status().equals(after.get(k).status()) || what.contains("Undecided"), what);
            }
        }
        assertTrue(compared >= 4, Arrays.deepToString(points));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12})
    void resultsFollowTheSymmetries(int seed) {
        Random random = new Random(seed * 7919L);
        int size = 2 + seed % 2;
        int count = 2 + seed % 5;
        RealMatrix turn = new QRDecomposition(definite(size, random)).getQ();
        for (String id : List.of("log-det", "von-neumann")) {
            follow(
                    id.equals("log-det") ? "burg" : "negative-entropy",
                    id,
                    Stream.generate(() -> random.doubles(size, 0.2, 3).toArray())
                            .limit(count)
                            .toArray(double[][]::new),
                    x -> entries(MatrixUtils.createRealDiagonalMatrix(x)),
                    Operator.values());
            follow(
                    id,
                    id,
                    points(id, count, size, random),
                    x -> entries(turn.multiply(MatrixUtils.createRealMatrix(IntStream.range(0, size)
                                    .mapToObj(i -> Arrays.copyOfRange(x, i * size, (i + 1) * size))
                                    .toArray(double[][]::new)))
                            .multiply(turn.transpose())),
                    Operator.values());
        }
        follow(
                "categorical",
                "categorical",
                points("categorical", count, size, random),
                x -> IntStream.range(0, x.length)
                        .mapToDouble(j -> x[(j + 1) % x.length])
                        .toArray(),
                Operator.values());
        follow(
                "gaussian",
                "gaussian",
                points("gaussian", count, size - 1, random),
                x -> IntStream.range(0, x.length)
                        .mapToDouble(j -> x[j] + (j < size - 1 ? 1e6 : 0))
                        .toArray(),
                Operator.BACKWARD,
                Operator.FORWARD,
                Operator.DUAL_BACKWARD);
    }

    @ParameterizedTest
    @ValueSource(strings = {"gaussian", "log-det", "von-neumann"})
    void matricesOfFiftyRowsAreSolved(String id) {
        Random random = new Random(1);
        double[][] points = points(id, 3, 50, random);
        for (double[] point : points) {
            IntStream.range(0, 50).forEach(i -> point[point.length - 1 - 51 * i]++);
        }
        Analysis analysis = analyze(id, points);
        assertTrue(Stream.of(
                        analysis.center(Operator.FORWARD),
                        analysis.ball(Direction.BACKWARD).center())
                .allMatch(center -> Expect.unique(center).errorEstimate() < 1e-5));
    }

    @Test
    void fewResultsAreUndecided() {
        Random random = new Random(1);
        int sets = Integer.getInteger("bregman.sweep", 2000) / 10;
        Map<String, Integer> counts = new TreeMap<>();
        for (int k = 0; k < sets; k++) {
            String id = FAMILIES.get(k % 4);
            for (Center center : results(
                    analyze(id, points(id, 2 + random.nextInt(7), 1 + random.nextInt(3), random)), Operator.values())) {
                counts.merge(center.status(), 1, Integer::sum);

                assertFalse(center.message().contains("NaN"), center.message());
            }
        }
        System.out.println("Sweep of " + sets + " sets of families: " + counts);
        assertTrue(counts.getOrDefault("undecided", 0) < 10 + 0.006 * 12 * sets, counts::toString);
    }

    @Test
    void aSweepKeepsAMatrixSymmetric() {
        String rows = Run.piped(
                        "2,1,1,1\n1,0,0,3",
                        "sweep",
                        "-",
                        "--function",
                        "log-det",
                        "--vary",
                        "1,2",
                        "--from",
                        0,
                        "--to",
                        0.5,
                        "--steps",
                        2)
                .ok();
        Expect.mentions(rows, "0.5,forward,unique");
    }
}
