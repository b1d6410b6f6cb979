package org.bregman.solver.internal.balls;

import java.util.Arrays;
import org.bregman.functions.numerics.Indices;
import org.bregman.functions.numerics.Matrices;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.work.Undecidable;
import org.bregman.solver.Center;
import org.bregman.solver.internal.centers.Centers;
import org.bregman.solver.internal.centers.Circumcenters;
import org.bregman.solver.internal.centers.PointGeometry;
import org.bregman.solver.internal.noise.Aim;
import org.bregman.solver.internal.noise.DistinctPoints;
import org.bregman.solver.internal.noise.Estimate;
import org.bregman.solver.internal.noise.InputPoints;
import org.bregman.solver.internal.noise.Radius;

/**
 * The best fit within a principal flat, for points that leave it by so little that rounding would decide the rest.
 *
 * <p>At the fit the distances are uncorrelated with each axis of the flat. An axis gives weights w on the points, and
 * Σ wᵢ D(qᵢ, c) = J(w) + D(center of w, c) for every c. So the fit is the circumcenter of those centers and the
 * centroid, each with the excess −J(w).
 */
final class FlatFit {
    /** Derived: below 1, so that every weight stays positive. */
    private static final double LEAN = 0.9;

    private final CenteredPoints centered;
    private final WeightedMeans means;
    private final PrincipalFlats flats;
    private final int dimension;

    FlatFit(CenteredPoints centered, PrincipalFlats flats, int dimension) {
        this.centered = centered;
        this.flats = flats;
        this.dimension = dimension;
        means = centered.means;
    }

    /** The points' own weights, and then for each axis weights that lean along it. */
    private double[][] weights() {
        int count = centered.count();
        double[][] along = Matrices.transpose(Matrices.of(count, i -> flats.along(i, dimension)));
        double[][] weights = new double[dimension + 1][count];
        Arrays.setAll(weights[0], centered.weights::share);
        for (int axis = 0; axis < dimension; axis++) {
            double[] leaning = Vectors.plus(
                    weights[0], LEAN / Vectors.maxAbs(along[axis]), Vectors.timesEach(weights[0], along[axis]));
            weights[axis + 1] = Vectors.times(1 / Vectors.sum(leaning), leaning);
        }
        return weights;
    }

    Center center() {
        int[] all = Indices.upTo(centered.count());
        double[][] corners = new double[dimension + 1][];
        Estimate excess = new Estimate(new double[corners.length], new double[corners.length]);
        double[][] weights = weights();
        for (int k = 0; k < corners.length; k++) {
            TrialWeights trial = TrialWeights.of(means, all, weights[k], i -> 0);
            if (trial == null) {
                throw Undecidable.notFinite("A distance");
            }
            corners[k] = trial.center().point();
            excess.point()[k] = -trial.level();
            excess.error()[k] = trial.levelNoise();
        }
        Center found = Circumcenters.of(
                new PointGeometry(new DistinctPoints(new InputPoints(means.model, corners), new Aim.Fit(excess))),
                means.operator());
        return found instanceof Center.Unique c ? measured(c) : BestFit.missing(found);
    }

    /** With the distances of the points themselves, and errors that cover the thickness of the flat. */
    private Center measured(Center.Unique c) {
        double[] point = c.point();
        if (!means.f().domain().isInterior(point)) {
            throw new Undecidable("The fit is so near the boundary that it rounds onto it.");
        }
        double[] thickness = means.fromHull(new Estimate(centered.mean, flats.thickness(dimension)))
                .error();
        double[] errors = Vectors.plus(c.coordinateErrors(), 1, thickness);
        double[] distances = Vectors.of(centered.count(), i -> means.distance(means.points()[i], point));
        double[] slope = means.isForward()
                ? means.f().hessianTimes(point, Vectors.minus(point, centered.centroid))
                : means.edge(point, centered.centroid);
        double second = Vectors.absDot(errors, means.model.spread(point, errors));
        Radius mean =
                new Radius(centered.weights.mean(distances), c.radiusError() + Vectors.absDot(slope, errors) + second);
        String message = "The distances from this point vary least " + place() + ".";
        return Centers.unique(
                new Estimate(point, errors), mean, Vectors.max(distances) - Vectors.min(distances), message);
    }

    /** Such as "in that plane". */
    String place() {
        return dimension == 1 ? "on that line" : dimension == 2 ? "in that plane" : "in that flat";
    }

    /** Such as "The points are nearly in a plane". */
    String finding() {
        return "The " + (means.isForward() ? "points" : "gradients of the points") + " are nearly "
                + (dimension == 1
                        ? "on a line"
                        : dimension == 2 ? "in a plane" : "in a flat of dimension " + dimension);
    }
}
