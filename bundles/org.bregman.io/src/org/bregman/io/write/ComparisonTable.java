package org.bregman.io.write;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import org.bregman.functions.support.Decimals;
import org.bregman.model.PointTable;
import org.bregman.solver.Center;
import org.bregman.solver.Digits;
import org.bregman.solver.Operator;
import org.bregman.study.CenterText;
import org.bregman.study.Comparison;

/** A comparison as rows and columns of text, with only the digits that the error bounds support. */
public final class ComparisonTable {
    /** One center; the classical circumcenter has no operator. */
    public record Column(
            String title, String definition, Optional<Operator> operator, Center center, Optional<Digits> digits) {
        /** The explanation, any close calls, and why high precision could not be had. */
        public String explanation() {
            StringJoiner text = new StringJoiner(" ").add(center.message());
            if (center instanceof Center.Unique unique) {
                unique.dualPoint().ifPresent(dual -> text.add("The gradient is " + Decimals.pretty(dual) + "."));
            }
            if (center instanceof Center.Family family) {
                text.add("One member is shown; a direction is "
                        + Decimals.pretty(family.directions().get(0)) + ".");
            }
            if (!center.closeCalls().isEmpty()) {
                text.add("Close call:").add(String.join(" ", center.closeCalls()));
            }
            if (digits.orElse(null) instanceof Digits.Unavailable why) {
                text.add("No high precision: " + why.message());
            }
            return text.toString();
        }
    }

    private static final List<String> MEASURES = List.of("Radius", "Residual", "Error estimate");
    private final PointTable points;
    private final List<Column> columns = new ArrayList<>();
    private final int digitsShown;

    public ComparisonTable(Comparison comparison, int digitsShown) {
        points = comparison.scenario().points();
        this.digitsShown = digitsShown;
        comparison
                .centers()
                .forEach((operator, center) -> columns.add(new Column(
                        operator.title(),
                        operator.definition(),
                        Optional.of(operator),
                        center,
                        Optional.ofNullable(comparison.digits().get(operator)))));
        comparison
                .classical()
                .ifPresent(center ->
                        columns.add(new Column("Classical", "Euclidean", Optional.empty(), center, Optional.empty())));
    }

    public List<Column> columns() {
        return columns;
    }

    /** The status, each coordinate, then the radius, the residual and the error estimate. */
    public int rowCount() {
        return 1 + points.dimension() + MEASURES.size();
    }

    public boolean isCoordinate(int row) {
        return row >= 1 && row <= points.dimension();
    }

    public String rowName(int row) {
        return row == 0
                ? "Status"
                : isCoordinate(row) ? points.name(row - 1) : MEASURES.get(row - 1 - points.dimension());
    }

    public String cell(int row, int index) {
        return cell(row, index, digitsShown);
    }

    /** The cell with up to so many digits, but never more than are supported. */
    public String cell(int row, int index, int most) {
        Column column = columns.get(index);
        if (row == 0) {
            return CenterText.status(column.center());
        }
        if (column.center() instanceof Center.Family family && isCoordinate(row)) {
            return Decimals.supported(family.coordinate(row - 1), family.coordinateError(row - 1), most);
        }
        if (!(column.center() instanceof Center.Unique center)) {
            return "";
        }
        if (isCoordinate(row) && column.digits().orElse(null) instanceof Digits.Known known) {
            return digits(known.coordinates().get(row - 1));
        }
        if (isCoordinate(row)) {
            return Double.isInfinite(center.coordinate(row - 1))
                    ? "overflow"
                    : Decimals.supported(center.coordinate(row - 1), center.coordinateError(row - 1), most);
        }
        return switch (row - 1 - points.dimension()) {
            case 0 ->
                Double.isInfinite(center.radius())
                        ? "overflow"
                        : Decimals.supported(center.radius(), center.radiusError(), most);
            case 1 -> Decimals.digits(center.residual(), 2);
            default ->
                Decimals.text(
                                BigDecimal.valueOf(center.errorEstimate())
                                        .round(new MathContext(2, RoundingMode.UP))
                                        .stripTrailingZeros(),
                                2)
                        + (center.overflows() ? " (gradient)" : "");
        };
    }

    static String digits(BigDecimal value) {
        return Decimals.text(value, value.precision());
    }
}
