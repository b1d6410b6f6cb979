/**
 * Lazy values, names for messages, and the exception that means "undecided". It uses no other package of the solver.
 */
@NullMarked
package org.bregman.solver.internal.work;

import org.jspecify.annotations.NullMarked;
