package org.bregman.functions.work;

/** How much more work a search may do. Each search has one, so that it ends in {@code undecided} and never runs on. */
public final class Budget {
    private long left;

    public Budget(long units) {
        left = units;
    }

    /** Takes one unit, and returns whether there was one. The search can be cancelled here. */
    public boolean spend() {
        Checkpoint.pass();
        return left-- > 0;
    }
}
