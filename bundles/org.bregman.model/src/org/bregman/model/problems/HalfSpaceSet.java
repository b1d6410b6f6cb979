package org.bregman.model.problems;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.bregman.base.InputException;
import org.bregman.iterations.ConvexSet;

/** ⟨a, x⟩ ≤ b, where the row has a and then b. */
public record HalfSpaceSet(Numbers row) implements SetChoice {
    public static final SetKind KIND = new SetKind(
            "halfspace",
            "Half-space",
            "One linear inequality, such as x1 + 2 x2 <= 3.",
            false,
            List.of(new SetKind.Field("", "Inequality", Numbers.Shape.VECTOR)),
            parts -> new HalfSpaceSet(parts.getFirst()),
            statement -> List.of(SetKind.repeated("1", statement, 1)));

    @Override
    public SetKind kind() {
        return KIND;
    }

    @Override
    public List<Numbers> parts() {
        return List.of(row);
    }

    @Override
    public ConvexSet toConvexSet(int dimension) {
        if (row.rows().size() > 1) {
            throw new InputException("A half-space has one row; for several, use \"halfspaces\".");
        }
        return ConvexSet.halfSpace(row.vector("The row"));
    }

    @Override
    public PlaneRegion inPlane() {
        return new RowsSet(LinearText.AT_MOST, row, Numbers.NONE).inPlane();
    }

    @Override
    public SetChoice moved(double[] by, DoubleFunction<String> text) {
        return new HalfSpaceSet(RowsSet.equations(row).moved(by, text).matrix());
    }

    @Override
    public Optional<LinearText> notation() {
        return Optional.of(LinearText.AT_MOST);
    }

    @Override
    public String brief() {
        return LinearText.AT_MOST
                .write(row)
                .map(lines -> String.join(",  ", lines))
                .orElse("⟨a, x⟩ ≤ b");
    }
}
