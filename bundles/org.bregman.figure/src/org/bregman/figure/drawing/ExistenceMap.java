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
import org.bregman.functions.work.Effort;
import org.bregman.solver.Analysis;
import org.bregman.solver.Center;
import org.bregman.solver.Solver;

/** Moves one point over a coordinate plane, and colors each place by what becomes of one center. */
public final class ExistenceMap {
    private static final int COARSEST = 32;
    private static final int FINEST = 4;

    /** A limit on the {@link Effort} of all maps together: a few seconds. */
    private static final long EFFORT = 25_000_000;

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

    /** Ever finer maps, for as long as the effort lasts. Of the first, what is not reached by then is undecided. */
    public Scene draw(Consumer<Scene> drafts) {
        long limit = Effort.spent() + EFFORT;
        Scene scene = map(COARSEST, limit);
        for (int size = COARSEST / 2; size >= FINEST; size /= 2) {
            drafts.accept(scene);
            Scene finer = map(size, limit);
            if (Effort.spent() > limit) {
                scene.key("Coarse: verdicts are slow here", null);
                return scene;
            }
            scene = finer;
        }
        return scene;
    }

    private Scene map(int cell, long limit) {
        Viewport v = framing.viewport();
        return scene(new Regions<>(
                (px, py) -> Effort.spent() > limit ? Outcome.UNDECIDED : at(v.x(px), v.y(py)),
                v,
                cell,
                cell == FINEST ? 5 : 2));
    }

    private Outcome at(double x, double y) {
        double[][] points = figure.points().clone();
        points[moving] = plane.embed(x, y);
        Analysis moved = Solver.standard().analyze(figure.study().function().function(), points);
        return Outcome.of(moved.center(figure.settings().operator()));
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
