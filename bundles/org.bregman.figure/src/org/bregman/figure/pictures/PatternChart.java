package org.bregman.figure.pictures;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.bregman.base.Wording;
import org.bregman.figure.drawing.ExistencePattern;
import org.bregman.figure.scene.Drawing;
import org.bregman.figure.scene.Pen;
import org.bregman.figure.scene.Scene;
import org.bregman.figure.scene.Shape;
import org.bregman.figure.scene.Viewport;
import org.bregman.study.search.SearchResult;

/** How the sets of a search fall among the patterns of which centers exist: a bar for each, the commonest first. */
public record PatternChart(SearchResult result) implements Drawing {
    private static final double BAR = 0.7;

    @Override
    public Scene draw(int width, int height) {
        Map<ExistencePattern, Long> counts = new LinkedHashMap<>();
        result.patterns()
                .forEach(tally -> counts.merge(ExistencePattern.of(tally.statuses()), tally.count(), Long::sum));
        List<ExistencePattern> order = counts.keySet().stream()
                .sorted(Comparator.comparingLong(pattern -> -counts.get(pattern)))
                .toList();
        double top = order.isEmpty() ? 1 : counts.get(order.getFirst());
        Scene scene = new Scene(
                new Scene.Framing(
                        new Viewport(0.4, Math.max(4, order.size()) + 0.6, -0.03 * top, 1.2 * top, width, height),
                        new double[0]),
                "",
                "");
        scene.key("Which centers exist:", null);
        for (int k = 0; k < order.size(); k++) {
            ExistencePattern pattern = order.get(k);
            long count = counts.get(pattern);
            double[] outline = Shape.rectangle(k + 1 - BAR / 2, 0, k + 1 + BAR / 2, count, pattern.pen())
                    .xy();
            scene.curves.add(new Scene.Curve(pattern.title(), outline, pattern.pen(), true));
            scene.curves.add(new Scene.Curve(
                    pattern.title(), outline, Pen.line(pattern.pen().ink(), 1), true));
            scene.notes.add(new Scene.Note(k + 1, count + 0.09 * top, Wording.grouped(count)));
            scene.key(pattern.title() + ": " + result.share(count, 0), pattern.pen());
        }
        return scene;
    }
}
