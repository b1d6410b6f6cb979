package org.bregman.model.tables;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.bregman.base.InputException;
import org.bregman.base.Wording;
import org.bregman.formula.Coordinates;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.work.Checkpoint;

/**
 * The points of a scenario. There is always at least one point and one coordinate.
 *
 * @param names one a coordinate; an empty one stands for x1, x2, …
 */
public record PointTable(List<String> names, List<Row> rows, Preparation preparation) {
    /** The most coordinates in one table. */
    public static final int MOST_COORDINATES = 25_000_000;

    public PointTable {
        names = List.copyOf(names);
        rows = RowList.of(rows);
        if (rows.isEmpty() || names.isEmpty()) {
            throw new InputException("A scenario needs at least one point with one coordinate.");
        }
        requireSize((long) rows.size() * names.size());
    }

    public PointTable(List<String> names, List<Row> rows) {
        this(names, rows, Preparation.NONE);
    }

    public static void requireSize(long coordinates) {
        if (coordinates > MOST_COORDINATES) {
            throw new InputException("There are more than 25 million coordinates, which is the limit.");
        }
    }

    public static PointTable of(List<Row> rows) {
        return new PointTable(
                Collections.nCopies(rows.isEmpty() ? 0 : rows.get(0).size(), ""), rows);
    }

    public static PointTable of(double[][] points) {
        return of(Arrays.stream(points).map(point -> Row.of("", point)).toList());
    }

    /** One point a string, with spaces between the cells. */
    public static PointTable typed(String... points) {
        return of(Arrays.stream(points)
                .map(point -> Row.of("", List.of(point.split(" "))))
                .toList());
    }

    public int count() {
        return rows.size();
    }

    /** The places of all rows that have a role, a cell without a number, or text that their numbers do not show. Shared, not copied. */
    public int[] specialRows() {
        return RowList.of(rows).special();
    }

    public int dimension() {
        return names.size();
    }

    /** How many of the columns are coordinates. */
    public int usedDimension() {
        return preparation.isNone()
                ? dimension()
                : (int) IntStream.range(0, dimension())
                        .filter(preparation::isCoordinate)
                        .count();
    }

    public int usedCount() {
        return (int) rows.stream().filter(row -> row.role().isData()).count();
    }

    /** The columns that are coordinates. */
    public int[] usedColumns() {
        return IntStream.range(0, dimension()).filter(preparation::isCoordinate).toArray();
    }

    public int probeCount() {
        return (int) rows.stream()
                .map(Row::role)
                .filter(role -> role.isProbe() && !role.isOff())
                .count();
    }

    /** Whether any point of the data was given a weight. */
    public boolean hasWeights() {
        for (int i : specialRows()) {
            PointRole role = rows.get(i).role();
            if (!role.weight().isEmpty() && !role.isOff() && !role.isProbe()) {
                return true;
            }
        }
        return false;
    }

    public String name(int j) {
        return names.get(j).isEmpty() ? "x" + (j + 1) : names.get(j);
    }

    /** Whether a coordinate has a name other than the one that it would get anyway. */
    public boolean isNamed(int j) {
        return !name(j).equals("x" + (j + 1));
    }

    public String label(int i) {
        return rows.get(i).label().isEmpty() ? "q" + (i + 1) : rows.get(i).label();
    }

    /** The values, shared with the rows; throws {@link InputException} at the first cell that has none. */
    public double[][] values() {
        for (int i : specialRows()) {
            for (int j = 0; j < rows.get(i).size(); j++) {
                requireNumber(i, j);
            }
        }
        double[][] values = new double[count()][];
        for (int i = 0; i < values.length; i++) {
            values[i] = rows.get(i).values();
        }
        return values;
    }

    void requireNumber(int i, int j) {
        if (Double.isNaN(rows.get(i).values()[j])) {
            throw new InputException("Point " + (i + 1) + ", coordinate " + (j + 1) + ": "
                    + fault(i, j).orElse(""));
        }
    }

    /** Whether a point has no value for a coordinate or its weight, as opposed to a wrong one. */
    public boolean lacks(int i) {
        double[] values = rows.get(i).values();
        for (int j = 0; j < values.length; j++) {
            if (Double.isNaN(values[j])
                    && preparation.isCoordinate(j)
                    && MissingValue.is(rows.get(i).cell(j))) {
                return true;
            }
        }
        return rows.get(i).role().lacksWeight();
    }

    /** Whether every point is a probability vector, to within rounding. */
    public boolean areProbabilities() {
        return dimension() > 1 && rows.stream().map(Row::values).allMatch(PointTable::isDistribution);
    }

    private static boolean isDistribution(double[] q) {
        for (double t : q) {
            if (t < 0) {
                return false;
            }
        }
        return Math.abs(Vectors.sum(q, 0, q.length) - 1) <= 1e-14;
    }

    /** Why a cell has no value. */
    public Optional<String> fault(int i, int j) {
        try {
            if (Double.isNaN(rows.get(i).values()[j])) {
                Coordinates.parse(rows.get(i).cell(j));
            }
            return Optional.empty();
        } catch (InputException e) {
            return Optional.of(e.getMessage());
        }
    }

    /** The values as typed, to at least so many digits. */
    public BigDecimal[][] exact(int digits) {
        return rows.stream()
                .map(row -> row.cells().stream()
                        .map(cell -> Coordinates.exact(cell, digits))
                        .toArray(BigDecimal[]::new))
                .toArray(BigDecimal[][]::new);
    }

    private PointTable withRows(Consumer<List<Row>> change) {
        List<Row> changed = new ArrayList<>(rows);
        change.accept(changed);
        return new PointTable(names, changed, preparation);
    }

    public PointTable withRow(int i, Row row) {
        return withRows(all -> all.set(i, row));
    }

    public PointTable withCell(int i, int j, String text) {
        return withRow(i, rows.get(i).with(j, List.of(text)));
    }

    public PointTable withName(int j, String name) {
        List<String> changed = new ArrayList<>(names);
        changed.set(j, name);
        return new PointTable(changed, rows, preparation);
    }

    public PointTable withPreparation(Preparation value) {
        return new PointTable(names, rows, value);
    }

    /** Switches off just the points that pass the test, and all others on. */
    public PointTable withOff(IntPredicate off) {
        return withRows(all ->
                IntStream.range(0, count()).forEach(i -> all.set(i, all.get(i).withOff(off.test(i)))));
    }

    /** Changes the roles of some points. */
    public PointTable withRoles(Collection<Integer> chosen, UnaryOperator<PointRole> change) {
        return withRows(all -> chosen.stream()
                .filter(i -> i < count())
                .forEach(i ->
                        all.set(i, all.get(i).withRole(change.apply(all.get(i).role())))));
    }

    /** With these probes after its points. They have either all its columns, or just its coordinates. */
    public PointTable withProbes(PointTable probes) {
        if (probes.dimension() != dimension() && probes.dimension() != usedDimension()) {
            throw new InputException("A probe has " + Wording.count(probes.dimension(), "coordinate")
                    + ", but a point has " + usedDimension() + ".");
        }
        int[] columns = new int[dimension()];
        int next = 0;
        for (int j = 0; j < columns.length; j++) {
            columns[j] = probes.dimension() == dimension() || preparation.isCoordinate(j) ? next++ : -1;
        }
        List<Row> all = new ArrayList<>(rows);
        int number = probeCount();
        for (Row probe : probes.rows) {
            number++;
            String label = probe.label().isEmpty() ? "p" + number : probe.label();
            all.add(probe.select(columns, "").withLabel(label).withRole(new PointRole(probe.isOff(), true, "")));
        }
        return new PointTable(names, all, preparation);
    }

    /** Whether the cells are the points as they stand, with nothing switched off, weighted or set apart. */
    public boolean isPlain() {
        return preparation.isNone() && rows.stream().allMatch(row -> row.role().equals(PointRole.PLAIN));
    }

    /** Some of the points as data, with the labels that they have here. */
    public PointTable only(Collection<Integer> chosen) {
        return new PointTable(
                names,
                chosen.stream()
                        .sorted()
                        .map(i -> rows.get(i).withLabel(label(i)))
                        .map(row -> row.role().isData() ? row : row.withRole(PointRole.PLAIN))
                        .toList(),
                preparation);
    }

    public PointTable withPointAt(int i, Row row) {
        return withRows(all -> all.add(i, row));
    }

    public PointTable withoutPoints(Set<Integer> removed) {
        return new PointTable(
                names,
                IntStream.range(0, count())
                        .filter(i -> !removed.contains(i))
                        .mapToObj(rows::get)
                        .toList(),
                preparation);
    }

    public PointTable withCoordinateAt(int at, String filler) {
        return select(
                IntStream.rangeClosed(0, dimension())
                        .map(j -> j < at ? j : j == at ? -1 : j - 1)
                        .toArray(),
                filler);
    }

    public PointTable withoutCoordinates(Set<Integer> removed) {
        return select(
                IntStream.range(0, dimension())
                        .filter(j -> !removed.contains(j))
                        .toArray(),
                "");
    }

    /** The table of these columns; −1 gives a new one with the filler. */
    PointTable select(int[] columns, String filler) {
        requireSize((long) columns.length * count());
        return new PointTable(
                Arrays.stream(columns).mapToObj(j -> j < 0 ? "" : names.get(j)).toList(),
                rows.stream()
                        .map(row -> {
                            Checkpoint.pass();
                            return row.select(columns, filler);
                        })
                        .toList(),
                preparation.following(columns));
    }

    /** Lays a block over this table at a cell, and grows the table to hold it. Cells that neither has stay empty. */
    public PointTable withBlock(int top, int left, PointTable block) {
        int width = Math.max(dimension(), left + block.dimension());
        requireSize((long) width * Math.max(count(), top + block.count()));
        PointTable wide = width == dimension()
                ? this
                : select(
                        IntStream.range(0, width)
                                .map(j -> j < dimension() ? j : -1)
                                .toArray(),
                        "");
        Row blank = rows.get(0)
                .withLabel("")
                .withRole(PointRole.PLAIN)
                .select(IntStream.range(0, width).map(j -> -1).toArray(), "");
        return wide.withRows(all -> {
            for (int i = 0; i < block.count(); i++) {
                Checkpoint.pass();
                if (top + i == all.size()) {
                    all.add(blank);
                }
                Row pasted = block.rows.get(i);
                Row row = all.get(top + i).with(left, pasted.cells());
                all.set(top + i, pasted.label().isEmpty() ? row : row.withLabel(pasted.label()));
            }
        });
    }

    /** Columns become points; names and labels change places. */
    public PointTable transposed() {
        return new PointTable(
                rows.stream().map(Row::label).toList(),
                IntStream.range(0, dimension())
                        .mapToObj(j -> {
                            Checkpoint.pass();
                            return Row.of(
                                    names.get(j),
                                    rows.stream().map(row -> row.cell(j)).toList(),
                                    rows.stream()
                                            .mapToDouble(row -> row.values()[j])
                                            .toArray());
                        })
                        .toList());
    }
}
