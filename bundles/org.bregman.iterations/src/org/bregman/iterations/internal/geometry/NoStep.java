package org.bregman.iterations.internal.geometry;

/** A projection, a reflection or a center could not be had. The message is a clause for the user. */
public final class NoStep extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final boolean empty;

    private NoStep(String why, boolean empty) {
        super(why, null, false, false);
        this.empty = empty;
    }

    /** There is nothing to project onto. */
    public static NoStep empty(String why) {
        return new NoStep(why, true);
    }

    public static NoStep missesDomain() {
        return empty("it has no point in the interior of the function's domain");
    }

    /** The arithmetic gave out. */
    public static NoStep undecided(String why) {
        return new NoStep(why, false);
    }

    public static NoStep unsettled() {
        return undecided("the search for the projection did not settle in double precision");
    }

    public boolean isEmpty() {
        return empty;
    }
}
