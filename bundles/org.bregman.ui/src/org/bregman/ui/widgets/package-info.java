/** Widgets that several parts share. */
@NullMarked
package org.bregman.ui.widgets;

import org.jspecify.annotations.NullMarked;
