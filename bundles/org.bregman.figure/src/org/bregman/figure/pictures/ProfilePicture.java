package org.bregman.figure.pictures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bregman.figure.drawing.Figure;
import org.bregman.figure.drawing.Picture;
import org.bregman.figure.drawing.SceneMarks;
import org.bregman.figure.drawing.Settings;
import org.bregman.figure.scene.Ink;
import org.bregman.figure.scene.Marker;
import org.bregman.figure.scene.Pen;
import org.bregman.figure.scene.Polylines;
import org.bregman.figure.scene.Scene;
import org.bregman.figure.scene.Viewport;
import org.bregman.functions.support.Decimals;
import org.bregman.model.tables.PointLayout;
import org.bregman.model.tables.PointTable;
import org.bregman.solver.Analysis;
import org.bregman.solver.Operator;
import org.bregman.study.Result;

/** The points and the centers coordinate by coordinate, for any dimension. */
final class ProfilePicture extends Picture {
    private static final int MOST_POINTS = 30;
    private static final int MOST_MARKED = 40;

    ProfilePicture() {
        super("profile", "Coordinate by coordinate", 100, Scale.FREE);
    }

    @Override
    public boolean fits(PointTable points, PointLayout layout) {
        return layout.isForm() || points.dimension() >= 2;
    }

    @Override
    public Scene draw(Figure figure, Analysis analysis, Consumer<Scene> drafts) {
        int n = figure.table().dimension();
        Scene scene = new Scene(figure.frame(() -> content(figure, n), false), "coordinate", "value");
        Pen thin = Pen.line(Ink.MUTED, 0.9).faded(0.6);
        List<Result> summaries = figure.summaries();
        new SceneMarks(figure, scene, summaries, point -> new double[2], point -> false).add();
        List<Ink> inks = scene.marks.stream()
                .filter(mark -> mark.marker() == Marker.POINT)
                .map(Scene.Mark::ink)
                .toList();
        scene.marks.clear();
        scene.rings.clear();
        scene.legend.removeIf(key -> key.isOfSupport() || key.marker() == Marker.PROBE);
        if (figure.shows(Settings.Layer.POINTS)) {
            int count = Math.min(MOST_POINTS, inks.size());
            IntStream.range(0, count)
                    .map(k -> (int) ((long) k * inks.size() / count))
                    .forEach(i -> scene.add(
                            "point",
                            inks.get(i) == Marker.POINT.ink()
                                    ? thin
                                    : Pen.line(inks.get(i), 0.9).faded(0.6),
                            List.of(profile(figure.points()[i], scene.viewport()))));
            scene.key(inks.size() > MOST_POINTS ? MOST_POINTS + " of the points" : "Points", thin);
            for (double[] probe : figure.probes().stream().limit(MOST_POINTS).toList()) {
                scene.add("probe", Figure.probePen(), List.of(profile(probe, scene.viewport())));
                scene.key("Probes", Figure.probePen());
            }
        }
        if (figure.shows(Settings.Layer.CENTERS)) {
            figure.placed(summaries).forEach(result -> center(figure, scene, result));
            scene.key("Each center, in its color", Pen.line(Ink.MUTED, 1.6));
        }
        return scene;
    }

    private static void center(Figure figure, Scene scene, Figure.Placed result) {
        double[] c = result.point();
        scene.add(result.kind().id(), result.pen(), List.of(profile(c, scene.viewport())));
        IntStream.range(0, c.length <= MOST_MARKED ? c.length : 0)
                .forEach(j -> scene.marks.add(new Scene.Mark(
                        result.marker(),
                        j + 1,
                        c[j],
                        "",
                        -1,
                        false,
                        () -> result.kind().title() + ", " + figure.table().name(j) + " = " + Decimals.pretty(c[j]))));
    }

    private static List<double[]> content(Figure figure, int n) {
        Function<Stream<double[]>, List<double[]>> extremes = all -> all.flatMap(x -> Stream.of(
                        new double[] {Arrays.stream(x).min().orElse(0)},
                        new double[] {Arrays.stream(x).max().orElse(0)}))
                .toList();
        double[] range = Viewport.range(
                Figure.withNear(
                        extremes.apply(figure.framed()),
                        extremes.apply(Operator.FOUR.stream().flatMap(operator -> figure.position(operator).stream()))),
                0);
        return List.of(new double[] {1, range[0] - range[1]}, new double[] {n, range[0] + range[1]});
    }

    /** Where many coordinates share a pixel, their least and their greatest stand for them. */
    private static double[] profile(double[] x, Viewport v) {
        int from = (int) Math.max(0, v.left() - 2);
        int to = (int) Math.min(x.length, v.right() + 1);
        int group = Math.max(1, 2 * (to - from) / v.width());
        List<double[]> places = new ArrayList<>();
        for (int j = from; j < to; j += group) {
            DoubleSummaryStatistics part =
                    Arrays.stream(x, j, Math.min(to, j + group)).summaryStatistics();
            places.add(new double[] {j + 1, part.getMin()});
            if (group > 1) {
                places.add(new double[] {j + 1, part.getMax()});
            }
        }
        return Polylines.flatten(places);
    }
}
