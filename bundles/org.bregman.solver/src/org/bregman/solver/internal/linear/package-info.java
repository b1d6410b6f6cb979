/**
 * Linear algebra in which each entry has its noise: how far rounding can have moved it. It may use {@code work}.
 */
@NullMarked
package org.bregman.solver.internal.linear;

import org.jspecify.annotations.NullMarked;
