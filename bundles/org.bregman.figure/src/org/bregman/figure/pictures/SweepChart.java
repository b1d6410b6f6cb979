package org.bregman.figure.pictures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.bregman.figure.drawing.Figure;
import org.bregman.figure.scene.Ink;
import org.bregman.figure.scene.Marker;
import org.bregman.figure.scene.Pen;
import org.bregman.figure.scene.Polylines;
import org.bregman.figure.scene.Scene;
import org.bregman.figure.scene.Viewport;
import org.bregman.solver.Center;
import org.bregman.solver.Operator;
import org.bregman.study.search.Sweep;

/** The centers along a sweep. */
public final class SweepChart {
    private SweepChart() {}

    /** A chart of one coordinate of the centers, or of their radii for −1, with a line at the present value. */
    public static Scene of(Sweep sweep, int coordinate, String name, double present, int width, int height) {
        List<Sweep.Step> steps = sweep.steps();
        Function<Center, Double> read = center -> center instanceof Center.Unique c
                ? (coordinate < 0 ? c.radius() : c.coordinate(coordinate))
                : Double.NaN;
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
        Scene scene =
                new Scene(new Scene.Framing(v, new double[0]), sweep.target().title(), name);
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
        List<double[]> ticks = Arrays.stream(sweep.closeCalls())
                .mapToObj(t -> new double[] {t, v.bottom(), t, v.bottom() + (v.top() - v.bottom()) / 25})
                .toList();
        if (!ticks.isEmpty()) {
            Pen pen = Pen.line(Ink.MUTED, 2.5);
            scene.add("close-calls", pen, ticks);
            scene.key("Close call", pen);
        }
        scene.add(
                "present", Pen.line(Ink.MUTED, 1).dashed(3), List.of(new double[] {present, v.bottom(), present, v.top()
                }));
        return scene;
    }
}
