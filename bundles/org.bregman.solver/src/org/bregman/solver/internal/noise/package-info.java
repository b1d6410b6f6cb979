/** The points with all that is known of their errors, and the models that carry those to gradients, distances and radii. */
@NullMarked
package org.bregman.solver.internal.noise;

import org.jspecify.annotations.NullMarked;
