/** The check that a function is Legendre. It may use {@code derived} and {@code support}. */
@NullMarked
package org.bregman.functions.internal.conformance;

import org.jspecify.annotations.NullMarked;
