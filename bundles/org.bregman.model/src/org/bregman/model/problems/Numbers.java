package org.bregman.model.problems;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bregman.base.InputException;
import org.bregman.formula.ComplexCell;
import org.bregman.formula.Coordinates;
import org.bregman.formula.MatrixText;
import org.bregman.functions.numerics.SparseMatrix;
import org.bregman.model.tables.PointTable;
import org.bregman.model.tables.Row;

/**
 * A number, a vector or a matrix of a problem, with each cell as it was typed. A cell need not have a value.
 *
 * @param sparse a matrix of which only the entries that are not 0 are kept, in place of the rows
 */
public record Numbers(List<Row> rows, Optional<SparseMatrix> sparse) {
    /** Limits on a sparse matrix. With both, a problem takes about 4 GB. */
    public static final int MOST_ROWS = 2_000_000;

    public static final int MOST_ENTRIES = 50_000_000;

    public static final Numbers NONE = new Numbers(List.of());

    /** What is wanted of a field. */
    public enum Shape {
        NUMBER,
        VECTOR,
        MATRIX,
        /** One cell, which is kept as it was typed. */
        FORMULA
    }

    public Numbers {
        rows = List.copyOf(rows);
    }

    public Numbers(List<Row> rows) {
        this(rows, Optional.empty());
    }

    public static Numbers of(SparseMatrix matrix) {
        return new Numbers(List.of(), Optional.of(matrix));
    }

    /** Throws {@link InputException} if a sparse matrix of this size is empty, or passes a limit. */
    public static void requireSparseSize(long rows, long columns, long entries) {
        if (rows < 1 || columns < 1) {
            throw new InputException("the matrix is empty.");
        }
        if (rows > MOST_ROWS || columns > PointTable.MOST_COORDINATES || entries > MOST_ENTRIES) {
            throw new InputException(
                    "a sparse matrix may have at most 2,000,000 rows, 25,000,000 columns and 50,000,000 entries.");
        }
    }

    /** The same with every zero written out. Throws {@link InputException} if that passes the limit on numbers. */
    public Numbers full() {
        return sparse.map(matrix -> {
                    PointTable.requireSize((long) matrix.rows() * matrix.columns());
                    return new Numbers(
                            Stream.of(matrix.full()).map(row -> Row.of("", row)).toList());
                })
                .orElse(this);
    }

    /** As a field of this shape keeps them: only a matrix stays sparse, and a column is a vector. */
    public Numbers as(Shape shape) {
        if (shape == Shape.MATRIX) {
            return this;
        }
        Numbers all = full();
        return all.rows.size() > 1 && all.rows.size() == all.count() ? all.inRows(1) : all;
    }

    public int height() {
        return sparse.map(SparseMatrix::rows).orElse(rows.size());
    }

    /** Such as "A sparse matrix of 20 × 30 with 90 entries". */
    public Optional<String> sparseSummary() {
        return sparse.map(matrix -> String.format(
                Locale.ROOT,
                "Sparse, %,d × %,d, with %,d entries",
                matrix.rows(),
                matrix.columns(),
                matrix.entries().length));
    }

    public static Numbers ofCells(List<List<String>> cells) {
        return new Numbers(cells.stream()
                .filter(row -> !row.isEmpty())
                .map(row -> Row.of("", row))
                .toList());
    }

    /** Rows are parted by lines or semicolons, and cells by commas or else by spaces. A matrix in brackets is read as anywhere. */
    public static Numbers typed(String text) {
        try {
            if (MatrixText.looksLike(text)) {
                return ofCells(MatrixText.parse(text));
            }
        } catch (InputException notAMatrix) {
            return split(text);
        }
        return split(text);
    }

    private static Numbers split(String text) {
        return ofCells(Stream.of(text.split("[;\\r\\n]"))
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .map(line -> Stream.of(line.split(line.contains("\t") ? "\t" : line.contains(",") ? "," : "\\s+"))
                        .map(String::strip)
                        .toList())
                .toList());
    }

    /** One number may be an expression with spaces in it. */
    public static Numbers typed(String text, Shape shape) {
        if (shape == Shape.FORMULA) {
            return ofCells(List.of(List.of(text)));
        }
        return shape != Shape.NUMBER || text.isBlank() ? typed(text) : ofCells(List.of(List.of(text.strip())));
    }

    /** Of a sparse matrix, no more than the largest int. */
    public int count() {
        return sparse.map(matrix -> (int) Math.min(Integer.MAX_VALUE, (long) matrix.rows() * matrix.columns()))
                .orElseGet(() -> rows.stream().mapToInt(Row::size).sum());
    }

    /** Whether it has several rows, all of one length. */
    public boolean isMatrix() {
        return rows.size() > 1
                && rows.stream().allMatch(row -> row.size() == rows.getFirst().size());
    }

    /** The same cells in so many rows, which must share them out evenly. */
    public Numbers inRows(int count) {
        List<String> all = rows.stream().flatMap(row -> row.cells().stream()).toList();
        int width = all.size() / count;
        return ofCells(IntStream.range(0, count)
                .mapToObj(i -> all.subList(i * width, (i + 1) * width))
                .toList());
    }

    public Numbers withCell(int row, int column, String text) {
        List<Row> changed = new ArrayList<>(rows);
        changed.set(row, rows.get(row).with(column, List.of(text)));
        return new Numbers(changed);
    }

    /** Whether a file gave null for the whole field. */
    public boolean isNull() {
        return rows.size() == 1 && count() == 1 && rows.getFirst().cell(0).equals("null");
    }

    public String text(String betweenRows) {
        return rows.stream().map(row -> String.join(", ", row.cells())).collect(Collectors.joining(betweenRows));
    }

    /** Throws {@link InputException} that begins with the name, unless every cell has a value and all rows have one length. */
    public double[][] matrix(String name) {
        return matrix(name, Double.NaN);
    }

    private double[][] matrix(String name, double unbounded) {
        if (sparse.isPresent()) {
            return full().matrix(name, unbounded);
        }
        if (rows.isEmpty()) {
            throw new InputException(name + " has no numbers.");
        }
        double[][] values = new double[rows.size()][];
        for (int i = 0; i < values.length; i++) {
            Row row = rows.get(i);
            if (row.size() != rows.getFirst().size()) {
                throw new InputException(name + ": row " + (i + 1) + " has " + row.size()
                        + " numbers, but the first has " + rows.getFirst().size() + ".");
            }
            values[i] = row.values().clone();
            for (int j = 0; j < row.size(); j++) {
                if (Double.isNaN(values[i][j])) {
                    values[i][j] = special(
                            name
                                    + (count() == 1
                                            ? ""
                                            : (rows.size() > 1 ? ", row " + (i + 1) : "") + ", number " + (j + 1)),
                            row.cell(j),
                            unbounded);
                }
            }
        }
        return values;
    }

    private static double special(String place, String cell, double unbounded) {
        if (!Double.isNaN(unbounded) && cell.matches("(?i)null|none")) {
            return unbounded;
        }
        if (!Double.isNaN(unbounded) && cell.matches("(?i)[-+−]?(inf|infinity|∞)")) {
            return cell.matches("[-−].*") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        }
        if (cell.equals("null")) {
            throw new InputException(place + " is null, where a number is needed.");
        }
        if (ComplexCell.of(cell).isPresent()) {
            throw new InputException(
                    place
                            + " is complex, but the numbers of a problem are real. Give the real parts and the imaginary parts as separate coordinates.");
        }
        try {
            return Coordinates.parse(cell);
        } catch (InputException e) {
            String remedy = e instanceof Coordinates.BeyondDoubles
                    ? " A start such as exp(−C) can be given by its gradient −C, as \"startGradient\"."
                    : "";
            throw new InputException(place + ": " + e.getMessage() + remedy, e);
        }
    }

    /** A matrix is taken row by row. */
    public double[] vector(String name) {
        return bounds(name, Double.NaN);
    }

    /** The same, where a cell may be infinite, or null for the given infinity. */
    public double[] bounds(String name, double unbounded) {
        return Arrays.stream(matrix(name, unbounded))
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }

    public double number(String name) {
        if (count() > 1) {
            throw new InputException(name + " must be one number.");
        }
        return vector(name)[0];
    }

    /** Changes the value of some cells, counted row by row; the others keep their text, as does a cell that has no value. */
    public Numbers shifted(IntToDoubleFunction by, DoubleFunction<String> text) {
        List<Row> changed = new ArrayList<>();
        int index = 0;
        for (Row old : rows) {
            Row row = old;
            for (int j = 0; j < old.size(); j++) {
                double shift = by.applyAsDouble(index++);
                if (!(shift == 0 || Double.isNaN(old.values()[j]))) {
                    row = row.with(j, List.of(text.apply(old.values()[j] + shift)));
                }
            }
            changed.add(row);
        }
        return new Numbers(changed);
    }
}
