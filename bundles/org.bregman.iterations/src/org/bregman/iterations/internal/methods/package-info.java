/** One {@code Scheme} for each method. It may use {@code geometry}, {@code sets} and {@code runs}. */
@NullMarked
package org.bregman.iterations.internal.methods;

import org.jspecify.annotations.NullMarked;
