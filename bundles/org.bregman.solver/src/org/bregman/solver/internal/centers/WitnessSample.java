package org.bregman.solver.internal.centers;

import java.util.Optional;
import java.util.stream.IntStream;
import org.bregman.functions.numerics.Indices;
import org.bregman.functions.work.Undecidable;
import org.bregman.solver.Center;
import org.bregman.solver.Operator;
import org.bregman.solver.internal.equations.Space;
import org.bregman.solver.internal.noise.DistinctPoints;
import org.bregman.solver.internal.noise.InputPoints;
import org.bregman.solver.internal.noise.Whereabouts;

/** A few of very many points. One that is misplaced, or some that contradict each other, settle the verdict for all. */
public final class WitnessSample {
    /** Measured: so many more witnesses than the dimension are all but sure to contradict each other. */
    private static final int SPARE = 16;

    private final PointGeometry few;

    /** The witnesses are at even steps, with the first point that is outside, on the boundary, or not known to be either. */
    public WitnessSample(InputPoints input, Whereabouts whereabouts) {
        double[][] points = input.rows();
        int count = points[0].length + SPARE;
        IntStream chosen = IntStream.concat(whereabouts.examples(), Indices.evenly(count, points.length));
        few = new PointGeometry(
                DistinctPoints.among(input, chosen.sorted().distinct().toArray()));
    }

    /** Empty if all points have to be heard. */
    public Optional<Center> verdict(Operator operator) {
        return Undecidable.attempt(() -> Circumcenters.of(few, operator))
                .filter(center -> center instanceof Center.Undefined || isClear(center, operator));
    }

    private boolean isClear(Center center, Operator operator) {
        return Centers.isInconsistent(center)
                && Undecidable.guard(
                        () -> few.equations(Space.ofEquations(operator)).isClearlyInconsistent(), why -> false);
    }
}
