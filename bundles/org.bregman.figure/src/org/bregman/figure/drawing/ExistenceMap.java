package org.bregman.figure.drawing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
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
import org.bregman.solver.Operator;
import org.bregman.solver.Solver;
import org.bregman.study.search.CenterStatus;

/** Moves one point over a coordinate plane, and colors each place by what becomes of one center, or by which of the four exist. */
public final class ExistenceMap {
    private static final int COARSEST = 32;
    private static final int FINEST = 4;

    /** A limit on the {@link Effort} of all maps together: a few seconds. */
    private static final long EFFORT = 25_000_000;

    private static final ExistencePattern UNIQUE = outcome("One center", Ink.GREEN);
    private static final ExistencePattern FAMILY = outcome("A family", Ink.SKY);
    private static final ExistencePattern INCONSISTENT = outcome("None: inconsistent", Ink.PURPLE);
    private static final ExistencePattern OUTSIDE = outcome("None: outside the domain", Ink.AMBER);
    private static final ExistencePattern UNDEFINED = outcome("Undefined", Ink.MUTED);
    private static final ExistencePattern UNDECIDED = outcome("Undecided", Ink.VERMILION);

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

    private static ExistencePattern outcome(String title, Ink ink) {
        return new ExistencePattern(title, Pen.fill(ink, 0.38));
    }

    private Scene map(int cell, long limit) {
        Viewport v = framing.viewport();
        Set<ExistencePattern> met =
                new TreeSet<>(Comparator.comparing(ExistencePattern::title).reversed());
        ExistencePattern unreached = figure.settings().isAboutAllCenters() ? ExistencePattern.UNTOLD : UNDECIDED;
        Regions<ExistencePattern> regions = new Regions<>(
                (px, py) -> {
                    ExistencePattern here = Effort.spent() > limit ? unreached : at(v.x(px), v.y(py));
                    met.add(here);
                    return here;
                },
                v,
                cell,
                cell == FINEST ? 5 : 2);
        return scene(regions, met);
    }

    private ExistencePattern at(double x, double y) {
        double[][] points = figure.points().clone();
        points[moving] = plane.embed(x, y);
        Analysis moved = Solver.standard().analyze(figure.study().function().function(), points);
        if (figure.settings().isAboutAllCenters()) {
            return ExistencePattern.of(Operator.FOUR.stream()
                    .map(moved::center)
                    .map(CenterStatus::of)
                    .toList());
        }
        return switch (moved.center(figure.settings().operator())) {
            case Center.Unique unique -> UNIQUE;
            case Center.Family family -> FAMILY;
            case Center.Empty empty -> empty.reason() == Center.Reason.INCONSISTENT ? INCONSISTENT : OUTSIDE;
            case Center.Undefined undefined -> UNDEFINED;
            case Center.Undecided undecided -> UNDECIDED;
        };
    }

    private Scene scene(Regions<ExistencePattern> regions, Set<ExistencePattern> met) {
        Viewport v = framing.viewport();
        Scene scene = new Scene(framing, plane.titles().get(0), plane.titles().get(1));
        List<ExistencePattern> seen = new ArrayList<>();
        // Tracing an outline looks at more places.
        for (ExistencePattern outcome : List.copyOf(met)) {
            double[] outline = regions.outline(outcome);
            if (outline.length > 0) {
                scene.curves.add(new Scene.Curve(outcome.title(), outline, outcome.pen(), true));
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
        if (!figure.settings().isAboutAllCenters()) {
            Set<Marker> own = Set.of(Marker.of(figure.settings().operator()), Marker.POINT, Marker.PROBE);
            scene.marks.removeIf(mark -> !own.contains(mark.marker()));
            scene.legend.removeIf(key -> key.marker() != null && !own.contains(key.marker()));
        }
        scene.key("With " + figure.table().label(moving) + " moved there:", null);
        seen.forEach(outcome -> scene.key(outcome.title(), outcome.pen()));
        scene.placer = plane::moved;
        return scene;
    }
}
