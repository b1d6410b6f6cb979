/** A scenario as a scene of curves and marks, laid out once for the screen and for SVG, PNG and TikZ. Not API. */
@NullMarked
package org.bregman.figure;

import org.jspecify.annotations.NullMarked;
