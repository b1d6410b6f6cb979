package org.bregman.figure.races;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.bregman.figure.scene.Ink;
import org.bregman.figure.scene.Pen;
import org.bregman.figure.scene.Scene;
import org.bregman.figure.scene.Shape;
import org.bregman.figure.scene.Viewport;
import org.bregman.iterations.Method;
import org.bregman.iterations.Run;
import org.bregman.model.problems.Numbers;
import org.bregman.study.runs.Profile;
import org.bregman.study.runs.Race;
import org.bregman.study.runs.StartOutcomes;
import org.jspecify.annotations.Nullable;

/** Shades the plane by what a method does from each start. */
final class StartsMap {
    /** The side of a cell in pixels, in a picture that is not large. */
    private static final int CELL = 9;

    private static final int MOST_CELLS = 80;
    private static final int SHADES = 5;

    /** The last map. It does not depend on the problem's own start, so moving that costs nothing. */
    private static final AtomicReference<@Nullable Computed> LAST = new AtomicReference<>();

    private record Computed(List<Object> question, List<List<Optional<Profile.Tally>>> rows) {}

    private record Shade(String text, Pen pen) {}

    private StartsMap() {}

    static void draw(Scene scene, Race race, Method method) {
        Viewport v = scene.viewport();
        double side = Math.max(CELL, (double) Math.max(v.width(), v.height()) / MOST_CELLS);
        List<Object> question =
                List.of(race.function(), race.problem().statement().withStart(Numbers.NONE), method, v);
        Computed known = LAST.get();
        if (known == null || !known.question.equals(question)) {
            known = new Computed(
                    question,
                    StartOutcomes.of(
                            race,
                            method,
                            IntStream.range(0, (int) Math.ceil(v.height() / side))
                                    .mapToObj(i -> IntStream.range(0, (int) Math.ceil(v.width() / side))
                                            .mapToObj(j -> new double[] {v.x((j + 0.5) * side), v.y((i + 0.5) * side)})
                                            .toList())
                                    .toList()));
            LAST.set(known);
        }
        int[] tops = tops(known.rows);
        List<Shade> shades = shades(tops, StartOutcomes.limit(race.problem().statement()));
        SortedSet<Integer> used = new TreeSet<>();
        for (int i = 0; i < known.rows.size(); i++) {
            int[] row = known.rows.get(i).stream()
                    .mapToInt(start -> start.map(tally -> shade(tally, tops)).orElse(-1))
                    .toArray();
            // Neighbours of one shade share a rectangle, which keeps an exported figure small.
            for (int from = 0, to = 1; from < row.length; to++) {
                if (to == row.length || row[to] != row[from]) {
                    if (row[from] >= 0) {
                        Pen pen = shades.get(row[from]).pen;
                        used.add(row[from]);
                        scene.curves.add(new Scene.Curve(
                                "starts",
                                Shape.rectangle(
                                                v.x(from * side),
                                                v.y(i * side),
                                                v.x(to * side),
                                                v.y((i + 1) * side),
                                                pen)
                                        .xy(),
                                pen,
                                true));
                    }
                    from = to;
                }
            }
        }
        scene.key("Iterations from each start:", null);
        used.forEach(index -> scene.key(shades.get(index).text, shades.get(index).pen));
    }

    /** The largest count of each shade. They grow by equal factors from the least count to the largest. */
    private static int[] tops(List<List<Optional<Profile.Tally>>> rows) {
        IntSummaryStatistics counts = rows.stream()
                .flatMap(List::stream)
                .flatMap(Optional::stream)
                .filter(tally -> tally.outcome() == Run.Outcome.CONVERGED)
                .mapToInt(Profile.Tally::iterations)
                .summaryStatistics();
        return counts.getCount() == 0
                ? new int[0]
                : IntStream.range(0, SHADES)
                        .map(k -> (int) Math.round(counts.getMin()
                                * Math.pow((double) counts.getMax() / counts.getMin(), k / (SHADES - 1.0))))
                        .distinct()
                        .toArray();
    }

    private static List<Shade> shades(int[] tops, int limit) {
        List<Shade> shades = new ArrayList<>();
        for (int k = 0; k < tops.length; k++) {
            int least = k == 0 ? tops[0] : tops[k - 1] + 1;
            shades.add(new Shade(
                    least == tops[k] ? "" + least : least + "–" + tops[k],
                    Pen.fill(Ink.SKY, 0.08 + 0.7 * k / Math.max(1, tops.length - 1))));
        }
        shades.add(new Shade("not within " + limit, Pen.fill(Ink.AMBER, 0.4)));
        shades.add(new Shade("failed", Pen.fill(Ink.VERMILION, 0.55)));
        return shades;
    }

    private static int shade(Profile.Tally tally, int[] tops) {
        return switch (tally.outcome()) {
            case CONVERGED ->
                (int) Arrays.stream(tops)
                        .filter(top -> top < tally.iterations())
                        .count();
            case STOPPED -> tops.length;
            case FAILED -> tops.length + 1;
        };
    }
}
