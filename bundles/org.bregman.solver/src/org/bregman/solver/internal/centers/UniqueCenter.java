package org.bregman.solver.internal.centers;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.work.Undecidable;
import org.bregman.solver.Center;
import org.bregman.solver.internal.noise.DistinctPoints;
import org.bregman.solver.internal.noise.Estimate;
import org.bregman.solver.internal.noise.Radius;
import org.bregman.solver.internal.work.Shares;
import org.jspecify.annotations.Nullable;

/** Puts a center into words where doubles can hold it only in part, or rounding moves it far. */
final class UniqueCenter {
    private UniqueCenter() {}

    static Center.Unique of(
            DistinctPoints set,
            Estimate center,
            @Nullable Estimate gradient,
            Radius radius,
            double spread,
            String found,
            Set<String> closeCalls) {
        double[] x = center.point();
        double[] errors = center.error();
        double error = Vectors.norm(errors);
        double radiusError = radius.error();
        String message = found;
        Optional<double[]> dualPoint = Optional.empty();
        if (gradient != null && !Vectors.isFinite(x)) {
            message = "There is one center, but it is too large for a double, so its gradient is given instead.";
            error = Vectors.norm(gradient.error());
            dualPoint = Optional.of(gradient.point());
        } else if (gradient != null && !set.f.domain().isInterior(x)) {
            message =
                    "There is one center, inside the domain but so near the boundary that it rounds onto it. Its gradient is given too, and says where exactly it lies.";
            dualPoint = Optional.of(gradient.point());
        }
        if (!Double.isFinite(error)) {
            throw new Undecidable("A center exists, but rounding of the input could move it by any amount.");
        }

        double share = Math.min(1, error / Math.max(Vectors.maxAbs(x), Vectors.maxAbs(set.points[0])));
        if (share > Shares.COARSE) {
            closeCalls.add("Rounding of the input moves this center a long way: few of its digits are certain.");
            // So large a move reaches the other coordinates and the radius in the second order.

            errors = errors.clone();
            Vectors.addAbs(errors, share * share, Vectors.minus(x, set.points[0]));
            error = Vectors.norm(errors);
            radiusError += share * share * radius.value();
        }
        return new Center.Unique(
                x, dualPoint, errors, error, radius.value(), radiusError, spread, message, List.copyOf(closeCalls));
    }
}
