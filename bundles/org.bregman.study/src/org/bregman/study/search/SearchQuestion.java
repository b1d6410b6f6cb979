package org.bregman.study.search;

import org.bregman.base.InputException;
import org.bregman.base.Wording;
import org.bregman.model.FunctionChoice;
import org.bregman.proof.Prover;

/**
 * What is asked of many sets, as it was typed. The command line, a batch and the window each fill one in.
 *
 * @param points how many each set has
 * @param values those that a coordinate takes: a list, whole numbers such as 1..5, or for a sample an interval
 * @param sample how many random sets are tried; 0 for every set
 * @param where the condition; empty for none
 * @param first how many examples are wanted
 */
public record SearchQuestion(
        FunctionChoice function,
        int points,
        int dimension,
        String values,
        long sample,
        long seed,
        String where,
        int first) {
    public static final int USUAL_EXAMPLES = 5;
    public static final long USUAL_SEED = 1;

    /** Limits. At some 300,000 sets a second, the second takes about an hour. */
    public static final int MOST_EXAMPLES = 1000;

    public static final long MOST_SAMPLED = 1_000_000_000;

    /** Throws {@link InputException} for a number that is out of range. */
    public SearchQuestion {
        require(points, 1, Prover.MOST_POINTS, "The number of points");
        require(dimension, 1, Prover.MOST_POINTS, "The dimension");
        require(sample, 0, MOST_SAMPLED, "The size of a sample");
        require(first, 0, MOST_EXAMPLES, "The number of examples");
    }

    private static void require(long value, long least, long most, String what) {
        if (value < least || value > most) {
            throw new InputException(
                    what + " must be from " + least + " to " + Wording.grouped(most) + ", not " + value + ".");
        }
    }

    public boolean isSample() {
        return sample > 0;
    }

    /** Such as "sets of 3 points in dimension 2 with coordinates from 1..5". */
    public String sets() {
        return (isSample() ? "random sets of " : "sets of ") + Wording.count(points, "point") + " in dimension "
                + dimension + " with coordinates from " + values.strip() + (isSample() ? " (seed " + seed + ")" : "");
    }
}
