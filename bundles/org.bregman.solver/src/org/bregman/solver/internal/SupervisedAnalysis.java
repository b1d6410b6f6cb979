package org.bregman.solver.internal;

import org.bregman.functions.work.NoReturnException;
import org.bregman.functions.work.Supervised;
import org.jspecify.annotations.Nullable;

/** Runs each question about a plug-in's function as one piece of work under that function's watchdog. */
final class SupervisedAnalysis extends AnsweringAnalysis {
    private final AnsweringAnalysis analysis;
    private final Supervised function;
    /** A thread that was left behind may hold the analysis's locks, so after a hang it is not touched again. */
    private volatile @Nullable String hang;

    SupervisedAnalysis(AnsweringAnalysis analysis, Supervised function) {
        this.analysis = analysis;
        this.function = function;
    }

    @Override
    <T> T answer(Question<T> question) {
        String known = hang;
        if (known != null) {
            return question.unanswered(known);
        }
        try {
            return function.supervise(() -> analysis.ask(question));
        } catch (NoReturnException e) {
            hang = e.getMessage();
            throw e;
        }
    }
}
