package org.bregman.proof.internal.verdict;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.bregman.formula.TypedSummand;
import org.bregman.functions.reals.Real;
import org.bregman.functions.reals.RealMath;
import org.bregman.functions.work.Undecidable;
import org.bregman.proof.internal.exact.Determinants;
import org.bregman.proof.internal.exact.ExactField;
import org.bregman.proof.internal.exact.Imprecise;
import org.junit.jupiter.api.Test;

/** The test encloses a zero from a poor start, and claims none where there is none. */
class KrawczykTest {
    private static final Precision PRECISION = new Precision(256, new Determinants());

    private static Real inverse(String formula, String domain, double slope, double start) {
        ExactSummand summand =
                new ExactSummand(TypedSummand.of(formula, domain, Map.of()).orElseThrow(), new ExactField());
        return new Krawczyk(
                        PRECISION,
                        summand,
                        Optional.empty(),
                        true,
                        new Real[] {PRECISION.of(slope)},
                        new Real[0][],
                        new Real[0])
                .enclose(new Real[] {PRECISION.of(start)})[0];
    }

    @Test
    void itEnclosesAZeroNearTheBoundary() {
        Real found = inverse("x*ln(x)-x", "[0,inf)", -100, 5);
        assertTrue(found.isKnownTo(200));
        assertEquals(0, found.subtract(RealMath.exp(Real.of(-100, 512))).sign());
    }

    /** The first slope is only approached. The second has its zero outside the interval. */
    @Test
    void itFindsNoneWhereThereIsNone() {
        for (Runnable attempt :
                List.<Runnable>of(() -> inverse("exp(x)", "R", 0, 0), () -> inverse("x^2/2", "(0,inf)", -1, 1))) {
            RuntimeException refusal = assertThrows(RuntimeException.class, attempt::run);
            assertTrue(refusal instanceof Undecidable || refusal instanceof Imprecise);
        }
    }
}
