package org.bregman.study.search;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.bregman.base.InputException;
import org.bregman.base.Wording;
import org.bregman.functions.support.Decimals;
import org.bregman.functions.work.Checkpoint;
import org.bregman.model.Scenario;
import org.bregman.model.tables.ComplexTables;
import org.bregman.model.tables.PointTable;
import org.bregman.model.tables.Row;
import org.bregman.solver.Center;
import org.bregman.solver.Operator;
import org.bregman.study.ChosenFunction;
import org.bregman.study.Study;

/** The four centers as one coordinate or one parameter runs through an interval. */
public record Sweep(Target target, int dimension, List<Step> steps) {
    public static final int MOST_STEPS = 100_000;

    private static final int MOST_REMARKS = 6;

    /** What is varied. */
    public sealed interface Target {
        Scenario set(Scenario scenario, String value);

        String title();
    }

    /** A cell, by indices from 0. */
    public record Coordinate(int point, int coordinate, String title) implements Target {
        public static Coordinate of(PointTable points, int i, int j) {
            return new Coordinate(i, j, points.name(j) + " of " + points.label(i));
        }

        /** The column that must stay equal to it, as in a symmetric matrix. */
        private int twin(Scenario scenario) {
            ChosenFunction function = ChosenFunction.of(scenario.function());
            int count = scenario.points().dimension();
            return function.form()
                    .filter(form -> count == scenario.points().usedDimension())
                    .map(form -> function.run(() -> form.twin(
                            coordinate, function.named(scenario.points()).dimension())))
                    .orElse(coordinate);
        }

        @Override
        public Scenario set(Scenario scenario, String value) {
            PointTable table = scenario.points().withCell(point, coordinate, value);
            if (ChosenFunction.layoutOf(scenario.function()).entries(table.dimension()) < table.dimension()) {
                Row row = table.rows().get(point);
                int entry = coordinate % (row.size() / 2);
                return scenario.withPoints(
                        table.withRow(point, ComplexTables.withEntry(row, entry, ComplexTables.cell(row, entry))));
            }
            return scenario.withPoints(table.withCell(point, twin(scenario), value));
        }
    }

    /** A parameter of the function. */
    public record Parameter(String title) implements Target {
        @Override
        public Scenario set(Scenario scenario, String value) {
            return scenario.withFunction(scenario.function().withParameter(title, value));
        }
    }

    /** The centers at one value. */
    public record Step(double value, Map<Operator, Center> centers) {}

    /** A value at which the function cannot be made gives undecided centers that say why. */
    public static Sweep run(Scenario scenario, Target target, double from, double to, int count) {
        requireRange(from, to, count);
        if (4L * count * scenario.points().dimension() > PointTable.MOST_COORDINATES) {
            throw new InputException("The centers of " + count + " steps in dimension "
                    + scenario.points().dimension()
                    + " would have more than 25 million coordinates, which is the limit of a sweep.");
        }
        List<Step> steps = new ArrayList<>();
        for (int k = 0; k < count; k++) {
            Checkpoint.pass();
            String value = valueAt(from, to, k, count);
            Map<Operator, Center> centers = new EnumMap<>(Operator.class);
            try {
                centers.putAll(Study.of(target.set(scenario, value)).centers(Operator.FOUR));
            } catch (InputException e) {
                Operator.FOUR.forEach(operator -> centers.put(operator, new Center.Undecided(e.getMessage())));
            }
            steps.add(new Step(Double.parseDouble(value), centers));
        }
        return new Sweep(target, scenario.points().usedDimension(), steps);
    }

    /** Throws {@link InputException} unless a sweep can have these ends and so many steps. */
    public static void requireRange(double from, double to, int count) {
        if (!(from < to) || !Double.isFinite(to - from)) {
            throw new InputException("A sweep must run from a lower value to a higher one.");
        }
        if (count < 2 || count > MOST_STEPS) {
            throw new InputException("A sweep has from 2 to " + MOST_STEPS + " steps.");
        }
    }

    /** Why centers are undecided or undefined: the first few reasons, each with the values at which it holds. */
    public List<String> remarks() {
        Map<String, List<Double>> all = new LinkedHashMap<>();
        for (Step step : steps) {
            Stream<Center> open = step.centers().values().stream()
                    .filter(center -> center instanceof Center.Undecided || center instanceof Center.Undefined);
            open.map(Center::message)
                    .distinct()
                    .forEach(why ->
                            all.computeIfAbsent(why, key -> new ArrayList<>()).add(step.value()));
        }
        List<String> remarks = new ArrayList<>();
        all.forEach((why, values) -> {
            String more = values.size() == 1 ? "" : " and " + Wording.count(values.size() - 1, "more value");
            remarks.add("At " + target.title() + " = " + Decimals.exact(values.getFirst()) + more + ": " + why);
        });
        if (remarks.size() <= MOST_REMARKS) {
            return remarks;
        }
        String rest = "There are " + (remarks.size() - MOST_REMARKS + 1)
                + " more reasons. Solve the scenario at one value to see its own.";
        return Stream.concat(remarks.stream().limit(MOST_REMARKS - 1), Stream.of(rest))
                .toList();
    }

    /** The values at which a verdict is a close call. */
    public double[] closeCalls() {
        return steps.stream()
                .filter(step -> step.centers().values().stream()
                        .anyMatch(center -> !center.closeCalls().isEmpty()))
                .mapToDouble(Step::value)
                .toArray();
    }

    /** Step k as text, worked out in decimals so that round ends give round steps. */
    public static String valueAt(double from, double to, int k, int count) {
        BigDecimal sum = BigDecimal.valueOf(from)
                .multiply(BigDecimal.valueOf(count - 1L - k))
                .add(BigDecimal.valueOf(to).multiply(BigDecimal.valueOf(k)));
        return Decimals.exact(sum.divide(BigDecimal.valueOf(count - 1L), MathContext.DECIMAL128)
                .doubleValue());
    }
}
