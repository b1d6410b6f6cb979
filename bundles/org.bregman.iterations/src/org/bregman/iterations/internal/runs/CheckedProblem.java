package org.bregman.iterations.internal.runs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.bregman.functions.Domain;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.Location;
import org.bregman.functions.PointForm;
import org.bregman.functions.SeparableFunction;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.support.Decimals;
import org.bregman.functions.work.Once;
import org.bregman.iterations.internal.geometry.BregmanGeometry;
import org.bregman.iterations.internal.geometry.PrimalDual;
import org.bregman.iterations.internal.geometry.ProjectionFoot;
import org.bregman.iterations.internal.geometry.SeparableGeometry;
import org.bregman.iterations.internal.geometry.StepFailure;
import org.bregman.iterations.internal.sets.JointForcing;
import org.bregman.iterations.internal.sets.MarginSums;
import org.bregman.iterations.internal.sets.SetProjector;

/** The sets and the start in their geometry, checked; and what all runs on them share. */
public final class CheckedProblem {
    private final BregmanGeometry geometry;
    private final PrimalDual start;
    private final Statement given;
    private final List<SetProjector> sets = new ArrayList<>();
    private final FixedMaps maps;
    private final Once<Optional<AffineLimit>> limit = new Once<>(this::findLimit);
    private final Once<ProblemSize> size = new Once<>(() -> ProblemSize.of(this));

    /** A problem as it is given: the kind of each set, what makes it in a geometry, and the rules of the maps. */
    public record Statement(
            List<String> kinds,
            BiFunction<BregmanGeometry, Integer, SetProjector> sets,
            List<UnaryOperator<double[]>> maps) {}

    private CheckedProblem(LegendreFunction f, double[] from, Statement given) {
        this.given = given;
        geometry = BregmanGeometry.of(f, from);
        start = geometry.at(from);
        maps = new FixedMaps(geometry, given.maps, from);
        if (!Vectors.isFinite(start.y())) {
            throw new IllegalArgumentException("The gradient at the start is beyond the range of a double.");
        }
        for (int i = 0; i < given.kinds.size(); i++) {
            int index = i;
            blaming(i, "", () -> sets.add(given.sets.apply(geometry, index)));
        }
    }

    /** Throws {@link IllegalArgumentException} with the cause and the place. */
    public static CheckedProblem of(LegendreFunction f, double[] start, boolean keepZeros, Statement given) {
        requireStart(f, start, keepZeros);
        if (given.kinds.isEmpty() && given.maps.isEmpty()) {
            throw new IllegalArgumentException("The problem has no set.");
        }
        CheckedProblem problem = new CheckedProblem(f, start, given);
        for (double[] forced = problem.forced(keepZeros);
                forced != problem.start.x();
                forced = problem.forced(keepZeros)) {
            if (!keepZeros) {
                problem.checkSets(
                        " \"keepZeros\" would put the coordinates that it forces onto the boundary there, and hold them.");
                break;
            }
            problem = new CheckedProblem(f, forced, given);
        }
        problem.checkSets("");
        return problem;
    }

    /** The start with the coordinates that a set forces onto the boundary put there, or if asked that several do together; the start itself if there are none. */
    private double[] forced(boolean together) {
        double[] x = start.x().clone();
        if (geometry instanceof SeparableGeometry separable
                && (separable.scalar().interval().lowerClosed()
                        || separable.scalar().interval().upperClosed())) {
            sets.forEach(set -> set.force(start, x));
            if (together && sets.size() > 1 && Arrays.equals(x, start.x())) {
                JointForcing.force(separable, sets, x);
            }
        }
        return Arrays.equals(x, start.x()) || !geometry.f().domain().contains(x) ? start.x() : x;
    }

    /** The remedy is for a set that forces coordinates onto the boundary. */
    private void checkSets(String remedy) {
        for (int i = 0; i < sets.size(); i++) {
            SetProjector set = sets.get(i);
            double[] x = start.x().clone();
            if (!remedy.isEmpty()) {
                set.force(start, x);
            }
            blaming(i, Arrays.equals(x, start.x()) ? "" : remedy, () -> set.check(start));
        }
    }

    private static void requireStart(LegendreFunction f, double[] start, boolean keepZeros) {
        if (start.length == 0 || !Vectors.isFinite(start)) {
            throw new IllegalArgumentException("The start needs at least one coordinate, and each must be finite.");
        }
        Optional<PointForm> form = f.form();
        if (form.isPresent()) {
            form.get().names(start.length);
            form.get().fault(start, true).ifPresent(why -> {
                throw new IllegalArgumentException("The start " + why + ".");
            });
            return;
        }
        if (!f.allows(start.length)) {
            throw new IllegalArgumentException(
                    "The function is not defined in dimension " + start.length + ", which is that of the start.");
        }
        Domain domain = f.domain();
        boolean separable = f instanceof SeparableFunction;
        for (int j = 0; j < start.length; j++) {
            Location at = domain.interval().locate(start[j]);
            if (at == Location.OUTSIDE || at == Location.BOUNDARY && !(keepZeros && separable)) {
                throw new IllegalArgumentException(
                        "Coordinate " + (j + 1) + " of the start, " + Decimals.pretty(start[j]) + ", is "
                                + (at == Location.OUTSIDE ? "outside" : "on the boundary of")
                                + " the function's domain " + domain + "."
                                + (at == Location.BOUNDARY && separable ? " \"keepZeros\" would hold it there." : ""));
            }
        }
        if (!separable && !domain.isInterior(start)) {
            throw new IllegalArgumentException(
                    "The start is not in the interior of the function's domain, " + domain + ".");
        }
    }

    /** Runs a check of one set. If the arithmetic gives out, nothing is known against the set, and the runs will tell. */
    private void blaming(int index, String remedy, Runnable check) {
        try {
            check.run();
        } catch (StepFailure failure) {
            if (failure.isEmpty()) {
                throw new IllegalArgumentException(
                        "Set " + name(index) + ": " + failure.getMessage() + "." + remedy, failure);
            }
        } catch (IllegalArgumentException fault) {
            throw new IllegalArgumentException("Set " + name(index) + ": " + fault.getMessage() + ".", fault);
        }
    }

    void checkAlong(List<double[]> path) {
        for (int i = 0; i < sets.size(); i++) {
            SetProjector set = sets.get(i);
            blaming(i, "", () -> set.checkAlong(path));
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

    /** The set has been checked, so if it now seems empty the arithmetic is at fault. */
    ProjectionFoot project(int index, PrimalDual x) {
        try {
            return sets.get(index).project(x);
        } catch (StepFailure failure) {
            throw StepFailure.undecided("The projection onto set " + name(index) + " was not found: "
                    + (failure.isEmpty() ? StepFailure.unsettled() : failure).getMessage() + ".");
        }
    }

    /** The projection of the start onto the intersection, if all sets are affine. */
    Optional<AffineLimit> limit() {
        return limit.get();
    }

    private Optional<AffineLimit> findLimit() {
        return isAffine() ? Optional.of(AffineLimit.of(this)) : Optional.empty();
    }

    boolean isAffine() {
        return maps.count() == 0 && sets.stream().allMatch(set -> set.linear().isPresent());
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
