package org.bregman.functions.work;

import org.bregman.functions.LegendreFunction;

/** A function that ships with this program. An exception from it is our bug, and is never taken for an answer. */
public interface OwnFunction extends LegendreFunction {
    /** False if it passes its calls on to a stranger's code. */
    default boolean isOwn() {
        return true;
    }

    static boolean is(LegendreFunction f) {
        return f instanceof OwnFunction own && own.isOwn();
    }
}
