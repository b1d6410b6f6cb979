/**
 * The hulls aff S and aff ∇f(S), and the linear equations of E← and ∇f(E→). It may use {@code convex} and below.
 */
@NullMarked
package org.bregman.solver.internal.equations;

import org.jspecify.annotations.NullMarked;
