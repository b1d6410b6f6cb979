package org.bregman.functions.support;

import org.bregman.functions.Domain;
import org.bregman.functions.numerics.Roots;
import org.bregman.functions.numerics.Vectors;

/** Follows rays through a convex domain. */
public final class Rays {
    private Rays() {}

    /** Where the interior ends on the way from x along v, in multiples of v; +∞ on both sides if it reaches past the limit. */
    public static Roots.Bracket edge(Domain domain, double[] x, double[] v, double limit) {
        double out = 1;
        for (; domain.isInterior(Vectors.plus(x, out, v)); out *= 16) {
            if (out > limit) {
                return new Roots.Bracket(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
            }
        }
        return Roots.edge(t -> domain.isInterior(Vectors.plus(x, t, v)), 0, out);
    }
}
