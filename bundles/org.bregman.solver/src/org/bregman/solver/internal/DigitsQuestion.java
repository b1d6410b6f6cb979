package org.bregman.solver.internal;

import java.math.BigDecimal;
import java.util.function.IntFunction;
import org.bregman.solver.Center;
import org.bregman.solver.Digits;
import org.bregman.solver.internal.decimal.DigitAgreement;

/** The answer to another question, in high precision. */
record DigitsQuestion(PointQuestion point, IntFunction<BigDecimal[][]> exact, int digits) implements Question<Digits> {
    DigitsQuestion {
        DigitAgreement.requireCount(digits);
    }

    @Override
    public Digits of(StandardAnalysis analysis) {
        return analysis.ask(point) instanceof Center.Unique rough
                ? point.refine(analysis, rough, exact, digits)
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
}
