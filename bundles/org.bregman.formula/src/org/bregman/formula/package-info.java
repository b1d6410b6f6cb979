/** Typed arithmetic: coordinates such as 4/e, and Legendre functions given as a formula in x. Not API. */
@NullMarked
package org.bregman.formula;

import org.jspecify.annotations.NullMarked;
