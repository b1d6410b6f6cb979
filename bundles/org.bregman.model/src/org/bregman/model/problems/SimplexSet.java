package org.bregman.model.problems;

import java.util.List;
import java.util.function.DoubleFunction;
import org.bregman.iterations.ConvexSet;

/** x ≥ 0 and Σ x = total. */
public record SimplexSet(Numbers total) implements SetChoice {
    public static final SetKind KIND = new SetKind(
            "simplex",
            "Simplex",
            "No coordinate is negative, and they add up to the total.",
            false,
            List.of(new SetKind.Field("", "Total", Numbers.Shape.NUMBER)),
            parts -> new SimplexSet(parts.getFirst()),
            statement -> List.of("1"));

    @Override
    public SetKind kind() {
        return KIND;
    }

    @Override
    public List<Numbers> parts() {
        return List.of(total);
    }

    @Override
    public String brief() {
        return "x ≥ 0 and Σ xᵢ = " + MathText.tuple(total);
    }

    @Override
    public int format(int dimension) {
        return 3;
    }

    @Override
    public ConvexSet toConvexSet(int dimension) {
        return ConvexSet.simplex(total.number("The total"));
    }

    @Override
    public PlaneRegion inPlane() {
        double sum = total.number("The total");
        return new PlaneRegion.Segment(new double[] {sum, 0}, new double[] {0, sum});
    }

    @Override
    public SetChoice moved(double[] by, DoubleFunction<String> text) {
        return new SimplexSet(total.shifted(j -> by[0] + by[1], text));
    }
}
