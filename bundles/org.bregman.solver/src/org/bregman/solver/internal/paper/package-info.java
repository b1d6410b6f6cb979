/** What the paper's theorems say and need, for the solver that checks them and the views that explain them. */
@NullMarked
package org.bregman.solver.internal.paper;

import org.jspecify.annotations.NullMarked;
