package org.bregman.iterations.internal.runs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.bregman.functions.Domain;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.Location;
import org.bregman.functions.PointForm;
import org.bregman.functions.SeparableFunction;
import org.bregman.functions.support.Decimals;
import org.bregman.functions.support.Vectors;
import org.bregman.iterations.internal.geometry.Foot;
import org.bregman.iterations.internal.geometry.Geometry;
import org.bregman.iterations.internal.geometry.NoStep;
import org.bregman.iterations.internal.geometry.Point;
import org.bregman.iterations.internal.sets.Projector;
import org.jspecify.annotations.Nullable;

/** The sets and the start in their geometry, checked; and what all runs on them share. */
public final class Course {
    private final Geometry geometry;
    private final Point start;
    private final List<String> kinds;
    private final List<Projector> sets = new ArrayList<>();
    private @Nullable AffineLimit limit;

    private Course(Geometry geometry, Point start, List<String> kinds) {
        this.geometry = geometry;
        this.start = start;
        this.kinds = kinds;
    }

    /** Throws {@link IllegalArgumentException} with the cause and the place. */
    public static Course of(
            LegendreFunction f,
            double[] start,
            boolean keepZeros,
            List<String> kinds,
            BiFunction<Geometry, Integer, Projector> sets) {
        requireStart(f, start, keepZeros);
        if (kinds.isEmpty()) {
            throw new IllegalArgumentException("The problem has no set.");
        }
        Geometry geometry = Geometry.of(f, start);
        Course course = new Course(geometry, geometry.at(start), kinds);
        if (!Vectors.isFinite(course.start.y())) {
            throw new IllegalArgumentException("The gradient at the start is beyond the range of a double.");
        }
        for (int i = 0; i < kinds.size(); i++) {
            int index = i;
            course.blaming(i, () -> {
                course.sets.add(sets.apply(geometry, index));
                course.sets.get(index).check(course.start);
            });
        }
        return course;
    }

    private static void requireStart(LegendreFunction f, double[] start, boolean keepZeros) {
        if (start.length == 0 || !Vectors.isFinite(start)) {
            throw new IllegalArgumentException("The start needs at least one coordinate, and each must be finite.");
        }
        Optional<PointForm> form = f.form();
        if (form.isPresent()) {
            form.get().names(start.length);
            form.get().fault(start, true).ifPresent(why -> {
                throw new IllegalArgumentException("The start " + why.replaceFirst(" \\(--.*\\)$", "") + ".");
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
    private void blaming(int index, Runnable check) {
        try {
            check.run();
        } catch (NoStep failure) {
            if (failure.isEmpty()) {
                throw new IllegalArgumentException("Set " + name(index) + ": " + failure.getMessage() + ".", failure);
            }
        } catch (IllegalArgumentException fault) {
            throw new IllegalArgumentException("Set " + name(index) + ": " + fault.getMessage() + ".", fault);
        }
    }

    void checkAlong(List<double[]> path) {
        for (int i = 0; i < sets.size(); i++) {
            Projector set = sets.get(i);
            blaming(i, () -> set.checkAlong(path));
        }
    }

    private String name(int index) {
        return (index + 1) + " (" + kinds.get(index) + ")";
    }

    public Geometry geometry() {
        return geometry;
    }

    public List<Projector> sets() {
        return sets;
    }

    Point start() {
        return start;
    }

    /** The set has been checked, so if it now seems empty the arithmetic is at fault. */
    Foot project(int index, Point x) {
        try {
            return sets.get(index).project(x);
        } catch (NoStep failure) {
            throw NoStep.undecided("The projection onto set " + name(index) + " was not found: "
                    + (failure.isEmpty() ? NoStep.unsettled() : failure).getMessage() + ".");
        }
    }

    /** The projection of the start onto the intersection, if all sets are affine. */
    synchronized Optional<AffineLimit> limit() {
        if (limit == null && sets.stream().allMatch(set -> set.linear().isPresent())) {
            limit = AffineLimit.of(this);
        }
        return Optional.ofNullable(limit);
    }
}
