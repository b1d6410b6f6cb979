package org.bregman.solver.internal.balls;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.bregman.functions.numerics.Cores;
import org.bregman.functions.numerics.Factorisations;
import org.bregman.functions.numerics.Gram;
import org.bregman.functions.numerics.Matrices;
import org.bregman.functions.numerics.Products;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.support.Checkpoint;
import org.bregman.solver.Center;
import org.bregman.solver.internal.centers.Circumcenters;
import org.bregman.solver.internal.centers.PointGeometry;
import org.bregman.solver.internal.convex.Estimate;
import org.bregman.solver.internal.equations.DistinctPoints;
import org.bregman.solver.internal.equations.Hull;
import org.bregman.solver.internal.equations.Space;
import org.bregman.solver.internal.linear.Echelon;
import org.bregman.solver.internal.work.Undecidable;

/**
 * The point of the hull whose distances vary least. The distances differ by terms that are linear in ∇f(c), so least
 * squares gives by how much each exceeds their mean. The center is then found as a circumcenter is, with those excesses.
 */
final class BestFit {
    private final CenteredPoints centered;
    private final WeightedMeans means;
    private final Hull hull;
    private final Echelon basis;
    /** From the pivot coordinates of an edge to its coefficients on the basis edges. */
    private final double[][] toBasis;
    /** For each point, its distance from the fit less the mean distance. */
    private final double[] excess;

    private final double[] noise;

    BestFit(CenteredPoints centered, Hull hull) {
        this.centered = centered;
        this.hull = hull;
        means = centered.means;
        basis = hull.echelon();
        toBasis = Matrices.transpose(basis.transform());
        excess = centered.distances.clone();
        noise = new double[excess.length];
    }

    /**
     * A run of points less the centroid, in units of the basis edges, in which the normal equations are well conditioned.
     * Each coordinate is a row, so that the work runs along the points. The last row is the constant 1.
     */
    private record Block(int from, double[][] rows) {}

    private Block block(int from, int to) {
        double[][] edges = new double[basis.rank()][to - from];
        for (int i = from; i < to; i++) {
            Checkpoint.pass();
            double[] edge = means.edge(means.points()[i], centered.centroid);
            for (int k = 0; k < edges.length; k++) {
                edges[k][i - from] = edge[basis.pivots()[k]];
            }
        }
        double[][] rows = Arrays.copyOf(Products.of(toBasis, edges), basis.rank() + 1);
        rows[basis.rank()] = new double[to - from];
        Arrays.fill(rows[basis.rank()], 1);
        return new Block(from, rows);
    }

    /** The sum over all blocks, which the cores share. */
    private double[] sum(List<Block> blocks, Function<Block, double[]> term) {
        long work = 8L * excess.length * (basis.rank() + 1);
        return Cores.map(blocks.size(), work, k -> term.apply(blocks.get(k))).stream()
                .reduce((a, b) -> Vectors.plus(a, 1, b))
                .orElseThrow();
    }

    private static double[] part(double[] all, Block block) {
        return Arrays.copyOfRange(all, block.from, block.from + block.rows[0].length);
    }

    Center center() {
        if (basis.rank() == 0) {
            throw new Undecidable("The points coincide to within rounding.");
        }
        int size = basis.rank() + 1;
        List<Block> blocks = centered.inRuns(this::block);
        double[] entries = sum(blocks, block -> MathArrays.concatenate(Gram.of(block.rows, block.rows)));
        double[][] inverse = Factorisations.invertDefinite(IntStream.range(0, size)
                .mapToObj(k -> Arrays.copyOfRange(entries, k * size, k * size + size))
                .toArray(double[][]::new));
        double[] solution = new double[size];
        double[] step = solution;
        for (int pass = 0; pass < 3; pass++) {
            double[] back = Vectors.times(-1, step);
            step = Matrices.times(inverse, sum(blocks, block -> {
                double[] left = part(excess, block);
                Products.addRows(left, 0, left.length, back, block.rows, 0, size);
                System.arraycopy(left, 0, excess, block.from, left.length);
                return Matrices.times(block.rows, left);
            }));
            solution = Vectors.plus(solution, 1, step);
        }
        propagate(blocks, inverse, solution, step);
        if (!Vectors.isFinite(excess) || !Vectors.isFinite(noise)) {
            throw new Undecidable("The least-squares problem is singular or overflows in double precision.");
        }
        return place();
    }

    /** First-order errors of the excesses, from the noise of the distances and of the points. */
    private void propagate(List<Block> blocks, double[][] inverse, double[] solution, double[] lastStep) {
        double[] ofDistances = centered.noise();
        double[][] sizes = Matrices.abs(toBasis);
        double[][] throughInverse = Products.of(Matrices.abs(inverse), withZeroRow(sizes));
        double[] moved = sum(blocks, block -> {
            double[][] rounding = rounding(block);
            double[] own = part(ofDistances, block);
            Matrices.addAbs(
                    own,
                    Matrices.combine(Arrays.stream(solution).map(Math::abs).toArray(), sizes, sizes.length),
                    rounding);
            Matrices.addAbs(own, Vectors.times(4 * Vectors.EPS, solution), block.rows);
            System.arraycopy(own, 0, noise, block.from, own.length);
            return Vectors.plus(
                    Matrices.absTimes(Products.of(inverse, block.rows), own),
                    1,
                    Matrices.times(throughInverse, Matrices.absTimes(rounding, part(excess, block))));
        });
        Vectors.addAbs(moved, 1, lastStep);
        sum(blocks, block -> {
            double[] own = part(noise, block);
            Matrices.addAbs(own, moved, block.rows);
            System.arraycopy(own, 0, noise, block.from, own.length);
            return new double[0];
        });
    }

    /** The constant has no error. */
    private static double[][] withZeroRow(double[][] square) {
        double[][] rows = Arrays.copyOf(square, square.length + 1);
        rows[square.length] = new double[square.length];
        return rows;
    }

    /** The errors of a block's edges. */
    private double[][] rounding(Block block) {
        int[] pivots = basis.pivots();
        double[][] rounding = new double[pivots.length][block.rows[0].length];
        for (int b = 0; b < block.rows[0].length; b++) {
            double[] own = means.hullNoise(block.from + b);
            double[] row = centered.rows[block.from + b];
            for (int k = 0; k < pivots.length; k++) {
                rounding[k][b] = own[pivots[k]] + 4 * Vectors.EPS * Math.abs(row[pivots[k]] - centered.mean[pivots[k]]);
            }
        }
        return rounding;
    }

    /** The ends of the basis edges span the hull, so they are all that the solver needs. */
    private Center place() {
        int[] ends = Arrays.stream(basis.basis())
                .flatMap(e -> IntStream.of(hull.tree.child()[e], hull.tree.parent()[e]))
                .map(i -> hull.set.places[i])
                .distinct()
                .toArray();

        PointGeometry geometry = new PointGeometry(new DistinctPoints(
                means.input().only(ends), new Estimate(Matrices.pick(excess, ends), Matrices.pick(noise, ends))));
        Center found = Circumcenters.of(geometry, means.operator());
        if (!(found instanceof Center.Unique c)) {
            return missing(found);
        }
        int root = ends[geometry.hull(Space.ofEquations(means.direction())).tree.root()];
        DoubleSummaryStatistics all = Arrays.stream(excess).summaryStatistics();
        return new Center.Unique(
                c.point(),
                c.dualPoint(),
                c.coordinateErrors(),
                c.errorEstimate(),
                c.radius() - excess[root],
                c.radiusError() + 2 * Vectors.maxAbs(noise),
                all.getMax() - all.getMin(),
                c.dualPoint().isPresent() ? c.message() : "The distances from this point vary least.",
                c.closeCalls());
    }

    /** Words the verdict on a circumcenter that is not unique as one on the fit. */
    static Center missing(Center found) {
        return found instanceof Center.Empty empty
                ? new Center.Empty(
                        empty.reason(),
                        empty.candidate(),
                        "There is no best fit: the variance falls all the way to the edge of the domain. "
                                + empty.message(),
                        empty.closeCalls())
                : found;
    }
}
