package org.bregman.figure.pictures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ObjDoubleConsumer;
import java.util.function.Supplier;
import java.util.function.ToDoubleBiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bregman.figure.scene.Drawing;
import org.bregman.figure.scene.Marker;
import org.bregman.figure.scene.Pen;
import org.bregman.figure.scene.Scene;
import org.bregman.figure.scene.Viewport;
import org.bregman.functions.Domain;
import org.bregman.functions.Interval;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.Trait;
import org.bregman.functions.support.Sketchable;
import org.bregman.functions.support.Vectors;
import org.bregman.model.PointTable;
import org.bregman.solver.Center;
import org.bregman.solver.Operator;
import org.bregman.study.Comparison;
import org.bregman.study.Study;
import org.bregman.study.Summary;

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
        int height)
        implements Drawing {
    /** A center further from the points than this many times their spread is left outside the picture. */
    private static final double NEAR = 5;

    @Override
    public Scene draw(int newWidth, int newHeight) {
        return new Figure(study, centers, settings, framing, newWidth, newHeight).scene(draft -> {});
    }

    /** Draws it. A slow picture also hands over rough versions on the way. */
    public Scene scene(Consumer<Scene> drafts) {
        return study.with(analysis -> {
            Settings.Kind kind = settings.under(study.look()).kind(table());
            Scene scene = switch (kind) {
                case LINE -> LinePicture.of(this);
                case SPACE -> new SpacePicture(this, analysis).draw();
                case PROFILE -> ProfilePicture.of(this);
                case BARS -> BarPicture.of(this);
                case HALF_PLANE -> NormalPictures.halfPlane(this);
                case DENSITIES -> NormalPictures.densities(this);
                case ELLIPSES -> new EllipsePicture(this).draw();
                case MAP -> new ExistenceMap(this).draw(draft -> drafts.accept(finished(draft)));
                case PLANE, SLICE, PRINCIPAL, TERNARY, DUAL ->
                    new PlanePicture(this, Plane.of(this, kind), analysis).draw();
            };
            return finished(scene);
        });
    }

    private Scene finished(Scene scene) {
        scene.labelled = settings.shows(Settings.Layer.LABELS);
        String function = study.function().title();
        scene.legend.addFirst(
                new Scene.Key((function.length() > 48 ? function.substring(0, 47) + "…" : function) + ":", null, null));
        return scene;
    }

    /** The balls, centroids and fits, if they were asked for or there is no circumcenter to show. */
    List<Summary> summaries() {
        return settings.wantsBalls() || Comparison.lacksCenters(centers)
                ? Arrays.stream(Summary.Kind.values())
                        .map(kind -> study.summary(kind, 0))
                        .toList()
                : List.of();
    }

    /** A center, a ball, a centroid or a fit that has a place, with the way in which its line is drawn. */
    record Placed(String id, Marker marker, Center center, double[] point, Pen pen) {}

    /** None if the layer of the centers is off. */
    List<Placed> placed(List<Summary> summaries) {
        List<Placed> all = new ArrayList<>();
        ObjDoubleConsumer<Map.Entry<String, Center>> add =
                (result, dash) -> position(result.getValue()).ifPresent(point -> {
                    Marker marker = Marker.of(result.getKey());
                    all.add(new Placed(
                            result.getKey(),
                            marker,
                            result.getValue(),
                            point,
                            Pen.line(marker.ink(), 1.8).dashed(dash)));
                });
        Operator.FOUR.forEach(
                operator -> add.accept(Map.entry(operator.id(), centers.get(operator)), operator.ordinal() % 2 * 6));
        summaries.forEach(summary -> add.accept(
                Map.entry(summary.kind().id(), summary.center()),
                2 + 2 * summary.kind().shape.ordinal()));
        return shows(Settings.Layer.CENTERS) ? all : List.of();
    }

    PointTable table() {
        return study.scenario().points();
    }

    double[][] points() {
        return study.points();
    }

    LegendreFunction f() {
        return Sketchable.of(study.function().function());
    }

    boolean shows(Settings.Layer layer) {
        return settings.shows(layer);
    }

    /** The center, or a member of the family, if it fits doubles. */
    Optional<double[]> position(Operator operator) {
        return position(centers.get(operator));
    }

    static Optional<double[]> position(Center center) {
        return center instanceof Center.Unique c && !c.overflows()
                ? Optional.of(c.point())
                : center instanceof Center.Family family ? Optional.of(family.point()) : Optional.empty();
    }

    Scene.Framing frame(Supplier<List<double[]>> content, boolean equalScale) {
        return frame(content, equalScale, UnaryOperator.identity());
    }

    /** The same for axes that are coordinates, on which the picture keeps mostly within their interval. */
    Scene.Framing frameWithin(Interval domain, Supplier<List<double[]>> content, boolean equalScale) {
        List<double[]> places = framing.isPresent() ? List.of() : content.get();
        return frame(() -> places, equalScale, fitted -> fitted.within(domain, places));
    }

    Scene.Framing frame(Supplier<List<double[]>> content, boolean equalScale, UnaryOperator<Viewport> adjust) {
        return new Scene.Framing(
                framing.map(kept -> kept.viewport().resized(width, height, equalScale))
                        .orElseGet(() -> adjust.apply(Viewport.around(content.get(), width, height, equalScale))),
                new double[0]);
    }

    /** The places of the points, with those of the extras that would not shrink the points to a dot. */
    public static List<double[]> withNear(List<double[]> places, List<double[]> extras) {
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

    /** D(x, y), NaN where it is not finite. Unless the picture is tiny, a derived distance gives way to the plain formula. */
    ToDoubleBiFunction<double[], double[]> distance(Viewport viewport) {
        LegendreFunction f = f();
        boolean plain = !f.traits().contains(Trait.CAREFUL)
                && f == study.function().function()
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
}
