package org.bregman.model.examples;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bregman.model.FunctionChoice;
import org.bregman.model.Scenario;
import org.bregman.model.tables.PointTable;

/** The paper's three figures, with the view settings that make them fit to print. */
final class FigureExamples {
    private static final String HOW = " File > Export > Figure shows its settings.";
    private static final String[] CORNER = {"1 1 1", "1 2 1", "1 1 2"};
    private static final List<String> LABELS = List.of("$x$", "$y$", "$z$");

    private static final Map<String, String> TYPESET = Map.of(
            "math", "true",
            "title.x1", "$x_1$",
            "title.x2", "$x_2$",
            "title.x3", "$x_3$",
            "name.backward", "$\\overleftarrow{CC}(S)$",
            "name.forward", "$\\overrightarrow{CC}(S)$");

    private FigureExamples() {}

    static List<Scenario> all() {
        return List.of(
                figure(
                        "6.4-sets",
                        "Two equidistant sets",
                        "negative-entropy",
                        "Example 6.4: each center is where its equidistant set meets the plane of the points.",
                        CORNER,
                        Map.of(
                                "only",
                                "backward,forward",
                                "hidden",
                                "spheres,gradient-hull",
                                "yaw",
                                "-40",
                                "pitch",
                                "22",
                                "limits.x2",
                                "1:2",
                                "limits.x3",
                                "1:2",
                                "name.backward-set",
                                "$\\overleftarrow{E}_f(S)$",
                                "name.forward-set",
                                "$\\overrightarrow{E}_f(S)$",
                                "offset.backward",
                                "-22,24",
                                "offset.forward",
                                "-34,-26")),
                figure(
                        "6.4-balls",
                        "Balls that meet",
                        "negative-entropy",
                        "Example 6.4: three balls meet in the backward center, and in a second panel three others in the forward one.",
                        CORNER,
                        Map.of(
                                "only",
                                "backward",
                                "hidden",
                                "bisectors,gradient-hull",
                                "yaw",
                                "-24",
                                "size",
                                "174x80mm",
                                "panelViews",
                                "center=forward",
                                "offset.backward",
                                "26,-34",
                                "offset.forward",
                                "26,-34",
                                "offset.point1",
                                "-14,4")),
                figure(
                        "6.3-balls",
                        "A pseudo-center",
                        "burg",
                        "Example 6.3, mended: the points are collinear, yet their balls meet in the hull of their gradients.",
                        new String[] {"1.5 2 3.5", "2 3 2.5", "2.5 4 1.5"},
                        Map.of(
                                "only",
                                "backward-pseudo",
                                "center",
                                "backward-pseudo",
                                "hidden",
                                "bisectors",
                                "size",
                                "84x84mm",
                                "yaw",
                                "-20",
                                "name.backward-pseudo",
                                "$\\overleftarrow{CC}^{ps}(S)$",
                                "offset.backward-pseudo",
                                "-84,18")));
    }

    private static Scenario figure(
            String id, String name, String function, String notes, String[] points, Map<String, String> view) {
        PointTable table = PointTable.typed(points);
        for (int i = 0; i < LABELS.size(); i++) {
            table = table.withRow(i, table.rows().get(i).withLabel(LABELS.get(i)));
        }
        Map<String, String> all = new HashMap<>(TYPESET);
        all.putAll(view);
        return new Scenario("example:" + id, name, "", notes + HOW, FunctionChoice.of(function), table, all);
    }
}
