package org.bregman.solver.internal.balls;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.bregman.functions.numerics.Factorisations;
import org.bregman.functions.numerics.Gram;
import org.bregman.functions.numerics.Matrices;
import org.bregman.functions.numerics.Products;
import org.bregman.functions.numerics.Roundings;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.work.Checkpoint;
import org.bregman.functions.work.Cores;
import org.bregman.functions.work.Undecidable;
import org.bregman.solver.Center;
import org.bregman.solver.PointSource;
import org.bregman.solver.internal.centers.Centers;
import org.bregman.solver.internal.centers.Circumcenters;
import org.bregman.solver.internal.centers.PointGeometry;
import org.bregman.solver.internal.decimal.HighPrecisionFit;
import org.bregman.solver.internal.equations.Hull;
import org.bregman.solver.internal.equations.Space;
import org.bregman.solver.internal.linear.Echelon;
import org.bregman.solver.internal.noise.Aim;
import org.bregman.solver.internal.noise.DistinctPoints;
import org.bregman.solver.internal.noise.Estimate;
import org.bregman.solver.internal.noise.InputPoints;
import org.bregman.solver.internal.noise.Radius;

/**
 * The point of the hull whose distances vary least. The distances differ by terms that are linear in ∇f(c), so least
 * squares gives by how much each exceeds their mean. The center is then found as a circumcenter is, with those excesses.
 */
final class BestFit {

    /** Measured: a block has about so many numbers, which stay in the cache, but at least so many points, which make long loops. */
    private static final int NUMBERS_IN_A_BLOCK = 1 << 13;

    private static final int LEAST_POINTS = 128;

    /** Measured: the blocks are shared among the cores in at most so many parts. */
    private static final int PARTS = 8;

    /** Derived: at this condition the inverse keeps three digits, and its step still measures the error that is left. */
    private static final double WORST_CONDITION = 1e13;

    private final CenteredPoints centered;
    private final WeightedMeans means;
    private final Hull hull;
    private final Echelon basis;

    /** From the pivot coordinates of an edge to its coefficients on the basis edges. */
    private final double[][] toBasis;

    /** The number of unknowns: one for each basis edge, and the mean distance. */
    private final int size;

    private final int blockLength;
    private final FitBlock[] blocks;

    BestFit(CenteredPoints centered, Hull hull) {
        this.centered = centered;
        this.hull = hull;
        means = centered.means;
        basis = hull.echelon();
        toBasis = Matrices.transpose(basis.transform());
        size = basis.rank() + 1;
        blockLength = Math.min(centered.count(), Math.max(LEAST_POINTS, NUMBERS_IN_A_BLOCK / size));
        blocks = new FitBlock[Math.ceilDiv(centered.count(), blockLength)];
    }

    /** One block's term of a sum, from its rows. It may overwrite the scratch's spare rows. */
    private interface Term {
        double[] of(FitBlock block, double[][] rows, FitBlock.Scratch scratch);
    }

    /** The sum over all blocks, which the cores share. */
    private double[] sum(Term term) {
        int parts = Math.min(PARTS, blocks.length);
        List<double[]> sums = Cores.map(parts, Cores.STEPS_PER_NUMBER / 2 * centered.count() * size, part -> {
            FitBlock.Scratch scratch = new FitBlock.Scratch(size, blockLength);
            int first = part * blocks.length / parts;
            double[] sum = term.of(blocks[first], blocks[first].rows(scratch), scratch);
            for (int k = first + 1; k < (part + 1) * blocks.length / parts; k++) {
                Checkpoint.pass();
                Vectors.add(sum, 1, term.of(blocks[k], blocks[k].rows(scratch), scratch));
            }
            return sum;
        });
        return sums.stream().reduce((a, b) -> Vectors.plus(a, 1, b)).orElseThrow();
    }

    Center center() {
        if (basis.rank() == 0) {
            throw new Undecidable("The points coincide to within rounding.");
        }
        Arrays.setAll(blocks, k -> new FitBlock(centered, basis.pivots(), toBasis, k * blockLength, blockLength));
        // The normal equations: their matrix row by row, and then their right-hand side.
        double[] normal = sum((block, rows, scratch) ->
                Vectors.joined(Vectors.joined(Gram.of(rows, rows)), Matrices.times(rows, block.excess)));
        double[][] inverse = Factorisations.invertDefinite(Matrices.of(size, k -> row(normal, k)));
        double condition = Vectors.sum(Vectors.of(size, k -> Math.abs(normal[k * size + k] * inverse[k][k])));
        if (!centered.weights.areEqual() && !(condition < WORST_CONDITION)) {
            throw new Undecidable(
                    "The weights differ too much for double precision: the fit depends on points that weigh next to nothing.");
        }
        double[] first = Matrices.times(inverse, row(normal, size));
        double[] second = Matrices.times(inverse, sum((block, rows, scratch) -> block.reduce(rows, first)));
        finish(inverse, Vectors.plus(first, 1, second), second);
        Arrays.stream(blocks).forEach(FitBlock::unweigh);
        if (!Arrays.stream(blocks).allMatch(block -> Vectors.isFinite(block.excess) && Vectors.isFinite(block.noise))) {
            throw new Undecidable("The least-squares problem is singular or overflows in double precision.");
        }
        return place();
    }

    private double[] row(double[] rows, int k) {
        return Arrays.copyOfRange(rows, k * size, k * size + size);
    }

    /** Of the numbers that the blocks have for each point, those of some points. */
    private double[] pick(Function<FitBlock, double[]> numbers, int... points) {
        IntToDoubleFunction own = i -> numbers.apply(blocks[i / blockLength])[i % blockLength];
        return Arrays.stream(points).mapToDouble(own).toArray();
    }

    /** Takes the last step. The excesses get first-order errors from the noise of the distances and of the points. */
    private void finish(double[][] inverse, double[] solution, double[] step) {
        double[][] sizes = Matrices.abs(toBasis);
        double[][] throughInverse = Products.of(Matrices.abs(inverse), withZeroRow(sizes));
        double[] ofEdges = Matrices.combine(Vectors.map(solution, Math::abs), sizes, sizes.length);
        double[] ofRows = Vectors.times(Roundings.FORMULA, solution);
        double[] sums = sum((block, rows, scratch) -> {
            double[] left = block.reduce(rows, step);
            double[][] edgeErrors = block.edgeErrors(scratch);
            Matrices.addAbs(block.noise, ofEdges, edgeErrors);
            Matrices.addAbs(block.noise, ofRows, rows);
            double[] turned = Matrices.times(throughInverse, Matrices.absTimes(edgeErrors, block.excess));
            double[][] spare = scratch.spare();
            Arrays.stream(spare).forEach(row -> Arrays.fill(row, 0));
            Products.addTo(spare, inverse, Products.Shape.FULL, rows, Products.Shape.FULL, Products.Shape.FULL);
            return Vectors.joined(left, Vectors.plus(Matrices.absTimes(spare, block.noise), 1, turned));
        });
        // The step that would come next counts as an error of the solution.
        double[] moved = row(sums, 1);
        Vectors.addAbs(moved, 1, Matrices.times(inverse, row(sums, 0)));
        sum((block, rows, scratch) -> {
            Matrices.addAbs(block.noise, moved, rows);
            return new double[0];
        });
    }

    /** The constant has no error. */
    private static double[][] withZeroRow(double[][] square) {
        double[][] rows = Arrays.copyOf(square, square.length + 1);
        rows[square.length] = new double[square.length];
        return rows;
    }

    /** The ends of the basis edges span the hull, so they are all that the solver needs. */
    private Center place() {
        int[] ends = Arrays.stream(basis.basis())
                .flatMap(e -> IntStream.of(hull.child(e), hull.parent(e)))
                .distinct()
                .toArray();

        Aim aim = new Aim.Fit(new Estimate(pick(block -> block.excess, ends), pick(block -> block.noise, ends)));
        PointGeometry geometry =
                new PointGeometry(new DistinctPoints(means.input().only(ends), aim));
        Center found = Circumcenters.of(geometry, means.operator());
        if (!(found instanceof Center.Unique c)) {
            return missing(found);
        }
        int root = ends[geometry.hull(Space.ofEquations(means.direction())).tree.root()];
        // The excesses have the mean 0, so the zeros that fill up the last block are within their range.
        double least = 0;
        double most = 0;
        double noise = 0;
        for (FitBlock block : blocks) {
            least = Math.min(least, Vectors.min(block.excess));
            most = Math.max(most, Vectors.max(block.excess));
            noise = Math.max(noise, Vectors.maxAbs(block.noise));
        }
        Radius mean = new Radius(c.radius() - pick(block -> block.excess, root)[0], c.radiusError() + 2 * noise);
        return worded(c, mean, most - least);
    }

    /** The same from high precision, for points that span their space; empty where that cannot be had. */
    static Optional<Center> precisely(CenteredPoints centered) {
        WeightedMeans means = centered.means;
        Space space = Space.ofEquations(means.direction());
        return HighPrecisionFit.of(means.input(), space)
                .flatMap(fit -> fit.solution().map(z -> {
                    // The mean distance from any center is that from the centroid, and the centroid's own from that
                    // center.
                    double[][] noise = {centered.estimate().error()};
                    PointGeometry centroid = new PointGeometry(new InputPoints(
                            means.model, new double[][] {centered.centroid}, PointSource.NUMBERS, noise));
                    Center found = Circumcenters.ofSolution(
                            centroid,
                            means.operator(),
                            z,
                            fit.ends(centroid.range(space).interval()));
                    if (!(found instanceof Center.Unique c)) {
                        return missing(found);
                    }
                    return worded(
                            c,
                            new Radius(
                                    c.radius() + centered.weights.mean(centered.distances),
                                    c.radiusError() + 2 * centered.weights.mean(centered.noise())),
                            fit.spread());
                }));
    }

    private static Center worded(Center.Unique c, Radius mean, double spread) {
        Center.Unique fit = Centers.withRadius(c, mean, spread);
        return c.dualPoint().isPresent() ? fit : Centers.withMessage(fit, "The distances from this point vary least.");
    }

    /** Words the verdict on a circumcenter that is not unique as one on the fit. */
    static Center missing(Center found) {
        if (!(found instanceof Center.Empty empty)) {
            return found;
        }
        String why =
                "There is no best fit: the distances become ever more alike as the center nears the edge of the domain, or goes off to infinity. ";
        return new Center.Empty(empty.reason(), empty.candidate(), why + empty.message(), empty.closeCalls());
    }
}
