package org.bregman.tests.figures;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;
import org.apache.commons.math3.geometry.euclidean.twod.hull.MonotoneChain;
import org.bregman.figure.drawing.Figure;
import org.bregman.figure.drawing.Settings;
import org.bregman.figure.pictures.Pictures;
import org.bregman.figure.scene.Marker;
import org.bregman.figure.scene.Scene;
import org.bregman.figure.scene.Viewport;
import org.bregman.functions.LegendreFunction;
import org.bregman.model.FunctionChoice;
import org.bregman.model.Scenario;
import org.bregman.model.examples.Examples;
import org.bregman.model.tables.PointTable;
import org.bregman.solver.Direction;
import org.bregman.solver.Operator;
import org.bregman.study.Study;
import org.bregman.study.SummaryShape;
import org.bregman.tests.Expect;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The pictures of many points: balls, Voronoi diagrams, the principal plane and the ternary plot. */
class CloudTest {
    private static Scene draw(Study study, String... settings) {
        Map<String, String> view = new HashMap<>();
        Stream.of(settings).forEach(setting -> view.put(setting.split("=")[0], setting.split("=")[1]));
        return Pictures.scene(
                new Figure(study, study.centers(Operator.FOUR), new Settings(view), Optional.empty(), 600, 500),
                draft -> {});
    }

    private static Study example(String id) {
        return Study.of((Scenario) Examples.item("example:" + id).orElseThrow());
    }

    private static Study cloud(String function, int count) {
        Random random = new Random(3);
        return Study.of(Scenario.of(
                "",
                FunctionChoice.of(function),
                PointTable.of(Stream.generate(() -> random.doubles(2, .1, .9).toArray())
                        .limit(count)
                        .toArray(double[][]::new))));
    }

    @ParameterizedTest
    @MethodSource("org.bregman.tests.solver.RandomSets#ids")
    void ballsAndVoronoiBordersSatisfyTheirEquations(String id) {
        Study study = cloud(id, 12);
        for (String picture : List.of("plane", "dual")) {
            Scene scene = draw(study, "picture=" + picture, "shown=backward-voronoi,forward-voronoi");
            Set<String> names = CurveTest.check(study, scene);
            assertTrue(
                    names.containsAll(Set.of("backward ball", "forward ball")) && names.size() > 30, names::toString);
            LegendreFunction f = study.function().function();
            for (Scene.Curve border : scene.curves().stream()
                    .filter(curve -> curve.name().contains("bisector"))
                    .toList()) {
                double[] x = scene.placer()
                        .place(study.points()[0], border.xy()[0], border.xy()[1])
                        .orElseThrow();
                double[] distances = Stream.of(study.points())
                        .mapToDouble(q -> border.name().startsWith("b") ? f.distance(x, q) : f.distance(q, x))
                        .toArray();
                double own = distances[Integer.parseInt(border.name().split(" ")[2])];
                assertEquals(Arrays.stream(distances).min().orElseThrow(), own, 1e-5 * own, border.name());
            }
            Scene.Insight vertex = scene.spots.get(0).insight().get();
            Expect.mentions(vertex.text(), "center of points", "radius");
            assertFalse(vertex.curves().isEmpty());
        }
    }

    /** A triangulation of m points, h of them on the hull, has 3m − 3 − h sides. */
    @ParameterizedTest
    @MethodSource("org.bregman.tests.solver.RandomSets#ids")
    void theDelaunayTrianglesFillTheHull(String id) {
        Study study = cloud(id, 2000);
        int hull = new MonotoneChain()
                .findHullVertices(Stream.of(study.points()).map(Vector2D::new).toList())
                .size();
        assertEquals(
                3 * 2000 - 3 - hull,
                draw(study, "shown=delaunay").curves().stream()
                        .filter(curve -> curve.name().startsWith("delaunay"))
                        .count());
        Expect.mentions(draw(cloud(id, 2001), "shown=delaunay").legend().toString(), "at most 2,000");
    }

    /** The shares are the eigenvalues of the covariance matrix, 4.228 and 0.243 of 4.573. */
    @Test
    void theIrisesOpenOnTheirPrincipalPlaneInsideBothOutlines() {
        Scene scene = draw(example("irises"));
        Expect.mentions(scene.xTitle() + scene.yTitle(), "principal axis 1 (92%", "axis 2 (5%");
        Expect.mentions(
                scene.legend().toString(),
                "Negative entropy",
                "versicolor",
                "Forward ball's outline",
                "Backward support");
        assertEquals(
                3,
                scene.marks().stream()
                        .filter(mark -> mark.index() >= 0)
                        .map(Scene.Mark::ink)
                        .distinct()
                        .count());
        assertEquals(
                List.of(13, 118, 13, 118),
                scene.rings.stream().map(Scene.Mark::index).toList());
    }

    @Test
    void underTheEnergyAnOutlineIsTheCircle() {
        Study study = Study.of(example("irises").source().withFunction(FunctionChoice.of("energy")));
        Scene scene = draw(study);
        double radius = Math.sqrt(2
                * Expect.unique(study.result(SummaryShape.BALL.in(Direction.FORWARD), 0)
                                .center())
                        .radius());
        Scene.Mark center = scene.marks().stream()
                .filter(mark -> mark.marker().equals(Marker.of(SummaryShape.BALL.in(Direction.FORWARD))))
                .findFirst()
                .orElseThrow();
        double[] xy = scene.curves().getLast().xy();
        for (int k = 0; k < xy.length; k += 2) {
            assertEquals(radius, Math.hypot(xy[k] - center.x(), xy[k + 1] - center.y()), 1e-3 * radius);
        }
    }

    @Test
    void threeProbabilitiesGetATernaryPlotWithNamedCorners() {
        Study study = example("noisy-channel");
        Scene scene = draw(study);
        Expect.mentions(scene.notes.toString(), "output A", "output B", "output C");
        assertTrue(CurveTest.check(study, scene).contains("forward ball"));
    }

    @Test
    void theFitKeepsToTheDomainAndTheLegendNamesEveryCurve() {
        Scene scene = draw(
                Study.of(Scenario.of("", FunctionChoice.of("burg"), PointTable.typed("0.1 0.2", "9 0.3", "0.4 0.9"))));
        Viewport v = scene.viewport();
        assertTrue(v.pixelX(0) < 0.15 * v.width() && v.pixelY(0) > 0.85 * v.height(), v::toString);
        Expect.mentions(
                draw(example("triangle")).legend().toString(),
                "Negative entropy",
                "Backward sphere",
                "Forward sphere",
                "bisectors");
    }
}
