/** The views that draw. It may use {@code views} and below. */
@NullMarked
package org.bregman.ui.plot;

import org.jspecify.annotations.NullMarked;
