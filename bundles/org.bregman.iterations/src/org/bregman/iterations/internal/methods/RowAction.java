package org.bregman.iterations.internal.methods;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.bregman.iterations.internal.geometry.PrimalDual;
import org.bregman.iterations.internal.language.Stage;
import org.bregman.iterations.internal.language.StepProgram;
import org.bregman.iterations.internal.runs.StepContext;
import org.bregman.iterations.internal.runs.Walk;

/**
 * A method that moves along one set's normal in each iteration, as Kaczmarz's does, relaxed or not. Many such iterations can share one
 * copy of the iterate, so that each costs only the entries of its row.
 *
 * @param choice the stage that chooses the set
 * @param share the stage of the projection's weight; empty if the projection is the next iterate
 */
record RowAction(StepProgram program, Stage.Choice choice, OptionalInt share) {
    static Optional<RowAction> of(StepProgram program) {
        List<Stage> points = program.stages().stream()
                .filter(stage -> !(stage instanceof Stage.Scalar))
                .toList();
        if (points.size() < 2
                || !(points.get(1) instanceof Stage.Image image)
                || image.action() != Stage.Action.P
                || !(program.stages().get(image.index()) instanceof Stage.Choice choice)
                || choice.rule() == Stage.Rule.FARTHEST) {
            return Optional.empty();
        }
        Stage result = program.stages().get(program.result());
        if (points.size() == 2 && result == image) {
            return Optional.of(new RowAction(program, choice, OptionalInt.empty()));
        }
        if (points.size() == 3
                && program.keepsTotal()
                && result instanceof Stage.Sum sum
                && sum.terms().size() == 2) {
            return Optional.of(new RowAction(
                    program, choice, OptionalInt.of(sum.terms().getLast().weight())));
        }
        return Optional.empty();
    }

    /** Empty where a sum of points is not that of their gradients. */
    Optional<PrimalDual> leap(StepContext step, int count) {
        if (program.stages().get(program.result()) instanceof Stage.Sum sum
                && !sum.ofGradients()
                && !step.geometry().isEuclidean()) {
            return Optional.empty();
        }
        Walk walk = step.walk();
        double[] numbers = new double[program.stages().size()];
        for (int k = step.completed(); k < step.completed() + count; k++) {
            Stage.Counts counts =
                    new Stage.Counts(k, step.sets().size(), step.maps().count());
            for (int place = 0; place <= share.orElse(-1); place++) {
                if (program.stages().get(place) instanceof Stage.Formula formula) {
                    numbers[place] = formula.value(numbers, counts);
                }
            }
            walk.project(TypedStep.blindly(choice, step, k), share.isPresent() ? numbers[share.getAsInt()] : 1);
        }
        return Optional.of(walk.point());
    }
}
