/** The views that list things: scenarios, centers, theorems and functions. */
@NullMarked
package org.bregman.ui.views;

import org.jspecify.annotations.NullMarked;
