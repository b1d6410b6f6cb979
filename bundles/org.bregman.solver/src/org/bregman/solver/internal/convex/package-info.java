/**
 * Points with error bounds in a convex domain: where they lie, whether a flat meets the domain, and Newton's method
 * on a flat. It may use {@code linear} and {@code work}.
 */
@NullMarked
package org.bregman.solver.internal.convex;

import org.jspecify.annotations.NullMarked;
