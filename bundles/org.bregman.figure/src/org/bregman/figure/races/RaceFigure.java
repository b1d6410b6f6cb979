package org.bregman.figure.races;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.bregman.base.InputException;
import org.bregman.figure.drawing.Figure;
import org.bregman.figure.drawing.Settings;
import org.bregman.figure.scene.Drawing;
import org.bregman.figure.scene.Ink;
import org.bregman.figure.scene.Marker;
import org.bregman.figure.scene.Pen;
import org.bregman.figure.scene.Polylines;
import org.bregman.figure.scene.Scene;
import org.bregman.figure.scene.Shape;
import org.bregman.figure.scene.Viewport;
import org.bregman.functions.Interval;
import org.bregman.functions.support.Decimals;
import org.bregman.iterations.Run;
import org.bregman.model.Problem;
import org.bregman.model.problems.Statement;
import org.bregman.study.ResultKind;
import org.bregman.study.runs.Race;

/**
 * The sets of a problem and each method's path. Outside the plane the paths are shown in two coordinates, and a matrix as a table of shades.
 *
 * @param chosen the run of which a step is shown
 * @param iteration that step; 0 for none
 * @param framing that of an earlier picture to keep; empty to fit the content
 */
public record RaceFigure(Race race, Optional<Run> chosen, int iteration, Optional<Scene.Framing> framing)
        implements Drawing {
    /** The index of the start among the marks. */
    public static final int START = 0;

    private static final int DOTS = 40;

    /** The view setting that asks for the outcome from each start. */
    public static final Map<String, String> STARTS = Map.of("picture", "starts");

    public static boolean showsStarts(Problem problem) {
        return problem.statement().dimension() == 2 && problem.view().entrySet().containsAll(STARTS.entrySet());
    }

    static Pen pen(Run run, List<Run> among) {
        return Pen.line(Marker.of(run, among).ink(), 1.7)
                .dashed(
                        run.method()
                                        .operator()
                                        .map(ResultKind.Circumcenter::new)
                                        .filter(ResultKind.Circumcenter::isPseudo)
                                        .isPresent()
                                ? 6
                                : 0);
    }

    private Statement statement() {
        return race.problem().statement();
    }

    private Settings settings() {
        return new Settings(race.problem().view());
    }

    public boolean isMatrix() {
        return statement().dimension() > 2
                && statement().shownRows().isPresent()
                && !race.problem().view().containsKey("axes");
    }

    public boolean hasEqualScale() {
        return !isMatrix() && settings().equalScale();
    }

    @Override
    public Scene draw(int width, int height) {
        return settings()
                .style()
                .drawn(framing, within -> new RaceFigure(race, chosen, iteration, within).unstyled(width, height));
    }

    /** The same picture under other view settings. */
    public RaceFigure withView(Map<String, String> view) {
        return new RaceFigure(race.under((Problem) race.problem().withView(view)), chosen, iteration, framing);
    }

    private Scene unstyled(int width, int height) {
        int n = statement().dimension();
        if (n < 2) {
            throw new InputException(
                    "Paths are drawn in two or more dimensions. The chart of the gap shows these runs.");
        }
        double[] start = race.start();
        Optional<Run.Step> step = chosen.filter(run -> iteration > 0).map(run -> race.step(run, iteration));
        if (isMatrix()) {
            return MatrixPicture.of(
                    step.map(shown -> shown.next().orElseGet(shown::from))
                            .or(() -> chosen.map(Run::point))
                            .orElse(start),
                    statement().shownRows().orElseThrow(),
                    chosen.map(run -> run.method().title()
                                    + (iteration > 0
                                            ? ", after iteration " + iteration
                                            : run.outcome() == Run.Outcome.CONVERGED
                                                    ? ", the answer"
                                                    : ", not converged"))
                            .orElse("The start"),
                    width,
                    height);
        }
        int[] axes = n == 2 ? new int[] {0, 1} : settings().axes(n);
        UnaryOperator<double[]> place = x -> new double[] {x[axes[0]], x[axes[1]]};
        List<SetShape> sets = n == 2 ? SetShape.all(statement()) : List.of();
        Viewport viewport = framing.map(kept -> kept.viewport().resized(width, height, hasEqualScale()))
                .orElseGet(() -> {
                    List<double[]> places = content(start, sets, step, place);
                    return Viewport.around(places, width, height, hasEqualScale())
                            .within(domain(), places);
                });
        Scene scene = new Scene(new Scene.Framing(viewport, new double[0]), "x" + (axes[0] + 1), "x" + (axes[1] + 1));
        outside(scene);
        Optional<Run> mapped = chosen.filter(run -> showsStarts(race.problem()));
        mapped.ifPresent(run -> StartsMap.draw(scene, race, run.method()));
        sets.forEach(set -> set.draw(scene));
        mapped.map(List::of)
                .orElse(race.runs())
                .forEach(run ->
                        path(scene, run, place, step.isPresent() && chosen.orElseThrow() != run, step.isEmpty()));
        step.ifPresent(shown -> new StepPicture(race, chosen.orElseThrow(), shown, place).draw(scene));
        double[] from = place.apply(start);
        scene.marks.add(new Scene.Mark(
                Marker.POINT, from[0], from[1], "start", START, false, () -> "The start, " + Decimals.pretty(start)));
        if (n > 2) {
            scene.key("2 of " + n + " coordinates", null);
        }
        return scene;
    }

    private List<double[]> content(
            double[] start, List<SetShape> sets, Optional<Run.Step> step, UnaryOperator<double[]> place) {
        List<double[]> core = new ArrayList<>(List.of(place.apply(start)));
        race.runs().stream()
                .filter(run ->
                        run.outcome() == Run.Outcome.CONVERGED || race.runs().size() == 1)
                .forEach(run -> core.add(place.apply(run.point())));
        sets.forEach(set -> core.addAll(set.nearest(start)));
        List<double[]> extras = new ArrayList<>();
        sets.forEach(set -> extras.addAll(set.extent()));
        race.runs()
                .forEach(run -> run.trace().forEach(at -> at.point().map(place).ifPresent(extras::add)));
        step.filter(shown -> chosen.orElseThrow().method().isTyped())
                .ifPresent(shown -> shown.points().stream()
                        .filter(x -> x.length == start.length)
                        .map(place)
                        .forEach(extras::add));
        step.ifPresent(shown -> shown.named().values().forEach(point -> extras.add(place.apply(point))));
        step.ifPresent(shown -> shown.reflections().forEach(pair -> extras.add(place.apply(pair[1]))));
        return Figure.withNear(core, extras);
    }

    private Interval domain() {
        return race.function().fault().isPresent()
                ? Interval.REALS
                : race.function().domain().interval();
    }

    /** Shades what the function's interval leaves out. */
    private void outside(Scene scene) {
        Interval domain = domain();
        Viewport v = scene.viewport();
        double left = Math.clamp(domain.lower(), v.left(), v.right());
        double right = Math.clamp(domain.upper(), v.left(), v.right());
        double bottom = Math.clamp(domain.lower(), v.bottom(), v.top());
        double top = Math.clamp(domain.upper(), v.bottom(), v.top());
        Pen pen = Pen.fill(Ink.MUTED, 0.2);
        for (double[] part : new double[][] {
            {v.left(), v.bottom(), left, v.top()},
            {right, v.bottom(), v.right(), v.top()},
            {left, v.bottom(), right, bottom},
            {left, top, right, v.top()}
        }) {
            if (part[0] < part[2] && part[1] < part[3]) {
                scene.curves.add(new Scene.Curve(
                        "domain",
                        Shape.rectangle(part[0], part[1], part[2], part[3], pen).xy(),
                        pen,
                        true));
                scene.key("Outside the domain", pen);
            }
        }
    }

    private void path(Scene scene, Run run, UnaryOperator<double[]> place, boolean faint, boolean dotted) {
        List<double[]> path = run.trace().stream()
                .flatMap(at -> at.point().stream())
                .map(place)
                .toList();
        Marker marker = Marker.of(run, race.runs());
        scene.add(run.method().id(), pen(run, race.runs()).faded(faint ? 0.25 : 1), List.of(Polylines.flatten(path)));
        for (int k = 1; dotted && k < Math.min(DOTS, path.size()); k++) {
            scene.curves.add(new Scene.Curve(
                    "iterate", SetShape.dot(scene.viewport(), path.get(k), 2.8), Pen.fill(marker.ink(), 1), true));
        }
        double[] answer = run.point();
        double[] end = place.apply(answer);

        if (!faint && dotted) {
            scene.marks.add(new Scene.Mark(
                    marker,
                    end[0],
                    end[1],
                    "",
                    -1,
                    false,
                    () -> run.method().title() + ", " + run.status() + " at " + Decimals.pretty(answer)));
        }
        scene.list(run.method(), marker);
    }
}
