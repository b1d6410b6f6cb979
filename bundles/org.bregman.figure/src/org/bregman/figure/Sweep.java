package org.bregman.figure;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bregman.functions.support.Checkpoint;
import org.bregman.functions.support.Decimals;
import org.bregman.functions.support.InputException;
import org.bregman.io.CsvText;
import org.bregman.model.PointTable;
import org.bregman.model.Scenario;
import org.bregman.solver.Center;
import org.bregman.solver.Operator;
import org.bregman.study.Study;

/** The four centers as one coordinate or one parameter runs through an interval. */
public record Sweep(Target target, int dimension, List<Step> steps) {
    public static final int MOST_STEPS = 100_000;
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

        @Override
        public Scenario set(Scenario scenario, String value) {
            return scenario.withPoints(scenario.points().withCell(point, coordinate, value));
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
        if (!(from < to) || !Double.isFinite(to - from)) {
            throw new InputException("A sweep must run from a lower value to a higher one.");
        }
        if (count < 2 || count > MOST_STEPS) {
            throw new InputException("A sweep has from 2 to " + MOST_STEPS + " steps.");
        }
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
        return new Sweep(target, scenario.points().dimension(), steps);
    }
    /** Step k as text, worked out in decimals so that round ends give round steps. */
    public static String valueAt(double from, double to, int k, int count) {
        BigDecimal sum = BigDecimal.valueOf(from)
                .multiply(BigDecimal.valueOf(count - 1L - k))
                .add(BigDecimal.valueOf(to).multiply(BigDecimal.valueOf(k)));
        return Decimals.exact(sum.divide(BigDecimal.valueOf(count - 1L), MathContext.DECIMAL128)
                .doubleValue());
    }

    public void writeCsv(Writer out) throws IOException {
        List<String> header = Stream.concat(
                        Stream.of(
                                CsvText.guard(target.title()), "center", "status", "reason", "radius", "errorEstimate"),
                        IntStream.rangeClosed(1, dimension).mapToObj(j -> "x" + j))
                .toList();
        CsvText.write(
                out,
                ',',
                Stream.concat(
                        Stream.of(header),
                        steps.stream()
                                .flatMap(step -> Operator.FOUR.stream().map(operator -> {
                                    Center center = step.centers().get(operator);
                                    List<String> row = new ArrayList<>(List.of(
                                            CsvText.number(step.value()),
                                            operator.id(),
                                            center.status(),
                                            center instanceof Center.Empty empty
                                                    ? empty.reason().id()
                                                    : ""));
                                    if (center instanceof Center.Unique c) {
                                        DoubleStream.concat(
                                                        DoubleStream.of(c.radius(), c.errorEstimate()),
                                                        Arrays.stream(c.point()))
                                                .forEach(t -> row.add(CsvText.number(t)));
                                    }
                                    row.addAll(Collections.nCopies(header.size() - row.size(), ""));
                                    return row;
                                }))));
    }
    /** A chart of one coordinate of the centers, or of their radii for −1, with a line at the present value. */
    public Scene chart(int coordinate, String name, double present, int width, int height) {
        Function<Center, Double> read = center ->
                center instanceof Center.Unique c ? (coordinate < 0 ? c.radius() : c.point()[coordinate]) : Double.NaN;
        double[] all = steps.stream()
                .flatMap(step -> step.centers().values().stream())
                .mapToDouble(read::apply)
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        // A center that runs off to infinity would flatten all else, so far extremes do not set the range.
        List<double[]> range = all.length == 0
                ? List.of()
                : Figure.withNear(
                        List.of(
                                new double[] {0, all[all.length / 10]},
                                new double[] {0, all[all.length - 1 - all.length / 10]}),
                        Arrays.stream(all).mapToObj(y -> new double[] {0, y}).toList());
        Viewport fit = Viewport.around(range, width, height, false);
        Viewport v =
                new Viewport(steps.get(0).value(), steps.getLast().value(), fit.bottom(), fit.top(), width, height);
        Scene scene = new Scene(new Scene.Framing(v, new double[0]), target.title(), name);
        for (Operator operator : Operator.FOUR) {
            Pen pen = Pen.line(Marker.of(operator).ink(), 1.7).dashed(operator.ordinal() % 2 * 6);
            List<double[]> run = new ArrayList<>();
            for (int k = 0; k <= steps.size(); k++) {
                double y = k < steps.size() ? read.apply(steps.get(k).centers().get(operator)) : Double.NaN;
                boolean pole = !run.isEmpty()
                        && (y > v.top() && run.getLast()[1] < v.bottom()
                                || y < v.bottom() && run.getLast()[1] > v.top());
                if (!Double.isFinite(y) || pole) {
                    scene.add(operator.id(), pen, List.of(Polylines.flatten(run)));
                    run.clear();
                }
                if (Double.isFinite(y)) {
                    run.add(new double[] {steps.get(k).value(), y});
                }
            }
            scene.key(operator.title(), pen);
        }
        scene.add(
                "present", Pen.line(Ink.MUTED, 1).dashed(3), List.of(new double[] {present, v.bottom(), present, v.top()
                }));
        return scene;
    }
}
