package org.bregman.figure.pictures;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.bregman.figure.drawing.Figure;
import org.bregman.figure.drawing.Picture;
import org.bregman.figure.drawing.Settings;
import org.bregman.figure.scene.Drawing;
import org.bregman.figure.scene.FigureStyle;
import org.bregman.model.Item;
import org.bregman.model.Scenario;
import org.bregman.solver.Center;
import org.bregman.solver.Operator;
import org.bregman.study.ResultRequest;
import org.bregman.study.Study;

/** The panels of a scenario's figure, as its view settings describe them: its own picture, further views of it, and other scenarios. */
public final class Panels {
    /** The further views, each as a setting such as center=forward, with a line for each. */
    public static final String VIEWS = "panelViews";

    /** The ids of the other scenarios, with a line for each. */
    public static final String SCENARIOS = "panelScenarios";

    /**
     * A further view that can be asked for.
     *
     * @param setting its line in {@link #VIEWS}
     */
    public record View(String setting, String title) {}

    private Panels() {}

    /** The picture of a scenario as it was saved. */
    public static Figure solved(Scenario scenario) {
        return solved(Study.of(scenario), scenario.view());
    }

    /** That of a study, which keeps what it has found, under any view settings. */
    public static Figure solved(Study study, Map<String, String> view) {
        Settings settings = new Settings(view, study.layout());
        Map<Operator, Center> centers = study.compare(
                        ResultRequest.of(Operator.FOUR, 0).only(settings.only()))
                .centers();
        return new Figure(study, centers, settings, Optional.empty(), 1, 1);
    }

    /** The same picture for the other centers, and the other pictures. */
    public static List<View> views(Figure figure) {
        Settings settings = figure.settings();
        Picture own = Pictures.chosen(settings, figure.table());
        Stream<View> centers = Operator.FOUR.stream()
                .filter(operator -> own.isAboutOneCenter() && operator != settings.operator())
                .map(operator -> new View(
                        "center=" + operator.id(),
                        own.title() + ", " + operator.title().toLowerCase(Locale.ROOT)));
        Stream<View> pictures = Pictures.ALL.stream()
                .filter(picture -> picture != own && settings.offers(picture, figure.table()))
                .map(picture -> new View("picture=" + picture.id(), picture.title()));
        return Stream.concat(centers, pictures).toList();
    }

    /** Those of the items that a scenario's figure also shows. One that has been deleted is left out. */
    public static List<Scenario> others(Map<String, String> view, List<? extends Item> items) {
        return view.getOrDefault(SCENARIOS, "")
                .lines()
                .flatMap(id ->
                        items.stream().filter(item -> item.id().equals(id)).limit(1))
                .filter(Scenario.class::isInstance)
                .map(Scenario.class::cast)
                .toList();
    }

    /** Each has its saved zoom. The other scenarios take the first one's names, titles and ranges, so that one legend serves all. */
    public static List<Drawing> of(Figure first, List<Scenario> others) {
        List<Figure> figures = new ArrayList<>(List.of(first));
        FigureStyle style = first.settings().style();
        style.get(VIEWS)
                .lines()
                .map(line -> line.split("=", 2))
                .filter(pair -> pair.length == 2)
                .forEach(pair -> figures.add(changed(first, Map.of(pair[0], pair[1]))));
        if (figures.stream()
                        .map(figure -> figure.settings().operator())
                        .distinct()
                        .count()
                > 1) {
            figures.replaceAll(Panels::withOwnCenter);
        }
        Map<String, String> shared = new HashMap<>(Map.of(FigureStyle.MATH, style.get(FigureStyle.MATH)));
        for (String prefix : List.of(FigureStyle.NAME, FigureStyle.TITLE, FigureStyle.LIMITS)) {
            style.named(prefix).forEach(id -> shared.put(prefix + id, style.get(prefix + id)));
        }
        others.forEach(other -> figures.add(changed(solved(other), shared)));
        return figures.stream()
                .map(figure -> Pictures.drawing(figure.with(figure.settings(), SavedZoom.of(figure))))
                .toList();
    }

    /** Where panels differ in their center, each shows just that one. */
    private static Figure withOwnCenter(Figure figure) {
        Operator own = figure.settings().operator();
        return new Figure(
                figure.study(),
                Map.of(own, figure.study().centers(List.of(own)).get(own)),
                figure.settings(),
                figure.framing(),
                figure.width(),
                figure.height());
    }

    /** With some settings replaced. */
    public static Figure changed(Figure figure, Map<String, String> settings) {
        Map<String, String> values = new HashMap<>(figure.settings().values());
        values.putAll(settings);
        return figure.with(new Settings(values, figure.study().layout()), figure.framing());
    }
}
