package org.bregman.iterations;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.bregman.functions.numerics.Matrices;
import org.bregman.functions.numerics.Vectors;
import org.bregman.iterations.internal.geometry.BregmanGeometry;
import org.bregman.iterations.internal.sets.Box;
import org.bregman.iterations.internal.sets.Ellipsoid;
import org.bregman.iterations.internal.sets.GivenDiagonal;
import org.bregman.iterations.internal.sets.HalfSpace;
import org.bregman.iterations.internal.sets.LinearEquations;
import org.bregman.iterations.internal.sets.MarginSums;
import org.bregman.iterations.internal.sets.SecondOrderCone;
import org.bregman.iterations.internal.sets.SemidefiniteCone;
import org.bregman.iterations.internal.sets.SetProjector;
import org.bregman.iterations.internal.sets.Simplex;
import org.bregman.iterations.internal.sets.SublevelSet;
import org.jspecify.annotations.Nullable;

/**
 * A closed convex set. The arrays that it is made from are copied. Every factory throws {@link IllegalArgumentException} for numbers
 * that describe no such set; whether the dimension fits is found by {@link Feasibility#of}.
 *
 * @since 1.1
 */
public final class ConvexSet {
    private final String kind;
    private final Rows rows;

    /** Which of those rows the set is. */
    private final int row;

    private final @Nullable Maker tangent;

    /** For sums, how many rows (positive) or columns (negative) they give the matrix; otherwise 0. */
    private final int lines;

    /** Makes the set in a geometry. */
    private interface Maker extends Function<BregmanGeometry, SetProjector> {}

    /** What makes the sets of some rows in a geometry, so that they share the matrix, and what is to be said of them. Any other set is one row. */
    record Rows(Function<BregmanGeometry, IntFunction<SetProjector>> maker, List<String> notes) {}

    ConvexSet(String kind, Rows rows, int row) {
        this.kind = kind;
        this.rows = rows;
        this.row = row;
        tangent = null;
        lines = 0;
    }

    private ConvexSet(String kind, Maker exact, @Nullable Maker tangent) {
        this(kind, exact, tangent, 0);
    }

    private ConvexSet(String kind, Maker exact, @Nullable Maker tangent, int lines) {
        this.lines = lines;
        this.kind = kind;
        rows = new Rows(geometry -> only -> exact.apply(geometry), List.of());
        row = 0;
        this.tangent = tangent;
    }

    private static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new IllegalArgumentException(otherwise);
        }
    }

    private static double[] finite(double[] numbers) {
        require(numbers.length > 0 && Vectors.isFinite(numbers), "A set needs numbers, and they must be finite.");
        return numbers.clone();
    }

    private static double[][] finite(double[][] rows) {
        require(rows.length > 0, "A matrix needs a row.");
        return Matrices.map(rows, ConvexSet::finite);
    }

    private static BregmanGeometry fitting(BregmanGeometry geometry, String what, double[] numbers, int extra) {
        int n = geometry.dimension();
        String has = what + " has " + numbers.length + (numbers.length == 1 ? " number" : " numbers");
        String why =
                extra == 0 ? ", as in the start" : ": one for each coordinate of the start, and the right-hand side";
        require(numbers.length == n + extra, has + " where " + (n + extra) + " are needed" + why);
        return geometry;
    }

    /** {@return the solutions of A x = b, from the rows of A, each followed by its entry of b} */
    public static ConvexSet equations(double[]... rows) {
        double[][] own = finite(rows);
        Maker equations = geometry -> {
            for (int i = 0; i < own.length; i++) {
                fitting(geometry, "equation " + (i + 1), own[i], 1);
            }
            return new LinearEquations(geometry, own);
        };
        return new ConvexSet("equations", equations, null);
    }

    /** {@return the half-space ⟨a, x⟩ ≤ b, from a followed by b} */
    public static ConvexSet halfSpace(double... row) {
        double[] own = finite(row);
        return new ConvexSet("halfspace", geometry -> new HalfSpace(fitting(geometry, "it", own, 1), own), null);
    }

    /** {@return the box between the bounds, which may be infinite} */
    public static ConvexSet box(double[] lower, double[] upper) {
        double[] low = lower.clone();
        double[] high = upper.clone();
        require(
                low.length == high.length,
                "There are " + low.length + " lower bounds and " + high.length + " upper ones.");
        for (int j = 0; j < low.length; j++) {
            require(
                    low[j] <= high[j] && low[j] < Double.POSITIVE_INFINITY && high[j] > Double.NEGATIVE_INFINITY,
                    "No number lies between the bounds on coordinate " + (j + 1) + ".");
        }
        return new ConvexSet("box", geometry -> new Box(fitting(geometry, "each bound", low, 0), low, high), null);
    }

    /** {@return the Euclidean ball} */
    public static ConvexSet ball(double[] center, double radius) {
        require(radius >= 0 && Double.isFinite(radius), "The radius must be finite and not negative.");
        return quadric("ball", finite(center), null, radius);
    }

    /** {@return the set (x − center)ᵀ Q (x − center) ≤ bound, for a positive semidefinite Q} */
    public static ConvexSet ellipsoid(double[] center, double[][] matrix, double bound) {
        double[][] own = finite(matrix);
        require(bound >= 0 && Double.isFinite(bound), "The bound must be finite and not negative.");
        require(
                own.length == center.length && Arrays.stream(own).allMatch(row -> row.length == own.length),
                "The matrix must be " + center.length + " by " + center.length + ", to fit the center.");
        Ellipsoid.requireSemidefinite(own);
        return quadric("ellipsoid", finite(center), own, Math.sqrt(bound));
    }

    private static ConvexSet quadric(String kind, double[] center, double @Nullable [][] matrix, double radius) {
        return new ConvexSet(
                kind,
                geometry -> Ellipsoid.of(fitting(geometry, "the center", center, 0), center, matrix, radius, false),
                geometry -> Ellipsoid.of(fitting(geometry, "the center", center, 0), center, matrix, radius, true));
    }

    /** {@return the second-order cone ‖(x₂, …, xₙ)‖ ≤ x₁} */
    public static ConvexSet cone() {
        return new ConvexSet("cone", SecondOrderCone::in, null);
    }

    /**
     * {@return the symmetric matrices, stored row by row, that have no negative eigenvalue} It has a projection under the energy.
     *
     * @since 1.2
     */
    public static ConvexSet semidefinite() {
        return semidefinite(0);
    }

    /** {@return the symmetric matrices, stored row by row, that have no eigenvalue below the minimum} It has a projection under the energy.
     *
     * @since 1.3
     */
    public static ConvexSet semidefinite(double minimum) {
        require(Double.isFinite(minimum), "The least eigenvalue must be finite.");
        return new ConvexSet("semidefinite", geometry -> new SemidefiniteCone(geometry, minimum), null);
    }

    /**
     * {@return the square matrices, stored row by row, that have this diagonal}
     *
     * @since 1.2
     */
    public static ConvexSet diagonal(double... entries) {
        double[] own = finite(entries);
        return new ConvexSet("diagonal", geometry -> GivenDiagonal.of(geometry, own), null);
    }

    /**
     * {@return the points with x ≥ 0 and Σ x = total}
     *
     * @since 1.2
     */
    public static ConvexSet simplex(double total) {
        require(total > 0 && Double.isFinite(total), "The total of a simplex must be positive and finite.");
        return new ConvexSet("simplex", geometry -> Simplex.of(geometry, total), null);
    }

    /** {@return the matrices, stored row by row, whose rows have these sums} */
    public static ConvexSet rowSums(double... sums) {
        return sums("rowSums", finite(sums), true);
    }

    /** {@return the matrices, stored row by row, whose columns have these sums} */
    public static ConvexSet columnSums(double... sums) {
        return sums("columnSums", finite(sums), false);
    }

    private static ConvexSet sums(String kind, double[] sums, boolean ofRows) {
        Maker margins = geometry -> {
            require(
                    geometry.dimension() % sums.length == 0,
                    "the " + geometry.dimension() + " numbers of the start do not make a matrix with " + sums.length
                            + (ofRows ? " rows" : " columns"));
            return MarginSums.of(geometry, sums, ofRows);
        };
        return new ConvexSet(kind, margins, null, ofRows ? sums.length : -sums.length);
    }

    /** {@return the set {g ≤ 0}} */
    public static ConvexSet inequality(Constraint g) {
        return new ConvexSet(
                "inequality",
                geometry -> new SublevelSet(geometry, g, false),
                geometry -> new SublevelSet(geometry, g, true));
    }

    /**
     * {@return this ball, ellipsoid or inequality, replaced at each use by the half-space g(x) + ⟨∇g(x), · − x⟩ ≤ 0} For a ball, g is
     * ‖x − center‖² − radius².
     */
    public ConvexSet approximate() {
        Maker own = tangent;
        if (own == null) {
            throw new IllegalArgumentException("Only a ball, an ellipsoid or an inequality can be approximate.");
        }
        return new ConvexSet(kind, own, own);
    }

    /** Row sums and column sums must be about one matrix. */
    static void requireOneShape(List<ConvexSet> sets, int dimension) {
        IntSummaryStatistics all = sets.stream().mapToInt(set -> set.lines).summaryStatistics();
        require(
                all.getMax() <= 0 || all.getMin() >= 0 || (long) all.getMax() * -all.getMin() == dimension,
                "There are " + all.getMax() + " row sums and " + -all.getMin() + " column sums, but the start has "
                        + dimension + " numbers.");
    }

    /** What makes each of some sets in a geometry. */
    static IntFunction<SetProjector> in(List<ConvexSet> sets, BregmanGeometry geometry) {
        Map<Rows, IntFunction<SetProjector>> made = new IdentityHashMap<>();
        return i -> made.computeIfAbsent(sets.get(i).rows, rows -> rows.maker.apply(geometry))
                .apply(sets.get(i).row);
    }

    static List<String> notes(List<ConvexSet> sets) {
        return sets.stream().flatMap(set -> set.rows.notes.stream()).distinct().toList();
    }

    /** {@return the kind of set, as a problem file names it} */
    @Override
    public String toString() {
        return kind;
    }
}
