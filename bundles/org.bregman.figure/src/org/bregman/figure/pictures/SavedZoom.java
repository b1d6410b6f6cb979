package org.bregman.figure.pictures;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.bregman.figure.drawing.Figure;
import org.bregman.figure.scene.Scene;
import org.bregman.figure.scene.Viewport;
import org.bregman.formula.Coordinates;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.support.Decimals;
import org.bregman.model.FunctionChoice;

/** The zoom of a picture as a view setting. It holds only while the picture is of the same function and coordinates. */
public final class SavedZoom {
    /** The ends of the two axes, and the pixels for which they were chosen. */
    private static final int OF_VIEWPORT = 6;

    /** The keys have the id of a picture after this. */
    public static final String PREFIX = "zoom.";

    private SavedZoom() {}

    private static String key(Figure figure) {
        return PREFIX
                + Pictures.chosen(figure.settings().under(figure.study().layout()), figure.table())
                        .id();
    }

    private static String subject(Figure figure) {
        FunctionChoice function = figure.study().scenario().function();
        Map<String, String> view = figure.settings().values();
        String facts = String.join(
                "|",
                function.id(),
                "" + function.conjugate(),
                "" + figure.table().dimension(),
                view.getOrDefault("axes", ""),
                view.getOrDefault("slice", ""));
        return Integer.toHexString(facts.hashCode()) + ":";
    }

    /** The setting that saves the figure's framing, or removes a saved one if it has none. */
    public static Map<String, String> setting(Figure figure) {
        return Map.of(
                key(figure),
                figure.framing().map(framing -> subject(figure) + text(framing)).orElse(""));
    }

    private static String text(Scene.Framing framing) {
        Viewport v = framing.viewport();
        return DoubleStream.concat(
                        DoubleStream.of(v.left(), v.right(), v.bottom(), v.top(), v.width(), v.height()),
                        DoubleStream.of(framing.box()))
                .mapToObj(Decimals::exact)
                .collect(Collectors.joining(","));
    }

    public static Optional<Scene.Framing> of(Figure figure) {
        String saved = figure.settings().style().get(key(figure));
        if (!saved.startsWith(subject(figure))) {
            return Optional.empty();
        }
        double[] t = Stream.of(saved.substring(subject(figure).length()).split(","))
                .mapToDouble(Coordinates::plain)
                .toArray();
        if (t.length < OF_VIEWPORT || !Vectors.isFinite(t) || t[0] >= t[1] || t[2] >= t[3] || t[4] < 1 || t[5] < 1) {
            return Optional.empty();
        }
        return Optional.of(new Scene.Framing(
                new Viewport(t[0], t[1], t[2], t[3], (int) t[4], (int) t[5]),
                Arrays.copyOfRange(t, OF_VIEWPORT, t.length)));
    }
}
