package org.bregman.functions.support;

import org.bregman.functions.Interval;
import org.bregman.functions.LegendreFunction;

/** A derived conjugate, whose interval is the range of a gradient and may be only an outer bound on that. */
public interface DoubtfulEnds {
    /** The part of the interval that is known to belong to the domain. */
    Interval certain();

    static Interval certain(LegendreFunction f) {
        return f instanceof DoubtfulEnds derived
                ? derived.certain()
                : f.domain().interval();
    }

    static boolean inDoubt(LegendreFunction f) {
        return f instanceof DoubtfulEnds derived
                && !derived.certain().equals(f.domain().interval());
    }
}
