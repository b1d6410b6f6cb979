package org.bregman.figure.races;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.bregman.figure.scene.Drawing;
import org.bregman.figure.scene.Ink;
import org.bregman.figure.scene.Marker;
import org.bregman.figure.scene.Pen;
import org.bregman.figure.scene.Polylines;
import org.bregman.figure.scene.Scene;
import org.bregman.figure.scene.Viewport;
import org.bregman.functions.support.Decimals;
import org.bregman.iterations.Run;
import org.bregman.study.runs.MethodSweep;
import org.bregman.study.runs.Profile;

/**
 * What a method costs against one of its numbers. Runs that did not converge have no cost, and are marked along the top. If none
 * did, it is the chart of the gaps that remain.
 *
 * @param present the value at which a line is drawn
 */
public record CostChart(List<MethodSweep> sweeps, Profile.Cost cost, OptionalDouble present) implements Drawing {
    /** Costs that differ by more than this factor get a logarithmic axis. */
    private static final double WIDE = 10;

    private static final double LEAST = 1e-300;

    private boolean showsGaps() {
        return sweeps.stream().allMatch(sweep -> sweep.best(cost).isEmpty());
    }

    /** NaN for a run that has none. */
    private double height(MethodSweep.Trial trial, boolean gaps) {
        if (gaps) {
            return trial.gap()
                    .filter(gap -> trial.tally().outcome() == Run.Outcome.STOPPED)
                    .map(gap -> Math.max(gap.value(), gap.error()))
                    .orElse(Double.NaN);
        }
        return trial.hasConverged() ? cost.of(trial.tally()) : Double.NaN;
    }

    @Override
    public Scene draw(int width, int height) {
        boolean gaps = showsGaps();
        DoubleSummaryStatistics all = sweeps.stream()
                .flatMap(sweep -> sweep.trials().stream())
                .mapToDouble(trial -> height(trial, gaps))
                .filter(Double::isFinite)
                .summaryStatistics();
        double least = all.getCount() == 0 ? 1 : all.getMin();
        double most = all.getCount() == 0 ? 1 : all.getMax();
        boolean log = most > WIDE * least;
        DoubleUnaryOperator up = value -> log ? Math.log10(Math.max(LEAST, value)) : value;
        double bottom = log ? up.applyAsDouble(least) : 0;
        double span = Math.max(LEAST, up.applyAsDouble(most) - bottom);
        List<MethodSweep.Trial> trials = sweeps.getFirst().trials();
        double margin = (trials.getLast().value() - trials.getFirst().value()) / 50;
        Viewport v = new Viewport(
                trials.getFirst().value() - margin,
                trials.getLast().value() + margin,
                bottom - (log ? span / 8 : 0),
                bottom + 1.15 * span,
                width,
                height);
        Scene scene = new Scene(
                new Scene.Framing(v, new double[0]), sweeps.getFirst().name(), gaps ? "gap at the limit" : cost.word());
        scene.logUpwards = log;
        sweeps.forEach(sweep ->
                draw(scene, sweep, trial -> up.applyAsDouble(height(trial, gaps)), gaps ? "Failed" : "Not converged"));
        present.ifPresent(value -> scene.add(
                "present", Pen.line(Ink.MUTED, 1).dashed(3), List.of(new double[] {value, v.bottom(), value, v.top()
                })));
        return scene;
    }

    private void draw(Scene scene, MethodSweep sweep, ToDoubleFunction<MethodSweep.Trial> height, String missing) {
        Viewport v = scene.viewport();
        Marker marker = Marker.of(
                sweep.method(), sweeps.stream().map(MethodSweep::method).toList());
        List<double[]> lines = new ArrayList<>();
        List<double[]> ticks = new ArrayList<>();
        List<double[]> stretch = new ArrayList<>();
        for (MethodSweep.Trial trial : sweep.trials()) {
            double y = height.applyAsDouble(trial);
            if (Double.isFinite(y)) {
                stretch.add(new double[] {trial.value(), y});
                continue;
            }
            ticks.add(new double[] {trial.value(), v.top(), trial.value(), v.top() - (v.top() - v.bottom()) / 12});
            lines.add(Polylines.flatten(stretch));
            stretch.clear();
        }
        lines.add(Polylines.flatten(stretch));
        scene.add(sweep.method().id(), Pen.line(marker.ink(), 1.9), lines);
        if (sweeps.size() > 1) {
            scene.list(sweep.method(), marker);
        }
        sweep.best(cost)
                .ifPresent(best -> scene.marks.add(new Scene.Mark(
                        marker,
                        best.value(),
                        height.applyAsDouble(best),
                        sweep.name() + " = " + Decimals.digits(best.value(), 6),
                        -1,
                        false,
                        () -> sweep.verdict(cost))));
        if (!ticks.isEmpty()) {
            Pen pen = Pen.line(Ink.MUTED, 2.5);
            scene.add("unconverged", pen, ticks);
            scene.key(missing, pen);
        }
    }
}
