package org.bregman.study;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bregman.functions.support.Decimals;
import org.bregman.solver.Center;

/** A center in a few words, the same in tables and in pictures. */
public final class CenterText {
    private CenterText() {}

    public static String status(Center center) {
        String detail = switch (center) {
            case Center.Empty empty ->
                empty.reason() == Center.Reason.INCONSISTENT ? ": inconsistent" : ": outside domain";
            case Center.Family family -> " of dimension " + family.dimension();
            default -> "";
        };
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
                + (center.closeCalls().isEmpty() ? "" : " close call");
    }
}
