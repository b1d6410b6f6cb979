package org.bregman.iterations.internal.sets;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.bregman.functions.Interval;
import org.bregman.functions.numerics.Roundings;
import org.bregman.functions.numerics.Vectors;
import org.bregman.iterations.internal.geometry.SeparableGeometry;

/** Finds the coordinates that one linear condition leaves no room but the boundary, as x₁ + x₂ = 0 does for x ≥ 0. */
final class BoundaryForcing {
    private BoundaryForcing() {}

    /** If the least ⟨normal, x⟩ over the domain is the level, puts each coordinate that it involves at its end. */
    static void atLeast(SeparableGeometry geometry, int[] cells, IntToDoubleFunction normal, double level, double[] x) {
        Interval interval = geometry.scalar().interval();
        IntToDoubleFunction end =
                j -> geometry.isHeld(j) ? x[j] : normal.applyAsDouble(j) > 0 ? interval.lower() : interval.upper();
        int[] involved =
                Arrays.stream(cells).filter(j -> normal.applyAsDouble(j) != 0).toArray();
        double[] terms =
                Vectors.of(involved.length, k -> normal.applyAsDouble(involved[k]) * end.applyAsDouble(involved[k]));
        double rounding = Roundings.OPERATION * Vectors.sum(Vectors.abs(terms));
        if (Vectors.isFinite(terms) && Math.abs(Vectors.sum(terms) - level) <= rounding) {
            Arrays.stream(involved).forEach(j -> x[j] = end.applyAsDouble(j));
        }
    }

    /** The same for an equation, which can force from either side. */
    static void equal(SeparableGeometry geometry, int[] cells, IntToDoubleFunction normal, double level, double[] x) {
        atLeast(geometry, cells, normal, level, x);
        atLeast(geometry, cells, j -> -normal.applyAsDouble(j), -level, x);
    }
}
