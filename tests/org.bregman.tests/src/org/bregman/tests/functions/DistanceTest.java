package org.bregman.tests.functions;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.dfp.DfpField;
import org.apache.commons.math3.dfp.DfpMath;
import org.bregman.functions.Conformance;
import org.bregman.functions.Location;
import org.bregman.functions.SeparableFunction;
import org.bregman.functions.StandardFunctions;
import org.bregman.functions.support.Decimals;
import org.bregman.functions.support.Vectorised;
import org.bregman.tests.solver.RandomSets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The built-in distances against decimal arithmetic, in ulps. */
class DistanceTest {
    private static final MathContext WIDE = new MathContext(70);
    private static final DfpField FIELD = new DfpField(40);

    /** ln(a/b): by its series where the logarithm would cancel against a − b. */
    private static BigDecimal log(BigDecimal a, BigDecimal b) {
        BigDecimal z = a.subtract(b).divide(a.add(b), WIDE);
        if (Math.abs(z.doubleValue()) > 0.01) {
            return new BigDecimal(
                    DfpMath.log(FIELD.newDfp(a.divide(b, WIDE).toString())).toString());
        }
        BigDecimal sum = BigDecimal.ZERO;
        for (int k = 1; k < 36; k += 2) {
            sum = sum.add(z.pow(k, WIDE).divide(BigDecimal.valueOf(k), WIDE), WIDE);
        }
        return sum.multiply(BigDecimal.TWO);
    }

    private static BigDecimal entropy(BigDecimal x, BigDecimal y) {
        return x.signum() == 0 ? y : x.multiply(log(x, y)).subtract(x).add(y);
    }

    private static BigDecimal exact(String id, BigDecimal x, BigDecimal y) {
        return switch (id) {
            case "energy" -> x.subtract(y).pow(2).divide(BigDecimal.TWO);
            case "negative-entropy" -> entropy(x, y);
            case "fermi-dirac" -> entropy(x, y).add(entropy(BigDecimal.ONE.subtract(x), BigDecimal.ONE.subtract(y)));
            case "burg" -> x.subtract(y).divide(y, WIDE).subtract(log(x, y));
            default ->
                x.sqrt(WIDE).subtract(y.sqrt(WIDE)).pow(2).divide(y.sqrt(WIDE).multiply(BigDecimal.TWO), WIDE);
        };
    }

    private static List<double[]> pairs() {
        double[] marks = {
            0,
            Double.MIN_VALUE,
            2 * Double.MIN_VALUE,
            1e-310,
            Double.MIN_NORMAL,
            1e-160,
            1e-17,
            .1,
            .5,
            1 - 1e-9,
            Math.nextDown(1.0),
            1,
            3,
            1e160,
            1e306,
            Double.MAX_VALUE
        };
        List<double[]> pairs = new ArrayList<>();
        for (double x : marks) {
            DoubleStream.concat(DoubleStream.of(marks), DoubleStream.of(Math.nextUp(x), Math.nextDown(x), -x))
                    .forEach(y -> pairs.add(new double[] {x, y}));
        }
        Random random = new Random(8);
        for (int k = 0; k < Integer.getInteger("bregman.pairs", 1500); k++) {
            double x = k % 3 == 0 ? random.nextDouble() : Math.pow(10, random.nextDouble(-322, k % 3 == 1 ? 0 : 308));
            pairs.add(new double[] {
                x,
                x
                        * (k % 2 == 0
                                ? Math.exp(2 * random.nextGaussian())
                                : 1 + Math.pow(10, -16 * random.nextDouble()) * random.nextGaussian())
            });
        }
        return pairs;
    }

    @ParameterizedTest
    @MethodSource("org.bregman.tests.solver.RandomSets#ids")
    void distancesAreWithinEightUlps(String id) {
        SeparableFunction f = RandomSets.FUNCTIONS.get(id);
        for (double[] pair : pairs()) {
            double got = f.distance(new double[] {pair[0]}, new double[] {pair[1]});
            boolean defined = f.interval().locate(pair[0]) != Location.OUTSIDE
                    && f.interval().isInterior(pair[1]);
            double expected = defined
                    ? exact(id, new BigDecimal(pair[0]), new BigDecimal(pair[1]))
                            .doubleValue()
                    : Double.POSITIVE_INFINITY;
            assertEquals(
                    expected,
                    got,
                    Double.isInfinite(expected) ? 0 : 8 * Math.ulp(expected),
                    () -> Arrays.toString(pair));
            assertTrue(got >= 0);
        }
    }

    /** Whole arrays take another route than single numbers do. */
    @Test
    void theEntropyOfArraysIsAsAccurate() {
        List<double[]> pairs = pairs();
        new Random(9).doubles(500, 0.45, 2.2).forEach(ratio -> pairs.add(new double[] {0.7 * ratio, 0.7}));
        pairs.removeIf(pair -> !(pair[0] > 0 && pair[1] > 0 && Double.isFinite(pair[1])));
        double[] x = pairs.stream().mapToDouble(pair -> pair[0]).toArray();
        double[] y = pairs.stream().mapToDouble(pair -> pair[1]).toArray();
        double[] distances = new double[x.length];
        double[] slopes = new double[x.length];
        Vectorised f = (Vectorised) StandardFunctions.NEGATIVE_ENTROPY;
        f.distances(x, y, x.length, distances);
        f.slopes(x, y, x.length, slopes);
        for (int j = 0; j < x.length; j++) {
            String place = x[j] + ", " + y[j];
            double distance =
                    entropy(new BigDecimal(x[j]), new BigDecimal(y[j])).doubleValue();
            assertEquals(distance, distances[j], Double.isInfinite(distance) ? 0 : 8 * Math.ulp(distance), place);
            double slope = log(new BigDecimal(x[j]), new BigDecimal(y[j])).doubleValue();
            assertEquals(slope, slopes[j], 2 * Math.ulp(slope), place);
        }
    }

    @ParameterizedTest
    @MethodSource("org.bregman.tests.solver.RandomSets#ids")
    void theFunctionAndItsConjugateConform(String id) {
        assertEquals(
                Optional.empty(), Conformance.of(RandomSets.FUNCTIONS.get(id)).firstFailure());
        assertEquals(
                Optional.empty(),
                Conformance.of(RandomSets.FUNCTIONS.get(id).conjugate()).firstFailure());
    }

    @ParameterizedTest
    @CsvSource({
        "1.23456789,1e-4,1.235",
        "1.23456789,1e-20,1.23456789",
        "123456.7,300,1.23e5",
        "0.001,0.5,0.001±0.5",
        "0,1e-15,0"
    })
    void onlySupportedDigitsAreShown(double value, double error, String shown) {
        assertEquals(shown, Decimals.supported(value, error, 12));
    }
}
