package org.bregman.iterations;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bregman.functions.numerics.Indices;
import org.bregman.functions.numerics.SparseMatrix;
import org.bregman.functions.numerics.Vectors;
import org.bregman.iterations.internal.geometry.BregmanGeometry;
import org.bregman.iterations.internal.geometry.SeparableGeometry;
import org.bregman.iterations.internal.sets.HalfSpace;
import org.bregman.iterations.internal.sets.HalfSpaces;
import org.bregman.iterations.internal.sets.LinearEquations;
import org.bregman.iterations.internal.sets.LinearSystem;
import org.bregman.iterations.internal.sets.RowSet;
import org.bregman.iterations.internal.sets.ScaledRows;
import org.bregman.iterations.internal.sets.SetProjector;
import org.bregman.iterations.internal.sets.SparseEquations;

/**
 * A matrix A with right-hand sides b, from which equations and half-spaces are made. Only the entries that are not 0 are kept. Under a
 * separable function, the projection onto one row costs only its entries. Every factory copies its arrays, and throws
 * {@link IllegalArgumentException} for numbers that do not fit together.
 *
 * @since 1.3
 */
public final class LinearRows {
    /** A limit on the numbers of a matrix that has to be written out with its zeros. */
    private static final long MOST_WRITTEN_OUT = 25_000_000;

    /** Measured: up to so many multiplications, factorising equations is quicker than searching by conjugate gradients. */
    private static final double MOST_FACTORISED = 2e9;

    private static final int MOST_NAMED = 5;

    private final SparseMatrix matrix;
    private final double[] values;

    private LinearRows(SparseMatrix matrix, double[] values) {
        if (matrix.rows() == 0 || !Vectors.isFinite(matrix.entries()) || !Vectors.isFinite(values)) {
            throw new IllegalArgumentException("A set needs numbers, and they must be finite.");
        }
        if (matrix.rows() != values.length) {
            throw new IllegalArgumentException(
                    "The matrix has " + matrix.rows() + " rows, but there are " + values.length + " values.");
        }
        this.matrix = matrix;
        this.values = values.clone();
    }

    /** {@return the rows of a full matrix} */
    public static LinearRows of(double[][] matrix, double[] values) {
        int columns = matrix.length == 0 ? 0 : matrix[0].length;
        if (Stream.of(matrix).anyMatch(row -> row.length != columns)) {
            throw new IllegalArgumentException("The rows of the matrix differ in length.");
        }
        return new LinearRows(SparseMatrix.of(matrix, columns), values);
    }

    /**
     * {@return the rows of a matrix in compressed sparse row form}
     *
     * @param columns its width
     * @param starts where each row's entries begin, and then where the last one's end
     * @param cells the column of each entry, from 0, rising within a row
     * @param entries the entries
     * @param values b
     */
    public static LinearRows sparse(int columns, int[] starts, int[] cells, double[] entries, double[] values) {
        SparseMatrix matrix = new SparseMatrix(columns, starts.clone(), cells.clone(), entries.clone());
        if (!matrix.isWellFormed()) {
            throw new IllegalArgumentException(
                    "The starts must rise from 0 to the count of the entries, and each row's columns must rise within the matrix.");
        }
        boolean hasZeros = Arrays.stream(entries).anyMatch(entry -> entry == 0);
        return new LinearRows(hasZeros ? matrix.keeping(column -> true, columns) : matrix, values);
    }

    /** {@return the solutions of A x = b, as one set} */
    public ConvexSet equations() {
        return whole("equations", geometry -> {
            double count = values.length;
            if (count * count * matrix.columns() > MOST_FACTORISED && !geometry.isTyped()) {
                return new SparseEquations(geometry, ScaledRows.of(matrix, values));
            }
            requireWrittenOut();
            return new LinearEquations(geometry, LinearSystem.augmented(matrix.full(), values));
        });
    }

    /** {@return the polyhedron A x ≤ b, as one set} */
    public ConvexSet halfSpaces() {
        return whole("halfspaces", geometry -> new HalfSpaces(geometry, ScaledRows.of(matrix, values)));
    }

    /** {@return one set for each equation} A row of zeros stands for the whole space, and a run says so if it cannot be met. */
    public List<ConvexSet> eachEquation() {
        return each("equations", false);
    }

    /** {@return one set for each half-space} A row of zeros is treated as in {@link #eachEquation}. */
    public List<ConvexSet> eachHalfSpace() {
        return each("halfspaces", true);
    }

    private ConvexSet whole(String kind, Function<BregmanGeometry, SetProjector> maker) {
        return new ConvexSet(
                kind, new ConvexSet.Rows(geometry -> only -> maker.apply(fitting(geometry)), List.of()), 0);
    }

    private List<ConvexSet> each(String kind, boolean atMost) {
        int[] unmet = Indices.where(
                values.length,
                i -> matrix.starts()[i] == matrix.starts()[i + 1] && (atMost ? values[i] < 0 : values[i] != 0));
        double[] right = values.clone();
        Arrays.stream(unmet).forEach(i -> right[i] = 0);
        ConvexSet.Rows rows = new ConvexSet.Rows(
                geometry -> makeEach(fitting(geometry), right, atMost),
                unmet.length == 0 ? List.of() : List.of(leftOut(kind, unmet)));
        return IntStream.range(0, right.length)
                .mapToObj(i -> new ConvexSet(kind, rows, i))
                .toList();
    }

    private static String leftOut(String kind, int[] rows) {
        String named = Arrays.stream(rows)
                .limit(MOST_NAMED)
                .mapToObj(i -> String.valueOf(i + 1))
                .collect(Collectors.joining(", "));
        String more = rows.length > MOST_NAMED ? " and " + (rows.length - MOST_NAMED) + " more" : "";
        return rows.length == 1
                ? "Row " + named + " of the " + kind + " has only zeros and cannot be met, so it is left out."
                : "Rows " + named + more + " of the " + kind
                        + " have only zeros and cannot be met, so they are left out.";
    }

    private IntFunction<SetProjector> makeEach(BregmanGeometry geometry, double[] right, boolean atMost) {
        if (geometry instanceof SeparableGeometry separable) {
            ScaledRows rows = ScaledRows.of(matrix, right).moving(separable);
            return i -> new RowSet(separable, rows, i, atMost);
        }
        requireWrittenOut();
        return i -> {
            double[] row = Vectors.joined(matrix.row(i), new double[] {right[i]});
            return atMost ? new HalfSpace(geometry, row) : new LinearEquations(geometry, new double[][] {row});
        };
    }

    private void requireWrittenOut() {
        if ((long) values.length * matrix.columns() > MOST_WRITTEN_OUT) {
            throw new IllegalArgumentException(
                    "under this function its matrix needs its zeros written out, and would pass the limit of 25,000,000 numbers. Choose a function that is a sum over the coordinates");
        }
    }

    private BregmanGeometry fitting(BregmanGeometry geometry) {
        if (matrix.columns() != geometry.dimension()) {
            throw new IllegalArgumentException(
                    "its rows have " + matrix.columns() + " coefficients before the right-hand side, where "
                            + geometry.dimension() + " are needed, as in the start");
        }
        return geometry;
    }
}
