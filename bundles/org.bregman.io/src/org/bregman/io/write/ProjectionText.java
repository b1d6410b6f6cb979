package org.bregman.io.write;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bregman.functions.support.Decimals;
import org.bregman.solver.Digits;
import org.bregman.solver.Projection;
import org.bregman.study.ProjectionResult;

/** A projection as text for people. */
public final class ProjectionText {
    private ProjectionText() {}

    public static String of(ProjectionResult projected, int most) {
        Projection projection = projected.result();
        List<List<String>> rows = new ArrayList<>(List.of(List.of("Status", projection.status())));
        Digits digits = projected.digits().orElse(null);
        if (projection instanceof Projection.Found found) {
            double[] z = found.point();
            rows.add(List.of(
                    "Point",
                    IntStream.range(0, z.length)
                            .mapToObj(j -> digits instanceof Digits.Known known
                                    ? ComparisonTable.digits(known.coordinates().get(j))
                                    : Decimals.supported(z[j], projected.errors()[j], most))
                            .collect(Collectors.joining(", ", "(", ")"))));
            rows.add(List.of("Distance", ComparisonTable.supported(found.distance(), projected.distanceError(), most)));
            rows.add(List.of("Residual", Decimals.digits(found.residual(), 2)));
            rows.add(List.of("Error estimate", ComparisonTable.error(projected.errorEstimate())));
        }
        return TextTable.align(rows) + "\n" + projection.message()
                + (digits instanceof Digits.Unavailable why ? " No high precision: " + why.message() : "") + "\n";
    }
}
