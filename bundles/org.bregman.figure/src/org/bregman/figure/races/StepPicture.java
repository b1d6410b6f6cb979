package org.bregman.figure.races;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.bregman.figure.scene.Contour;
import org.bregman.figure.scene.Ink;
import org.bregman.figure.scene.Marker;
import org.bregman.figure.scene.Pen;
import org.bregman.figure.scene.Polylines;
import org.bregman.figure.scene.Scene;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.support.Decimals;
import org.bregman.functions.support.Sketchable;
import org.bregman.iterations.Run;
import org.bregman.solver.Direction;
import org.bregman.solver.Operator;
import org.bregman.study.ResultKind;
import org.bregman.study.runs.Race;

/** One iteration: its projections, its reflections, and in the plane the sphere through its points. */
record StepPicture(Race race, Run run, Run.Step step, UnaryOperator<double[]> place) {
    private static final Pen PROJECTION = Pen.line(Ink.TEXT, 1.2);
    private static final Pen REFLECTION = PROJECTION.dashed(3);

    void draw(Scene scene) {
        Marker marker = Marker.of(run, race.runs());
        if (step.from().length == 2
                && race.function().form().isEmpty()
                && step.points().size() > 1) {
            run.method()
                    .operator()
                    .ifPresent(operator -> step.next().ifPresent(center -> sphere(scene, operator, center, marker)));
        }
        step.projections().forEach(pair -> leg(scene, pair, "Projection", PROJECTION, "P"));
        step.reflections().forEach(pair -> leg(scene, pair, "Reflection", REFLECTION, "R"));
        step.named().forEach((name, point) -> {
            double[] at = place.apply(point);
            scene.marks.removeIf(mark -> mark.index() == 1 && mark.x() == at[0] && mark.y() == at[1]);
            scene.marks.add(new Scene.Mark(
                    Marker.POINT,
                    at[0],
                    at[1],
                    name,
                    1,
                    false,
                    () -> name + " = " + Decimals.pretty(point),
                    marker.ink()));
        });
        // Images under maps, sums and centers on the way are reached by no leg.
        for (double[] point : step.points()) {
            if (!Arrays.equals(point, step.from())
                    && run.method().isTyped()
                    && Stream.concat(step.named().values().stream(), step.next().stream())
                            .noneMatch(shown -> Arrays.equals(shown, point))
                    && Stream.concat(step.projections().stream(), step.reflections().stream())
                            .noneMatch(pair -> Arrays.equals(pair[1], point))) {
                double[] at = place.apply(point);
                scene.marks.add(new Scene.Mark(
                        Marker.POINT,
                        at[0],
                        at[1],
                        race.problem().statement().maps().isEmpty() ? "" : "T",
                        1,
                        false,
                        () -> "A point of the step, " + Decimals.pretty(point)));
            }
        }
        double[] from = place.apply(step.from());
        if (!Arrays.equals(step.from(), race.start())) {
            scene.marks.add(new Scene.Mark(
                    Marker.POINT,
                    from[0],
                    from[1],
                    "x",
                    1,
                    false,
                    () -> "The iterate, " + Decimals.pretty(step.from()),
                    marker.ink()));
        }
        step.next()
                .ifPresent(next -> scene.marks.add(new Scene.Mark(
                        marker,
                        place.apply(next)[0],
                        place.apply(next)[1],
                        "",
                        -1,
                        false,
                        () -> "The next iterate, " + Decimals.pretty(next))));
    }

    private void leg(Scene scene, double[][] pair, String name, Pen pen, String label) {
        double[] end = place.apply(pair[1]);
        scene.add(name.toLowerCase(Locale.ROOT), pen, List.of(Polylines.flatten(List.of(place.apply(pair[0]), end))));
        scene.marks.add(new Scene.Mark(
                Marker.POINT,
                end[0],
                end[1],
                label,
                1,
                pen == PROJECTION,
                () -> name + ", " + Decimals.pretty(pair[1])));
        scene.key(name, pen);
    }

    /** A backward center is the first argument of the distance, and a forward one the second. */
    private void sphere(Scene scene, Operator operator, double[] center, Marker marker) {
        boolean backward = new ResultKind.Circumcenter(operator).direction() == Direction.BACKWARD;
        Pen pen = Pen.line(marker.ink(), 1.2).faded(0.8);
        scene.add("sphere", pen, race.function().run(() -> {
            LegendreFunction f = Sketchable.of(race.function().function());
            ToDoubleFunction<double[]> distance = q ->
                    !f.domain().isInterior(q) ? Double.NaN : backward ? f.distance(center, q) : f.distance(q, center);
            double radius = distance.applyAsDouble(step.points().getFirst());
            return Contour.trace(
                    (x, y) -> distance.applyAsDouble(new double[] {x, y}) - radius, scene.viewport(), step.points());
        }));
        scene.key("Circumsphere", pen);
    }
}
