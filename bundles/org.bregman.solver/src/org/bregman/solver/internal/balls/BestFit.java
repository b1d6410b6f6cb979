package org.bregman.solver.internal.balls;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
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
    private final Echelon basis;

    /** From the pivot coordinates of an edge to its coefficients on the basis edges. */
    private final double[][] toBasis;

    /** The number of unknowns: one for each basis edge, and the mean distance. */
    private final int size;

    private final int blockLength;
    private final List<FitBlock> blocks = new ArrayList<>();

    /** The scratches that no thread is using, kept from pass to pass. */
    private final Queue<FitBlock.Scratch> idle = new ConcurrentLinkedQueue<>();

    /** The ends of the basis edges span the hull, so they are all that the solver needs. */
    private final int[] ends;

    BestFit(CenteredPoints centered, Hull hull) {
        this.centered = centered;
        means = centered.means;
        basis = hull.echelon();
        toBasis = Matrices.transpose(basis.transform());
        size = basis.rank() + 1;
        blockLength = Math.min(centered.count(), Math.max(LEAST_POINTS, NUMBERS_IN_A_BLOCK / size));
        ends = Arrays.stream(basis.basis())
                .flatMap(e -> IntStream.of(hull.child(e), hull.parent(e)))
                .distinct()
                .toArray();
    }

    /** One block's term of a sum, from its rows. It may overwrite the scratch's spare rows. */
    private interface Term {
        double[] of(FitBlock block, double[][] rows, FitBlock.Scratch scratch);
    }

    /** The sum over some blocks, which the cores share. */
    private double[] sum(List<FitBlock> some, Term term) {
        int parts = Math.min(PARTS, some.size());
        List<double[]> sums = Cores.map(parts, Cores.STEPS_PER_NUMBER / 2 * some.size() * blockLength * size, part -> {
            FitBlock.Scratch scratch =
                    Objects.requireNonNullElseGet(idle.poll(), () -> new FitBlock.Scratch(size, blockLength));
            List<FitBlock> own = some.subList(part * some.size() / parts, (part + 1) * some.size() / parts);
            double[] sum = term.of(own.getFirst(), own.getFirst().rows(scratch), scratch);
            for (FitBlock block : own.subList(1, own.size())) {
                Checkpoint.pass();
                Vectors.add(sum, 1, term.of(block, block.rows(scratch), scratch));
            }
            idle.add(scratch);
            return sum;
        });
        return sums.stream().reduce((a, b) -> Vectors.plus(a, 1, b)).orElse(new double[0]);
    }

    Center center() {
        if (basis.rank() == 0) {
            throw new Undecidable("The points coincide to within rounding.");
        }
        for (int from = 0; from < centered.count(); from += blockLength) {
            blocks.add(new FitBlock(centered, basis.pivots(), toBasis, from, blockLength));
        }
        // The normal equations: their matrix row by row, and then their right-hand side.
        double[] normal = sum(
                blocks,
                (block, rows, scratch) ->
                        Vectors.joined(Vectors.joined(Gram.of(rows, rows)), Matrices.times(rows, block.excess)));
        double[][] inverse = Factorisations.invertDefinite(Matrices.of(size, k -> row(normal, k)));
        double condition = Vectors.sum(Vectors.of(size, k -> Math.abs(normal[k * size + k] * inverse[k][k])));
        if (!centered.weights.areEqual() && !(condition < WORST_CONDITION)) {
            throw new Undecidable(
                    "The weights differ too much for double precision: the fit depends on points that weigh next to nothing.");
        }
        double[] first = Matrices.times(inverse, row(normal, size));
        double[] second = Matrices.times(inverse, sum(blocks, (block, rows, scratch) -> block.reduce(rows, first)));
        double noise = finish(inverse, Vectors.plus(first, 1, second), second);
        blocks.forEach(block -> block.unweigh(block.excess));
        if (!blocks.stream().allMatch(block -> Vectors.isFinite(block.excess) && Vectors.isFinite(block.noise))) {
            throw new Undecidable("The least-squares problem is singular or overflows in double precision.");
        }
        return place(noise);
    }

    private double[] row(double[] rows, int k) {
        return Arrays.copyOfRange(rows, k * size, k * size + size);
    }

    /** Of the numbers that the blocks have for each point, those of some points. */
    private double[] pick(Function<FitBlock, double[]> numbers, int... points) {
        IntToDoubleFunction own = i -> numbers.apply(blocks.get(i / blockLength))[i % blockLength];
        return Arrays.stream(points).mapToDouble(own).toArray();
    }

    /** Takes the last step. The excesses get first-order errors from the noise of the distances and of the points. Returns the largest. */
    private double finish(double[][] inverse, double[] solution, double[] step) {
        double[][] sizes = Matrices.abs(toBasis);
        double[][] throughInverse = Products.of(Matrices.abs(inverse), withZeroRow(sizes));
        double[] ofEdges = Matrices.combine(Vectors.map(solution, Math::abs), sizes, sizes.length);
        double[] ofRows = Vectors.times(Roundings.FORMULA, solution);
        double[] sums = sum(blocks, (block, rows, scratch) -> {
            double[] left = block.reduce(rows, step);
            double[][] edgeErrors = block.edgeErrors(scratch);
            Matrices.addAbs(block.noise, ofEdges, edgeErrors);
            Matrices.addAbs(block.noise, ofRows, rows);
            double[] turned = Matrices.times(throughInverse, Matrices.absTimes(edgeErrors, block.excess));
            double[][] spare = scratch.spare();
            Arrays.stream(spare).forEach(row -> Arrays.fill(row, 0));
            Products.addTo(spare, inverse, Products.Shape.FULL, rows, Products.Shape.FULL, Products.Shape.FULL);
            double[] part = Vectors.plus(Matrices.absTimes(spare, block.noise), 1, turned);
            block.noteReach(part, rows, scratch);
            return Vectors.joined(left, part);
        });
        // The step that would come next counts as an error of the solution.
        double[] moved = row(sums, 1);
        Vectors.addAbs(moved, 1, Matrices.times(inverse, row(sums, 0)));
        return addToNoise(moved);
    }

    /**
     * Adds the solution's error to those of the excesses, and returns the largest. Besides that, only the errors at the ends are
     * read, so most blocks of a long table are passed over.
     */
    private double addToNoise(double[] moved) {
        Set<FitBlock> first = new LinkedHashSet<>();
        first.add(Collections.max(blocks, Comparator.comparingDouble(block -> block.mostNoise(moved))));
        Arrays.stream(ends).forEach(i -> first.add(blocks.get(i / blockLength)));
        double known = addToNoise(List.copyOf(first), moved);
        List<FitBlock> rivals = blocks.stream()
                .filter(block -> !first.contains(block) && block.mostNoise(moved) > known)
                .toList();
        return Math.max(known, addToNoise(rivals, moved));
    }

    private double addToNoise(List<FitBlock> some, double[] moved) {
        sum(some, (block, rows, scratch) -> {
            Matrices.addAbs(block.noise, moved, rows);
            block.unweigh(block.noise);
            return new double[0];
        });
        return some.stream()
                .mapToDouble(block -> Vectors.maxAbs(block.noise))
                .max()
                .orElse(0);
    }

    /** The constant has no error. */
    private static double[][] withZeroRow(double[][] square) {
        double[][] rows = Arrays.copyOf(square, square.length + 1);
        rows[square.length] = new double[square.length];
        return rows;
    }

    /** @param noise the largest error of an excess */
    private Center place(double noise) {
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
        for (FitBlock block : blocks) {
            least = Math.min(least, Vectors.min(block.excess));
            most = Math.max(most, Vectors.max(block.excess));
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
