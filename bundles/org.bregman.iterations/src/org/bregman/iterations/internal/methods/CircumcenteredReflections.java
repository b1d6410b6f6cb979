package org.bregman.iterations.internal.methods;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bregman.iterations.internal.geometry.PrimalDual;
import org.bregman.iterations.internal.geometry.ProjectionFoot;
import org.bregman.iterations.internal.runs.Scheme;
import org.bregman.iterations.internal.runs.StepContext;
import org.bregman.solver.Operator;

/** An operator's center of x, R₁x, R₂R₁x, …, at k projections a step. */
public record CircumcenteredReflections(String id, String title, Operator center) implements Scheme {
    /** With the dual backward center, which lies on every plane that touches a set at one of the step's projections. */
    public static CircumcenteredReflections usual() {
        return new CircumcenteredReflections("crm", "Circumcentered reflections", Operator.DUAL_BACKWARD);
    }

    public static CircumcenteredReflections with(Operator center) {
        return new CircumcenteredReflections(
                "crm:" + center.id(), center.title() + " center of the reflections", center);
    }

    @Override
    public String description() {
        return "Step to the " + center.title().toLowerCase(Locale.ROOT) + " center of x and its reflections";
    }

    @Override
    public Optional<Operator> operator() {
        return Optional.of(center);
    }

    @Override
    public PrimalDual next(StepContext step) {
        PrimalDual at = step.visited(step.from());
        ReflectionCenter points = new ReflectionCenter(step.geometry(), at);
        for (int i = 0; i < step.sets().size(); i++) {
            ProjectionFoot foot = step.project(i, at);
            at = step.reflect(i, at, foot);
            points.add(foot, at);
        }
        return points.of(center);
    }

    @Override
    public Optional<String> text(int sets) {
        return Optional.of(MethodText.write(
                center,
                Stream.iterate(
                                List.of(1),
                                word -> word.getFirst() <= sets,
                                word -> Stream.concat(Stream.of(word.getFirst() + 1), word.stream())
                                        .toList())
                        .map(word -> word.stream().map(i -> "R" + i + " ").collect(Collectors.joining()) + "x")));
    }
}
