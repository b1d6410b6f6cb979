package org.bregman.figure.export;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.bregman.figure.drawing.Settings;
import org.bregman.figure.pictures.Panels;
import org.bregman.figure.races.GapChart;
import org.bregman.figure.races.RaceFigure;
import org.bregman.figure.scene.Drawing;
import org.bregman.figure.scene.FigureStyle;
import org.bregman.model.Item;
import org.bregman.model.Problem;
import org.bregman.solver.Operator;
import org.bregman.study.Proving;
import org.bregman.study.ResultKind;
import org.bregman.study.ResultRequest;
import org.bregman.study.ScenarioQuestion;
import org.bregman.study.Study;
import org.bregman.study.runs.Race;

/** What a report shows of the items of a workspace: the results and the figure that their view settings ask for. */
public record ItemFigures(List<Item> workspace, boolean forLatex) {
    /** For a figure whose author has chosen no size: the width of a page's text. */
    private static final Map<String, String> ON_A_PAGE =
            Map.of(FigureStyle.SIZE, "150x105mm", FigureStyle.FONT_SIZE, "9");

    public static ScenarioQuestion question(Study study) {
        Settings settings = new Settings(study.source().view(), study.layout());
        ResultRequest request =
                ResultRequest.of(Operator.FOUR, 0).withClassicalFor(study).withProofs(Proving.isWithinLimits(study));
        request = settings.wantsBalls() ? request.withSummaries() : request.withSummariesForWantOfCenters();
        List<ResultKind> only = settings.byLabel().map(List::of).orElse(settings.only());
        return new ScenarioQuestion(
                request.only(only), settings.coordinates(), settings.byLabel().isPresent(), false, false);
    }

    private String markup(List<Drawing> panels, Item item) {
        Map<String, String> view = new HashMap<>(item.view().containsKey(FigureStyle.SIZE) ? Map.of() : ON_A_PAGE);
        view.putAll(item.view());
        FigureStyle style = new FigureStyle(view);
        return forLatex
                ? TikzWriter.of(FigureFormat.TIKZ.page(panels, style))
                : SvgWriter.of(FigureFormat.SVG.page(panels, style));
    }

    /** As TikZ or as SVG. */
    public String of(Study study) {
        Map<String, String> view = study.source().view();
        return markup(Panels.of(Panels.solved(study, view), Panels.others(view, workspace)), study.source());
    }

    /** The paths in the plane, and otherwise the chart of the gap. */
    public String of(Race race) {
        Problem problem = race.problem();
        Drawing drawing = problem.statement().dimension() == 2
                ? new RaceFigure(race, race.runs().stream().findFirst(), 0, Optional.empty())
                : new FigureStyle(problem.view()).over(new GapChart(race.runs(), false));
        return markup(List.of(drawing), problem);
    }
}
