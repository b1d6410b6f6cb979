/**
 * The entry {@code StandardSolver}, the analyses, and one {@code Question} for each result, which hands the work to the
 * packages below. Definitions 3.5 and 4.5 are {@code centers.Circumcenters}. It may use all of them.
 */
@NullMarked
package org.bregman.solver.internal;

import org.jspecify.annotations.NullMarked;
