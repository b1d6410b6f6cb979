package org.bregman.tests.solver;

import java.util.Collections;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.bregman.functions.SeparableFunction;
import org.bregman.functions.StandardFunctions;

/** Seeded point sets of the kinds that strain the solver. */
public final class RandomSets {
    /** The paper's functions by id. */
    public static final SortedMap<String, SeparableFunction> FUNCTIONS =
            Collections.unmodifiableSortedMap(new TreeMap<>(Map.of(
                    "energy",
                    StandardFunctions.ENERGY,
                    "negative-entropy",
                    StandardFunctions.NEGATIVE_ENTROPY,
                    "fermi-dirac",
                    StandardFunctions.FERMI_DIRAC,
                    "burg",
                    StandardFunctions.BURG,
                    "negative-sqrt",
                    StandardFunctions.NEGATIVE_SQRT)));

    /** How a set is shaped. */
    public enum Kind {
        GENERAL,
        THIN,
        CLUSTERED,
        NEAR_BOUNDARY,
        SCALED
    }

    private RandomSets() {}

    static Set<String> ids() {
        return FUNCTIONS.keySet();
    }

    static double[][] general(SeparableFunction f, int count, int dimension, Random random) {
        boolean unit = f.interval().upper() == 1;
        double low = unit ? 0.05 : f.interval().lower() == 0 ? 0.2 : -5;
        return Stream.generate(
                        () -> random.doubles(dimension, low, unit ? 0.95 : 6).toArray())
                .limit(count)
                .toArray(double[][]::new);
    }

    public static double[][] of(Kind kind, SeparableFunction f, Random random) {
        int n = 1 + random.nextInt(6);
        return of(kind, f, 2 + random.nextInt(n + 1), n, random);
    }

    static double[][] of(Kind kind, SeparableFunction f, int count, int n, Random random) {
        double[][] q = general(f, count, n, random);
        double[] first = q[0].clone();
        boolean unit = f.interval().upper() == 1;
        double small = Math.pow(10, random.nextDouble(-10, -2));
        double scale = Math.pow(10, random.nextDouble(-12, unit ? 0 : 12));
        for (int i = 0; i < q.length; i++) {
            for (int j = 0; j < n; j++) {
                double t = q[i][j];
                double jitter = small * random.nextDouble(-1, 1);
                q[i][j] = switch (kind) {
                    case GENERAL -> t;
                    case THIN -> i == 2 ? 0.4 * q[0][j] + 0.6 * q[1][j] + jitter : t;
                    case CLUSTERED -> first[j] + jitter;
                    case NEAR_BOUNDARY ->
                        random.nextInt(3) > 0 ? t : unit && random.nextBoolean() ? 1 - small * t : small * t;
                    case SCALED -> t * scale;
                };
            }
        }
        return q;
    }
}
