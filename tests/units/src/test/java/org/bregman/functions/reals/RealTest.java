package org.bregman.functions.reals;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.function.BinaryOperator;
import org.apache.commons.math3.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The arithmetic against exact fractions. */
class RealTest {
    private static final int EXACT = 20_000;

    private static Real exactly(BigFraction t) {
        return Real.of(new BigDecimal(t.getNumerator()), EXACT)
                .divide(Real.of(new BigDecimal(t.getDenominator()), EXACT));
    }

    @ParameterizedTest
    @ValueSource(ints = {24, 64, 200})
    void aChainOfOperationsEnclosesTheTruthAndClaimsNoFalseBit(int bits) {
        Random random = new Random(bits);
        int sharp = 0;
        for (int chain = 0; chain < 200; chain++) {
            Real value = Real.of(1, bits);
            BigFraction truth = BigFraction.ONE;
            for (int step = 0; step < 12; step++) {
                // Every third operand all but cancels what is there.
                double t = step % 3 == 2 && !truth.equals(BigFraction.ZERO)
                        ? truth.doubleValue()
                        : Math.scalb(random.nextGaussian(), random.nextInt(-40, 40));
                int operation = random.nextInt(4);
                value = List.<BinaryOperator<Real>>of(Real::add, Real::subtract, Real::multiply, Real::divide)
                        .get(operation)
                        .apply(value, Real.of(t, bits));
                truth = List.<BinaryOperator<BigFraction>>of(
                                BigFraction::add, BigFraction::subtract, BigFraction::multiply, BigFraction::divide)
                        .get(operation)
                        .apply(truth, new BigFraction(t));
            }
            assertTrue(value.isNumber());
            BigDecimal[] ends = value.ends();
            BigDecimal top = new BigDecimal(truth.getNumerator());
            BigDecimal bottom = new BigDecimal(truth.getDenominator());
            assertTrue(ends[0].multiply(bottom).compareTo(top) <= 0
                    && ends[1].multiply(bottom).compareTo(top) >= 0);
            if (value.isKnownTo(bits / 2) && !value.isZero()) {
                sharp++;
                Real miss = value.middle().subtract(exactly(truth)).divide(exactly(truth));
                assertTrue(Math.abs(miss.toDouble()) <= Math.scalb(1.0, -bits / 2));
            }
        }
        assertTrue(sharp > 70, sharp + " chains kept half their bits");
    }

    @Test
    void aDoubleComesBackAsItWas() {
        for (double t : new double[] {0, -1, 0.1, Double.MIN_VALUE, Double.MAX_VALUE, -3e-310}) {
            assertEquals(t, Real.of(t, 64).toDouble());
        }
    }

    @Test
    void whatIsNotKnownHasNoSign() {
        Real third = Real.of(1, 64).divide(Real.of(3, 64));
        Real nothing = third.multiply(Real.of(3, 64)).subtract(Real.of(1, 64));
        assertEquals(0, nothing.sign());
        assertFalse(nothing.isZero());
        assertSame(Real.VAGUE, third.divide(nothing));
        assertSame(Real.UNDEFINED, third.divide(Real.of(0, 64)));
        assertSame(Real.UNDEFINED, third.negate().sqrt());
    }

    @Test
    void powersAndRootsAreExactWhereTheyCanBe() {
        assertTrue(
                Real.of(3, 64).power(20).subtract(Real.of(3_486_784_401.0, 64)).isZero());
        assertEquals(1 / 1024.0, Real.of(2, 64).power(-10).toDouble());
        assertEquals(1.5, Real.of(2.25, 64).sqrt().toDouble());
    }
}
