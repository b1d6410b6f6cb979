package org.bregman.solver.internal;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentNavigableMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.bregman.functions.PointForm;
import org.bregman.functions.support.SpecialCharts;
import org.bregman.functions.work.Cores;
import org.bregman.functions.work.Once;
import org.bregman.solver.Center;
import org.bregman.solver.Direction;
import org.bregman.solver.PointSource;
import org.bregman.solver.internal.work.Naming;

/** The {@link Analysis} of points that are typed in a form of their own. Each question is put in the chart that suits it. */
final class FormAnalysis extends AnsweringAnalysis {
    private final PointForm form;
    private final double[][] points;
    private final PointSource source;
    private final Once<Optional<Center>> firstNotInside = new Once<>(() -> findMisplaced(true));
    private final Once<Optional<Center>> outside =
            new Once<>(() -> firstNotInside.get().flatMap(any -> findMisplaced(false)));
    private final Once<Optional<Center>> notInside =
            new Once<>(() -> outside.get().or(firstNotInside::get));
    private final Once<ChartedAnalysis> own;
    private final Once<ChartedAnalysis> forPseudoCenters;
    private final Once<ChartedAnalysis> forFace;
    private final Once<ChartedAnalysis> forPoints;
    private final Once<ChartedAnalysis> forGradients;

    FormAnalysis(PointForm form, double[][] points, PointSource source) {
        this.form = form;
        this.points = points;
        this.source = source;
        own = new Once<>(() -> ChartedAnalysis.of(form.chart(points[0].length), points, source));
        forPoints = new Once<>(() -> ChartedAnalysis.of(form.chartFor(points, false), points, source));
        forGradients = new Once<>(() -> ChartedAnalysis.of(form.chartFor(points, true), points, source));
        forPseudoCenters = new Once<>(() -> form instanceof SpecialCharts special
                ? ChartedAnalysis.of(special.chartForPseudoCenters(points[0].length), points, source)
                : own.get());
        Supplier<Optional<PointForm.Chart>> face =
                () -> form instanceof SpecialCharts special ? special.chartOfFace(points) : Optional.empty();
        forFace = new Once<>(() -> face.get()
                .map(chart -> ChartedAnalysis.of(chart, points, source))
                .orElseGet(forPoints::get));
    }

    @Override
    <T> T answer(Question<T> question) {
        return question.of(this);
    }

    /** The first point that is not in the domain, or not in its interior. */
    Optional<Center> misplaced(boolean needsInterior) {
        return (needsInterior ? notInside : outside).get();
    }

    private Optional<Center> findMisplaced(boolean interior) {
        ConcurrentNavigableMap<Integer, String> faults = new ConcurrentSkipListMap<>();
        Cores.forEach(points.length, 2 * Cores.STEPS_PER_NUMBER * points.length * points[0].length, i -> {
            if (faults.lowerKey(i) == null) {
                form.fault(points[i], interior).ifPresent(fault -> faults.put(i, fault));
            }
        });
        return faults.keySet().stream()
                .findFirst()
                .map(i -> new Center.Undefined(
                        i, OptionalInt.empty(), Naming.first(source.point(i)) + " " + faults.get(i) + "."));
    }

    /** The family's own coordinates, for results that depend on them. */
    ChartedAnalysis ownChart() {
        return own.get();
    }

    /** Coordinates that keep the digits of a result in the hull of the points (forward) or of their gradients. */
    ChartedAnalysis chartFor(Direction direction) {
        return (direction == Direction.FORWARD ? forPoints : forGradients).get();
    }

    ChartedAnalysis chartForPseudoCenters() {
        return forPseudoCenters.get();
    }

    /** The same as {@link #chartFor} for a weighted mean of the points, which lies in any face that holds them all. */
    ChartedAnalysis chartForMeans(Direction direction) {
        return direction == Direction.FORWARD ? forFace.get() : forGradients.get();
    }

    /** The answer to a question that does not depend on the coordinates, in the chart that is chosen for the direction. */
    Center inChart(Direction direction, Function<Direction, ChartedAnalysis> chart, Question<Center> question) {
        return misplaced(direction == Direction.BACKWARD)
                .orElseGet(() -> chart.apply(direction)
                        .typed(chart.apply(direction).analysis().ask(question), false));
    }
}
