package org.bregman.solver.internal.projection;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.bregman.functions.Domain;
import org.bregman.functions.Interval;
import org.bregman.functions.numerics.Matrices;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.work.Once;
import org.bregman.solver.internal.linear.Echelon;
import org.bregman.solver.internal.linear.Elimination;
import org.bregman.solver.internal.noise.Estimate;

/** Looks for a combination of the equations, ⟨d, x⟩ = c, that no interior point of a box can meet. */
final class Separation {
    /** Measured: only an entry this small beside the largest may be noise. */
    private static final double NEGLIGIBLE = 1e-6;

    private final SolvedFlat flat;
    private final Domain domain;
    /** Empty until a combination is found that only the boundary meets. */
    private List<NoProjection.Forced> forced = List.of();

    private boolean misses;

    Separation(SolvedFlat flat, Domain domain) {
        this.flat = flat;
        this.domain = domain;
    }

    /** Tries the given equations, the reduced ones, and the direction in which the dual search last went. */
    boolean isShown(Echelon basis, double[] lastStep) {
        if (domain.isBox() && !domain.isEverything() && !misses) {
            Estimate right = flat.right();
            for (int i = 0; i < flat.rows().length; i++) {
                consider(flat.rows()[i], () -> new double[flat.width()], right.point()[i], right.error()[i]);
            }
            for (int k = 0; k < basis.rank(); k++) {
                consider(basis, Vectors.unit(basis.rank(), k));
            }
            consider(basis, lastStep);
        }
        return misses || !forced.isEmpty();
    }

    NoProjection verdict() {
        return misses ? NoProjection.misses(domain) : NoProjection.forcing(forced);
    }

    private void consider(Echelon basis, double[] coefficients) {
        double[] weights = basis.onBasis(coefficients);
        consider(
                basis.combine(coefficients),
                () -> basis.rowError(coefficients),
                Vectors.dot(weights, Matrices.pick(flat.right().point(), basis.basis())),
                Elimination.SIGNIFICANT
                        * Vectors.absDot(weights, Matrices.pick(flat.right().error(), basis.basis())));
    }

    private void consider(double[] d, Supplier<double[]> noiseOfD, double level, double noise) {
        Interval box = domain.interval();
        Once<double[]> error = new Once<>(noiseOfD);
        double largest = Vectors.maxAbs(d);
        if (largest == 0) {
            return;
        }
        for (int sign = -1; sign <= 1; sign += 2) {
            double gap = -sign * level;
            double doubt = noise;
            for (int j = 0; j < d.length && gap < Double.POSITIVE_INFINITY; j++) {
                double end = sign * d[j] > 0 ? box.upper() : box.lower();
                if (d[j] != 0
                        && (Double.isFinite(end)
                                || Math.abs(d[j]) > NEGLIGIBLE * largest
                                || Math.abs(d[j]) > error.get()[j])) {
                    gap += sign * d[j] * end;
                    doubt += Double.isFinite(end) && end != 0
                            ? Math.abs(end) * (error.get()[j] + 4 * Vectors.rounding(d[j])) + Vectors.rounding(gap)
                            : 0;
                }
            }
            misses |= gap < -doubt;
            if (gap <= doubt && forced.isEmpty()) {
                forced = ends(d, sign, error, 2 * doubt);
            }
        }
    }

    private List<NoProjection.Forced> ends(double[] d, int sign, Once<double[]> error, double doubt) {
        Interval box = domain.interval();
        return IntStream.range(0, d.length)
                .filter(j -> Math.abs(d[j]) > error.get()[j])
                .mapToObj(j ->
                        new NoProjection.Forced(j, sign * d[j] > 0 ? box.upper() : box.lower(), doubt / Math.abs(d[j])))
                .toList();
    }
}
