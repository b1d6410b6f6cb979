/** Probability vectors under the Kullback–Leibler divergence. */
@NullMarked
package org.bregman.families.categorical;

import org.jspecify.annotations.NullMarked;
