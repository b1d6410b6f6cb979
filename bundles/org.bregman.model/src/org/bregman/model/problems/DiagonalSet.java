package org.bregman.model.problems;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.DoubleFunction;
import org.bregman.base.InputException;
import org.bregman.iterations.ConvexSet;

/** The square matrices with this diagonal. */
public record DiagonalSet(Numbers entries) implements SetChoice {
    public static final SetKind KIND = new SetKind(
            "diagonal",
            "Given diagonal",
            "x is a square matrix with this diagonal.",
            false,
            List.of(new SetKind.Field("", "Diagonal", Numbers.Shape.VECTOR)),
            parts -> new DiagonalSet(parts.getFirst()),
            statement -> List.of("1 ".repeat(Math.max(1, (int) Math.sqrt(statement.dimension())))));

    @Override
    public SetKind kind() {
        return KIND;
    }

    @Override
    public List<Numbers> parts() {
        return List.of(entries);
    }

    @Override
    public String brief() {
        return "diag X = " + MathText.tuple(entries);
    }

    @Override
    public int format(int dimension) {
        return 3;
    }

    @Override
    public ConvexSet toConvexSet(int dimension) {
        return ConvexSet.diagonal(entries.vector("The diagonal"));
    }

    @Override
    public PlaneRegion inPlane() {
        throw new InputException("The set is not in the plane.");
    }

    @Override
    public SetChoice moved(double[] by, DoubleFunction<String> text) {
        return this;
    }

    @Override
    public OptionalInt matrixRows(int dimension) {
        return new SemidefiniteSet(Numbers.NONE).matrixRows(dimension);
    }

    @Override
    public Optional<String> whyFixed() {
        return new SemidefiniteSet(Numbers.NONE).whyFixed();
    }
}
