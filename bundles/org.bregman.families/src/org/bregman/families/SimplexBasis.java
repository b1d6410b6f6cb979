package org.bregman.families;

import java.util.Arrays;
import org.apache.commons.math3.util.MathArrays;

/**
 * n − 1 coordinates for n probabilities: p = p₀ + B x and x = Cᵀ p. Each product takes a sign, which is −1 for the matrix
 * itself and 1 for the magnitudes of its entries, as errors need.
 */
sealed interface SimplexBasis {
    double origin(int category, int count);

    /** B x. */
    double[] expand(double[] x, int sign);

    /** Bᵀ v. */
    double[] reduce(double[] v, int sign);

    /** C θ. */
    double[] lift(double[] theta, int sign);

    /** Cᵀ p. */
    double[] pick(double[] p, int sign);

    /** Helmert's orthonormal basis about the uniform distribution. Any orthonormal one would give the same results. */
    record Orthonormal() implements SimplexBasis {
        @Override
        public double origin(int category, int count) {
            return 1.0 / count;
        }

        @Override
        public double[] expand(double[] x, int sign) {
            double[] v = new double[x.length + 1];
            double tail = 0;
            for (int k = x.length; k > 0; k--) {
                double unit = x[k - 1] / Math.sqrt(k * (k + 1.0));
                v[k] = tail + sign * k * unit;
                tail += unit;
            }
            v[0] = tail;
            return v;
        }

        @Override
        public double[] reduce(double[] v, int sign) {
            double[] x = new double[v.length - 1];
            double head = 0;
            for (int k = 1; k < v.length; k++) {
                head += v[k - 1];
                x[k - 1] = (head + sign * k * v[k]) / Math.sqrt(k * (k + 1.0));
            }
            return x;
        }

        @Override
        public double[] lift(double[] theta, int sign) {
            return expand(theta, sign);
        }

        @Override
        public double[] pick(double[] p, int sign) {
            return reduce(p, sign);
        }
    }

    /** All probabilities but one, so that the small ones keep their digits. */
    record AllBut(int category) implements SimplexBasis {
        @Override
        public double origin(int index, int count) {
            return index == category ? 1 : 0;
        }

        @Override
        public double[] expand(double[] x, int sign) {
            double[] v = lift(x, sign);
            v[category] = sign * Arrays.stream(x).sum();
            return v;
        }

        @Override
        public double[] reduce(double[] v, int sign) {
            return Arrays.stream(pick(v, sign)).map(t -> t + sign * v[category]).toArray();
        }

        @Override
        public double[] lift(double[] theta, int sign) {
            return MathArrays.concatenate(
                    Arrays.copyOf(theta, category), new double[1], Arrays.copyOfRange(theta, category, theta.length));
        }

        @Override
        public double[] pick(double[] p, int sign) {
            return MathArrays.concatenate(Arrays.copyOf(p, category), Arrays.copyOfRange(p, category + 1, p.length));
        }
    }
}
