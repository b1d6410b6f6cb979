package org.bregman.iterations.internal.runs;

import java.util.Optional;
import org.bregman.functions.Domain;
import org.bregman.functions.Interval;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.Location;
import org.bregman.functions.PointForm;
import org.bregman.functions.SeparableFunction;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.support.Decimals;
import org.bregman.functions.support.OnSimplex;
import org.bregman.iterations.internal.geometry.BregmanGeometry;
import org.bregman.iterations.internal.geometry.PrimalDual;
import org.bregman.iterations.internal.geometry.SeparableGeometry;

/**
 * A start as it is given.
 *
 * @param x the start; or, if it is given by its gradient, a point that stands in for it while the sets are checked
 * @param gradient empty unless the start is given by it
 */
public record StartPoint(double[] x, double[] gradient) {
    /** A limit: nearer to the boundary than this, a coordinate is of no use to the checks. */
    private static final double NEAR = 1e-100;

    /** Throws {@link IllegalArgumentException} unless the point can start a run. */
    public static StartPoint of(LegendreFunction f, double[] x, boolean keepZeros) {
        require(f, x, keepZeros);
        return new StartPoint(x, new double[0]);
    }

    /** The same for ∇f* of a gradient. Under a separable function an infinite entry stands for that end of the interval. */
    public static StartPoint ofGradient(LegendreFunction f, double[] y, boolean keepZeros) {
        double[] x;
        if (f instanceof SeparableFunction scalar) {
            x = Vectors.of(y.length, j -> standIn(scalar, y[j], j));
        } else if (f.form().isEmpty()) {
            x = f.allows(y.length) ? f.domain().interiorPoint(y.length) : y;
        } else if (f.form().get().chart(y.length).function() instanceof OnSimplex) {
            x = Vectors.filled(y.length, 1.0 / y.length);
        } else {
            throw new IllegalArgumentException(
                    "Under this function the start cannot be given as a gradient. Give the start itself.");
        }
        require(f, x, keepZeros);
        return new StartPoint(x, y);
    }

    private static double standIn(SeparableFunction f, double y, int place) {
        Interval interval = f.interval();
        double end = y < 0 ? interval.lower() : interval.upper();
        if (Double.isInfinite(y)
                && Double.isFinite(end)
                && y
                        == (y < 0
                                ? f.conjugate().interval().lower()
                                : f.conjugate().interval().upper())) {
            return end;
        }
        String entry = "Entry " + (place + 1) + " of the start's gradient, " + Decimals.pretty(y) + ", ";
        if (!f.conjugate().interval().isInterior(y)) {
            throw new IllegalArgumentException(entry + "is the gradient of no point: it must be inside "
                    + f.conjugate().interval() + ".");
        }
        double x = f.conjugate().derivative(y);
        if (!Double.isFinite(x)) {
            throw new IllegalArgumentException(
                    entry
                            + "gives a coordinate beyond the range of a double. Lower it; a transport plan stays the same if all its costs grow by one number.");
        }
        return interval.clearance(x) > NEAR ? x : interval.interiorPoint();
    }

    StartPoint withCoordinates(double[] forced) {
        return new StartPoint(forced, gradient);
    }

    /** The start itself, in the geometry of {@link #x}. */
    PrimalDual in(BregmanGeometry geometry) {
        if (gradient.length == 0) {
            return geometry.at(x);
        }
        PrimalDual start =
                geometry.ofGradient(geometry instanceof SeparableGeometry ? geometry.movable(gradient) : gradient);
        if (start == null) {
            throw new IllegalArgumentException(
                    "The start's gradient is that of no point within the range of a double.");
        }
        return start;
    }

    private static void require(LegendreFunction f, double[] start, boolean keepZeros) {
        if (start.length == 0 || !Vectors.isFinite(start)) {
            throw new IllegalArgumentException("The start needs at least one coordinate, and each must be finite.");
        }
        Optional<PointForm> form = f.form();
        if (form.isPresent()) {
            form.get().names(start.length);
            form.get().fault(start, true).ifPresent(why -> {
                throw new IllegalArgumentException("The start " + why + ".");
            });
            return;
        }
        if (!f.allows(start.length)) {
            throw new IllegalArgumentException(
                    "The function is not defined in dimension " + start.length + ", which is that of the start.");
        }
        Domain domain = f.domain();
        boolean separable = f instanceof SeparableFunction;
        for (int j = 0; j < start.length; j++) {
            Location at = domain.interval().locate(start[j]);
            if (at == Location.OUTSIDE || at == Location.BOUNDARY && !(keepZeros && separable)) {
                throw new IllegalArgumentException(
                        "Coordinate " + (j + 1) + " of the start, " + Decimals.pretty(start[j]) + ", is "
                                + (at == Location.OUTSIDE ? "outside" : "on the boundary of")
                                + " the function's domain " + domain + "."
                                + (at == Location.BOUNDARY && separable
                                        ? " \"keepZeros\" would hold it there. If it was only rounded there, give \"startGradient\" in place of the start."
                                        : ""));
            }
        }
        if (!separable && !domain.isInterior(start)) {
            throw new IllegalArgumentException(
                    "The start is not in the interior of the function's domain, " + domain + ".");
        }
    }
}
