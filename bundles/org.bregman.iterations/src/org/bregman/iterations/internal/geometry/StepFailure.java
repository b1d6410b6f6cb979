package org.bregman.iterations.internal.geometry;

/** A projection, a reflection or a center could not be had. The message is a clause for the user. */
public final class StepFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final boolean empty;

    private StepFailure(String why, boolean empty) {
        super(why, null, false, false);
        this.empty = empty;
    }

    /** There is nothing to project onto. */
    public static StepFailure empty(String why) {
        return new StepFailure(why, true);
    }

    public static StepFailure missesDomain() {
        return empty("it has no point in the interior of the function's domain");
    }

    /** The arithmetic gave out. */
    public static StepFailure undecided(String why) {
        return new StepFailure(why, false);
    }

    public static StepFailure unsettled() {
        return undecided("the search for the projection did not settle in double precision");
    }

    public boolean isEmpty() {
        return empty;
    }
}
