package org.bregman.io.write;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.bregman.functions.support.Decimals;
import org.bregman.solver.Projection;

/** A projection as text for people. */
public final class ProjectionText {
    private ProjectionText() {}

    public static String of(Projection projection, int digits) {
        List<List<String>> rows = new ArrayList<>(List.of(List.of("Status", projection.status())));
        if (projection instanceof Projection.Found found) {
            rows.add(List.of(
                    "Point",
                    Arrays.stream(found.point())
                            .mapToObj(t -> Decimals.digits(t, digits))
                            .collect(Collectors.joining(", ", "(", ")"))));
            rows.add(List.of("Distance", Decimals.digits(found.distance(), digits)));
            rows.add(List.of("Residual", Decimals.digits(found.residual(), 2)));
        }
        return TextTable.align(rows) + "\n" + projection.message() + "\n";
    }
}
