package org.bregman.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.bregman.functions.numerics.Hermitian;
import org.bregman.functions.numerics.SinglePrecision;
import org.bregman.model.tables.PointLayout;
import org.bregman.model.tables.PreparedPoints;
import org.bregman.model.tables.Row;

/** What was made of a scenario's points that its results do not show. */
public final class DataNotes {
    /** Past this, a sum or a twin is off by more than double precision explains. */
    private static final double DOUBLE_ROUNDING = 1e-12;

    private DataNotes() {}

    public static List<String> of(PreparedPoints points) {
        List<String> notes = new ArrayList<>();
        PointLayout layout = points.layout();
        if (layout.hasMatrix() && !points.source().preparation().add().isEmpty()) {
            notes.add(
                    "The number was added to every entry of each matrix. To add it to the diagonal alone, add a ridge (--ridge).");
        }
        if (points.source().hasWeights()) {
            notes.add(
                    "The weights count in centroids and fits. Centers and balls do not depend on them, except that a weight of 0 leaves its point out."
                            + (points.source().preparation().scaleColumns()
                                    ? " Nor do the standard deviations of the columns."
                                    : ""));
        }
        boolean single = (layout.hasMatrix() || layout == PointLayout.PROBABILITIES)
                && points.table().rows().stream().map(Row::values).anyMatch(point -> {
                    double miss = layout.hasMatrix()
                            ? asymmetry(point, layout)
                            : Math.abs(Arrays.stream(point).sum() - 1);
                    return miss > DOUBLE_ROUNDING
                            && miss <= SinglePrecision.roundings(point.length)
                            && SinglePrecision.holds(point);
                });
        if (single) {
            notes.add(
                    layout.hasMatrix()
                            ? "The matrices are symmetric only to single precision. The results are for their symmetric parts."
                            : "The probabilities sum to 1 only to single precision. The results are for the points scaled to sum 1.");
        }
        return notes;
    }

    /** The largest difference between an entry and its twin, as a share of their diagonal entries. */
    public static double asymmetry(double[] point, PointLayout layout) {
        double[] entries = layout == PointLayout.HERMITIAN
                ? Hermitian.embed(point, -1)
                : Arrays.copyOfRange(point, layout.before(point.length), point.length);
        int size = (int) Math.sqrt(entries.length);
        double worst = 0;
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < i; j++) {
                double apart = Math.abs(entries[i * size + j] - entries[j * size + i]);
                if (!(apart == 0)) {
                    worst = Math.max(worst, apart / Math.sqrt(Math.abs(entries[i * size + i] * entries[j * size + j])));
                }
            }
        }
        return worst;
    }
}
