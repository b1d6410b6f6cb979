package org.bregman.figure.pictures;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bregman.figure.drawing.Figure;
import org.bregman.figure.drawing.Picture;
import org.bregman.figure.drawing.SceneMarks;
import org.bregman.figure.drawing.Settings;
import org.bregman.figure.scene.Ink;
import org.bregman.figure.scene.Marker;
import org.bregman.figure.scene.Pen;
import org.bregman.figure.scene.Scene;
import org.bregman.figure.scene.Viewport;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.support.Decimals;
import org.bregman.model.tables.PointLayout;
import org.bregman.model.tables.PointTable;
import org.bregman.solver.Analysis;
import org.bregman.study.Result;

/** Probabilities as a group of bars for each category, with each center as a line across the group. */
final class BarPicture extends Picture {
    private static final double WIDTH = 0.76;

    BarPicture() {
        super("bars", "Bars", 70, Scale.FREE);
    }

    @Override
    public boolean fits(PointTable points, PointLayout layout) {
        return layout == PointLayout.PROBABILITIES && points.dimension() <= 60;
    }

    @Override
    public Scene draw(Figure figure, Analysis analysis, Consumer<Scene> drafts) {
        int n = figure.table().dimension();
        List<Result> summaries = figure.summaries();
        List<Figure.Placed> results = figure.placed(summaries);
        int count = figure.shows(Settings.Layer.POINTS) ? Math.min(Ink.GROUPS.size(), figure.points().length) : 0;
        double top = Stream.concat(
                        Stream.concat(Arrays.stream(figure.points()).limit(count), figure.probes().stream()),
                        results.stream().map(Figure.Placed::point))
                .mapToDouble(Vectors::maxAbs)
                .max()
                .orElse(1);
        Scene scene = new Scene(
                figure.frame(
                        () -> List.of(new double[] {1, 0}, new double[] {n, top}),
                        false,
                        fitted -> new Viewport(
                                0.4,
                                n + 0.6,
                                -0.08 * top,
                                1.08 * top + Double.MIN_NORMAL,
                                fitted.width(),
                                fitted.height())),
                "category",
                "probability");
        new SceneMarks(figure, scene, summaries, point -> new double[2], point -> false).add();
        scene.marks.clear();
        scene.rings.clear();
        scene.legend.removeIf(key -> key.marker() == Marker.POINT || key.isOfSupport());
        for (int i = 0; i < count; i++) {
            Pen fill = Pen.fill(Ink.GROUPS.get(Ink.GROUPS.size() - 1 - i), 0.45);
            for (int j = 0; j < n; j++) {
                double left = j + 1 + WIDTH * ((double) i / count - 0.5);
                double right = left + 0.92 * WIDTH / count;
                double p = figure.points()[i][j];
                scene.curves.add(
                        new Scene.Curve("point", new double[] {left, 0, right, 0, right, p, left, p}, fill, true));
            }
            scene.key(figure.table().label(i), Pen.line(fill.ink(), 7).faded(0.45));
        }
        for (double[] probe : figure.probes().stream()
                .limit(count == 0 ? 0 : Ink.GROUPS.size())
                .toList()) {
            IntStream.range(0, n)
                    .forEach(j -> scene.marks.add(new Scene.Mark(
                            Marker.PROBE,
                            j + 1,
                            probe[j],
                            "",
                            -1,
                            false,
                            () -> "Probe, " + figure.table().name(j) + " = " + Decimals.pretty(probe[j]))));
        }
        if (count > 0 && count < figure.points().length) {
            scene.key("The first " + count + " of " + figure.points().length + " points", null);
        }
        for (int k = 0; k < results.size(); k++) {
            Figure.Placed result = results.get(k);
            for (int j = 0; j < n; j++) {
                double p = result.point()[j];
                String details = result.kind().id().replace('-', ' ') + ", "
                        + figure.table().name(j) + " = " + Decimals.pretty(p);
                scene.add(result.kind().id(), result.pen(), List.of(new double[] {
                    j + 1 - WIDTH / 2, p, j + 1 + WIDTH / 2, p
                }));
                scene.marks.add(new Scene.Mark(
                        result.marker(),
                        j + 1 + WIDTH * ((k + 0.5) / results.size() - 0.5),
                        p,
                        "",
                        -1,
                        false,
                        () -> details));
            }
        }
        IntStream.range(0, n)
                .forEach(j -> scene.notes.add(
                        new Scene.Note(j + 1, -0.04 * top, figure.table().name(j))));
        return scene;
    }
}
