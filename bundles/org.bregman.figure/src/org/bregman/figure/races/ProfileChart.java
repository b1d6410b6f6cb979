package org.bregman.figure.races;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.bregman.figure.scene.Drawing;
import org.bregman.figure.scene.Marker;
import org.bregman.figure.scene.Pen;
import org.bregman.figure.scene.Polylines;
import org.bregman.figure.scene.Scene;
import org.bregman.figure.scene.Viewport;
import org.bregman.iterations.Method;
import org.bregman.study.runs.Profile;

/** For each τ, the share of the problems that a method solved at no more than τ times the least cost. */
public record ProfileChart(Profile profile, Profile.Cost cost) implements Drawing {
    private double[] ratios(Method method) {
        return profile.problems().stream()
                .mapToDouble(problem -> problem.ratio(method, cost))
                .filter(Double::isFinite)
                .sorted()
                .toArray();
    }

    @Override
    public Scene draw(int width, int height) {
        double most = Math.max(
                2,
                profile.methods().stream()
                        .flatMapToDouble(method -> Arrays.stream(ratios(method)))
                        .max()
                        .orElse(1));
        boolean log = most > 10;
        DoubleUnaryOperator across = tau -> log ? Math.log10(tau) : tau;
        double start = across.applyAsDouble(1);
        double span = across.applyAsDouble(most) - start;
        Scene scene = new Scene(
                new Scene.Framing(
                        new Viewport(start - 0.03 * span, start + 1.1 * span, -0.04, 1.04, width, height),
                        new double[0]),
                "τ, times the fewest " + cost.word(),
                "share of the problems");
        scene.logAcross = log;
        for (Method method : profile.methods()) {
            double[] ratios = ratios(method);
            List<double[]> steps = new ArrayList<>();
            double share = profile.share(method, cost, 1);
            steps.add(new double[] {start, share});
            for (int k = 0; k < ratios.length; k++) {
                if (ratios[k] > 1) {
                    steps.add(new double[] {across.applyAsDouble(ratios[k]), share});
                    share = (k + 1.0) / profile.problems().size();
                    steps.add(new double[] {across.applyAsDouble(ratios[k]), share});
                }
            }
            double end = start + 1.05 * span;
            steps.add(new double[] {end, share});
            Marker marker = Marker.of(method, profile.methods());
            scene.add(method.id(), Pen.line(marker.ink(), 1.9), List.of(Polylines.flatten(steps)));
            scene.marks.add(new Scene.Mark(marker, end, share, "", -1, false, method::title));
            scene.list(method, marker);
        }
        return scene;
    }
}
