package org.bregman.functions.numerics;

import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import org.jspecify.annotations.Nullable;

/** Finds how much of a step to take. The caller says what makes a length acceptable. */
public final class LineSearch {
    private LineSearch() {}

    /** The first of the lengths first, first/2, … down to the least that is acceptable; 0 if none is. */
    public static double halve(double first, double least, DoublePredicate acceptable) {
        Double found = backtrack(first, least, length -> acceptable.test(length) ? length : null);
        return found == null ? 0 : found;
    }

    /** The same where an acceptable length gives what was found there, and any other gives null. */
    public static <T> @Nullable T backtrack(double first, double least, DoubleFunction<@Nullable T> along) {
        for (double length = first; length >= least; length /= 2) {
            T taken = along.apply(length);
            if (taken != null) {
                return taken;
            }
        }
        return null;
    }

    /** The longest acceptable reach·2⁻ᵏ with k ≥ 1, by bisection on k, for steps that are hundreds of orders too long. */
    public static <T> @Nullable T byExponent(double reach, DoubleFunction<@Nullable T> along) {
        T taken = null;
        int refused = 0;
        int accepted = 0;
        while (taken == null && accepted < 2048) {
            refused = accepted;
            accepted = Math.max(1, 2 * accepted);
            taken = along.apply(Math.scalb(reach, -accepted));
        }
        while (taken != null && accepted - refused > 1) {
            int middle = (accepted + refused) / 2;
            T longer = along.apply(Math.scalb(reach, -middle));
            if (longer == null) {
                refused = middle;
            } else {
                accepted = middle;
                taken = longer;
            }
        }
        return taken;
    }
}
