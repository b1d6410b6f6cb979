package org.bregman.iterations.internal.runs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.work.Checkpoint;
import org.bregman.functions.work.Once;
import org.bregman.iterations.internal.geometry.BregmanGeometry;
import org.bregman.iterations.internal.geometry.PrimalDual;
import org.bregman.iterations.internal.geometry.ProjectionFoot;
import org.bregman.iterations.internal.geometry.SeparableGeometry;
import org.bregman.iterations.internal.geometry.StepFailure;
import org.bregman.iterations.internal.sets.JointForcing;
import org.bregman.iterations.internal.sets.MarginSums;
import org.bregman.iterations.internal.sets.RowSet;
import org.bregman.iterations.internal.sets.SetProjector;

/** The sets and the start in their geometry, checked; and what all runs on them share. */
public final class CheckedProblem {
    /** Measured: beyond so many numbers, one whole point for each row costs much more than the rows themselves. */
    private static final long MANY_NUMBERS = 1_000_000;

    private final BregmanGeometry geometry;
    private final PrimalDual start;

    /** The start, or what stands in for one that was given by its gradient. */
    private final PrimalDual checked;

    private final int rows;
    private final boolean affine;
    private final Statement given;
    private final List<SetProjector> sets = new ArrayList<>();
    private final FixedMaps maps;
    private final Once<Optional<AffineLimit>> limit = new Once<>(this::findLimit);
    private final Once<ProblemSize> size = new Once<>(() -> ProblemSize.of(this));

    /** A problem as it is given: the kind of each set, what makes them in a geometry, what is to be said of them, and the rules of the maps. */
    public record Statement(
            List<String> kinds,
            Function<BregmanGeometry, IntFunction<SetProjector>> sets,
            List<String> notes,
            List<UnaryOperator<double[]>> maps) {}

    private CheckedProblem(LegendreFunction f, StartPoint from, Statement given) {
        this.given = given;
        geometry = BregmanGeometry.of(f, from.x());
        checked = geometry.at(from.x());
        start = from.in(geometry);
        maps = new FixedMaps(geometry, given.maps, from.x());
        if (!Vectors.isFinite(start.y())) {
            throw new IllegalArgumentException("The gradient at the start is beyond the range of a double.");
        }
        IntFunction<SetProjector> maker = given.sets.apply(geometry);
        for (int i = 0; i < given.kinds.size(); i++) {
            int index = i;
            blaming(i, () -> "", () -> sets.add(maker.apply(index)));
        }
        rows = (int) sets.stream().filter(RowSet.class::isInstance).count();
        affine = maps.count() == 0 && sets.stream().allMatch(set -> set.linear().isPresent());
    }

    /** Throws {@link IllegalArgumentException} with the cause and the place. */
    public static CheckedProblem of(LegendreFunction f, StartPoint start, boolean keepZeros, Statement given) {
        if (given.kinds.isEmpty() && given.maps.isEmpty()) {
            throw new IllegalArgumentException("The problem has no set.");
        }
        CheckedProblem problem = new CheckedProblem(f, start, given);
        for (double[] forced = problem.forced(keepZeros);
                forced != problem.checked.x();
                forced = problem.forced(keepZeros)) {
            if (!keepZeros) {
                problem.checkSets(
                        " \"keepZeros\" would put the coordinates that it forces onto the boundary there, and hold them.");
                break;
            }
            problem = new CheckedProblem(f, start.withCoordinates(forced), given);
        }
        problem.checkSets("");
        return problem;
    }

    /** The start with the coordinates that a set forces onto the boundary put there, or if asked that several do together; the start itself if there are none. */
    private double[] forced(boolean together) {
        double[] x = checked.x().clone();
        if (geometry instanceof SeparableGeometry separable
                && (separable.scalar().interval().lowerClosed()
                        || separable.scalar().interval().upperClosed())) {
            sets.forEach(set -> set.force(checked, x));
            if (together && sets.size() > 1 && Arrays.equals(x, checked.x())) {
                JointForcing.force(separable, sets, x);
            }
        }
        return Arrays.equals(x, checked.x()) || !geometry.f().domain().contains(x) ? checked.x() : x;
    }

    /** The remedy is for a set that forces coordinates onto the boundary. */
    private void checkSets(String remedy) {
        for (int i = 0; i < sets.size(); i++) {
            SetProjector set = sets.get(i);
            blaming(i, () -> remedy.isEmpty() || !forces(set) ? "" : remedy, () -> set.check(checked));
        }
    }

    private boolean forces(SetProjector set) {
        double[] x = checked.x().clone();
        set.force(checked, x);
        return !Arrays.equals(x, checked.x());
    }

    /** Runs a check of one set. If the arithmetic gives out, nothing is known against the set, and the runs will tell. */
    private void blaming(int index, Supplier<String> remedy, Runnable check) {
        Checkpoint.pass();
        try {
            check.run();
        } catch (StepFailure failure) {
            if (failure.isEmpty()) {
                throw new IllegalArgumentException(
                        "Set " + name(index) + ": " + failure.getMessage() + "." + remedy.get(), failure);
            }
        } catch (IllegalArgumentException fault) {
            throw new IllegalArgumentException("Set " + name(index) + ": " + fault.getMessage() + ".", fault);
        }
    }

    void checkAlong(List<double[]> path) {
        for (int i = 0; i < sets.size(); i++) {
            SetProjector set = sets.get(i);
            blaming(i, () -> "", () -> set.checkAlong(path));
        }
    }

    private String name(int index) {
        return (index + 1) + " (" + given.kinds.get(index) + ")";
    }

    public BregmanGeometry geometry() {
        return geometry;
    }

    public List<SetProjector> sets() {
        return sets;
    }

    public FixedMaps maps() {
        return maps;
    }

    PrimalDual start() {
        return start;
    }

    ProjectionFoot project(int index, PrimalDual x) {
        return onSet(index, () -> sets.get(index).project(x));
    }

    /** Runs work that projects onto one set. */
    <T> T onSet(int index, Supplier<T> work) {
        try {
            return work.get();
        } catch (StepFailure failure) {
            throw unfound(index, failure);
        }
    }

    /** The set has been checked, so if it now seems empty the arithmetic is at fault. */
    StepFailure unfound(int index, StepFailure failure) {
        return StepFailure.undecided("The projection onto set " + name(index) + " was not found: "
                + (failure.isEmpty() ? StepFailure.unsettled() : failure).getMessage() + ".");
    }

    /** How many sets are single rows. */
    public int rows() {
        return rows;
    }

    boolean hasManyRows() {
        return (long) rows * geometry.dimension() > MANY_NUMBERS;
    }

    /** Whether coordinates of the start are too near the boundary to tell as much as its gradient does. */
    boolean startIsRounded() {
        return geometry instanceof SeparableGeometry && !Arrays.equals(start.x(), checked.x());
    }

    List<String> notes() {
        return given.notes;
    }

    /** The {@link #limit}, if something has already asked for it. */
    Optional<AffineLimit> knownLimit() {
        return Objects.requireNonNullElse(limit.ifKnown(), Optional.empty());
    }

    /** Whether the {@link #limit} costs no more than so many projections. */
    boolean limitIsCheap(long projections) {
        return !affine || AffineLimit.isCheap(this, projections);
    }

    /** The projection of the start onto the intersection, if all sets are affine. */
    Optional<AffineLimit> limit() {
        return limit.get();
    }

    private Optional<AffineLimit> findLimit() {
        return isAffine() ? Optional.of(AffineLimit.of(this)) : Optional.empty();
    }

    boolean isAffine() {
        return affine;
    }

    ProblemSize size() {
        return size.get();
    }

    /** Why the sets cannot meet, if two of them fix the total of a table differently. */
    Optional<String> contradiction() {
        List<MarginSums> margins =
                sets.stream().flatMap(set -> set.margins().stream()).toList();
        return margins.stream()
                .flatMap(other -> margins.getFirst().contradiction(other).stream())
                .findFirst();
    }
}
