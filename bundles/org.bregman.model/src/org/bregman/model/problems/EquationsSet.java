package org.bregman.model.problems;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.bregman.iterations.ConvexSet;

/** A x = b, where each row has the coefficients and then b. */
public record EquationsSet(Numbers rows) implements SetChoice {
    public static final SetKind KIND = new SetKind(
            "equations",
            "Equations",
            "One equation a line, such as x1 + 2 x2 = 3. As numbers, a row has the coefficients and then the right-hand side.",
            false,
            List.of(new SetKind.Field("", "Equations", Numbers.Shape.MATRIX)),
            parts -> new EquationsSet(parts.getFirst()),
            statement -> List.of(SetKind.repeated("1", statement, 1)));

    @Override
    public SetKind kind() {
        return KIND;
    }

    @Override
    public List<Numbers> parts() {
        return List.of(rows);
    }

    @Override
    public ConvexSet toConvexSet(int dimension) {
        return ConvexSet.equations(rows.matrix("The matrix"));
    }

    @Override
    public PlaneRegion.Lines inPlane() {
        return new PlaneRegion.Lines(
                Stream.of(rows.matrix("")).map(row -> PlaneRegion.sized(row, 3)).toList());
    }

    @Override
    public EquationsSet moved(double[] by, DoubleFunction<String> text) {
        double[] all = rows.vector("The set");
        return new EquationsSet(rows.shifted(j -> j % 3 == 2 ? all[j - 2] * by[0] + all[j - 1] * by[1] : 0, text));
    }

    @Override
    public Optional<LinearText> notation() {
        return Optional.of(LinearText.EQUATIONS);
    }

    @Override
    public String brief() {
        return LinearText.EQUATIONS
                .write(rows)
                .map(lines -> String.join(",  ", lines))
                .orElseGet(() ->
                        "A x = b, with " + rows.rows().size() + (rows.rows().size() == 1 ? " row" : " rows"));
    }
}
