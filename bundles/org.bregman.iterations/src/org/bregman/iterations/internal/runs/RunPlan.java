package org.bregman.iterations.internal.runs;

import org.bregman.iterations.Method;

/** A method, when it is to stop, and the seed of its random choices. */
public record RunPlan(Method method, Scheme scheme, StopConditions stop, long seed) {
    /** After how many iterations the gap is looked at. With many rows, a look costs as much as one iteration for each of them. */
    int round(CheckedProblem problem) {
        return scheme.choosesOneSet() && problem.hasManyRows() ? problem.sets().size() : 1;
    }
}
