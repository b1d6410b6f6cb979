package org.bregman.model.problems;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.DoubleFunction;
import org.bregman.base.InputException;
import org.bregman.iterations.ConvexSet;

/** The symmetric matrices with no eigenvalue below a minimum, which is 0 if it is left out. */
public record SemidefiniteSet(Numbers minimum) implements SetChoice {
    public static final SetKind KIND = new SetKind(
            "semidefinite",
            "Semidefinite matrices",
            "x is a symmetric matrix with no eigenvalue below the minimum, or below 0.",
            false,
            List.of(new SetKind.Field("minimum", "Minimum", Numbers.Shape.NUMBER, false)),
            parts -> new SemidefiniteSet(parts.getFirst()),
            statement -> List.of());

    @Override
    public SetKind kind() {
        return KIND;
    }

    @Override
    public List<Numbers> parts() {
        return List.of(minimum);
    }

    @Override
    public String brief() {
        return "X = Xᵀ, with no "
                + (minimum.count() == 0 ? "negative eigenvalue" : "eigenvalue below " + MathText.tuple(minimum));
    }

    @Override
    public int format(int dimension) {
        return minimum.count() == 0 ? 3 : 4;
    }

    @Override
    public ConvexSet toConvexSet(int dimension) {
        return ConvexSet.semidefinite(minimum.count() == 0 ? 0 : minimum.number("The minimum"));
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
        int size = (int) Math.sqrt(dimension);
        return size > 0 && size * size == dimension ? OptionalInt.of(size) : OptionalInt.empty();
    }

    @Override
    public Optional<String> whyFixed() {
        return Optional.of("A set of matrices is not in the plane, and cannot be dragged.");
    }
}
