/** Shows a scene with axes. Only this package knows SWTChart. It may use {@code widgets}. */
@NullMarked
package org.bregman.ui.chart;

import org.jspecify.annotations.NullMarked;
