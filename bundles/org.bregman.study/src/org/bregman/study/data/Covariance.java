package org.bregman.study.data;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.bregman.functions.numerics.Compensated;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.work.Checkpoint;
import org.bregman.model.tables.PreparedPoints;

/** The sample covariance of a table as typed, to about 30 digits. Its inverse loses as many digits as its condition has, and must still have those of a double. */
final class Covariance {
    private static final MathContext PRECISION = new MathContext(50);

    /** A limit: of a larger table the doubles are taken, whose roundings then average out far below that of any one point. */
    private static final int MOST_TYPED = 200_000;

    private final BigDecimal[][] entries;

    /** The lengths are those of the columns about the mean, roughly. */
    Covariance(PreparedPoints points, double[] mean, double[] lengths) {
        double[][] values = points.table().values();
        int n = mean.length;
        double[] units = Vectors.map(lengths, length -> Math.scalb(1.0, Math.getExponent(length)));
        double[][] sums = new double[n + 1][n + 1];
        double[][] losses = new double[n + 1][n + 1];
        for (int i = 0; i < values.length; i++) {
            Checkpoint.pass();
            // Each coordinate less the mean, as the sum of two doubles, and then a 1 for what the rough mean leaves.
            double[] high = Vectors.filled(n + 1, 1);
            double[] low = new double[n + 1];
            BigDecimal[] typed = (long) values.length * n <= MOST_TYPED ? points.exact(i, 40) : null;
            for (int j = 0; j < n; j++) {
                double apart = values[i][j] - mean[j];
                double unread = typed == null
                        ? 0
                        : typed[j].subtract(new BigDecimal(values[i][j])).doubleValue();
                high[j] = apart / units[j];
                low[j] = (Vectors.lost(values[i][j], -mean[j], apart) + unread) / units[j];
            }
            for (int j = 0; j <= n; j++) {
                Compensated.add(sums[j], losses[j], high[j], high, j + 1);
                for (int k = 0; k <= j; k++) {
                    losses[j][k] += high[j] * low[k] + low[j] * (high[k] + low[k]);
                }
            }
        }
        BiFunction<Integer, Integer, BigDecimal> sum =
                (j, k) -> new BigDecimal(sums[j][k]).add(new BigDecimal(losses[j][k]));
        BigDecimal count = BigDecimal.valueOf(values.length);
        entries = new BigDecimal[n][n];
        for (int j = 0; j < n; j++) {
            for (int k = 0; k <= j; k++) {
                BigDecimal centered = sum.apply(j, k)
                        .subtract(sum.apply(n, j).multiply(sum.apply(n, k)).divide(count, PRECISION));
                entries[j][k] = centered.multiply(new BigDecimal(units[j]))
                        .multiply(new BigDecimal(units[k]))
                        .divide(count.subtract(BigDecimal.ONE), PRECISION);
                entries[k][j] = entries[j][k];
            }
        }
    }

    /** By Gauss–Jordan elimination, which for a definite matrix needs no exchange of rows. */
    BigDecimal[][] inverse() {
        BigDecimal[][] a = Stream.of(entries).map(BigDecimal[]::clone).toArray(BigDecimal[][]::new);
        for (int k = 0; k < a.length; k++) {
            Checkpoint.pass();
            BigDecimal[] row = a[k];
            BigDecimal pivot = row[k];
            row[k] = BigDecimal.ONE;
            Arrays.setAll(row, j -> row[j].divide(pivot, PRECISION));
            for (BigDecimal[] other : a) {
                if (other != row) {
                    BigDecimal factor = other[k];
                    other[k] = BigDecimal.ZERO;
                    Arrays.setAll(other, j -> other[j].subtract(factor.multiply(row[j]), PRECISION));
                }
            }
        }
        return a;
    }
}
