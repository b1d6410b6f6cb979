package org.bregman.iterations.internal.methods;

import java.util.Optional;
import java.util.stream.IntStream;
import org.bregman.iterations.internal.geometry.PrimalDual;
import org.bregman.iterations.internal.geometry.ProjectionFoot;
import org.bregman.iterations.internal.runs.Scheme;
import org.bregman.iterations.internal.runs.StepContext;
import org.bregman.solver.Operator;

/** The dual backward center of x, R₁x, …, Rₖx, at k projections a step. */
public final class ParallelReflections implements Scheme {

    @Override
    public Optional<Operator> operator() {
        return Optional.of(Operator.DUAL_BACKWARD);
    }

    @Override
    public Optional<String> text(int sets) {
        return Optional.of(MethodText.write(
                Operator.DUAL_BACKWARD, IntStream.rangeClosed(1, sets).mapToObj(i -> "R" + i + " x")));
    }

    @Override
    public PrimalDual next(StepContext step) {
        PrimalDual from = step.visited(step.from());
        ReflectionCenter points = new ReflectionCenter(step.geometry(), from);
        for (int i = 0; i < step.sets().size(); i++) {
            ProjectionFoot foot = step.project(i, from);
            points.add(foot, step.reflect(i, from, foot));
        }
        return points.of(Operator.DUAL_BACKWARD);
    }
}
