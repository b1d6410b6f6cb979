package org.bregman.proof;

import java.util.List;

/**
 * Why there is no center: an equation ⟨normal, z⟩ = level that a center would satisfy, and that no z of the domain does. Here z is the
 * center for E←, and its gradient for E→.
 *
 * @param multipliers if the equations contradict each other, the factor of that of each point after the first; otherwise none
 * @param normal none where the left sides cancel, so that the equation reads 0 = level
 * @param level the right side
 * @param candidate the one solution of the equations, if they have just one; otherwise none
 * @since 1.3
 */
public record Witness(
        List<ProvedNumber> multipliers, List<ProvedNumber> normal, ProvedNumber level, List<ProvedNumber> candidate) {
    /** Keeps copies of the lists. */
    public Witness {
        multipliers = List.copyOf(multipliers);
        normal = List.copyOf(normal);
        candidate = List.copyOf(candidate);
    }
}
