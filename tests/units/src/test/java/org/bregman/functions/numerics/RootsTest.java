package org.bregman.functions.numerics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.DoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Root finding against closed forms, over all magnitudes. */
class RootsTest {
    @ParameterizedTest
    @ValueSource(doubles = {1e-290, 1e-17, 0.3, 1, 7e5, 1e290})
    void aRootIsFoundInFewSamplesFromAnyGuess(double root) {
        for (double guess : new double[] {1e-300, 1, 1e300}) {
            int[] samples = {0};
            double found = Roots.positive(
                    t -> {
                        samples[0]++;
                        return new Roots.Sample(Math.log(t) - Math.log(root), 1 / t, 0);
                    },
                    guess,
                    Double.POSITIVE_INFINITY,
                    1e-13);
            assertEquals(1, found / root, 1e-12);
            assertTrue(samples[0] < 80, samples[0] + " samples");
        }
    }

    @Test
    void withoutARootTheLimitIsReturned() {
        assertEquals(5, Roots.positive(t -> new Roots.Sample(t - 9, 1, 0), 1, 5, 1e-15));
        assertEquals(
                Double.POSITIVE_INFINITY,
                Roots.positive(t -> new Roots.Sample(-1, 0, 0), 1, Double.POSITIVE_INFINITY, 0));
    }

    @Test
    void aPlaceWithoutAValueIsBeyondTheRoot() {
        DoubleFunction<Roots.Sample> ending = t -> t < 3 ? new Roots.Sample(t - 2, 0.01, 0) : Roots.Sample.BEYOND;
        assertEquals(2, Roots.positive(ending, 1, 1e9, 0), 1e-15);
    }

    @ParameterizedTest
    @ValueSource(doubles = {-700, -3, 1e-9, 2, 700})
    void anInverseIsRightToTheRoundingOfItsLevel(double level) {
        Roots.Increasing logarithm = new Roots.Increasing(Math::log, t -> 1 / t, 0, Double.POSITIVE_INFINITY);
        assertEquals(1, Roots.inverse(logarithm, level, 1) / Math.exp(level), 2 * Math.ulp(1 + Math.abs(level)));
    }

    @Test
    void anEdgeLiesBetweenNeighbouringDoubles() {
        assertEquals(new Roots.Bracket(Math.nextDown(1e-200), 1e-200), Roots.edge(t -> t < 1e-200, -5, 1e300));
        assertEquals(new Roots.Bracket(-2, Math.nextDown(-2.0)), Roots.edge(t -> t >= -2, 1, Double.NEGATIVE_INFINITY));
    }
}
