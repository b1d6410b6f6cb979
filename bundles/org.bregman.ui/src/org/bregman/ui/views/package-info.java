/** The views that list things: scenarios, centers, theorems and functions. It may use {@code transfer} and below. */
@NullMarked
package org.bregman.ui.views;

import org.jspecify.annotations.NullMarked;
