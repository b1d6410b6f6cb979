package org.bregman.solver.internal.balls;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.bregman.functions.support.Checkpoint;
import org.bregman.functions.support.Vectors;

/**
 * Newton's step for weights that sum to 1 and stay non-negative. Its matrix is the Gram matrix of the edges from the
 * center plus a constant, which is definite exactly if the points are affinely independent. Commons Math's Cholesky
 * factor cannot gain or lose a row, which this one must.
 */
final class SimplexQuadratic {
    /** A pivot this small beside its diagonal entry belongs to a point that depends on those before it. */
    private static final double DEPENDENT = 1e-11;

    private final double[][] gram;
    private final double constant;
    private final List<double[]> factor = new ArrayList<>();
    /** The rows of the Gram matrix that the factor has. */
    private final List<Integer> free = new ArrayList<>();

    /** The constant should be about the size of the entries. */
    SimplexQuadratic(double[][] gram, double constant) {
        this.gram = gram;
        this.constant = constant;
    }

    /**
     * Lets a weight vary. A dependent one that is forced in gets a tiny pivot, so the step runs along the dependency
     * until some weight vanishes.
     */
    void admit(int k, boolean force) {
        Checkpoint.pass();
        int size = free.size();
        double[] row = new double[gram.length];
        double diagonal = gram[k][k] + constant;
        double pivot = diagonal;
        for (int a = 0; a < size; a++) {
            double[] other = factor.get(a);
            double sum = gram[k][free.get(a)] + constant;
            for (int b = 0; b < a; b++) {
                sum -= row[b] * other[b];
            }
            row[a] = sum / other[a];
            pivot -= row[a] * row[a];
        }
        if (force || pivot > DEPENDENT * diagonal) {
            row[size] = Math.sqrt(Math.max(pivot, 2 * Vectors.EPS * diagonal));
            factor.add(row);
            free.add(k);
        }
    }

    /** Removes a row, and rotates the columns after it back into a triangle. */
    private void fix(int at) {
        factor.remove(at);
        free.remove(at);
        for (int a = at; a < free.size(); a++) {
            double length = Math.hypot(factor.get(a)[a], factor.get(a)[a + 1]);
            double cos = factor.get(a)[a] / length;
            double sin = factor.get(a)[a + 1] / length;
            for (double[] row : factor.subList(a, factor.size())) {
                double first = row[a];
                row[a] = cos * first + sin * row[a + 1];
                row[a + 1] = cos * row[a + 1] - sin * first;
            }
        }
    }

    private double[] solve(IntToDoubleFunction right) {
        double[] x = new double[free.size()];
        for (int a = 0; a < x.length; a++) {
            double[] row = factor.get(a);
            double sum = right.applyAsDouble(free.get(a));
            for (int b = 0; b < a; b++) {
                sum -= row[b] * x[b];
            }
            x[a] = sum / row[a];
        }
        for (int a = x.length - 1; a >= 0; a--) {
            double[] row = factor.get(a);
            x[a] /= row[a];
            for (int b = 0; b < a; b++) {
                x[b] -= row[b] * x[a];
            }
        }
        return x;
    }

    /** The step of the free weights for a slope, with no bounds. */
    private double[] step(double[] slope) {
        double[] step = solve(k -> slope[k]);
        double[] ones = solve(k -> 1);
        Vectors.add(step, -Arrays.stream(step).sum() / Arrays.stream(ones).sum(), ones);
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

    /** How far errors of the slope can move each weight. */
    double[] sensitivity(double[] slopeErrors) {
        double[] errors = new double[gram.length];
        for (int k : free) {
            Checkpoint.pass();
            double[] response = step(Vectors.unit(gram.length, k));
            for (int a = 0; a < response.length; a++) {
                errors[free.get(a)] += Math.abs(response[a]) * slopeErrors[k];
            }
        }
        return errors;
    }
}
