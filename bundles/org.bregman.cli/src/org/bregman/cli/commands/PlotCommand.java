package org.bregman.cli.commands;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bregman.cli.options.FigureOptions;
import org.bregman.cli.options.InputOptions;
import org.bregman.cli.options.OnlyOption;
import org.bregman.cli.options.RacePlotOptions;
import org.bregman.cli.terminal.Terminal;
import org.bregman.cli.terminal.UsageException;
import org.bregman.figure.drawing.Picture;
import org.bregman.figure.drawing.Settings;
import org.bregman.figure.export.FigureFormat;
import org.bregman.figure.export.Page;
import org.bregman.figure.pictures.Panels;
import org.bregman.figure.pictures.Pictures;
import org.bregman.figure.races.RaceFigure;
import org.bregman.figure.scene.Drawing;
import org.bregman.figure.scene.FigureStyle;
import org.bregman.model.Item;
import org.bregman.model.Problem;
import org.bregman.model.Scenario;
import org.bregman.model.tables.PointTable;
import org.bregman.solver.Operator;
import org.bregman.study.Study;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code bregman plot}. */
@Command(description = "Draw a figure as PDF, SVG, PNG or TikZ. No display is needed.", sortOptions = false)
public final class PlotCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FIGURE",
            description = "A name that ends in " + FigureFormat.ENDINGS + ".")
    Path output = Path.of("");

    @Mixin
    FigureOptions figure = new FigureOptions();

    @Option(
            names = "--picture",
            paramLabel = "NAME",
            completionCandidates = PictureNames.class,
            description =
                    "${COMPLETION-CANDIDATES}. Default: a scenario's own, else the one that suits the points. For a problem in the plane, starts shows what the first method does from each start.")
    List<String> pictures = new ArrayList<>();

    @Option(names = "--axes", paramLabel = "J,K", description = "The two coordinates of a plane or a map.")
    @Nullable
    String axes;

    @Option(names = "--slice", paramLabel = "A,B,C", description = "The three points of a slice.")
    @Nullable
    String slice;

    @Option(names = "--moving", paramLabel = "I", description = "The point that a map moves.")
    @Nullable
    String moving;

    @Option(
            names = "--center",
            paramLabel = "ID",
            description = "The center of a map, or of the balls in space. A map also takes all.")
    List<String> centers = new ArrayList<>();

    @Option(
            names = "--hide",
            paramLabel = "LAYER",
            split = ",",
            description =
                    "Any of points, centers, labels, spheres, domain; backward-set, forward-set, or bisectors for both; point-hull, gradient-hull, or hull for both.")
    List<Settings.Layer> hidden = new ArrayList<>();

    @Option(
            names = "--show",
            paramLabel = "LAYER",
            split = ",",
            description = "In the plane, any of backward-voronoi, forward-voronoi, delaunay.")
    List<Settings.Layer> shown = new ArrayList<>();

    @Option(names = "--balls", description = "Draw the balls, centroids and fits, also where there is a circumcenter.")
    boolean balls;

    @Mixin
    OnlyOption only = new OnlyOption();

    @Option(names = "--yaw", paramLabel = "DEGREES", description = "Turns the view of space.")
    @Nullable
    Double yaw;

    @Option(names = "--pitch", paramLabel = "DEGREES", description = "Tilts the view of space.")
    @Nullable
    Double pitch;

    @Option(names = "--free-scale", description = "Let the two axes have different scales.")
    boolean freeScale;

    @Mixin
    RacePlotOptions race = new RacePlotOptions();

    @Mixin
    InputOptions input = new InputOptions();

    /** The pictures, for the help. */
    static final class PictureNames implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Pictures.ALL.stream().map(Picture::id).iterator();
        }
    }

    public PlotCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        FigureFormat format = FigureFormat.of(output)
                .orElseThrow(() -> new UsageException("--output must end in " + FigureFormat.ENDINGS + "."));
        Map<String, String> chosen = figure.settings(format);
        List<Item> items = input.panels(terminal).stream()
                .map(item -> item.withView(figure.withoutZoom(item.view())).withView(chosen))
                .toList();
        UsageException.require(
                items.size() == 1 || items.stream().allMatch(Scenario.class::isInstance),
                "Panels are of scenarios. Draw a problem by itself.");
        List<Drawing> panels = switch (items.getFirst()) {
            case Scenario first ->
                panels(items.stream().map(Scenario.class::cast).toList());
            case Problem problem -> List.of(drawing(problem));
        };
        Page page = format.page(panels, new FigureStyle(items.getFirst().view()));
        figure.requireUsed(page);
        format.write(page, output);
        page.notes().forEach(terminal::say);
        return 0;
    }

    private List<Drawing> panels(List<Scenario> scenarios) {
        UsageException.require(!race.isUsed(), "--method, --gap, --distance and --step go with a feasibility problem.");
        UsageException.require(
                pictures.size() <= 1 || centers.size() <= 1,
                "Give several of --picture, or several of --center, but not of both.");
        UsageException.require(
                scenarios.size() == 1 || pictures.size() <= 1 && centers.size() <= 1,
                "With several of --scenario, give at most one --picture and one --center.");
        Study first = Study.of(scenarios.getFirst());
        Map<String, String> view = view(first);
        if (scenarios.size() == 1) {
            return Panels.of(Panels.solved(first, view), Panels.others(view, input.workspaceItems()));
        }
        view.remove(Panels.VIEWS);
        List<Scenario> others = scenarios.stream()
                .skip(1)
                .map(other -> (Scenario) other.withView(view(Study.of(other))))
                .toList();
        return Panels.of(Panels.solved(first, view), others);
    }

    private Drawing drawing(Problem problem) {
        boolean starts = List.copyOf(RaceFigure.STARTS.values()).equals(pictures);
        UsageException.require(
                !starts || problem.statement().dimension() == 2, "--picture starts needs a problem in the plane.");
        UsageException.require(
                Stream.of(slice, moving, yaw, pitch).allMatch(Objects::isNull)
                        && (starts || pictures.isEmpty())
                        && centers.isEmpty()
                        && hidden.isEmpty()
                        && shown.isEmpty()
                        && !balls
                        && only.kinds().isEmpty(),
                "A problem is drawn with --axes, --free-scale, --method, --gap, --distance, --step and --picture starts; the other options are for points.");
        Map<String, String> view = new HashMap<>(freeScale ? Map.of("equalScale", "false") : Map.of());
        indices(view, "axes", axes, 2, problem.statement().dimension());
        view.putAll(starts ? RaceFigure.STARTS : Map.of());
        return race.drawing((Problem) problem.withView(view), axes != null, terminal);
    }

    private Map<String, String> view(Study study) {
        Scenario scenario = study.scenario();
        PointTable points = scenario.points();
        Settings offer = new Settings(Map.of(), study.layout());
        Map<String, String> view = new HashMap<>(scenario.view());

        for (String picture : pictures.reversed()) {
            Picture chosen = Pictures.of(id(picture))
                    .orElseThrow(() -> new UsageException(
                            "--picture must be one of " + String.join(", ", new PictureNames()) + "."));
            UsageException.require(
                    offer.offers(chosen, points),
                    "There is no picture " + chosen.id() + " of " + points.count() + " points in dimension "
                            + points.dimension()
                            + chosen.need().map(need -> ": " + need).orElse("") + ".");
            view.put("picture", chosen.id());
        }
        if (pictures.isEmpty() && axes != null) {
            view.put("picture", Pictures.PLANE.id());
        }
        indices(view, "axes", axes, 2, points.dimension());
        indices(view, "slice", slice, 3, points.count());
        indices(view, "moving", moving, 1, points.count());
        List<String> further = Stream.concat(
                        pictures.stream().skip(1).map(picture -> "picture=" + id(picture)),
                        centers.stream().skip(1).map(center -> "center=" + center))
                .toList();
        if (!further.isEmpty()) {
            view.put(Panels.VIEWS, String.join("\n", further));
        }
        for (String center : centers.reversed()) {
            boolean all = center.equals(Settings.ALL_CENTERS)
                    && Pictures.chosen(new Settings(view, study.layout()), points)
                            .offersAllCenters();
            UsageException.require(
                    all
                            || Operator.FOUR.stream()
                                    .anyMatch(operator -> operator.id().equals(center)),
                    "--center must be backward, backward-pseudo, forward or forward-pseudo, or all with --picture map.");
            view.put("center", center);
        }
        if (!hidden.isEmpty()) {
            view.put("hidden", hidden.stream().map(Settings::id).collect(Collectors.joining(",")));
        }
        if (!shown.isEmpty()) {
            UsageException.require(
                    shown.stream().allMatch(Settings.Layer::isExtra),
                    "--show takes backward-voronoi, forward-voronoi or delaunay.");
            view.put("shown", shown.stream().map(Settings::id).collect(Collectors.joining(",")));
        }
        if (!only.kinds().isEmpty()) {
            view.putAll(Settings.choosing(only.kinds()));
        }
        if (balls) {
            view.put("results", "balls");
        }
        if (yaw != null) {
            view.put("yaw", yaw.toString());
        }
        if (pitch != null) {
            view.put("pitch", pitch.toString());
        }
        if (freeScale) {
            view.put("equalScale", "false");
        }
        return view;
    }

    private static String id(String picture) {
        return picture.toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static void indices(Map<String, String> view, String key, @Nullable String given, int count, int limit) {
        if (given == null) {
            return;
        }
        String[] parts = given.split(",");
        UsageException.require(
                parts.length == count
                        && Arrays.stream(parts)
                                        .filter(part ->
                                                part.matches("[1-9]\\d{0,8}") && Integer.parseInt(part) <= limit)
                                        .distinct()
                                        .count()
                                == count,
                "--" + key + " takes " + (count == 1 ? "a number" : count + " different numbers") + " from 1 to "
                        + limit + ".");
        view.put(key, given);
    }
}
