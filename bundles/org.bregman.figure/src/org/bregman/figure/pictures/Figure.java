package org.bregman.figure.pictures;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bregman.figure.scene.Marker;
import org.bregman.figure.scene.Scene;
import org.bregman.figure.scene.Viewport;
import org.bregman.functions.Domain;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.Trait;
import org.bregman.functions.support.Checkpoint;
import org.bregman.functions.support.Decimals;
import org.bregman.functions.support.Vectors;
import org.bregman.model.PointTable;
import org.bregman.solver.Center;
import org.bregman.solver.Operator;
import org.bregman.study.CenterText;
import org.bregman.study.Study;
import org.jspecify.annotations.Nullable;

/**
 * A request for a picture of a solved scenario.
 *
 * @param framing that of an earlier picture to keep; empty to fit the content
 */
public record Figure(
        Study study,
        Map<Operator, Center> centers,
        Settings settings,
        Optional<Scene.Framing> framing,
        int width,
        int height) {
    /** A center further from the points than this many times their spread is left outside the picture. */
    private static final double NEAR = 5;

    /** Draws it. A slow picture also hands over rough versions on the way. */
    public Scene scene(Consumer<Scene> drafts) {
        return study.with(analysis -> {
            Settings.Kind kind = settings.kind(table());
            Scene scene = switch (kind) {
                case LINE -> LinePicture.of(this);
                case SPACE -> new SpacePicture(this, analysis).draw();
                case PROFILE -> ProfilePicture.of(this);
                case MAP -> new ExistenceMap(this).draw(drafts);
                case PLANE, SLICE, DUAL -> new PlanePicture(this, Plane.of(this, kind), analysis).draw();
            };
            scene.labelled = settings.shows(Settings.Layer.LABELS);
            return scene;
        });
    }

    PointTable table() {
        return study.scenario().points();
    }

    double[][] points() {
        return study.points();
    }

    LegendreFunction f() {
        return study.function().function();
    }

    boolean shows(Settings.Layer layer) {
        return settings.shows(layer);
    }

    /** The center, or a member of the family, if it fits doubles. */
    Optional<double[]> position(Operator operator) {
        Center center = centers.get(operator);
        return center instanceof Center.Unique c && !c.overflows()
                ? Optional.of(c.point())
                : center instanceof Center.Family family ? Optional.of(family.point()) : Optional.empty();
    }

    Scene.Framing frame(Supplier<List<double[]>> content, boolean equalScale) {
        return new Scene.Framing(
                framing.map(kept -> kept.viewport().resized(width, height, equalScale))
                        .orElseGet(() -> Viewport.around(content.get(), width, height, equalScale)),
                new double[0]);
    }

    /** The places of the points, with those of the extras that would not shrink the points to a dot. */
    static List<double[]> withNear(List<double[]> places, List<double[]> extras) {
        if (places.isEmpty()) {
            return extras;
        }
        double[] middle = IntStream.range(0, places.get(0).length)
                .mapToDouble(axis -> Viewport.range(places, axis)[0])
                .toArray();
        double spread = places.stream()
                .mapToDouble(place -> Vectors.distance(place, middle))
                .max()
                .orElse(0);
        double reach = NEAR * (spread > 0 ? spread : Math.max(1, Vectors.norm(middle)));
        return Stream.concat(places.stream(), extras.stream().filter(extra -> Vectors.distance(extra, middle) <= reach))
                .toList();
    }

    /** Adds the points and the centers, and lists every center in the legend. The map gives null for no place. */
    void mark(Scene scene, Function<double[], double @Nullable []> toPicture, Predicate<double[]> isProjected) {
        for (int i = 0; i < points().length && shows(Settings.Layer.POINTS); i++) {
            Checkpoint.pass();
            int index = i;
            double[] at = toPicture.apply(points()[i]);
            if (at != null) {
                scene.marks.add(new Scene.Mark(
                        Marker.POINT,
                        at[0],
                        at[1],
                        points().length <= 30 ? table().label(i) : "",
                        i,
                        isProjected.test(points()[i]),
                        () -> table().label(index) + " " + Decimals.pretty(points()[index])));
            }
        }
        List<Scene.Key> keys = new ArrayList<>();
        for (Operator operator : shows(Settings.Layer.CENTERS) ? Operator.FOUR : List.<Operator>of()) {
            Center center = centers.get(operator);
            double[] at = position(operator).map(toPicture).orElse(null);
            boolean projected =
                    at != null && isProjected.test(position(operator).orElseThrow());
            if (at != null) {
                scene.marks.add(
                        new Scene.Mark(Marker.of(operator), at[0], at[1], "", -1, projected, () -> details(operator)));
            }
            String remark = !(center instanceof Center.Unique)
                    ? ": " + reason(center)
                    : at == null ? ": has no place in this picture" : projected ? " (projected)" : "";
            keys.add(new Scene.Key(operator.title() + remark, Marker.of(operator), null));
        }
        scene.legend.addAll(0, keys);
        if (scene.marks.stream().anyMatch(mark -> mark.projected() && mark.index() >= 0)) {
            scene.key("Hollow points are projected", null);
        }
    }

    static String reason(Center center) {
        return switch (center) {
            case Center.Empty empty ->
                empty.reason() == Center.Reason.INCONSISTENT
                        ? "none, equations inconsistent"
                        : "none, outside the domain";
            case Center.Undefined undefined -> "undefined at point " + (undefined.pointIndex() + 1);
            case Center.Family family -> "one of a family";
            default -> center.status();
        };
    }

    private String details(Operator operator) {
        return operator.title() + " "
                + (centers.get(operator) instanceof Center.Unique c
                        ? CenterText.brief(c, 6) + ", at distance " + Decimals.supported(c.radius(), c.radiusError(), 6)
                                + " from each point"
                        : centers.get(operator).message());
    }

    /** D(x, y), NaN where it is not finite. Unless the picture is tiny, a derived distance gives way to the plain formula. */
    ToDoubleBiFunction<double[], double[]> distance(Viewport viewport) {
        LegendreFunction f = f();
        boolean plain = !f.traits().contains(Trait.CAREFUL)
                && viewport.right() - viewport.left()
                        > 1e-3 * Math.max(1, Math.abs(viewport.left()) + Math.abs(viewport.top()));
        Domain domain = f.domain();
        return (x, y) -> {
            double d = !domain.isInterior(y) || !domain.contains(x)
                    ? Double.NaN
                    : plain
                            ? f.value(x) - f.value(y) - Vectors.dot(f.gradient(y), Vectors.minus(x, y))
                            : f.distance(x, y);
            return Double.isFinite(d) ? d : Double.NaN;
        };
    }

    static boolean isBackward(Operator operator) {
        return operator == Operator.BACKWARD || operator == Operator.BACKWARD_PSEUDO;
    }
}
