package org.bregman.proof.internal.verdict;

import java.util.List;
import org.bregman.proof.internal.exact.Exact;
import org.bregman.proof.internal.exact.ExactField;

/** Whether a point is a convex combination of others: Σ λᵢ (uᵢ, 1) = (c, 1) with no λᵢ below 0. */
public final class ConvexHull {
    private static final ExactRange NOT_NEGATIVE = new ExactRange(List.of(new ExactRange.Bound(Exact.ZERO, 1, true)));

    private ConvexHull() {}

    /** Throws {@link Imprecise} if that is not told. The flag says that the point is known to lie in the affine hull. */
    public static boolean holds(Precision precision, Exact[][] points, Exact[] point, boolean inAffineHull) {
        int m = points.length;
        int n = point.length;
        Exact[][] rows = Exact.matrix(n + 1, m, (j, i) -> j == 0 ? Exact.ONE : points[i][j - 1]);
        Exact[] levels = ExactField.withoutDenominators(Exact.all(n + 1, j -> j == 0 ? Exact.ONE : point[j - 1]));
        ProvedRank rank = new ProvedRank(precision, rows);
        if (!inAffineHull && rank.contradiction(levels).isPresent()) {
            return false;
        }
        List<Integer> kept = rank.basis();
        return new FlatPlacement(
                        precision,
                        Exact.all(m, i -> Exact.ZERO),
                        Exact.identity(m),
                        kept.stream().map(j -> rows[j]).toArray(Exact[][]::new),
                        kept.stream().map(j -> levels[j]).toArray(Exact[]::new))
                .separation(NOT_NEGATIVE)
                .isEmpty();
    }
}
