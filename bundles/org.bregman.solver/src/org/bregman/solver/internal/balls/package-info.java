/**
 * Smallest enclosing balls, centroids and best fits, none of which is in the paper. Each backward one is the forward one
 * of f* on ∇f(S); {@code WeightedMeans} is where the two differ. It may use {@code precise} and below.
 */
@NullMarked
package org.bregman.solver.internal.balls;

import org.jspecify.annotations.NullMarked;
