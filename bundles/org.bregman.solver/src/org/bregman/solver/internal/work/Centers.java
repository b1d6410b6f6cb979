package org.bregman.solver.internal.work;

import java.util.List;
import java.util.stream.Stream;
import org.bregman.solver.Center;

/** Copies of a center that differ in one thing. */
public final class Centers {
    private Centers() {}

    /** A verdict that has no close calls stays as it is. */
    public static Center withCloseCall(Center center, String call) {
        List<String> calls =
                Stream.concat(center.closeCalls().stream(), Stream.of(call)).toList();
        return switch (center) {
            case Center.Unique c ->
                new Center.Unique(
                        c.point(),
                        c.dualPoint(),
                        c.coordinateErrors(),
                        c.errorEstimate(),
                        c.radius(),
                        c.radiusError(),
                        c.residual(),
                        c.message(),
                        calls);
            case Center.Family family ->
                new Center.Family(
                        family.point(), family.coordinateErrors(), family.directions(), family.message(), calls);
            case Center.Empty empty -> new Center.Empty(empty.reason(), empty.candidate(), empty.message(), calls);
            case Center.Undefined undefined -> center;
            case Center.Undecided undecided -> center;
        };
    }

    public static Center.Unique withMessage(Center.Unique c, String message) {
        return new Center.Unique(
                c.point(),
                c.dualPoint(),
                c.coordinateErrors(),
                c.errorEstimate(),
                c.radius(),
                c.radiusError(),
                c.residual(),
                message,
                c.closeCalls());
    }
}
