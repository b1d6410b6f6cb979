package org.bregman.solver.internal;

import java.math.BigDecimal;
import java.util.function.IntFunction;
import org.bregman.solver.Center;
import org.bregman.solver.Digits;

/** A question whose answer is a point, which can be refined to more digits. */
interface PointQuestion extends Question<Center> {
    Digits refine(StandardAnalysis analysis, Center.Unique rough, IntFunction<BigDecimal[][]> exact, int digits);

    @Override
    default Center unanswered(String why) {
        return new Center.Undecided(why);
    }

    @Override
    default Center screened(Center center, ResultScreen screen) {
        return screen.of(center);
    }
}
