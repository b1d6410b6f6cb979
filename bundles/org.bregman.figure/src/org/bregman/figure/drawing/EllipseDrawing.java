package org.bregman.figure.drawing;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.bregman.figure.scene.Ink;
import org.bregman.figure.scene.Pen;
import org.bregman.figure.scene.Scene;
import org.bregman.functions.numerics.Vectors;
import org.bregman.study.Result;

/** Gaussians and matrices as the ellipses of one standard deviation. Of more than two variables, two are shown. */
public final class EllipseDrawing {
    private final Figure figure;
    private final int size;

    /** Where the matrix starts: after the mean, if there is one. */
    private final int from;

    private final int[] axes;

    public EllipseDrawing(Figure figure) {
        this.figure = figure;
        size = (int) Math.sqrt(figure.table().dimension());
        from = figure.table().dimension() - size * size;
        axes = figure.settings().axes(size);
    }

    private double entry(double[] point, int i, int j) {
        return point[from + axes[i] * size + axes[j]];
    }

    /** The place at an angle from the end of the major axis; NaN if the matrix is not semidefinite. */
    private double[] on(double[] point, double angle) {
        double mean = entry(point, 0, 0) / 2 + entry(point, 1, 1) / 2;
        double half = entry(point, 0, 0) / 2 - entry(point, 1, 1) / 2;
        double gap = Math.hypot(half, entry(point, 0, 1));
        double turn = Math.atan2(entry(point, 0, 1), half) / 2;
        double along = Math.sqrt(mean + gap) * Math.cos(angle);
        double across = Math.sqrt(mean - gap > -1e-12 * mean ? Math.max(0, mean - gap) : -1) * Math.sin(angle);
        double[] middle = middle(point);
        return new double[] {
            middle[0] + along * Math.cos(turn) - across * Math.sin(turn),
            middle[1] + along * Math.sin(turn) + across * Math.cos(turn)
        };
    }

    private double[] middle(double[] point) {
        return from == 0 ? new double[2] : new double[] {point[axes[0]], point[axes[1]]};
    }

    public Scene draw() {
        List<Result> summaries = figure.summaries();
        Scene scene = new Scene(
                Outlines.frame(
                        figure,
                        summaries,
                        figure.settings().equalScale(),
                        point -> IntStream.range(0, 12).mapToObj(k -> on(point, k * Math.PI / 6))),
                "variable " + (axes[0] + 1),
                "variable " + (axes[1] + 1));
        // Matrices share their middle, so each has its marker at the end of its major axis.
        Outlines.draw(
                figure,
                scene,
                summaries,
                point -> Outlines.traced(120, part -> on(point, 2 * Math.PI * part)),
                point -> Optional.of(from == 0 ? on(point, 0) : middle(point))
                        .filter(Vectors::isFinite)
                        .orElse(null));
        scene.key(from == 0 ? "Ellipses xᵀX⁻¹x = 1" : "Ellipses of one standard deviation", Pen.line(Ink.MUTED, 1.2));
        if (from > 0) {
            scene.placer = (point, x, y) -> {
                double[] moved = point.clone();
                moved[axes[0]] = x;
                moved[axes[1]] = y;
                return Optional.of(moved);
            };
        }
        return scene;
    }
}
