package org.bregman.figure.drawing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.bregman.base.Wording;
import org.bregman.figure.scene.Ink;
import org.bregman.figure.scene.Marker;
import org.bregman.figure.scene.Pen;
import org.bregman.figure.scene.Scene;
import org.bregman.functions.support.Decimals;
import org.bregman.functions.work.Checkpoint;
import org.bregman.model.tables.PreparedPoints;
import org.bregman.solver.Center;
import org.bregman.solver.Direction;
import org.bregman.solver.Operator;
import org.bregman.study.CenterText;
import org.bregman.study.Result;
import org.bregman.study.ResultKind;
import org.bregman.study.Study;
import org.jspecify.annotations.Nullable;

/**
 * Puts the points, the centers and the rings of the supports into a scene, and lists them in its legend.
 *
 * @param toPicture gives null for a point that has no place
 */
public record SceneMarks(
        Figure figure,
        Scene scene,
        List<Result> summaries,
        Function<double[], double @Nullable []> toPicture,
        Predicate<double[]> isProjected) {
    private static final int MOST_LABELLED = 30;

    public void add() {
        List<Scene.Key> keys = new ArrayList<>();
        if (figure.shows(Settings.Layer.CENTERS)) {
            centers(keys);
        }
        if (figure.shows(Settings.Layer.POINTS)) {
            points(keys);
            figure.study().probes().ifPresent(probes -> probes(probes, keys));
        }
        scene.legend.addAll(0, keys);
        if (scene.marks.stream().anyMatch(mark -> mark.projected() && mark.index() >= 0)) {
            scene.key("Hollow points are projected", null);
        }
    }

    /** The results that are missing for one reason share a line. */
    private static void missing(List<Result> absent, List<Scene.Key> keys) {
        absent.stream()
                .collect(Collectors.groupingBy(
                        result -> reason(result.center()),
                        LinkedHashMap::new,
                        Collectors.mapping(Result::kind, Collectors.toList())))
                .forEach((why, kinds) -> keys.add(new Scene.Key(together(kinds) + ": " + why, null, null)));
    }

    private static String together(List<ResultKind> kinds) {
        if (kinds.equals(ResultKind.circumcenters(Operator.FOUR))) {
            return "All four centers";
        }
        if (kinds.size() > 3 && kinds.stream().allMatch(kind -> kind.direction() == Direction.BACKWARD)) {
            return "All backward results";
        }
        return kinds.stream().map(ResultKind::title).collect(Collectors.joining(", "));
    }

    private static boolean isAbsent(Result result) {
        return result.center() instanceof Center.Empty || result.center() instanceof Center.Undefined;
    }

    private void centers(List<Scene.Key> keys) {
        boolean cloud = (!summaries.isEmpty() || figure.kindByLabel().isPresent()) && figure.isCloud();
        figure.kindByLabel().ifPresent(kind -> byLabel(kind, keys));
        List<Result> results = new ArrayList<>(figure.circumcenters());
        if (cloud && results.size() == Operator.FOUR.size() && results.stream().allMatch(SceneMarks::isAbsent)) {
            keys.add(new Scene.Key("No circumcenter", null, null));
            results.clear();
        }
        results.addAll(summaries);
        Map<Boolean, List<Result>> merged = results.stream().collect(Collectors.partitioningBy(SceneMarks::isAbsent));
        merged.get(false).forEach(result -> center(result, keys));
        missing(merged.get(true), keys);
    }

    private List<String> coloredLabels() {
        return figure.study().prepared().groups().keySet().stream()
                .filter(label -> !label.isEmpty())
                .limit(Ink.GROUPS.size())
                .toList();
    }

    /** Each in the color of its points, and with its label. */
    private void byLabel(ResultKind kind, List<Scene.Key> keys) {
        List<String> colored = coloredLabels();
        Marker marker = Marker.of(kind);
        for (Study group : figure.study().byLabel()) {
            String label = group.group().orElseThrow();
            Figure.position(group.result(kind, 0).center())
                    .ifPresent(x -> Optional.ofNullable(toPicture.apply(x))
                            .ifPresent(at -> scene.marks.add(new Scene.Mark(
                                    marker,
                                    at[0],
                                    at[1],
                                    Wording.cut(label, 32),
                                    -1,
                                    isProjected.test(x),
                                    () -> kind.title() + " of " + label + " " + Decimals.pretty(x),
                                    colored.contains(label) ? Ink.GROUPS.get(colored.indexOf(label)) : Ink.TEXT))));
        }
        keys.add(new Scene.Key(kind.title() + " by label", marker, Pen.fill(Ink.MUTED, 1)));
    }

    private void center(Result result, List<Scene.Key> keys) {
        String title = result.kind().title();
        Marker marker = Marker.of(result.kind());
        Center center = result.center();
        String radius = !result.isSummary()
                ? ", at a common distance of "
                : result.kind().hasSphere() ? ", with radius " : ", at a mean distance of ";
        Optional<double[]> position = Figure.position(center);
        double[] at = position.map(toPicture).orElse(null);
        boolean projected = at != null && isProjected.test(position.orElseThrow());
        if (at != null) {
            scene.marks.add(new Scene.Mark(
                    marker,
                    at[0],
                    at[1],
                    "",
                    -1,
                    projected,
                    () -> title + " "
                            + (center instanceof Center.Unique c
                                    ? CenterText.brief(c, 6)
                                            + radius
                                            + Decimals.supported(c.radius(), c.radiusError(), 6)
                                    : center.message())));
        }
        String remark = !(center instanceof Center.Unique)
                ? ": " + reason(center)
                : at == null ? ": has no place in this picture" : projected ? " (projected)" : "";
        keys.add(new Scene.Key(title + remark, marker, null, projected && center instanceof Center.Unique));
    }

    private static String reason(Center center) {
        return switch (center) {
            case Center.Empty empty ->
                empty.reason() == Center.Reason.INCONSISTENT
                        ? "none, no equidistant point in its hull"
                        : "none, outside the domain";
            case Center.Undefined undefined -> "undefined at point " + (undefined.pointIndex() + 1);
            case Center.Family family -> "one of a family";
            default -> center.status();
        };
    }

    private void points(List<Scene.Key> keys) {
        PreparedPoints prepared = figure.study().prepared();
        double[][] points = figure.points();
        Set<Integer> supporting = rings(keys);
        Ink[] inks = groupInks(keys);
        List<Scene.Mark> marks = new ArrayList<>();
        for (int i = 0; i < points.length; i++) {
            Checkpoint.pass();
            int index = i;
            double[] at = toPicture.apply(points[i]);
            boolean labelled = points.length <= MOST_LABELLED && inks[i] == Marker.POINT.ink()
                    || supporting.size() <= MOST_LABELLED && supporting.contains(i);
            if (at != null) {
                marks.add(new Scene.Mark(
                        Marker.POINT,
                        at[0],
                        at[1],
                        labelled ? figure.table().label(i) : "",
                        prepared.row(i),
                        isProjected.test(points[i]),
                        () -> "Point " + (prepared.row(index) + 1) + ", "
                                + figure.table().label(index) + " " + Decimals.pretty(points[index]),
                        inks[i]));
            }
        }
        scene.marks.addAll(0, marks);
    }

    private void probes(PreparedPoints probes, List<Scene.Key> keys) {
        double[][] points = probes.table().values();
        int placed = 0;
        for (int i = 0; i < points.length; i++) {
            Checkpoint.pass();
            double[] point = points[i];
            String label = probes.table().label(i);
            double[] at = figure.canDraw(point) ? toPicture.apply(point) : null;
            if (at != null) {
                placed++;
                scene.marks.add(new Scene.Mark(
                        Marker.PROBE,
                        at[0],
                        at[1],
                        points.length <= MOST_LABELLED ? label : "",
                        probes.row(i),
                        isProjected.test(point),
                        () -> "Probe " + label + " " + Decimals.pretty(point)));
            }
        }
        keys.add(new Scene.Key(
                placed == points.length
                        ? "Probes"
                        : "Probes: " + (points.length - placed) + " with no place in this picture",
                Marker.PROBE,
                null));
    }

    /** Returns the points that got a ring. */
    private Set<Integer> rings(List<Scene.Key> keys) {
        Set<Integer> supporting = new HashSet<>();
        for (Result ball : figure.shows(Settings.Layer.SPHERES) ? summaries : List.<Result>of()) {
            Marker ring = Marker.ofSupport(ball.kind().direction());
            for (Result.Member member : ball.support()) {
                int point = figure.study().prepared().point(member.row());
                double[] at = toPicture.apply(figure.points()[point]);
                if (at != null) {
                    scene.rings.add(new Scene.Mark(ring, at[0], at[1], "", member.row(), false, member::label));
                    supporting.add(point);
                }
            }
            if (!ball.support().isEmpty()) {
                keys.add(new Scene.Key(
                        ball.kind().direction() == Direction.BACKWARD ? "Backward support" : "Forward support",
                        ring,
                        null));
            }
        }
        return supporting;
    }

    /** A color for each point. Groups past the number of colors, and points with no label, keep the plain one. */
    private Ink[] groupInks(List<Scene.Key> keys) {
        Ink[] inks = new Ink[figure.points().length];
        Arrays.fill(inks, Marker.POINT.ink());
        Map<String, List<Integer>> groups = figure.study().prepared().groups();
        List<String> colored = coloredLabels();
        for (int k = 0; k < colored.size(); k++) {
            Ink ink = Ink.GROUPS.get(k);
            String label = colored.get(k);
            groups.get(label).forEach(i -> inks[i] = ink);
            keys.add(new Scene.Key(Wording.cut(label, 32), Marker.POINT, Pen.fill(ink, 1)));
        }
        if (groups.size() > colored.size()) {
            keys.add(new Scene.Key("Other points", Marker.POINT, null));
        }
        return inks;
    }
}
