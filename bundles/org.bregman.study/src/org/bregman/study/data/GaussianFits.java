package org.bregman.study.data;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bregman.base.InputException;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.work.Checkpoint;
import org.bregman.model.FunctionChoice;
import org.bregman.model.Scenario;
import org.bregman.model.tables.PointTable;
import org.bregman.model.tables.PreparedPoints;
import org.bregman.model.tables.Row;
import org.bregman.study.ChosenFunction;

/** Turns a table of measurements into one Gaussian for each label, by maximum likelihood. */
public final class GaussianFits {
    private static final MathContext PRECISION = MathContext.DECIMAL128;

    /** The family's id in its own bundle. */
    private static final String FAMILY = "gaussian";

    private GaussianFits() {}

    /** Whether this is the function that the fits bring, by its short id or its full one. */
    public static boolean bring(FunctionChoice function) {
        return List.of(FAMILY, FunctionChoice.FAMILIES + "." + FAMILY).contains(function.id());
    }

    public static Scenario of(Scenario table) {
        PreparedPoints points = PreparedPoints.of(table.points());
        Map<String, List<Integer>> groups = points.byLabel();
        int d = points.table().dimension();
        if (groups.keySet().equals(Set.of(""))) {
            throw new InputException("The points have no labels. Choose a column of labels (--label-column).");
        }
        PointTable.requireSize((long) groups.size() * d * (d + 1L));
        points.table().values();
        List<Row> rows = groups.entrySet().stream()
                .map(group -> {
                    if (group.getValue().size() <= d) {
                        throw new InputException("The label " + InputException.quote(group.getKey())
                                + " has too few points, " + group.getValue().size()
                                + ", for a covariance of this size, which needs " + (d + 1) + ".");
                    }
                    return Row.of(group.getKey(), moments(points.only(group.getValue())));
                })
                .toList();
        return Scenario.of(
                        "Gaussians of " + table.name(),
                        ChosenFunction.of(FunctionChoice.of(FunctionChoice.FAMILIES + "." + FAMILY))
                                .choice(),
                        PointTable.of(rows))
                .withNotes("For each label of " + table.name()
                        + (points.table().hasWeights()
                                ? ", the weighted mean and covariance, divided by the sum of the weights."
                                : ", the mean and the covariance, divided by the number of points.")
                        + " The variables are "
                        + IntStream.range(0, d).mapToObj(points.table()::name).collect(Collectors.joining(", ")) + ".");
    }

    /** From exact sums, so that each entry is rounded once. */
    private static double[] moments(PreparedPoints group) {
        BigDecimal[][] points = group.exact(PRECISION.getPrecision());
        int d = points[0].length;
        BigDecimal[] weights = IntStream.range(0, points.length)
                .mapToObj(i -> group.weight(i, PRECISION.getPrecision()))
                .toArray(BigDecimal[]::new);
        Function<Function<BigDecimal[], BigDecimal>, BigDecimal> sum = term -> {
            Checkpoint.pass();
            return IntStream.range(0, points.length)
                    .mapToObj(i -> term.apply(points[i]).multiply(weights[i]))
                    .reduce(BigDecimal.ZERO, BigDecimal::add);
        };
        BigDecimal count = sum.apply(point -> BigDecimal.ONE);
        BigDecimal[] sums = IntStream.range(0, d)
                .mapToObj(i -> sum.apply(point -> point[i]))
                .toArray(BigDecimal[]::new);
        double[] typed = new double[d + d * d];
        for (int k = 0; k < d * d; k++) {
            int i = k / d;
            int j = k % d;
            typed[i] = sums[i].divide(count, PRECISION).doubleValue();
            typed[d + k] = j < i
                    ? typed[d + j * d + i]
                    : sum.apply(point -> point[i].multiply(point[j]))
                            .multiply(count)
                            .subtract(sums[i].multiply(sums[j]))
                            .divide(count.pow(2), PRECISION)
                            .doubleValue();
        }
        if (!Vectors.isFinite(typed)) {
            throw new InputException("A covariance is beyond the range of a double.");
        }
        return typed;
    }
}
