package org.bregman.solver.internal.centers;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bregman.solver.internal.decimal.HighPrecisionVerdict;
import org.bregman.solver.internal.equations.Hull;
import org.bregman.solver.internal.equations.Space;
import org.bregman.solver.internal.linear.Elimination;
import org.bregman.solver.internal.noise.DistinctPoints;

/** Whether a solution that doubles put on the boundary is exactly there, for the points as typed. */
final class ExactBoundary {
    /** Derived: beyond any digits that are typed, while a sum of as many rounded quotients as there can be loses fewer than the second. */
    private static final int DIGITS = 130;

    private static final int LOST = 10;

    private ExactBoundary() {}

    /** The coordinates that are shown to be an end of their interval. */
    static IntPredicate of(PointGeometry geometry, Space equations, Space hull) {
        DistinctPoints set = geometry.set;
        if (set.isFit()) {
            return j -> false;
        }
        if (hull == Space.DUAL
                && isZeroEquidistant(geometry)
                && geometry.hull(hull).echelon().isFull()) {
            return j -> true;
        }
        int[] spanning = independent(geometry, hull);
        int[] places = IntStream.concat(Arrays.stream(spanning), Arrays.stream(set.places))
                .distinct()
                .toArray();
        return HighPrecisionVerdict.ends(
                set.input,
                places,
                spanning.length,
                equations,
                hull,
                geometry.range(equations).interval());
    }

    /** Under the entropy it is, for points with one sum. That holds at any size, and if the gradients span everything 0 is the solution. */
    static boolean isZeroEquidistant(PointGeometry geometry) {
        return !geometry.set.isFit() && geometry.isCenteredOnZero() && haveOneSum(geometry.set);
    }

    /** Probabilities that are typed as such are scaled to one sum. */
    private static boolean haveOneSum(DistinctPoints set) {
        if (!set.input.isRoundedPlainly() || set.model.span(set.dimension) < set.dimension) {
            return true;
        }
        IntFunction<BigDecimal> sum =
                i -> Stream.of(set.input.typed(i, DIGITS)).reduce(BigDecimal.ZERO, BigDecimal::add);
        BigDecimal first = sum.apply(set.places[0]);
        return Arrays.stream(set.places)
                .allMatch(
                        i -> sum.apply(i).subtract(first).abs().compareTo(first.scaleByPowerOfTen(LOST - DIGITS)) <= 0);
    }

    /** Input points that span a hull, with none to spare. */
    private static int[] independent(PointGeometry geometry, Space space) {
        DistinctPoints set = geometry.set;
        Hull hull = geometry.hull(space);
        if (geometry.edges(space).length == hull.count()) {
            return set.places;
        }
        int[] edges = Elimination.of(hull.star()).basis();
        return IntStream.concat(
                        IntStream.of(set.places[0]), Arrays.stream(edges).map(e -> set.places[e + 1]))
                .toArray();
    }
}
