package org.bregman.figure.pictures;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.solvers.BisectionSolver;
import org.bregman.figure.drawing.Figure;
import org.bregman.figure.drawing.Outlines;
import org.bregman.figure.drawing.Picture;
import org.bregman.figure.drawing.SceneMarks;
import org.bregman.figure.drawing.Settings;
import org.bregman.figure.scene.Ink;
import org.bregman.figure.scene.Pen;
import org.bregman.figure.scene.Scene;
import org.bregman.figure.scene.Viewport;
import org.bregman.model.tables.PointLayout;
import org.bregman.model.tables.PointTable;
import org.bregman.solver.Analysis;
import org.bregman.solver.Center;
import org.bregman.solver.Direction;
import org.bregman.study.Result;
import org.jspecify.annotations.Nullable;

/** Gaussians of one variable, each typed as (μ, σ²), as points (μ, σ) of the upper half-plane. */
final class HalfPlanePicture extends Picture {
    HalfPlanePicture() {
        super("half-plane", "Mean and deviation", 80, Scale.CHOSEN);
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
                        figure.settings().equalScale(),
                        point -> Stream.ofNullable(place(point))
                                .flatMap(at -> Stream.of(
                                        new double[] {at[0], 0.2 * at[1]}, new double[] {at[0], 1.3 * at[1]}))),
                "μ",
                "σ");
        Viewport v = scene.viewport();
        if (figure.shows(Settings.Layer.DOMAIN)) {
            scene.add("domain", Pen.line(Ink.MUTED, 1.4), List.of(new double[] {
                2 * v.left() - v.right(), 0, 2 * v.right() - v.left(), 0
            }));
        }
        for (Figure.Placed result :
                figure.shows(Settings.Layer.SPHERES) ? figure.placed(summaries) : List.<Figure.Placed>of()) {
            if (result.center() instanceof Center.Unique c
                    && result.kind().hasSphere()
                    && c.radius() > 0
                    && c.radius() < 300
                    && result.point()[1] > 0) {
                scene.add(
                        result.kind().id() + "-sphere",
                        result.pen().faded(0.7),
                        List.of(sphere(result.point(), c.radius(), result.kind().direction() == Direction.FORWARD)));
                scene.key("Spheres, in each center's color", Pen.line(Ink.MUTED, 1.4));
            }
        }
        new SceneMarks(figure, scene, summaries, HalfPlanePicture::place, point -> false).add();
        scene.placer = (point, x, y) -> Optional.of(new double[] {x, y * y}).filter(moved -> y > 0);
        return scene;
    }

    private static double @Nullable [] place(double[] point) {
        return point[1] > 0 ? new double[] {point[0], Math.sqrt(point[1])} : null;
    }

    /** The q with KL(q‖c) equal to the radius if forward, and with KL(c‖q) otherwise. It is traced by t, the logarithm of σ/σ_c. */
    private static double[] sphere(double[] center, double radius, boolean forward) {
        int sign = forward ? 1 : -1;
        DoubleUnaryOperator left = t -> 2 * radius - (Math.expm1(2 * sign * t) - 2 * sign * t);
        BisectionSolver ends = new BisectionSolver(1e-9 * Math.min(1, Math.sqrt(radius)));
        double low = ends.solve(2000, left::applyAsDouble, -radius - 1, 0);
        double high = ends.solve(2000, left::applyAsDouble, 0, radius + 1);
        return Outlines.traced(240, part -> {
            double t = low + (high - low) * (1 - Math.cos(2 * Math.PI * part)) / 2;
            double sigma = Math.sqrt(center[1]) * Math.exp(t);
            return new double[] {
                center[0]
                        + Math.copySign(Math.sqrt(Math.max(0, left.applyAsDouble(t))), 0.5 - part)
                                * (forward ? Math.sqrt(center[1]) : sigma),
                sigma
            };
        });
    }
}
