package org.bregman.solver.internal;

import java.util.Optional;
import java.util.OptionalInt;
import org.bregman.functions.PointForm;
import org.bregman.functions.support.Checkpoint;
import org.bregman.solver.Center;
import org.bregman.solver.Direction;
import org.bregman.solver.Names;
import org.bregman.solver.internal.work.Naming;
import org.bregman.solver.internal.work.Once;

/** The {@link Analysis} of points that are typed in a form of their own. Each question is put in the chart that suits it. */
final class FormAnalysis extends AnsweringAnalysis {
    private final PointForm form;
    private final double[][] points;
    private final Names names;
    private final Once<Optional<Center>> outside = new Once<>(() -> findMisplaced(false));
    private final Once<Optional<Center>> notInside =
            new Once<>(() -> outside.get().or(() -> findMisplaced(true)));
    private final Once<ChartedAnalysis> own;
    private final Once<ChartedAnalysis> forPoints;
    private final Once<ChartedAnalysis> forGradients;

    FormAnalysis(PointForm form, double[][] points, Names names) {
        this.form = form;
        this.points = points;
        this.names = names;
        own = new Once<>(() -> ChartedAnalysis.of(form.chart(points[0].length), points, names));
        forPoints = new Once<>(() -> ChartedAnalysis.of(form.chartFor(points, false), points, names));
        forGradients = new Once<>(() -> ChartedAnalysis.of(form.chartFor(points, true), points, names));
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
        for (int i = 0; i < points.length; i++) {
            Checkpoint.pass();
            Optional<String> fault = form.fault(points[i], interior);
            if (fault.isPresent()) {
                return Optional.of(new Center.Undefined(
                        i, OptionalInt.empty(), Naming.first(names.point(i)) + " " + fault.get() + "."));
            }
        }
        return Optional.empty();
    }

    /** The family's own coordinates, for results that depend on them. */
    ChartedAnalysis ownChart() {
        return own.get();
    }

    /** Coordinates that keep the digits of a result in the hull of the points (forward) or of their gradients. */
    ChartedAnalysis chartFor(Direction direction) {
        return (direction == Direction.FORWARD ? forPoints : forGradients).get();
    }

    /** The answer to a question that does not depend on the coordinates. */
    Center inChart(Direction direction, Question<Center> question) {
        return misplaced(direction == Direction.BACKWARD)
                .orElseGet(() ->
                        chartFor(direction).typed(chartFor(direction).analysis().ask(question), false));
    }
}
