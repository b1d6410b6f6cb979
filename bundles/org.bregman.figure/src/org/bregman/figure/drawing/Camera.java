package org.bregman.figure.drawing;

import java.util.Arrays;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.bregman.functions.numerics.Vectors;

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

    /** The direction of the viewer. */
    double[] towards() {
        return new Vector3D(right).crossProduct(new Vector3D(up)).toArray();
    }

    /** Moves a point parallel to the screen. */
    double[] moved(double[] x, double u, double v) {
        double[] at = place(x);
        return Vectors.plus(Vectors.plus(x, (u - at[0]) * half, right), (v - at[1]) * half, up);
    }
}
