package org.bregman.model.problems;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bregman.base.InputException;
import org.bregman.iterations.ConvexSet;

/** (x − center)ᵀ Q (x − center) ≤ bound. */
public record EllipsoidSet(Numbers center, Numbers matrix, Numbers bound) implements SetChoice {
    public static final SetKind KIND = new SetKind(
            "ellipsoid",
            "Ellipsoid",
            "(x − center)ᵀ Q (x − center) ≤ bound.",
            true,
            List.of(
                    new SetKind.Field("center", "Center", Numbers.Shape.VECTOR),
                    new SetKind.Field("matrix", "Matrix Q", Numbers.Shape.MATRIX),
                    new SetKind.Field("bound", "Bound", Numbers.Shape.NUMBER)),
            parts -> new EllipsoidSet(parts.get(0), parts.get(1), parts.get(2)),
            EllipsoidSet::sample);

    private static List<String> sample(Statement statement) {
        int n = Math.max(1, statement.dimension());
        if (n > 1000) {
            throw new InputException("An ellipsoid in more than 1,000 dimensions must come from a problem file.");
        }
        return List.of(
                SetKind.repeated("0.5", statement, 0),
                IntStream.range(0, n)
                        .mapToObj(i -> "0 ".repeat(i) + (i + 1) + " 0".repeat(n - 1 - i))
                        .collect(Collectors.joining(";")),
                "1");
    }

    @Override
    public SetKind kind() {
        return KIND;
    }

    @Override
    public List<Numbers> parts() {
        return List.of(center, matrix, bound);
    }

    @Override
    public ConvexSet toConvexSet(int dimension) {
        return ConvexSet.ellipsoid(center.vector("The center"), matrix.matrix("The matrix"), bound.number("The bound"));
    }

    @Override
    public PlaneRegion inPlane() {
        return new PlaneRegion.Ellipse(
                PlaneRegion.sized(center.vector(""), 2),
                PlaneRegion.sized(matrix.vector(""), 4),
                Math.sqrt(bound.number("")));
    }

    @Override
    public SetChoice moved(double[] by, DoubleFunction<String> text) {
        return new EllipsoidSet(center.shifted(j -> by[j % 2], text), matrix, bound);
    }

    @Override
    public String brief() {
        return "(x − c)ᵀQ(x − c) ≤ " + MathText.tuple(bound) + ", with c = " + MathText.tuple(center);
    }
}
