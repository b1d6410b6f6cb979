/**
 * Results refined in decimal arithmetic to a chosen number of digits. It may use {@code centers} and below.
 */
@NullMarked
package org.bregman.solver.internal.precise;

import org.jspecify.annotations.NullMarked;
