package org.bregman.tests.figures;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.bregman.figure.drawing.Figure;
import org.bregman.figure.drawing.Settings;
import org.bregman.figure.pictures.Pictures;
import org.bregman.figure.scene.Marker;
import org.bregman.figure.scene.Scene;
import org.bregman.figure.scene.Viewport;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.StandardFunctions;
import org.bregman.model.FunctionChoice;
import org.bregman.model.Scenario;
import org.bregman.model.examples.Examples;
import org.bregman.model.tables.PointTable;
import org.bregman.solver.Center;
import org.bregman.solver.Direction;
import org.bregman.solver.Operator;
import org.bregman.solver.Solver;
import org.bregman.study.Study;
import org.bregman.study.SummaryShape;
import org.bregman.tests.Expect;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What is drawn satisfies its equation to within a pixel, at the vertices and between them. */
class CurveTest {
    private static Scene draw(Study study, String picture, Optional<Scene.Framing> framing) {
        return Pictures.scene(
                new Figure(
                        study,
                        study.centers(Operator.FOUR),
                        new Settings(Map.of("picture", picture)),
                        framing,
                        600,
                        500),
                draft -> {});
    }

    private static Study study(String id, String... points) {
        return Study.of(Scenario.of("", FunctionChoice.of(id), PointTable.typed(points)));
    }

    /** The curve's equation as a function of the primal point; null for a curve that has none. */
    private static @Nullable ToDoubleFunction<double[]> equation(Study study, String name) {
        LegendreFunction f = study.function().function();
        String[] words = name.split(" ");
        ToDoubleBiFunction<double[], double[]> distance =
                name.startsWith("backward") ? f::distance : (x, q) -> f.distance(q, x);
        double[][] q = study.points();
        if (name.contains("bisector")) {
            return x -> distance.applyAsDouble(x, q[Integer.parseInt(words[2])])
                    - distance.applyAsDouble(x, q[Integer.parseInt(words[3])]);
        }
        if (name.endsWith("ball")) {
            Center.Unique ball = Expect.unique(
                    study.result(SummaryShape.BALL.in(Direction.valueOf(words[0].toUpperCase(Locale.ROOT))), 0)
                            .center());
            return x -> distance.applyAsDouble(ball.point(), x) - ball.radius();
        }
        if (name.endsWith("sphere")) {
            Operator operator = Operator.FOUR.stream()
                    .filter(each -> each.id().equals(words[0]))
                    .findFirst()
                    .orElseThrow();
            double[] center =
                    Expect.unique(study.centers(Operator.FOUR).get(operator)).point();
            return x -> distance.applyAsDouble(center, x) - distance.applyAsDouble(center, q[0]);
        }
        return name.equals("hull")
                ? x -> (x[0] - q[0][0]) * (q[1][1] - q[0][1]) - (x[1] - q[0][1]) * (q[1][0] - q[0][0])
                : null;
    }

    /** The equation changes sign within a pixel of each sample. Returns the names of the curves that were checked. */
    static Set<String> check(Study study, Scene scene) {
        Set<String> names = new TreeSet<>();
        Viewport v = scene.viewport();
        for (Scene.Curve curve : scene.curves()) {
            ToDoubleFunction<double[]> equation = equation(study, curve.name());
            double[] xy = curve.xy();
            for (int k = 0; equation != null && k < xy.length - 1; k++) {
                int from = k / 2 * 2;
                int to = (k + 1) / 2 * 2;
                double px = v.pixelX((xy[from] + xy[to]) / 2);
                double py = v.pixelY((xy[from + 1] + xy[to + 1]) / 2);
                DoubleSummaryStatistics around = IntStream.range(0, 160)
                        .mapToObj(a -> scene.placer()
                                .place(
                                        study.points()[0],
                                        v.x(px + Math.cos(a) * (a % 10) / 9),
                                        v.y(py + Math.sin(a) * (a % 10) / 9)))
                        .flatMap(Optional::stream)
                        .mapToDouble(equation)
                        .filter(t -> !Double.isNaN(t))
                        .summaryStatistics();
                assertTrue(
                        around.getMin() <= 0 && around.getMax() >= 0,
                        curve.name() + " at pixel " + px + ", " + py + ": " + around);
                names.add(curve.name());
            }
        }
        return names;
    }

    @ParameterizedTest
    @MethodSource("org.bregman.tests.solver.RandomSets#ids")
    void inThePlaneAndItsDual(String id) {
        for (String picture : List.of("plane", "dual")) {
            Study triangle = study(id, ".2 .25", ".7 .3", ".4 .75");
            Scene scene = draw(triangle, picture, Optional.empty());
            assertEquals(8, check(triangle, scene).size());
            Scene.Mark point = scene.marks().get(0);
            Viewport v = scene.viewport();
            Viewport close = v.zoomed(1e5, v.pixelX(point.x()), v.pixelY(point.y()));
            assertEquals(
                    2,
                    check(triangle, draw(triangle, picture, Optional.of(new Scene.Framing(close, new double[0]))))
                            .size());
            Study pair = study(id, ".2 .25", ".7 .4");
            assertTrue(check(pair, draw(pair, picture, Optional.empty())).contains("hull"));
        }
    }

    @ParameterizedTest
    @MethodSource("org.bregman.tests.solver.RandomSets#ids")
    void inASlice(String id) {
        Study study = study(id, ".2 .25 .5 .4", ".7 .3 .4 .5", ".4 .75 .6 .3");
        assertTrue(check(study, draw(study, "slice", Optional.empty()))
                .containsAll(Set.of("backward sphere", "forward sphere", "forward bisector 0 1")));
    }

    static java.awt.geom.Path2D polygon(Scene.Curve curve) {
        java.awt.geom.Path2D path = new java.awt.geom.Path2D.Double();
        path.moveTo(curve.xy()[0], curve.xy()[1]);
        for (int k = 2; k < curve.xy().length; k += 2) {
            path.lineTo(curve.xy()[k], curve.xy()[k + 1]);
        }
        return path;
    }

    @Test
    void onTheLine() {
        Study study = study("burg", "1", "2");
        Scene scene = draw(study, "line", Optional.empty());
        Scene.Curve graph = scene.curves().stream()
                .filter(curve -> curve.name().equals("forward graph 1"))
                .findFirst()
                .orElseThrow();
        for (int k = 0; k < graph.xy().length; k += 2) {
            double ratio = 2 / graph.xy()[k];
            assertEquals(
                    scene.viewport().pixelY(ratio - Math.log(ratio) - 1),
                    scene.viewport().pixelY(graph.xy()[k + 1]),
                    1);
        }
    }

    /** For Example 6.4, E← is the line (t, 1/ln 2, 1/ln 2) and E→ the line (t, 4/e, 4/e). */
    @Test
    void inSpaceTheEquidistantSetsRunThroughTheirCenters() {
        Scene scene = draw(Study.of(Examples.first()), "space", Optional.empty());
        Viewport v = scene.viewport();
        Map.of(
                        "E←",
                        Set.of(Marker.of(Operator.BACKWARD), Marker.of(Operator.BACKWARD_PSEUDO)),
                        "E→",
                        Set.of(Marker.of(Operator.FORWARD), Marker.of(Operator.FORWARD_PSEUDO)))
                .forEach((name, markers) -> {
                    List<Scene.Mark> two = scene.marks().stream()
                            .filter(mark -> markers.contains(mark.marker()))
                            .toList();
                    double[] xy = scene.curves().stream()
                            .filter(curve -> curve.name().equals(name))
                            .findFirst()
                            .orElseThrow()
                            .xy();
                    for (int k = 0; k < xy.length; k += 2) {
                        assertEquals(
                                0,
                                java.awt.geom.Line2D.ptLineDist(
                                        v.pixelX(two.get(0).x()),
                                        v.pixelY(two.get(0).y()),
                                        v.pixelX(two.get(1).x()),
                                        v.pixelY(two.get(1).y()),
                                        v.pixelX(xy[k]),
                                        v.pixelY(xy[k + 1])),
                                1);
                    }
                });
    }

    @Test
    void theExistenceMapAgreesWithTheSolver() {
        Study study = study("negative-entropy", "1 1", "4 1.5", "2 4");
        Set<String> seen = new HashSet<>();
        int misses = 0;
        Scene scene = draw(study, "map", Optional.empty());
        Viewport v = scene.viewport();
        BiFunction<Double, Double, String> status = (px, py) -> {
            double[][] moved = study.points().clone();
            moved[0] = new double[] {v.x(px), v.y(py)};
            return Solver.standard()
                    .analyze(StandardFunctions.NEGATIVE_ENTROPY, moved)
                    .center(Operator.BACKWARD)
                    .status();
        };
        Random random = new Random(1);
        for (int k = 0; k < 4000; k++) {
            double px = random.nextDouble(600);
            double py = random.nextDouble(500);
            List<String> painted = scene.curves().stream()
                    .filter(region -> polygon(region).contains(v.x(px), v.y(py)))
                    .map(region -> Map.of("One ", "unique", "None", "empty", "Unde", "undefined")
                            .get(region.name().substring(0, 4)))
                    .toList();
            // Steps of whole cells would be off by up to 2 pixels.
            List<String> near = IntStream.range(0, 9)
                    .mapToObj(n -> status.apply(px + (n % 3 - 1) * .5, py + (n / 3 - 1) * .5))
                    .toList();
            misses += painted.size() == 1 && near.contains(painted.get(0)) ? 0 : 1;
            seen.addAll(painted);
        }
        assertTrue(misses <= 2, misses + " places have the wrong color");
        assertEquals(3, seen.size());
    }

    @Test
    void aFarCenterDoesNotShrinkThePointsAndAMissingOneIsExplained() {
        Scene far = draw(study("energy", "0 0", "1 0.0001", "2 0"), "plane", Optional.empty());
        assertTrue(far.viewport().pixelX(2) - far.viewport().pixelX(0) > 200);
        Expect.mentions(
                draw(study("energy", "0 0", "1 0", "2 0"), "plane", Optional.empty())
                        .legend()
                        .toString(),
                "All four centers: none, no equidistant point in its hull");
    }
}
