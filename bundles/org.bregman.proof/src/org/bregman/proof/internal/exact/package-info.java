/** Exact numbers: polynomials with rational coefficients in logarithms, roots and other values. A proof trusts this package. */
@NullMarked
package org.bregman.proof.internal.exact;

import org.jspecify.annotations.NullMarked;
