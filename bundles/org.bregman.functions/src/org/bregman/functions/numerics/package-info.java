/**
 * The numerical kernels that the solver, the iterations and the families share: products, factorisations,
 * orthonormalisation, root finding and line search. It is not API. It may use {@code support}.
 */
@NullMarked
package org.bregman.functions.numerics;

import org.jspecify.annotations.NullMarked;
