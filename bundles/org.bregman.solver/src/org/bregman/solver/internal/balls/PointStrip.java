package org.bregman.solver.internal.balls;

import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.support.Vectorised;
import org.bregman.functions.work.Checkpoint;

/**
 * Passes over many points under a {@link Vectorised} function. A few points at a time are laid end to end in one array, so
 * that the function's loops are long however short the points are. One thread uses a strip again and again.
 */
final class PointStrip {

    /** Measured: so many numbers stay in the fastest cache. */
    private static final int NUMBERS = 1024;

    private final Vectorised f;
    private final double[][] points;
    private final boolean forward;
    private final int dimension;
    private final int capacity;

    /** The points of the strip, and the center as many times. */
    private final double[] laid;

    private final double[] centers;

    /** What the function last gave for them. */
    private final double[] values;

    PointStrip(Vectorised f, WeightedMeans means) {
        this.f = f;
        points = means.points();
        forward = means.isForward();
        dimension = means.dimension();
        capacity = Math.clamp(NUMBERS / dimension, 1, points.length);
        laid = new double[capacity * dimension];
        centers = new double[laid.length];
        values = new double[laid.length];
    }

    private void aimAt(double[] center) {
        for (int at = 0; at < centers.length; at += dimension) {
            System.arraycopy(center, 0, centers, at, dimension);
        }
    }

    /** Takes in the next points of a range, and returns how many numbers they have. */
    private int load(int first, int to) {
        Checkpoint.pass();
        int count = Math.min(capacity, to - first);
        for (int k = 0; k < count; k++) {
            System.arraycopy(points[first + k], 0, laid, k * dimension, dimension);
        }
        return count * dimension;
    }

    /** Fills in a range of the points' distances from an interior center. */
    void distances(int from, int to, double[] center, double[] result) {
        aimAt(center);
        for (int first = from; first < to; first += capacity) {
            int count = load(first, to);
            f.distances(forward ? laid : centers, forward ? centers : laid, count, values);
            sumEach(count, result, first);
        }
    }

    /** The same for how far rounding of each point moves that distance. It is not finite for a point on the boundary. */
    void roundingEffects(int from, int to, double[] center, double[] result) {
        aimAt(center);
        for (int first = from; first < to; first += capacity) {
            int count = load(first, to);
            if (forward) {
                f.slopes(laid, centers, count, values);
                timesRounding(count);
            } else {
                f.slopeNoise(laid, count, values);
                timesOffset(count);
            }
            sumEachRoughly(count, result, first);
        }
    }

    private void timesRounding(int count) {
        for (int j = 0; j < count; j++) {
            values[j] = Math.abs(values[j]) * Vectors.rounding(laid[j]);
        }
    }

    private void timesOffset(int count) {
        for (int j = 0; j < count; j++) {
            values[j] *= Math.abs(laid[j] - centers[j]);
        }
    }

    private void sumEach(int count, double[] result, int first) {
        for (int at = 0, i = first; at < count; at += dimension, i++) {
            result[i] = Vectors.sum(values, at, at + dimension);
        }
    }

    /** An error estimate needs no compensation. */
    private void sumEachRoughly(int count, double[] result, int first) {
        for (int at = 0, i = first; at < count; at += dimension, i++) {
            double sum = 0;
            for (int j = at; j < at + dimension; j++) {
                sum += values[j];
            }
            result[i] = sum;
        }
    }
}
