package org.bregman.study.data;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.bregman.functions.numerics.Vectors;
import org.bregman.model.FunctionChoice;
import org.bregman.model.tables.MatrixRepair;
import org.bregman.model.tables.PointLayout;
import org.bregman.model.tables.PointTable;
import org.bregman.model.tables.Row;
import org.bregman.study.ChosenFunction;
import org.bregman.study.DataNotes;

/** A function that suits a table, with the reason. */
public record FunctionSuggestion(FunctionChoice function, String reason) {
    private static final int SAMPLED_NUMBERS = 200_000;
    /** Sums, traces and twins of a table that was rounded for print are off by up to this. */
    private static final double ROUNDED = 1e-4;

    /**
     * Judges by the first points that are switched on.
     *
     * @param complex whether the table holds real parts and then imaginary parts
     * @param stack whether the file said that each point is a matrix
     */
    public static FunctionSuggestion of(PointTable table, boolean complex, boolean stack) {
        List<double[]> points = table.rows().stream()
                .filter(row -> row.role().isData() && Vectors.isFinite(row.values()))
                .limit(Math.max(1, SAMPLED_NUMBERS / table.dimension()))
                .map(Row::values)
                .toList();
        PointLayout layout = complex ? PointLayout.HERMITIAN : PointLayout.MATRIX;
        int size = layout.size(table.dimension());
        boolean symmetric = size > 1
                && points.size() > 1
                && points.stream().allMatch(point -> DataNotes.asymmetry(point, layout) < ROUNDED);
        if (size > 0 && (complex || stack || symmetric)) {
            return ofMatrices(points, layout, size);
        }
        if (points.stream().flatMapToDouble(Arrays::stream).anyMatch(t -> t < 0)) {
            return new FunctionSuggestion(
                    FunctionChoice.ENERGY, "there are negative numbers, which the entropies do not take");
        }
        if (table.dimension() > 1
                && points.stream()
                        .allMatch(point -> Math.abs(Arrays.stream(point).sum() - 1) < ROUNDED)) {
            return new FunctionSuggestion(
                    ChosenFunction.family("categorical"), "each row sums to 1, as probabilities do");
        }
        return new FunctionSuggestion(FunctionChoice.of("negative-entropy"), "no number is negative");
    }

    private static FunctionSuggestion ofMatrices(List<double[]> points, PointLayout layout, int size) {
        String kind = layout == PointLayout.HERMITIAN ? "-complex" : "";
        String what = "each point is a " + (kind.isEmpty() ? "" : "complex ") + size + " × " + size + " matrix";
        boolean states = points.stream()
                .allMatch(point -> Math.abs(IntStream.range(0, size)
                                        .mapToDouble(i -> point[i * size + i])
                                        .sum()
                                - 1)
                        < ROUNDED);
        boolean singular = points.stream()
                .limit(20)
                .map(point -> MatrixRepair.spectrum(point, layout))
                .anyMatch(spectrum -> spectrum.least() <= spectrum.noise());
        return new FunctionSuggestion(
                ChosenFunction.family((states || singular ? "von-neumann" : "log-det") + kind),
                what
                        + (states
                                ? " of trace 1, as a quantum state is"
                                : singular ? ", and some are not definite" : " that is positive definite"));
    }
}
