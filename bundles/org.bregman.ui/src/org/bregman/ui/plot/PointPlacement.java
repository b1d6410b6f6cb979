package org.bregman.ui.plot;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.bregman.figure.drawing.Picture;
import org.bregman.figure.scene.Scene;
import org.bregman.figure.scene.Viewport;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.support.Decimals;
import org.bregman.model.tables.PreparedPoints;
import org.bregman.model.tables.Row;
import org.bregman.study.Study;

/** Turns a place in a picture into the cells of a row. */
record PointPlacement(Study study, Scene scene, Viewport viewport, Picture picture) {
    /** The row of the scenario's table, moved so that its point is at a pixel. It may call the function. */
    Optional<Row> moved(int row, double px, double py) {
        PreparedPoints prepared = study.prepared();
        double[] point = study.pointOf(row);
        Row old = study.source().points().rows().get(row);
        int spare = picture.spareDigits(point.length);
        return study.function()
                .run(() -> scene.placer()
                        .place(point, viewport.x(px), viewport.y(py))
                        .map(placed -> {
                            double[] neighbour = scene.placer()
                                    .place(point, viewport.x(px + 0.6), viewport.y(py + 0.8))
                                    .orElse(placed);
                            Row next = rounded(
                                    old, prepared.unprepared(row, placed), prepared.unprepared(row, neighbour), spare);
                            return picture.keepsSum() ? withSumOf(old, next) : next;
                        }));
    }

    /** Rounding must not take probabilities off their plane, so the largest makes up the sum. */
    private Row withSumOf(Row old, Row next) {
        int[] used = IntStream.range(0, old.size())
                .filter(study.source().points().preparation()::isCoordinate)
                .toArray();
        int largest = Arrays.stream(used)
                .boxed()
                .max(Comparator.comparingDouble(j -> next.values()[j]))
                .orElseThrow();
        double missing = Arrays.stream(used)
                .mapToDouble(j -> old.values()[j] - next.values()[j])
                .sum();
        return next.with(largest, List.of(Decimals.digits(next.values()[largest] + missing, 14)));
    }

    /** Writes only the coordinates that moved, and to no more digits than one pixel's step can tell. */
    private static Row rounded(Row old, double[] point, double[] neighbour, int spareDigits) {
        List<String> cells = old.cells();
        double whole = Vectors.norm(Arrays.stream(Vectors.minus(point, neighbour))
                .filter(Double::isFinite)
                .toArray());
        for (int j = 0; j < point.length; j++) {
            double step = Math.max(Math.abs(neighbour[j] - point[j]), Math.min(whole / 3, Math.abs(point[j]) / 100));
            if (Double.isFinite(point[j]) && Math.abs(point[j] - old.values()[j]) > 1e-6 * step) {
                int places = step == 0 ? 340 : spareDigits - (int) Math.floor(Math.log10(step * 1.7));
                cells.set(
                        j,
                        Decimals.exact(BigDecimal.valueOf(point[j])
                                .setScale(places, RoundingMode.HALF_EVEN)
                                .doubleValue()));
            }
        }
        return Row.of(old.label(), cells).withRole(old.role());
    }
}
