package org.bregman.solver.internal;

import java.util.List;
import java.util.Optional;
import org.bregman.solver.Center;
import org.bregman.solver.Direction;
import org.bregman.solver.EquidistantSet;
import org.bregman.solver.internal.centers.EquidistantSets;

/** E← or E→. */
record EquidistantSetQuestion(Direction direction) implements Question<EquidistantSet> {
    @Override
    public EquidistantSet of(StandardAnalysis analysis) {
        return EquidistantSets.describe(analysis, analysis.geometry(), direction);
    }

    /** The set's directions belong to the coordinates, so they are left out. */
    @Override
    public EquidistantSet of(FormAnalysis analysis) {
        Optional<Center> misplaced = analysis.misplaced(direction == Direction.BACKWARD);
        if (misplaced.isPresent()) {
            return EquidistantSets.without(
                    EquidistantSet.Status.UNDEFINED, misplaced.get().message());
        }
        ChartedAnalysis own = analysis.ownChart();
        EquidistantSet set = own.analysis().ask(this);
        return set.status() == EquidistantSet.Status.UNDEFINED
                ? unanswered("In the function's coordinates, rounding puts a point on the boundary of the domain.")
                : new EquidistantSet(
                        set.status(), set.dimension(), set.member().map(own::typed), List.of(), set.message());
    }

    @Override
    public EquidistantSet unanswered(String why) {
        return EquidistantSets.without(EquidistantSet.Status.UNDECIDED, why);
    }
}
