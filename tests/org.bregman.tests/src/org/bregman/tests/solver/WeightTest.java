package org.bregman.tests.solver;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.bregman.figure.drawing.Figure;
import org.bregman.figure.drawing.Picture;
import org.bregman.figure.drawing.Settings;
import org.bregman.figure.pictures.Pictures;
import org.bregman.figure.scene.Scene;
import org.bregman.functions.numerics.Vectors;
import org.bregman.model.FunctionChoice;
import org.bregman.model.Scenario;
import org.bregman.model.examples.Examples;
import org.bregman.model.tables.PointRole;
import org.bregman.model.tables.PointTable;
import org.bregman.model.tables.Preparation;
import org.bregman.model.tables.Row;
import org.bregman.solver.Center;
import org.bregman.solver.Direction;
import org.bregman.solver.Operator;
import org.bregman.study.ChosenFunction;
import org.bregman.study.Comparison;
import org.bregman.study.PointDistances;
import org.bregman.study.Result;
import org.bregman.study.ResultKind;
import org.bregman.study.ResultRequest;
import org.bregman.study.Study;
import org.bregman.study.SummaryShape;
import org.bregman.tests.Checkout;
import org.bregman.tests.Expect;
import org.bregman.tests.Run;
import org.bregman.tests.Tree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Weights on points, probes, and columns in other units. */
class WeightTest {
    private static final List<ResultKind> SUMMARIES = List.copyOf(ResultKind.summaries());

    private static Study study(FunctionChoice function, List<Row> rows) {
        return Study.of(Scenario.of("", function, PointTable.of(rows)));
    }

    private static double[] point(String function, Random random) {
        double a = random.nextDouble(0.1, 0.4);
        double b = random.nextDouble(0.1, 0.4);
        return switch (function) {
            case "categorical" -> new double[] {a, b, 1 - a - b};
            case "log-det" -> new double[] {1 + a, b, b, 1 + random.nextDouble()};
            default -> new double[] {a, b};
        };
    }

    @ParameterizedTest
    @ValueSource(strings = {"energy", "negative-entropy", "burg", "fermi-dirac", "categorical", "log-det", "gaussian"})
    void aWholeWeightIsThePointSoManyTimes(String id) {
        Random random = new Random(id.hashCode());
        FunctionChoice function = ChosenFunction.of(FunctionChoice.of(id)).choice();
        int compared = 0;
        for (int trial = 0; trial < 20; trial++) {
            List<Row> weighted = new ArrayList<>();
            List<Row> repeated = new ArrayList<>();
            for (int i = 0; i < 6 + 20 * (trial % 2) * trial; i++) {
                Row row = Row.of("", point(id, random));
                int times = random.nextInt(i < 5 ? 1 : 0, 4);
                weighted.add(row.withRole(PointRole.PLAIN.withWeight("" + times)));
                repeated.addAll(Collections.nCopies(times, row));
            }
            Study once = study(function, weighted);
            Study often = study(function, repeated);
            for (ResultKind kind : SUMMARIES) {
                Center found = once.result(kind, 0).center();
                assertEquals(often.result(kind, 0).status(), found.status(), kind.id());
                if (found instanceof Center.Unique c && often.result(kind, 0).center() instanceof Center.Unique d) {
                    assertEquals(
                            0,
                            Vectors.distance(c.point(), d.point()),
                            c.errorEstimate() + d.errorEstimate(),
                            kind.id());
                    assertEquals(d.radius(), c.radius(), c.radiusError() + d.radiusError(), kind.id());
                    assertTrue(c.errorEstimate() < 1e-7, kind.id());
                    compared++;
                }
            }
        }
        assertTrue(compared > 100, "compared " + compared);
    }

    /** tests/oracle/weights.py wrote the cases, with weights up to 1e40 apart, outliers and odd units. */
    @Test
    void weightedResultsAreWithinTheirErrorsOfMpmath() throws IOException {
        Path file = Path.of(System.getProperty(
                "bregman.weights", Checkout.data("weights.jsonl").toString()));
        List<Tree> cases = Files.readAllLines(file).stream().map(Tree::parse).toList();
        List<Tree> answers =
                Run.cli("batch", file).ok().lines().map(Tree::parse).toList();
        int open = 0;
        for (int k = 0; k < cases.size(); k++) {
            for (String id : cases.get(k).at("right").names()) {
                Tree right = cases.get(k).at("right", id);
                Tree found = answers.get(k).at(id.split("-")[1] + "s", id.split("-")[0]);
                String name = "case " + k + ", " + id + ": " + found;
                if (found.text("status").equals("undecided") || found.has("closeCalls")) {
                    open++;
                    continue;
                }
                assertEquals(right.text("status"), found.text("status"), name);
                if (right.has("point")) {
                    String radius = found.has("radius") ? "radius" : "meanDistance";
                    assertEquals(
                            0,
                            Vectors.distance(right.numbers("point"), found.numbers("point")),
                            found.number("errorEstimate"),
                            name);
                    assertEquals(right.number("radius"), found.number(radius), found.number(radius + "Error"), name);
                    if (found.has("digits")) {
                        BigDecimal digits =
                                new BigDecimal(found.items("digits").getFirst().text());
                        BigDecimal exact =
                                new BigDecimal(right.items("point").getFirst().text());
                        assertTrue(digits.subtract(exact).abs().compareTo(digits.ulp()) <= 0, name);
                    }
                }
            }
        }
        System.out.println("Sweep of weights: " + open + " of " + 4 * cases.size() + " are undecided or close calls");
        assertTrue(open <= 4 * cases.size() / 100, open + " are open");
    }

    @Test
    void aWeightedGaussianIsThatOfRepeatedPoints() {
        Tree weighted = Run.solved("k,a,w;u,1,3;u,5,1;u,100,0;v,0,1;v,2,1", "--fit-gaussians", "--weights", "w");
        assertEquals(
                Run.solved("k,a;u,1;u,1;u,1;u,5;v,0;v,2", "--fit-gaussians").at("centroids"), weighted.at("centroids"));
    }

    @Test
    void ballsDoNotDependOnWeightsAndSaySo() {
        Run run = Run.piped(
                "a,w\n1,9\n3,1\n-50,0\n",
                "solve",
                "-",
                "--function",
                "burg",
                "--weights",
                "w",
                "--balls",
                "--format",
                "json");
        assertEquals(
                Run.solved("1;3", "--function", "burg").at("balls"), run.json().at("balls"));
        assertEquals(1.2, run.json().numbers("centroids", "forward", "point")[0], 1e-15);
        Expect.mentions(run.err(), "Centers and balls do not depend on them");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a,w;1,1;2,-1|--weights w|point 2: the weight \"-1\" is negative",
                "a,w;1,1;2,x;3,1|--weights w|\"x\" is not a number",
                "a,w;1,1;2,;3,1|--weights w|--skip-missing",
                "a,w;1,1;2,1e200|--weights w|1e100",
                "a,w;1,0;2,0|--weights w|No point is left",
                "a,w;1,1;2,1|--scale-columns|The column w is constant",
                "2,0,0,1;3,1,1,2|--scale-columns --function log-det|entries of matrices"
            })
    void whatCannotBeUsedIsRefused(String table, String options, String message) {
        Run.piped(table.replace(';', '\n'), (Object[]) ("solve - " + options).split(" "))
                .refused(1, message);
    }

    /** The deviations are √(7/3) and 1000 √(7/3), so the mean is √(7/3) in both columns. */
    @Test
    void scaledColumnsHaveAllTheirDigits() {
        Tree mean = Run.solved("1,1000;2,2000;4,4000", "--function", "energy", "--scale-columns", "--digits", "40")
                .at("centroids", "forward");
        mean.items("digits")
                .forEach(digits -> assertEquals("1.527525231651946668862682397909336162995", digits.text()));
    }

    @Test
    void theSupportOfScaledColumnsKeepsItsUnits() {
        PointTable table = PointTable.typed("1 1000", "2 5000", "9 4000", "3 3000", "4 2000");
        Study study = Study.of(Scenario.of(
                "", FunctionChoice.ENERGY, table.withPreparation(Preparation.NONE.withScaledColumns(true))));
        Center.Unique ball = Expect.unique(
                study.result(SummaryShape.BALL.in(Direction.FORWARD), 0).center());
        Center center = Study.of(study.support(Direction.FORWARD))
                .centers(Operator.FOUR)
                .get(Operator.FORWARD);
        assertArrayEquals(ball.point(), Expect.unique(center).point(), 1e-13);
    }

    /** The forward centroid is (2, 4), and a file of probes may name its columns in another order. */
    @Test
    void aProbeIsMeasuredAndChangesNothing(@TempDir Path folder) throws IOException {
        Path probes = Files.writeString(folder.resolve("p.csv"), "b,a\n8,2\n4,0\n4,-1\n");
        Run run = Run.piped("a,b\n1,2\n3,6\n", "solve", "-", "--probe", probes, "--balls", "--format", "json");
        Tree found = run.json().at("probes");
        List<Tree> distances = found.items("forward-centroid");
        assertEquals(
                8 * Math.log(2) - 4,
                distances.get(0).number(),
                found.items("forward-centroid-error").get(0).number());
        assertEquals(2, distances.get(1).number(), 1e-14);
        assertEquals("null", distances.get(2).text());
        assertEquals("null", found.items("backward-centroid").get(1).text());
        assertFalse(found.has("forward-ball-weight"));
        Expect.mentions(run.err(), "by their names", "\"p2\" is outside the domain or on its boundary, as is 1 other");
        assertEquals(Run.solved("a,b;1,2;3,6").at("balls"), run.json().at("balls"));
    }

    /** A point of the data, given again as a probe, is as far away as the point is. */
    @Test
    void probesArePreparedLikeTheDataInEveryExample() {
        for (Scenario example : Examples.ALL) {
            PointTable table = example.points();
            int row = Study.of(example).prepared().row(0);
            Study study = Study.of(example.withPoints(table.withProbes(table.only(List.of(row)))));
            Result centroid = study.result(SummaryShape.CENTROID.in(Direction.FORWARD), 0);
            PointDistances.of(study, centroid)
                    .ifPresent(own -> assertEquals(
                            own.distances()[0],
                            PointDistances.ofProbes(study, centroid)
                                    .orElseThrow()
                                    .distances()[0],
                            example.name()));
            Comparison four = study.compare(ResultRequest.of(Operator.FOUR, 0));
            Settings settings = new Settings(Map.of(), study.layout());
            Figure figure = new Figure(study, four.centers(), settings, Optional.empty(), 400, 300);
            for (Picture picture : Pictures.ALL) {
                if (settings.offers(picture, study.scenario().points()) && study.points().length < 5) {
                    Scene scene = study.with(analysis -> picture.draw(figure, analysis, draft -> {}));
                    boolean listed =
                            scene.legend.stream().anyMatch(key -> key.text().startsWith("Probes"));
                    assertTrue(
                            listed || scene.legend.stream().noneMatch(key -> key.marker() != null),
                            example.name() + ", " + picture.id());
                }
            }
        }
    }
}
