package org.bregman.iterations.internal.geometry;

import java.util.List;
import java.util.Optional;
import org.bregman.functions.numerics.Orthonormal;
import org.bregman.functions.numerics.Roots;
import org.bregman.functions.numerics.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * A point on its way from x to the backward projection of x onto some planes. Its gradient stays ∇f(x) − Σ λᵢ aᵢ, and Newton's
 * method with a line search finds the multipliers λ.
 */
final class DualDescent {
    private static final int MOST_STEPS = 300;

    /** A function that is less exact than it says may leave an excess of so many tolerances. */
    private static final double ROUGH = 1e5;

    /** Measured: a step that ends on so many times the slope that it began on is far past the minimum. */
    private static final double FAR_PAST = 10;

    private final BregmanGeometry geometry;
    private final double[] shift;
    private PrimalDual point;
    private @Nullable PrimalDual trial;
    private double doubt;

    DualDescent(BregmanGeometry geometry, PrimalDual from) {
        this.geometry = geometry;
        point = from;
        shift = new double[geometry.dimension()];
    }

    PrimalDual point() {
        return point;
    }

    ProjectionFoot foot() {
        double[] taken = shift.clone();
        return Vectors.maxAbs(taken) == 0
                ? ProjectionFoot.inside(point)
                : new ProjectionFoot(point, () -> taken, doubt);
    }

    /** The planes' normals, orthonormal at a point; empty if the curvature there cannot tell them apart. */
    static Optional<Orthonormal> factor(BregmanGeometry geometry, PrimalDual at, List<Hyperplane> planes) {
        Orthonormal rows = new Orthonormal(geometry.curvature(at));
        for (Hyperplane plane : planes) {
            if (rows.add(geometry.movable(plane.normal()), 0) != null) {
                return Optional.empty();
            }
        }
        return Optional.of(rows);
    }

    /**
     * Moves onto independent planes, or until one of the multipliers would turn negative.
     *
     * @param euclidean the normals, orthonormal in the usual inner product
     * @param multipliers are kept up to date; none if their signs are free
     * @return the plane whose multiplier has reached 0, or −1 on arrival
     */
    int settle(List<Hyperplane> planes, Orthonormal euclidean, double[] multipliers) {
        double best = Double.POSITIVE_INFINITY;
        int idle = 0;
        for (int step = 0; step < MOST_STEPS; step++) {
            double[] excess = new double[planes.size()];
            double worst = 0;
            for (int i = 0; i < excess.length; i++) {
                excess[i] = planes.get(i).excess(point);
                double size = Math.abs(excess[i]) / planes.get(i).tolerance(geometry, point);
                if (size <= 0.25) {
                    excess[i] = 0;
                }
                worst = Math.max(worst, size);
            }
            if (worst <= 1) {
                return -1;
            }
            // Where the point has underflowed there is no curvature to go by, but any way downhill brings it back.
            Orthonormal rows = geometry.isEuclidean()
                    ? euclidean
                    : factor(geometry, point, planes).orElse(euclidean);
            idle = worst < best / 2 ? 0 : idle + 1;
            best = Math.min(best, worst);
            if (idle > 2 && worst < ROUGH) {
                doubt = rows.reach(excess);
                return -1;
            }
            int blocked = advance(planes, rows.correct(excess), multipliers);
            if (blocked >= 0) {
                return blocked;
            }
        }
        throw StepFailure.unsettled();
    }

    private int advance(List<Hyperplane> planes, Orthonormal.Correction way, double[] multipliers) {
        if (!Vectors.isFinite(way.direction())) {
            throw StepFailure.unsettled();
        }
        double limit = Double.POSITIVE_INFINITY;
        int blocking = -1;
        for (int i = 0; i < multipliers.length; i++) {
            if (way.multipliers()[i] < 0 && multipliers[i] / -way.multipliers()[i] < limit) {
                limit = multipliers[i] / -way.multipliers()[i];
                blocking = i;
            }
        }
        if (limit <= 0) {
            return blocking;
        }
        double t;
        if (geometry.isEuclidean()) {
            t = Math.min(limit, way.length());
            trial = geometry.ofGradient(Vectors.plus(point.y(), -t, way.direction()));
        } else {
            double descent = Vectors.dot(
                    way.multipliers(),
                    Vectors.of(planes.size(), i -> planes.get(i).excess(point)));
            t = Roots.positive(length -> sample(planes, way, length, descent), way.length(), limit, 1e-3);
            if (Double.isInfinite(t)) {
                throw StepFailure.missesDomain();
            }
        }
        PrimalDual reached = trial;
        if (reached == null || t == 0) {
            throw StepFailure.unsettled();
        }
        point = reached;
        Vectors.add(shift, -t, way.direction());
        Vectors.add(multipliers, t, way.multipliers());
        return t == limit ? blocking : -1;
    }

    /** The slope of the dual objective along the way, which rises through 0 at the best step. */
    private Roots.Sample sample(List<Hyperplane> planes, Orthonormal.Correction way, double t, double descent) {
        PrimalDual at = geometry.ofGradient(Vectors.plus(point.y(), -t, way.direction()));
        trial = at;
        if (at == null) {
            return Roots.Sample.BEYOND;
        }
        double miss = 0;
        double noise = 0;
        for (int i = 0; i < planes.size(); i++) {
            miss -= way.multipliers()[i] * planes.get(i).excess(at);
            noise += Math.abs(way.multipliers()[i]) * planes.get(i).tolerance(geometry, at);
        }
        // Far up an exponential a Newton step is short beside t, and would pass for arrival.
        if (miss > FAR_PAST * Math.abs(descent) + noise) {
            return Roots.Sample.BEYOND;
        }
        return new Roots.Sample(
                miss, Vectors.dot(way.direction(), geometry.curvature(at).times(way.direction())), noise / 2);
    }
}
