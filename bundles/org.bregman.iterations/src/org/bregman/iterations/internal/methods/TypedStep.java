package org.bregman.iterations.internal.methods;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.bregman.functions.numerics.Probabilities;
import org.bregman.functions.numerics.Vectors;
import org.bregman.iterations.internal.geometry.BregmanGeometry;
import org.bregman.iterations.internal.geometry.PrimalDual;
import org.bregman.iterations.internal.geometry.ProjectionFoot;
import org.bregman.iterations.internal.geometry.StepFailure;
import org.bregman.iterations.internal.language.Stage;
import org.bregman.iterations.internal.language.StepProgram;
import org.bregman.iterations.internal.runs.StepContext;

/** One iteration of a typed method: its stages, worked out in order. */
final class TypedStep {
    private final StepProgram program;
    private final StepContext step;
    private final double[] numbers;
    private final PrimalDual[] points;
    private final ProjectionFoot[] feet;

    TypedStep(StepProgram program, StepContext step) {
        this.program = program;
        this.step = step;
        numbers = new double[program.stages().size()];
        points = new PrimalDual[numbers.length];
        feet = new ProjectionFoot[numbers.length];
    }

    PrimalDual next() {
        Stage.Counts counts = new Stage.Counts(
                step.completed(), step.sets().size(), step.maps().count());
        boolean endsInCenter = program.stages().get(program.result()) instanceof Stage.Circumcenter;
        for (int k = 0; k < numbers.length; k++) {
            switch (program.stages().get(k)) {
                case Stage.Formula formula -> numbers[k] = formula.value(numbers, counts);
                case Stage.Choice choice ->
                    numbers[k] = choice.rule() == Stage.Rule.FARTHEST
                            ? farthest(choice)
                            : blindly(choice, step, step.completed());
                case Stage.Given given -> points[k] = given(given);
                case Stage.Image image -> points[k] = image(k, image);
                case Stage.Images list -> {
                    /* Whatever uses the list works it out, so that a long one need not be kept. */
                }
                case Stage.Sum sum -> points[k] = sum(k, sum);
                case Stage.Circumcenter center -> points[k] = center(k, center);
            }
            if (points[k] != null && step.log().isPresent()) {
                show(k, endsInCenter);
            }
        }
        return points[program.result()];
    }

    private void show(int stage, boolean endsInCenter) {
        if (!endsInCenter) {
            step.visited(points[stage]);
        }
        program.points().forEach((name, place) -> {
            if (place == stage) {
                step.log().orElseThrow().named(name, points[stage]);
            }
        });
    }

    private PrimalDual given(Stage.Given given) {
        return switch (given) {
            case ITERATE -> step.from();
            case START -> step.start();
            case PREVIOUS -> step.previous();
        };
    }

    /** A choice that depends on the count of iterations and the seed alone. */
    static int blindly(Stage.Choice choice, StepContext step, int completed) {
        int count = choice.ofMaps() ? step.maps().count() : step.sets().size();
        return choice.rule() == Stage.Rule.NEXT ? completed % count : step.draw(completed, choice.serial(), count);
    }

    private int farthest(Stage.Choice choice) {
        double[] distances = choice.ofMaps()
                ? Vectors.of(
                        step.maps().count(),
                        i -> step.geometry().distance(mapped(i, step.from(), "T" + (i + 1) + " x", ""), step.from()))
                : step.distancesToSets();
        return Probabilities.largest(distances);
    }

    private PrimalDual image(int stage, Stage.Image image) {
        int index = (int) numbers[image.index()];
        PrimalDual from = points[image.from()];
        if (image.action() == Stage.Action.T) {
            return mapped(index, from, program.words(stage), program.place(stage));
        }
        feet[stage] = step.project(index, from);
        return image.action() == Stage.Action.P ? feet[stage].point() : step.mirror(index, from, feet[stage]);
    }

    private PrimalDual mapped(int map, PrimalDual from, String words, String place) {
        try {
            return step.maps().apply(map, from);
        } catch (StepFailure failure) {
            throw StepFailure.empty("The point " + words + " " + failure.getMessage() + "." + place);
        }
    }

    /** Hands over each point of a stage with its foot, which is of use only for a reflection. */
    private void members(int stage, BiConsumer<PrimalDual, ProjectionFoot> each) {
        if (!(program.stages().get(stage) instanceof Stage.Images(Stage.Action action, int source))) {
            each.accept(points[stage], feet[stage]);
            return;
        }
        PrimalDual from = points[source];
        for (int i = 0;
                i
                        < (action == Stage.Action.T
                                ? step.maps().count()
                                : step.sets().size());
                i++) {
            ProjectionFoot foot = action == Stage.Action.T ? ProjectionFoot.inside(from) : step.project(i, from);
            PrimalDual image = switch (action) {
                case P -> foot.point();
                case R -> step.mirror(i, from, foot);
                case T -> mapped(i, from, "T" + (i + 1) + " of " + program.words(stage), program.place(stage));
            };
            each.accept(image, foot);
        }
    }

    private PrimalDual sum(int stage, Stage.Sum sum) {
        WeightedSum total = new WeightedSum(step, sum.ofGradients());
        for (Stage.Term term : sum.terms()) {
            double weight = numbers[term.weight()];
            if (!Double.isFinite(weight)) {
                throw StepFailure.empty("A weight of " + program.words(stage) + " has no finite value at k = "
                        + step.completed() + "." + program.place(stage));
            }
            if (program.stages().get(term.point()) instanceof Stage.Images(Stage.Action action, int from)
                    && action == Stage.Action.P) {
                total.addProjections(weight, points[from]);
            } else {
                members(term.point(), (point, foot) -> total.add(weight, point));
            }
        }
        try {
            return total.point();
        } catch (StepFailure failure) {
            throw StepFailure.empty(
                    "The point " + program.words(stage) + " " + failure.getMessage() + "." + program.place(stage));
        }
    }

    /** Whether a stage is a reflection of one of these. */
    private boolean reflects(int stage, List<Integer> among) {
        return switch (program.stages().get(stage)) {
            case Stage.Image image -> image.action() == Stage.Action.R && among.contains(image.from());
            case Stage.Images list -> list.action() == Stage.Action.R && among.contains(list.from());
            default -> false;
        };
    }

    private PrimalDual center(int stage, Stage.Circumcenter center) {
        List<Integer> listed = center.points();
        List<PrimalDual> members = new ArrayList<>();
        List<ProjectionFoot> mirrors = new ArrayList<>();
        listed.forEach(each -> members(each, (point, foot) -> {
            members.add(point);
            mirrors.add(foot);
        }));
        boolean mirrored =
                points[listed.getFirst()] != null && listed.stream().skip(1).allMatch(each -> reflects(each, listed));
        List<PrimalDual> distinct = mirrored ? members : distinct(step.geometry(), members);
        if (stage == program.result()) {
            distinct.forEach(step::visited);
        }
        try {
            if (!mirrored) {
                return SolvedCenter.of(step.geometry(), distinct, center.operator());
            }
            ReflectionCenter planes = new ReflectionCenter(step.geometry(), members.getFirst());
            for (int k = 1; k < members.size(); k++) {
                planes.add(mirrors.get(k), members.get(k));
            }
            return planes.of(center.operator());
        } catch (StepFailure failure) {
            throw stage == program.result()
                    ? failure
                    : StepFailure.empty(failure.getMessage() + " That center is " + program.words(stage) + "."
                            + program.place(stage));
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
