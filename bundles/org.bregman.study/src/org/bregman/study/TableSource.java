package org.bregman.study;

import java.math.BigDecimal;
import org.bregman.model.PreparedPoints;
import org.bregman.solver.PointSource;

/** The scenario's table, as the solver sees it. */
record TableSource(PreparedPoints points) implements PointSource {
    @Override
    public String point(int index) {
        return NUMBERS.point(points.row(index));
    }

    @Override
    public boolean hasTypedDigits() {
        return points.hasTypedDigits();
    }

    @Override
    public BigDecimal[] typed(int index, int digits) {
        return points.exact(index, digits);
    }
}
