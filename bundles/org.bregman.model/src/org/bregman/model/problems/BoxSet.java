package org.bregman.model.problems;

import java.util.Collections;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.bregman.functions.numerics.Vectors;
import org.bregman.iterations.ConvexSet;

/** lower ≤ x ≤ upper. A bound that is left out, or is null, is no bound. */
public record BoxSet(Numbers lower, Numbers upper) implements SetChoice {
    public static final SetKind KIND = new SetKind(
            "box",
            "Box",
            "lower ≤ x ≤ upper. One number holds for all coordinates. Type -inf or inf for no bound.",
            false,
            List.of(
                    new SetKind.Field("lower", "Lower", Numbers.Shape.VECTOR, false),
                    new SetKind.Field("upper", "Upper", Numbers.Shape.VECTOR, false)),
            parts -> new BoxSet(parts.get(0), parts.get(1)),
            statement -> List.of(SetKind.repeated("0", statement, 0), SetKind.repeated("1", statement, 0)));

    @Override
    public SetKind kind() {
        return KIND;
    }

    @Override
    public List<Numbers> parts() {
        return List.of(lower, upper);
    }

    /** Where a file has null for no bound, a person reads an infinity. */
    @Override
    public List<Numbers> legibleParts() {
        return List.of(withNullAs("-inf", lower), withNullAs("inf", upper));
    }

    private static Numbers withNullAs(String infinity, Numbers bounds) {
        if (bounds.isNull()) {
            return Numbers.NONE;
        }
        return bounds.rows().stream().noneMatch(row -> row.cells().contains("null"))
                ? bounds
                : Numbers.ofCells(bounds.rows().stream()
                        .map(row -> row.cells().stream()
                                .map(cell -> cell.equals("null") ? infinity : cell)
                                .toList())
                        .toList());
    }

    private double[] low(int dimension) {
        return bounds(lower, "The lower bound", Double.NEGATIVE_INFINITY, dimension);
    }

    private double[] high(int dimension) {
        return bounds(upper, "The upper bound", Double.POSITIVE_INFINITY, dimension);
    }

    private static double[] bounds(Numbers given, String name, double none, int dimension) {
        return given.count() == 0 || given.isNull()
                ? DoubleStream.generate(() -> none).limit(dimension).toArray()
                : given.count() == 1
                        ? DoubleStream.generate(() -> given.bounds(name, none)[0])
                                .limit(dimension)
                                .toArray()
                        : given.bounds(name, none);
    }

    @Override
    public ConvexSet toConvexSet(int dimension) {
        return ConvexSet.box(low(dimension), high(dimension));
    }

    @Override
    public PlaneRegion inPlane() {
        double[] low = PlaneRegion.sized(low(2), 2);
        double[] high = PlaneRegion.sized(high(2), 2);
        return new PlaneRegion.Polygon(
                Stream.of(
                                new double[] {-1, 0, -low[0]},
                                new double[] {0, -1, -low[1]},
                                new double[] {1, 0, high[0]},
                                new double[] {0, 1, high[1]})
                        .filter(Vectors::isFinite)
                        .toList(),
                Stream.of(low, high).filter(Vectors::isFinite).toList());
    }

    @Override
    public SetChoice moved(double[] by, DoubleFunction<String> text) {
        return new BoxSet(
                paired(lower).shifted(j -> by[j % 2], text), paired(upper).shifted(j -> by[j % 2], text));
    }

    /** One bound for both coordinates, written out. */
    private static Numbers paired(Numbers bound) {
        return bound.count() == 1 ? Numbers.ofCells(List.of(Collections.nCopies(2, bound.text("")))) : bound;
    }

    @Override
    public int format(int dimension) {
        return dimension > 1 && parts().stream().anyMatch(bound -> bound.count() == 1 && !bound.isNull()) ? 3 : 2;
    }

    @Override
    public String brief() {
        List<Numbers> bounds = legibleParts();
        return (bounds.get(0).count() == 0 ? "" : MathText.tuple(bounds.get(0)) + " ≤ ") + "x"
                + (bounds.get(1).count() == 0 ? "" : " ≤ " + MathText.tuple(bounds.get(1)));
    }
}
