package org.bregman.model.tables;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.bregman.base.InputException;
import org.bregman.formula.Coordinates;
import org.bregman.functions.work.Checkpoint;

/** The standard deviation of each coordinate of the data as typed, with the divisor m − 1. */
final class ColumnScales {
    /** Derived: a cell such as 1/3 is rounded, and the mean can cancel 17 of its digits before doubles see no spread. */
    private static final int SPARE_DIGITS = 30;

    private final PointTable source;
    private final int[] rows;
    private final int[] columns;
    private final Map<Integer, BigDecimal[]> byDigits = new ConcurrentHashMap<>();

    ColumnScales(PointTable source, int[] rows, int[] columns) {
        this.source = source;
        this.rows = rows;
        this.columns = columns;
    }

    /** To at least so many digits. Throws {@link InputException} if one is 0. */
    BigDecimal[] to(int digits) {
        return byDigits.computeIfAbsent(
                digits,
                key -> Arrays.stream(columns)
                        .mapToObj(j -> deviation(j, digits + SPARE_DIGITS))
                        .toArray(BigDecimal[]::new));
    }

    /** That of one coordinate, as an expression. */
    String text(int coordinate) {
        List<String> cells = Arrays.stream(rows)
                .mapToObj(i -> "(" + source.rows().get(i).cell(columns[coordinate]) + ")")
                .toList();
        return "sqrt((" + String.join("^2+", cells) + "^2-(" + String.join("+", cells) + ")^2/" + rows.length + ")/"
                + (rows.length - 1) + ")";
    }

    private BigDecimal deviation(int column, int digits) {
        BigDecimal sum = BigDecimal.ZERO;
        BigDecimal squares = BigDecimal.ZERO;
        for (int i : rows) {
            Checkpoint.pass();
            source.requireNumber(i, column);
            BigDecimal cell = Coordinates.exact(source.rows().get(i).cell(column), digits);
            sum = sum.add(cell);
            squares = squares.add(cell.multiply(cell));
        }
        BigDecimal spread = squares.multiply(BigDecimal.valueOf(rows.length)).subtract(sum.multiply(sum));
        if (spread.signum() == 0) {
            throw new InputException(
                    rows.length == 1
                            ? "One point has no standard deviation. Leave the columns unscaled."
                            : "The column " + source.name(column)
                                    + " is constant, so it cannot be divided by its standard deviation. Leave it out (--drop).");
        }
        MathContext precision = new MathContext(digits);
        return spread.divide(BigDecimal.valueOf(rows.length * (rows.length - 1L)), precision)
                .sqrt(precision);
    }
}
