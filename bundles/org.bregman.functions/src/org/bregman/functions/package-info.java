/**
 * Legendre functions, their domains and their Bregman distances. Plain Java: no OSGi is needed.
 *
 * <p>To write a function, extend {@link org.bregman.functions.SeparableFunction} or implement {@link
 * org.bregman.functions.LegendreFunction}. The paper's five are in {@link org.bregman.functions.StandardFunctions}.
 */
@NullMarked
package org.bregman.functions;

import org.jspecify.annotations.NullMarked;
