/**
 * Bregman projections onto affine subspaces (Theorem 2.9). It may use {@code equations} and below.
 */
@NullMarked
package org.bregman.solver.internal.projection;

import org.jspecify.annotations.NullMarked;
