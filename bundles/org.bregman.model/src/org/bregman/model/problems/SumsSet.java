package org.bregman.model.problems;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.DoubleFunction;
import org.bregman.iterations.ConvexSet;

/** The matrices, stored row by row, whose rows or columns have these sums. */
public record SumsSet(boolean ofRows, Numbers sums) implements SetChoice {
    public static final SetKind OF_ROWS = kind("rowSums", "Row sums", "rows", true);
    public static final SetKind OF_COLUMNS = kind("columnSums", "Column sums", "columns", false);

    private static SetKind kind(String id, String title, String lines, boolean ofRows) {
        return new SetKind(
                id,
                title,
                "x is a matrix, row by row, whose " + lines + " have these sums.",
                false,
                List.of(new SetKind.Field("", "Sums", Numbers.Shape.VECTOR)),
                parts -> new SumsSet(ofRows, parts.getFirst()),
                statement -> {
                    int rows = statement
                            .matrixRows()
                            .orElse(statement.start().rows().size());
                    int count = Math.max(1, ofRows ? rows : statement.dimension() / Math.max(1, rows));
                    return List.of((count == 1 ? "1" : "1/" + count + " ").repeat(count));
                });
    }

    @Override
    public SetKind kind() {
        return ofRows ? OF_ROWS : OF_COLUMNS;
    }

    @Override
    public List<Numbers> parts() {
        return List.of(sums);
    }

    @Override
    public ConvexSet toConvexSet(int dimension) {
        double[] totals = sums.vector("The list of sums");
        return ofRows ? ConvexSet.rowSums(totals) : ConvexSet.columnSums(totals);
    }

    @Override
    public PlaneRegion inPlane() {
        double[] totals = sums.vector("");
        return new PlaneRegion.Lines(
                totals.length == 1
                        ? List.of(new double[] {1, 1, totals[0]})
                        : List.of(
                                new double[] {1, 0, PlaneRegion.sized(totals, 2)[0]}, new double[] {0, 1, totals[1]}));
    }

    @Override
    public SetChoice moved(double[] by, DoubleFunction<String> text) {
        return new SumsSet(ofRows, sums.shifted(j -> sums.count() == 1 ? by[0] + by[1] : by[j % 2], text));
    }

    @Override
    public OptionalInt matrixRows(int dimension) {
        int count = sums.count();
        return count == 0 || dimension % count != 0
                ? OptionalInt.empty()
                : OptionalInt.of(ofRows ? count : dimension / count);
    }

    @Override
    public String brief() {
        return (ofRows ? "Σⱼ xᵢⱼ = " : "Σᵢ xᵢⱼ = ") + MathText.tuple(sums);
    }
}
