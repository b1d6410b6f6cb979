package org.bregman.ui.plot;

import org.jspecify.annotations.Nullable;

/** Holds the latest step of a drag back until the picture has caught up with the one before. */
final class DragPace {
    private static final int SLOP = 3;

    private @Nullable Runnable next;

    /** Whether the mouse has moved by more pixels than it does in a click. */
    static boolean isDrag(int dx, int dy) {
        return Math.abs(dx) + Math.abs(dy) > SLOP;
    }

    void offer(Runnable step, boolean behind) {
        next = step;
        if (!behind) {
            caughtUp();
        }
    }

    void caughtUp() {
        Runnable step = next;
        next = null;
        if (step != null) {
            step.run();
        }
    }
}
