package org.bregman.figure.races;

import java.util.List;
import org.bregman.figure.scene.Drawing;
import org.bregman.figure.scene.Marker;
import org.bregman.figure.scene.Polylines;
import org.bregman.figure.scene.Scene;
import org.bregman.figure.scene.Viewport;
import org.bregman.iterations.Run;

/**
 * The Bregman distance between each iterate and z, on a log scale. z is the target, or else each run's last iterate.
 *
 * @param fromIterate D(xₖ, z) if true, and D(z, xₖ) otherwise
 */
public record DistanceChart(List<Run> runs, boolean fromIterate) implements Drawing {
    /** Distances that rounding hides are left out. */
    private List<double[]> line(Run run) {
        return (fromIterate ? run.distances().from() : run.distances().to())
                .stream()
                        .filter(sample -> sample.value() > sample.error())
                        .map(sample -> new double[] {sample.iteration(), Math.log10(sample.value())})
                        .toList();
    }

    @Override
    public Scene draw(int width, int height) {
        List<List<double[]>> lines = runs.stream().map(this::line).toList();
        double[] heights = Viewport.range(lines.stream().flatMap(List::stream).toList(), 1);
        double half = Math.max(2, 1.08 * heights[1]);
        double end = Math.max(10, runs.stream().mapToInt(Run::iterations).max().orElse(0));
        Scene scene = new Scene(
                new Scene.Framing(
                        new Viewport(-0.02 * end, 1.04 * end, heights[0] - half, heights[0] + half, width, height),
                        new double[0]),
                "iterations",
                fromIterate ? "D(x, z)" : "D(z, x)");
        scene.logUpwards = true;
        for (int k = 0; k < runs.size(); k++) {
            Run run = runs.get(k);
            scene.add(run.method().id(), RaceFigure.pen(run, runs), List.of(Polylines.flatten(lines.get(k))));
            scene.list(run.method(), Marker.of(run, runs));
        }
        scene.key(
                runs.stream().anyMatch(run -> run.distances().toTarget()) ? "z is the target" : "z is the last iterate",
                null);
        return scene;
    }
}
