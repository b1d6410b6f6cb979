package org.bregman.solver.internal.centers;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.bregman.solver.Center;
import org.bregman.solver.Operator;
import org.bregman.solver.internal.equations.Space;
import org.bregman.solver.internal.noise.DistinctPoints;

/** When a verdict of double precision is worth a second opinion. */
final class DoubtfulVerdicts {
    /** Measured: coordinates whose sizes differ by more than this are widely spread. */
    private static final double WIDE = 1e5;

    private DoubtfulVerdicts() {}

    static boolean surrounds(Center rough, PointGeometry geometry, Operator operator) {
        DistinctPoints set = geometry.set;
        if (set.isFit() || set.points.length < 2) {
            return false;
        }
        boolean few = set.points.length <= set.dimension + 1;
        if (rough instanceof Center.Undecided) {
            return true;
        }
        boolean doubtful = rough instanceof Center.Family
                || few && Centers.isInconsistent(rough)
                || !rough.closeCalls().isEmpty();
        if (!doubtful) {
            return false;
        }
        if (operator != Operator.BACKWARD && Space.ofEquations(operator) == Space.DUAL && geometry.isCenteredOnZero()) {
            return false;
        }
        // Points of like size that are dependent are meant to be.
        return isWidelySpread(set.points)
                || geometry.hull(Space.PRIMAL).echelon().rank() == set.points.length - 1;
    }

    private static boolean isWidelySpread(double[][] points) {
        DoubleSummaryStatistics sizes = Arrays.stream(points)
                .flatMapToDouble(Arrays::stream)
                .map(Math::abs)
                .filter(t -> t > 0)
                .summaryStatistics();
        return sizes.getMax() > WIDE * sizes.getMin();
    }
}
