package org.bregman.study;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bregman.functions.support.Decimals;
import org.bregman.solver.Center;
import org.bregman.solver.Direction;
import org.bregman.solver.Operator;

/** A center in a few words, the same in tables and in pictures. */
public final class CenterText {
    private CenterText() {}

    public static String status(Center center) {
        String detail = center instanceof Center.Family family ? " of dimension " + family.dimension() : "";
        if (center instanceof Center.Empty empty) {
            detail = empty.reason() == Center.Reason.INCONSISTENT ? ": inconsistent" : ": outside domain";
        }
        return center.status() + detail + (center.closeCalls().isEmpty() ? "" : " (close call)");
    }

    /** A center in one short line. */
    public static String brief(Center center, int most) {
        if (!(center instanceof Center.Unique unique)) {
            return status(center);
        }
        return IntStream.range(0, Math.min(6, unique.point().length))
                        .mapToObj(j -> Decimals.supported(unique.coordinate(j), unique.coordinateError(j), most))
                        .collect(Collectors.joining(", ", "(", unique.point().length > 6 ? ", …)" : ")"))
                + (center.closeCalls().isEmpty() ? "" : " (close call)");
    }

    /** How nearly the points are equidistant from a best fit; nothing if there is none, or they are so exactly. */
    static String nearness(Result fit) {
        return fit.center() instanceof Center.Unique c && c.residual() > 4 * c.radiusError()
                ? "From the " + fit.kind().id().replace('-', ' ') + " the distances differ by "
                        + Decimals.supported(c.residual(), 2 * c.radiusError(), 3) + ", where their mean is "
                        + Decimals.supported(c.radius(), c.radiusError(), 3) + "."
                : "";
    }

    /** Why a comparison that lacks centers has none, said once. */
    public static String absence(Comparison comparison) {
        Center backward = comparison.centers().get(Operator.BACKWARD);
        Center forward = comparison.centers().get(Operator.FORWARD);

        if (!Stream.of(backward, forward)
                .allMatch(center ->
                        center instanceof Center.Empty empty && empty.reason() == Center.Reason.INCONSISTENT)) {
            return "No circumcenter: backward is " + status(backward).replace(": ", ", ") + "; forward is "
                    + status(forward).replace(": ", ", ") + ".";
        }
        String nearness = comparison.summaries().stream()
                .filter(fit -> fit.isFit() && fit.kind().direction() == Direction.FORWARD)
                .map(CenterText::nearness)
                .collect(Collectors.joining());
        boolean close = nearness.isEmpty()
                && !(backward.closeCalls().isEmpty() && forward.closeCalls().isEmpty());
        return ("No circumcenter: backward and forward are both empty (inconsistent). "
                        + (close ? "That is a close call." : nearness))
                .strip();
    }
}
