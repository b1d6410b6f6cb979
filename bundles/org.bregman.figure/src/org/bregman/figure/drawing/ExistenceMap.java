package org.bregman.figure.drawing;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.bregman.figure.scene.Ink;
import org.bregman.figure.scene.Marker;
import org.bregman.figure.scene.Pen;
import org.bregman.figure.scene.Regions;
import org.bregman.figure.scene.Scene;
import org.bregman.figure.scene.Viewport;
import org.bregman.functions.Interval;
import org.bregman.solver.Center;
import org.bregman.solver.Solver;

/** Moves one point over a coordinate plane, and colors each place by what becomes of one center. */
public final class ExistenceMap {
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
            return switch (center) {
                case Center.Unique unique -> UNIQUE;
                case Center.Family family -> FAMILY;
                case Center.Empty empty -> empty.reason() == Center.Reason.INCONSISTENT ? INCONSISTENT : OUTSIDE;
                case Center.Undefined undefined -> UNDEFINED;
                case Center.Undecided undecided -> UNDECIDED;
            };
        }
    }

    private final Figure figure;
    private final PicturePlane plane;
    private final Scene.Framing framing;
    private final int moving;

    public ExistenceMap(Figure figure) {
        this.figure = figure;
        moving = figure.settings().moving(figure.points().length);
        plane = PicturePlane.alongAxes(figure, false, moving);
        framing = figure.frameWithin(
                figure.f().domain().interval(),
                () -> {
                    Viewport tight = Viewport.around(
                                    Arrays.stream(figure.points())
                                            .map(plane::placeOf)
                                            .toList(),
                                    1,
                                    1,
                                    figure.settings().equalScale())
                            .zoomed(0.5, 0.5, 0.5);
                    Interval box = figure.f().domain().interval();
                    return Stream.concat(
                                    Arrays.stream(figure.points()).map(plane::placeOf),
                                    Stream.of(
                                                    new double[] {tight.left(), tight.bottom()},
                                                    new double[] {tight.right(), tight.top()})
                                            .map(corner -> Arrays.stream(corner)
                                                    .map(t -> Math.clamp(t, box.lower(), box.upper()))
                                                    .toArray()))
                            .toList();
                },
                figure.settings().equalScale());
    }

    public Scene draw(Consumer<Scene> drafts) {
        Viewport v = framing.viewport();
        for (int size = COARSEST; ; size /= 2) {
            Scene scene = scene(new Regions<>(
                    (px, py) -> {
                        double[][] points = figure.points().clone();
                        points[moving] = plane.embed(v.x(px), v.y(py));
                        return Outcome.of(Solver.standard()
                                .analyze(figure.study().function().function(), points)
                                .center(figure.settings().operator()));
                    },
                    v,
                    size,
                    size == FINEST ? 5 : 2));
            if (size == FINEST) {
                return scene;
            }
            drafts.accept(scene);
        }
    }

    private Scene scene(Regions<Outcome> regions) {
        Viewport v = framing.viewport();
        Scene scene = new Scene(framing, plane.titles().get(0), plane.titles().get(1));
        Set<Outcome> seen = EnumSet.noneOf(Outcome.class);
        for (Outcome outcome : Outcome.values()) {
            double[] outline = regions.outline(outcome);
            if (outline.length > 0) {
                scene.curves.add(new Scene.Curve(outcome.text, outline, outcome.pen, true));
                seen.add(outcome);
            }
        }
        new SceneMarks(
                        figure,
                        scene,
                        List.of(),
                        plane::placeOf,
                        point -> plane.isOff(point, 1e-6 * (v.right() - v.left())))
                .add();
        Marker own = Marker.of(figure.settings().operator());
        scene.marks.removeIf(mark -> mark.index() < 0 && !own.equals(mark.marker()));
        scene.legend.removeIf(key -> key.marker() != null && !own.equals(key.marker()) && key.marker() != Marker.POINT);
        scene.key("With " + figure.table().label(moving) + " moved there:", null);
        seen.forEach(outcome -> scene.key(outcome.text, outcome.pen));
        scene.placer = plane::moved;
        return scene;
    }
}
