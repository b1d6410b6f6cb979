package org.bregman.figure.races;

import java.util.Arrays;
import org.bregman.figure.scene.Ink;
import org.bregman.figure.scene.Pen;
import org.bregman.figure.scene.Scene;
import org.bregman.figure.scene.Shape;
import org.bregman.figure.scene.Viewport;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.support.Decimals;

/** A point that is a matrix, as shaded cells. A large one is shown by the means of blocks. */
final class MatrixPicture {
    private static final int MOST_CELLS = 64;

    private MatrixPicture() {}

    static Scene of(double[] x, int rows, String title, int width, int height) {
        int columns = x.length / rows;
        int tall = Math.ceilDiv(rows, MOST_CELLS);
        int wide = Math.ceilDiv(columns, MOST_CELLS);
        double[][] means = new double[Math.ceilDiv(rows, tall)][Math.ceilDiv(columns, wide)];
        for (int j = 0; j < x.length; j++) {
            int row = j / columns / tall;
            int column = j % columns / wide;
            means[row][column] += x[j] / Math.min(tall, rows - row * tall) / Math.min(wide, columns - column * wide);
        }
        double most = Arrays.stream(means).mapToDouble(Vectors::maxAbs).max().orElseThrow();
        boolean numbered = width / means[0].length > 64 && height / means.length > 20;
        double shade = numbered ? 0.25 : 0.9;
        Viewport v = new Viewport(
                -0.03 * means[0].length,
                1.03 * means[0].length,
                -1.03 * means.length,
                0.03 * means.length,
                width,
                height);
        // An image keeps its shape. A table of numbers needs the width.
        Scene scene = new Scene(new Scene.Framing(v.resized(width, height, !numbered), new double[0]), "", "");
        for (int i = 0; i < means.length; i++) {
            for (int k = 0; k < means[i].length; k++) {
                Pen pen = Pen.fill(
                        means[i][k] < 0 ? Ink.VERMILION : Ink.BLUE,
                        most == 0 ? 0 : shade * Math.abs(means[i][k]) / most);
                if (pen.opacity() > 0.004) {
                    scene.curves.add(new Scene.Curve(
                            "cell", Shape.rectangle(k, -i, k + 1, -i - 1, pen).xy(), pen, true));
                }
                if (numbered) {
                    scene.notes.add(new Scene.Note(k + 0.5, -i - 0.5, Decimals.digits(means[i][k], 4)));
                }
            }
        }
        Pen frame = Pen.line(Ink.MUTED, 1);
        scene.curves.add(new Scene.Curve(
                "frame",
                Shape.rectangle(0, 0, means[0].length, -means.length, frame).xy(),
                frame,
                true));
        scene.key(title + ": " + rows + " by " + columns + (tall * wide > 1 ? ", in blocks" : ""), null);
        scene.key(Decimals.digits(most, 3), Pen.fill(Ink.BLUE, shade));
        return scene;
    }
}
