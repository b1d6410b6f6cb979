package org.bregman.solver.internal;

import java.util.Collection;
import java.util.Optional;
import java.util.function.Supplier;
import org.bregman.functions.work.Effort;
import org.bregman.solver.Operator;
import org.bregman.solver.internal.noise.InputPoints;

/** Passes every answer of another analysis through the {@link ResultScreen}. */
final class ScreenedAnalysis extends AnsweringAnalysis {
    private final AnsweringAnalysis analysis;
    private final ResultScreen screen;
    private final long effort;

    ScreenedAnalysis(InputPoints input, AnsweringAnalysis analysis) {
        this.analysis = analysis;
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
    Optional<StandardAnalysis> plain() {
        return analysis.plain();
    }
}
