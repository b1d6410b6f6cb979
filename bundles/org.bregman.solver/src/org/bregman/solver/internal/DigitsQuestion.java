package org.bregman.solver.internal;

import org.bregman.solver.Center;
import org.bregman.solver.Digits;
import org.bregman.solver.internal.decimal.DigitRequest;

/** The answer to another question, in high precision. */
record DigitsQuestion(PointQuestion point, DigitRequest request) implements Question<Digits> {

    @Override
    public Digits of(StandardAnalysis analysis) {
        return analysis.ask(point) instanceof Center.Unique rough
                ? point.refine(analysis, rough, request)
                : unanswered("More digits can be given only for a unique center.");
    }

    @Override
    public Digits screened(Digits digits, ResultScreen screen) {
        return screen.isTooCloseToCall() ? unanswered("More digits can be given only for a unique center.") : digits;
    }

    @Override
    public Digits of(FormAnalysis analysis) {
        return unanswered("This function can be evaluated only in double precision.");
    }

    @Override
    public Digits unanswered(String why) {
        return new Digits.Unavailable(why);
    }

    /** Digits have limits of their own, on size and precision. */
    @Override
    public long effort(long ofResult) {
        return Long.MAX_VALUE;
    }
}
