package org.bregman.solver.internal.linear;

import java.util.Arrays;
import org.bregman.functions.numerics.Roundings;
import org.bregman.functions.numerics.Vectors;
import org.jspecify.annotations.Nullable;

/** A matrix whose entries are each known only to within some noise. Rows are made on demand. */
public interface NoisyRows {
    int count();

    int width();

    /** A new array with the row. */
    double[] row(int i);

    /** Adds the row's noise, times a weight that is not negative, to the target. */
    void addNoise(double[] target, double weight, int i);

    /** A new array with the row's noise. */
    default double[] noise(int i) {
        double[] noise = new double[width()];
        addNoise(noise, 1, i);
        return noise;
    }

    /** A cheap upper bound on all of the row's noise. */
    double noiseBound(int i);

    /** Rows whose only noise is their own rounding. */
    static NoisyRows rounded(double[][] rows, int width) {
        return new Stored(rows, null, width);
    }

    /** Rows with the noise of each entry, to which their own rounding is added. */
    static NoisyRows of(double[][] rows, double[][] noise, int width) {
        return new Stored(rows, noise, width);
    }

    /** Rows that are held in memory. */
    record Stored(double[][] rows, double @Nullable [][] more, int width) implements NoisyRows {
        @Override
        public int count() {
            return rows.length;
        }

        @Override
        public double[] row(int i) {
            return Arrays.copyOf(rows[i], width);
        }

        @Override
        public void addNoise(double[] target, double weight, int i) {
            Vectors.addAbs(target, Roundings.OPERATION * weight, rows[i]);
            if (more != null) {
                Vectors.add(target, weight, more[i]);
            }
        }

        @Override
        public double noiseBound(int i) {
            return Roundings.OPERATION * Vectors.maxAbs(rows[i]) + (more == null ? 0 : Vectors.maxAbs(more[i]));
        }
    }
}
