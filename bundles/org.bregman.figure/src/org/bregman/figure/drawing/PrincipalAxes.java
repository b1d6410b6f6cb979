package org.bregman.figure.drawing;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bregman.functions.numerics.Factorisations;
import org.bregman.functions.numerics.Orthonormal;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.work.Checkpoint;

/** The two directions in which points vary most, by subspace iteration, which needs no covariance matrix. */
final class PrincipalAxes {
    private static final int SAMPLE = 2000;
    private static final int SUBSPACE = 8;

    private PrincipalAxes() {}

    static List<double[]> of(List<double[]> points) {
        int n = points.get(0).length;
        int count = Math.min(SAMPLE, points.size());
        double[][] sample = IntStream.range(0, count)
                .mapToObj(k -> points.get((int) ((long) k * points.size() / count)))
                .toArray(double[][]::new);
        double[][] rows = centered(sample);
        Random random = new Random(1);
        List<double[]> basis = Orthonormal.basis(
                Stream.generate(() -> random.doubles(n, -1, 1).toArray())
                        .limit(Math.min(n, SUBSPACE))
                        .toList(),
                SUBSPACE);
        for (int turn = 0; turn < (n <= SUBSPACE ? 0 : Math.clamp(20_000_000L / count / n, 4, 25)); turn++) {
            Checkpoint.pass();
            // The old basis makes up for any direction in which the points do not vary.
            basis = Orthonormal.basis(
                    Stream.concat(basis.stream().map(v -> scatter(rows, v)), basis.stream())
                            .toList(),
                    basis.size());
        }
        List<double[]> found = basis;
        double[][] images = basis.stream().map(v -> scatter(rows, v)).toArray(double[][]::new);
        double[][] small = Arrays.stream(images)
                .map(image ->
                        found.stream().mapToDouble(v -> Vectors.dot(v, image)).toArray())
                .toArray(double[][]::new);
        double[][] turn = Factorisations.singular(small).vectors();
        return IntStream.range(0, 2)
                .mapToObj(k -> {
                    double[] axis = new double[n];
                    IntStream.range(0, found.size()).forEach(l -> Vectors.add(axis, turn[k][l], found.get(l)));
                    return Vectors.times(Arrays.stream(axis).anyMatch(t -> t == Vectors.maxAbs(axis)) ? 1 : -1, axis);
                })
                .toList();
    }

    /** Less their mean, and scaled so that squares neither overflow nor underflow. */
    private static double[][] centered(double[][] points) {
        double[] mean = Vectors.centroid(points);
        double size = Arrays.stream(points)
                .mapToDouble(q -> Vectors.maxAbs(Vectors.minus(q, mean)))
                .max()
                .orElseThrow();
        return Arrays.stream(points)
                .map(q -> Vectors.times(1 / Math.max(size, 1e-305), Vectors.minus(q, mean)))
                .toArray(double[][]::new);
    }

    private static double[] scatter(double[][] rows, double[] v) {
        double[] image = new double[v.length];
        for (double[] row : rows) {
            Vectors.add(image, Vectors.dot(row, v), row);
        }
        return image;
    }

    /** The share of the points' variance that lies along each axis, in whole percent. */
    static long[] percent(List<double[]> points, List<double[]> axes) {
        double[][] rows = centered(points.toArray(double[][]::new));
        double total =
                Arrays.stream(rows).mapToDouble(row -> Vectors.dot(row, row)).sum();
        return axes.stream()
                .mapToLong(axis -> Math.round(100 * Vectors.dot(scatter(rows, axis), axis) / total))
                .toArray();
    }
}
