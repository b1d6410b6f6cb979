package org.bregman.figure.pictures;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import org.bregman.figure.scene.Ink;
import org.bregman.figure.scene.Marker;
import org.bregman.figure.scene.Pen;
import org.bregman.figure.scene.Scene;
import org.bregman.figure.scene.Shape;
import org.bregman.figure.scene.Viewport;
import org.bregman.solver.Center;
import org.bregman.solver.Solver;

/** Moves one point over a coordinate plane, and colors each place by what becomes of one center. */
final class ExistenceMap {
    private static final int COARSEST = 32;
    private static final int FINEST = 4;

    private enum Outcome {
        UNIQUE("One center", Ink.GREEN),
        FAMILY("A family", Ink.SKY),
        INCONSISTENT("None: inconsistent", Ink.PURPLE),
        OUTSIDE("None: outside the domain", Ink.AMBER),
        UNDEFINED("Undefined", Ink.MUTED),
        UNDECIDED("Undecided", Ink.VERMILION);
        private final String text;
        private final Pen pen;

        Outcome(String text, Ink ink) {
            this.text = text;
            pen = Pen.fill(ink, 0.38);
        }

        static Outcome of(Center center) {
            return center instanceof Center.Empty empty
                    ? (empty.reason() == Center.Reason.INCONSISTENT ? INCONSISTENT : OUTSIDE)
                    : valueOf(center.status().toUpperCase(Locale.ROOT));
        }
    }

    private final Figure figure;
    private final Plane plane;
    private final Scene.Framing framing;
    private final int moving;

    ExistenceMap(Figure figure) {
        this.figure = figure;
        plane = Plane.of(figure, Settings.Kind.MAP);
        moving = figure.settings().moving(figure.points().length);
        framing = figure.frame(
                () -> {
                    Viewport tight = Viewport.around(
                                    Arrays.stream(figure.points())
                                            .map(plane::placeOf)
                                            .toList(),
                                    1,
                                    1,
                                    figure.settings().equalScale())
                            .zoomed(0.5, 0.5, 0.5);
                    return List.of(
                            new double[] {tight.left(), tight.bottom()}, new double[] {tight.right(), tight.top()});
                },
                figure.settings().equalScale());
    }

    Scene draw(Consumer<Scene> drafts) {
        Viewport v = framing.viewport();
        for (int size = COARSEST; ; size /= 2) {
            Outcome[][] cells = new Outcome[Math.ceilDiv(v.height(), size)][Math.ceilDiv(v.width(), size)];
            for (int j = 0; j < cells.length; j++) {
                for (int i = 0; i < cells[j].length; i++) {
                    double[][] points = figure.points().clone();
                    points[moving] = plane.embed(v.x((i + 0.5) * size), v.y((j + 0.5) * size));
                    cells[j][i] = Outcome.of(Solver.standard()
                            .analyze(figure.f(), points)
                            .center(figure.settings().operator()));
                }
            }
            if (size == FINEST) {
                return scene(cells, size);
            }
            drafts.accept(scene(cells, size));
        }
    }

    private Scene scene(Outcome[][] cells, int size) {
        Viewport v = framing.viewport();
        Scene scene = new Scene(framing, plane.title(0, figure.table()), plane.title(1, figure.table()));
        Set<Outcome> seen = EnumSet.noneOf(Outcome.class);
        for (int top = 0; top < cells.length; ) {
            int bottom = top + 1;
            while (bottom < cells.length && Arrays.equals(cells[bottom], cells[top])) {
                bottom++;
            }
            for (int left = 0; left < cells[top].length; ) {
                Outcome outcome = cells[top][left];
                int right = left + 1;
                while (right < cells[top].length && cells[top][right] == outcome) {
                    right++;
                }
                scene.curves.add(new Scene.Curve(
                        outcome.text,
                        Shape.rectangle(
                                        v.x(left * size),
                                        v.y(top * size),
                                        v.x(right * size),
                                        v.y(bottom * size),
                                        outcome.pen)
                                .xy(),
                        outcome.pen,
                        true));
                seen.add(outcome);
                left = right;
            }
            top = bottom;
        }
        figure.mark(scene, plane::placeOf, point -> plane.isOff(point, 1e-6 * (v.right() - v.left())));
        Marker own = Marker.of(figure.settings().operator());
        scene.marks.removeIf(mark -> mark.index() < 0 && mark.marker() != own);
        scene.legend.removeIf(key -> key.marker() != null && key.marker() != own);
        scene.key("With " + figure.table().label(moving) + " moved there:", null);
        seen.forEach(outcome -> scene.key(outcome.text, outcome.pen));
        scene.placer = plane::moved;
        return scene;
    }
}
