/**
 * Bregman circumcenters, equidistant sets and projections, after Ouyang and Wang, <i>Bregman circumcenters: basic
 * theory</i>. Start at {@link org.bregman.solver.Solver}. Plain Java: no OSGi is needed.
 *
 * <p>Arrays in results are not copied: do not change them. Results are made by the solver only, so their constructors
 * are not API.
 */
@NullMarked
package org.bregman.solver;

import org.jspecify.annotations.NullMarked;
