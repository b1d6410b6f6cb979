package org.bregman.iterations.internal.runs;

import java.util.Optional;
import org.bregman.iterations.internal.geometry.PrimalDual;
import org.bregman.solver.Operator;

/** What is particular to one method: what it needs, and its step. */
public interface Scheme {

    /** The next iterate. Throws {@link StepFailure} with a sentence. */
    PrimalDual next(StepContext step);

    /** Why it cannot run with so many sets and maps, if it names one that is not there. */
    default Optional<String> lack(int sets, int maps) {
        return Optional.empty();
    }

    /** The same method as a user would type it, on so many sets. */
    default Optional<String> text(int sets) {
        return Optional.empty();
    }

    default boolean usesMaps() {
        return false;
    }

    /** So many iterations at once, if that costs much less than taking them one by one. */
    default Optional<PrimalDual> leap(StepContext step, int count) {
        return Optional.empty();
    }

    /** Whether an iteration looks at one set, so that it takes as many iterations as there are sets to see them all. */
    default boolean choosesOneSet() {
        return false;
    }

    default boolean isRandom() {
        return false;
    }

    /** Whether it needs the iterate before. */
    default boolean looksBack() {
        return false;
    }

    /** Whether its weights, or its choice of a set, can make a step short wherever the iterate is. */
    default boolean mayCreep() {
        return false;
    }

    /** Whether an iteration makes a whole point for each set, even where that is a row with a few entries. */
    default boolean writesOutEverySet() {
        return true;
    }

    /** Whether it reflects, for which no convergence is proved outside the energy. */
    default boolean reflects() {
        return operator().isPresent();
    }

    /** Whether it carries {@link Corrections} from step to step. */
    default boolean corrects() {
        return false;
    }

    default boolean needsEnergy() {
        return false;
    }

    default boolean needsTwoSets() {
        return false;
    }

    /** The operator that gives the next iterate from the points of a step, if one does in the problem's own space. */
    default Optional<Operator> operator() {
        return Optional.empty();
    }

    /** Whether the iterates can go round a cycle for good, as steps to a circumcenter can. */
    default boolean mayCycle() {
        return operator().isPresent();
    }

    /** How much longer a step is in the space where the method works than in the problem's own. */
    default double stepScale(int sets) {
        return 1;
    }

    /** The point that an iterate stands for. */
    default PrimalDual answer(ProjectedIterate x) {
        return x.point();
    }
}
