package org.bregman.figure.drawing;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToDoubleBiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bregman.figure.scene.Marker;
import org.bregman.figure.scene.Pen;
import org.bregman.figure.scene.Scene;
import org.bregman.figure.scene.Viewport;
import org.bregman.functions.Domain;
import org.bregman.functions.Interval;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.Trait;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.support.Sketchable;
import org.bregman.model.tables.PointTable;
import org.bregman.solver.Center;
import org.bregman.solver.Operator;
import org.bregman.study.Comparison;
import org.bregman.study.Result;
import org.bregman.study.ResultKind;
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

    /** Those of the four centers that were computed. */
    public List<Result> circumcenters() {
        return Operator.FOUR.stream()
                .filter(centers::containsKey)
                .map(operator -> Result.of(new ResultKind.Circumcenter(operator), centers.get(operator)))
                .toList();
    }

    /** The balls, centroids and fits that were asked for, or all of them for a cloud that has no circumcenter to show. */
    public List<Result> summaries() {
        if (kindByLabel().isPresent()) {
            return List.of();
        }
        List<ResultKind> only = settings.only();
        return ResultKind.summaries().stream()
                .filter(kind -> only.isEmpty()
                        ? settings.wantsBalls()
                                || isCloud() && !settings.wantsCenters() && Comparison.lacksCenters(centers)
                        : only.contains(kind))
                .map(kind -> study.result(kind, 0))
                .toList();
    }

    /** The result that is drawn for each label, in place of those of all points. */
    Optional<ResultKind> kindByLabel() {
        return settings.byLabel().filter(kind -> !study.prepared().groups().isEmpty());
    }

    /** Of three points one asks for a circumcenter, and that there is none is the picture's point. */
    boolean isCloud() {
        return points().length > 3;
    }

    public Figure with(Settings other, Optional<Scene.Framing> within) {
        return new Figure(study, centers, other, within, width, height);
    }

    /** A result that has a place, with the way in which its line is drawn. */
    public record Placed(ResultKind kind, Center center, double[] point) {
        public Marker marker() {
            return Marker.of(kind);
        }

        public Pen pen() {
            return Pen.line(marker().ink(), 1.8)
                    .dashed(
                            switch (kind) {
                                case ResultKind.Circumcenter operator -> operator.isPseudo() ? 6 : 0;
                                case ResultKind.Classical classical -> 0;
                                case ResultKind.Summary summary ->
                                    2 + 2 * summary.shape().ordinal();
                            });
        }
    }

    /** None if the layer of the centers is off. */
    public List<Placed> placed(List<Result> summaries) {
        return Stream.concat(circumcenters().stream(), summaries.stream())
                .filter(result -> shows(Settings.Layer.CENTERS))
                .flatMap(result ->
                        position(result.center())
                                .map(point -> new Placed(result.kind(), result.center(), point))
                                .stream())
                .toList();
    }

    public PointTable table() {
        return study.scenario().points();
    }

    public double[][] points() {
        return study.points();
    }

    /** The probes. A distribution or a matrix that is not in the domain has no picture, and is left out. */
    public List<double[]> probes() {
        return study.probes().stream()
                .flatMap(all -> Arrays.stream(all.table().values()))
                .filter(this::canDraw)
                .toList();
    }

    boolean canDraw(double[] probe) {
        return !study.layout().isForm() || study.function().holds(probe, false);
    }

    /** The points and the probes, which a picture's frame holds. */
    public Stream<double[]> framed() {
        return Stream.concat(Arrays.stream(points()), probes().stream());
    }

    /** A pen for a probe that is drawn as a curve. */
    public static Pen probePen() {
        return Pen.line(Marker.PROBE.ink(), 1.2).dashed(2);
    }

    public LegendreFunction f() {
        return Sketchable.of(study.function().function());
    }

    public boolean shows(Settings.Layer layer) {
        return settings.shows(layer);
    }

    /** The center, or a member of the family, if it fits doubles. */
    public Optional<double[]> position(Operator operator) {
        return position(centers.get(operator));
    }

    public static Optional<double[]> position(@Nullable Center center) {
        return center instanceof Center.Unique c && !c.overflows()
                ? Optional.of(c.point())
                : center instanceof Center.Family family ? Optional.of(family.point()) : Optional.empty();
    }

    public Scene.Framing frame(Supplier<List<double[]>> content, boolean equalScale) {
        return frame(content, equalScale, UnaryOperator.identity());
    }

    /** The same for axes that are coordinates, on which the picture keeps mostly within their interval. */
    Scene.Framing frameWithin(Interval domain, Supplier<List<double[]>> content, boolean equalScale) {
        List<double[]> places = framing.isPresent() ? List.of() : content.get();
        return frame(() -> places, equalScale, fitted -> fitted.within(domain, places));
    }

    public Scene.Framing frame(Supplier<List<double[]>> content, boolean equalScale, UnaryOperator<Viewport> adjust) {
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
    public ToDoubleBiFunction<double[], double[]> distance(Viewport viewport) {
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
