package org.bregman.model.tables;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.bregman.base.InputException;
import org.bregman.formula.Coordinates;
import org.bregman.functions.numerics.Indices;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.support.Decimals;
import org.bregman.functions.work.Checkpoint;
import org.jspecify.annotations.Nullable;

/** The points that are solved: those of a table that are switched on, in its chosen coordinates, shifted and scaled. */
public final class PreparedPoints {
    private final PointLayout layout;
    private final PointTable source;
    private final int[] rows;
    private final int[] columns;
    private final ColumnScales scales;
    private final PointTable table;

    /** The table is worked out unless it is given. */
    private PreparedPoints(
            PointTable source,
            PointLayout layout,
            int[] rows,
            int[] columns,
            ColumnScales scales,
            @Nullable PointTable table) {
        this.layout = layout;
        this.source = source;
        this.rows = rows;
        this.columns = columns;
        this.scales = scales;
        this.table = table == null ? prepare() : table;
    }

    private PointTable prepare() {
        BigDecimal add = added(20);
        return new PointTable(
                Arrays.stream(columns).mapToObj(source::name).toList(),
                Arrays.stream(rows)
                        .mapToObj(i -> Row.of(label(i), values(i, add))
                                .withRole(source.rows().get(i).role()))
                        .toList());
    }

    /** Throws {@link InputException} if nothing is left, a cell has no value, or a point cannot be scaled. */
    public static PreparedPoints of(PointTable source) {
        return of(source, PointLayout.VECTOR);
    }

    /** The same for points that may be matrices. */
    public static PreparedPoints of(PointTable source, PointLayout layout) {
        Preparation how = source.preparation();
        IntPredicate isData = i -> source.rows().get(i).role().isData();
        int[] special = Indices.among(source.specialRows(), isData);
        int[] rows = special.length == source.specialRows().length
                ? Indices.upTo(source.count())
                : Indices.where(source.count(), isData);
        int[] columns = Indices.where(source.dimension(), how::isCoordinate);
        if (rows.length == 0 || columns.length == 0) {
            boolean off = source.rows().stream().allMatch(Row::isOff);
            throw new InputException(
                    rows.length > 0 || off
                            ? "Every " + (off ? "point" : "coordinate") + " is switched off."
                            : "No point is left as data: each is a probe, has the weight 0 or is switched off.");
        }
        if (!how.repair().isNone() && layout.size(columns.length) == 0) {
            throw new InputException(
                    layout.hasMatrix()
                            ? "A point has " + columns.length + " numbers, which hold no square matrix to prepare."
                            : "Only matrices can be symmetrised, clipped or given a ridge. Choose a function of matrices (--function log-det), or leave those choices out.");
        }
        if (how.scaleColumns() && layout.hasMatrix()) {
            throw new InputException(
                    "The entries of matrices cannot be scaled column by column, as that changes what they mean. Leave the columns unscaled.");
        }
        for (int i : special) {
            Optional<String> fault = source.rows().get(i).role().weightFault();
            if (fault.isPresent()) {
                throw new InputException("Point " + (i + 1) + ": " + fault.get());
            }
        }
        boolean asTheyStand = rows.length == source.count() && how.isNone();
        return new PreparedPoints(
                source, layout, rows, columns, new ColumnScales(source, rows, columns), asTheyStand ? source : null);
    }

    /** Any rows of the source, in rising order, prepared as the data are. */
    public PreparedPoints alike(int[] chosen) {
        return new PreparedPoints(source, layout, chosen, columns, scales, null);
    }

    /** The probes that are switched on, if there are any. */
    public Optional<PreparedPoints> probes() {
        int[] chosen = Indices.among(
                source.specialRows(),
                i -> source.rows().get(i).role().isProbe()
                        && !source.rows().get(i).isOff());
        return chosen.length == 0 ? Optional.empty() : Optional.of(alike(chosen));
    }

    private String label(int i) {
        int column = source.preparation().labelColumn();
        Row row = source.rows().get(i);
        boolean own = column < 0 || row.role().isProbe() && row.cell(column).isEmpty();
        return own ? source.label(i) : row.cell(column);
    }

    private BigDecimal added(int digits) {
        return Preparation.number(source.preparation().add(), "The number to add", digits);
    }

    /** Each is rounded once from the cells as typed, as the error estimates assume. */
    private double[] values(int i, BigDecimal add) {
        Checkpoint.pass();
        double[] all = source.rows().get(i).values();
        double[] values = new double[columns.length];
        for (int k = 0; k < values.length; k++) {
            values[k] = all[columns[k]];
            source.requireNumber(i, columns[k]);
        }
        if (source.preparation().changesValues()) {
            BigDecimal[] exact = exact(i, add, 20);
            Arrays.setAll(values, k -> exact[k].doubleValue());
            if (!Vectors.isFinite(values)) {
                throw new InputException(
                        "Point " + (i + 1) + " is beyond the range of a double once it is shifted and scaled.");
            }
        }
        return values;
    }

    private BigDecimal[] exact(int i, BigDecimal add, int digits) {
        Row row = source.rows().get(i);
        BigDecimal[] cells = Arrays.stream(columns)
                .mapToObj(j -> Coordinates.exact(row.cell(j), digits))
                .toArray(BigDecimal[]::new);
        for (int k = 0; k < layout.entries(cells.length) && add.signum() != 0; k++) {
            cells[k] = cells[k].add(add);
        }
        if (source.preparation().scaleColumns()) {
            BigDecimal[] deviations = scales.to(digits);
            Arrays.setAll(cells, k -> cells[k].divide(deviations[k], new MathContext(digits + 10)));
        }
        if (!source.preparation().repair().isNone()) {
            source.preparation().repair().apply(cells, layout, digits);
        }
        if (source.preparation().normalize()) {
            BigDecimal sum =
                    layout.summed(cells.length).mapToObj(k -> cells[k]).reduce(BigDecimal.ZERO, BigDecimal::add);
            if (sum.signum() <= 0) {
                throw new InputException("Point " + (i + 1)
                        + (layout.size(cells.length) == 0
                                ? " cannot be scaled to sum 1: its coordinates sum to "
                                : " cannot be scaled to trace 1: its trace is ")
                        + Decimals.pretty(sum.doubleValue()) + ".");
            }
            Arrays.setAll(
                    cells,
                    k -> k < layout.before(cells.length)
                            ? cells[k]
                            : cells[k].divide(sum, new MathContext(digits + 10)));
        }
        return cells;
    }

    /** The points as typed, to at least so many digits. */
    public BigDecimal[][] exact(int digits) {
        BigDecimal add = added(digits);
        return Arrays.stream(rows).mapToObj(i -> exact(i, add, digits)).toArray(BigDecimal[][]::new);
    }

    /** One of them. */
    public BigDecimal[] exact(int point, int digits) {
        return exact(rows[point], added(digits), digits);
    }

    /** Each coordinate as a text that has exactly its value, with the shift and the scalings written out. For vectors. */
    public String[][] texts() {
        Preparation how = source.preparation();
        String[][] texts = new String[rows.length][];
        for (int i = 0; i < rows.length; i++) {
            Row row = source.rows().get(rows[i]);
            String[] cells = new String[columns.length];
            for (int k = 0; k < cells.length; k++) {
                String shifted = how.add().isEmpty()
                        ? row.cell(columns[k])
                        : "(" + row.cell(columns[k]) + ")+(" + how.add() + ")";
                cells[k] = how.scaleColumns() ? "(" + shifted + ")/" + scales.text(k) : shifted;
            }
            String sum = String.join(")+(", cells);
            texts[i] = how.normalize()
                    ? Arrays.stream(cells)
                            .map(cell -> "(" + cell + ")/((" + sum + "))")
                            .toArray(String[]::new)
                    : cells;
        }
        return texts;
    }

    /** Whether a point may be something else than the shortest decimals of its doubles. */
    public boolean hasTypedDigits() {
        return source.preparation().changesValues()
                || Arrays.stream(source.specialRows())
                        .anyMatch(i -> source.rows().get(i).hasOwnDigits() && point(i) >= 0);
    }

    public PointTable table() {
        return table;
    }

    public PointLayout layout() {
        return layout;
    }

    /** The table that the points come from. */
    public PointTable source() {
        return source;
    }

    /** The column of the source that a coordinate comes from. */
    public int column(int coordinate) {
        return columns[coordinate];
    }

    /** The row of the source that a point comes from. */
    public int row(int point) {
        return rows[point];
    }

    /** The point that comes from a row of the source; negative if that is switched off. */
    public int point(int row) {
        return Arrays.binarySearch(rows, row);
    }

    /** The values that a row of the source must have to give this point. Its sum and its other columns stay. */
    public double[] unprepared(int row, double[] point) {
        double[] values = source.rows().get(row).values().clone();
        double add = added(20).doubleValue();
        double ridge = Preparation.number(source.preparation().repair().ridge(), "The ridge", 20)
                .doubleValue();
        double[] units = Vectors.of(
                columns.length, k -> source.preparation().scaleColumns() ? scales.to(20)[k].doubleValue() : 1);
        double sum = source.preparation().normalize()
                ? layout.summed(columns.length)
                        .mapToDouble(k -> (values[columns[k]] + add) / units[k] + ridge)
                        .sum()
                : 1;
        for (int k = 0; k < columns.length; k++) {
            values[columns[k]] = point[k] * units[k] * (k < layout.before(columns.length) ? 1 : sum)
                    - (k < layout.entries(columns.length) ? add : 0);
        }
        layout.summed(columns.length).forEach(k -> values[columns[k]] -= ridge);
        return values;
    }

    /** The points of each label, in order of appearance. Those without one are together under the empty label. */
    public Map<String, List<Integer>> byLabel() {
        Map<String, List<Integer>> groups = new LinkedHashMap<>();
        for (int i = 0; i < rows.length; i++) {
            String label = source.preparation().labelColumn() >= 0
                    ? label(rows[i])
                    : source.rows().get(rows[i]).label();
            groups.computeIfAbsent(label, key -> new ArrayList<>()).add(i);
        }
        return groups;
    }

    /** The same if there are several labels and one of them is repeated, and otherwise nothing. */
    public Map<String, List<Integer>> groups() {
        Map<String, List<Integer>> all = byLabel();
        return all.size() > 1
                        && all.entrySet().stream()
                                .anyMatch(group -> !group.getKey().isEmpty()
                                        && group.getValue().size() > 1)
                ? all
                : Map.of();
    }

    /** A point's weight as typed, to at least so many digits. */
    public BigDecimal weight(int point, int digits) {
        String typed = source.rows().get(rows[point]).role().weight();
        return typed.isEmpty() ? BigDecimal.ONE : Coordinates.exact(typed, digits);
    }

    public PreparedPoints only(List<Integer> points) {
        return new PreparedPoints(
                source, layout, points.stream().mapToInt(this::row).toArray(), columns, scales, table.only(points));
    }
}
