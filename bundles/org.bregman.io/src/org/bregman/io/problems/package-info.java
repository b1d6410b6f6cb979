/** Reads feasibility problems, and the arrays that they take from other files. */
@NullMarked
package org.bregman.io.problems;

import org.jspecify.annotations.NullMarked;
