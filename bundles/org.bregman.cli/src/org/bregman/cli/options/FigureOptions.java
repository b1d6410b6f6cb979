package org.bregman.cli.options;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.bregman.base.InputException;
import org.bregman.cli.terminal.UsageException;
import org.bregman.figure.export.FigureFormat;
import org.bregman.figure.export.Page;
import org.bregman.figure.export.Paper;
import org.bregman.figure.pictures.SavedZoom;
import org.bregman.figure.scene.FigureStyle;
import org.bregman.figure.scene.Labels;
import org.bregman.figure.scene.Scene;
import picocli.CommandLine.Option;

/** The options that make a picture a figure for a paper. They become view settings, and override the saved ones. */
public final class FigureOptions {
    @Option(
            names = "--size",
            paramLabel = "WxH",
            description = "Like 84x63mm, in mm, cm, in or pt; bare numbers are pixels. Default: " + Paper.COLUMN
                    + ", one column of a journal.")
    String size = "";

    @Option(names = "--font-size", paramLabel = "POINTS", description = "Of the labels. Default on paper: 8.")
    String fontSize = "";

    @Option(names = "--limits", paramLabel = "AXIS=FROM:TO", description = "The range of an axis, like x1=0:3.")
    Map<String, String> limits = new LinkedHashMap<>();

    @Option(names = "--title", paramLabel = "AXIS=TEXT", description = "The title of an axis.")
    Map<String, String> titles = new LinkedHashMap<>();

    @Option(names = "--legend", paramLabel = "PLACE", description = "below (default), right or none.")
    String legend = "";

    @Option(
            names = "--name",
            paramLabel = "ID=TEXT",
            description = "What a result, a set or a method is called. The name also labels it in the picture.")
    Map<String, String> names = new LinkedHashMap<>();

    @Option(
            names = "--offset",
            paramLabel = "ID=X,Y",
            description =
                    "Moves the label of a name, or of point1, point2, ..., right and down from its mark. 12 is one font size.")
    Map<String, String> offsets = new LinkedHashMap<>();

    @Option(names = "--math", description = "Typeset what stands between dollar signs in labels.")
    boolean math;

    @Option(
            names = "--radius",
            paramLabel = "R",
            description = "In space, draw the balls of this radius about the points.")
    String radius = "";

    @Option(
            names = "--panels",
            paramLabel = "COLUMNSxROWS",
            description = "How to arrange the panels that come from more than one --scenario, --picture or --center.")
    String panels = "";

    /** Throws {@link UsageException} for a value that makes no sense. */
    public Map<String, String> settings(FigureFormat format) {
        Map<String, String> view = new HashMap<>(Map.of(
                FigureStyle.SIZE,
                size,
                FigureStyle.FONT_SIZE,
                fontSize,
                FigureStyle.LEGEND,
                legend,
                FigureStyle.MATH,
                math ? "true" : "",
                FigureStyle.RADIUS,
                radius,
                FigureStyle.PANELS,
                panels));
        view.values().removeIf(String::isEmpty);
        Map.of(
                        FigureStyle.LIMITS,
                        limits,
                        FigureStyle.TITLE,
                        titles,
                        FigureStyle.NAME,
                        names,
                        FigureStyle.OFFSET,
                        offsets)
                .forEach((prefix, given) -> given.forEach((id, value) -> view.put(prefix + id, value)));
        FigureStyle style = new FigureStyle(view);
        try {
            style.check();
        } catch (InputException e) {
            throw new UsageException(e.getMessage());
        }
        try {
            Paper.of(style, format);
        } catch (InputException e) {
            throw new UsageException("--size or --font-size: " + e.getMessage());
        }
        return view;
    }

    /** A range that is given takes the place of a saved zoom. */
    public Map<String, String> withoutZoom(Map<String, String> saved) {
        return saved.keySet().stream()
                .filter(key -> !limits.isEmpty() && key.startsWith(SavedZoom.PREFIX))
                .collect(Collectors.toMap(key -> key, key -> ""));
    }

    /** Throws {@link UsageException} if an option names something that the figure does not have. */
    public void requireUsed(Page page) {
        List<Scene> scenes = page.scenes();
        Set<String> axes = new LinkedHashSet<>();
        Set<String> subjects = new LinkedHashSet<>();
        for (Scene scene : scenes) {
            axes.addAll(scene.axes);
            scene.subjects.forEach(subject -> subjects.add(subject.id()));
        }
        require("--limits", limits.keySet(), axes);
        require("--title", titles.keySet(), axes);
        require("--name", names.keySet(), subjects);
        Set<String> labels = new LinkedHashSet<>();
        for (Scene scene : scenes) {
            scene.style().named(FigureStyle.NAME).stream()
                    .filter(subjects::contains)
                    .forEach(labels::add);
            scene.marks.stream()
                    .filter(mark -> !mark.label().isEmpty())
                    .forEach(mark -> labels.add(Labels.ofPoint(mark.index())));
        }
        require("--offset", offsets.keySet(), labels);
        UsageException.require(
                radius.isEmpty() || scenes.stream().anyMatch(scene -> scene.axes.size() == 3),
                "--radius goes with --picture space.");
        UsageException.require(
                panels.isEmpty() || scenes.size() > 1,
                "--panels goes with more than one --scenario, --picture or --center.");
    }

    private static void require(String option, Set<String> given, Set<String> known) {
        for (String id : given) {
            UsageException.require(
                    known.contains(id),
                    option + ": this figure has no " + InputException.quote(id) + ". It has: "
                            + (known.isEmpty() ? "none" : String.join(", ", known)) + ".");
        }
    }
}
