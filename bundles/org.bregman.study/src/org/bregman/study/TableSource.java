package org.bregman.study;

import java.math.BigDecimal;
import java.util.stream.IntStream;
import org.bregman.model.tables.PreparedPoints;
import org.bregman.model.tables.Row;
import org.bregman.solver.PointSource;

/** The scenario's table, as the solver sees it. */
final class TableSource implements PointSource {
    private final PreparedPoints points;
    private final boolean weighted;

    TableSource(PreparedPoints points) {
        this.points = points;
        weighted = points.table().hasWeights();
    }

    private String label(int index) {
        int column = points.source().preparation().labelColumn();
        Row row = points.source().rows().get(points.row(index));
        return column >= 0 ? row.cell(column) : row.label();
    }

    /** Its number, with its label if it has one. */
    @Override
    public String point(int index) {
        return NUMBERS.point(points.row(index)) + (label(index).isEmpty() ? "" : " (" + label(index) + ")");
    }

    /** A point as it starts a sentence: by its label alone, if that is a word that no other point has. */
    String subject(int index) {
        String label = label(index);
        boolean telling = label.matches("\\p{L}.{2,60}")
                && IntStream.range(0, points.table().count()).noneMatch(i -> i != index && label(i).equals(label));
        return telling ? label : "P" + point(index).substring(1);
    }

    @Override
    public String coordinate(int index) {
        int column = points.column(index);
        return points.source().isNamed(column) ? "column " + points.source().name(column) : NUMBERS.coordinate(column);
    }

    @Override
    public boolean hasTypedDigits() {
        return points.hasTypedDigits();
    }

    @Override
    public BigDecimal[] typed(int index, int digits) {
        return points.exact(index, digits);
    }

    @Override
    public boolean hasWeights() {
        return weighted;
    }

    @Override
    public BigDecimal weight(int index, int digits) {
        return points.weight(index, digits);
    }
}
