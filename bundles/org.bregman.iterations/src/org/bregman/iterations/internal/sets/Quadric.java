package org.bregman.iterations.internal.sets;

import org.bregman.functions.numerics.Matrices;
import org.bregman.functions.numerics.Vectors;
import org.bregman.iterations.Constraint;
import org.jspecify.annotations.Nullable;

/**
 * A ball or an ellipsoid, ‖x − c‖ ≤ r in the norm √(vᵀ Q v). The exact projection uses that norm, whose tangents touch the set
 * from any distance. The approximate one uses its square, as the published method does.
 *
 * @param matrix Q; null for the identity
 */
public record Quadric(double[] center, double @Nullable [][] matrix, double radius, boolean squared)
        implements Constraint {
    private double[] times(double[] v) {
        return matrix == null ? v : Matrices.times(matrix, v);
    }

    @Override
    public Tangent at(double[] x) {
        double[] away = Vectors.minus(x, center);
        double size = Math.max(Vectors.maxAbs(away), Double.MIN_NORMAL);
        double[] unit = Vectors.times(1 / size, away);
        double[] image = times(unit);
        double root = Math.sqrt(Math.max(0, Vectors.dot(unit, image)));
        double norm = size * root;
        double[] slope = Vectors.times(root == 0 ? 0 : 1 / root, image);
        return new Tangent() {
            @Override
            public double value() {
                return squared ? (norm - radius) * (norm + radius) : norm - radius;
            }

            @Override
            public double[] gradient() {
                return squared ? Vectors.times(2 * norm, slope) : slope;
            }

            @Override
            public double[] hessianTimes(double[] v) {
                return squared
                        ? Vectors.times(2, times(v))
                        : Vectors.times(1 / norm, Vectors.plus(times(v), -Vectors.dot(slope, v), slope));
            }

            @Override
            public double error() {
                double terms = matrix == null || root == 0
                        ? norm
                        : size / root * Vectors.absDot(unit, Matrices.absTimes(matrix, unit));
                return Vectors.EPS
                        * (2 * terms + radius + Vectors.absDot(slope, center))
                        * (squared ? norm + radius : 1);
            }
        };
    }
}
