package org.bregman.solver.internal.decimal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.MathContext;
import org.bregman.functions.reals.Real;
import org.bregman.functions.work.Undecidable;
import org.junit.jupiter.api.Test;

/** Elimination and Newton's method in long numbers, against exact answers. */
class LongAlgebraTest extends LongAlgebra {
    LongAlgebraTest() {
        super(100);
    }

    @Test
    void hilbertsMatrixIsSolvedToEightyDigits() {
        Real[][] hilbert = rows(12, i -> map(12, j -> one.divide(one.constant(i + j + 1))));
        Real[] truth = map(12, j -> one.constant(j + 1));
        assertTrue(sum(abs(minus(solve(hilbert, times(hilbert, truth)), truth))).toDouble() < 1e-80);
    }

    @Test
    void aSingularSystemIsUndecided() {
        assertThrows(Undecidable.class, () -> solve(rows(2, i -> new Real[] {one, one}), new Real[] {one, zero}));
    }

    @Test
    void newtonsMethodConvergesOrGivesUp() {
        Real two = one.constant(2);
        Real[] root = converge(
                new Real[] {one},
                zeros(1),
                z -> map(1, j -> z[j].add(two.divide(z[j])).scaled(-1)));
        assertEquals(BigDecimal.TWO.sqrt(new MathContext(70)), root[0].toDecimal(70));
        assertThrows(Undecidable.class, () -> converge(new Real[] {one}, zeros(1), z -> map(1, j -> z[j].negate())));
    }
}
