/** The solver's workings. docs/mathematics.md explains the method and the words used here. */
@NullMarked
package org.bregman.solver.internal;

import org.jspecify.annotations.NullMarked;
