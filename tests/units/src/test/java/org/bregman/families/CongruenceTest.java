package org.bregman.families;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.bregman.functions.numerics.Gram;
import org.bregman.functions.numerics.Matrices;
import org.bregman.functions.numerics.Vectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whitening, against exact decimal arithmetic. */
class CongruenceTest {
    private static final int SIZE = 24;

    private final Random random = new Random(1);

    /** Sample covariances of signals in odd units, which share a common part of this size. */
    private List<double[][]> covariances(double common) {
        double[] units = Vectors.of(SIZE, i -> Math.exp(5 * random.nextGaussian()));
        List<double[][]> all = new ArrayList<>();
        for (int k = 0; k < 8; k++) {
            double[] shared = Vectors.of(4 * SIZE, t -> common * random.nextGaussian());
            double[][] signals =
                    Matrices.of(SIZE, i -> Vectors.map(shared, t -> units[i] * (t + random.nextGaussian())));
            all.add(Gram.of(signals, signals));
        }
        return all;
    }

    private static BigDecimal[][] exact(double[][] a) {
        return Arrays.stream(a)
                .map(row -> Arrays.stream(row).mapToObj(BigDecimal::new).toArray(BigDecimal[]::new))
                .toArray(BigDecimal[][]::new);
    }

    /** A Bᵀ. */
    private static BigDecimal[][] products(BigDecimal[][] a, BigDecimal[][] b) {
        BigDecimal[][] result = new BigDecimal[SIZE][SIZE];
        for (int i = 0; i < SIZE; i++) {
            for (int j = 0; j < SIZE; j++) {
                result[i][j] = BigDecimal.ZERO;
                for (int k = 0; k < SIZE; k++) {
                    result[i][j] = result[i][j].add(a[i][k].multiply(b[j][k]));
                }
            }
        }
        return result;
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 2, 1e4})
    void anImageIsRightToItsOwnRounding(double common) {
        List<double[][]> all = covariances(common);
        Congruence whitening = Congruence.whiteningMean(all, false);
        BigDecimal[][] w = exact(whitening.there());
        for (double[][] x : all) {
            double[][] image = whitening.apply(x);
            BigDecimal[][] expected = products(w, products(w, exact(x)));
            for (int k = 0; k < SIZE * SIZE; k++) {
                double entry = expected[k / SIZE][k % SIZE].doubleValue();
                assertEquals(entry, image[k / SIZE][k % SIZE], Math.ulp(entry) + 1e-20);
            }
        }
    }
}
