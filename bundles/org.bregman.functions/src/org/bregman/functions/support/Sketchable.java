package org.bregman.functions.support;

import org.bregman.functions.LegendreFunction;

/** A function whose last digits are slow, and that has a quicker copy which is good enough to draw. */
public interface Sketchable {
    LegendreFunction sketch();

    static LegendreFunction of(LegendreFunction f) {
        return f instanceof Sketchable slow ? slow.sketch() : f;
    }
}
