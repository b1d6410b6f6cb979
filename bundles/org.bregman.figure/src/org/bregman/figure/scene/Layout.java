package org.bregman.figure.scene;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bregman.functions.numerics.Vectors;

/** Lays a scene out in pixels: clips it, keeps coinciding centers visible, points at far ones, and places the labels. */
public final class Layout {
    private static final int CROWD = 400;
    private static final int HANDFUL = 8;
    private static final int FEW = 30;
    private static final double INSET = 26;
    private final Viewport viewport;
    private final List<Shape> shapes = new ArrayList<>();
    private final Labels labels;

    private Optional<Marker> highlighted = Optional.empty();

    private Layout(Viewport viewport, FigureStyle style) {
        this.viewport = viewport;
        labels = new Labels(viewport, style, shapes);
    }

    public static List<Shape> of(Scene scene, Viewport viewport, Set<Integer> selected) {
        return of(scene, viewport, selected, Optional.empty());
    }

    /** The same, with a halo behind the center that has this marker. */
    public static List<Shape> of(Scene scene, Viewport viewport, Set<Integer> selected, Optional<Marker> highlighted) {
        return laidOut(scene, viewport, selected, highlighted).shapes;
    }

    /** The label under a pixel. */
    public static Optional<Labels.Placed> labelAt(Scene scene, Viewport viewport, double px, double py) {
        return laidOut(scene, viewport, Set.of(), Optional.empty()).labels.placed().stream()
                .filter(label -> label.covers(px, py))
                .findFirst();
    }

    private static Layout laidOut(Scene scene, Viewport viewport, Set<Integer> selected, Optional<Marker> highlighted) {
        Layout layout = new Layout(viewport, scene.style());
        layout.highlighted = highlighted;
        scene.curves.forEach(layout::curve);
        List<Scene.Mark> centers =
                scene.marks.stream().filter(mark -> mark.index() < 0).toList();
        // A few points stand out above the centers; a cloud would bury them.
        boolean cloud = scene.marks.size() - centers.size() > HANDFUL;
        layout.centers(cloud ? List.of() : centers);
        List<Scene.Mark> points = layout.points(
                scene.marks.stream().filter(mark -> mark.index() >= 0).toList(), selected);
        scene.rings.forEach(layout::ring);
        layout.centers(cloud ? centers : List.of());
        Set<Integer> ringed = scene.rings.stream().map(Scene.Mark::index).collect(Collectors.toSet());
        scene.subjects.forEach(layout.labels::subject);
        // Among many points a label that stands far off would seem to be another's.
        points.stream()
                .filter(point -> scene.labelled)
                .sorted(Comparator.comparing(point -> !ringed.contains(point.index())))
                .forEach(point -> layout.labels.point(point, ringed.contains(point.index()) ? 11 : 7, cloud ? 1 : 3));
        scene.notes.forEach(layout.labels::note);
        return layout;
    }

    /** Lays out more curves, to go over a scene. */
    public static List<Shape> of(List<Scene.Curve> curves, Viewport viewport) {
        Layout layout = new Layout(viewport, FigureStyle.NONE);
        curves.forEach(layout::curve);
        return layout.shapes;
    }

    private void ring(Scene.Mark ring) {
        double x = viewport.pixelX(ring.x());
        double y = viewport.pixelY(ring.y());
        if (viewport.holds(x, y)) {
            shapes.add(ring.marker().at(x, y, 0, true));
            labels.take(x, y, 4);
        }
    }

    private void curve(Scene.Curve curve) {
        int n = curve.xy().length;
        if (n < 4) {
            return;
        }
        double[] xy = new double[curve.closed() && !curve.pen().isFill() ? n + 2 : n];
        for (int k = 0; k < xy.length; k += 2) {
            xy[k] = viewport.pixelX(curve.xy()[k % n]);
            xy[k + 1] = viewport.pixelY(curve.xy()[k % n + 1]);
        }
        if (!curve.pen().isFill()) {
            Polylines.clip(xy, viewport.width(), viewport.height())
                    .forEach(part -> shapes.add(new Shape.Stroke(part, curve.pen(), false)));
            return;
        }
        List<double[]> polygon = Polylines.clip(
                IntStream.range(0, n / 2)
                        .mapToObj(k -> new double[] {xy[2 * k], xy[2 * k + 1]})
                        .toList(),
                new double[2],
                new double[] {viewport.width(), viewport.height()});
        if (polygon.size() > 2) {
            shapes.add(new Shape.Stroke(Polylines.flatten(polygon), curve.pen(), true));
        }
    }

    /** A center that lands on earlier ones is drawn as a larger outline around them. */
    private void centers(List<Scene.Mark> centers) {
        List<double[]> drawn = new ArrayList<>();
        for (Scene.Mark center : centers) {
            double[] at = {viewport.pixelX(center.x()), viewport.pixelY(center.y())};
            double[] place = viewport.holds(at[0], at[1]) ? at : arrow(center);
            long under = drawn.stream()
                    .filter(other ->
                            Vectors.distance(other, place) < (center.marker().isStar() ? 2 : 5))
                    .count();
            if (highlighted.equals(Optional.of(center.marker()))) {
                double[] halo = Marker.POINT
                        .at(place[0], place[1], 11 + Math.min(15, 5 * under), false)
                        .xy();
                shapes.add(new Shape.Stroke(halo, Pen.fill(center.marker().ink(), 0.2), true));
                shapes.add(new Shape.Stroke(halo, Pen.line(center.marker().ink(), 1.5), true));
            }
            shapes.add(center.marker()
                    .at(place[0], place[1], Math.min(15, 5 * under), center.projected() || under > 0, center.ink()));
            labels.take(place[0], place[1], center.marker().radius() + 5 * under);
            drawn.add(place);
        }
    }

    /** Draws an arrow at the edge, towards a center outside, and returns the place for its marker. */
    private double[] arrow(Scene.Mark center) {
        double[] middle = {viewport.width() / 2.0, viewport.height() / 2.0};
        double angle = Math.atan2(viewport.pixelY(center.y()) - middle[1], viewport.pixelX(center.x()) - middle[0]);
        double[] way = {Math.cos(angle), Math.sin(angle)};
        double[] tip = Vectors.plus(
                middle, Math.min((middle[0] - 3) / Math.abs(way[0]), (middle[1] - 3) / Math.abs(way[1])), way);
        double[] back = Vectors.plus(tip, -8, way);
        double[] side = {-way[1], way[0]};
        Ink ink = center.marker().ink();
        shapes.add(new Shape.Stroke(
                Polylines.flatten(List.of(tip, Vectors.plus(back, 4, side), Vectors.plus(back, -4, side))),
                Pen.fill(ink, 1),
                true));
        shapes.add(new Shape.Stroke(
                Polylines.flatten(List.of(back, Vectors.plus(tip, 6 - INSET, way))), Pen.line(ink, 1.5), false));
        return Vectors.plus(tip, -INSET, way);
    }

    /** In a crowd the points are small, and those that share a few pixels are drawn once. */
    private List<Scene.Mark> points(List<Scene.Mark> points, Set<Integer> selected) {
        List<Scene.Mark> visible = new ArrayList<>();
        boolean crowd = points.size() > CROWD;
        int cell = points.size() > 20 * CROWD ? 6 : 2;
        BitSet used = new BitSet();
        for (Scene.Mark point : points) {
            double x = viewport.pixelX(point.x());
            double y = viewport.pixelY(point.y());
            int index = (int) y / cell * viewport.width() + (int) x / cell;
            boolean chosen = selected.size() <= CROWD && selected.contains(point.index());
            boolean isProbe = point.marker() == Marker.PROBE;
            if (!viewport.holds(x, y)
                    || crowd
                            && !isProbe
                            && used.get(index)
                            && !chosen
                            && point.label().isEmpty()) {
                continue;
            }
            used.set(index);
            if (chosen) {
                shapes.add(new Shape.Stroke(Marker.POINT.at(x, y, 6, false).xy(), Pen.fill(Ink.AMBER, 0.55), true));
            }
            if (isProbe) {
                shapes.add(Marker.PROBE.at(x, y, 0, point.projected()));
            } else {
                shapes.add(Marker.POINT.at(
                        x, y, crowd ? -2.4 : points.size() > FEW ? -1.2 : 0, point.projected() && !crowd, point.ink()));
            }
            if (!point.label().isEmpty()) {
                labels.take(x, y, 4);
                visible.add(point);
            }
        }
        return visible;
    }
}
