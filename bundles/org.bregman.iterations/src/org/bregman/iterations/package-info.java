/** Projection methods and circumcentered iterations on convex feasibility problems. Start at {@link org.bregman.iterations.Feasibility}. */
@NullMarked
package org.bregman.iterations;

import org.jspecify.annotations.NullMarked;
