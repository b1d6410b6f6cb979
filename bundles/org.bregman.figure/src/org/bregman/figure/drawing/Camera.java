package org.bregman.figure.drawing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.bregman.figure.scene.Ink;
import org.bregman.figure.scene.Pen;
import org.bregman.figure.scene.Polylines;
import org.bregman.figure.scene.Scene;
import org.bregman.figure.scene.Viewport;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.support.Decimals;

/** An orthographic view of a cube, turned about its third axis and then tilted. Picture units are half-sides. */
public record Camera(double[] middle, double half, double[] right, double[] up) {
    public static Camera of(double[] box, double yawDegrees, double pitchDegrees) {
        double yaw = Math.toRadians(yawDegrees);
        double pitch = Math.toRadians(pitchDegrees);
        return new Camera(Arrays.copyOf(box, 3), box[3], new double[] {Math.sin(yaw), Math.cos(yaw), 0}, new double[] {
            -Math.sin(pitch) * Math.cos(yaw), Math.sin(pitch) * Math.sin(yaw), Math.cos(pitch)
        });
    }

    public double[] place(double[] x) {
        double[] offset = Vectors.minus(x, middle);
        return new double[] {Vectors.dot(offset, right) / half, Vectors.dot(offset, up) / half};
    }

    /** How far an axis points at the viewer. */
    double towards(int axis) {
        return right[(axis + 1) % 3] * up[(axis + 2) % 3] - right[(axis + 2) % 3] * up[(axis + 1) % 3];
    }

    double[] corner(double sign) {
        return Arrays.stream(middle).map(t -> t + sign * half).toArray();
    }

    boolean holds(double[] x) {
        return Vectors.isFinite(x) && Vectors.maxAbs(Vectors.minus(x, middle)) <= half * (1 + 1e-9);
    }

    /** Moves a point parallel to the screen. */
    double[] moved(double[] x, double u, double v) {
        double[] at = place(x);
        return Vectors.plus(Vectors.plus(x, (u - at[0]) * half, right), (v - at[1]) * half, up);
    }

    /** The three far walls with their grids, and the axes' numbers along the outer edges. */
    void drawBox(Scene scene, IntFunction<String> names) {
        double[] far = IntStream.range(0, 3)
                .mapToDouble(axis -> middle[axis] - Math.copySign(half, towards(axis)))
                .toArray();
        for (int axis = 0; axis < 3; axis++) {
            List<BigDecimal> ticks = Viewport.ticks(middle[axis] - half, middle[axis] + half, 4);
            for (BigDecimal tick : ticks) {
                scene.add(
                        "grid",
                        Pen.line(Ink.GRID, 1),
                        List.of(Polylines.flatten(across(far, axis, tick.doubleValue()))));
            }
            for (int sign = -1; sign <= 1; sign += 2) {
                scene.add(
                        "box",
                        Pen.line(Ink.MUTED, 0.8).faded(0.5),
                        List.of(Polylines.flatten(across(far, axis, middle[axis] + sign * half))));
            }
            List<double[]> halfway = across(far, axis, middle[axis]);
            int along = axis == 2 ? 0 : 1;
            int end = halfway.get(0)[along] < halfway.get(2)[along] ? 0 : 2;
            double[] outwards = Vectors.minus(halfway.get(end), halfway.get(1));
            double pixel = (scene.viewport().right() - scene.viewport().left())
                    / scene.viewport().width()
                    / Math.max(1e-9, Vectors.norm(outwards));
            double[] title = Vectors.plus(halfway.get(end), 46 * pixel, outwards);
            scene.notes.add(new Scene.Note(title[0], title[1], names.apply(axis)));
            for (BigDecimal tick : ticks) {
                double[] at = Vectors.plus(across(far, axis, tick.doubleValue()).get(end), 17 * pixel, outwards);
                scene.notes.add(new Scene.Note(at[0], at[1], Decimals.text(tick, 6)));
            }
        }
    }

    /** The line over two far walls on which a coordinate has a value. */
    private List<double[]> across(double[] far, int axis, double value) {
        List<double[]> line = new ArrayList<>();
        for (int flipped : new int[] {(axis + 1) % 3, axis, (axis + 2) % 3}) {
            double[] x = far.clone();
            x[flipped] = 2 * middle[flipped] - far[flipped];
            x[axis] = value;
            line.add(place(x));
        }
        return line;
    }
}
