package org.bregman.iterations.internal.methods;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.bregman.iterations.internal.geometry.PrimalDual;
import org.bregman.iterations.internal.geometry.ProjectionFoot;
import org.bregman.iterations.internal.runs.Scheme;
import org.bregman.iterations.internal.runs.StepContext;
import org.bregman.solver.Operator;

/** An operator's center of x, R₁x, R₂R₁x, …, at k projections a step. */
public record CircumcenteredReflections(Operator center) implements Scheme {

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
        List<String> words = new ArrayList<>(List.of("x"));
        for (int i = 1; i <= sets; i++) {
            words.add("R" + i + " " + words.getLast());
        }
        return Optional.of(center.id() + "(" + String.join(", ", words) + ")");
    }
}
