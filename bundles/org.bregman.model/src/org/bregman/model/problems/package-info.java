/** A feasibility problem as it was typed: its sets, maps and stop rule. It may use {@code tables}. */
@NullMarked
package org.bregman.model.problems;

import org.jspecify.annotations.NullMarked;
