package org.bregman.io.write;

/** The columns of a table of runs, after the method's name. */
public enum RaceColumn {
    STATUS("Status", ""),
    ITERATIONS("Iterations", ""),
    PROJECTIONS("Projections", ""),
    GAP("Gap", "The largest ‖Pᵢx − x‖ at the answer"),
    RATE(
            "Rate",
            "The mean factor by which an iteration shrank the gap, over the later half of the run. A gap that falls like 1/k^p shows \"power p\", and one that falls faster than any rate shows its order."),
    TIME("Time", ""),
    /** It is there if all sets are affine. */
    FROM_PROJECTION("From projection", "How far the answer is from the projection of the start onto the intersection");

    public final String title;
    /** Empty if the title says it all. */
    public final String meaning;

    RaceColumn(String title, String meaning) {
        this.title = title;
        this.meaning = meaning;
    }
}
