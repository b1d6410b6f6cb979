/**
 * The six operators and the equidistant sets. {@code Circumcenters} computes Definitions 3.5 and 4.5. It may use
 * {@code equations} and below.
 */
@NullMarked
package org.bregman.solver.internal.centers;

import org.jspecify.annotations.NullMarked;
