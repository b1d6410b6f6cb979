package org.bregman.iterations.internal.runs;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.work.Checkpoint;
import org.bregman.iterations.internal.geometry.BregmanGeometry;
import org.bregman.iterations.internal.geometry.PrimalDual;
import org.bregman.iterations.internal.geometry.ProjectionFoot;
import org.bregman.iterations.internal.geometry.Reflection;
import org.bregman.iterations.internal.geometry.StepFailure;
import org.bregman.iterations.internal.sets.RowSet;
import org.bregman.iterations.internal.sets.SetProjector;
import org.jspecify.annotations.Nullable;

/** What a {@link Scheme} takes one step with. It counts the projections, and can write down all that is done. */
public final class StepContext {
    /** Measured: so many projections onto rows take about a millisecond. */
    private static final int BETWEEN_CHECKPOINTS = 1024;

    private final CheckedProblem problem;
    private final ProjectedIterate from;
    private final @Nullable StepLog log;
    private final IterateState state;
    private final long seed;
    private int projections;

    /** Whether the iterate's projections onto all sets have been counted. */
    private boolean measured;

    private Optional<Corrections> corrections;

    StepContext(CheckedProblem problem, long seed, IterateState state, ProjectedIterate from, @Nullable StepLog log) {
        this.problem = problem;
        this.seed = seed;
        this.state = state;
        this.from = from;
        this.log = log;
        corrections = state.corrections();
    }

    int projections() {
        return projections;
    }

    /** k. */
    public int completed() {
        return state.completed();
    }

    public PrimalDual start() {
        return problem.start();
    }

    /** The iterate before, for a method that {@link Scheme#looksBack}. */
    public PrimalDual previous() {
        return state.previous();
    }

    /** A whole number below the bound that depends on the seed, the iteration and the serial number alone, so that a step can be taken again. */
    public int draw(int iteration, int serial, int bound) {
        long stream = new SplittableRandom(seed).nextLong() ^ (long) serial << Integer.SIZE ^ iteration;
        return new SplittableRandom(stream).nextInt(bound);
    }

    /** Starts from the iterate. */
    public Walk walk() {
        return new Walk(this);
    }

    /** Whether each projection is written down. Those onto many rows would fill the memory, and show nothing. */
    boolean showsAll() {
        return log != null && !problem.hasManyRows();
    }

    private void count() {
        if (++projections % BETWEEN_CHECKPOINTS == 0) {
            Checkpoint.pass();
        }
    }

    double projectInPlace(int set, RowSet row, PrimalDual at, double share) {
        count();
        try {
            return row.projectInPlace(at, share);
        } catch (StepFailure failure) {
            throw problem.unfound(set, failure);
        }
    }

    /** D(Pᵢ x, x) for each set, at the iterate. */
    public double[] distancesToSets() {
        projections += measured ? 0 : sets().size();
        measured = true;
        return Vectors.of(sets().size(), from::divergence);
    }

    /** Adds weight · (∇f(Pᵢ x) − ∇f(x)) to the sum, for every set. */
    public void addNormals(double weight, PrimalDual x, double[] sum) {
        for (int i = 0; i < sets().size(); i++) {
            if (sets().get(i) instanceof RowSet row && !showsAll()) {
                count();
                problem.onSet(i, () -> {
                    row.addNormal(weight, x, sum);
                    return sum;
                });
                continue;
            }
            ProjectionFoot foot = project(i, x);
            if (foot.hasMoved()) {
                visited(foot.point());
                Vectors.add(sum, weight, foot.normal());
            }
        }
    }

    /** Adds weight · Pᵢ x to the sum, for every set. */
    public void addFeet(double weight, PrimalDual x, double[] sum) {
        int rows = 0;
        int[] covered = new int[sum.length];
        for (int i = 0; i < sets().size(); i++) {
            if (sets().get(i) instanceof RowSet row && !showsAll()) {
                count();
                rows++;
                problem.onSet(i, () -> {
                    row.addFoot(weight, x, sum, covered);
                    return sum;
                });
            } else {
                Vectors.add(sum, weight, visited(project(i, x).point()).x());
            }
        }
        for (int j = 0; j < sum.length; j++) {
            sum[j] += weight * (rows - covered[j]) * x.x()[j];
        }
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
        if (!measured || x != from.point()) {
            count();
        }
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
