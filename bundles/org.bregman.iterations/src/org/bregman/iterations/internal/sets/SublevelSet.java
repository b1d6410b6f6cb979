package org.bregman.iterations.internal.sets;

import java.util.Arrays;
import java.util.List;
import org.bregman.functions.Interval;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.support.Decimals;
import org.bregman.iterations.Constraint;
import org.bregman.iterations.internal.geometry.BregmanGeometry;
import org.bregman.iterations.internal.geometry.Hyperplane;
import org.bregman.iterations.internal.geometry.PlaneIntersection;
import org.bregman.iterations.internal.geometry.Polyhedron;
import org.bregman.iterations.internal.geometry.PrimalDual;
import org.bregman.iterations.internal.geometry.ProjectionFoot;
import org.bregman.iterations.internal.geometry.StepFailure;

/**
 * The set {g ≤ 0} of a convex function. Tangent planes close in on the projection from outside, and Newton's method finishes as soon
 * as it can. At a kink it never can, and the planes alone get there.
 *
 * @param isApproximate whether it is replaced at each use by the half-space of its tangent there
 */
public record SublevelSet(BregmanGeometry geometry, Constraint g, boolean isApproximate) implements SetProjector {
    private static final int MOST_CUTS = 1500;

    private boolean isKnownToBeConvex() {
        return g instanceof Quadric || g instanceof SecondOrderCone;
    }

    /** A value of this size is rounding. */
    static double tolerance(BregmanGeometry geometry, PrimalDual at, Constraint.Tangent tangent) {
        return tangent.error() + 2 * Vectors.absDot(tangent.gradient(), geometry.rounding(at));
    }

    private boolean holds(PrimalDual at, Constraint.Tangent tangent) {
        if (tangent.value() <= 0) {
            return true;
        }
        if (!Double.isFinite(tangent.value()) || !Vectors.isFinite(tangent.gradient())) {
            throw StepFailure.undecided("its function has no finite "
                    + (Double.isFinite(tangent.value()) ? "slope" : "value") + " at " + Decimals.pretty(at.x()));
        }
        if (tangent.value() <= tolerance(geometry, at, tangent)) {
            return true;
        }
        if (Vectors.maxAbs(geometry.movable(tangent.gradient())) == 0) {
            throw StepFailure.empty("it is empty");
        }
        return false;
    }

    @Override
    public ProjectionFoot project(PrimalDual x) {
        Constraint.Tangent tangent = g.at(x.x());
        if (holds(x, tangent)) {
            return ProjectionFoot.inside(x);
        }
        return isApproximate
                ? PlaneIntersection.onto(geometry, x, tangent.gradient(), tangent.value(), tangent.error())
                : exactly(x, tangent);
    }

    private ProjectionFoot exactly(PrimalDual x, Constraint.Tangent first) {
        Polyhedron outer = new Polyhedron(geometry, x);
        double[] where = x.x();
        Constraint.Tangent tangent = first;
        for (int cuts = 1; cuts <= MOST_CUTS; cuts++) {
            double[] normal = tangent.gradient();
            boolean moved = outer.cut(Hyperplane.of(normal, Vectors.dot(normal, where) - tangent.value(), 0));
            PrimalDual z = outer.point();
            tangent = g.at(z.x());
            // Outside g's own domain, a tangent from nearer the last point serves as well.
            double[] next = z.x();
            for (int back = 0; back < 60 && !Double.isFinite(tangent.value()); back++) {
                next = Vectors.plus(where, 0.5, Vectors.minus(next, where));
                tangent = g.at(next);
            }
            where = next;
            boolean arrived = where == z.x() && (!moved || holds(z, tangent));
            if (arrived && cuts == 1) {
                return ofOnePlane(x, outer.foot(), first, tangent);
            }
            if (where == z.x() && (arrived || Integer.bitCount(cuts) == 1 || cuts % 32 == 0)) {
                ProjectionFoot foot = new SublevelNewton(geometry, g).finish(outer.foot(), tangent);
                if (foot != null) {
                    return foot;
                }
            }
            if (arrived) {
                double outside = geometry.reach(
                        z, tangent.gradient(), Math.max(0, tangent.value()) + tolerance(geometry, z, tangent));
                return new ProjectionFoot(
                        z,
                        outer.foot().shift(),
                        outside + Math.sqrt(2 * outside) * Math.sqrt(Vectors.distance(x.x(), z.x())));
            }
            if (!moved) {
                break;
            }
        }
        throw StepFailure.unsettled();
    }

    /** The first plane's foot is in the set, but the set's normal has turned on the way there, and the true foot with it. */
    private ProjectionFoot ofOnePlane(
            PrimalDual x, ProjectionFoot foot, Constraint.Tangent before, Constraint.Tangent after) {
        if (!foot.hasMoved()) {
            return foot;
        }
        double[] turn = Vectors.minus(direction(after), direction(before));
        double aside =
                Vectors.norm(geometry.curvature(foot.point()).times(Vectors.times(Vectors.norm(foot.normal()), turn)));
        double distance = Vectors.distance(x.x(), foot.point().x());
        return new ProjectionFoot(
                foot.point(), foot.shift(), foot.doubt() + (2 * aside < distance ? 2 * aside : distance));
    }

    private double[] direction(Constraint.Tangent tangent) {
        double[] normal = geometry.movable(tangent.gradient());
        return Vectors.times(1 / Vectors.norm(normal), normal);
    }

    @Override
    public void check(PrimalDual start) {
        if (!Double.isFinite(g.at(start.x()).value())) {
            throw new IllegalArgumentException("it has no finite value at the start");
        }
        if (!isKnownToBeConvex()) {
            Convexity.checkAround(g, geometry, start.x());
        } else if (geometry.f().domain().isEverything()) {
            return;
        }
        try {
            requirePoint(start);
        } catch (StepFailure failure) {
            // From very far away a small set is lost in the rounding, so a second place must agree.
            double[] other = start.x().clone();
            double[] inside = geometry.isTyped() ? other : geometry.f().domain().interiorPoint(other.length);
            Arrays.stream(geometry.moving()).forEach(j -> other[j] = inside[j]);
            if (Double.isFinite(g.at(other).value())) {
                requirePoint(geometry.at(other));
            } else {
                throw failure;
            }
        }
    }

    private void requirePoint(PrimalDual from) {
        Constraint.Tangent tangent = g.at(from.x());
        if (!holds(from, tangent) && onlyTouches(exactly(from, tangent).point())) {
            throw StepFailure.missesDomain();
        }
    }

    /** Whether a foot is on the edge of the domain, and no move along that edge leads into the set. */
    private boolean onlyTouches(PrimalDual foot) {
        Interval domain = geometry.f().domain().interval();
        Constraint.Tangent tangent = g.at(foot.x());
        double tolerance = 16 * tolerance(geometry, foot, tangent) + Double.MIN_NORMAL;
        double[] normal = geometry.movable(tangent.gradient());
        double[] along = normal.clone();
        for (int j = 0; j < along.length; j++) {
            double room = normal[j] > 0 ? foot.x()[j] - domain.lower() : domain.upper() - foot.x()[j];
            along[j] = room * Math.abs(normal[j]) <= tolerance ? 0 : normal[j];
        }
        if (Arrays.equals(along, normal) || !Vectors.isFinite(normal)) {
            return false;
        }
        double size = Vectors.maxAbs(along);
        for (double length = Math.max(1, Vectors.maxAbs(foot.x())); length * size > tolerance; length /= 4) {
            double[] moved = Vectors.plus(foot.x(), -length / size, along);
            if (geometry.contains(moved) && g.at(moved).value() < -tolerance) {
                return false;
            }
        }
        return true;
    }

    @Override
    public void checkAlong(List<double[]> path) {
        if (!isKnownToBeConvex()) {
            Convexity.checkAlong(g, path);
        }
    }

    @Override
    public double error(PrimalDual foot) {
        Constraint.Tangent tangent = g.at(foot.x());
        double tolerance = 2 * tolerance(geometry, foot, tangent);
        return tangent.value() < -tolerance || !Vectors.isFinite(tangent.gradient())
                ? 0
                : geometry.reach(foot, tangent.gradient(), tolerance);
    }
}
