package org.bregman.solver.internal.linear;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The room above the noise, in a case that is small enough to work out by hand. */
class PivotRoomTest {
    /**
     * Row 2 less twice row 1 has the noise 3e-12. Row 1 carries that of its pivot column on, times its largest entry. So the entry must
     * exceed 1e5 · 3e-12 · (1 + 1), which is 6e-7.
     */
    @ParameterizedTest
    @CsvSource({"1, true", "1e-6, true", "5.9e-7, false", "0, false"})
    void anEntryMustExceedAllThatTheBasisCarriesIntoItsRow(double entry, boolean ample) {
        double[] noise = {1e-12, 1e-12};
        NoisyRows source = NoisyRows.of(new double[][] {{1, 0.5}, {2, 1 + entry}}, new double[][] {noise, noise}, 2);
        WorkRows work = new WorkRows(source);
        work.eliminate(0, 0);
        assertEquals(ample, new PivotRoom(source, work, new int[] {0, 0}).isAmple(1, entry, 1));
    }
}
