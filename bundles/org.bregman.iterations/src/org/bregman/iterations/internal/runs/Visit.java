package org.bregman.iterations.internal.runs;

import java.util.stream.IntStream;
import org.bregman.functions.support.Vectors;
import org.bregman.iterations.internal.geometry.Foot;
import org.bregman.iterations.internal.geometry.Geometry;
import org.bregman.iterations.internal.geometry.NoStep;
import org.bregman.iterations.internal.geometry.Point;
import org.jspecify.annotations.Nullable;

/** An iterate with its projections, each made once, whether the stop rule, the trace or the next step asks first. */
final class Visit {
    private final Course course;
    private final Point point;
    private final @Nullable Foot[] feet;

    Visit(Course course, Point point) {
        this.course = course;
        this.point = point;
        feet = new Foot[course.sets().size()];
    }

    Point point() {
        return point;
    }

    Foot foot(int set) {
        Foot known = feet[set];
        if (known == null) {
            known = course.project(set, point);
            feet[set] = known;
        }
        return known;
    }

    private double distance(int set) {
        return foot(set).hasMoved() ? Vectors.distance(foot(set).point().x(), point.x()) : 0;
    }

    /** Stops at the first set that is too far. */
    boolean isWithin(double tolerance) {
        for (int i = 0; i < feet.length; i++) {
            if (!(distance(i) <= tolerance)) {
                return false;
            }
        }
        return true;
    }

    /** NaN if a projection cannot be had. */
    double gap() {
        try {
            return IntStream.range(0, feet.length)
                    .mapToDouble(this::distance)
                    .max()
                    .orElseThrow();
        } catch (NoStep unknown) {
            return Double.NaN;
        }
    }

    double productGap() {
        return Vectors.norm(
                IntStream.range(0, feet.length).mapToDouble(this::distance).toArray());
    }

    /** For a gap that could be had. */
    double gapError() {
        Geometry geometry = course.geometry();
        return IntStream.range(0, feet.length)
                        .mapToDouble(i -> course.sets().get(i).footError(geometry, foot(i)))
                        .max()
                        .orElseThrow()
                + 8 * Vectors.norm(geometry.rounding(point));
    }
}
