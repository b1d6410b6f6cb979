package org.bregman.iterations.internal.runs;

import java.util.List;
import java.util.Optional;
import org.bregman.functions.numerics.Vectors;
import org.bregman.iterations.internal.geometry.BregmanGeometry;
import org.bregman.iterations.internal.geometry.PrimalDual;
import org.bregman.iterations.internal.geometry.ProjectionFoot;
import org.bregman.iterations.internal.geometry.Reflection;
import org.bregman.iterations.internal.geometry.StepFailure;
import org.bregman.iterations.internal.sets.SetProjector;
import org.jspecify.annotations.Nullable;

/** What a {@link Scheme} takes one step with. It counts the projections, and can write down all that is done. */
public final class StepContext {
    private final CheckedProblem problem;
    private final ProjectedIterate from;
    private final @Nullable StepLog log;
    private int projections;
    private Optional<Corrections> corrections;

    StepContext(
            CheckedProblem problem, ProjectedIterate from, Optional<Corrections> corrections, @Nullable StepLog log) {
        this.corrections = corrections;
        this.problem = problem;
        this.from = from;
        this.log = log;
    }

    int projections() {
        return projections;
    }

    /** The iterate that the step begins at. */
    public PrimalDual from() {
        return from.point();
    }

    public BregmanGeometry geometry() {
        return problem.geometry();
    }

    public List<SetProjector> sets() {
        return problem.sets();
    }

    public FixedMaps maps() {
        return problem.maps();
    }

    /** Those of the step before, until this one has kept its own. */
    public Optional<Corrections> corrections() {
        return corrections;
    }

    public void keep(Corrections next) {
        corrections = Optional.of(next);
    }

    /** Present only while a step is worked out again to be shown. */
    public Optional<StepLog> log() {
        return Optional.ofNullable(log);
    }

    public ProjectionFoot project(int set, PrimalDual x) {
        ProjectionFoot foot = x == from.point() ? from.foot(set) : problem.project(set, x);
        projections++;
        if (log != null && foot.hasMoved()) {
            log.projected(x, foot.point());
        }
        return foot;
    }

    /** The reflection of x, whose projection onto the set is the foot. It is one of the step's points. */
    public PrimalDual reflect(int set, PrimalDual x, ProjectionFoot foot) {
        return visited(mirror(set, x, foot));
    }

    /** The same, where it is only on the way to one of the step's points. */
    public PrimalDual mirror(int set, PrimalDual x, ProjectionFoot foot) {
        try {
            PrimalDual reflected = Reflection.of(geometry(), x, foot);
            if (log != null && foot.hasMoved()) {
                log.reflected(foot.point(), reflected);
            }
            return reflected;
        } catch (StepFailure failure) {
            throw StepFailure.undecided("In set " + (set + 1) + ", " + failure.getMessage() + ".");
        }
    }

    /** Makes a point one of the step's points, and returns it. */
    public PrimalDual visited(PrimalDual point) {
        if (log != null) {
            log.visited(point.x());
        }
        return point;
    }

    /** A point that was found by Euclidean arithmetic. */
    public PrimalDual euclidean(double[] x) {
        if (!Vectors.isFinite(x)) {
            throw StepFailure.undecided("The iterate is beyond the range of a double.");
        }
        return geometry().at(x);
    }
}
