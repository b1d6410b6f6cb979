/**
 * Bregman circumcenters, equidistant sets and projections, after Ouyang and Wang, <i>Bregman circumcenters: basic
 * theory</i>. Start at {@link org.bregman.solver.Solver}. Plain Java: no OSGi is needed.
 *
 * <p>Results are values: they hand out copies of their arrays, and are equal if their numbers are. They are made by the
 * solver only, so their constructors are not API.
 */
@NullMarked
package org.bregman.solver;

import org.jspecify.annotations.NullMarked;
