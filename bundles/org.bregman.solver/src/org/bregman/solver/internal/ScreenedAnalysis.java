package org.bregman.solver.internal;

import java.util.Collection;
import org.bregman.solver.Operator;
import org.bregman.solver.internal.noise.InputPoints;

/** Passes every answer of another analysis through the {@link ResultScreen}. */
final class ScreenedAnalysis extends AnsweringAnalysis {
    private final AnsweringAnalysis analysis;
    private final ResultScreen screen;

    ScreenedAnalysis(InputPoints input, AnsweringAnalysis analysis) {
        this.analysis = analysis;
        screen = new ResultScreen(input);
    }

    @Override
    <T> T answer(Question<T> question) {
        return question.screened(analysis.answer(question), screen);
    }

    @Override
    void prepare(Collection<Operator> operators) {
        analysis.prepare(operators);
    }
}
