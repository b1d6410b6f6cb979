package org.bregman.figure.drawing;

import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.bregman.figure.scene.Ink;
import org.bregman.figure.scene.Pen;
import org.bregman.figure.scene.Polylines;
import org.bregman.figure.scene.Scene;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.support.Decimals;

/** The triangle of three probabilities, with a grid and named corners. */
final class TernaryFrame {
    private TernaryFrame() {}

    private static double[] place(PicturePlane plane, int corner, double own, double next) {
        double[] p = new double[3];
        p[corner] = own;
        p[(corner + 1) % 3] = next;
        p[(corner + 2) % 3] = 1 - own - next;
        return Objects.requireNonNull(plane.placeOf(p));
    }

    static List<double[]> corners(PicturePlane plane) {
        return IntStream.range(0, 3)
                .mapToObj(corner -> place(plane, corner, 1, 0))
                .toList();
    }

    static void draw(Scene scene, PicturePlane plane, IntFunction<String> names) {
        double pixel = (scene.viewport().right() - scene.viewport().left())
                / scene.viewport().width();
        for (int corner = 0; corner < 3; corner++) {
            double[] at = place(plane, corner, 1, 0);
            scene.notes.add(new Scene.Note(at[0], at[1] + (corner == 2 ? 11 : -12) * pixel, names.apply(corner)));
        }
        for (int corner = 0; corner < 3; corner++) {
            for (int fifth = 1; fifth < 5; fifth++) {
                double[] from = place(plane, corner, fifth / 5.0, 0);
                double[] to = place(plane, corner, fifth / 5.0, 1 - fifth / 5.0);
                double[] label = Vectors.plus(from, 16 * pixel / Vectors.distance(from, to), Vectors.minus(from, to));
                scene.add("grid", Pen.line(Ink.GRID, 1), List.of(Polylines.flatten(List.of(from, to))));
                scene.notes.add(new Scene.Note(label[0], label[1], Decimals.digits(fifth / 5.0, 1)));
            }
        }
        Pen edge = Pen.line(Ink.MUTED, 1.4);
        scene.curves.add(new Scene.Curve("simplex", Polylines.flatten(corners(plane)), edge, true));
        scene.key("Edge of the simplex", edge);
    }
}
