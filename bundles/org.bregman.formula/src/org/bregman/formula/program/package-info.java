/** A formula as a tree and as a list of steps, with its derivatives, and the arithmetics that run it. */
@NullMarked
package org.bregman.formula.program;

import org.jspecify.annotations.NullMarked;
