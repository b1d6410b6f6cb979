package org.bregman.model.problems;

import java.util.List;
import java.util.function.DoubleFunction;
import org.bregman.iterations.ConvexSet;

/** ‖x − center‖ ≤ radius. */
public record BallSet(Numbers center, Numbers radius) implements SetChoice {
    public static final SetKind KIND = new SetKind(
            "ball",
            "Ball",
            "‖x − center‖ ≤ radius.",
            true,
            List.of(
                    new SetKind.Field("center", "Center", Numbers.Shape.VECTOR),
                    new SetKind.Field("radius", "Radius", Numbers.Shape.NUMBER)),
            parts -> new BallSet(parts.get(0), parts.get(1)),
            statement -> List.of(SetKind.repeated("0.5", statement, 0), "1"));

    @Override
    public SetKind kind() {
        return KIND;
    }

    @Override
    public List<Numbers> parts() {
        return List.of(center, radius);
    }

    @Override
    public ConvexSet toConvexSet(int dimension) {
        return ConvexSet.ball(center.vector("The center"), radius.number("The radius"));
    }

    @Override
    public PlaneRegion inPlane() {
        return new PlaneRegion.Ellipse(
                PlaneRegion.sized(center.vector(""), 2), new double[] {1, 0, 0, 1}, radius.number(""));
    }

    @Override
    public SetChoice moved(double[] by, DoubleFunction<String> text) {
        return new BallSet(center.shifted(j -> by[j % 2], text), radius);
    }

    @Override
    public String brief() {
        return "‖x − " + MathText.tuple(center) + "‖ ≤ " + MathText.tuple(radius);
    }
}
