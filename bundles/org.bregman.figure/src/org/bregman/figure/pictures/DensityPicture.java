package org.bregman.figure.pictures;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.bregman.figure.drawing.Figure;
import org.bregman.figure.drawing.Outlines;
import org.bregman.figure.drawing.Picture;
import org.bregman.figure.scene.Scene;
import org.bregman.figure.scene.Viewport;
import org.bregman.model.tables.PointLayout;
import org.bregman.model.tables.PointTable;
import org.bregman.solver.Analysis;
import org.bregman.study.Result;

/** Gaussians of one variable, each typed as (μ, σ²), as densities. */
final class DensityPicture extends Picture {
    DensityPicture() {
        super("densities", "Densities", ON_REQUEST, Scale.FREE);
    }

    @Override
    public boolean fits(PointTable points, PointLayout layout) {
        return layout == PointLayout.GAUSSIAN && points.dimension() == 2;
    }

    @Override
    public Scene draw(Figure figure, Analysis analysis, Consumer<Scene> drafts) {
        List<Result> summaries = figure.summaries();
        Scene scene = new Scene(
                Outlines.frame(
                        figure,
                        summaries,
                        false,
                        point -> DoubleStream.of(-2.5, 0, 2.5).mapToObj(t ->
                                new double[] {point[0] + t * Math.sqrt(point[1]), t == 0 ? peak(point) : 0})),
                "x",
                "density");
        Viewport v = scene.viewport();
        Outlines.draw(
                figure,
                scene,
                summaries,
                point -> {
                    double sigma = Math.sqrt(point[1]);
                    double from = Math.max(v.left() - (v.right() - v.left()), point[0] - 6 * sigma);
                    double to = Math.min(v.right() + (v.right() - v.left()), point[0] + 6 * sigma);
                    return !(from < to)
                            ? null
                            : Outlines.traced(360, part -> {
                                double x = from + part * (to - from);
                                return new double[] {x, peak(point) * Math.exp(-Math.pow((x - point[0]) / sigma, 2) / 2)
                                };
                            });
                },
                point -> point[1] > 0 ? new double[] {point[0], peak(point)} : null);
        scene.placer = (point, x, y) ->
                Optional.of(new double[] {x, 1 / (2 * Math.PI * y * y)}).filter(moved -> y > 0);
        return scene;
    }

    private static double peak(double[] point) {
        return 1 / Math.sqrt(2 * Math.PI * point[1]);
    }
}
