package org.bregman.solver.internal.centers;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.bregman.functions.numerics.Vectors;
import org.bregman.solver.Center;
import org.bregman.solver.internal.noise.Estimate;
import org.bregman.solver.internal.noise.Radius;

/** Makes centers, and copies of them that differ in one thing. */
public final class Centers {
    private Centers() {}

    /** A verdict that has no close calls stays as it is. */
    public static Center withCloseCall(Center center, String call) {
        List<String> calls =
                Stream.concat(center.closeCalls().stream(), Stream.of(call)).toList();
        return switch (center) {
            case Center.Unique c -> withWords(c, c.message(), calls);
            case Center.Family family ->
                new Center.Family(
                        family.point(), family.coordinateErrors(), family.directions(), family.message(), calls);
            case Center.Empty empty -> new Center.Empty(empty.reason(), empty.candidate(), empty.message(), calls);
            case Center.Undefined undefined -> center;
            case Center.Undecided undecided -> center;
        };
    }

    public static Center.Unique withMessage(Center.Unique c, String message) {
        return withWords(c, message, c.closeCalls());
    }

    private static Center.Unique withWords(Center.Unique c, String message, List<String> calls) {
        return changed(c, new Radius(c.radius(), c.radiusError()), c.residual(), message, calls);
    }

    private static Center.Unique changed(
            Center.Unique c, Radius r, double residual, String message, List<String> calls) {
        double[] errors = c.coordinateErrors();
        return new Center.Unique(
                c.point(), c.dualPoint(), errors, c.errorEstimate(), r.value(), r.error(), residual, message, calls);
    }

    /** A center with no close call, which doubles can hold. */
    public static Center.Unique unique(Estimate x, Radius radius, double residual, String message) {
        return unique(x, Optional.empty(), radius, residual, message, List.of());
    }

    public static Center.Unique unique(
            Estimate x, Optional<double[]> gradient, Radius r, double residual, String message, List<String> calls) {
        double error = Vectors.norm(x.error());
        return new Center.Unique(x.point(), gradient, x.error(), error, r.value(), r.error(), residual, message, calls);
    }

    /** The same center in other coordinates. */
    public static Center.Unique withPoint(Center.Unique c, double[] point, double[] errors) {
        Radius radius = new Radius(c.radius(), c.radiusError());
        return unique(new Estimate(point, errors), Optional.empty(), radius, c.residual(), c.message(), c.closeCalls());
    }

    public static Center.Unique withRadius(Center.Unique c, Radius radius, double residual) {
        return changed(c, radius, residual, c.message(), c.closeCalls());
    }

    public static boolean isInconsistent(Center center) {
        return center instanceof Center.Empty empty && empty.reason() == Center.Reason.INCONSISTENT;
    }
}
