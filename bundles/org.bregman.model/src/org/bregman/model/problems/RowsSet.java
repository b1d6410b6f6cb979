package org.bregman.model.problems;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.bregman.base.InputException;
import org.bregman.base.Wording;
import org.bregman.functions.numerics.Matrices;
import org.bregman.functions.numerics.SparseMatrix;
import org.bregman.functions.numerics.Vectors;
import org.bregman.iterations.ConvexSet;
import org.bregman.iterations.LinearRows;

/**
 * A x = b, or the polyhedron A x ≤ b.
 *
 * @param matrix A, which may be sparse; without values, each row has b after its coefficients
 */
public record RowsSet(LinearText relation, Numbers matrix, Numbers values) implements SetChoice {
    public static final SetKind EQUATIONS =
            kind("equations", "Equations", LinearText.EQUATIONS, "One equation a line, such as x1 + 2 x2 = 3.");
    public static final SetKind HALF_SPACES =
            kind("halfspaces", "Polyhedron", LinearText.AT_MOST, "One inequality a line, such as x1 + 2 x2 <= 3.");

    private static SetKind kind(String id, String title, LinearText relation, String meaning) {
        return new SetKind(
                id,
                title,
                meaning + " As numbers, a row has the coefficients and then b, unless b is given apart.",
                false,
                List.of(
                        new SetKind.Field(
                                "matrix",
                                relation == LinearText.EQUATIONS ? "Equations" : "Inequalities",
                                Numbers.Shape.MATRIX,
                                true,
                                true),
                        new SetKind.Field("values", "b apart", Numbers.Shape.VECTOR, false)),
                parts -> new RowsSet(relation, parts.get(0), parts.get(1)),
                statement -> List.of(SetKind.repeated("1", statement, 1)));
    }

    public static RowsSet equations(Numbers rows) {
        return new RowsSet(LinearText.EQUATIONS, rows, Numbers.NONE);
    }

    private boolean isEqual() {
        return relation == LinearText.EQUATIONS;
    }

    private boolean hasValues() {
        return values.count() > 0;
    }

    @Override
    public SetKind kind() {
        return isEqual() ? EQUATIONS : HALF_SPACES;
    }

    @Override
    public List<Numbers> parts() {
        return List.of(matrix, values);
    }

    /** Each row of A, followed by its entry of b. */
    private double[][] augmented() {
        double[][] rows = matrix.matrix("The matrix");
        if (!hasValues()) {
            return rows;
        }
        double[] b = values.vector("The list of values");
        if (b.length != rows.length) {
            throw new InputException("The matrix has " + rows.length + " rows, but there are " + b.length + " values.");
        }
        return Matrices.of(b.length, i -> Vectors.joined(rows[i], new double[] {b[i]}));
    }

    private LinearRows linear() {
        SparseMatrix all = matrix.sparse().orElseGet(() -> {
            double[][] rows = matrix.matrix("The matrix");
            return SparseMatrix.of(rows, rows[0].length);
        });
        int width = all.columns() - (hasValues() ? 0 : 1);
        SparseMatrix a = hasValues() ? all : all.keeping(j -> j < width, width);
        double[] last = Vectors.unit(all.columns(), all.columns() - 1);
        double[] b = hasValues() ? values.vector("The list of values") : Vectors.of(all.rows(), i -> all.dot(i, last));
        return LinearRows.sparse(width, a.starts(), a.cells(), a.entries(), b);
    }

    @Override
    public ConvexSet toConvexSet(int dimension) {
        if (!isEqual()) {
            return linear().halfSpaces();
        }
        return matrix.sparse().isPresent() || hasValues() ? linear().equations() : ConvexSet.equations(augmented());
    }

    /** One set for each row. */
    List<ConvexSet> toConvexSets() {
        return isEqual() ? linear().eachEquation() : linear().eachHalfSpace();
    }

    @Override
    public PlaneRegion inPlane() {
        List<double[]> rows =
                Stream.of(augmented()).map(row -> PlaneRegion.sized(row, 3)).toList();
        return isEqual() ? new PlaneRegion.Lines(rows) : new PlaneRegion.Polygon(rows, List.of());
    }

    @Override
    public RowsSet moved(double[] by, DoubleFunction<String> text) {
        double[][] rows = augmented();
        IntToDoubleFunction shift = i -> rows[i][0] * by[0] + rows[i][1] * by[1];
        return hasValues()
                ? new RowsSet(relation, matrix, values.shifted(shift, text))
                : new RowsSet(
                        relation,
                        matrix.full().shifted(j -> j % 3 == 2 ? shift.applyAsDouble(j / 3) : 0, text),
                        values);
    }

    @Override
    public Optional<LinearText> notation() {
        return Optional.of(relation);
    }

    @Override
    public int format(int dimension) {
        return isEqual() && !hasValues() && matrix.sparse().isEmpty() ? 2 : 4;
    }

    @Override
    public String brief() {
        Optional<List<String>> lines =
                hasValues() || matrix.sparse().isPresent() ? Optional.empty() : relation.write(matrix);
        return lines.map(all -> String.join(", ", all))
                .orElseGet(
                        () -> "A x " + (isEqual() ? "=" : "≤") + " b, with " + Wording.count(matrix.height(), "row"));
    }
}
