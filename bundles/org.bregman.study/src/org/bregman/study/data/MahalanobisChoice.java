package org.bregman.study.data;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bregman.base.InputException;
import org.bregman.formula.Formulas;
import org.bregman.functions.numerics.Gram;
import org.bregman.functions.numerics.Matrices;
import org.bregman.functions.numerics.Probabilities;
import org.bregman.functions.numerics.Spectrum;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.support.Decimals;
import org.bregman.model.FunctionChoice;
import org.bregman.model.problems.Numbers;
import org.bregman.model.tables.PointTable;
import org.bregman.model.tables.PreparedPoints;

/** The function ½ xᵀAx as a formula, whose distance is half the squared Mahalanobis distance when A is an inverse covariance. */
public final class MahalanobisChoice {
    private static final int DOUBLE_DIGITS = 17;

    private MahalanobisChoice() {}

    /** Throws {@link InputException} if the text is no matrix. */
    public static FunctionChoice ofMatrix(String name, String matrix) {
        Numbers cells = Numbers.typed(matrix);
        cells.matrix("The matrix");
        String rows = "[" + cells.text("; ") + "]";
        return FunctionChoice.ofFormula(name, "quad(A)/2", "R").withParameter("A", rows);
    }

    /** With the inverse of the points' sample covariance, which has the divisor m − 1. Throws {@link InputException} if that is singular. */
    public static FunctionChoice ofCovariance(String name, PointTable table) {
        PreparedPoints prepared = PreparedPoints.of(table);
        PointTable points = prepared.table();
        double[][] values = points.values();
        int n = points.dimension();
        if (n > Formulas.MOST_NAMED || values.length <= n) {
            throw new InputException(
                    n > Formulas.MOST_NAMED
                            ? "The Mahalanobis distance is offered for at most " + Formulas.MOST_NAMED
                                    + " coordinates. Switch some off."
                            : "A covariance of " + n + " coordinates has an inverse only with more than " + n
                                    + " points, and there are " + values.length + ". Switch some coordinates off.");
        }
        double[] mean = Vectors.centroid(values);
        double[][] columns = Matrices.transpose(
                Stream.of(values).map(x -> Vectors.minus(x, mean)).toArray(double[][]::new));
        double[] lengths = Stream.of(columns).mapToDouble(Vectors::norm).toArray();
        for (int j = 0; j < n; j++) {
            if (!(lengths[j] > 1e-13 * Math.abs(mean[j]) * Math.sqrt(values.length))) {
                throw new InputException("The column " + points.name(j)
                        + " is constant, so the covariance has no inverse. Switch that coordinate off.");
            }
            columns[j] = Vectors.times(1 / lengths[j], columns[j]);
        }
        Spectrum correlation = Spectrum.of(Gram.of(columns, columns));
        if (!(correlation.least() > 1e-10)) {
            double[] weakest =
                    Arrays.stream(correlation.vectors()[n - 1]).map(Math::abs).toArray();
            throw new InputException(
                    "The column " + points.name(Probabilities.largest(weakest))
                            + " is very nearly a combination of the others, so the covariance has no inverse. Switch that coordinate off.");
        }
        // Rounding the entries moves a distance by their relative error times n over the least eigenvalue. That must be
        // below what a double shows.
        MathContext digits = new MathContext(DOUBLE_DIGITS + (int) Math.ceil(Math.log10(n / correlation.least())));
        Function<BigDecimal, String> cell = t -> Decimals.text(t.round(digits).stripTrailingZeros(), 9);
        Stream<String> rows = Stream.of(new Covariance(prepared, mean, lengths).inverse())
                .map(row -> Stream.of(row).map(cell).collect(Collectors.joining(", ")));
        return ofMatrix(name, rows.collect(Collectors.joining("; ")));
    }
}
