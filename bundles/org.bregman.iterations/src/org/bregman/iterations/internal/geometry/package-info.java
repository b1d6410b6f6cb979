/** Points that are kept as gradients, and backward projections onto planes and polyhedra. It knows no kind of set. */
@NullMarked
package org.bregman.iterations.internal.geometry;

import org.jspecify.annotations.NullMarked;
