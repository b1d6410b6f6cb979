package org.bregman.solver.internal;

import java.util.Collection;
import java.util.function.Supplier;
import org.bregman.functions.StandardFunctions;
import org.bregman.functions.work.Effort;
import org.bregman.solver.Analysis;
import org.bregman.solver.Operator;
import org.bregman.solver.PointSource;
import org.bregman.solver.internal.noise.InputPoints;
import org.bregman.solver.internal.work.Reusable;

/** Passes every answer of another analysis through the {@link ResultScreen}. */
final class ScreenedAnalysis extends AnsweringAnalysis implements Reusable {
    private final double[][] points;
    private final AnsweringAnalysis analysis;
    private final ResultScreen screen;
    private final long effort;

    /** The largest magnitude among the points. */
    private final double size;

    ScreenedAnalysis(InputPoints input, AnsweringAnalysis analysis, double size) {
        this.analysis = analysis;
        this.size = size;
        points = input.rows();
        screen = new ResultScreen(input);
        effort = Effort.forResult((long) input.rows().length * input.dimension());
    }

    @Override
    <T> T answer(Question<T> question) {
        Supplier<T> work = () -> question.screened(analysis.answer(question), screen);
        return Effort.within(question.effort(effort), work).orElseGet(() -> question.unanswered(Effort.GIVEN_UP));
    }

    @Override
    void prepare(Collection<Operator> operators) {
        Effort.within(operators.size() * effort, () -> {
            analysis.prepare(operators);
            return true;
        });
    }

    @Override
    public Analysis underEnergy() {
        ScreenedAnalysis other = StandardSolver.ofChecked(StandardFunctions.ENERGY, points, PointSource.NUMBERS, size);
        if (analysis instanceof StandardAnalysis known && other.analysis instanceof StandardAnalysis fresh) {
            fresh.learnFrom(known);
        }
        return other;
    }
}
