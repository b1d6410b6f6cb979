package org.bregman.figure.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A legend laid out in lines of some width. */
public record Legend(List<Shape> shapes, int height) {
    private static final int LINE = 19;

    public static Legend of(List<Scene.Key> keys, int width) {
        List<Shape> shapes = new ArrayList<>();
        double x = 6;
        double y = LINE / 2.0 + 3;
        for (Scene.Key key : keys) {
            Marker marker = key.marker();
            Pen pen = key.pen();
            double indent = marker != null ? 19 : pen != null ? 24 : 0;
            double length = indent + Shape.Caption.width(key.text());
            if (x > 6 && x + length > width) {
                x = 6;
                y += LINE;
            }
            if (marker != null) {
                shapes.add(marker.at(
                        x + 8,
                        y,
                        Math.min(-1, 7 - marker.radius()),
                        key.hollow(),
                        pen == null ? marker.ink() : pen.ink()));
            } else if (pen != null) {
                shapes.add(
                        pen.isFill()
                                ? Shape.rectangle(x + 3, y - 6, x + 19, y + 6, pen)
                                : new Shape.Stroke(new double[] {x, y, x + 19, y}, pen, false));
            }
            shapes.add(new Shape.Caption(x + indent, y, key.text(), Ink.TEXT, false));
            x += length + 12;
        }
        return new Legend(shapes, (int) (y + LINE / 2.0 + 3));
    }

    /** The same in at most so many lines. If keys must go, the last entry says how many. */
    public static Legend of(List<Scene.Key> keys, int width, int mostLines) {
        Legend legend = of(keys, width);
        // A heading goes first, then the last keys.
        List<Scene.Key> rest = keys.stream()
                .dropWhile(key -> key.marker() == null && key.pen() == null)
                .toList();
        for (int kept = rest.size(); kept > 0 && legend.height > LINE * mostLines + 6; kept--) {
            legend = of(
                    Stream.concat(
                                    rest.stream().limit(kept),
                                    Stream.of(new Scene.Key("+" + (rest.size() - kept), null, null))
                                            .limit(rest.size() - kept))
                            .toList(),
                    width);
        }
        return legend;
    }
}
