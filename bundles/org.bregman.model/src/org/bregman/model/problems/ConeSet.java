package org.bregman.model.problems;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.bregman.iterations.ConvexSet;

/** The second-order cone. */
public record ConeSet() implements SetChoice {
    public static final SetKind KIND = new SetKind(
            "cone", "Cone", "‖(x₂, …, xₙ)‖ ≤ x₁.", false, List.of(), parts -> new ConeSet(), statement -> List.of());

    @Override
    public SetKind kind() {
        return KIND;
    }

    @Override
    public List<Numbers> parts() {
        return List.of();
    }

    @Override
    public ConvexSet toConvexSet(int dimension) {
        return ConvexSet.cone();
    }

    @Override
    public PlaneRegion inPlane() {
        return new PlaneRegion.Polygon(List.of(new double[] {-1, 1, 0}, new double[] {-1, -1, 0}), List.of());
    }

    @Override
    public SetChoice moved(double[] by, DoubleFunction<String> text) {
        return this;
    }

    @Override
    public Optional<String> whyFixed() {
        return Optional.of("A cone has its tip at the origin, and stays there.");
    }

    @Override
    public String brief() {
        return "‖(x₂, …, xₙ)‖ ≤ x₁";
    }
}
