package org.bregman.iterations.internal.runs;

import java.util.stream.IntStream;
import org.bregman.functions.support.Vectors;
import org.bregman.iterations.Method;
import org.bregman.iterations.internal.geometry.Foot;
import org.bregman.iterations.internal.geometry.Geometry;
import org.bregman.iterations.internal.geometry.NoStep;
import org.bregman.iterations.internal.geometry.Point;
import org.bregman.iterations.internal.geometry.Reflection;
import org.bregman.solver.Operator;
import org.jspecify.annotations.Nullable;

/** One iteration of each method. It counts its projections, and can write down all that it does. */
final class Stepper {
    private final Course course;
    private final Geometry geometry;
    private final Method method;
    private final int count;
    private final @Nullable StepLog log;
    private long projections;

    Stepper(Course course, Method method, @Nullable StepLog log) {
        this.course = course;
        this.method = method;
        this.log = log;
        geometry = course.geometry();
        count = course.sets().size();
    }

    long projections() {
        return projections;
    }

    boolean isInProduct() {
        return method == Method.PRODUCT_CRM || method == Method.PRODUCT_CYCLIC;
    }

    /** Throws {@link NoStep} with a sentence. */
    Point next(Visit x) {
        if (method == Method.CYCLIC) {
            return cyclic(x);
        }
        if (method == Method.DOUGLAS_RACHFORD) {
            return douglasRachford(x);
        }
        if (method == Method.CENTRALIZED_CRM) {
            return centralized(x);
        }
        return isInProduct() ? inProduct(x) : circumcentered(x);
    }

    private Foot project(int set, Point from, Visit known) {
        Foot foot = from == known.point() ? known.foot(set) : course.project(set, from);
        projections++;
        if (log != null && foot.hasMoved()) {
            log.projected(from, foot.point());
        }
        return foot;
    }

    private Point reflect(int set, Point from, Foot foot) {
        try {
            Point reflected = Reflection.of(geometry, from, foot);
            if (log != null && foot.hasMoved()) {
                log.reflected(foot.point(), reflected);
            }
            return reflected;
        } catch (NoStep failure) {
            throw NoStep.undecided("In set " + (set + 1) + ", " + failure.getMessage() + ".");
        }
    }

    private Point visited(Point point) {
        if (log != null) {
            log.visited(point.x());
        }
        return point;
    }

    private Point euclidean(double[] x) {
        if (!Vectors.isFinite(x)) {
            throw NoStep.undecided("The iterate is beyond the range of a double.");
        }
        return geometry.at(x);
    }

    private Point cyclic(Visit x) {
        Point at = visited(x.point());
        for (int i = 0; i < count; i++) {
            at = visited(project(i, at, x).point());
        }
        return at;
    }

    private Point circumcentered(Visit x) {
        Point at = visited(x.point());
        Circumcenter center = new Circumcenter(geometry, at);
        for (int i = 0; i < count; i++) {
            Foot foot = project(i, at, x);
            at = visited(reflect(i, at, foot));
            center.add(foot, at);
        }
        return center.of(method.operator().orElseThrow());
    }

    private Point douglasRachford(Visit x) {
        Foot first = project(0, visited(x.point()), x);
        Point once = visited(reflect(0, x.point(), first));
        Foot second = project(1, once, x);
        if (log != null) {
            visited(reflect(1, once, second));
        }
        return euclidean(Vectors.plus(
                x.point().x(),
                1,
                Vectors.minus(second.point().x(), first.point().x())));
    }

    private Point centralized(Visit x) {
        Point both = project(1, project(0, x.point(), x).point(), x).point();
        Foot first = project(0, both, x);
        Point z = visited(
                first.hasMoved()
                        ? euclidean(Vectors.centroid(
                                new double[][] {both.x(), first.point().x()}))
                        : both);
        Circumcenter center = new Circumcenter(geometry, z);
        // Halfway to its foot a point has the same foot, unless the set changes with the point.
        Foot again = course.sets().getFirst().isApproximate()
                ? project(0, z, x)
                : first.hasMoved() ? Foot.along(first.point(), 0.5, first.normal()) : first;
        center.add(again, visited(reflect(0, z, again)));
        Foot second = project(1, z, x);
        center.add(second, visited(reflect(1, z, second)));
        return center.of(Operator.DUAL_BACKWARD);
    }

    /** With uᵢ = Pᵢx − x and their mean m, the center in the product is on the diagonal at x + m Σ‖uᵢ‖² / (k‖m‖²). */
    private Point inProduct(Visit x) {
        double[] from = x.point().x();
        double[] mean = new double[from.length];
        double[] lengths = new double[count];
        for (int i = 0; i < count; i++) {
            Foot foot = project(i, x.point(), x);
            if (foot.hasMoved()) {
                double[] shift = foot.normal();
                Vectors.add(mean, 1.0 / count, shift);
                lengths[i] = Vectors.norm(shift);
            }
        }
        if (log != null) {
            log.visitedInProduct(
                    from,
                    IntStream.range(0, count)
                            .mapToObj(i -> x.foot(i).point().x())
                            .toList(),
                    mean,
                    method == Method.PRODUCT_CRM ? 2 : 1);
        }
        double whole = Vectors.norm(lengths);
        if (method == Method.PRODUCT_CYCLIC || whole == 0) {
            return euclidean(Vectors.plus(from, 1, mean));
        }
        double ratio = whole / Vectors.norm(mean);
        if (!(ratio < 0.1 / Vectors.EPS)) {
            throw NoStep.empty(
                    "There is no circumcenter: in the product space the three points are distinct and lie on one line.");
        }
        return euclidean(Vectors.plus(from, ratio * ratio / count, mean));
    }
}
