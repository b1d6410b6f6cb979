package org.bregman.figure.races;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.bregman.figure.scene.Drawing;
import org.bregman.figure.scene.Marker;
import org.bregman.figure.scene.Polylines;
import org.bregman.figure.scene.Scene;
import org.bregman.figure.scene.Viewport;
import org.bregman.iterations.Run;

/** The gap of each run on a log scale. So is the other axis, if the runs differ greatly in length. */
public record GapChart(List<Run> runs, boolean againstProjections) implements Drawing {
    private double effort(Run.Iterate at) {
        return againstProjections ? at.projections() : at.iteration();
    }

    /** A gap below its own rounding is drawn at that, with a hollow marker. */
    private static double floor(Run run) {
        return Math.max(
                1e-300,
                run.gap().map(Run.Measure::error).filter(Double::isFinite).orElse(0.0));
    }

    @Override
    public Scene draw(int width, int height) {
        DoubleSummaryStatistics lengths =
                runs.stream().mapToDouble(run -> effort(run.trace().getLast())).summaryStatistics();
        boolean log = lengths.getMax() > 1000 && lengths.getMax() > 30 * lengths.getMin();
        List<List<double[]>> lines = runs.stream()
                .map(run -> run.trace().stream()
                        .filter(at -> Double.isFinite(at.gap()) && (!log || effort(at) > 0))
                        .map(at -> new double[] {
                            log ? Math.log10(effort(at)) : effort(at), Math.log10(Math.max(at.gap(), floor(run)))
                        })
                        .toList())
                .toList();
        double[] heights = Viewport.range(lines.stream().flatMap(List::stream).toList(), 1);
        double half = Math.max(2, 1.08 * heights[1]);
        double end = log ? Math.log10(lengths.getMax()) : Math.max(10, lengths.getMax());
        Scene scene = new Scene(
                new Scene.Framing(
                        new Viewport(-0.02 * end, 1.04 * end, heights[0] - half, heights[0] + half, width, height),
                        new double[0]),
                againstProjections ? "projections" : "iterations",
                "gap");
        scene.logAcross = log;
        scene.logUpwards = true;
        for (int k = 0; k < runs.size(); k++) {
            Run run = runs.get(k);
            Marker marker = Marker.of(run, runs);
            scene.add(run.method().id(), RaceFigure.pen(run, runs), List.of(Polylines.flatten(lines.get(k))));
            scene.list(run.method(), marker);
            if (!lines.get(k).isEmpty()) {
                double[] last = lines.get(k).getLast();
                scene.marks.add(new Scene.Mark(
                        marker, last[0], last[1], "", -1, run.trace().getLast().gap() <= floor(run), run::status));
            }
        }
        if (scene.marks.stream().anyMatch(Scene.Mark::projected)) {
            scene.key("hollow: below rounding", null);
        }
        return scene;
    }
}
