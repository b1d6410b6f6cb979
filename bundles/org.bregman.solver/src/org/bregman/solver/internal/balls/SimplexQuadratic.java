package org.bregman.solver.internal.balls;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.bregman.functions.numerics.GrowingCholesky;
import org.bregman.functions.numerics.Matrices;
import org.bregman.functions.numerics.Roundings;
import org.bregman.functions.numerics.Triangles;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.work.Checkpoint;

/**
 * Newton's step for weights that sum to 1 and stay non-negative. Its matrix is the Gram matrix of the edges from the
 * center plus a constant, which is definite exactly if the points are affinely independent.
 */
final class SimplexQuadratic {

    /** Measured: a pivot this small beside its diagonal entry belongs to a point that depends on those before it. */
    private static final double DEPENDENT = 1e-11;

    /** Measured: from so many points on, one blocked factorisation is faster than a growing one. */
    private static final int MANY = 32;

    private final double[][] gram;
    private final double constant;
    private GrowingCholesky factor;
    /** The rows of the Gram matrix that the factor has. */
    private final List<Integer> free = new ArrayList<>();

    /** The constant should be about the size of the entries. */
    SimplexQuadratic(double[][] gram, double constant) {
        this.gram = gram;
        this.constant = constant;
        factor = new GrowingCholesky(gram.length);
    }

    /** Lets all weights vary at once, if the points are many and clearly independent. Returns whether they are. */
    boolean admitAll() {
        return gram.length >= MANY && admitIfIndependent();
    }

    /** The same for any number of points. */
    boolean admitIfIndependent() {
        double[] ones = Vectors.filled(gram.length, 1);
        double[][] matrix = Matrices.map(gram, row -> Vectors.plus(row, constant, ones));
        Optional<double[][]> whole = Triangles.cholesky(matrix, 0)
                .filter(lower -> IntStream.range(0, lower.length)
                        .allMatch(k -> lower[k][k] * lower[k][k] > DEPENDENT * matrix[k][k]));
        whole.ifPresent(lower -> {
            factor = GrowingCholesky.of(lower);
            IntStream.range(0, lower.length).forEach(free::add);
        });
        return whole.isPresent();
    }

    /**
     * Lets a weight vary. A dependent one that is forced in gets a tiny pivot, so the step runs along the dependency
     * until some weight vanishes.
     */
    void admit(int k, boolean force) {
        Checkpoint.pass();
        double diagonal = gram[k][k] + constant;
        DoubleUnaryOperator used = pivot ->
                force || pivot > DEPENDENT * diagonal ? Math.max(pivot, Roundings.OPERATION * diagonal) : Double.NaN;
        if (factor.add(a -> gram[k][free.get(a)] + constant, diagonal, used)) {
            free.add(k);
        }
    }

    /** The weights that may vary. */
    int[] free() {
        return free.stream().mapToInt(k -> k).toArray();
    }

    boolean hasAllFree() {
        return free.size() == gram.length;
    }

    /** Holds a weight where it is. */
    private void fix(int at) {
        factor.remove(at);
        free.remove(at);
    }

    /** The step of the free weights for a slope, with no bounds. */
    private double[] step(double[] slope) {
        double[] step = factor.solve(a -> slope[free.get(a)]);
        double[] ones = factor.solve(a -> 1);
        Vectors.add(step, -Vectors.sum(step) / Vectors.sum(ones), ones);
        return step;
    }

    /** The weights after the step. One that reaches 0 on the way stays there, and the others go on. */
    double[] maximise(double[] weights, double[] slope) {
        double[] next = weights.clone();
        for (double left = 1; free.size() > 1; ) {
            Checkpoint.pass();
            double[] step = Vectors.times(left, step(slope));
            double length = 1;
            int blocking = -1;
            for (int a = 0; a < step.length; a++) {
                if (next[free.get(a)] + length * step[a] < 0) {
                    length = next[free.get(a)] / -step[a];
                    blocking = a;
                }
            }
            for (int a = 0; a < step.length; a++) {
                next[free.get(a)] = a == blocking ? 0 : Math.max(0, next[free.get(a)] + length * step[a]);
            }
            if (blocking < 0) {
                break;
            }
            fix(blocking);
            left *= 1 - length;
        }
        return next;
    }

    /** How each weight changes with each entry of the slope. */
    double[][] response() {
        double[][] inverse = factor.inverse();
        double[] ones = factor.solve(a -> 1);
        double total = Vectors.sum(ones);
        double[][] response = new double[gram.length][gram.length];
        int[] places = free();
        for (int a = 0; a < places.length; a++) {
            for (int b = 0; b < places.length; b++) {
                response[places[a]][places[b]] = inverse[a][b] - ones[a] * (ones[b] / total);
            }
        }
        return response;
    }
}
