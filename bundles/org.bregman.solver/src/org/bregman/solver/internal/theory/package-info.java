/**
 * The paper's theorems: their hypotheses and their own constructions. It may use {@code centers}, {@code projection}
 * and below.
 */
@NullMarked
package org.bregman.solver.internal.theory;

import org.jspecify.annotations.NullMarked;
