package org.bregman.solver.internal.centers;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.bregman.functions.Domain;
import org.bregman.functions.numerics.Matrices;
import org.bregman.functions.numerics.Roundings;
import org.bregman.functions.numerics.Vectors;
import org.bregman.solver.internal.equations.DistanceEquations;
import org.bregman.solver.internal.linear.Echelon;
import org.bregman.solver.internal.linear.Elimination;
import org.bregman.solver.internal.work.Shares;

/** Looks along a hull for a direction d in which a curved set ends before the value ⟨d, z⟩ that all solutions z share. */
final class CurvedSeparation {
    private final DistanceEquations equations;
    private final Domain.Curved range;
    private final Echelon basis;
    private final DistanceEquations.Residual residual;

    CurvedSeparation(DistanceEquations equations, Domain.Curved range) {
        this.equations = equations;
        this.range = range;
        int n = equations.hull.width();
        double[] weight = Vectors.of(n, j -> range.isFree(j, n) ? Shares.OVERWHELMING : 1 / Shares.OVERWHELMING);
        basis = equations.hull.echelon().favouring(weight);
        residual = equations.at(equations.anchor());
    }

    /** The moves are in the coordinates of the hull's space. */
    boolean isShown(List<double[]> moves) {
        int n = equations.hull.width();
        for (double[] move : moves) {
            double[] coefficients = basis.atPivots(move);
            Arrays.setAll(coefficients, k -> range.isFree(basis.pivots()[k], n) ? 0 : coefficients[k]);
            double[] d = basis.combine(coefficients);
            double[] error = Vectors.times(4, basis.rowError(coefficients));
            Matrices.addAbs(error, Vectors.times(Roundings.ROUTINE, coefficients), basis.reduced());
            if (IntStream.range(0, n).anyMatch(j -> range.isFree(j, n) && Math.abs(d[j]) > error[j])
                    || !Vectors.isFinite(d)) {
                continue;
            }
            Arrays.setAll(d, j -> range.isFree(j, n) ? 0 : d[j]);
            double[] onBasis = basis.onBasis(coefficients);
            double level = Vectors.dot(d, equations.anchor())
                    + Vectors.dot(onBasis, Matrices.pick(residual.values(), basis.basis()));
            double noise =
                    Elimination.SIGNIFICANT * Vectors.absDot(onBasis, Matrices.pick(residual.noise(), basis.basis()))
                            + Shares.FINE * Vectors.absDot(d, equations.anchor());
            if (range.support(d, error) < level - noise) {
                return true;
            }
        }
        return false;
    }
}
