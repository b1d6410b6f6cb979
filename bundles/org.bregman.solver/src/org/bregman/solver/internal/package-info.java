/**
 * The entries {@code StandardSolver} and {@code StandardAnalysis}, which check arguments, remember results and hand the
 * work to the packages below. Definitions 3.5 and 4.5 are {@code centers.Circumcenters}. It may use all of them.
 */
@NullMarked
package org.bregman.solver.internal;

import org.jspecify.annotations.NullMarked;
