package org.bregman.figure.export;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.bregman.base.InputException;
import org.bregman.figure.scene.Drawing;
import org.bregman.figure.scene.FigureStyle;
import org.bregman.figure.scene.Ink;
import org.bregman.figure.scene.Legend;
import org.bregman.figure.scene.Lettering;
import org.bregman.figure.scene.Scene;
import org.bregman.figure.scene.Shape;
import org.bregman.figure.text.MathLabel;

/**
 * A finished figure: its panels with their axes, and one legend. Every format draws these shapes.
 *
 * @param scenes those of the panels
 */
public record Page(Paper paper, List<Shape> shapes, List<Scene> scenes) {
    /** The line above a panel, for its letter. */
    private static final int CAPTION = 17;

    /** The largest parts of the page that a legend takes below, and beside. */
    private static final double BELOW = 0.5;

    private static final double BESIDE = 0.42;

    /** The side of a first rough drawing, which tells the legend and the axes. */
    private static final int TRIAL = 120;

    /** Draws the panels anew to fill the paper. */
    public static Page of(List<Drawing> panels, FigureStyle style, Paper paper) {
        int[] grid = grid(panels.size(), style);
        int width = (int) (paper.width() / paper.unit() + 1e-6);
        int height = (int) (paper.height() / paper.unit() + 1e-6);
        List<Scene> trials =
                panels.stream().map(panel -> panel.draw(TRIAL, TRIAL)).toList();
        Page page = of(panels, trials, grid, style, paper, width, height);
        // A curve that was too small to be found in the trial may have added a key.
        return keys(page.scenes).equals(keys(trials))
                ? page
                : of(panels, page.scenes, grid, style, paper, width, height);
    }

    private static int[] grid(int count, FigureStyle style) {
        if (count > FigureStyle.MOST_PANELS) {
            throw new InputException(
                    "A figure has at most " + FigureStyle.MOST_PANELS + " panels, and these are " + count + ".");
        }
        int columns = count <= 3 ? count : (int) Math.ceil(Math.sqrt(count));
        int[] grid = style.grid().filter(any -> count > 1).orElse(new int[] {columns, Math.ceilDiv(count, columns)});
        if (grid[0] * grid[1] < count) {
            throw new InputException(
                    count + " panels do not fit into " + grid[0] + "x" + grid[1] + ". Give more columns or rows.");
        }
        return grid;
    }

    private static Page of(
            List<Drawing> panels,
            List<Scene> trials,
            int[] grid,
            FigureStyle style,
            Paper paper,
            int width,
            int height) {
        Lettering lettering = style.lettering();
        List<Scene.Key> keys = style.legend() == FigureStyle.LegendPlace.NONE ? List.of() : keys(trials);
        boolean right = style.legend() == FigureStyle.LegendPlace.RIGHT;
        int beside = right ? (int) Math.min(BESIDE * width, Legend.widest(keys, lettering)) : 0;
        Legend legend =
                Legend.within(keys, right ? beside : width, right ? height : (int) (BELOW * height), lettering, right);
        int below = right ? 0 : legend.height();
        int cellWidth = (width - beside) / grid[0];
        int cellHeight = (height - below) / grid[1];
        int above = panels.size() > 1 ? CAPTION : 0;
        List<Shape> shapes = new ArrayList<>();
        List<Scene> scenes = new ArrayList<>();
        for (int k = 0; k < panels.size(); k++) {
            Panel panel = Panel.of(panels.get(k), trials.get(k), cellWidth, cellHeight - above);
            int x = k % grid[0] * cellWidth;
            int y = k / grid[0] * cellHeight;
            panel.shapes().forEach(shape -> shapes.add(shape.moved(x, y + above)));
            if (above > 0) {
                String heading = hasOneHeading(trials) ? "" : " " + panel.scene().heading;
                shapes.add(new Shape.Caption(
                        x + 4, y + CAPTION / 2.0 + 1, "(" + letter(k) + ")" + heading, Ink.TEXT, false));
            }
            scenes.add(panel.scene());
        }
        legend.shapes()
                .forEach(shape -> shapes.add(shape.moved(
                        right ? width - beside : 0, right ? (height - legend.height()) / 2.0 : height - below)));
        return new Page(paper, shapes, scenes);
    }

    private static String letter(int panel) {
        return Character.toString('a' + panel);
    }

    private static boolean hasOneHeading(List<Scene> scenes) {
        return scenes.stream().map(scene -> scene.heading).distinct().count() == 1;
    }

    /** Each key once. One that not all panels have says which do. */
    private static List<Scene.Key> keys(List<Scene> scenes) {
        Map<Scene.Key, Set<String>> owners = new LinkedHashMap<>();
        for (int k = 0; k < scenes.size(); k++) {
            for (Scene.Key key : hasOneHeading(scenes) ? scenes.get(k).legend() : scenes.get(k).legend) {
                owners.computeIfAbsent(key, any -> new TreeSet<>()).add(letter(k));
            }
        }
        List<Scene.Key> keys = new ArrayList<>();
        owners.forEach((key, letters) -> keys.add(
                letters.size() == scenes.size()
                        ? key
                        : key.withText(key.text() + " (" + String.join(", ", letters) + ")")));
        return keys;
    }

    /** What the author should know of how the labels came out. */
    public List<String> notes() {
        return shapes.stream()
                .filter(Shape.Caption.class::isInstance)
                .map(Shape.Caption.class::cast)
                .filter(caption -> caption.lettering().hasMath(caption.text()))
                .flatMap(caption -> MathLabel.notUnderstood(caption.text()).stream())
                .distinct()
                .map(
                        formula -> InputException.quote(formula)
                                + " stays text, since it is not among the mathematics that a label can hold. The manual's page Figures lists that.")
                .toList();
    }
}
