package org.bregman.iterations.internal.sets;

import java.util.List;
import java.util.SplittableRandom;
import org.bregman.functions.Domain;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.support.Decimals;
import org.bregman.functions.work.Checkpoint;
import org.bregman.iterations.Constraint;
import org.bregman.iterations.internal.geometry.BregmanGeometry;

/** Looks for two points that show a function not to be convex: its value at one lies below its tangent at the other. */
final class Convexity {
    private static final int SAMPLES = 240;

    /** In high dimension fewer points are tried, so that about so many numbers are looked at. */
    private static final int MOST_NUMBERS = 2_000_000;

    private Convexity() {}

    /** Tries points of the function's domain at many distances from the start. */
    static void checkAround(Constraint g, BregmanGeometry geometry, double[] start) {
        SplittableRandom random = new SplittableRandom(1);
        Domain domain = geometry.f().domain();
        double size = Math.max(Vectors.maxAbs(start), Double.MIN_NORMAL);
        for (int k = 0; k < Math.clamp(MOST_NUMBERS / start.length, 12, SAMPLES); k++) {
            Checkpoint.pass();
            double reach = (k % 2 == 0 ? size : 1) * Math.pow(10, k / 2 % 5 - 2);
            double[] far = near(start, reach, geometry, domain, random);
            checkAlong(g, List.of(start, far, near(far, reach / 16, geometry, domain, random)));
        }
    }

    private static double[] near(
            double[] x, double reach, BregmanGeometry geometry, Domain domain, SplittableRandom random) {
        double[] way = geometry.movable(random.doubles(x.length, -reach, reach).toArray());
        for (int j = 0; j < way.length; j++) {
            if (!domain.interval().isInterior(x[j] + way[j])) {
                way[j] = -way[j];
            }
        }
        for (double part = 1; part > 1e-9; part /= 4) {
            double[] point = Vectors.plus(x, part, way);
            if (geometry.contains(point)) {
                return point;
            }
        }
        return x;
    }

    static void checkAlong(Constraint g, List<double[]> path) {
        List<Constraint.Tangent> tangents = path.stream().map(g::at).toList();
        for (int k = 1; k < path.size(); k++) {
            checkBelow(tangents.get(k - 1), path.get(k - 1), tangents.get(k), path.get(k));
            checkBelow(tangents.get(k), path.get(k), tangents.get(k - 1), path.get(k - 1));
        }
    }

    private static void checkBelow(Constraint.Tangent tangent, double[] at, Constraint.Tangent other, double[] there) {
        double[] way = Vectors.minus(there, at);
        double room = other.value() - tangent.value() - Vectors.dot(tangent.gradient(), way);
        double noise = 16 * (tangent.error() + other.error())
                + 1e-9 * Vectors.absDot(tangent.gradient(), way)
                + 16 * Vectors.EPS * Vectors.absDot(tangent.gradient(), at);
        if (room < -noise && Double.isFinite(room)) {
            throw new IllegalArgumentException("it is not convex: its value at " + Decimals.pretty(there)
                    + " lies below its tangent at " + Decimals.pretty(at));
        }
    }
}
