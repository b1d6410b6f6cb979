package org.bregman.solver.internal.balls;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.bregman.functions.numerics.Factorisations;
import org.bregman.functions.numerics.Matrices;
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
    /** For each point, its distance from the fit less the mean distance. */
    private final double[] excess;

    private final double[] noise;

    BestFit(CenteredPoints centered, Hull hull) {
        this.centered = centered;
        this.hull = hull;
        means = centered.means;
        basis = hull.echelon();
        excess = centered.distances.clone();
        noise = new double[excess.length];
    }

    /** A point less the centroid, in units of the basis edges, in which the normal equations are well conditioned. */
    private double[] coordinates(int i) {
        Checkpoint.pass();
        double[] edge = means.edge(means.points()[i], centered.centroid);
        double[] own = Arrays.copyOf(basis.onBasis(basis.atPivots(edge)), basis.rank() + 1);
        own[basis.rank()] = 1;
        return own;
    }

    Center center() {
        int size = basis.rank() + 1;
        double[][] normal = new double[size][size];
        for (int i = 0; i < excess.length; i++) {
            double[] row = coordinates(i);
            for (int k = 0; k < size; k++) {
                Vectors.add(normal[k], row[k], row);
            }
        }
        double[][] inverse = Factorisations.invertDefinite(normal);
        double[] solution = new double[size];
        double[] step = solution;
        for (int pass = 0; pass < 3; pass++) {
            double[] right = new double[size];
            for (int i = 0; i < excess.length; i++) {
                double[] row = coordinates(i);
                excess[i] -= Vectors.dot(row, step);
                Vectors.add(right, excess[i], row);
            }
            step = Matrices.times(inverse, right);
            solution = Vectors.plus(solution, 1, step);
        }
        propagate(inverse, solution, step);
        if (!Vectors.isFinite(excess) || !Vectors.isFinite(noise)) {
            throw new Undecidable("The least-squares problem is singular or overflows in double precision.");
        }
        return place();
    }

    /** First-order errors of the excesses, from the noise of the distances and of the points. */
    private void propagate(double[][] inverse, double[] solution, double[] lastStep) {
        double[] moved = Arrays.stream(lastStep).map(Math::abs).toArray();
        double[] throughPoints = new double[inverse.length];
        double[][] transform = Arrays.stream(basis.transform())
                .map(row -> Arrays.copyOf(row, inverse.length))
                .toArray(double[][]::new);
        for (int i = 0; i < excess.length; i++) {
            double[] row = coordinates(i);
            double[] q = means.points()[i];
            double[] rounding = means.hullNoise(i);
            Vectors.addAbs(rounding, 4 * Vectors.EPS, means.edge(q, centered.centroid));
            double[] rowError = new double[row.length];
            Matrices.addAbs(rowError, basis.atPivots(rounding), transform);
            noise[i] = means.noise(i, centered.centroid, centered.distances[i])
                    + Vectors.absDot(rowError, solution)
                    + 4 * Vectors.EPS * Vectors.absDot(row, solution);
            Vectors.addAbs(moved, noise[i], Matrices.times(inverse, row));
            Vectors.addAbs(throughPoints, excess[i], rowError);
        }
        Vectors.add(moved, 1, Matrices.absTimes(inverse, throughPoints));
        for (int i = 0; i < excess.length; i++) {
            noise[i] += Vectors.absDot(coordinates(i), moved);
        }
    }

    /** The ends of the basis edges span the hull, so they are all that the solver needs. */
    private Center place() {
        int[] ends = Arrays.stream(basis.basis())
                .flatMap(e -> IntStream.of(hull.tree.child()[e], hull.tree.parent()[e]))
                .map(i -> hull.set.places[i])
                .distinct()
                .toArray();
        if (ends.length == 0) {
            throw new Undecidable("The points coincide to within rounding.");
        }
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
