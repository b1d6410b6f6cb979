package org.bregman.ui.dialogs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bregman.figure.drawing.Figure;
import org.bregman.figure.drawing.Settings;
import org.bregman.figure.pictures.Panels;
import org.bregman.figure.pictures.SavedZoom;
import org.bregman.figure.races.DistanceChart;
import org.bregman.figure.races.GapChart;
import org.bregman.figure.races.RaceFigure;
import org.bregman.figure.scene.Drawing;
import org.bregman.figure.scene.FigureStyle;
import org.bregman.iterations.Run;
import org.bregman.model.Item;
import org.bregman.model.Problem;
import org.bregman.model.Scenario;

/**
 * What Export Figure draws.
 *
 * @param view the settings that the figure starts with
 * @param panels its drawings under such settings; that may take long
 * @param further the views and scenarios that can stand beside it
 * @param options those of {@code bregman plot} that choose this picture of the active item; empty if it is of no item
 */
public record FigureSource(
        String name,
        Map<String, String> view,
        Function<Map<String, String>, List<Drawing>> panels,
        List<Further> further,
        Optional<List<String>> options) {
    /** A line that a setting can have, which adds a panel. */
    public record Further(String key, String line, String title) {}

    /** The picture of the active scenario, with its present zoom. */
    public static FigureSource of(Figure figure, Item item, List<Item> workspace) {
        Map<String, String> view = new HashMap<>(figure.settings().values());
        view.putAll(SavedZoom.setting(figure));
        List<Further> further = new ArrayList<>();
        Panels.views(figure).forEach(other -> further.add(new Further(Panels.VIEWS, other.setting(), other.title())));
        workspace.stream()
                .filter(other -> other instanceof Scenario && !other.id().equals(item.id()))
                .forEach(other -> further.add(new Further(Panels.SCENARIOS, other.id(), "Scenario: " + other.name())));
        return new FigureSource(
                item.name(),
                view,
                chosen -> Panels.of(Panels.changed(figure, chosen), Panels.others(chosen, workspace)),
                further,
                Optional.of(List.of()));
    }

    /** The paths of the active problem. */
    public static FigureSource of(RaceFigure figure) {
        Problem problem = figure.race().problem();
        List<String> options = methods(Stream.concat(figure.chosen().stream(), figure.race().runs().stream())
                .toList());
        if (figure.iteration() > 0) {
            options.add("--step=" + figure.iteration());
        } else if (problem.statement().dimension() > 2) {
            int[] axes = new Settings(problem.view()).axes(problem.statement().dimension());
            options.add("--axes=" + (axes[0] + 1) + "," + (axes[1] + 1));
        }
        boolean remade = !figure.isMatrix() || figure.iteration() > 0;
        return new FigureSource(
                problem.name(),
                problem.view(),
                chosen -> List.of(figure.withView(chosen)),
                List.of(),
                Optional.of(options).filter(any -> remade));
    }

    /** A chart of some runs, of the active problem or of many. */
    public static FigureSource of(String name, Drawing chart, Map<String, String> view) {
        Optional<List<String>> options = switch (chart) {
            case GapChart(List<Run> runs, boolean projections) ->
                with(runs, projections ? "--gap=projections" : "--gap=iterations");
            case DistanceChart(List<Run> runs, boolean from) -> with(runs, from ? "--distance=from" : "--distance=to");
            default -> Optional.empty();
        };
        return new FigureSource(name, view, chosen -> List.of(new FigureStyle(chosen).over(chart)), List.of(), options);
    }

    private static Optional<List<String>> with(List<Run> runs, String option) {
        List<String> options = methods(runs);
        options.add(option);
        return Optional.of(options);
    }

    private static List<String> methods(List<Run> runs) {
        return runs.stream()
                .map(run -> "--method=" + run.method().id())
                .distinct()
                .collect(Collectors.toCollection(ArrayList::new));
    }
}
