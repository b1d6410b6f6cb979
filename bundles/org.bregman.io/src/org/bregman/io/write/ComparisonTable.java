package org.bregman.io.write;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.support.Decimals;
import org.bregman.model.tables.PointLayout;
import org.bregman.model.tables.PointTable;
import org.bregman.proof.Proof;
import org.bregman.proof.ProvedNumber;
import org.bregman.solver.Center;
import org.bregman.solver.Digits;
import org.bregman.solver.Operator;
import org.bregman.study.CenterText;
import org.bregman.study.Comparison;
import org.bregman.study.Result;
import org.bregman.study.ResultKind;
import org.bregman.study.Study;

/** Results as rows and columns of text, with only the digits that the error bounds support. */
public final class ComparisonTable {
    /** A row below the coordinates, which is there if it applies to a result. */
    private enum Measure {
        RADIUS("Radius", result -> result.kind().hasSphere()),
        EUCLIDEAN("Euclidean radius", result -> result.kind() instanceof ResultKind.Classical),
        NATS("Capacity, nats", Result::isCapacity),
        BITS("Capacity, bits", Result::isCapacity),
        /** Its title is the radius's own name. */
        NAMED(
                "",
                result -> result.enclosure()
                        .filter(ball -> ball.name().isPresent() && !ball.capacity())
                        .isPresent()),
        MEAN("Mean distance", RADIUS.applies.negate()),
        RESIDUAL("Residual", result -> !result.isSummary() || result.isFit()),
        ERROR("Error estimate", result -> true);

        private final String title;
        private final Predicate<Result> applies;

        Measure(String title, Predicate<Result> applies) {
            this.title = title;
            this.applies = applies;
        }

        String title(List<ResultColumn> columns) {
            return this != NAMED
                    ? title
                    : columns.stream()
                            .map(ResultColumn::result)
                            .filter(applies)
                            .flatMap(result -> result.radiusName().stream())
                            .findFirst()
                            .orElseThrow();
        }
    }

    /** A longer closed form would crowd the table, and stands in the proof. */
    private static final int LONGEST_FORM = 16;

    private final PointTable points;
    private final PointLayout layout;
    private final List<ResultColumn> columns;
    private final List<Measure> measures;
    private final int digitsShown;

    private ComparisonTable(PointTable points, PointLayout layout, List<ResultColumn> columns, int digitsShown) {
        this.points = points;
        this.layout = layout;
        this.columns = columns;
        this.digitsShown = digitsShown;
        measures = Arrays.stream(Measure.values())
                .filter(measure -> columns.stream().map(ResultColumn::result).anyMatch(measure.applies))
                .toList();
    }

    private static ComparisonTable of(Comparison comparison, Predicate<Result> shown, int digitsShown) {
        return new ComparisonTable(
                comparison.scenario().points(),
                comparison.function().layout(),
                comparison.results().stream()
                        .filter(shown)
                        .map(ResultColumn::new)
                        .toList(),
                digitsShown);
    }

    public static ComparisonTable ofAll(Comparison comparison, int digitsShown) {
        return of(comparison, result -> true, digitsShown);
    }

    public static ComparisonTable ofCenters(Comparison comparison, int digitsShown) {
        return of(comparison, result -> !result.isSummary(), digitsShown);
    }

    /** Where they stand in for the centers, any other operator that has something of its own to say stays in front. */
    public static ComparisonTable ofSummaries(Comparison comparison, int digitsShown) {
        boolean lacking = comparison.lacksCenters();
        List<ResultKind.Circumcenter> told = ResultKind.circumcenters(List.of(Operator.BACKWARD, Operator.FORWARD));
        return of(
                comparison,
                result -> result.isSummary()
                        || lacking
                                && !told.contains(result.kind())
                                && !(result.center() instanceof Center.Undefined)
                                && !result.isInconsistent(),
                digitsShown);
    }

    /** One kind of result for each label. */
    public static ComparisonTable ofGroups(List<Study> groups, ResultKind kind, int digits, int digitsShown) {
        return new ComparisonTable(
                groups.get(0).scenario().points(),
                groups.get(0).layout(),
                groups.stream()
                        .map(group -> new ResultColumn(
                                group.group().filter(label -> !label.isEmpty()).orElse("No label") + " ("
                                        + group.points().length + ")",
                                group.result(kind, digits)))
                        .toList(),
                digitsShown);
    }

    /** The centers, the summaries, or both. */
    public static List<ComparisonTable> of(Comparison comparison, int digitsShown) {
        return comparison.summaries().isEmpty()
                ? List.of(ofCenters(comparison, digitsShown))
                : comparison.lacksCenters() || comparison.summaries().equals(comparison.results())
                        ? List.of(ofSummaries(comparison, digitsShown))
                        : List.of(ofCenters(comparison, digitsShown), ofSummaries(comparison, digitsShown));
    }

    public List<ResultColumn> columns() {
        return columns;
    }

    /** How many entries a point has. */
    public int dimension() {
        return layout.entries(points.dimension());
    }

    boolean hasDigits() {
        return columns.stream().anyMatch(column -> column.result().digits().isPresent());
    }

    /** The status, each coordinate, then the measures. */
    public int rowCount() {
        return 1 + dimension() + measures.size();
    }

    public boolean isCoordinate(int row) {
        return row >= 1 && row <= dimension();
    }

    /** Whether a row holds the radius, under any of its names, or the mean distance. */
    public boolean isRadius(int row) {
        return row > dimension()
                && EnumSet.of(Measure.RADIUS, Measure.MEAN).contains(measures.get(row - 1 - dimension()));
    }

    /** The size of the matrix that a point's last entries are; 0 if they are none. */
    public int matrixSize() {
        return layout.size(points.dimension());
    }

    public String rowName(int row) {
        return row == 0
                ? "Status"
                : isCoordinate(row)
                        ? layout.entryName(points.name(row - 1))
                        : measures.get(row - 1 - dimension()).title(columns);
    }

    public String cell(int row, int index) {
        return cell(row, index, digitsShown);
    }

    /** The cell with the mark of a proof, or with a short closed form before its decimals. */
    public String annotated(int row, int index, String mark) {
        String plain = cell(row, index);
        Result result = columns.get(index).result();
        Optional<Proof> proof = result.proof().filter(Proof::isProved);
        if (proof.isEmpty() || row == 0) {
            return proof.isEmpty() || result.center() instanceof Center.Undefined ? plain : plain + mark;
        }
        Optional<ProvedNumber> number = proof.get()
                .radius()
                .flatMap(radius -> isCoordinate(row)
                        ? Optional.of(proof.get().point().get(row - 1))
                        : Optional.of(radius).filter(any -> isRadius(row)));
        return number.flatMap(ProvedNumber::exact)
                .filter(form -> form.length() <= LONGEST_FORM)
                .map(form -> beside(form, plain, number.get()))
                .orElse(plain);
    }

    private static String beside(String form, String decimals, ProvedNumber number) {
        if (number.low().equals(number.high()) && number.low().scale() <= 0) {
            return form;
        }
        boolean same = number.low().equals(number.high())
                && ComparisonTable.digits(number.low()).equals(decimals);
        return form + (same ? " = " : " ≈ ") + decimals;
    }

    /** The cell with up to so many digits, but never more than are supported. */
    public String cell(int row, int index, int most) {
        ResultColumn column = columns.get(index);
        if (row == 0) {
            return column.result().isDefect() ? "internal error" : CenterText.status(column.center());
        }
        if (column.center() instanceof Center.Family family && isCoordinate(row)) {
            return entry(row - 1, j -> Decimals.supported(family.coordinate(j), family.coordinateError(j), most));
        }
        if (!(column.center() instanceof Center.Unique center)) {
            return "";
        }
        if (isCoordinate(row)) {
            return column.result().digits().orElse(null) instanceof Digits.Known known
                    ? digits(known.coordinates().get(row - 1))
                    : entry(
                            row - 1,
                            j -> supported(
                                    j >= dimension() && Math.abs(center.coordinate(j)) <= center.coordinateError(j)
                                            ? 0
                                            : center.coordinate(j),
                                    center.coordinateError(j),
                                    most));
        }
        Measure measure = measures.get(row - 1 - dimension());
        return !measure.applies.test(column.result())
                ? ""
                : switch (measure) {
                    case RADIUS, NATS, NAMED, MEAN ->
                        supported(center.radius(), center.radiusError(), most)
                                + (measure == Measure.RADIUS && Measure.EUCLIDEAN.applies.test(column.result())
                                        ? " (r²/2)"
                                        : "");
                    case EUCLIDEAN ->
                        supported(
                                euclidean(center.radius()),
                                euclidean(center.radius() + center.radiusError())
                                        - euclidean(Math.max(0, center.radius() - center.radiusError()))
                                        + 4 * Vectors.rounding(euclidean(center.radius())),
                                most);
                    case BITS ->
                        supported(
                                bits(center.radius()),
                                bits(center.radiusError()) + 4 * Vectors.EPS * center.radius(),
                                most);
                    case RESIDUAL ->
                        column.result().isFit() && center.residual() > 4 * center.radiusError()
                                ? supported(center.residual(), 2 * center.radiusError(), most)
                                : Decimals.digits(center.residual(), 2);
                    case ERROR -> error(center.errorEstimate()) + (center.overflows() ? " (gradient)" : "");
                };
    }

    private String entry(int index, IntFunction<String> number) {
        return dimension() == points.dimension()
                ? number.apply(index)
                : Decimals.complex(number.apply(index), number.apply(dimension() + index));
    }

    /** A distance is NaN where the function's values overflow on the way to it. */
    static String supported(double value, double error, int most) {
        if (Double.isNaN(value)) {
            return "not known";
        }
        return Double.isInfinite(value) ? "overflow" : Decimals.supported(value, error, most);
    }

    /** The r of a distance r²/2. */
    private static double euclidean(double distance) {
        return Math.sqrt(2) * Math.sqrt(distance);
    }

    static double bits(double nats) {
        return nats / Math.log(2);
    }

    /** Two digits, rounded up. */
    static String error(double estimate) {
        return Decimals.bound(estimate, 2);
    }

    static String digits(BigDecimal value) {
        return Decimals.text(value, value.precision());
    }
}
