/** A proof in words, in LaTeX, and as a program that checks it again. */
@NullMarked
package org.bregman.proof.internal.text;

import org.jspecify.annotations.NullMarked;
