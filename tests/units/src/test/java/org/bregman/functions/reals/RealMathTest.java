package org.bregman.functions.reals;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.util.List;
import java.util.Random;
import org.bregman.tests.Checkout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The elementary functions against mpmath, from tests/oracle/reals.py. */
class RealMathTest {
    static List<String> references() throws IOException {
        return Files.readAllLines(Checkout.data("reals.csv"));
    }

    @ParameterizedTest
    @MethodSource("references")
    void eachEnclosesItsValueAtEveryPrecision(String line) throws ReflectiveOperationException {
        String[] cells = line.split(",");
        Real truth = Real.of(new BigDecimal(cells[2]), 400);
        Real given = truth.widened(truth.scaled(-290));
        for (int bits : new int[] {64, 100, 256}) {
            Real x = Real.of(Double.parseDouble(cells[1]), bits);
            Real value = cells[0].equals("sqrt")
                    ? x.sqrt()
                    : (Real) RealMath.class.getMethod(cells[0], Real.class).invoke(null, x);
            assertEquals(0, value.subtract(given).sign(), bits + " bits");
            assertTrue(bits < 256 || value.isKnownTo(180), "few bits are left");
        }
    }

    /** The argument is anywhere in a ball of any width, and the result's exact ends must hold the value. */
    @ParameterizedTest
    @MethodSource("references")
    void eachEnclosesItsValueOnAWholeBall(String line) throws ReflectiveOperationException {
        String[] cells = line.split(",");
        BigDecimal truth = new BigDecimal(cells[2]);
        BigDecimal slack = truth.abs().movePointLeft(88);
        Random random = new Random(line.hashCode());
        int bounded = 0;
        for (int trial = 0; trial < 40; trial++) {
            Real x = Real.of(Double.parseDouble(cells[1]), random.nextInt(64, 280));
            Real reach = x.constant(1).scaled(x.magnitude() + 2 - random.nextInt(1, x.bits()));
            // Half of the trials put the argument at the very end of the ball.
            double share = trial % 2 == 0 ? Math.signum(random.nextGaussian()) : random.nextDouble(-1, 1);
            Real ball = x.add(reach.multiply(x.constant(share))).widened(reach.scaled(-2));
            assertTrue(ball.ends()[0].compareTo(x.ends()[0]) <= 0 && ball.ends()[1].compareTo(x.ends()[0]) >= 0);
            Real value = cells[0].equals("sqrt")
                    ? ball.sqrt()
                    : (Real) RealMath.class.getMethod(cells[0], Real.class).invoke(null, ball);
            assertNotSame(Real.UNDEFINED, value);
            if (value.isNumber()) {
                bounded++;
                assertTrue(
                        value.ends()[0].compareTo(truth.add(slack)) <= 0
                                && value.ends()[1].compareTo(truth.subtract(slack)) >= 0,
                        "trial " + trial);
            }
        }
        assertTrue(bounded >= 10, bounded + " results were bounded");
    }

    @Test
    void resolvingRaisesThePrecisionPastACancellation() {
        Real tiny = RealMath.resolve(bits -> RealMath.exp(Real.of(1e-200, bits)).subtract(Real.of(1, bits)), 56);
        assertEquals(1e-200, tiny.toDouble());
        assertTrue(RealMath.resolve(bits -> RealMath.sin(RealMath.pi(bits)), 56).isZero());
    }

    @Test
    void outsideItsDomainAFunctionIsUndefined() {
        Real two = Real.of(2, 64);
        assertSame(Real.UNDEFINED, RealMath.log(two.negate()));
        assertSame(Real.UNDEFINED, RealMath.asin(two));
        assertSame(Real.UNDEFINED, RealMath.pow(two.negate(), two.constant(0.3)));
    }
}
