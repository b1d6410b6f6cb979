package org.bregman.solver.internal;

import java.util.Collection;
import java.util.function.Supplier;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.work.Effort;
import org.bregman.solver.Analysis;
import org.bregman.solver.Operator;
import org.bregman.solver.internal.noise.InputPoints;
import org.bregman.solver.internal.work.Reusable;

/** Passes every answer of another analysis through the {@link ResultScreen}. */
final class ScreenedAnalysis extends AnsweringAnalysis implements Reusable {
    private final double[][] points;
    private final AnsweringAnalysis analysis;
    private final ResultScreen screen;
    private final long effort;

    ScreenedAnalysis(InputPoints input, AnsweringAnalysis analysis) {
        this.analysis = analysis;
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
    public Analysis under(LegendreFunction f) {
        Analysis other = new StandardSolver().analyze(f, points);
        if (analysis instanceof StandardAnalysis known
                && other instanceof ScreenedAnalysis screened
                && screened.analysis instanceof StandardAnalysis fresh) {
            fresh.learnFrom(known);
        }
        return other;
    }
}
