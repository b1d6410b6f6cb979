/** Decimal arithmetic of any precision, and what it can decide or vouch for. It may use {@code equations} and below. */
@NullMarked
package org.bregman.solver.internal.decimal;

import org.jspecify.annotations.NullMarked;
