package org.bregman.solver.internal.projection;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.bregman.functions.Domain;
import org.bregman.functions.Interval;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.work.Undecidable;
import org.bregman.solver.internal.convex.FlatInDomain;
import org.bregman.solver.internal.noise.Estimate;

/** Finds a point of a flat in the interior of a domain, or shows that there is none. */
final class InteriorStart {
    private InteriorStart() {}

    /** The samples are points of the flat, which show its scale. */
    static double[] of(SpannedFlat flat, List<double[]> samples, Domain domain, double[] y) {
        double[][] all = samples.toArray(double[][]::new);
        double[] centroid = Vectors.centroid(all);
        double[] inside = domain.isInterior(y) ? y : domain.interiorPoint(y.length);
        // The flat's own scale is tried first, since the point may be a hundred orders of magnitude from it.
        FlatInDomain.Result first = null;
        for (double[] scale : List.of(ownScale(all, domain, inside), inside)) {
            for (double[] z : List.of(flat.complete(centroid), flat.nearest(scale))) {
                Estimate base = new Estimate(z, Vectors.times(4, flat.placeError(z)));
                FlatInDomain.Result result =
                        FlatInDomain.of(base, Arrays.asList(flat.basis().reduced()), domain, scale);
                if (result instanceof FlatInDomain.Member(double[] member)) {
                    return member;
                }
                first = first == null || first instanceof FlatInDomain.Unknown || result instanceof FlatInDomain.Misses
                        ? result
                        : first;
            }
        }
        if (domain.isInterior(centroid) && samples.stream().allMatch(domain::isInterior)) {
            return centroid;
        }
        throw failure(Objects.requireNonNull(first), domain);
    }

    static RuntimeException failure(FlatInDomain.Result result, Domain domain) {
        return switch (result) {
            case FlatInDomain.Misses misses -> NoProjection.misses(domain);
            case FlatInDomain.Grazes grazes -> NoProjection.grazes();
            case FlatInDomain.Member member ->
                new Undecidable(
                        "The projection exists, but Newton's method could not place it within double precision.");
            case FlatInDomain.Unknown unknown ->
                new Undecidable("No point of the subspace was found in the interior of the domain.");
        };
    }

    /** An interior point that is, in each coordinate, as far from a finite end as the samples are. */
    static double[] ownScale(double[][] samples, Domain domain, double[] otherwise) {
        Interval box = domain.interval();
        double end = Double.isFinite(box.lower()) ? box.lower() : box.upper();
        double[] reach = new double[otherwise.length];
        for (double[] sample : samples) {
            Arrays.setAll(reach, j -> Math.max(reach[j], Math.abs(sample[j] - end)));
        }
        double largest = Vectors.maxAbs(reach);
        double[] scale = Vectors.map(
                reach,
                t -> end
                        + (end == box.lower() ? 1 : -1)
                                * Math.min(t > 0 ? t : largest, box.upper() / 2 - box.lower() / 2));
        return Vectors.isFinite(scale) && domain.isInterior(scale) ? scale : otherwise;
    }
}
