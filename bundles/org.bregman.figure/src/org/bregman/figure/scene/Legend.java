package org.bregman.figure.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A legend laid out in lines of some width. */
public record Legend(List<Shape> shapes, int height) {
    private static final int LINE = 17;
    private static final int LEFT = 6;
    private static final int GAP = 11;

    /** TeX sets a formula wider than we do. */
    private static final int AFTER_MATH = 20;

    private static double indent(Scene.Key key) {
        if (key.marker() != null) {
            return 19;
        }
        return key.pen() != null ? 24 : 0;
    }

    /** The width at which no entry is broken. */
    public static int widest(List<Scene.Key> keys, Lettering lettering) {
        return LEFT
                + 1
                + (int) keys.stream()
                        .mapToDouble(key -> indent(key) + lettering.width(key.text()))
                        .max()
                        .orElse(0);
    }

    /** Entries follow each other in a line, unless they are stacked. */
    public static Legend of(List<Scene.Key> keys, int width, Lettering lettering, boolean stacked) {
        List<Shape> shapes = new ArrayList<>();
        double x = LEFT;
        double y = LINE / 2.0 + 3;
        for (Scene.Key key : keys) {
            double indent = indent(key);
            if (x > LEFT && (stacked || x + indent + lettering.width(key.text()) > width)) {
                x = LEFT;
                y += LINE;
            }
            sample(key, x, y).ifPresent(shapes::add);
            List<String> lines = broken(key.text(), width - LEFT - indent, lettering);
            for (int k = 0; k < lines.size(); k++) {
                shapes.add(lettering.caption(x + indent, y + k * LINE, lines.get(k), Ink.TEXT));
            }
            y += (lines.size() - 1) * LINE;
            x += indent + lettering.width(lines.getLast()) + (lettering.hasMath(key.text()) ? AFTER_MATH : GAP);
        }
        return new Legend(shapes, keys.isEmpty() ? 0 : (int) (y + LINE / 2.0 + 3));
    }

    private static Optional<Shape> sample(Scene.Key key, double x, double y) {
        Marker marker = key.marker();
        Pen pen = key.pen();
        if (marker != null) {
            return Optional.of(marker.at(
                    x + 8, y, Math.min(-1, 7 - marker.radius()), key.hollow(), pen == null ? marker.ink() : pen.ink()));
        }
        if (pen == null) {
            return Optional.empty();
        }
        return Optional.of(
                pen.isFill()
                        ? Shape.rectangle(x + 3, y - 6, x + 19, y + 6, pen)
                        : new Shape.Stroke(new double[] {x, y, x + 19, y}, pen, false));
    }

    /** Breaks a text between words, but not within a formula. */
    private static List<String> broken(String text, double width, Lettering lettering) {
        List<String> lines = new ArrayList<>();
        for (String word : text.split(" ", -1)) {
            boolean joins = !lines.isEmpty()
                    && (lettering.width(lines.getLast() + " " + word) <= width
                            || lettering.hasMath(text)
                                    && lines.getLast()
                                                            .chars()
                                                            .filter(c -> c == '$')
                                                            .count()
                                                    % 2
                                            == 1);
            lines.add(joins ? lines.removeLast() + " " + word : word);
        }
        return lines;
    }

    /** The same in at most so many pixels of height. If keys must go, the last entry says how many. */
    public static Legend within(List<Scene.Key> keys, int width, int height, Lettering lettering, boolean stacked) {
        Legend legend = of(keys, width, lettering, stacked);
        // A heading goes first, then the last keys.
        List<Scene.Key> rest = keys.stream()
                .dropWhile(key ->
                        key.marker() == null && key.pen() == null && key.text().endsWith(":"))
                .toList();
        for (int kept = rest.size(); kept > 0 && legend.height > Math.max(height, LINE + 6); kept--) {
            List<Scene.Key> fewer = new ArrayList<>(rest.subList(0, kept));
            if (kept < rest.size()) {
                fewer.add(new Scene.Key("+" + (rest.size() - kept), null, null));
            }
            legend = of(fewer, width, lettering, stacked);
        }
        return legend;
    }
}
