package org.bregman.iterations.internal.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.bregman.functions.numerics.InnerProduct;
import org.bregman.functions.numerics.Orthonormal;
import org.bregman.functions.numerics.Vectors;

/**
 * The backward projection of one point onto half-spaces that arrive one by one. It is a dual active-set method: a half-space whose
 * multiplier falls to 0 is forgotten.
 */
public final class Polyhedron {
    private final BregmanGeometry geometry;
    private final DualDescent descent;
    private final List<Hyperplane> active = new ArrayList<>();
    private double[] multipliers = {};
    private Orthonormal euclidean = new Orthonormal(InnerProduct.EUCLIDEAN);

    public Polyhedron(BregmanGeometry geometry, PrimalDual from) {
        this.geometry = geometry;
        descent = new DualDescent(geometry, from);
    }

    public PrimalDual point() {
        return descent.point();
    }

    public ProjectionFoot foot() {
        return descent.foot();
    }

    public int size() {
        return active.size();
    }

    /** Takes in a half-space, and returns whether that changed anything. Throws {@link StepFailure} if no point is left. */
    public boolean cut(Hyperplane plane) {
        if (!(plane.excess(point()) > plane.tolerance(geometry, point()))) {
            return false;
        }
        double multiplier = 0;
        double[] normal = geometry.movable(plane.normal());
        for (double[] combination = euclidean.add(normal, PlaneIntersection.DEPENDENT);
                combination != null;
                combination = euclidean.add(normal, PlaneIntersection.DEPENDENT)) {
            // The new normal takes the place of an old one, and the point stays where it is.
            int leaving = -1;
            double tolerance = plane.tolerance(geometry, point());
            for (int i = 0; i < combination.length; i++) {
                tolerance += Math.abs(combination[i]) * active.get(i).tolerance(geometry, point());
                if (combination[i] > PlaneIntersection.DEPENDENT
                        && (leaving < 0
                                || multipliers[i] / combination[i] < multipliers[leaving] / combination[leaving])) {
                    leaving = i;
                }
            }
            if (multiplier == 0 && plane.excess(point()) <= PlaneIntersection.SIGNIFICANT * tolerance) {
                return false;
            }
            if (leaving < 0) {
                throw StepFailure.empty("it is empty");
            }
            double t = multipliers[leaving] / combination[leaving];
            Vectors.add(multipliers, -t, combination);
            multiplier += t;
            forget(leaving);
        }
        active.add(plane);
        multipliers = Arrays.copyOf(multipliers, active.size());
        multipliers[active.size() - 1] = multiplier;
        for (int blocked = descent.settle(active, euclidean, multipliers);
                blocked >= 0;
                blocked = descent.settle(active, euclidean, multipliers)) {
            forget(blocked);
        }
        return true;
    }

    private void forget(int index) {
        double[] old = multipliers;
        active.remove(index);
        multipliers = Vectors.of(active.size(), i -> Math.max(0, old[i < index ? i : i + 1]));
        euclidean = new Orthonormal(InnerProduct.EUCLIDEAN);
        active.forEach(plane -> euclidean.add(geometry.movable(plane.normal()), 0));
    }
}
