package org.bregman.solver.internal;

import org.bregman.solver.Center;
import org.bregman.solver.Digits;
import org.bregman.solver.internal.decimal.DigitRequest;

/** A question whose answer is a point, which can be refined to more digits. */
interface PointQuestion extends Question<Center> {
    Digits refine(StandardAnalysis analysis, Center.Unique rough, DigitRequest request);

    @Override
    default Center unanswered(String why) {
        return new Center.Undecided(why);
    }

    @Override
    default Center screened(Center center, ResultScreen screen) {
        return screen.of(center);
    }
}
