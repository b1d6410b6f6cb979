/** Arithmetic, numbers as text and cancellation, shared with the solver. It touches no file. Not API. */
@NullMarked
package org.bregman.functions.support;

import org.jspecify.annotations.NullMarked;
