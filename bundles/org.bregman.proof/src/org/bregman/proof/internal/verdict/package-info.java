/** The arguments that prove a verdict. A proof trusts this package, except for the guesses of Newton's method. */
@NullMarked
package org.bregman.proof.internal.verdict;

import org.jspecify.annotations.NullMarked;
