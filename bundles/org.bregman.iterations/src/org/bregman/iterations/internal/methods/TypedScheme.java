package org.bregman.iterations.internal.methods;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.bregman.functions.numerics.Vectors;
import org.bregman.iterations.internal.geometry.BregmanGeometry;
import org.bregman.iterations.internal.geometry.PrimalDual;
import org.bregman.iterations.internal.geometry.ProjectionFoot;
import org.bregman.iterations.internal.geometry.StepFailure;
import org.bregman.iterations.internal.runs.Scheme;
import org.bregman.iterations.internal.runs.StepContext;
import org.bregman.solver.Operator;

/** A method of the user's own. A part that two of its points share, as R1 x in R2 R1 x, is worked out once. */
public final class TypedScheme implements Scheme {
    /** One point on the way: a factor applied to an earlier point. The first of all is x itself, and has no entry. */
    private record Stage(MethodText.Factor factor, int from, MethodText.Word word) {}

    private final MethodText text;
    private final List<Stage> stages = new ArrayList<>();

    /** The places of the points whose center is taken. Place 0 is x, and place k + 1 is what stage k gives. */
    private final int[] listed;

    /** Whether each point but the first is a reflection of an earlier one, as in the built-in methods. */
    private final boolean mirrored;

    public TypedScheme(MethodText text) {
        this.text = text;
        Map<MethodText.Word, Integer> places = new HashMap<>();
        listed = text.words().stream()
                .mapToInt(word -> place(word, places))
                .sorted()
                .toArray();
        mirrored = Arrays.stream(listed)
                .skip(1)
                .mapToObj(place -> stages.get(place - 1))
                .allMatch(stage ->
                        stage.factor.action() == MethodText.Action.R && Arrays.binarySearch(listed, stage.from) >= 0);
    }

    private int place(MethodText.Word word, Map<MethodText.Word, Integer> places) {
        if (!word.factors().isEmpty() && !places.containsKey(word)) {
            stages.add(new Stage(word.factors().getFirst(), place(word.inner(), places), word));
            places.put(word, stages.size());
        }
        return places.getOrDefault(word, 0);
    }

    @Override
    public Optional<Operator> operator() {
        return Optional.of(text.operator());
    }

    @Override
    public Optional<String> text(int sets) {
        return Optional.of(text.text());
    }

    private boolean uses(MethodText.Action action) {
        return stages.stream().anyMatch(stage -> stage.factor.action() == action);
    }

    @Override
    public boolean usesMaps() {
        return uses(MethodText.Action.T);
    }

    @Override
    public boolean reflects() {
        return uses(MethodText.Action.R);
    }

    @Override
    public Optional<String> lack(int sets, int maps) {
        for (Stage stage : stages) {
            boolean map = stage.factor.action() == MethodText.Action.T;
            int count = map ? maps : sets;
            if (stage.factor.index() >= count) {
                return Optional.of("The point " + stage.word + " of the method " + text.text() + " needs "
                        + stage.factor
                        + ", but the problem has " + (count == 0 ? "no" : "only " + count) + (map ? " map" : " set")
                        + (count > 1 ? "s." : "."));
            }
        }
        return Optional.empty();
    }

    @Override
    public PrimalDual next(StepContext step) {
        PrimalDual[] points = new PrimalDual[stages.size() + 1];
        ProjectionFoot[] feet = new ProjectionFoot[points.length];
        points[0] = step.from();
        for (int k = 1; k < points.length; k++) {
            Stage stage = stages.get(k - 1);
            int index = stage.factor.index();
            PrimalDual from = points[stage.from];
            if (stage.factor.action() == MethodText.Action.T) {
                points[k] = mapped(step, stage, from);
            } else {
                feet[k] = step.project(index, from);
                points[k] = stage.factor.action() == MethodText.Action.P
                        ? feet[k].point()
                        : step.mirror(index, from, feet[k]);
            }
        }
        if (mirrored) {
            ReflectionCenter center = new ReflectionCenter(step.geometry(), step.visited(points[listed[0]]));
            for (int k = 1; k < listed.length; k++) {
                center.add(feet[listed[k]], step.visited(points[listed[k]]));
            }
            return center.of(text.operator());
        }
        List<PrimalDual> distinct = distinct(
                step.geometry(),
                Arrays.stream(listed).mapToObj(place -> points[place]).toList());
        distinct.forEach(step::visited);
        return SolvedCenter.of(step.geometry(), distinct, text.operator());
    }

    private static PrimalDual mapped(StepContext step, Stage stage, PrimalDual from) {
        try {
            return step.maps().apply(stage.factor.index(), from);
        } catch (StepFailure failure) {
            throw StepFailure.empty("The point " + stage.word + " " + failure.getMessage() + ".");
        }
    }

    /** Points that differ only by rounding are one. The iterate is itself a center, so it has the rounding of the last step's spread too. */
    private static List<PrimalDual> distinct(BregmanGeometry geometry, List<PrimalDual> points) {
        double spread = Vectors.max(
                points.size(),
                i -> Vectors.distance(points.get(i).x(), points.getFirst().x()));
        List<PrimalDual> distinct = new ArrayList<>();
        for (PrimalDual point : points) {
            if (distinct.stream()
                    .noneMatch(known -> Vectors.distance(known.x(), point.x())
                                    <= 16 * Vectors.norm(geometry.rounding(known)) + 1e-13 * spread
                            && geometry.isWithinShare(known, point.x(), 1e-10))) {
                distinct.add(point);
            }
        }
        return distinct;
    }
}
