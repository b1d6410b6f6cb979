package org.bregman.figure.drawing;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bregman.base.InputException;
import org.bregman.base.Wording;
import org.bregman.figure.scene.Drawing;
import org.bregman.figure.scene.Ink;
import org.bregman.figure.scene.Marker;
import org.bregman.figure.scene.Pen;
import org.bregman.figure.scene.Scene;
import org.bregman.figure.scene.Viewport;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.support.Decimals;
import org.bregman.model.tables.PointTable;
import org.bregman.study.Result;

/**
 * Several sets of points of one dimension in one picture, each with its results. A set has a color, and a result its usual shape. In more
 * than two dimensions it is the plane in which all of that varies most. It needs no function.
 */
public record Overlay(List<Member> members) implements Drawing {
    /** So many points of a set are drawn, evenly spread. */
    private static final int MOST_POINTS = 5000;

    private static final int MOST_LABELLED = 30;

    /** A point that is farther from the plane than this share of the picture's size is drawn hollow. */
    private static final double IN_PLANE = 1e-9;

    /** One set. Its cells all have values. */
    public record Member(String name, PointTable points, List<Result> results) {
        private Stream<double[]> placed() {
            return results.stream().flatMap(result -> Figure.position(result.center()).stream());
        }

        private IntStream drawn() {
            return IntStream.iterate(0, i -> i < points.count(), i -> i + Math.ceilDiv(points.count(), MOST_POINTS));
        }

        private double[] point(int i) {
            return points.rows().get(i).values();
        }
    }

    /** Where a point is drawn: its coordinates along two axes from an origin. */
    private record Plane(double[] origin, List<double[]> axes, double size) {
        double[] place(double[] x, int member) {
            double[] away = Vectors.minus(x, origin);
            return new double[] {
                Vectors.dot(away, axes.getFirst()), axes.size() > 1 ? Vectors.dot(away, axes.getLast()) : member + 1
            };
        }

        boolean misses(double[] x) {
            double[] rest = Vectors.minus(x, origin);
            axes.forEach(axis -> Vectors.add(rest, -Vectors.dot(rest, axis), axis));
            return Vectors.norm(rest) > IN_PLANE * size;
        }
    }

    private int dimension() {
        return members.getFirst().points.dimension();
    }

    @Override
    public Scene draw(int width, int height) {
        int n = dimension();
        if (members.stream().anyMatch(member -> member.points.dimension() != n)) {
            throw new InputException("These scenarios differ in dimension, so they have no common picture.");
        }
        List<double[]> points = members.stream()
                .flatMap(member -> member.drawn().mapToObj(member::point))
                .toList();
        List<double[]> all =
                Figure.withNear(points, members.stream().flatMap(Member::placed).toList());
        double size = all.stream().mapToDouble(Vectors::maxAbs).max().orElseThrow();
        Plane plane = n > 2
                ? new Plane(Vectors.centroid(all.toArray(double[][]::new)), PrincipalAxes.of(all), size)
                : new Plane(
                        new double[n],
                        IntStream.range(0, n).mapToObj(j -> Vectors.unit(n, j)).toList(),
                        size);
        List<double[]> places = all.stream()
                .flatMap(x -> Stream.of(plane.place(x, 0), plane.place(x, members.size() - 1)))
                .toList();
        PointTable first = members.getFirst().points;
        Scene scene = new Scene(
                new Scene.Framing(Viewport.around(places, width, height, n > 1), new double[0]),
                n > 2 ? "first principal axis" : first.name(0),
                n > 2 ? "second principal axis" : n == 2 ? first.name(1) : "scenario");
        for (int k = 0; k < members.size(); k++) {
            draw(scene, plane, k);
        }
        members.stream()
                .flatMap(member -> member.results.stream())
                .filter(result -> Figure.position(result.center()).isPresent())
                .map(Result::kind)
                .distinct()
                .forEach(
                        kind -> scene.legend.add(new Scene.Key(kind.title(), Marker.of(kind), Pen.fill(Ink.MUTED, 1))));
        if (scene.marks.stream().anyMatch(Scene.Mark::projected)) {
            scene.key("Hollow marks are projected", null);
        }
        return scene;
    }

    /** Points that an earlier set has too are drawn once, in no set's color. */
    private void draw(Scene scene, Plane plane, int k) {
        Member member = members.get(k);
        Ink ink = members.size() == 1 ? Ink.TEXT : Ink.GROUPS.get(k % Ink.GROUPS.size());
        List<Member> alike = members.stream()
                .filter(other -> dimension() > 1 && other.points.rows().equals(member.points.rows()))
                .toList();
        member.drawn()
                .filter(i -> alike.isEmpty() || alike.getFirst() == member)
                .forEach(i -> {
                    double[] x = member.point(i);
                    double[] at = plane.place(x, k);
                    String label = member.points.label(i);
                    scene.marks.add(new Scene.Mark(
                            Marker.POINT,
                            at[0],
                            at[1],
                            member.points.count() > MOST_LABELLED ? "" : label,
                            i,
                            plane.misses(x),
                            () -> label + " " + Decimals.pretty(x),
                            alike.size() > 1 ? Ink.TEXT : ink));
                });
        for (Result result : member.results) {
            Figure.position(result.center()).ifPresent(x -> {
                double[] at = plane.place(x, k);
                scene.marks.add(new Scene.Mark(
                        Marker.of(result.kind()),
                        at[0],
                        at[1],
                        "",
                        -1,
                        plane.misses(x),
                        () -> result.kind().title() + " of " + member.name + " " + Decimals.pretty(x),
                        ink));
            });
        }
        String some = member.points.count() > MOST_POINTS ? " (some of its points)" : "";
        scene.legend.add(new Scene.Key(Wording.cut(member.name, 40) + some, Marker.POINT, Pen.fill(ink, 1)));
    }
}
